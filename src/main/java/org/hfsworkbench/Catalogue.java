package org.hfsworkbench;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hfsworkbench.exact.cpsat.CpSat;
import org.hfsworkbench.exact.milp.Milp;
import org.hfsworkbench.exact.milp.MilpOptions;
import org.hfsworkbench.exact.tree.BranchAndBound;
import org.hfsworkbench.exact.tree.PermutationTree;
import org.hfsworkbench.experiment.Analysis;
import org.hfsworkbench.heuristic.PriorityRule;
import org.hfsworkbench.portfolio.Auto;
import org.hfsworkbench.portfolio.Replanner;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.randomkey.Generations;
import org.hfsworkbench.randomkey.Rkgaf;
import org.hfsworkbench.randomkey.Rkgak;
import org.hfsworkbench.search.HybridGa;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.PermutationRestriction;
import org.hfsworkbench.solver.Solver;

/**
 * The solvers by name, with their options and default limits.
 *
 * @hidden
 */
@Internal
public final class Catalogue {
    public static final List<String> NAMES =
            List.of("auto", "ga", "cpsat", "milp", "rkgaf", "rkgak", "johnson", "sptch", "palmer");
    private static final double SEARCH_SECONDS = 10;
    private static final double EXACT_SECONDS = 60;
    private static final double FRONT_SECONDS = 20;
    /** A short search gives the exact solvers their first schedule. */
    private static final Algorithm WARM_START = run -> new HybridGa().improve(run.phase(0.15, 30_000));

    /** It computes in exact integers at any magnitude, so it can finish a small shop whose times are too large for the others. */
    private static final Algorithm TREE_SEARCH = run -> {
        if (PermutationTree.suits(run)) {
            new PermutationTree().improve(run);
        } else if (run.isForMakespan() && BranchAndBound.suits(run)) {
            new BranchAndBound().improve(run);
        }
    };

    private Catalogue() {}

    static Solver solver(String name, Map<String, String> given) {
        SolverOptions options = new SolverOptions(given);
        Algorithm algorithm = algorithm(name, options);
        options.refuseOthers("the solver " + name);
        Solver solver = algorithm.asSolver(budget -> withDefaults(name, budget));
        return (instance, budget, seed) -> {
            if (Analysis.PAPER_ALGORITHMS.contains(name) && !instance.goals().isMakespan()) {
                throw new InputException(
                        "the paper's algorithm " + name + " is for the makespan only, and the objective is "
                                + instance.objective() + "; use --solver ga, or --objective makespan");
            }
            if (isThePapers(name)) {
                instance.toSolve()
                        .rules()
                        .refuse("the paper's " + (name.equals("milp") ? "MILP" : "algorithm " + name));
            }
            return solver.solve(instance, budget, seed);
        };
    }

    /** Those that can obey the shop's plant rules. */
    public static List<String> namesFor(Instance instance) {
        return NAMES.stream()
                .filter(name -> instance.rules().used().isEmpty() || !isThePapers(name))
                .toList();
    }

    private static boolean isThePapers(String name) {
        return Analysis.PAPER_ALGORITHMS.contains(name) || name.equals("milp");
    }

    /** The names of the options that a solver takes. */
    public static Set<String> optionsOf(String name) {
        SolverOptions options = new SolverOptions(Map.of());
        algorithm(name, options);
        return options.asked();
    }

    /** Whether a seed makes no difference to the solver's answer, so that one run of it is enough. */
    public static boolean needsOneRun(String name) {
        return Set.of("cpsat", "milp", "johnson", "sptch", "palmer").contains(name);
    }

    /** Adds the solver's default time limit where it applies. The paper's algorithms end by their own rules. */
    public static Budget withDefaults(String name, Budget budget) {
        if (budget.timeLimit().isPresent()) {
            return budget;
        }
        return switch (name) {
            case "auto" -> budget.withSeconds(SEARCH_SECONDS);
            case "ga" -> budget.maxEvaluations().isPresent() ? budget : budget.withSeconds(SEARCH_SECONDS);
            case "cpsat", "milp" -> budget.withSeconds(EXACT_SECONDS);
            case "pareto" -> budget.withSeconds(FRONT_SECONDS);
            default -> budget;
        };
    }

    static MilpOptions milpOptions(SolverOptions options) {
        return new MilpOptions(options.flag("all-machines"), options.flag("strengthen"));
    }

    private static Algorithm algorithm(String name, SolverOptions options) {
        return switch (name) {
            case "auto" -> restrictedOrReplanning(new Auto(), true, options);
            case "ga" -> restrictedOrReplanning(new HybridGa(), false, options);
            case "cpsat" ->
                restrictedOrReplanning(new CpSat(options.flag("own-proof"), WARM_START, TREE_SEARCH), true, options);
            case "milp" -> {
                Algorithm milp = new Milp(
                        options.backend(), milpOptions(options), options.flag("own-proof"), WARM_START, TREE_SEARCH);
                // A search for fewer changes would not keep to all machines.
                yield options.flag("all-machines") ? milp : new Replanner(milp, false);
            }
            case "rkgaf" ->
                new Rkgaf(generations(options), options.number("copy", 0.15), options.number("mutation", 0.05));
            case "rkgak" ->
                new Rkgak(
                        generations(options),
                        options.number("elite", 0.2),
                        options.number("immigrants", 0.01),
                        options.number("bias", 0.7));
            case "johnson" -> PriorityRule.JOHNSON;
            case "sptch" -> PriorityRule.SPTCH;
            case "palmer" -> PriorityRule.PALMER;
            default -> throw new InputException("there is no solver '" + name + "'; " + Spelling.advice(name, NAMES));
        };
    }

    private static Algorithm restrictedOrReplanning(Algorithm algorithm, boolean proves, SolverOptions options) {
        return options.flag(PermutationRestriction.NAME)
                ? new PermutationRestriction(algorithm)
                : new Replanner(algorithm, proves);
    }

    /** A stall alone replaces the limit of 500 generations, as in section 4.2 of the paper. */
    private static Generations generations(SolverOptions options) {
        return new Generations(
                options.integer("population", 100),
                options.integer("generations", options.has("stall") ? Integer.MAX_VALUE : 500),
                options.integer("stall", Integer.MAX_VALUE));
    }
}
