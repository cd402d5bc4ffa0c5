package org.hfsworkbench.exact.tree;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.Sequences;

/**
 * One worker's depth-first search for a schedule within the tables' target. It fills the stages in order, each from its
 * beginning on all machines at once, so every start time is exact when it is chosen. Each choice narrows the heads at the
 * later stages, and a branch ends as soon as its own stage or a later one alone can no longer meet the target.
 */
final class TreeSearch {
    /** The workers share out the subtrees below this many choices. */
    private static final int SPLIT_DEPTH = 3;

    private static final int NODES_BETWEEN_LOOKS = 1 << 14;

    private final Run run;
    private final long target;
    private final PartialStage[] stages;
    private final AtomicLong nextSubtree;

    /** The stages, with the one that last ended a branch in front: it is the likeliest to end the next. */
    private final int[] tightestFirst;

    private long subtreesSeen;
    private long claimed;
    private long nodes;
    private boolean stopped;

    TreeSearch(Run run, long target, SubsetTable[] tables, AtomicLong nextSubtree) {
        this.run = run;
        this.target = target;
        this.nextSubtree = nextSubtree;
        int jobs = run.instance().jobCount();
        stages = Arrays.stream(tables)
                .map(table -> new PartialStage(table, jobs, this::proceed))
                .toArray(PartialStage[]::new);
        Arrays.setAll(stages[0].doneBefore, run.instance()::release);
        tightestFirst = IntStream.range(0, stages.length)
                .map(rank -> stages.length - 1 - rank)
                .toArray();
    }

    /** Returns true only if it has searched all its subtrees and they hold no schedule within the target. */
    boolean exhaust() {
        claimed = nextSubtree.getAndIncrement();
        branch(0, 0);
        return !stopped;
    }

    private void branch(int index, int depth) {
        if (index == stages.length) {
            offer();
        } else if (stages[index].unplaced() == 0) {
            passOn(index);
            branch(index + 1, depth);
        } else {
            // A stage that can finish has a machine left.
            int machine = stages[index].earliestMachine();
            for (int rest = stages[index].unplaced(); rest != 0; rest &= rest - 1) {
                choose(index, machine, Integer.numberOfTrailingZeros(rest), depth + 1);
            }
            choose(index, machine, PartialStage.CLOSED, depth + 1);
        }
    }

    private void choose(int index, int machine, int bit, int depth) {
        PartialStage stage = stages[index];
        if (proceed() && stage.push(machine, bit)) {
            if ((depth != SPLIT_DEPTH || claim()) && stage.canFinish() && laterStagesFit(index)) {
                branch(index, depth);
            }
            stage.pop(machine);
        }
    }

    private void passOn(int index) {
        for (int later = index + 1; later < stages.length; later++) {
            stages[later - 1].passOn(stages[later].doneBefore);
        }
    }

    private boolean laterStagesFit(int index) {

        passOn(index);
        for (int rank = 0; rank < stages.length; rank++) {
            int later = tightestFirst[rank];
            if (later > index && !stages[later].canFinish()) {
                System.arraycopy(tightestFirst, 0, tightestFirst, 1, rank);
                tightestFirst[0] = later;
                return false;
            }
        }
        return true;
    }

    private void offer() {
        Sequences sequences = new Sequences(run.instance());
        for (int index = 0; index < stages.length; index++) {
            stages[index].writeTo(sequences.order(index), sequences.machines(index));
        }
        run.offer(sequences);
        stopped = true;
    }

    /** Every worker meets the subtrees in the same order, and takes the next one that nobody has. */
    private boolean claim() {
        if (subtreesSeen > claimed) {
            claimed = nextSubtree.getAndIncrement();
        }
        return subtreesSeen++ == claimed;
    }

    private boolean proceed() {
        if (++nodes % NODES_BETWEEN_LOOKS == 0 && (run.isOver() || run.value() <= target)) {
            stopped = true;
        }
        return !stopped;
    }
}
