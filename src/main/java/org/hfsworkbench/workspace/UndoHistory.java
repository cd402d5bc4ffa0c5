package org.hfsworkbench.workspace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;

/** The boards so far, of which one is the present. The oldest are forgotten when there are too many, or they take too much memory. For one thread. */
final class UndoHistory {
    private static final int MOST_UNDONE = 100;

    /** Rough sizes in bytes: a job apart from its stages, a job at a stage, and an operation of a schedule. */
    private static final long JOB = 400;

    private static final long JOB_AT_STAGE = 60;
    private static final long OPERATION = 100;

    private final List<WorkspaceState> boards = new ArrayList<>();
    private final long mostBytes;
    private int place = -1;

    /** One step can be undone whatever it takes. */
    UndoHistory(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    /** The present one for 0, the one before it for -1, and for 1 the one that can be redone. */
    Optional<WorkspaceState> at(int steps) {
        return place + steps >= 0 && place + steps < boards.size()
                ? Optional.of(boards.get(place + steps))
                : Optional.empty();
    }

    /** Returns whether there was a state to go to. */
    boolean move(int steps) {
        boolean possible = at(steps).isPresent();
        place += possible ? steps : 0;
        return possible;
    }

    void add(WorkspaceState next) {
        boards.subList(place + 1, boards.size()).clear();
        boards.add(next);
        boards.subList(0, oldestToKeep()).clear();
        place = boards.size() - 1;
    }

    /** Boards share most of what they hold, and the present one's is needed anyway. */
    private int oldestToKeep() {
        Set<Object> counted = Collections.newSetFromMap(new IdentityHashMap<>());
        int oldest = boards.size() - 1;
        count(boards.get(oldest), counted);
        for (long bytes = 0; oldest > Math.max(0, boards.size() - 1 - MOST_UNDONE); oldest--) {
            bytes += count(boards.get(oldest - 1), counted);
            if (bytes > mostBytes && oldest < boards.size() - 1) {
                break;
            }
        }
        return oldest;
    }

    /** Returns the bytes of what was not counted yet. */
    private static long count(WorkspaceState state, Set<Object> counted) {
        long bytes = count(state.shop(), counted) + count(state.read().shop(), counted);
        for (Proposal plan : Stream.of(state.plan().stream(), state.kept().stream(), state.front().points().stream())
                .flatMap(plans -> plans)
                .toList()) {
            bytes += counted.add(plan)
                    ? OPERATION * plan.schedule().operations().size()
                            + count(plan.shop(), counted)
                            + count(plan.held(), counted)
                    : 0;
        }
        return bytes;
    }

    private static long count(Instance shop, Set<Object> counted) {
        long bytes = 0;
        for (Stage stage : shop.stages()) {
            if (counted.add(stage)) {
                bytes += shop.jobCount() * (JOB_AT_STAGE + JOB / shop.stageCount())
                        + IntStream.range(0, stage.machineCount())
                                .mapToObj(machine -> stage.on(machine).setupTable())
                                .filter(counted::add)
                                .mapToLong(table -> (long) Integer.BYTES * table.classCount() * table.classCount())
                                .sum();
            }
        }
        return bytes;
    }
}
