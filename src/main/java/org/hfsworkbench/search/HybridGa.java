package org.hfsworkbench.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.classical.Specialist;
import org.hfsworkbench.search.graph.GraphSearch;
import org.hfsworkbench.search.permutations.OrderCrossover;
import org.hfsworkbench.search.permutations.Permutation;
import org.hfsworkbench.search.permutations.Seeds;
import org.hfsworkbench.search.sequences.CostedSequences;
import org.hfsworkbench.search.sequences.Crossover;
import org.hfsworkbench.search.steering.PopulationSizing;
import org.hfsworkbench.search.steering.SearchBudget;
import org.hfsworkbench.search.steering.Tuning;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.Sequences;

/**
 * The workbench's own hybrid genetic algorithm. Annealed job orders find the schedule's overall shape, and found a
 * population of plans, in which every machine has a sequence of its own. Plans breed, and every child is annealed. Before
 * that it measures the shop, and races its searches against each other. docs/search.md explains it all.
 */
@Internal
public final class HybridGa implements Algorithm {

    private static final double MEASURING_SHARE = 0.01;
    private static final double WARM_UP_SHARE = 0.02;

    private final boolean singleMember;

    public HybridGa() {
        this(false);
    }

    /** With a single member there is no selection or recombination: the yardstick that they have to beat. */
    HybridGa(boolean singleMember) {
        this.singleMember = singleMember;
    }

    @Override
    public void improve(Run run) {
        if (run.value() != Run.NO_SCHEDULE && run.shouldStop()) {
            return;
        }
        if (run.isForMakespan()) {
            searchRank(run);
        } else {
            new RankByRank(this::searchRank).improve(run);
        }
    }

    private void searchRank(Run run) {
        Optional<Specialist> specialist = Specialist.of(run);
        if (specialist.isPresent()) {
            specialist.get().improve(run, this);
        } else if (run.isForMakespan()) {
            searchMakespan(run);
        } else {
            new GraphSearch(run).search();
        }
    }

    private void searchMakespan(Run run) {
        Instance instance = run.instance();
        Optional<Sequences> start = run.best();
        SearchBudget searchBudget = new SearchBudget(run);
        Phases phases = new Phases(instance, searchBudget, new Rng(run.seed()));
        List<Permutation> seeds = Seeds.bestForEachRule(instance, start, searchBudget).stream()
                // It gives the best first schedule, but by leaving awkward jobs far behind, and its plans anneal badly.
                .filter(order -> order.rule() != Dispatcher.Rule.EARLIEST_START)
                .toList();
        if (!searchBudget.remains()) {
            return;
        }

        // Moves look smaller on a poor schedule, so they are measured again on a fair one.
        List<Permutation> warm =
                phases.raceOrders(seeds, phases.measure(seeds.get(0), MEASURING_SHARE / 2), WARM_UP_SHARE);
        Tuning measured = phases.measure(warm.get(0), MEASURING_SHARE);
        PopulationSizing afforded =
                PopulationSizing.of(instance, searchBudget.evaluationsLeft(), searchBudget.threads());
        PopulationSizing sizing = singleMember ? afforded.single() : afforded;
        if (run.isForPermutations()) {
            sizing.evolve(phases.permutations(sizing.adapt(measured)), warm, 0, OrderCrossover::child);
            return;
        }
        OperatorRace race = OperatorRace.of(phases, warm, measured.scaled(Math.min(1, sizing.temperatureFactor())));
        Tuning tuning = sizing.adapt(measured);

        double orderShare = sizing.orderShare(race.orderShare());
        List<Permutation> orders = phases.coolOrders(race.orders(), tuning, sizing.members(), orderShare);
        List<CostedSequences> founders = Stream.of(
                        orders.stream().map(phases::dispatch),
                        Stream.of(race.best()),
                        start.map(CostedSequences::of).stream())
                .flatMap(plans -> plans)
                .sorted(Comparator.comparingDouble(CostedSequences::cost))
                .toList();
        sizing.evolve(phases.plans(tuning, race.routeShare()), founders, orderShare, Crossover.ofPlans(instance));
    }
}
