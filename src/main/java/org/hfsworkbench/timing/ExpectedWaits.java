package org.hfsworkbench.timing;

import java.util.Arrays;
import org.hfsworkbench.problem.Internal;

/**
 * How long setups and processing have lately waited for resources at each work centre, as shares of their own times. A
 * {@link Placement} that does not count units adds these, and so sees about the true times and the true price of a setup.
 */
@Internal
public final class ExpectedWaits {
    /** One more setup waits itself, and delays the jobs behind it in the queue about as long again. A sum over jobs feels both. */
    private static final double MARGINAL = 2;

    /** Of each timing, once a few have been seen. */
    private static final double LEAST_WEIGHT = 0.1;

    private static final double MOST_SHARE = 100;

    /** Waits below this share of the work are not worth a search's time. */
    private static final double SELDOM = 0.003;

    private final OperationGraph graph;
    private final Placement plain;
    private final double ofCrews;

    /** By work centre, in turn for its setups and its processing. */
    private final double[] share;

    private final double[] waits;
    private final double[] times;
    private int seen;

    /** The same for all work in the shop. */
    private double overall;

    public ExpectedWaits(OperationGraph graph, boolean isForSums) {
        ofCrews = isForSums ? MARGINAL : 1;
        this.graph = graph;
        plain = new Placement(graph, false);
        share = new double[2 * graph.firstMachine.length];
        waits = share.clone();
        times = share.clone();
    }

    /** A thread's earlier members must not steer the next. */
    public void forget() {
        seen = 0;
        Arrays.fill(share, 0);
        overall = 0;
    }

    /** From a timer's kept solution. */
    public void learn(Timer timer) {
        Arrays.fill(waits, 0);
        Arrays.fill(times, 1);
        for (int each = 0; each < graph.operations; each++) {
            int machine = timer.list.keptMachine[each];
            int from = timer.keptFrom[each];
            int ofSetups = 2 * graph.centreOfMachine[machine];
            plain.place(each, machine, from, timer.keptLeaves[from], graph.done(each, timer.keptEnd), 0);
            boolean hasCrew =
                    plain.setup > 0 && graph.requirements.of(each, machine).crew().length > 0;
            waits[hasCrew ? ofSetups : ofSetups + 1] +=
                    (double) Math.max(0, graph.calendar[machine].upTo(timer.keptStart[each]) - plain.openStart);
            times[ofSetups] += plain.setup;
            times[ofSetups + 1] += graph.time(each, machine);
        }
        double weight = Math.max(LEAST_WEIGHT, 1.0 / ++seen);
        overall += weight * (Arrays.stream(waits).sum() / Arrays.stream(times).sum() - overall);
        for (int at = 0; at < share.length; at++) {
            share[at] +=
                    weight * (Math.min(MOST_SHARE, (at % 2 == 0 ? ofCrews : 1) * waits[at] / times[at]) - share[at]);
        }
    }

    public boolean areSeldom() {
        return overall < SELDOM;
    }

    /** The setup with its wait. */
    int setup(int machine, int setup) {
        return (int) (setup * (1 + share[2 * graph.centreOfMachine[machine]]));
    }

    long ofProcessing(int machine, int time) {
        return (long) (time * share[2 * graph.centreOfMachine[machine] + 1]);
    }
}
