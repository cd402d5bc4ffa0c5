package org.hfsworkbench.exact.milp;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPSolverResponseStatus;

/**
 * One solve by SCIP or CBC, as plain data that can also go to another process.
 *
 * @param deadline in milliseconds since 1970, so that the time it takes to get there counts too
 */
record MipRequest(MPModelProto model, long deadline) {
    static final MPSolutionResponse FAILED = MPSolutionResponse.newBuilder()
            .setStatus(MPSolverResponseStatus.MPSOLVER_ABNORMAL)
            .build();

    MPSolutionResponse solveOn(MPSolver solver) {
        String refusal = solver.loadModelFromProto(model);
        if (!refusal.isEmpty()) {
            throw new IllegalStateException("OR-Tools refused the model: " + refusal);
        }
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        solver.setTimeLimit(Math.max(1, deadline - System.currentTimeMillis()));
        solver.solve(parameters);
        return solver.createSolutionResponseProto();
    }
}
