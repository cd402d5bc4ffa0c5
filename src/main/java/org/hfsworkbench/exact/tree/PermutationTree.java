package org.hfsworkbench.exact.tree;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.solver.Workers;
import org.hfsworkbench.timing.Sequences;

/**
 * Proves the shortest permutation schedule. An order grows from both ends, at each step from the one whose children have the
 * higher bounds, as Gmys et al. (2020) found best. The run must hold a schedule already.
 */
@Internal
public final class PermutationTree implements Algorithm {
    /** Up to here a proof is likely. */
    public static final int LIKELY_JOBS = 25;

    private static final int MOST_JOBS = 500;

    public static boolean suits(Run run) {
        return run.isForPermutations() && run.isForMakespan() && run.instance().jobCount() <= MOST_JOBS;
    }

    @Override
    public void improve(Run run) {
        if (run.shouldStop()) {
            return;
        }
        AtomicLong nextSubtree = new AtomicLong();
        AtomicInteger exhausted = new AtomicInteger();
        // Workers race to the next schedule, so a run that must repeat has only one.
        int workers = run.mustRepeat() ? 1 : run.threads();
        Workers.inParallel(workers, worker -> exhausted.addAndGet(new Walk(run, nextSubtree).descend(0) ? 1 : 0));
        if (exhausted.get() == workers) {
            run.raiseBound(run.value());
            run.creditProof("branch and bound");
        }
    }

    /** One worker's depth-first search. All workers walk the top of the tree alike, and claim the subtrees below it. */
    private static final class Walk {
        private static final int SHARED_DEPTH = 2;
        private static final int NODES_BETWEEN_LOOKS = 64;

        private final Run run;
        private final AtomicLong nextSubtree;
        private final OrderEnds ends;

        /** By depth: each child's bound and job in one number, for both ends. */
        private final long[][] atFront;

        private final long[][] atBack;

        private long subtree;
        private long claimed;
        private long nodes;

        Walk(Run run, AtomicLong nextSubtree) {
            this.run = run;
            this.nextSubtree = nextSubtree;
            ends = new OrderEnds(run.instance());
            atFront = new long[ends.size()][ends.size()];
            atBack = new long[ends.size()][ends.size()];
            claimed = nextSubtree.getAndIncrement();
        }

        /** Returns false if it had to stop early. */
        boolean descend(int depth) {
            if (nodes++ % NODES_BETWEEN_LOOKS == 0 && run.shouldStop()) {
                return false;
            }
            if (depth == ends.size()) {
                run.offer(Sequences.inOrder(run.instance(), ends.order()));
                return true;
            }
            // The top must not depend on when a worker hears of a better schedule.
            boolean shared = depth < SHARED_DEPTH;
            boolean front = price(depth, shared ? Long.MAX_VALUE : run.value());
            long[] children = front ? atFront[depth] : atBack[depth];
            Arrays.sort(children, 0, ends.size() - depth);
            for (int child = 0; child < ends.size() - depth; child++) {
                boolean isOwn = depth != SHARED_DEPTH - 1 || claims();
                if (depth < SHARED_DEPTH - 1 || (isOwn && children[child] >> Short.SIZE < run.value())) {
                    ends.place(depth, (short) children[child], front);
                    if (!descend(depth + 1)) {
                        return false;
                    }
                }
            }
            return true;
        }

        private boolean claims() {
            claimed = claimed < subtree ? nextSubtree.getAndIncrement() : claimed;
            return subtree++ == claimed;
        }

        /** Bounds the children at both ends, and returns whether the front leaves less room below the best makespan. */
        private boolean price(int depth, long best) {
            long lead = 0;
            for (int child = 0; child < ends.size() - depth; child++) {
                int job = ends.free(depth, child);
                long front = ends.extend(depth, job, true);
                long back = ends.extend(depth, job, false);
                atFront[depth][child] = front << Short.SIZE | job;
                atBack[depth][child] = back << Short.SIZE | job;
                lead += Math.min(front, best) - Math.min(back, best);
            }
            return lead >= 0;
        }
    }
}
