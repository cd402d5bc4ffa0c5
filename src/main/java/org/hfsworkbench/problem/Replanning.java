package org.hfsworkbench.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A plan that is under way, to be carried over to a shop that has changed. Immutable; each {@code with} returns a copy.
 *
 * <pre>{@code
 * Instance next = Replanning.of(shop, plan).withNow(240).withFreeze(60).applyTo(shopWithRushOrder);
 * Result result = Workbench.solver("auto").solve(next, Budget.seconds(2), 1);
 * }</pre>
 *
 * <p>Jobs and stages are matched by name. New jobs are inserted, and those that the shop no longer has are dropped;
 * a machine that ran one of them last stays set up for its family. If the shop was read from an order list that reports progress,
 * that list says what is still to do, and the plan only what to stay close to. Times are in the user's unit.
 */
public final class Replanning {
    final List<NamedOperation> operations;

    /** What machines ran of orders that had left the list before this plan was made. */
    final List<NamedOperation> history;

    /** In thousandths of the unit. With no freeze, the operations say themselves whether they are fixed. */
    final OptionalLong now;

    final OptionalLong freeze;

    private Replanning(
            List<NamedOperation> operations, List<NamedOperation> history, OptionalLong now, OptionalLong freeze) {
        this.history = List.copyOf(history);
        this.operations = List.copyOf(operations);
        this.now = now;
        this.freeze = freeze;
    }

    /** Begins from a schedule and the shop that it was made for. That shop's pins stay. */
    public static Replanning of(Instance shop, Schedule plan) {
        Optional<Baseline> earlier = shop.baseline();
        return of(
                NamedOperation.of(
                        shop,
                        plan,
                        number -> NamedOperation.marks(
                                earlier.filter(known -> known.hold(number).isFixed())
                                        .isPresent(),
                                earlier.filter(known -> known.isPinned(number)).isPresent(),
                                false,
                                earlier.filter(known -> known.isRunning(number)).isPresent())),
                earlier.map(Baseline::history).orElse(List.of()),
                earlier.stream()
                        .flatMapToLong(known -> known.now().stream())
                        .map(ticks -> ticks * new TimeScale(3).ticksPer(shop.scale()))
                        .findFirst());
    }

    /**
     * Begins from a file's operations, its machines' history, and the moment at which it was replanned, in thousandths.
     *
     * @hidden
     */
    @Internal
    public static Replanning of(List<NamedOperation> operations, List<NamedOperation> history, OptionalLong now) {
        return new Replanning(operations, history, now, OptionalLong.empty());
    }

    /**
     * No plan, and nothing starts before this moment.
     *
     * @hidden
     */
    @Internal
    public static Replanning from(double now) {
        return of(List.of(), List.of(), OptionalLong.of(TimeScale.thousandths(now)));
    }

    /** With other operations. */
    Replanning listing(List<NamedOperation> others, List<NamedOperation> otherHistory) {
        return new Replanning(others, otherHistory, now, freeze);
    }

    /** Fixes what starts before this moment, and lets nothing else start before it. */
    public Replanning withNow(double time) {
        return new Replanning(
                operations, history, OptionalLong.of(TimeScale.thousandths(time)), OptionalLong.of(freeze.orElse(0)));
    }

    /** Also fixes what starts within this long after now. */
    public Replanning withFreeze(double duration) {
        return new Replanning(
                operations, history, OptionalLong.of(now.orElse(0)), OptionalLong.of(TimeScale.thousandths(duration)));
    }

    /**
     * Keeps the machine and the start of one operation.
     *
     * @throws InputException if the plan does not have it, or has the job at that stage more than once
     */
    public Replanning withPin(String job, String stage) {
        Predicate<NamedOperation> meant =
                operation -> operation.job().equals(job) && operation.stage().equals(stage);
        if (operations.stream().filter(meant).count() > 1) {
            throw new InputException(
                    "the plan has '" + job + "' at '" + stage + "' more than once; pin it by the number of its step");
        }
        return withPin(meant, true, "of '" + job + "' at '" + stage + "' to pin; check both names");
    }

    /**
     * The same for a step of a job's route, from 1.
     *
     * @throws InputException if the plan does not have it
     */
    public Replanning withPin(String job, int step) {
        return withPin(
                operation -> operation.job().equals(job)
                        && step > 0
                        && operation.step().number() == step,
                true,
                "of '" + job + "' for step " + step + " to pin; check the name and the number");
    }

    /**
     * As if the day had not begun.
     *
     * @hidden
     */
    @Internal
    public Replanning withoutNow() {
        return of(operations, history, OptionalLong.empty());
    }

    /**
     * Sets or removes a pin.
     *
     * @hidden
     */
    @Internal
    public Replanning withPin(Instance shop, int number, boolean pinned) {
        Routes routes = shop.routes();
        String job = shop.jobName(routes.job(number));
        StepLabel step = StepLabel.of(shop, number);
        return withPin(
                operation -> operation.job().equals(job)
                        && (step.number() > 0
                                ? operation.step().equals(step)
                                : operation
                                        .stage()
                                        .equals(shop.stage(routes.stage(number)).name())),
                pinned,
                "of '" + job + "' at " + routes.place(number) + " to pin; solve first");
    }

    private Replanning withPin(Predicate<NamedOperation> meant, boolean pinned, String complaint) {
        if (operations.stream().noneMatch(meant)) {
            throw new InputException("the plan has no operation " + complaint);
        }
        return new Replanning(
                operations.stream()
                        .map(operation -> meant.test(operation) ? operation.withPin(pinned) : operation)
                        .toList(),
                history,
                now,
                freeze);
    }

    /**
     * Returns the shop with this plan to keep to. Solvers start from the plan, and of equally good schedules return the one with
     * the fewest changes. The shop's ticks become finer if a fixed time needs that.
     *
     * @throws InputException if the plan does not fit the shop
     */
    public Instance applyTo(Instance shop) {
        return applyTo(shop, Replanning::refusal);
    }

    /**
     * The shop with only this plan's holds, for checking the plan itself.
     *
     * @hidden
     */
    @Internal
    public Instance holdIn(Instance shop) {
        return new PlanMatching(this, shop, false).match(Replanning::refusal);
    }

    private static InputException refusal(List<String> misfits) {
        return new InputException("the plan does not fit the shop: " + Spelling.some(misfits, 10));
    }

    /**
     * The same, with the caller's own refusal.
     *
     * @hidden
     */
    @Internal
    public Instance applyTo(Instance shop, Function<List<String>, RuntimeException> refusal) {
        return new PlanMatching(this, shop, true).match(refusal);
    }

    Baseline.Hold holdOf(NamedOperation operation) {
        if (now.isPresent() && operation.is(NamedOperation.Mark.RUNNING)) {
            return Baseline.Hold.PAST;
        }
        boolean fixed = freeze.isPresent()
                ? operation.start() < now.orElse(0) + freeze.getAsLong() || operation.is(NamedOperation.Mark.REPORTED)
                : operation.is(NamedOperation.Mark.FIXED);
        if (now.isPresent() && fixed) {
            return operation.start() < now.getAsLong() ? Baseline.Hold.PAST : Baseline.Hold.FROZEN;
        }
        return operation.is(NamedOperation.Mark.PINNED) ? Baseline.Hold.PINNED : Baseline.Hold.FREE;
    }
}
