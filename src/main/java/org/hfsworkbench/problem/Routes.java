package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A shop's operations, numbered job by job and step by step. Each may run at one stage or at several, and at each it is one of that stage's
 * {@link Visits}. All that serves any shop goes by these numbers; only the solvers of flow shops go by stage and job. Immutable.
 *
 * @hidden
 */
@Internal
public final class Routes {
    public static final int NONE = -1;

    private static final int STEP_SHIFT = 44;
    private static final int STAGE_SHIFT = 28;

    private final Stage[] centres;
    private final List<Stage> shown;
    private final int[][] after;

    /** By job, and one more. */
    private final int[] firstOperation;

    /** By operation, and one more: where its entries of {@link #places} begin. */
    private final int[] firstPlace;

    /** A step, a stage and a visit in each. */
    private final long[] places;

    /** By stage and visit. */
    private final int[][] operationAt;

    Routes(Stage[] centres, int[][] after) {
        this.centres = centres;
        this.after = after;
        shown = Arrays.stream(centres)
                .map(centre -> isFlowShop() ? centre : RoutedStage.of(centre))
                .toList();
        int[] firstOfJob = new int[after.length + 1];
        places = placesByJob(firstOfJob);
        firstOperation = new int[after.length + 1];
        operationAt = Arrays.stream(centres)
                .map(centre ->
                        IntStream.range(0, centre.origin(0)).map(visit -> NONE).toArray())
                .toArray(int[][]::new);
        int[] firsts = new int[places.length + 1];
        int count = 0;
        for (int job = 0; job < after.length; job++) {
            for (int at = firstOfJob[job]; at < firstOfJob[job + 1]; at++) {
                if (at == firstOfJob[job] || places[at] >> STEP_SHIFT != places[at - 1] >> STEP_SHIFT) {
                    firsts[count++] = at;
                }
                operationAt[stageOf(places[at])][visitOf(places[at])] = count - 1;
            }
            firstOperation[job + 1] = count;
        }
        firsts[count] = places.length;
        firstPlace = Arrays.copyOf(firsts, count + 1);
    }

    /** Writes where each job's begin. */
    private long[] placesByJob(int[] firstOfJob) {
        for (Stage centre : centres) {
            Arrays.stream(centre.visitors())
                    .forEach(visit -> firstOfJob[centre.times.visits.job()[visit] + 1]++);
        }
        Arrays.parallelPrefix(firstOfJob, Integer::sum);
        long[] all = new long[firstOfJob[after.length]];
        int[] filled = firstOfJob.clone();
        for (int stage = 0; stage < centres.length; stage++) {
            Visits visits = centres[stage].times.visits;
            for (int visit : centres[stage].visitors()) {
                all[filled[visits.job()[visit]]++] =
                        ((long) visits.step()[visit] << STEP_SHIFT) | ((long) stage << STAGE_SHIFT) | visit;
            }
        }
        IntStream.range(0, after.length).forEach(job -> Arrays.sort(all, firstOfJob[job], firstOfJob[job + 1]));
        return all;
    }

    private static int stageOf(long place) {
        return (int) (place >> STAGE_SHIFT) & ((1 << (STEP_SHIFT - STAGE_SHIFT)) - 1);
    }

    private static int visitOf(long place) {
        return (int) place & ((1 << STAGE_SHIFT) - 1);
    }

    /** The same for stages with other times, setups or flags. */
    Routes over(Stage[] others) {
        return new Routes(others, after);
    }

    public boolean isFlowShop() {
        return centres[0].times.visits.areJobs();
    }

    /** The stage, with visits wherever its methods speak of jobs. */
    public Stage centre(int stage) {
        return centres[stage];
    }

    public List<Stage> centres() {
        return List.of(centres);
    }

    /** The stages as users get them. */
    List<Stage> shown() {
        return shown;
    }

    public int count() {
        return firstPlace.length - 1;
    }

    /** The job's first operation, which is the next job's if it has none. */
    public int first(int job) {
        return firstOperation[job];
    }

    /** {@link #NONE} if it has none. */
    public int last(int job) {
        return firstOperation[job + 1] > firstOperation[job] ? firstOperation[job + 1] - 1 : NONE;
    }

    public IntStream ofJob(int job) {
        return IntStream.range(firstOperation[job], firstOperation[job + 1]);
    }

    /** The jobs that must have ended before this one begins. The array is live. */
    public int[] after(int job) {
        return after[job];
    }

    public boolean hasAssemblies() {
        return Arrays.stream(after).anyMatch(others -> others.length > 0);
    }

    /** All jobs, each after those that it waits for. */
    public int[] jobsInOrder() {
        return inOrder(IntStream.range(0, after.length).toArray());
    }

    /** Some jobs in their order, with those that they wait for brought forward. */
    public int[] inOrder(int[] jobs) {
        return Graphs.inOrder(after, jobs);
    }

    private Visits visitsOf(int operation) {
        return centres[stage(operation)].times.visits;
    }

    public int job(int operation) {
        return visitsOf(operation).job()[visit(operation)];
    }

    /** From 1. A job with no route has a step for each stage. */
    public int step(int operation) {
        return (int) (places[firstPlace[operation]] >> STEP_SHIFT);
    }

    /** {@link #NONE} if that step is no operation. */
    public int ofStep(int job, int step) {
        int operation = Math.min(firstOperation[job] + step, firstOperation[job + 1]) - 1;
        while (operation >= firstOperation[job] && step(operation) > step) {
            operation--;
        }
        return operation >= firstOperation[job] && step(operation) == step ? operation : NONE;
    }

    /** In its job, or {@link #NONE}. */
    public int previous(int operation) {
        return operation > firstOperation[job(operation)] ? operation - 1 : NONE;
    }

    public int next(int operation) {
        return operation + 1 < firstOperation[job(operation) + 1] ? operation + 1 : NONE;
    }

    /** The first of its {@link #stages}. */
    public int stage(int operation) {
        return stageOf(places[firstPlace[operation]]);
    }

    /** Those at which it may run. */
    public IntStream stages(int operation) {
        return Arrays.stream(places, firstPlace[operation], firstPlace[operation + 1])
                .mapToInt(Routes::stageOf);
    }

    public boolean spansStages(int operation) {
        return firstPlace[operation + 1] - firstPlace[operation] > 1;
    }

    /** At its first stage. */
    int visit(int operation) {
        return visitOf(places[firstPlace[operation]]);
    }

    /** {@link #NONE} if it may not run at that stage. */
    public int visit(int operation, int stage) {
        for (int at = firstPlace[operation]; at < firstPlace[operation + 1]; at++) {
            if (stageOf(places[at]) == stage) {
                return visitOf(places[at]);
            }
        }
        return NONE;
    }

    /** The way back, or {@link #NONE} for a stage that a job of a flow shop skips. */
    public int operationAt(int stage, int visit) {
        return operationAt[stage][visit];
    }

    /** Those that may run there. */
    public IntStream at(int stage) {
        return Arrays.stream(operationAt[stage]).filter(operation -> operation != NONE);
    }

    /** What a stage's setups call an operation that ran before another there, or the machine's first state for a negative one. */
    public int from(int stage, int machine, int before) {
        return before < 0 ? centres[stage].origin(machine) : visit(before, stage);
    }

    /** 0 if it may not run there. */
    public int time(int operation, int stage, int machine) {
        int visit = visit(operation, stage);
        return visit == NONE ? 0 : centres[stage].processing(visit, machine);
    }

    public int leastTime(int operation) {
        int least = Integer.MAX_VALUE;
        for (int at = firstPlace[operation]; at < firstPlace[operation + 1]; at++) {
            least = Math.min(least, centres[stageOf(places[at])].leastProcessing(visitOf(places[at])));
        }
        return least;
    }

    /** The step's own, which comes on top of any changeover. */
    public int setup(int operation) {
        return visitsOf(operation).setup()[visit(operation)];
    }

    /** What its changeovers go by. */
    public String family(int operation) {
        return visitsOf(operation).families().get(visit(operation));
    }

    public int lagBefore(int operation) {
        return centres[stage(operation)].lagBefore(visit(operation));
    }

    /** Where it runs, for messages: {@code Lathe}, or {@code Lathe (step 3)} where the stage alone may not tell. */
    public String place(int operation) {
        return stages(operation).mapToObj(stage -> centres[stage].name()).collect(Collectors.joining(" or "))
                + (isFlowShop() ? "" : " (step " + step(operation) + ")");
    }

    /** Some stages that the routes pass in a circle, as where they cross or return. */
    Optional<int[]> cycleOfStages() {
        List<Set<Integer>> later = Stream.<Set<Integer>>generate(TreeSet::new)
                .limit(centres.length)
                .toList();
        IntStream.range(0, count())
                .filter(operation -> next(operation) != NONE)
                .forEach(operation ->
                        stages(operation).forEach(stage -> stages(operation + 1).forEach(later.get(stage)::add)));
        return Graphs.cycle(later.stream()
                .map(stages -> stages.stream().mapToInt(stage -> stage).toArray())
                .toArray(int[][]::new));
    }
}
