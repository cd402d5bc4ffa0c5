package org.hfsworkbench.exact.milp;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hfsworkbench.exact.NativeCode;
import org.hfsworkbench.exact.NoScheduleException;
import org.hfsworkbench.exact.Verdict;
import org.hfsworkbench.solver.Run;

/** The paper's rows on SCIP or CBC. They compute in floating point, so only their arcs and their bound are taken. */
record FloatingPointRows(Supplier<PaperModel> model, Run run, Verdict verdict) {
    private static final double BOUND_TOLERANCE = 0.01;

    void solveOnScip() {
        NativeCode.load();
        MPSolver solver = MPSolver.createSolver(Backend.SCIP.name());
        solver.setSolverSpecificParametersAsString("misc/catchctrlc = FALSE\nnumerics/feastol = 1e-9\n");
        NativeCode.supervise(
                () -> search(Backend.SCIP, request -> Optional.of(request.solveOn(solver))),
                run::isOver,
                solver::interruptSolve);
    }

    void solveOnCbc() {
        Optional<CbcProcess> child = CbcProcess.acquire();
        // Taken by the request, or by the end of a solve that was over before the child had started.
        AtomicBoolean taken = new AtomicBoolean();
        AtomicBoolean answered = new AtomicBoolean();
        try {
            NativeCode.supervise(
                    () -> search(Backend.CBC, request -> {
                        if (child.isPresent() && child.get().awaitReady()) {
                            Optional<MPSolutionResponse> response = taken.getAndSet(true)
                                    ? Optional.empty()
                                    : child.get().solve(request);
                            answered.set(response.isPresent());
                            return response;
                        }
                        if (run.isOver()) {
                            return Optional.empty();
                        }
                        NativeCode.load();
                        run.warn(
                                "CBC could not get a process of its own, so other work in this one counts against its time limit");
                        return Optional.of(CbcProcess.solveHere(request));
                    }),
                    run::isOver,
                    () -> {});
        } finally {
            child.ifPresent(!taken.getAndSet(true) || answered.get() ? CbcProcess::release : CbcProcess::stop);
        }
    }

    private void search(Backend backend, Function<MipRequest, Optional<MPSolutionResponse>> solver) {
        PaperModel paper = model.get();
        MPModelProto.Builder rows = load(paper.rows());
        if (backend == Backend.SCIP) {
            run.best()
                    .map(paper::valuesOf)
                    .ifPresent(values -> IntStream.range(0, values.length)
                            .forEach(column -> rows.getSolutionHintBuilder()
                                    .addVarIndex(column)
                                    .addVarValue((double) values[column])));
        } else if (run.value() != Run.NO_SCHEDULE) {
            // CBC ignores hints, so the warm start serves as a cutoff.
            rows.getVariableBuilder(0).setUpperBound((double) run.value());
        }
        if (run.isOver()) {
            return;
        }
        MPSolutionResponse response = solver.apply(new MipRequest(
                        rows.build(), System.currentTimeMillis() + (long) (NativeCode.ownTimeLimit(run) * 1000)))
                .orElse(MipRequest.FAILED);
        MPSolverResponseStatus status = response.getStatus();
        if (status == MPSolverResponseStatus.MPSOLVER_OPTIMAL || status == MPSolverResponseStatus.MPSOLVER_FEASIBLE) {
            take(backend, paper, response);
        } else if (status == MPSolverResponseStatus.MPSOLVER_INFEASIBLE
                && run.value() == Run.NO_SCHEDULE
                && run.secondsLeft() > 1) {
            verdict.infeasible();
        } else if (status != MPSolverResponseStatus.MPSOLVER_NOT_SOLVED && run.secondsLeft() > 1 && !run.isOver()) {
            verdict.contradicted("ended as " + status.name().replace("MPSOLVER_", "")
                    + ", so the warm start stands; try --backend sat");
        }
    }

    private static MPModelProto.Builder load(LinearModel rows) {
        MPModelProto.Builder model = MPModelProto.newBuilder();
        for (LinearModel.Variable variable : rows.variables()) {
            model.addVariableBuilder()
                    .setName(variable.name)
                    .setLowerBound((double) variable.lower)
                    .setUpperBound(
                            variable.upper == LinearModel.Variable.UNBOUNDED
                                    ? Double.POSITIVE_INFINITY
                                    : (double) variable.upper)
                    .setIsInteger(!variable.isTime || variable.column() == 0)
                    .setObjectiveCoefficient(variable.column() == 0 ? 1 : 0);
        }
        for (LinearModel.Row row : rows.rows()) {
            MPConstraintProto.Builder constraint = MPConstraintProto.newBuilder()
                    .setLowerBound(
                            row.sense() == LinearModel.Sense.AT_MOST ? Double.NEGATIVE_INFINITY : (double) row.side())
                    .setUpperBound(
                            row.sense() == LinearModel.Sense.AT_LEAST ? Double.POSITIVE_INFINITY : (double) row.side());
            for (int term = row.first(); term < row.end(); term++) {
                constraint.addVarIndex(rows.variable(term).column()).addCoefficient((double) rows.coefficient(term));
            }
            model.addConstraint(constraint);
        }
        return model;
    }

    private void take(Backend backend, PaperModel paper, MPSolutionResponse response) {
        try {
            run.offer(paper.sequencesOf(variable -> response.getVariableValue(variable.column()) > 0.5));
        } catch (NoScheduleException e) {
            run.warn(backend.name() + "'s arcs form no schedule (" + e.getMessage() + "); use --backend sat");
            return;
        }
        boolean optimal = response.getStatus() == MPSolverResponseStatus.MPSOLVER_OPTIMAL;
        double bound = optimal ? response.getObjectiveValue() : response.getBestObjectiveBound();
        verdict.bound((long) Math.ceil(bound - BOUND_TOLERANCE), optimal);
    }
}
