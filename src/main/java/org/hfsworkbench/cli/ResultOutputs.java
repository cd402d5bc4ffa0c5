package org.hfsworkbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hfsworkbench.workflow.Outputs;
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

    @Option(
            names = "--show-done",
            description =
                    "Add a sheet to the work lists with the steps that the order list reports as done or cancelled.")
    private boolean showsDone;

    @Mixin
    private ClockOptions clockOptions = new ClockOptions();

    Outputs outputs() {
        return new Outputs(results, charts, clockOptions.begin(), showsDone);
    }
}
