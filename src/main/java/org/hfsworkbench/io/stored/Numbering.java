package org.hfsworkbench.io.stored;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.NamedOperation;
import org.hfsworkbench.problem.Stage;

/** Turns the numbers that a program wrote for jobs or stages into the shop's names. They count from 1, or from 0 if there is a 0. */
final class Numbering {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,6}");

    private static final Pattern FLOATING = Pattern.compile("\\d\\.\\d{1,20}[eE]\\+?0?\\d|\\d{1,6}\\.0{1,20}");

    private final List<String> names;
    private final boolean applies;
    private final int first;

    Numbering(List<String> names, List<String> written) {
        this.names = names;
        first = written.contains("0") && !names.contains("0") ? 0 : 1;
        // Where the shop's own names are numbers, those are meant.
        applies = !written.isEmpty()
                && written.stream().allMatch(NUMBER.asMatchPredicate())
                && (first == 0 || names.stream().noneMatch(NUMBER.asMatchPredicate()));
    }

    static Numbering ofJobs(Instance instance, List<String> written) {
        return new Numbering(
                IntStream.range(0, instance.jobCount())
                        .mapToObj(instance::jobName)
                        .toList(),
                written);
    }

    /** Numerical libraries write 2 as 2.0 or 2.0e+00. */
    private static String whole(String written, Predicate<String> isName) {
        return !isName.test(written) && FLOATING.matcher(written).matches() && Double.parseDouble(written) % 1 == 0
                ? Long.toString((long) Double.parseDouble(written))
                : written;
    }

    boolean applies() {
        return applies;
    }

    /** A number past the last stays as it is, for the checker to report. */
    String name(String written) {
        return applies && Integer.parseInt(written) - first < names.size()
                ? names.get(Integer.parseInt(written) - first)
                : written;
    }

    /** With the shop's names. Machines may count from 0 only where the jobs are numbers too. */
    static List<NamedOperation> named(Instance instance, List<NamedOperation> written) {
        List<String> stageNames = instance.stages().stream().map(Stage::name).toList();
        Set<String> names = Stream.of(
                        stageNames.stream(),
                        IntStream.range(0, instance.jobCount()).mapToObj(instance::jobName),
                        instance.stages().stream()
                                .flatMap(stage -> stage.machines().stream())
                                .flatMap(machine -> machine.name().stream()))
                .flatMap(kind -> kind)
                .collect(Collectors.toSet());
        List<NamedOperation> operations = written.stream()
                .map(operation -> operation.called(
                        whole(operation.job(), names::contains),
                        whole(operation.stage(), names::contains),
                        whole(operation.machine(), names::contains)))
                .toList();
        Numbering jobs =
                ofJobs(instance, operations.stream().map(NamedOperation::job).toList());
        Numbering stages = new Numbering(
                stageNames, operations.stream().map(NamedOperation::stage).toList());
        boolean fromZero = jobs.applies()
                && operations.stream().map(NamedOperation::machine).allMatch(NUMBER.asMatchPredicate())
                && operations.stream().anyMatch(operation -> operation.machine().equals("0"))
                && instance.stages().stream()
                        .flatMap(stage -> stage.machines().stream())
                        .allMatch(machine -> machine.name().isEmpty());
        return operations.stream()
                .map(operation -> operation.called(
                        jobs.name(operation.job()),
                        PartialSolution.stageName(stages.name(operation.stage()), stageNames),
                        fromZero ? Integer.toString(Integer.parseInt(operation.machine()) + 1) : operation.machine()))
                .toList();
    }
}
