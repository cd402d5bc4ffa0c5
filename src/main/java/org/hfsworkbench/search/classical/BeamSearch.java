package org.hfsworkbench.search.classical;

import java.util.Optional;
import java.util.function.BiFunction;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.permutations.Permutation;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.LocalSearch;
import org.hfsworkbench.search.steering.Span;
import org.hfsworkbench.search.steering.WorkerBudget;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.OperationGraph;

/** Replaces an order by a {@link Beam}'s, if that is better. Narrow beams choose the outlook for one that is as wide as the budget allows. */
final class BeamSearch implements LocalSearch<Permutation> {
    private static final int OUTLOOKS = 12;
    private static final double LEAST_DISCOUNT = 0.5;
    private static final Cooling SPREADS = new Cooling(0.1, 1.5);
    private static final double NARROW_SHARE = 0.3;

    /** Leaves room for a machine that slows down, because a beam that is cut off gives nothing. */
    private static final double SAFETY = 0.8;

    /** Jobs and machines, over all the beginnings of a layer. */
    private static final int MOST_ENTRIES = 2_000_000;

    private final Beam beam;
    private final BiFunction<int[], WorkerBudget, Permutation> rating;

    private final int widest;

    /** {@code rating} lays an order out, offers it and gives it its cost. */
    BeamSearch(Run run, OperationGraph graph, BiFunction<int[], WorkerBudget, Permutation> rating) {
        Instance instance = run.instance();
        beam = new Beam(run, graph);
        this.rating = rating;

        widest = Math.max(1, MOST_ENTRIES / (instance.jobCount() + instance.stageCount()));
    }

    @Override
    public Permutation improve(Permutation member, Span span, WorkerBudget budget, Rng random) {
        int narrow = width(NARROW_SHARE * budget.expectedWork() / OUTLOOKS);
        Permutation best = member;
        Beam.Outlook chosen = new Beam.Outlook(0, 1, 0);
        double least = Double.POSITIVE_INFINITY;
        for (int tried = 0; tried < OUTLOOKS && budget.remains() && budget.progress() < 2 * NARROW_SHARE; tried++) {
            Beam.Outlook outlook = new Beam.Outlook(
                    LEAST_DISCOUNT + (1 - LEAST_DISCOUNT) * random.nextDouble(),
                    SPREADS.at(random.nextDouble()),
                    random.nextDouble());
            Permutation built = build(narrow, outlook, budget).orElse(member);

            if (built.cost() < least) {
                least = built.cost();
                chosen = outlook;
                best = built.cost() < best.cost() ? built : best;
            }
        }
        if (!budget.remains()) {
            return best;
        }
        int wide = width(SAFETY * (double) budget.spent() * (1 - budget.progress()) / budget.progress());
        Permutation built = build(wide, chosen, budget).orElse(member);

        return built.cost() < best.cost() ? built : best;
    }

    private int width(double work) {
        return (int) Math.max(1, Math.min(widest, work / (double) beam.workPerWidth()));
    }

    private Optional<Permutation> build(int width, Beam.Outlook outlook, WorkerBudget budget) {
        return beam.build(width, outlook, budget).map(jobs -> rating.apply(jobs, budget));
    }
}
