package org.hfsworkbench.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** How a schedule differs from the plan that its shop is replanned from. The lists hold job names. Immutable. */
public final class Changes {
    private final Instance shop;
    private final Baseline plan;
    private final Set<Integer> added = new TreeSet<>();
    private final Set<Integer> moved = new TreeSet<>();
    private final Set<Integer> shifted = new TreeSet<>();
    private final Set<Integer> newlyLate = new TreeSet<>();

    private Changes(Timeline timeline, Baseline plan) {
        shop = timeline.instance();
        this.plan = plan;
        long refinement = timeline.schedule().scale().ticksPer(shop.scale());
        long thousandths = new TimeScale(3).ticksPer(timeline.schedule().scale());
        Map<Integer, Long> formerEnds = plan.earlier.ends();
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
                .filter(late -> formerEnds.getOrDefault(late.job(), Long.MAX_VALUE) <= thousandths * late.due())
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

    /** The plan's jobs that the shop no longer has, unless they are {@link #finished}. */
    public List<String> dropped() {
        return plan.dropped();
    }

    /** The plan's jobs that are done, by an order list that reports progress. */
    public List<String> finished() {
        return plan.gone(Progress.State.DONE);
    }

    /** Those of the {@link #dropped} that such a list calls cancelled. */
    public List<String> cancelled() {
        return plan.gone(Progress.State.CANCELLED);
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
     * The lists by their names for people, with no order in two of the first six.
     *
     * @hidden
     */
    @Internal
    public Map<String, List<String>> byKind() {
        Map<String, List<String>> kinds = new LinkedHashMap<>();
        kinds.put("added", added());
        kinds.put("finished", finished());
        kinds.put("cancelled", cancelled());
        kinds.put("dropped", plan.gone(Progress.State.OPEN));
        kinds.put("moved", moved());
        kinds.put("shifted", shifted());
        kinds.put("newly late", newlyLate());
        return kinds;
    }

    private List<String> names(Set<Integer> jobs) {
        return jobs.stream().map(shop::jobName).toList();
    }
}
