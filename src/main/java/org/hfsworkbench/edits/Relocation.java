package org.hfsworkbench.edits;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Baseline;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Routes;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StepMatcher;
import org.hfsworkbench.timing.Sequences;

/**
 * A planner's move of one operation to another place. Operations go by their numbers in the shop's {@link Routes}.
 *
 * @param before the operation that it is to run before on that machine, or {@link Routes#NONE} for the end
 * @param wholeOrder whether its job's other operations move along
 */
@Internal
public record Relocation(int operation, int stage, int machine, int before, boolean wholeOrder) {
    private static final int MOST_REASONS = 3;

    /**
     * Returns the plan with the move, and every operation as early as the rules allow.
     *
     * @throws InputException saying why it is not allowed
     */
    public Schedule applyTo(Instance shop, Schedule plan) {
        Operation[] planned = new Operation[shop.operationCount()];
        int[] numbers = StepMatcher.of(shop, plan);
        IntStream.range(0, numbers.length)
                .forEach(index -> planned[numbers[index]] = plan.operations().get(index));
        long[] setupStarts = plan.setupStarts(shop);
        long[] leads = new long[planned.length];
        IntStream.range(0, numbers.length)
                .forEach(index -> leads[numbers[index]] = planned[numbers[index]].start() - setupStarts[index]);
        checkPlace(shop, planned);
        Instance left = shop.toSolve();
        Schedule inTurn = inTurn(shop, planned, leads);
        String cure = wholeOrder ? "" : "; move the whole order instead";
        if (!shop.isFlowShop() && Sequences.contradictRoutes(left, inTurn)) {
            throw new InputException(
                    "there it would run before work that it has to wait for, or after work that waits for it" + cure);
        }
        Sequences sequences = Sequences.of(left, inTurn);
        if (left.rules().pushBack() && !sequences.timing().isSettled()) {
            throw new InputException(
                    "with no buffer or a maximum lag between the stages, the orders would wait for each other for ever"
                            + cure);
        }
        Schedule moved = left.whole(sequences.toSchedule());
        List<String> broken = Checker.violations(shop, moved, shop::moment);
        if (!broken.isEmpty()) {
            throw new InputException(String.join("\n  ", broken.subList(0, Math.min(MOST_REASONS, broken.size()))));
        }
        return moved;
    }

    /** The operations with starts that only give their turns. They are doubled, which leaves a place before each.
     * Each setup {@code leads} its processing as it did, and so keeps its turn on its resources. */
    private Schedule inTurn(Instance shop, Operation[] planned, long[] leads) {
        Routes routes = shop.routes();
        long last = 2 * Arrays.stream(planned).mapToLong(Operation::start).max().orElse(0) + 1;
        long shift = (before == Routes.NONE ? last : 2 * planned[before].start() - 1) - 2 * planned[operation].start();
        List<Operation> moved = IntStream.range(0, planned.length)
                .mapToObj(each -> {
                    Operation old = planned[each];
                    boolean moves = each == operation
                            || (wholeOrder
                                    && old.job() == routes.job(operation)
                                    && hold(shop, each) == Baseline.Hold.FREE);
                    long turn = !moves
                            ? 2 * old.start()
                            : each == operation || !shop.isFlowShop()
                                    ? 2 * old.start() + shift
                                    : turnInFlowShop(shop, planned, each, last);
                    return new Operation(
                            old.job(),
                            each == operation ? stage : old.stage(),
                            each == operation ? machine : old.machine(),
                            turn,
                            turn);
                })
                .toList();
        return new Schedule(
                shop.scale(),
                moved,
                IntStream.range(0, planned.length).map(routes::step).toArray(),
                IntStream.range(0, planned.length)
                        .mapToLong(each -> moved.get(each).start() - 2 * leads[each])
                        .toArray());
    }

    /** There the job goes before the other one wherever they meet. */
    private long turnInFlowShop(Instance shop, Operation[] planned, int each, long last) {
        if (before == Routes.NONE) {
            return last;
        }
        int theirs = shop.routes().operationAt(planned[each].stage(), planned[before].job());
        return theirs == Routes.NONE || hold(shop, theirs) == Baseline.Hold.PAST
                ? 2 * planned[each].start()
                : 2 * planned[theirs].start() - 1;
    }

    private void checkPlace(Instance shop, Operation[] planned) {
        Routes routes = shop.routes();
        String name = shop.jobName(routes.job(operation));
        String at = routes.place(operation);
        Stage target = shop.stage(stage);
        Baseline.Hold hold = hold(shop, operation);
        if (hold != Baseline.Hold.FREE) {
            throw new InputException(name
                    + (hold == Baseline.Hold.PAST
                            ? " has started at " + at + " already"
                            : hold == Baseline.Hold.FROZEN
                                    ? " is within the freeze at " + at + "; shorten the freeze to move it"
                                    : " is pinned at " + at + "; remove the pin to move it"));
        } else if (routes.visit(operation, stage) == Routes.NONE) {
            throw new InputException(
                    "this is work for " + at + ", and " + target.machineName(machine) + " belongs to " + target.name());
        } else if (routes.time(operation, stage, machine) == 0) {
            throw new InputException(name + " may not run on " + target.machineName(machine));
        } else if (target.isUnlimited() && planned[operation].stage() == stage && !wholeOrder) {
            throw new InputException("there is no queue at " + target.name() + ", so " + name
                    + " starts there as soon as it arrives; move the whole order instead");
        } else if (before == operation || (before != Routes.NONE && planned[before].stage() != stage)) {
            throw new InputException(name + " can only go before another order of " + target.name());
        } else if (before != Routes.NONE && hold(shop, before) == Baseline.Hold.PAST) {
            throw new InputException(
                    name + " cannot go before " + shop.jobName(routes.job(before)) + ", which has started already");
        }
    }

    private static Baseline.Hold hold(Instance shop, int each) {
        return shop.baseline().map(plan -> plan.hold(each)).orElse(Baseline.Hold.FREE);
    }
}
