package org.hfsworkbench.exact.milp;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.hfsworkbench.exact.ModelSize;
import org.hfsworkbench.exact.NoScheduleException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Run;

/** The paper's model on its way to an outside solver, and that solver's solution on its way back. */
@Internal
public final class ModelExchange {
    private static final long MOST_ROWS = 3_000_000;
    private static final double INTEGRALITY = 1e-3;

    /** A schedule rebuilt from an outside solver's arcs, and the makespan that the solver stated, in the user's unit. */
    public record Solution(Schedule schedule, double statedMakespan) {}

    private ModelExchange() {}

    /** Refuses a model too large to export, before anything is built. */
    public static void checkSize(Instance instance) {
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
        LinearModel model = Milp.model(run, options, 0).rows();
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
        PaperModel model = new PaperModel(instance, false, null);
        Map<String, Double> values =
                SolutionFile.read(SolutionFile.Dialect.of(beginning).orElseThrow(), in, model.rows());
        Sequences sequences = model.sequencesOf(variable -> {
            double value = values.getOrDefault(variable.name, 0.0);
            if (Math.min(Math.abs(value), Math.abs(value - 1)) > INTEGRALITY) {
                throw new NoScheduleException(
                        variable.name + " is " + value + ", neither 0 nor 1: this is no integer solution");
            }
            return value > 0.5;
        });
        return new Solution(sequences.toSchedule(), values.getOrDefault("z", 0.0));
    }
}
