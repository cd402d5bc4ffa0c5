package org.hfsworkbench.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Looks up the stages and machines that steps name. A machine with no name of its own goes by the one that it is shown with. */
final class StageNames {
    private record Place(int stage, int machine) {}

    private final Map<String, Integer> stages = new LinkedHashMap<>();
    private final Map<String, Place> places = new LinkedHashMap<>();
    private final List<List<String>> machines;

    StageNames(List<StageBuilder> builders) {
        machines = builders.stream().map(StageBuilder::shownMachineNames).toList();
        for (int stage = 0; stage < builders.size(); stage++) {
            stages.put(builders.get(stage).name(), stage);
            for (int machine = 0; machine < machines.get(stage).size(); machine++) {
                String name = machines.get(stage).get(machine);
                if (builders.get(stage).isNamed(machine) || !places.containsKey(name)) {
                    places.put(name, new Place(stage, machine));
                }
            }
        }
    }

    int stage(String name) {
        Integer stage = stages.get(name);
        if (stage == null) {
            throw new InputException("there is no stage '" + name + "'; "
                    + (places.containsKey(name)
                            ? "that is a machine, so name it under 'on'"
                            : Spelling.advice(name, stages.keySet())));
        }
        return stage;
    }

    private Place place(String name) {
        Place place = places.get(name);
        if (place == null) {
            throw new InputException("there is no machine '" + name + "'; "
                    + (stages.containsKey(name)
                            ? "that is a stage, so name its machines, such as '"
                                    + machines.get(stage(name)).get(0) + "'"
                            : Spelling.advice(name, places.keySet())));
        }
        return place;
    }

    int stageOf(String machine) {
        return place(machine).stage();
    }

    /** Within its stage. */
    int machine(String name) {
        return place(name).machine();
    }

    List<String> machines(int stage) {
        return machines.get(stage);
    }
}
