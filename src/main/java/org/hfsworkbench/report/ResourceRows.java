package org.hfsworkbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Availability;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Need;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.ResourceUses;
import org.hfsworkbench.problem.SharedResources;
import org.hfsworkbench.problem.Timeline;

/** What both charts show of the shared resources: a row for each, and the waits for them. Times are in the user's unit. */
final class ResourceRows {
    /** In place of a job: a setup, or several users. */
    static final int SETUP = -1;

    static final int SEVERAL = -2;

    private static final int MOST_ABSENCES = 3000;

    /** So many units are in use, or away, from one moment up to another. A single unit's use has its job. */
    record Part(double from, double to, long units, int job) {}

    record Row(ResourceUses.Total total, List<Part> uses, List<Part> away, List<List<Double>> closed) {}

    /** The most waited for comes first. */
    final List<Row> rows;

    private final Gantt gantt;
    private final Timeline timeline;
    private final SharedResources resources;

    ResourceRows(Gantt gantt) {
        this.gantt = gantt;
        timeline = gantt.timeline;
        resources = gantt.instance.rules().resources();
        ResourceUses uses = new ResourceUses(timeline);
        rows = uses.totals().stream()
                .map(total -> new Row(
                        total,
                        total.count() == 1 ? byUser(uses.of(total.resource())) : byLevel(uses.of(total.resource())),
                        away(total),
                        gantt.closedTimes(timeline.openOf(total.resource()))))
                .toList();
    }

    private List<Part> byUser(List<ResourceUses.Use> uses) {
        return uses.stream()
                .map(use -> new Part(
                        gantt.units(use.from()),
                        gantt.units(use.to()),
                        1,
                        use.isSetup()
                                ? SETUP
                                : timeline.slots().get(use.slot()).operation().job()))
                .toList();
    }

    private List<Part> byLevel(List<ResourceUses.Use> uses) {
        NavigableMap<Long, Long> changes = new TreeMap<>();
        uses.forEach(use -> {
            changes.merge(use.from(), (long) use.units(), Long::sum);
            changes.merge(use.to(), (long) -use.units(), Long::sum);
        });
        changes.values().removeIf(change -> change == 0);
        List<Part> parts = new ArrayList<>();
        long level = 0;
        for (Map.Entry<Long, Long> change : changes.entrySet()) {
            level += change.getValue();
            if (level > 0) {
                parts.add(new Part(
                        gantt.units(change.getKey()), gantt.units(changes.higherKey(change.getKey())), level, SEVERAL));
            }
        }
        return parts;
    }

    private List<Part> away(ResourceUses.Total total) {
        Availability there = resources.availability(total.resource());
        long refinement = timeline.schedule().scale().ticksPer(gantt.instance.scale());
        long until = timeline.schedule().makespan() / refinement;
        return LongStream.iterate(0, moment -> moment < until, there::nextChange)
                .limit(MOST_ABSENCES)
                .filter(moment -> there.at(moment) < total.count())
                .mapToObj(moment -> new Part(
                        gantt.units(refinement * moment),
                        gantt.units(refinement * Math.min(until, there.nextChange(moment))),
                        total.count() - there.at(moment),
                        SEVERAL))
                .toList();
    }

    /** Such as {@code waits 35 for Setter, busy with A-17}. */
    String describe(Timeline.Wait wait) {
        return "waits " + Gantt.plain(gantt.units(timeline.length(wait))) + " for "
                + resources.get(wait.resource()).name()
                + (wait.holder() == Timeline.NONE
                        ? ", away until then"
                        : ", busy with " + (wait.isHeldForSetup() ? "the setup for " : "")
                                + gantt.instance.jobName(timeline.slots()
                                        .get(wait.holder())
                                        .operation()
                                        .job()));
    }

    /** Lines such as {@code needs Operator x2, Mould 7}. */
    List<String> needs(Timeline.Slot slot) {
        List<Need> crew = slot.setup() > 0 ? resources.ofSetups(slot.operation().stage()) : List.of();
        List<Need> own =
                gantt.instance.rules().needs(slot.number(), slot.operation().stage());
        return Stream.of(
                        own.isEmpty() ? "" : "needs " + resources.describe(own),
                        crew.isEmpty() ? "" : "the setup needs " + resources.describe(crew))
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** Where its setup or processing pauses for a resource while the machine is open, each as its two ends. */
    List<List<Double>> pauses(Timeline.Slot slot, Calendar ofMachine) {
        Operation operation = slot.operation();
        return !gantt.instance.rules().resourcesClose()
                ? List.of()
                : Stream.concat(
                                gaps(timeline.openForSetup(operation), slot.setupStart(), slot.setupEnd()),
                                gaps(timeline.openFor(slot.number(), operation), operation.start(), operation.end()))
                        .flatMap(gap -> ofMachine.stretches(gap[0], gap[1]))
                        .map(gap -> List.of(gantt.units(gap[0]), gantt.units(gap[1])))
                        .toList();
    }

    private static Stream<long[]> gaps(Calendar open, long from, long to) {
        return open.stretches(from, to).filter(stretch -> stretch[1] < to).map(stretch ->
                new long[] {stretch[1], Math.min(to, open.fit(stretch[1], 1))});
    }
}
