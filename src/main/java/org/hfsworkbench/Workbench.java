package org.hfsworkbench;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hfsworkbench.exact.milp.MilpOptions;
import org.hfsworkbench.exact.milp.ModelExchange;
import org.hfsworkbench.experiment.ForeignRun;
import org.hfsworkbench.experiment.OutsideProgram;
import org.hfsworkbench.heuristic.OrderRule;
import org.hfsworkbench.io.InstanceFiles;
import org.hfsworkbench.io.ResultFiles;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.io.file.Format;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.json.ResultJsonWriter;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Replanning;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.report.Gantt;
import org.hfsworkbench.search.HybridGa;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Solver;
import org.hfsworkbench.solver.SolverException;
import org.hfsworkbench.timing.GivenSequences;
import org.slf4j.LoggerFactory;

/**
 * The library's front door: solvers by name, and files in and out. Bad input throws {@link InputException}, and a
 * failed write throws {@link UncheckedIOException}. Files are written whole or not at all.
 */
public final class Workbench {
    private Workbench() {}

    /** Returns the solver of that name on the command line, such as {@code auto}, {@code ga} or {@code cpsat}. */
    public static Solver solver(String name) {
        return solver(name, Map.of());
    }

    /** Returns a solver with options, named as on the command line without the dashes: {@code Map.of("backend", "scip")}. */
    public static Solver solver(String name, Map<String, String> options) {
        return Catalogue.solver(name, options);
    }

    /**
     * Returns a program as a solver. In its words, {@code {instance}}, {@code {seed}}, {@code {time-limit}}, {@code {threads}} and {@code {output}}
     * are filled in. A solve throws {@link SolverException} if the program fails, overruns or gives an invalid schedule.
     */
    public static Solver program(List<String> command) {
        return new OutsideProgram(command);
    }

    /** Reads an instance in any format; of a file that holds several, the first. Warnings are logged. */
    public static Instance read(Path path) {
        return InstanceFiles.read(path, Format.AUTO, Workbench::warn);
    }

    /** Reads a result or a planner's work lists as a plan to go on from, with its pins. Warnings are logged. */
    public static Replanning readPlan(Path file) {
        StoredResult plan = ResultFiles.read(file, Workbench::warn);
        if (!plan.isTimed() || plan.isValueAlone()) {
            throw new InputException(file + " has no times to go on from; read it with readResult");
        }
        return plan.replanning();
    }

    /**
     * Reads and checks another program's result: operations, machine sequences or a job order, with names or numbers.
     *
     * @throws InputException if it has no valid schedule; the message says where its timing parts from ours
     */
    public static Result readResult(Instance instance, Path file) {
        return ForeignRun.checked(
                String.valueOf(file),
                ResultFiles.filledIn(file, ResultFiles.read(file, Workbench::warn), instance, Workbench::warn),
                instance);
    }

    /**
     * Turns one order of the jobs, counted from 0, into a checked schedule. Each job takes the machine that ends it first. Under the rule
     * {@code arrival} later stages take the jobs as they arrive, and under {@code same-order} in the given order.
     */
    public static Schedule dispatch(Instance instance, int[] order, String rule) {
        List<String> misfits = OrderRule.misfits(instance, order);
        if (!misfits.isEmpty()) {
            throw new InputException("the order does not fit the shop: " + Spelling.some(misfits, 10));
        }
        Schedule schedule = OrderRule.named(rule).dispatch(instance, order);
        Checker.requireValid(instance, schedule);
        return schedule;
    }

    /** Gives the jobs of each stage's machines, counted from 0, their earliest times, and checks the schedule. */
    public static Schedule schedule(Instance instance, int[][][] sequences) {
        List<Operation> listed = new ArrayList<>();
        for (int stage = 0; stage < sequences.length; stage++) {
            for (int machine = 0; machine < sequences[stage].length; machine++) {
                for (int job : sequences[stage][machine]) {
                    listed.add(new Operation(job, stage, machine, listed.size(), listed.size()));
                }
            }
        }
        GivenSequences given = new GivenSequences(instance, new Schedule(instance.scale(), listed));
        List<String> misfits = given.misfits(false);
        if (!misfits.isEmpty()) {
            throw new InputException("the sequences do not fit the shop: " + Spelling.some(misfits, 10));
        }
        Schedule schedule = given.timed();
        Checker.requireValid(instance, schedule);
        return schedule;
    }

    /** Writes an instance to a {@code .json} or {@code .xlsx} file, or to a folder of CSV files. */
    public static void write(Instance instance, Path path) {
        InstanceFiles.write(instance, path, Workbench::warn);
    }

    /** Writes a result as JSON, naming the solver and the seed that made it. */
    public static void writeResult(Instance instance, Result result, String solver, long seed, Path file) {
        RunLabel label = new RunLabel(solver, seed, Optional.empty(), Map.of());
        AtomicFile.writeText(file, out -> ResultJsonWriter.write(out, instance, result, label));
    }

    /** Draws a result's schedule to an {@code .svg} or {@code .html} file. */
    public static void writeGantt(Instance instance, Result result, Path file) {
        Gantt.of(instance, result, Optional.empty()).write(file);
    }

    /** Writes the paper's MILP to an {@code .lp} or {@code .mps} file. */
    public static void export(Instance instance, Path file) {
        export(instance, file, Map.of());
    }

    /** The same with the options {@code all-machines} and {@code strengthen}, each {@code "true"} or {@code "false"}. */
    public static void export(Instance instance, Path file, Map<String, String> given) {
        String extension = TextFile.extension(file);
        if (!Set.of("lp", "mps").contains(extension)) {
            throw new InputException("cannot export to " + file + "; name an .lp or .mps file");
        }
        SolverOptions options = new SolverOptions(given);
        MilpOptions form = Catalogue.milpOptions(options);
        options.refuseOthers("an export");
        AtomicFile.checkWritable(file);
        AtomicFile.writeText(
                file, out -> ModelExchange.export(instance, form, new HybridGa(), extension.equals("mps"), out));
    }

    private static void warn(String warning) {
        LoggerFactory.getLogger(Workbench.class).warn(warning);
    }
}
