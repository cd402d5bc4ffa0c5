package org.hfsworkbench.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.SatParameters;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.hfsworkbench.exact.NativeCode;
import org.hfsworkbench.exact.Verdict;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.Sequences;

/** Runs CP-SAT on a model of the shop, passing its schedules to the run as they come, and its bound at the end. */
@Internal
public final class SatSearch {
    /** A model that minimises the run's value, and the way from its solutions back to decisions. */
    public interface Formulation {
        CpModel model();

        Sequences sequences(ToLongFunction<IntVar> value);

        /** Whether its optimum is only a bound. */
        default boolean isRelaxation() {
            return false;
        }
    }

    /** From this many workers on, CP-SAT's own choice of methods covers the ones that matter here. */
    private static final int FULL_PORTFOLIO = 8;

    /** In order of need: the strongest relaxation gives the bound, and the search without one is fastest to a proof. */
    private static final List<String> METHODS = List.of("max_lp", "no_lp", "default_lp", "quick_restart_no_lp");

    private SatSearch() {}

    public static void solve(Supplier<Formulation> build, Run run, Verdict verdict, boolean ownProof) {
        NativeCode.load();
        CpSolver solver = new CpSolver();
        NativeCode.supervise(
                () -> search(solver, build.get(), run, verdict),
                () -> run.isOver() || (run.isProved() && !ownProof),
                solver::stopSearch);
    }

    /** Whether CP-SAT proves in the run's time that a model has no solution. */
    static boolean refutes(Supplier<CpModel> build, Run run) {
        CpSolver solver = new CpSolver();
        withWorkers(solver.getParameters(), run.threads())
                .setMaxTimeInSeconds(NativeCode.ownTimeLimit(run))
                .setCatchSigintSignal(false);
        AtomicBoolean refuted = new AtomicBoolean();
        NativeCode.supervise(
                () -> refuted.set(solver.solve(build.get()) == CpSolverStatus.INFEASIBLE),
                run::isOver,
                solver::stopSearch);
        return refuted.get();
    }

    /** One worker a thread, whatever the machine has, so that a cluster's task searches as a local run does. */
    static SatParameters.Builder withWorkers(SatParameters.Builder parameters, int threads) {
        if (threads > 1 && threads < FULL_PORTFOLIO) {
            List<String> methods = METHODS.subList(0, Math.min(METHODS.size(), Math.max(2, threads - 1)));
            parameters.addAllSubsolvers(methods).setNumFullSubsolvers(methods.size());
        }
        return parameters.setNumWorkers(threads);
    }

    private static void search(CpSolver solver, Formulation formulation, Run run, Verdict verdict) {
        if (run.isOver()) {
            return;
        }
        withWorkers(solver.getParameters(), run.threads())
                .setRandomSeed(Long.hashCode(run.seed()) & Integer.MAX_VALUE)
                // A search that is slow to stop is abandoned, and its bound with it, so it gets a head start.
                .setMaxTimeInSeconds(NativeCode.ownTimeLimit(run))
                // At large times its presolve is what cuts off good schedules.
                .setCpModelPresolve(verdict.isTrusted())
                // By default Ctrl-C would abort the JVM, even after the solve.
                .setCatchSigintSignal(false);

        AtomicReference<RuntimeException> failure = new AtomicReference<>();
        CpSolverStatus status = solver.solve(formulation.model(), new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                try {
                    run.offer(formulation.sequences(this::value));
                } catch (RuntimeException e) {
                    // An exception must not unwind through native frames.
                    failure.set(e);
                    stopSearch();
                }
            }
        });
        if (failure.get() != null) {
            throw failure.get();
        }
        switch (status) {
            case OPTIMAL, FEASIBLE -> {
                run.offer(formulation.sequences(solver::value));
                long bound = Math.round(solver.bestObjectiveBound());
                verdict.bound(
                        bound,
                        status == CpSolverStatus.OPTIMAL && (!formulation.isRelaxation() || bound == run.value()));
            }
            case INFEASIBLE -> verdict.infeasible();
            case MODEL_INVALID ->
                verdict.contradicted("refused the model: " + formulation.model().validate());
            default -> {
                // It ran out of time before its first solution, and then its bound means nothing.
            }
        }
    }
}
