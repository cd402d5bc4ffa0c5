package org.hfsworkbench.exact.milp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.function.Supplier;
import org.hfsworkbench.exact.NativeCode;
import org.hfsworkbench.exact.NoScheduleException;
import org.hfsworkbench.exact.Verdict;
import org.hfsworkbench.solver.Run;

/** The paper's rows on SCIP or CBC. They compute in floating point, so only their arcs and their bound are taken. */
final class FloatingPointRows {

    private static final double BOUND_TOLERANCE = 0.01;

    private final PaperModel paper;
    private final Backend backend;
    private final Run run;
    private final Verdict verdict;
    private final MPSolver solver;

    private FloatingPointRows(PaperModel paper, Backend backend, Run run, Verdict verdict, MPSolver solver) {
        this.verdict = verdict;
        this.paper = paper;
        this.backend = backend;
        this.run = run;
        this.solver = solver;
    }

    static void solve(Supplier<PaperModel> paper, Backend backend, Run run, Verdict verdict) {
        MPSolver solver = MPSolver.createSolver(backend.name());
        NativeCode.supervise(
                () -> new FloatingPointRows(paper.get(), backend, run, verdict, solver).search(),
                run::isOver,
                solver::interruptSolve);
    }

    private void search() {
        MPVariable[] columns = load(paper.rows());
        if (backend == Backend.SCIP) {
            solver.setSolverSpecificParametersAsString("misc/catchctrlc = FALSE\nnumerics/feastol = 1e-9\n");
            run.best()
                    .map(paper::valuesOf)
                    .ifPresent(values -> solver.setHint(
                            columns, Arrays.stream(values).asDoubleStream().toArray()));
        } else if (run.makespan() != Run.NO_SCHEDULE) {
            // CBC ignores hints, so the warm start serves as a cutoff.
            columns[0].setUb((double) run.makespan());
        }
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        if (run.isOver()) {
            return;
        }
        solver.setTimeLimit((long) Math.max(1, NativeCode.ownTimeLimit(run) * 1000));
        MPSolver.ResultStatus status = solver.solve(parameters);
        if (status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE) {
            take(columns, status == MPSolver.ResultStatus.OPTIMAL);
        } else if (status == MPSolver.ResultStatus.INFEASIBLE && run.makespan() == Run.NO_SCHEDULE) {
            verdict.infeasible();
        } else if (status != MPSolver.ResultStatus.NOT_SOLVED && run.secondsLeft() > 1 && !run.isOver()) {
            verdict.contradicted("ended as " + status + ", so the warm start stands; try --backend sat");
        }
    }

    private MPVariable[] load(LinearModel rows) {
        MPVariable[] columns = rows.variables().stream()
                .map(variable -> solver.makeVar(
                        (double) variable.lower,
                        variable.upper == LinearModel.Variable.UNBOUNDED
                                ? MPSolver.infinity()
                                : (double) variable.upper,
                        !variable.isTime || variable.column() == 0,
                        variable.name))
                .toArray(MPVariable[]::new);
        for (LinearModel.Row row : rows.rows()) {
            MPConstraint constraint = solver.makeConstraint(
                    row.sense() == LinearModel.Sense.AT_MOST ? -MPSolver.infinity() : (double) row.side(),
                    row.sense() == LinearModel.Sense.AT_LEAST ? MPSolver.infinity() : (double) row.side());
            for (int term = row.first(); term < row.end(); term++) {
                constraint.setCoefficient(columns[rows.variable(term).column()], (double) rows.coefficient(term));
            }
        }
        solver.objective().setCoefficient(columns[0], 1);
        solver.objective().setMinimization();
        return columns;
    }

    private void take(MPVariable[] columns, boolean optimal) {
        try {
            run.offer(paper.sequencesOf(variable -> columns[variable.column()].solutionValue() > 0.5));
        } catch (NoScheduleException e) {
            run.warn(backend.name() + "'s arcs form no schedule (" + e.getMessage() + "); use --backend sat");
            return;
        }

        double bound = optimal ? solver.objective().value() : solver.objective().bestBound();
        verdict.bound((long) Math.ceil(bound - BOUND_TOLERANCE), optimal);
    }
}
