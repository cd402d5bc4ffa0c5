package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Where a shop stands once its plan's past is behind it, and the shop of the operations that are left. Each machine's and job's past are its first ones. */
final class Past {
    private static final int NONE = Routes.NONE;

    final Instance whole;
    final Baseline plan;
    final long now;
    private final Routes routes;

    /** By stage and machine: the operation that started last, and the one that ends last. Facts may overlap. */
    private final int[][] last;

    private final int[][] endsLast;

    Past(Instance whole) {
        this.whole = whole;
        plan = whole.baseline().orElseThrow();
        now = plan.now().orElse(0);
        routes = whole.routes();
        last = whole.stages().stream()
                .map(stage -> IntStream.range(0, stage.machineCount())
                        .map(machine -> NONE)
                        .toArray())
                .toArray(int[][]::new);
        endsLast = Arrays.stream(last).map(int[]::clone).toArray(int[][]::new);
        for (Baseline.Entry entry : plan.entries()) {
            Operation operation = entry.operation();
            if (entry.hold() == Baseline.Hold.PAST
                    && !whole.stage(operation.stage()).isUnlimited()) {
                int rival = endsLast[operation.stage()][operation.machine()];
                last[operation.stage()][operation.machine()] = entry.number();
                endsLast[operation.stage()][operation.machine()] = done(rival)
                                .filter(other -> other.end() > operation.end())
                                .isPresent()
                        ? rival
                        : entry.number();
            }
        }
    }

    /** Empty for {@link Routes#NONE}, and for an operation that has not started. */
    Optional<Operation> done(int operation) {
        return operation == NONE
                ? Optional.empty()
                : plan.entry(operation)
                        .filter(entry -> entry.hold() == Baseline.Hold.PAST)
                        .map(Baseline.Entry::operation);
    }

    /** The machine's last operation, or {@link Routes#NONE}. */
    int last(int stage, int machine) {
        return last[stage][machine];
    }

    /** Where there is no buffer after the machine: the operation that lets it go by starting, or {@link Routes#NONE}. */
    int freedBy(int stage, int machine) {
        return endsLast[stage][machine] == NONE || !whole.rules().isBlocking(stage)
                ? NONE
                : routes.next(endsLast[stage][machine]);
    }

    private long free(int stage, int machine) {
        return LongStream.of(
                        whole.stage(stage).ready(machine),
                        plan.departedAfter(stage, machine, last(stage, machine))
                                .map(Baseline.Predecessor::end)
                                .orElse(0L),
                        done(endsLast[stage][machine]).map(Operation::end).orElse(0L),
                        done(freedBy(stage, machine)).map(Operation::start).orElse(0L))
                .max()
                .orElseThrow();
    }

    /** When all the job's operations so far have ended; empty if it has not begun. */
    private OptionalLong endSoFar(int job) {
        return routes.ofJob(job)
                .boxed()
                .flatMap(operation -> done(operation).stream())
                .mapToLong(Operation::end)
                .max();
    }

    /**
     * The shop of what is left. An operation that is held may use only its own machine. A machine is ready so long
     * before now that the setup for the plan's next operation can be over by then. A job that has begun waits for no other.
     */
    Instance left(Remainder remainder) {
        int[] releases = IntStream.range(0, whole.jobCount())
                .map(job -> (int) Math.min(Limits.TIME, endSoFar(job).orElse(whole.release(job))))
                .toArray();
        Routes left = new Routes(
                IntStream.range(0, whole.stageCount()).mapToObj(this::stage).toArray(Stage[]::new),
                IntStream.range(0, whole.jobCount())
                        .mapToObj(job -> endSoFar(job).isPresent() ? new int[0] : routes.after(job))
                        .toArray(int[][]::new));
        return new Instance(
                whole.name(),
                whole.scale(),
                whole.jobs.with(releases, whole.jobs.dueDates()),
                whole.goals(),
                whole.rules().over(left, releases, remainder),
                whole.context.with(Optional.empty()));
    }

    private Stage stage(int index) {
        Stage stage = routes.centre(index);
        int[] setUpFor = IntStream.range(0, stage.machineCount())
                .map(machine -> plan.setUpFor(index, machine, last(index, machine)))
                .toArray();
        return stage.with(
                IntStream.range(0, setUpFor.length)
                        .mapToObj(machine -> stage.machines()
                                .get(machine)
                                .readyAt(
                                        stage.isUnlimited()
                                                ? 0
                                                : Math.max(
                                                        free(index, machine),
                                                        setUpFrom(index, machine, setUpFor[machine]))))
                        .toList(),
                stage.times.only((visit, machine) -> isOpen(routes.operationAt(index, visit), index, machine)),
                table -> table.after(stage.origin(0), setUpFor),
                flag -> flag.after(setUpFor));
    }

    private boolean isOpen(int operation, int stage, int machine) {
        return operation != NONE
                && plan.entry(operation)
                        .filter(entry -> entry.hold() == Baseline.Hold.PAST
                                || (entry.hold().isAhead()
                                        && (entry.operation().stage() != stage
                                                || entry.operation().machine() != machine)))
                        .isEmpty();
    }

    private long setUpFrom(int stage, int machine, int from) {
        int next = plan.next(stage, machine);
        // With resources it may have had its turn long before, which the graph of operations reads from the plan.
        return next == NONE
                ? now
                : whole.rules().uses(Rules.Rule.RESOURCES)
                        ? 0
                        : Math.max(
                                plan.setupBegan(next),
                                whole.rules()
                                        .withCalendar(stage, machine)
                                        .open()
                                        .before(
                                                now,
                                                (long) routes.centre(stage)
                                                                .setup(machine, from, routes.visit(next, stage))
                                                        + routes.setup(next)));
    }
}
