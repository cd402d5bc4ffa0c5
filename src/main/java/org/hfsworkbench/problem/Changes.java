package org.hfsworkbench.problem;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** How a schedule differs from the plan that its shop is replanned from. The lists hold job names. Immutable. */
public final class Changes {
    private final Instance shop;
    private final List<String> dropped;
    private final Set<Integer> added = new TreeSet<>();
    private final Set<Integer> moved = new TreeSet<>();
    private final Set<Integer> shifted = new TreeSet<>();
    private final Set<Integer> newlyLate = new TreeSet<>();

    private Changes(Timeline timeline, Baseline plan) {
        shop = timeline.instance();
        dropped = plan.dropped();
        long refinement = timeline.schedule().scale().ticksPer(shop.scale());
        Map<Integer, Long> formerEnds = new HashMap<>();
        plan.entries()
                .forEach(entry -> formerEnds.merge(
                        entry.operation().job(), refinement * entry.operation().end(), Math::max));
        for (Timeline.Slot slot : timeline.slots()) {
            Operation operation = slot.operation();
            if (!formerEnds.containsKey(operation.job())) {
                added.add(operation.job());
            } else if (timeline.isChanged(slot)) {
                moved.add(operation.job());
            } else if (plan.entry(slot.number())
                    .filter(entry -> refinement * entry.operation().start() == operation.start())
                    .isEmpty()) {
                shifted.add(operation.job());
            }
        }
        shifted.removeAll(moved);
        timeline.lateDeliveries().stream()
                .filter(late -> formerEnds.getOrDefault(late.job(), Long.MAX_VALUE) <= late.due())
                .forEach(late -> newlyLate.add(late.job()));
    }

    /**
     * Compares a valid schedule with the plan.
     *
     * @throws InputException if the shop does not come from {@link Replanning#applyTo}
     */
    public static Changes of(Instance replanned, Schedule schedule) {
        return new Changes(
                new Timeline(replanned, schedule),
                replanned
                        .baseline()
                        .orElseThrow(() -> new InputException(
                                "the shop has no plan to compare with; give it one with Replanning.applyTo")));
    }

    /** The jobs that the plan lacked. */
    public List<String> added() {
        return names(added);
    }

    /** The plan's jobs that the shop no longer has. */
    public List<String> dropped() {
        return dropped;
    }

    /** The jobs with an operation on another machine, or after another job. */
    public List<String> moved() {
        return names(moved);
    }

    /** The other jobs whose times have changed. */
    public List<String> shifted() {
        return names(shifted);
    }

    /** The jobs that are late, and were on time in the plan. */
    public List<String> newlyLate() {
        return names(newlyLate);
    }

    /**
     * All five lists, by their names for people.
     *
     * @hidden
     */
    @Internal
    public Map<String, List<String>> byKind() {
        Map<String, List<String>> kinds = new LinkedHashMap<>();
        kinds.put("added", added());
        kinds.put("dropped", dropped);
        kinds.put("moved", moved());
        kinds.put("shifted", shifted());
        kinds.put("newly late", newlyLate());
        return kinds;
    }

    private List<String> names(Set<Integer> jobs) {
        return jobs.stream().map(shop::jobName).toList();
    }
}
