package org.hfsworkbench.io.plant;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hfsworkbench.problem.Step;

/**
 * What a stage's name stands for in a route.
 *
 * @param machines all that the tables list under it, or else those that it is shown with
 * @param shared those of them that work at another stage too
 * @param isStage whether they are exactly the machines of the shop's stage of that name. A shared machine belongs to its first stage
 */
record WorkCentre(String name, List<String> machines, boolean hasNames, Set<String> shared, boolean isStage) {
    /** Those that the tables have names for. */
    List<String> namedMachines() {
        return hasNames ? machines : List.of();
    }

    /** A list of machines says nothing about a stage that has none of them. */
    List<String> barredBy(Set<String> listed) {
        return namedMachines().stream().anyMatch(listed::contains)
                ? machines.stream().filter(machine -> !listed.contains(machine)).toList()
                : List.of();
    }

    /** A step of no time, on the machine that did it, or on any if that is empty. */
    Step finished(String machine) {
        Map<String, Double> times = new LinkedHashMap<>();
        (machine.isEmpty() ? machines : List.of(machine)).forEach(each -> times.put(each, 0.0));
        return step(times);
    }

    /** A step on these machines, which goes by the stage's name where that says the same. */
    Step step(Map<String, Double> times) {
        return isStage
                        && times.keySet().equals(Set.copyOf(machines))
                        && Set.copyOf(times.values()).size() == 1
                ? Step.at(name, times.values().iterator().next())
                : Step.on(times);
    }
}
