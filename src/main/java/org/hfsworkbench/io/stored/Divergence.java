package org.hfsworkbench.io.stored;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Variant;
import org.hfsworkbench.timing.Sequences;

/** Says where another program's timing of some decisions parts from ours, and which variant would give its timing. */
record Divergence(Instance instance, Function<Instance, Optional<Schedule>> timing) {
    /** For a schedule with times of its own. Idle time is no fault, so a valid one gets a word only if a variant explains it. */
    static List<String> ofTimes(Instance instance, Schedule stated, boolean isValid) {
        if (!instance.rules().used().isEmpty()
                || !Checker.misplacements(instance, stated).isEmpty()) {
            return List.of();
        }
        Sequences sequences = Sequences.of(instance, stated);
        Divergence divergence =
                new Divergence(instance, shop -> Optional.of(sequences.in(shop).toSchedule()));
        Schedule ours = sequences.toSchedule();
        Predicate<Schedule> isStated =
                other -> divergence.parting(stated, other, false).isEmpty();
        List<Variant> exact = divergence.variants(isStated);
        if (isValid && (exact.isEmpty() || makespan(ours).compareTo(makespan(stated)) == 0)) {
            return List.of();
        }
        return divergence
                .parting(stated, ours, exact.isEmpty())
                .map(parting -> List.of(
                        "its sequences give a makespan of " + makespan(ours)
                                + " here, and the file's timing parts from ours at " + parting,
                        exact.isEmpty()
                                ? divergence
                                        .slip(ours, isStated)
                                        .map(slip -> slip + " gives exactly the file's times")
                                        .orElse(
                                                "no variant gives the file's times; check how that operation's setup and lag are counted")
                                : cure(exact, "exactly the file's times")))
                .orElse(List.of());
    }

    /** For decisions with no times, and a stated makespan that is not ours. */
    List<String> ofMakespan(Schedule ours, BigDecimal stated) {
        Predicate<Schedule> isStated = other -> makespan(other).compareTo(stated) == 0;
        List<Variant> fitting = variants(isStated);
        if (fitting.isEmpty()) {
            return List.of("no variant gives that makespan; "
                    + slip(ours, isStated)
                            .map(slip -> slip + " does")
                            .orElse("write each operation's start too, to see where the timing parts"));
        }
        return Stream.concat(
                        Stream.of(cure(fitting, "that makespan")),
                        timing
                                .apply(instance.withVariant(fitting.get(0)))
                                .flatMap(theirs -> parting(theirs, ours, false))
                                .map(parting -> "its timing parts from ours at " + parting)
                                .stream())
                .toList();
    }

    private Optional<String> slip(Schedule ours, Predicate<Schedule> fits) {
        return Arrays.stream(DecoderMistake.values())
                .filter(slip -> instance.rules().used().isEmpty() && fits.test(slip.retime(instance, ours)))
                .map(slip -> slip.description)
                .findFirst();
    }

    private List<Variant> variants(Predicate<Schedule> fits) {
        return Arrays.stream(Variant.values())
                .filter(variant ->
                        timing.apply(instance.withVariant(variant)).filter(fits).isPresent())
                .toList();
    }

    private static String cure(List<Variant> variants, String what) {
        Variant first = variants.get(0);
        return "variant "
                + variants.stream()
                        .map(variant -> Integer.toString(variant.number()))
                        .collect(Collectors.joining(" or "))
                + " gives " + what + ": there a setup "
                + (!first.simultaneous()
                        ? "waits for the end of the job's lag"
                        : first.anticipatory()
                                ? "may run before the job arrives"
                                : "waits for the job's previous operation")
                + ". If that is meant, give --variant " + first.number();
    }

    /** The first operation that differs, or with {@code onlyFaults} the first that is too early or of another length. */
    private Optional<String> parting(Schedule theirs, Schedule ours, boolean onlyFaults) {
        long refinement = theirs.scale().ticksPer(ours.scale());
        Map<List<Integer>, Operation> own = ours.operations().stream()
                .collect(Collectors.toMap(
                        operation -> List.of(operation.job(), operation.stage()), operation -> operation));
        for (Operation their : theirs.operations().stream()
                .sorted(Comparator.comparingLong(Operation::start))
                .toList()) {
            Operation our = Objects.requireNonNull(own.get(List.of(their.job(), their.stage())));
            long lead = refinement * our.start() - their.start();
            if ((onlyFaults ? lead > 0 : lead != 0)
                    || refinement * our.end() - their.end() != lead
                    || our.machine() != their.machine()) {
                return Optional.of(instance.jobName(their.job()) + " at "
                        + instance.stage(their.stage()).name() + ": " + span(theirs, their) + ", against our "
                        + span(ours, our));
            }
        }
        return Optional.empty();
    }

    private static String span(Schedule schedule, Operation operation) {
        return schedule.scale().format(operation.start()) + " to "
                + schedule.scale().format(operation.end());
    }

    private static BigDecimal makespan(Schedule schedule) {
        return schedule.scale().toUnits(schedule.makespan());
    }
}
