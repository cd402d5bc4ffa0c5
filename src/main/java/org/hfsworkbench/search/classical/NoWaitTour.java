package org.hfsworkbench.search.classical;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Horizon;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.JobBuilder;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.problem.StartRule;
import org.hfsworkbench.problem.TimeList;
import org.hfsworkbench.search.permutations.OrderCrossover;
import org.hfsworkbench.search.permutations.Permutation;
import org.hfsworkbench.search.steering.Evolution;
import org.hfsworkbench.search.steering.PopulationSizing;
import org.hfsworkbench.search.steering.SearchBudget;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.Sequences;

/**
 * A line in which no job ever waits is a single machine in disguise: each job ends a fixed time after the one before it. That time
 * is the stand-in's setup, and every job ends there when it does here.
 *
 * @param share of the budget goes to a search for tours first, where the goal is the makespan
 */
@Internal
public record NoWaitTour(double share) implements Specialist {
    /** The general search adds little to it. */
    static final double SHARE_BEFORE_A_SEARCH = 0.95;

    private static final int MOST_JOBS = 1_000;

    /** What the budget counts for in sizing the population, as a tour's moves are cheap. */
    private static final double TOUR_BREADTH = 3;

    @Override
    public boolean suits(Run run) {
        Instance instance = run.instance();
        return instance.rules().used().equals(Set.of(Rules.Rule.MAXIMUM_LAGS))
                && instance.mostMachines() == 1
                && instance.jobCount() <= MOST_JOBS
                && instance.operationCount() == instance.jobCount() * instance.stageCount()
                && Horizon.of(instance) <= Limits.TIME
                && !run.valuation().countsSetups()
                && !run.hasCeilings()
                && run.valuation().rankCount() == 1
                && instance.scale().decimals() == 0
                && Arrays.stream(instance.releases()).sum() == 0
                && instance.stages().stream().noneMatch(StartRule::waitDependsOnPredecessor)
                && IntStream.range(0, instance.stageCount() - 1)
                        .allMatch(index -> Arrays.stream(
                                        instance.rules().declared(index).maxLag())
                                .allMatch(lag -> lag == 0));
    }

    /** Solves the stand-in, and takes over its schedules and its bound.  */
    @Override
    public void improve(Run run, Algorithm general) {
        Instance instance = run.instance();
        Run tour = run.delegate(
                standIn(instance),
                plan -> {
                    Sequences line = new Sequences(instance);
                    IntStream.range(0, instance.stageCount())
                            .forEach(index ->
                                    System.arraycopy(plan.order(0), 0, line.order(index), 0, instance.jobCount()));
                    return line;
                },
                standIn -> {
                    if (standIn.isForMakespan() && instance.jobCount() > 2) {
                        annealTour(standIn);
                    }
                    general.improve(standIn);
                });
        run.raiseBound(tour.lowerBound());
    }

    private void annealTour(Run run) {
        Instance instance = run.instance();
        Successors successors = new Successors(instance);
        Permutation chain = successors.chain();
        Sequences first = new Sequences(instance);
        System.arraycopy(chain.jobs(), 0, first.order(0), 0, instance.jobCount());
        run.offer(first);
        SearchBudget searchBudget = new SearchBudget(run).split(share);
        PopulationSizing.of(instance, TOUR_BREADTH * searchBudget.evaluationsLeft(), searchBudget.threads())
                .evolve(
                        new Evolution<>(
                                searchBudget, () -> new TourAnnealer(instance, successors), new Rng(run.seed())),
                        List.of(chain),
                        0,
                        OrderCrossover::child);
    }

    private static Instance standIn(Instance instance) {
        int jobs = instance.jobCount();
        long[][] ends = new long[jobs][instance.stageCount() + 1];
        InstanceBuilder shop = Instance.builder(instance.name()).objective(instance.objective());

        for (int job = 0; job < jobs; job++) {
            for (int index = 0; index < instance.stageCount(); index++) {
                ends[job][index + 1] = ends[job][index] + instance.stage(index).processing(job, 0);
            }
            JobBuilder added = shop.job("J" + job, 1).weight(instance.weight(job));
            instance.due(job).ifPresent(due -> added.due((double) due));
        }
        TimeList matrix = new TimeList();
        IntStream.range(0, jobs * jobs)
                .forEach(cell -> matrix.add(delay(instance, ends, cell / jobs, cell % jobs) - 1));
        shop.stage("line", 1)
                .setup(matrix)
                .initialSetup(IntStream.range(0, jobs)
                        .mapToDouble(job -> delay(instance, ends, jobs, job) - 1)
                        .toArray());
        return shop.build();
    }

    /** From the end of one job, or from time 0 for the origin, to the end of the next. */
    private static double delay(Instance instance, long[][] ends, int from, int job) {
        int stages = instance.stageCount();
        long delay = 1;
        for (int index = 0; index < stages; index++) {
            long free = from < ends.length
                    ? ends[from][index + 1] - ends[from][stages]
                    : instance.stage(index).ready(0);
            delay = Math.max(
                    delay, free + instance.stage(index).setup(from, job) + ends[job][stages] - ends[job][index]);
        }
        return (double) delay;
    }
}
