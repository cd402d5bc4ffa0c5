package org.hfsworkbench.search.graph;

import java.util.List;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.timing.OperationGraph;

/** The exact moves. */
enum MoveKind {
    SWAP_JOBS,
    SHIFT_JOBS,
    SHIFT_FAMILY,
    SWAP_JOBS_FAR,
    SHIFT_JOBS_FAR,
    SHIFT_FAMILY_FAR,
    SWAP,
    SWAP_PARTS,
    SWAP_ROUTES,
    INSERT,
    INSERT_PARTS,
    INSERT_ROUTES,
    INSERT_LONG,
    INSERT_RUN,
    INSERT_RUN_ROUTES,
    SWAP_FAR,
    INSERT_FAR,
    SWAP_ROUTES_FAR,
    INSERT_ROUTES_FAR,
    EXPEDITE,
    TRADE_REMAINDERS,
    TRADE_MACHINES,
    TRANSFER,
    PUT_BACK,
    PASS_ON_RESOURCE,
    PASS_ON_RESOURCE_FAR,
    SWAP_ON_RESOURCE,
    SWAP_ON_RESOURCE_FAR;

    /** Those that keep a list job by job. */
    static final List<MoveKind> OF_JOB_ORDERS =
            List.of(SWAP_JOBS, SHIFT_JOBS, SHIFT_FAMILY, SWAP_JOBS_FAR, SHIFT_JOBS_FAR, SHIFT_FAMILY_FAR);

    /** Those that move a single job. */
    static final List<MoveKind> OF_ONE_JOB = List.of(
            INSERT,
            INSERT_PARTS,
            INSERT_ROUTES,
            INSERT_ROUTES_FAR,
            EXPEDITE,
            TRANSFER,
            SHIFT_JOBS,
            SHIFT_JOBS_FAR,
            PASS_ON_RESOURCE);

    /** The small ones, whose rises set the temperature. */
    static final List<MoveKind> NEARBY =
            List.of(SWAP, SWAP_PARTS, SWAP_ROUTES, INSERT, INSERT_PARTS, INSERT_ROUTES, PASS_ON_RESOURCE);

    static final List<MoveKind> ALL = List.of(values());

    private static final List<OperationMoves.Scope> SCOPES = List.of(OperationMoves.Scope.values());

    /** Those of some kinds that can change anything in a shop. */
    static List<MoveKind> usable(List<MoveKind> kinds, OperationGraph graph) {
        return kinds.stream()
                .filter(kind -> graph.requirements.compete || kind.compareTo(PASS_ON_RESOURCE) < 0)
                .toList();
    }

    void make(
            int operation,
            OperationGraph graph,
            JobMoves jobs,
            OperationMoves moves,
            ResourceMoves resources,
            Rng random) {
        int job = graph.job[operation];
        switch (this) {
            case SWAP_JOBS -> jobs.swap(job, jobs.near(job, random));
            case SHIFT_JOBS -> jobs.shift(job, jobs.near(job, random), random);
            case SHIFT_FAMILY -> jobs.shiftFamily(job, jobs.near(job, random), random);
            case SWAP_JOBS_FAR -> jobs.swap(job, jobs.far(job, random));
            case SHIFT_JOBS_FAR -> jobs.shift(job, jobs.far(job, random), random);
            case SHIFT_FAMILY_FAR -> jobs.shiftFamily(job, jobs.far(job, random), random);
            case SWAP -> moves.swap(operation, moves.near(operation, random), OperationMoves.Scope.ONE, random);
            case SWAP_PARTS -> moves.swap(operation, moves.near(operation, random), OperationMoves.Scope.PART, random);
            case SWAP_ROUTES ->
                moves.swap(operation, moves.near(operation, random), OperationMoves.Scope.ROUTE, random);
            case INSERT -> moves.insert(operation, moves.near(operation, random), OperationMoves.Scope.ONE, random);
            case INSERT_PARTS ->
                moves.insert(operation, moves.near(operation, random), OperationMoves.Scope.PART, random);
            case INSERT_ROUTES ->
                moves.insert(operation, moves.near(operation, random), OperationMoves.Scope.ROUTE, random);
            case INSERT_LONG -> moves.insertLong(operation, moves.far(operation, random), random);
            case INSERT_RUN ->
                moves.insertRun(operation, moves.near(operation, random), OperationMoves.Scope.ONE, random);
            case INSERT_RUN_ROUTES ->
                moves.insertRun(operation, anywhere(operation, moves, random), OperationMoves.Scope.ROUTE, random);
            case SWAP_FAR -> moves.swap(operation, moves.far(operation, random), OperationMoves.Scope.ONE, random);
            case INSERT_FAR -> moves.insert(operation, moves.far(operation, random), OperationMoves.Scope.ONE, random);
            case SWAP_ROUTES_FAR ->
                moves.swap(operation, moves.far(operation, random), OperationMoves.Scope.ROUTE, random);
            case INSERT_ROUTES_FAR ->
                moves.insert(operation, moves.far(operation, random), OperationMoves.Scope.ROUTE, random);
            case EXPEDITE -> {
                int first = random.nextInt(2) == 0 ? operation : graph.firstOperation[job];
                moves.expedite(first, anywhere(first, moves, random), random);
            }
            case TRADE_REMAINDERS -> moves.tradeRemainders(operation, moves.near(operation, random));
            case TRADE_MACHINES -> moves.tradeMachines(operation, moves.near(operation, random));
            case PASS_ON_RESOURCE -> resources.pass(operation, resources.near(operation, random), random);
            case PASS_ON_RESOURCE_FAR -> resources.pass(operation, resources.far(operation, random), random);
            case SWAP_ON_RESOURCE -> resources.swap(operation, resources.near(operation, random));
            case SWAP_ON_RESOURCE_FAR -> resources.swap(operation, resources.far(operation, random));
            case TRANSFER -> moves.transfer(operation, random);
            case PUT_BACK -> moves.putBack(operation, SCOPES.get(random.nextInt(SCOPES.size())), random);
        }
    }

    private static int anywhere(int operation, OperationMoves moves, Rng random) {
        return random.nextInt(2) == 0 ? moves.far(operation, random) : moves.near(operation, random);
    }
}
