package org.hfsworkbench.exact.milp;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.hfsworkbench.exact.ModelSize;
import org.hfsworkbench.exact.NoScheduleException;
import org.hfsworkbench.problem.Horizon;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.Variant;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.Sequences;

/** The paper's model on its way to an outside solver, and that solver's solution on its way back. */
@Internal
public final class ModelExchange {
    private static final long MOST_ROWS = 3_000_000;
    private static final double INTEGRALITY = 1e-3;

    /** GLPK's default, and the widest of the common solvers'. */
    private static final double SOLVERS_INTEGRALITY = 1e-5;

    /** A schedule rebuilt from an outside solver's arcs, with a warning if the solver states another makespan. */
    public record Solution(Schedule schedule, Optional<String> warning) {}

    private ModelExchange() {}

    /** Refuses a shop with plant rules, or a model too large to export, before anything is built. */
    public static void checkSize(Instance instance) {
        instance.toSolve().rules().refuse("the paper's MILP");
        ModelSize.require(PaperModel.rowEstimate(instance), MOST_ROWS, "rows");
    }

    /** Writes LP or MPS. {@code warmStart} finds the horizon of a strengthened model. */
    public static void export(Instance instance, MilpOptions options, Algorithm warmStart, boolean mps, Writer out)
            throws IOException {
        checkSize(instance);
        Run run = Run.begin(instance, Budget.defaults().withThreads(1).withMaxEvaluations(2000), 1);
        if (options.strengthen()) {
            warmStart.improve(run);
        }
        if (options.allMachines()) {
            Milp.restrictToAllMachines(run);
        }
        // With no lower bound of ours in it, an outside solver's proof is its own.
        LinearModel model =
                Milp.model(run, options, 0, GoalRows.forFile(instance)).rows();
        ModelText text = new ModelText(
                instance,
                "The model of Farahmand-Mehr et al. (2014)" + (options.allMachines() ? ", all machines used" : "")
                        + (options.strengthen() ? ", strengthened" : "") + ".");
        if (mps) {
            MpsWriter.write(model, text, out);
        } else {
            LpWriter.write(model, text, out);
        }
    }

    /** Whether a file that begins like this is a MILP solver's solution. */
    public static boolean isSolution(String beginning) {
        return SolutionFile.Dialect.of(beginning).isPresent();
    }

    /** Reads a solution, whose file {@link #isSolution} has recognised by the same beginning. */
    public static Solution readSolution(Instance instance, String beginning, BufferedReader in) throws IOException {
        checkSize(instance);
        PaperModel model = new PaperModel(instance, false, null, GoalRows.forFile(instance));
        SolutionFile.Dialect dialect = SolutionFile.Dialect.of(beginning).orElseThrow();
        Map<String, Double> values = SolutionFile.read(dialect, in, model.rows());
        Sequences sequences = model.sequencesOf(variable -> {
            double value = values.getOrDefault(variable.name, 0.0);
            if (Math.min(Math.abs(value), Math.abs(value - 1)) > INTEGRALITY) {
                throw new NoScheduleException(
                        variable.name + " is " + value + ", neither 0 nor 1: this is no integer solution");
            }
            return value > 0.5;
        });
        return new Solution(
                sequences.toSchedule(),
                instance.goals().isMakespan()
                        ? difference(instance, sequences, values.getOrDefault("z", 0.0), dialect.precision())
                        : difference(
                                instance.scale(),
                                model.valuesOf(sequences)[0],
                                values.getOrDefault("v", 0.0),
                                dialect.precision()));
    }

    private static boolean agree(TimeScale scale, long ticks, double stated, double precision) {
        return Math.abs((double) ticks - stated * (double) scale.ticksPerUnit())
                <= Math.max(0.01, precision * (double) ticks);
    }

    /** Warns if the stated objective, in the user's unit, is not the rebuilt one. */
    private static Optional<String> difference(TimeScale scale, long rebuilt, double stated, double precision) {
        return agree(scale, rebuilt, stated, precision)
                ? Optional.empty()
                : Optional.of("the solver states an objective of "
                        + BigDecimal.valueOf(stated).stripTrailingZeros().toPlainString() + ", but its sequences give "
                        + scale.format(rebuilt)
                        + "; it may have stopped early, or the model is of another instance, --variant or --objective");
    }

    /** Says why the stated makespan, in the user's unit, is not that of the sequences. */
    private static Optional<String> difference(
            Instance instance, Sequences sequences, double stated, double precision) {
        double perUnit = (double) instance.scale().ticksPerUnit();
        LongPredicate isStated = ticks -> agree(instance.scale(), ticks, stated, precision);
        long rebuilt = sequences.toSchedule().makespan();
        if (isStated.test(rebuilt)) {
            return Optional.empty();
        }
        double shortfall = (double) rebuilt - stated * perUnit;
        // Each row along the longest path may give way by the tolerance times its big-M.
        boolean leaks = shortfall > 0
                && shortfall <= SOLVERS_INTEGRALITY * (double) Horizon.of(instance) * instance.operationCount();
        String cause = Arrays.stream(Variant.values())
                .filter(variant -> isStated.test(
                        sequences.in(instance.withVariant(variant)).toSchedule().makespan()))
                .findFirst()
                .map(variant -> "they give the solver's value in variant " + variant.number()
                        + ", so if the model was exported with that --variant, give it here too")
                .orElse(
                        leaks
                                ? "its integrality tolerance lets the big-M rows give way by that much, so its optimum is no proof. Export with --strengthen, or tighten that tolerance"
                                : "the solver may have stopped early, or the model is of another instance or --variant");
        return Optional.of(String.format(
                Locale.ROOT,
                "the solver states a makespan of %s, but its sequences give %s; %s",
                BigDecimal.valueOf(stated).stripTrailingZeros().toPlainString(),
                instance.scale().format(rebuilt),
                cause));
    }
}
