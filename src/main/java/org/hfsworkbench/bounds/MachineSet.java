package org.hfsworkbench.bounds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.MachineWithCalendar;
import org.hfsworkbench.problem.Routes;
import org.hfsworkbench.problem.Spelling;

/**
 * Some machines, and the operations that can run on no others.
 *
 * @param name for messages: a stage's, or the machines'
 * @param operations in ascending order
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record MachineSet(String name, List<MachineWithCalendar> machines, int[] operations) {
    /** Of the sets that operations name, only so many are held against all the others: those with the most operations. */
    private static final int MOST_SETS = 200;

    private static final int MOST_NAMED = 6;

    /** Each stage that has a limit. Where there are routes, also the sets that operations choose from, and all machines together. */
    static List<MachineSet> of(Instance instance) {
        Routes routes = instance.routes();
        Stream<MachineSet> stages = IntStream.range(0, instance.stageCount())
                .filter(stage -> !instance.stage(stage).isUnlimited())
                .mapToObj(stage -> new MachineSet(
                        instance.stage(stage).name(),
                        IntStream.range(0, instance.stage(stage).machineCount())
                                .mapToObj(machine -> instance.rules().withCalendar(stage, machine))
                                .toList(),
                        routes.at(stage)
                                .filter(operation -> !routes.spansStages(operation))
                                .toArray()));
        return Stream.concat(stages, instance.isFlowShop() ? Stream.empty() : ofAlternatives(instance))
                .filter(set -> set.operations.length > 0)
                .toList();
    }

    private static Stream<MachineSet> ofAlternatives(Instance instance) {
        Routes routes = instance.routes();
        if (IntStream.range(0, routes.count()).noneMatch(operation -> isChoosy(instance, operation))) {
            return Stream.empty();
        }
        Map<Set<MachineWithCalendar>, List<Integer>> groups = IntStream.range(0, routes.count())
                .filter(operation -> routes.stages(operation)
                        .noneMatch(stage -> instance.stage(stage).isUnlimited()))
                .boxed()
                .collect(Collectors.groupingBy(
                        operation -> Candidate.of(instance, operation)
                                .map(Candidate::on)
                                .collect(Collectors.toCollection(LinkedHashSet::new)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Set<MachineWithCalendar> all =
                groups.keySet().stream().flatMap(Set::stream).collect(Collectors.toCollection(LinkedHashSet::new));
        return Stream.concat(
                        Stream.of(all),
                        groups.entrySet().stream()
                                .filter(group ->
                                        isChoosy(instance, group.getValue().get(0)))
                                .sorted(Comparator.comparingInt(
                                        group -> -group.getValue().size()))
                                .limit(MOST_SETS)
                                .map(Map.Entry::getKey))
                .map(machines -> new MachineSet(
                        Spelling.some(
                                machines.stream()
                                        .map(each -> each.stage().machineName(each.machine()))
                                        .toList(),
                                MOST_NAMED),
                        List.copyOf(machines),
                        groups.entrySet().stream()
                                .filter(group -> machines.containsAll(group.getKey()))
                                .flatMap(group -> group.getValue().stream())
                                .mapToInt(operation -> operation)
                                .sorted()
                                .toArray()));
    }

    /** Whether its machines are other than all of one stage. */
    private static boolean isChoosy(Instance instance, int operation) {
        int stage = instance.routes().stage(operation);
        return instance.routes().spansStages(operation)
                || IntStream.range(0, instance.stage(stage).machineCount())
                        .anyMatch(machine -> instance.routes().time(operation, stage, machine) == 0);
    }

    /** How much open time the machines have together, from when they are ready up to a moment. */
    long capacity(long until) {
        long capacity = 0;
        for (MachineWithCalendar each : machines) {
            long ready = each.stage().ready(each.machine());
            capacity += each.open().upTo(Math.max(until, ready)) - each.open().upTo(ready);
        }
        return capacity;
    }

    /** The first moment by which they can have done all their work, or {@link Calendar#NEVER}. */
    long endOfWork(HeadsAndTails paths) {
        long work = Arrays.stream(operations).mapToLong(paths::work).sum();
        long low = 0;
        for (long high = Calendar.NEVER; low < high; ) {
            long middle = (low + high) / 2;
            if (capacity(middle) >= work) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
