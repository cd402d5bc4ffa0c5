package org.hfsworkbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.json.ResultJsonWriter;
import org.hfsworkbench.io.plant.WorkListWriter;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.report.Gantt;
import org.hfsworkbench.solver.Result;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The files that a result goes to. */
final class ResultOutputs {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the result as .json, or work lists as .xlsx or .csv. May be repeated.")
    private List<Path> results = new ArrayList<>();

    @Option(
            names = "--gantt",
            paramLabel = "FILE",
            description = "Draw a chart: .html to explore, .svg to print. May be repeated.")
    private List<Path> charts = new ArrayList<>();

    @Mixin
    private ClockOptions clockOptions = new ClockOptions();

    /** Fails before the work, not after it. */
    void check(InstanceArgument input) {
        clockOptions.clock();
        for (Path file : results) {
            input.checkOutput(file);
            if (!TextFile.extension(file).matches("json|xlsx|csv") && !AtomicFile.isDevice(file)) {
                throw new InputException("cannot write a result to " + file + "; name a .json, .xlsx or .csv file");
            }
        }
        charts.forEach(Gantt::checkName);
        charts.forEach(input::checkOutput);
    }

    void inheritClock(StoredResult plan) {
        clockOptions.inheritFrom(plan);
    }

    void write(Instance instance, Result result, RunLabel label, Console console) {
        for (Path file : results) {
            if (!TextFile.extension(file).matches("xlsx|csv")) {
                AtomicFile.writeText(
                        file, out -> ResultJsonWriter.write(out, instance, result, label, Optional.empty()));
                console.note("wrote " + file);
            } else if (result.schedule().isPresent()) {
                WorkListWriter.write(file, instance, result, label, clockOptions.clock())
                        .forEach(written -> console.note("wrote " + written));
            }
        }
        for (Path file : result.schedule().isPresent() ? charts : List.<Path>of()) {
            Gantt.of(instance, result, clockOptions.clock()).write(file);
            console.note("wrote " + file);
        }
    }
}
