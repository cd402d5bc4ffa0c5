package org.hfsworkbench.testing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.NamedOperation;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Replanning;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.StepLabel;

/**
 * A plan under way for a tiny shop, drawn with every kind of upset: a new order, a cancelled one, work that ran late or short, and pins. It
 * states what the plan demands on its own, for {@link PlantEnumeration}.
 *
 * @param operations by start; a cancelled order's job is {@link #CANCELLED}
 */
public record RunningPlan(List<Operation> operations, long now, long freeze, Set<Operation> pins) {
    static final RunningPlan NONE = new RunningPlan(List.of(), 0, 0, Set.of());
    private static final int CANCELLED = -7;

    public static RunningPlan draw(Instance shop, Schedule plan, long seed) {
        Random random = new Random(seed * 31 + 7);
        long now = random.nextInt(5) == 0 ? 0 : random.nextInt((int) plan.makespan() + 2);
        int fresh = random.nextInt(3) == 0 ? -1 : random.nextInt(shop.jobCount());
        boolean cancels = random.nextBoolean();
        List<Operation> operations = plan.operations().stream()
                .filter(each -> cancels || each.job() != fresh)
                .map(each -> new Operation(
                        each.job() == fresh ? CANCELLED : each.job(),
                        each.stage(),
                        each.machine(),
                        each.start(),
                        each.start() < now && random.nextInt(3) == 0
                                ? Math.max(each.start() + 1, each.end() + random.nextInt(9) - 4)
                                : each.end()))
                .sorted(Comparator.comparingLong(Operation::start))
                .toList();
        return new RunningPlan(
                operations,
                now,
                random.nextInt(3) == 0 ? random.nextInt(8) : 0,
                operations.stream()
                        .filter(each -> each.job() != CANCELLED && random.nextInt(7) == 0)
                        .collect(Collectors.toSet()));
    }

    public Instance applyTo(Instance shop) {
        return Replanning.of(
                        operations.stream()
                                .map(each -> new NamedOperation(
                                        each.job() == CANCELLED ? "cancelled" : shop.jobName(each.job()),
                                        StepLabel.NONE,
                                        shop.stage(each.stage()).name(),
                                        Integer.toString(each.machine() + 1),
                                        Optional.of(""),
                                        Schedule.JUST_IN_TIME,
                                        1000 * each.start(),
                                        1000 * each.end(),
                                        NamedOperation.marks(false, pins.contains(each), false, false),
                                        Optional.empty()))
                                .toList(),
                        List.of(),
                        OptionalLong.empty())
                .withNow((double) now)
                .withFreeze((double) freeze)
                .applyTo(shop);
    }

    public Optional<Operation> planned(int stage, int job) {
        return operations.stream()
                .filter(each -> each.stage() == stage && each.job() == job)
                .findFirst();
    }

    public boolean isPast(Operation planned) {
        return planned.start() < now;
    }

    public boolean isFixed(Operation planned) {
        return planned.start() < now + freeze;
    }

    public boolean isHeld(Operation planned) {
        return isFixed(planned) || pins.contains(planned);
    }

    private List<Operation> on(int stage, int machine) {
        return operations.stream()
                .filter(each -> each.stage() == stage && each.machine() == machine)
                .toList();
    }

    List<Operation> past(int stage, int machine) {
        return on(stage, machine).stream()
                .filter(each -> isPast(each) && each.job() != CANCELLED)
                .toList();
    }

    /** Whether the plan has this very setup next, or it is that of a frozen operation. */
    boolean mayBeSetUpEarly(int stage, int machine, int job) {
        List<Operation> all = on(stage, machine);
        return all.stream()
                .filter(each -> !isPast(each) && each.job() != CANCELLED)
                .findFirst()
                .filter(next -> next.job() == job && (isFixed(next) || before(all, next) != CANCELLED))
                .isPresent();
    }

    private static int before(List<Operation> sequence, Operation operation) {
        int place = sequence.indexOf(operation);
        return place == 0 ? -1 : sequence.get(place - 1).job();
    }

    public long changes(Schedule schedule) {
        RunningPlan after = new RunningPlan(schedule.operations(), 0, 0, Set.of());
        return schedule.operations().stream()
                .filter(each -> planned(each.stage(), each.job())
                        .filter(former -> former.machine() != each.machine()
                                || before(on(former.stage(), former.machine()), former)
                                        != before(after.on(each.stage(), each.machine()), each))
                        .isPresent())
                .count();
    }

    public boolean hasOrders() {
        return operations.stream().anyMatch(each -> each.job() != CANCELLED);
    }
}
