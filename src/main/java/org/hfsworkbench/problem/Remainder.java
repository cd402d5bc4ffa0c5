package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is left of a shop that has a {@link Baseline}. Solvers work on a shop of only the operations that have not started, with the
 * same jobs and machines. This holds what that shop lacks: its {@link TimeWindows}, the plan's sequences, and the way back. Immutable.
 *
 * @hidden
 */
@Internal
public final class Remainder {
    /** In place of a former machine or predecessor. */
    public static final int NONE = -1;

    private final Instance whole;
    private final Schedule past;
    private final List<TimeWindows> windows;

    /** By stage and job, in the plan. A predecessor is a job that is left, or a machine's origin. */
    private final int[][] formerMachine;

    private final int[][] formerFrom;
    /** By stage and machine: the job that it ran last, or its origin. */
    private final int[][] lastJobs;

    private final long pastSetups;
    private final int pastChanges;

    private Remainder(Past state, Schedule past) {
        whole = state.whole;
        this.past = past;
        Baseline plan = whole.baseline().orElseThrow();
        windows = IntStream.range(0, whole.stageCount())
                .mapToObj(index -> TimeWindows.of(state, index))
                .toList();
        lastJobs = IntStream.range(0, whole.stageCount())
                .mapToObj(index -> IntStream.range(0, whole.stage(index).machineCount())
                        .map(machine -> state.lastJob(index, machine))
                        .toArray())
                .toArray(int[][]::new);
        formerMachine = new int[whole.stageCount()][whole.jobCount()];
        formerFrom = new int[whole.stageCount()][whole.jobCount()];
        Arrays.stream(formerMachine).forEach(row -> Arrays.fill(row, NONE));
        for (Baseline.Entry entry : plan.entries()) {
            Operation planned = entry.operation();
            int index = planned.stage();
            boolean first = entry.before() == Baseline.FIRST
                    || (entry.before() >= 0 && plan.hold(index, entry.before()) == Baseline.Hold.PAST);
            formerMachine[index][planned.job()] = planned.machine();
            formerFrom[index][planned.job()] =
                    first ? whole.stage(index).origin(planned.machine()) : Math.max(NONE, entry.before());
        }
        pastSetups = new Timeline(whole, past)
                .slots().stream().mapToLong(Timeline.Slot::setup).sum();
        pastChanges = (int) plan.entries().stream()
                .filter(entry -> entry.hold() == Baseline.Hold.PAST && entry.before() == Baseline.GONE)
                .count();
    }

    static Instance of(Instance whole) {
        Baseline plan = whole.baseline().orElseThrow();
        Schedule past = new Schedule(
                whole.scale(),
                plan.entries().stream()
                        .filter(entry -> entry.hold() == Baseline.Hold.PAST)
                        .map(Baseline.Entry::operation)
                        .toList());
        Past state = new Past(whole, past, plan.now().orElse(0));
        return state.left(new Remainder(state, past));
    }

    Instance whole() {
        return whole;
    }

    Schedule completed(Schedule rest) {
        return new Schedule(
                whole.scale(),
                Stream.concat(past.operations().stream(), rest.operations().stream())
                        .toList());
    }

    public TimeWindows windows(int stage) {
        return windows.get(stage);
    }

    /** The stage at which a job that blocks a machine of this stage goes on. */
    public int stageAfter(int stage, int job) {
        int later = stage + 1;
        while (!whole.stage(later).visits(job)) {
            later++;
        }
        return later;
    }

    /** The family, or else the job, that the machine ran last before now. */
    public Optional<String> lastRun(int stage, int machine) {
        int job = lastJobs[stage][machine];
        return whole.baseline()
                .flatMap(plan -> plan.departedAfter(stage, machine, job))
                .flatMap(departed -> departed.operation().family())
                .or(() -> Optional.of(job)
                        .filter(known -> known < whole.jobCount())
                        .map(whole.stage(stage).changeovers().isEmpty() ? whole::jobName : whole::setupFamily));
    }

    boolean blocks() {
        return windows.stream()
                .flatMapToInt(stage -> Arrays.stream(stage.holder()))
                .anyMatch(job -> job >= 0);
    }

    /** {@link #NONE} for a new operation. */
    public int formerMachine(int stage, int job) {
        return formerMachine[stage][job];
    }

    /** {@link #NONE} if that is no longer in the shop. */
    public int formerFrom(int stage, int job) {
        return formerFrom[stage][job];
    }

    /** Whether it is a change to run a job on this machine after {@code from}. */
    public boolean changes(int stage, int machine, int from, int job) {
        int former = formerMachine[stage][job];
        return former != NONE && (former != machine || formerFrom[stage][job] != from);
    }

    /** How many changes no schedule can avoid, among the operations of the shop that is left. */
    public int forcedChanges(Instance left) {
        return (int) IntStream.range(0, left.stageCount())
                .mapToLong(index -> Arrays.stream(left.stage(index).visitors())
                        .filter(job -> formerMachine[index][job] != NONE
                                && (formerFrom[index][job] == NONE
                                        || !left.stage(index).mayRun(job, formerMachine[index][job])))
                        .count())
                .sum();
    }

    long pastSetups() {
        return pastSetups;
    }

    int pastChanges() {
        return pastChanges;
    }

    /** When the last job ends that has no work left, or 0. */
    public long lastFinish(Instance left) {
        return Arrays.stream(whole.jobsWithWork())
                .filter(job -> !left.hasWork(job))
                .mapToLong(left::release)
                .max()
                .orElse(0);
    }
}
