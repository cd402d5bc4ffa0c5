package org.hfsworkbench.search.classical;

import java.util.Optional;
import java.util.function.BiFunction;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.orders.Order;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.Effort;
import org.hfsworkbench.search.steering.LocalSearch;
import org.hfsworkbench.search.steering.Span;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.OperationGraph;

/** Replaces an order by a {@link Beam}'s, if that is better. Narrow beams choose the outlook for one that is as wide as the effort allows. */
final class BeamSearch implements LocalSearch<Order> {
    private static final int OUTLOOKS = 12;
    private static final double LEAST_DISCOUNT = 0.5;
    private static final Cooling SPREADS = new Cooling(0.1, 1.5);
    private static final double NARROW_SHARE = 0.3;

    /** Leaves room for a machine that slows down, because a beam that is cut off gives nothing. */
    private static final double SAFETY = 0.8;

    /** Jobs and machines, over all the beginnings of a layer. */
    private static final int MOST_ENTRIES = 2_000_000;

    private final Beam beam;
    private final BiFunction<int[], Effort, Order> rating;

    private final int widest;

    /** {@code rating} lays an order out, offers it and gives it its cost. */
    BeamSearch(Run run, OperationGraph graph, BiFunction<int[], Effort, Order> rating) {
        Instance instance = run.instance();
        beam = new Beam(run, graph);
        this.rating = rating;

        widest = Math.max(1, MOST_ENTRIES / (instance.jobCount() + instance.stageCount()));
    }

    @Override
    public Order improve(Order member, Span span, Effort effort, Rng random) {
        int narrow = width(NARROW_SHARE * effort.expectedWork() / OUTLOOKS);
        Order best = member;
        Beam.Outlook chosen = new Beam.Outlook(0, 1, 0);
        double least = Double.POSITIVE_INFINITY;
        for (int tried = 0; tried < OUTLOOKS && effort.remains() && effort.progress() < 2 * NARROW_SHARE; tried++) {
            Beam.Outlook outlook = new Beam.Outlook(
                    LEAST_DISCOUNT + (1 - LEAST_DISCOUNT) * random.nextDouble(),
                    SPREADS.at(random.nextDouble()),
                    random.nextDouble());
            Order built = build(narrow, outlook, effort).orElse(member);

            if (built.cost() < least) {
                least = built.cost();
                chosen = outlook;
                best = built.cost() < best.cost() ? built : best;
            }
        }
        if (!effort.remains()) {
            return best;
        }
        int wide = width(SAFETY * (double) effort.spent() * (1 - effort.progress()) / effort.progress());
        Order built = build(wide, chosen, effort).orElse(member);

        return built.cost() < best.cost() ? built : best;
    }

    private int width(double work) {
        return (int) Math.max(1, Math.min(widest, work / (double) beam.workPerWidth()));
    }

    private Optional<Order> build(int width, Beam.Outlook outlook, Effort effort) {
        return beam.build(width, outlook, effort).map(jobs -> rating.apply(jobs, effort));
    }
}
