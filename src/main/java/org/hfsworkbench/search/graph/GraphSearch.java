package org.hfsworkbench.search.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.construction.BanOrder;
import org.hfsworkbench.search.construction.BeamSearch;
import org.hfsworkbench.search.construction.DueSeeds;
import org.hfsworkbench.search.objective.PenalisedObjective;
import org.hfsworkbench.search.objective.TypicalRises;
import org.hfsworkbench.search.orders.Order;
import org.hfsworkbench.search.orders.Seeds;
import org.hfsworkbench.search.steering.Allowance;
import org.hfsworkbench.search.steering.Breadth;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.CoolingSchedule;
import org.hfsworkbench.search.steering.Effort;
import org.hfsworkbench.search.steering.Evolution;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.Sequences;
import org.hfsworkbench.timing.Solution;
import org.hfsworkbench.timing.Timer;

/** The search on one rank of any objective, under any rules: seeds, then job orders, then every machine's own sequence. docs/search.md explains it. */
@Internal
public final class GraphSearch {
    /** Shares of what is left of the budget. */
    private static final double SEEDING_SHARE = 0.2;

    private static final double MEASURING_SHARE = 0.01;
    private static final double RACE_SHARE = 0.02;
    private static final double INSERTING_SHARE = 0.4;

    /** For the wide beam and for job orders, each. Where no sweep can follow them, they get the larger ones. */
    private static final double SHARE_BEFORE_SWEEPS = 0.15;

    private static final double WIDE_BEAM_SHARE = 0.3;

    private static final double JOB_ORDER_SHARE = 0.55;

    private static final CoolingSchedule JOB_ORDERS = new CoolingSchedule(0.1, 0.2, 0.025, 0.01);
    private static final CoolingSchedule OPERATIONS = new CoolingSchedule(0.03, 0.13, 0.005, 0.04);

    /** Where changes count, temperatures are in changes. */
    private static final CoolingSchedule CHANGES = CoolingSchedule.fixed(1, 0.2, 0.01);

    private static final CoolingSchedule INSERTING = CoolingSchedule.fixed(0.05, 0.003, 0);
    private static final CoolingSchedule MENDING = CoolingSchedule.fixed(0.02, 0.005, 0);

    /** The share of sweeps is halfway down to its least where the budget is good for this many whole annealings by exact moves. */
    private static final double AMPLE = 4;

    private static final double MOST_SWEEP_SHARE = 0.93;
    private static final double LEAST_SWEEP_SHARE = 0.3;

    /** Job orders beat sweeps only at this share of their cost, as a large shop's race is over before sweeps get going. */
    private static final double CLEAR_LEAD = 0.9;

    /** Rivals meet no more often than after this many evaluations each, which is a few sweeps. */
    private static final double EVALUATIONS_BETWEEN_MEETINGS = 300;

    private final Run run;
    private final OperationGraph graph;
    private final Allowance allowance;
    private final Rng random;

    /** The best solutions of the last step, best first. */
    private List<Individual> founders = List.of();

    public GraphSearch(Run run) {
        this.run = run;
        graph = tabulated(run.instance());
        allowance = new Allowance(run);
        random = new Rng(run.seed());
    }

    /** No search is likely to ask for a moment long after the jobs end in the order given. */
    private static OperationGraph tabulated(Instance instance) {
        OperationGraph plain = new OperationGraph(instance, 0);
        if (!plain.hasCalendars) {
            return plain;
        }
        Timer timer = new Timer(plain, false);
        Solution given = Solution.ofJobs(plain, plain.jobs);
        timer.load(given.order(), given.machine());
        return new OperationGraph(
                instance, 2 * Arrays.stream(timer.completion).max().orElse(0));
    }

    /** What is left of the budget, for a search that takes its turn between the steps of this one. */
    public Allowance allowance() {
        return allowance;
    }

    public void search() {
        findJobOrders();
        annealOperations();
    }

    /** Improves the run's schedule by small steps only, and so changes little. */
    public void mend() {
        anneal(Neighbourhood.INSERTIONS, INSERTING, INSERTING_SHARE);
        founders = List.of();
        anneal(Neighbourhood.operations(0), MENDING, 1);
    }

    /** Job orders know nothing of ceilings that took a search to meet, or of an earlier plan. Under those the search goes on from the best schedule. */
    private boolean beginsAfresh() {
        return run.bestOrNearest().isEmpty()
                || !(countsChanges() || (run.hasCeilings() && run.value() != Run.NO_SCHEDULE));
    }

    private boolean countsChanges() {
        return run.valuation().parts(run.rank()).stream().anyMatch(part -> part.countsChanges);
    }

    /** A beam, an annealing of job orders and sweeps race from the seeds. Job orders go on if they are clearly ahead, and with a wide beam if that has won. */
    private void findJobOrders() {
        if (!beginsAfresh()) {
            anneal(Neighbourhood.JOB_ORDERS, JOB_ORDERS, run.isForPermutations() ? 1 : 0);
            return;
        }
        List<Order> ruled = seeds();
        List<Individual> seeds = ruled.stream().map(this::individual).toList();
        Order beamed = beam(ruled.get(0), RACE_SHARE);
        boolean sweeps = TimeSweep.supports(graph) && !run.isForPermutations();
        List<Individual> swept = sweeps ? race(Neighbourhood.operations(1), OPERATIONS, seeds) : List.of();
        List<Individual> annealed = race(Neighbourhood.JOB_ORDERS, JOB_ORDERS, seeds);
        boolean goesOn = !sweeps
                || Math.min(beamed.cost(), annealed.get(0).cost())
                        < CLEAR_LEAD * swept.get(0).cost();
        if (goesOn && beamed.cost() < annealed.get(0).cost()) {
            beamed = beam(beamed, sweeps ? SHARE_BEFORE_SWEEPS : WIDE_BEAM_SHARE);
        }
        founders =
                Stream.concat(Stream.of(individual(beamed)), annealed.stream()).toList();
        if (goesOn) {
            anneal(
                    Neighbourhood.JOB_ORDERS,
                    JOB_ORDERS,
                    run.isForPermutations() ? 1 : sweeps ? SHARE_BEFORE_SWEEPS : JOB_ORDER_SHARE);
        }
    }

    /** Returns where the seeds have got to, best first. */
    private List<Individual> race(Neighbourhood neighbourhood, CoolingSchedule schedule, List<Individual> seeds) {
        founders = seeds;
        anneal(neighbourhood, schedule, RACE_SHARE, Optional.empty());
        return founders;
    }

    /** Goes on from the job orders and from the run's best schedule, in all that is left. */
    public void annealOperations() {
        if (!run.isForPermutations()) {
            double annealings = Breadth.annealings(run.instance(), allowance.evaluationsLeft());
            double sweepShare =
                    LEAST_SWEEP_SHARE + (MOST_SWEEP_SHARE - LEAST_SWEEP_SHARE) * AMPLE / (AMPLE + annealings);
            anneal(
                    Neighbourhood.operations(TimeSweep.supports(graph) ? sweepShare : 0),
                    countsChanges() ? CHANGES : OPERATIONS,
                    1);
        }
    }

    /** The same with no sweeps. */
    public void annealByExactMoves() {
        if (!run.isForPermutations()) {
            anneal(Neighbourhood.operations(0), OPERATIONS, 1);
        }
    }

    private Individual individual(Order order) {
        return new Individual(Solution.ofJobs(graph, order.jobs()), order.cost());
    }

    /** One that ranks solutions as the user would. */
    private Annealer evaluator(Neighbourhood neighbourhood) {
        return new Annealer(run, graph, neighbourhood.withoutSweeps(), PenalisedObjective.settled(run));
    }

    private BiFunction<int[], Effort, Order> rating() {
        Annealer evaluator = evaluator(Neighbourhood.JOB_ORDERS);
        return (jobs, effort) -> Order.of(
                jobs, evaluator.rated(Solution.ofJobs(graph, jobs), effort).cost());
    }

    /** Job orders from priority rules, best first. There is at least one, however short the budget is. */
    public List<Order> seeds() {
        BiFunction<int[], Effort, Order> rating = rating();
        Effort effort = allowance.borrow(SEEDING_SHARE);
        List<Order> rated = new ArrayList<>();
        for (Supplier<int[]> seed : Stream.concat(
                        DueSeeds.of(run).stream(), Seeds.forMakespan(run.instance(), run.best()).stream())
                .toList()) {
            if (rated.isEmpty() || effort.remains()) {
                int[] jobs = seed.get();
                rated.add(rating.apply(jobs, effort));
                if (graph.hasBans && effort.remains()) {
                    rated.add(rating.apply(BanOrder.of(graph, jobs), effort));
                }
            }
        }
        rated.sort(Comparator.comparingDouble(Order::cost));
        return rated;
    }

    /** The better of an order and of a beam search's, in a share of what is left. */
    public Order beam(Order order, double share) {
        return BeamSearch.supports(run.instance()) && allowance.remains()
                ? new Evolution<Order>(allowance, () -> new BeamSearch(run, graph, rating()), random)
                        .cool(List.of(order), 1, 1, share)
                        .get(0)
                : order;
    }

    /** How large the moves of operations are, near the run's best schedule. */
    public TypicalRises measure() {
        return measure(
                Neighbourhood.operations(0),
                Solution.of(graph, run.bestOrNearest().orElseThrow()));
    }

    private TypicalRises measure(Neighbourhood neighbourhood, Solution solution) {
        return evaluator(neighbourhood)
                .measure(solution, TypicalRises.unmeasured(run), allowance.borrow(MEASURING_SHARE), random);
    }

    /** Anneals and breeds the founders, and the run's best schedule unless that would have to become a job order first. */
    private void anneal(Neighbourhood neighbourhood, CoolingSchedule schedule, double share) {
        anneal(
                neighbourhood,
                schedule,
                share,
                neighbourhood.choosesMachines() && !founders.isEmpty() ? Optional.empty() : run.bestOrNearest());
    }

    private void anneal(Neighbourhood neighbourhood, CoolingSchedule schedule, double share, Optional<Sequences> best) {
        if (share == 0 || graph.operations == 0 || !allowance.remains()) {
            return;
        }
        Annealer evaluator = evaluator(neighbourhood);
        Effort effort = allowance.borrow(SEEDING_SHARE);
        List<Individual> ranked = Stream.concat(
                        founders.stream().map(Individual::solution),
                        best.map(each -> Solution.of(graph, each).byJobs(graph)).stream())
                .map(solution -> evaluator.rated(solution, effort))
                .sorted(Comparator.comparingDouble(Individual::cost))
                .toList();
        TypicalRises typical = measure(neighbourhood, ranked.get(0).solution());
        Allowance part = allowance.split(share);
        Cooling heat = schedule.heat(run.instance(), part);
        founders = schedule.breadth(run.instance(), part)
                .evolve(
                        new Evolution<>(
                                part,
                                () -> new Annealer(
                                        run, graph, neighbourhood, new PenalisedObjective(run, typical, heat)),
                                random),
                        ranked,
                        0,
                        (int) Math.max(1, part.evaluationsLeft() / part.threads() / EVALUATIONS_BETWEEN_MEETINGS),
                        new ListCrossover(graph));
    }
}
