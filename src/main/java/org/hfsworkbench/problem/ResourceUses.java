package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * When the slots of a {@link Timeline} use each resource, in the schedule's ticks.
 *
 * @hidden
 */
@Internal
public final class ResourceUses {
    /**
     * A time without a pause in which a slot, or only its setup, uses some units.
     *
     * @hidden
     */
    public record Use(int slot, boolean isSetup, long from, long to, int units) {}

    /**
     * What a resource comes to over the whole schedule.
     *
     * @param work its units times the ticks for which they are in use
     * @param waited by the {@code waits} for it, in their machines' open time
     * @hidden
     */
    public record Total(int resource, String name, int count, long work, int waits, long waited) {}

    private final Timeline timeline;
    private final SharedResources resources;
    private final List<List<Use>> byResource;

    public ResourceUses(Timeline timeline) {
        this.timeline = timeline;
        Rules rules = timeline.instance().rules();
        resources = rules.resources();
        byResource = Stream.<List<Use>>generate(ArrayList::new)
                .limit(resources.all().size())
                .toList();
        for (int index = 0; resources.areNeeded() && index < timeline.slots().size(); index++) {
            Timeline.Slot slot = timeline.slots().get(index);
            Operation operation = slot.operation();
            for (Need need : resources.ofSetups(operation.stage())) {
                add(index, true, need, timeline.openForSetup(operation).stretches(slot.setupStart(), slot.setupEnd()));
            }
            for (Need need : rules.needs(slot.number(), operation.stage())) {
                add(
                        index,
                        false,
                        need,
                        resources.get(need.resource()).mounted()
                                ? Calendar.ALWAYS.stretches(slot.setupStart(), operation.end())
                                : timeline.openFor(slot.number(), operation)
                                        .stretches(operation.start(), operation.end()));
            }
        }
        byResource.forEach(uses -> uses.sort(Comparator.comparingLong(Use::from)));
    }

    private void add(int slot, boolean isSetup, Need need, Stream<long[]> stretches) {
        stretches.forEach(stretch ->
                byResource.get(need.resource()).add(new Use(slot, isSetup, stretch[0], stretch[1], need.units())));
    }

    /** By their beginnings. */
    public List<Use> of(int resource) {
        return Collections.unmodifiableList(byResource.get(resource));
    }

    /** Of each resource that is used: first those that are waited for the longest, and then the busiest. */
    public List<Total> totals() {
        Map<Integer, LongSummaryStatistics> waits = timeline.waits().stream()
                .collect(Collectors.groupingBy(Timeline.Wait::resource, Collectors.summarizingLong(timeline::length)));
        return IntStream.range(0, byResource.size())
                .filter(each -> !of(each).isEmpty())
                .mapToObj(each -> {
                    LongSummaryStatistics own = waits.getOrDefault(each, new LongSummaryStatistics());
                    return new Total(
                            each,
                            resources.get(each).name(),
                            resources.get(each).count(),
                            of(each).stream()
                                    .mapToLong(use -> (use.to() - use.from()) * use.units())
                                    .sum(),
                            (int) own.getCount(),
                            own.getSum());
                })
                .sorted(Comparator.comparingLong(Total::waited)
                        .thenComparingLong(total -> total.work() / Math.max(1, total.count()))
                        .reversed())
                .toList();
    }
}
