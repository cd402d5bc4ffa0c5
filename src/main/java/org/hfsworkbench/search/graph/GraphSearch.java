package org.hfsworkbench.search.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.search.construction.BanOrder;
import org.hfsworkbench.search.construction.Dispatching;
import org.hfsworkbench.search.construction.DueSeeds;
import org.hfsworkbench.search.construction.NonDelay;
import org.hfsworkbench.search.construction.SingleMachine;
import org.hfsworkbench.search.construction.Slopes;
import org.hfsworkbench.search.objective.PenalisedObjective;
import org.hfsworkbench.search.objective.TypicalRises;
import org.hfsworkbench.search.permutations.Permutation;
import org.hfsworkbench.search.permutations.Seeds;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.CoolingSchedule;
import org.hfsworkbench.search.steering.Evolution;
import org.hfsworkbench.search.steering.LocalSearch;
import org.hfsworkbench.search.steering.PopulationSizing;
import org.hfsworkbench.search.steering.SearchBudget;
import org.hfsworkbench.search.steering.WorkerBudget;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.Solution;

/** The search on one rank of any objective, under any rules: seeds, and then an annealing that breeds. docs/search.md explains it. */
@Internal
public final class GraphSearch {
    /** Shares of what is left of the budget. Once a seed is valid, only a part of theirs goes to more of them. */
    private static final double SEEDING_SHARE = 0.2;

    private static final double PART_FOR_MORE_SEEDS = 0.1;
    private static final double SINGLE_MACHINE_SHARE = 0.03;
    private static final double MEASURING_SHARE = 0.005;
    private static final double INSERTING_SHARE = 0.4;
    private static final double DISPATCHING_SHARE = 0.1;
    /** Job orders come first where there are no sweeps, and briefly where those would find it hard to keep bans and deadlines. */
    private static final double JOB_ORDER_SHARE = 0.5;

    private static final double SHARE_BEFORE_SWEEPS = 0.15;
    /** What it may cost to pass a job in dispatching, in mean operations. Prices that are close still give very different orders. */
    private static final double[] PASSING = {0.03, 0.01, 0.1, 0.003, 0.02, 0.05, 0.006, 0.015, 0.04, 0.025};

    private static final CoolingSchedule JOB_ORDERS = new CoolingSchedule(0.12, 0.14, 0.028, 0.015);
    private static final CoolingSchedule OPERATIONS = new CoolingSchedule(0.02, 0.13, 0.005, 0.06);
    /** Overtaking only refines an order that is good already. */
    private static final CoolingSchedule OVERTAKING = new CoolingSchedule(0.02, 0.13, 0.003, 0.06);

    /** Timing takes longer with pushes, so the budget is good for fewer members. */
    private static final CoolingSchedule WITH_PUSHES = new CoolingSchedule(0.03, 0.07, 0.006, 0.008);
    /** Where changes count, temperatures are in changes. */
    private static final CoolingSchedule CHANGES = CoolingSchedule.fixed(1, 0.2, 0.01);

    private static final CoolingSchedule INSERTING = CoolingSchedule.fixed(0.05, 0.003, 0);
    private static final CoolingSchedule MENDING = CoolingSchedule.fixed(0.02, 0.005, 0);

    /** The share of sweeps is halfway down to its least where the budget is good for this many whole annealings by exact moves. */
    private static final double AMPLE = 5;

    /** Most exact moves leave a largest penalty as it is, so they take far longer to catch up with sweeps. */
    private static final double AMPLE_FOR_LARGEST = 3000;

    private static final double MOST_SWEEP_SHARE = 0.95;
    private static final double LEAST_SWEEP_SHARE = 0.2;
    /** Rivals meet no more often than after this many evaluations each, which is a few sweeps. */
    private static final double EVALUATIONS_BETWEEN_MEETINGS = 300;
    /** In operations. A shorter stretch is swept before the threads have started on it. */
    private static final int SHORTEST_STRETCH = 400;

    private final Run run;
    private final OperationGraph graph;
    private final Slopes slopes;
    private final SearchBudget searchBudget;
    private final Rng random;
    /** Ranks solutions as the user would. */
    private final Evaluator evaluator;

    public GraphSearch(Run run) {
        this.run = run;
        graph = OperationGraph.tabulated(run.instance());
        searchBudget = new SearchBudget(run);
        slopes = new Slopes(run, graph);
        random = new Rng(run.seed());
        evaluator = new Evaluator(run, graph, PenalisedObjective.settled(run));
    }

    public OperationGraph graph() {
        return graph;
    }

    /** What is left of the budget, for a search that takes its turn between the steps of this one. */
    public SearchBudget searchBudget() {
        return searchBudget;
    }

    public void search() {
        List<Individual> given = best();
        if (run.isForPermutations()) {
            anneal(Neighbourhood.JOB_ORDERS, JOB_ORDERS, 1, beginsAfresh() ? dispatched(founders(given)) : given);
        } else if (!beginsAfresh()) {
            annealOperations(given);
        } else if (fillsGaps()
                || (TimeSweep.supports(graph)
                        && !graph.hasBans
                        && !graph.instance.rules().uses(Rules.Rule.DEADLINES))) {
            annealOperations(founders(given));
        } else {
            double share = TimeSweep.supports(graph) ? SHARE_BEFORE_SWEEPS : JOB_ORDER_SHARE;
            annealOperations(
                    ranked(anneal(Neighbourhood.JOB_ORDERS, JOB_ORDERS, share, dispatched(founders(given))), best()));
        }
    }

    /** Where routes cross or return, one job after another leaves gaps that no order of the jobs closes. Only pushes still need it. */
    private boolean fillsGaps() {
        return !graph.instance.isFlowShop() && !graph.pushesBack;
    }

    private Solution decoded(int[] jobs) {
        return fillsGaps() ? NonDelay.of(graph, jobs, slopes.meanLoad) : Solution.ofJobs(graph, jobs);
    }

    /** Improves the run's schedule by small steps only, and so changes little. */
    public void mend() {
        anneal(Neighbourhood.INSERTIONS, INSERTING, INSERTING_SHARE, best());
        anneal(Neighbourhood.operations(0), MENDING, 1, best());
    }

    /** Seeds know nothing of ceilings that took a search to meet, or of an earlier plan. Under those the search goes on from the best schedule. */
    private boolean beginsAfresh() {
        return run.bestOrNearest().isEmpty()
                || !(countsChanges() || (run.hasCeilings() && run.value() != Run.NO_SCHEDULE));
    }

    private boolean countsChanges() {
        return run.valuation().parts(run.rank()).stream().anyMatch(part -> part.countsChanges);
    }

    /**
     * The most promising first. A seed's own cost says little of where the search will take it, so the single machine's goes before
     * the other seeds as long as it is valid.
     */
    private List<Individual> founders(List<Individual> given) {
        List<Individual> first = List.of();
        boolean leads = false;
        if (SingleMachine.supports(run) && graph.operations > 0) {
            int[] jobs = new SingleMachine(slopes, graph).solve(searchBudget.borrow(SINGLE_MACHINE_SHARE));
            first = List.of(evaluator.rated(decoded(jobs), searchBudget.borrow(SEEDING_SHARE)));
            leads = evaluator.objective.isAllowed();
        }
        List<Individual> seeds = ruled();
        return leads
                ? Stream.concat(ranked(given, first).stream(), seeds.stream()).toList()
                : ranked(given, ranked(first, seeds));
    }

    /** Puts the first founder, fitted to the machines in a few ways, before the others where that improves it. */
    private List<Individual> dispatched(List<Individual> founders) {
        WorkerBudget budget = searchBudget.borrow(DISPATCHING_SHARE);
        Dispatching dispatching = new Dispatching(graph);
        Individual first = founders.get(0);
        List<Individual> better = new ArrayList<>();
        for (int way = 0; way < PASSING.length && graph.operations > 0 && budget.remains(); way++) {
            int[] jobs = dispatching.fit(first.solution().jobs(graph), PASSING[way], budget);
            better.add(evaluator.rated(Solution.ofJobs(graph, jobs), budget));
        }
        better.removeIf(fitted -> fitted.cost() >= first.cost());
        return Stream.concat(ranked(better, List.of()).stream(), founders.stream())
                .toList();
    }

    /** Goes on from the run's best schedule, in all that is left. */
    public void annealOperations() {
        annealOperations(best());
    }

    private void annealOperations(List<Individual> founders) {
        if (!run.isForPermutations()) {

            anneal(
                    Neighbourhood.operations(TimeSweep.supports(graph) ? sweepShare() : 0),
                    countsChanges() ? CHANGES : graph.pushesBack ? WITH_PUSHES : OPERATIONS,
                    1,
                    founders);
        }
    }

    private double sweepShare() {
        double annealings = PopulationSizing.annealings(run.instance(), searchBudget.evaluationsLeft());
        double ample = TimeSweep.isForSums(run) ? AMPLE : AMPLE_FOR_LARGEST;
        double most = TimeSweep.isForSums(run) ? MOST_SWEEP_SHARE : 1;
        return LEAST_SWEEP_SHARE + (most - LEAST_SWEEP_SHARE) * ample / (ample + annealings);
    }

    /** The same with no sweeps, for a schedule in which few jobs overtake. */
    public void letJobsOvertake() {
        if (!run.isForPermutations()) {
            anneal(Neighbourhood.OVERTAKING, OVERTAKING, 1, best());
        }
    }

    /** The run's best schedule, if it has one. */
    private List<Individual> best() {
        return run.bestOrNearest().stream()
                .map(best ->
                        evaluator.rated(Solution.of(graph, best).byJobs(graph), searchBudget.borrow(SEEDING_SHARE)))
                .toList();
    }

    private static List<Individual> ranked(List<Individual> some, List<Individual> others) {
        return Stream.concat(some.stream(), others.stream())
                .sorted(Comparator.comparingDouble(Individual::cost))
                .toList();
    }

    /** For one thread: times a job order, offers it and gives it its cost. */
    public BiFunction<int[], WorkerBudget, Permutation> newRating() {
        Evaluator own = new Evaluator(run, graph, PenalisedObjective.settled(run));
        return (jobs, budget) -> rated(own, jobs, budget);
    }

    private Permutation rated(Evaluator by, int[] jobs, WorkerBudget budget) {
        return Permutation.of(
                jobs, by.rated(Solution.ofJobs(graph, jobs), budget).cost());
    }

    /** Job orders from priority rules, best first. There is at least one, however short the budget is. */
    public List<Permutation> seeds() {
        return ruled().stream()
                .map(seed -> Permutation.of(seed.solution().jobs(graph), seed.cost()))
                .toList();
    }

    private List<Individual> ruled() {
        WorkerBudget budget = searchBudget.borrow(SEEDING_SHARE);
        List<Individual> rated = new ArrayList<>();
        if (fillsGaps() && !SingleMachine.supports(run)) {
            rated.add(evaluator.rated(NonDelay.of(graph, graph.jobs, 0), budget));
        }
        List<Supplier<int[]>> ofFlowShop =
                graph.instance.isFlowShop() ? Seeds.forMakespan(run.instance(), run.best()) : List.of();
        for (Supplier<int[]> seed : Stream.concat(DueSeeds.of(run, slopes).stream(), ofFlowShop.stream())
                .toList()) {
            if (rated.isEmpty()
                    || (budget.remains()
                            && (run.value() == Run.NO_SCHEDULE || budget.progress() < PART_FOR_MORE_SEEDS))) {
                int[] jobs = seed.get();
                rated.add(evaluator.rated(decoded(jobs), budget));
                if (graph.hasBans && budget.remains()) {
                    rated.add(evaluator.rated(decoded(BanOrder.of(graph, jobs)), budget));
                }
            }
        }
        return ranked(rated, List.of());
    }

    /** How large the moves of operations are, near the run's best schedule. */
    public TypicalRises measure() {
        return measure(Neighbourhood.operations(0), best().get(0).solution());
    }

    private TypicalRises measure(Neighbourhood neighbourhood, Solution solution) {
        evaluator.load(neighbourhood.admitted(solution, graph));
        if (!neighbourhood.choosesMachines()) {
            evaluator.sort(neighbourhood);
        }
        double operation = TypicalRises.unmeasured(run).operation();
        return new TypicalRises(
                operation,
                new ExactMoves(evaluator, neighbourhood)
                        .measure(operation, searchBudget.borrow(MEASURING_SHARE), random));
    }

    /** Anneals and breeds the first founders in a share of what is left, and returns where they have got to, best first. */
    private List<Individual> anneal(
            Neighbourhood neighbourhood, CoolingSchedule schedule, double share, List<Individual> founders) {
        if (founders.isEmpty() || graph.operations == 0 || !searchBudget.remains()) {
            return founders;
        }
        TypicalRises typical = measure(
                neighbourhood,
                Collections.min(founders, Comparator.comparingDouble(Individual::cost))
                        .solution());
        SearchBudget part = searchBudget.split(share);
        Cooling temperatures = schedule.temperatures(run.instance(), part);
        PopulationSizing sizing = schedule.sizing(run.instance(), part);
        // Under a largest penalty each stretch would see the same imbalance between machines, and correct all of it.
        boolean sharesOne = sizing.generations() == 0
                && neighbourhood.sweepShare() > 0
                && TimeSweep.isForSums(run)
                && graph.operations / run.threads() >= SHORTEST_STRETCH;
        if (sharesOne) {
            part.joinThreads();
        }
        Supplier<LocalSearch<Individual>> annealers = () -> new Annealer(
                run,
                graph,
                neighbourhood,
                new PenalisedObjective(run, typical, temperatures),
                sharesOne ? run.threads() : 1);
        int meetings = part.threads() == 1
                ? 1
                : (int) Math.max(1, part.evaluationsLeft() / part.threads() / EVALUATIONS_BETWEEN_MEETINGS);
        return sizing.evolve(new Evolution<>(part, annealers, random), founders, 0, meetings, new ListCrossover(graph));
    }
}
