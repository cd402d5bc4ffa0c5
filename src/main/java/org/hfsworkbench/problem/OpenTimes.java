package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** When each machine is open, and when it is open together with the resources that a setup or an operation needs. Immutable. */
final class OpenTimes {
    /** A machine's calendar, and the resources whose closed time comes on top. */
    private record Combination(Calendar ofMachine, List<Integer> closing) {}

    final MachineWithCalendar[][] machines;
    private final Routes routes;
    private final List<Closed> ofShop;
    private final List<StageRules> declared;
    private final SharedResources resources;
    private final Map<Combination, Calendar> combined = new HashMap<>();

    /** By stage: its machines' calendars, and the combined ones. */
    private final List<Set<Calendar>> byStage = new ArrayList<>();

    private long size;

    OpenTimes(Routes routes, List<Closed> ofShop, List<StageRules> declared, SharedResources resources) {
        this.routes = routes;
        this.ofShop = ofShop;
        this.declared = declared;
        this.resources = resources;
        machines = new MachineWithCalendar[declared.size()][];
        Map<List<List<Closed>>, Calendar> known = new HashMap<>();
        boolean anyCloses =
                resources.all().stream().anyMatch(resource -> !resource.closed().isEmpty());
        for (int stage = 0; stage < machines.length; stage++) {
            byStage.add(new LinkedHashSet<>());
            addMachines(stage, known);
            if (anyCloses) {
                combine(stage);
            }
        }
    }

    /** Machines with the same closed time share one calendar. */
    private void addMachines(int stage, Map<List<List<Closed>>, Calendar> known) {
        StageRules rules = declared.get(stage);
        machines[stage] = new MachineWithCalendar[routes.centre(stage).machineCount()];
        Arrays.setAll(machines[stage], machine -> {
            Calendar open = known.computeIfAbsent(
                    List.of(rules.closed(), rules.machineClosed().get(machine)),
                    key -> calendar(
                            closed(stage, machine),
                            ofShop.size() + rules.closed().size()));
            byStage.get(stage).add(open);
            return new MachineWithCalendar(routes.centre(stage).on(machine), machine, open, rules.pausable());
        });
    }

    private void combine(int stage) {
        Stream.concat(
                        Stream.of(resources.ofSetups(stage)),
                        routes.at(stage).mapToObj(each -> resources.of(routes, each, stage)))
                .map(this::closing)
                .filter(closing -> !closing.isEmpty())
                .distinct()
                .forEach(closing -> Arrays.stream(machines[stage])
                        .forEach(machine -> byStage.get(stage)
                                .add(combined.computeIfAbsent(new Combination(machine.open(), closing), key -> {
                                    List<Closed> all = new ArrayList<>(closed(stage, machine.machine()));
                                    closing.forEach(resource ->
                                            all.addAll(resources.get(resource).closed()));
                                    return calendar(all, all.size());
                                }))));
    }

    /** {@code copies} of the closed times are declared elsewhere, and count against the limit once more. */
    private Calendar calendar(List<Closed> closed, int copies) {
        Calendar open = Calendar.of(closed);
        size += open.size() + copies;
        Limits.require(size, Limits.CLOSED_TIMES_IN_ALL, "closed times over all machines");
        return open;
    }

    private List<Integer> closing(List<Need> needs) {
        return needs.stream()
                .map(Need::resource)
                .filter(resource -> !resources.get(resource).closed().isEmpty())
                .toList();
    }

    List<Closed> closed(int stage, int machine) {
        return Stream.of(
                        ofShop,
                        declared.get(stage).closed(),
                        declared.get(stage).machineClosed().get(machine))
                .flatMap(List::stream)
                .toList();
    }

    boolean resourcesClose() {
        return !combined.isEmpty();
    }

    Stream<Calendar> at(int stage) {
        return byStage.get(stage).stream();
    }

    Stream<Calendar> all() {
        return byStage.stream().flatMap(Set::stream).distinct();
    }

    Calendar ofSetups(int stage, int machine) {
        return with(stage, machine, resourcesClose() ? resources.ofSetups(stage) : List.of());
    }

    Calendar ofProcessing(int operation, int stage, int machine) {
        return with(stage, machine, resourcesClose() ? resources.of(routes, operation, stage) : List.of());
    }

    private Calendar with(int stage, int machine, List<Need> needs) {
        Calendar open = machines[stage][machine].open();
        return needs.isEmpty() ? open : combined.getOrDefault(new Combination(open, closing(needs)), open);
    }
}
