package org.hfsworkbench.io.stored;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.heuristic.OrderRule;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.NamedOperation;
import org.hfsworkbench.problem.Names;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.StepLabel;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.WorkingTime;
import org.hfsworkbench.timing.GivenSequences;

/** A schedule as another program may state it: with numbers for names, with some or all times left out, or as one job order. */
@Internal
public final class PartialSolution {
    /** In place of a start or an end. */
    public static final long UNTIMED = Long.MIN_VALUE;

    /** No stage's name begins with a line break. */
    private static final String BY_PLACE = "\n";

    /** The operations with names and times, or else what keeps them from having any. */
    record Filled(List<NamedOperation> operations, List<String> misfits) {}

    private final List<NamedOperation> operations;
    private final List<String> order;
    private final Optional<String> rule;

    PartialSolution(List<NamedOperation> operations, List<String> order, Optional<String> rule) {
        this.operations = List.copyOf(operations);
        this.order = List.copyOf(order);
        this.rule = rule;
    }

    /** {@code numbered} says that the machine is given by its place. */
    public static NamedOperation untimed(String job, String stage, String machine, boolean numbered) {
        return new NamedOperation(
                job,
                StepLabel.NONE,
                stage,
                machine,
                numbered ? Optional.of("") : Optional.empty(),
                Schedule.JUST_IN_TIME,
                UNTIMED,
                UNTIMED,
                Set.of(),
                Optional.empty());
    }

    /** A stage by its place from 1, whatever the stages are called. */
    public static String stageAt(int number) {
        return BY_PLACE + number;
    }

    static String stageName(String written, List<String> names) {
        if (names.contains(written) || !written.matches(BY_PLACE + "\\d{1,6}")) {
            return written;
        }
        int number = Integer.parseInt(written.strip());
        return number >= 1 && number <= names.size() ? names.get(number - 1) : written.strip();
    }

    boolean isEmpty() {
        return operations.isEmpty() && order.isEmpty();
    }

    /** Whether the times are all ours. */
    boolean isUntimed() {
        return !isEmpty()
                && operations.stream()
                        .allMatch(operation -> operation.start() == UNTIMED && operation.end() == UNTIMED);
    }

    boolean isTimed() {
        return order.isEmpty()
                && operations.stream()
                        .noneMatch(operation -> operation.start() == UNTIMED || operation.end() == UNTIMED);
    }

    /** {@code makespan} is the stated one, in thousandths; it may settle which rule is meant. */
    Filled fill(Instance instance, OptionalLong makespan, Consumer<String> warnings) {
        if (!order.isEmpty()) {
            return dispatch(instance, makespan, warnings);
        }
        List<NamedOperation> named = Numbering.named(instance, operations);
        if (isTimed()) {
            return new Filled(named, List.of());
        }
        return isUntimed() ? time(instance, named) : complete(instance, named);
    }

    private static Filled time(Instance instance, List<NamedOperation> named) {
        Names names = new Names(instance);
        GivenSequences given = new GivenSequences(
                instance,
                names.schedule(
                        IntStream.range(0, named.size())
                                .mapToObj(place -> named.get(place).at(1000L * place, 1000L * place))
                                .toList(),
                        instance.scale()));
        List<String> misfits = Stream.concat(
                        names.unknown().stream(),
                        given
                                .misfits(named.stream()
                                        .anyMatch(operation -> operation.step().number() > 0))
                                .stream())
                .toList();
        return misfits.isEmpty() ? filled(instance, given.timed()) : new Filled(List.of(), misfits);
    }

    /** A start alone gives the end, and an end alone the start. */
    private static Filled complete(Instance instance, List<NamedOperation> named) {
        Names names = new Names(instance);
        WorkingTime time = new WorkingTime(instance);
        List<NamedOperation> whole = new ArrayList<>();
        List<NamedOperation> inTurn = named.stream()
                .sorted(Comparator.comparingLong(operation -> Math.max(operation.start(), operation.end())))
                .toList();
        int[] numbers = names.numbers(inTurn);
        for (NamedOperation operation : inTurn) {
            int number = numbers[whole.size()];
            if (operation.start() == UNTIMED && operation.end() == UNTIMED) {
                throw new InputException(operation.job() + " has no start or end at " + operation.stage()
                        + "; give times to all operations, or to none");
            }
            Optional<Operation> place = names.findOrPlace(operation, instance.scale());
            long start = operation.start();
            long end = operation.end();
            whole.add(operation.at(
                    start == UNTIMED
                            ? place.map(known -> time.of(number).start(known, end, time.processing(number, known)))
                                    .orElse(end)
                            : start,
                    end == UNTIMED
                            ? place.map(known -> time.of(number).end(known, start, time.processing(number, known)))
                                    .orElse(start)
                            : end));
        }
        return new Filled(whole, List.of());
    }

    private Filled dispatch(Instance instance, OptionalLong makespan, Consumer<String> warnings) {
        Names names = new Names(instance);
        Numbering numbering = Numbering.ofJobs(instance, order);
        int[] jobs = order.stream()
                .flatMap(job -> names.job(numbering.name(job)).stream())
                .mapToInt(job -> job)
                .toArray();
        List<String> misfits = Stream.concat(names.unknown().stream(), OrderRule.misfits(instance, jobs).stream())
                .toList();
        if (!misfits.isEmpty()) {
            return new Filled(List.of(), misfits);
        }
        if (rule.isPresent()) {
            return filled(instance, OrderRule.named(rule.get()).dispatch(instance, jobs));
        }
        Map<OrderRule, Schedule> readings = new EnumMap<>(OrderRule.class);
        Arrays.stream(OrderRule.values()).forEach(each -> readings.put(each, each.dispatch(instance, jobs)));
        if (readings.values().stream()
                        .map(schedule -> Checker.measures(instance, schedule))
                        .map(instance.goals()::valueOf)
                        .distinct()
                        .count()
                == 1) {
            return filled(instance, readings.values().iterator().next());
        }
        long thousandths = new TimeScale(3).ticksPer(instance.scale());
        Optional<OrderRule> stated = readings.keySet().stream()
                .filter(each -> makespan.equals(OptionalLong.of(
                        thousandths * requireNonNull(readings.get(each)).makespan())))
                .findFirst();
        OrderRule meant = stated.or(
                        () -> Optional.of(OrderRule.SAME_ORDER).filter(each -> instance.mostMachines() == 1))
                .orElseThrow(() -> new InputException("the order names no rule, and its schedule depends on that; add "
                        + readings.entrySet().stream()
                                .map(reading -> "\"rule\": \"" + reading.getKey() + "\" (makespan "
                                        + instance.scale()
                                                .format(reading.getValue().makespan()) + ")")
                                .collect(Collectors.joining(" or "))));
        warnings.accept("the order names no rule; it is dispatched by " + meant
                + (stated.isPresent() ? ", which gives its stated makespan" : ", as is usual in a flow shop"));
        return filled(instance, requireNonNull(readings.get(meant)));
    }

    private static Filled filled(Instance instance, Schedule schedule) {
        return new Filled(NamedOperation.of(instance, schedule, number -> Set.of()), List.of());
    }
}
