package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a shop stands once some operations are behind it, and the shop of those that are left. Each machine's and job's are its first ones. */
final class Past {
    final Instance whole;
    final long now;

    /** By stage and job. */
    private final @Nullable Operation[][] done;

    /** By stage and machine: the one that started last, and the one that ends last. Facts may overlap. */
    private final @Nullable Operation[][] last;

    private final @Nullable Operation[][] endsLast;

    Past(Instance whole, Schedule behind, long now) {
        this.whole = whole;
        this.now = now;
        done = new Operation[whole.stageCount()][whole.jobCount()];
        last = new Operation[whole.stageCount()][whole.mostMachines()];
        endsLast = new Operation[whole.stageCount()][whole.mostMachines()];
        for (Operation operation : behind.operations()) {
            Operation rival = endsLast[operation.stage()][operation.machine()];
            done[operation.stage()][operation.job()] = operation;
            last[operation.stage()][operation.machine()] = operation;
            endsLast[operation.stage()][operation.machine()] =
                    rival == null || operation.end() >= rival.end() ? operation : rival;
        }
    }

    /** The job's latest operation. */
    Optional<Operation> latest(int job) {
        return ofJob(job).reduce((earlier, later) -> later);
    }

    private Stream<Operation> ofJob(int job) {
        return Arrays.stream(done).flatMap(stage -> Stream.ofNullable(stage[job]));
    }

    /** The stage that the job visits after this one, or -1. */
    int stageAfter(int index, int job) {
        return IntStream.range(index + 1, done.length)
                .filter(later -> whole.stage(later).visits(job))
                .findFirst()
                .orElse(-1);
    }

    /** What the machine is set up for: its last job, its origin, or the family of an order that has left. */
    private int setUpFor(int index, int machine) {
        return plan().setUpFor(index, machine, lastJob(index, machine));
    }

    private Baseline plan() {
        return whole.baseline().orElseThrow();
    }

    /** The machine's last job, or its origin. */
    int lastJob(int index, int machine) {
        Operation operation = last[index][machine];
        return operation == null ? whole.stage(index).origin(machine) : operation.job();
    }

    /** The job that blocks the machine until its next operation starts, or -1. */
    int holder(int index, int machine) {
        Operation operation = endsLast[index][machine];
        int later = operation == null || !whole.rules().isBlocking(index) ? -1 : stageAfter(index, operation.job());
        return operation != null && later >= 0 && done[later][operation.job()] == null ? operation.job() : -1;
    }

    private long free(int index, int machine) {
        Operation operation = endsLast[index][machine];
        int later = operation == null || !whole.rules().isBlocking(index) ? -1 : stageAfter(index, operation.job());
        Operation leaving = operation == null || later < 0 ? null : done[later][operation.job()];
        long departed = plan().departedAfter(index, machine, lastJob(index, machine))
                .map(Baseline.Predecessor::end)
                .orElse(0L);
        return Math.max(
                Math.max(whole.stage(index).ready(machine), departed),
                Math.max(operation == null ? 0 : operation.end(), leaving == null ? 0 : leaving.start()));
    }

    /** By job: when all its operations so far have ended, or its release. */
    private int[] releases() {
        return IntStream.range(0, whole.jobCount())
                .map(job -> (int) Math.min(
                        Limits.TIME, ofJob(job).mapToLong(Operation::end).max().orElse(whole.release(job))))
                .toArray();
    }

    /**
     * The shop of what is left. An operation that is held may use only its own machine. A machine is ready so long
     * before now that the setup for the plan's next job can be over by then.
     */
    Instance left(Remainder remainder) {
        Stage[] stages = IntStream.range(0, done.length).mapToObj(this::stage).toArray(Stage[]::new);
        int[] releases = releases();
        return new Instance(
                whole.name(),
                whole.scale(),
                whole.jobs.with(releases, whole.jobs.dueDates()),
                stages,
                whole.goals(),
                whole.rules().over(stages, releases, remainder),
                whole.context.with(Optional.empty()));
    }

    private Stage stage(int index) {
        Stage stage = whole.stage(index);
        Baseline plan = plan();
        int[] lastJobs = IntStream.range(0, stage.machineCount())
                .map(machine -> setUpFor(index, machine))
                .toArray();
        return stage.with(
                IntStream.range(0, lastJobs.length)
                        .mapToObj(machine -> stage.machines()
                                .get(machine)
                                .readyAt(Math.max(
                                        free(index, machine), setUpFrom(index, machine, plan.next(index, machine)))))
                        .toList(),
                stage.times.only((job, machine) -> done[index][job] == null
                        && plan.entry(index, job)
                                .filter(entry -> entry.hold() != Baseline.Hold.FREE
                                        && entry.operation().machine() != machine)
                                .isEmpty()),
                table -> table.after(whole.jobCount(), lastJobs),
                flag -> flag.after(lastJobs));
    }

    private long setUpFrom(int index, int machine, int next) {
        return next < 0
                ? now
                : whole.rules()
                        .withCalendar(index, machine)
                        .open()
                        .before(now, whole.stage(index).setup(machine, setUpFor(index, machine), next));
    }
}
