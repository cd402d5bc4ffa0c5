package org.hfsworkbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Routes;
import org.hfsworkbench.problem.Timeline;

/** Lays out what plant rules add to the static chart: closed time, blocked machines, deadlines and what is held, and their keys. */
final class RuleMarks {
    record Box(double x, double y, double width) {}

    record Deadline(double x, double y, String title) {}

    record Key(double x, String text, boolean closed, boolean blocked, boolean deadline, boolean held, boolean waits) {}

    final List<Box> closed = new ArrayList<>();
    final List<Box> blocked = new ArrayList<>();
    final List<Box> held = new ArrayList<>();
    final List<Deadline> deadlines = new ArrayList<>();

    private final Gantt gantt;
    private final ResourceRows resources;
    private final DoubleUnaryOperator x;
    private final Map<Integer, Double> lastRow = new TreeMap<>();

    /** {@code x} maps a time in the user's unit to its place. */
    RuleMarks(Gantt gantt, ResourceRows resources, DoubleUnaryOperator x) {
        this.resources = resources;
        this.gantt = gantt;
        this.x = x;
    }

    /** For each machine, in the order of the stages. */
    void addRow(Timeline.Load load, double y) {
        gantt.closedTimes(load.open()).forEach(time -> closed.add(box(time.get(0), time.get(1), y - 3)));
        for (Timeline.Slot slot : load.slots()) {
            resources.pauses(slot, load.open()).forEach(time -> closed.add(box(time.get(0), time.get(1), y - 3)));
            if (gantt.instance.routes().next(slot.number()) == Routes.NONE) {
                lastRow.put(slot.operation().job(), y);
            }
            if (gantt.timeline.isFixed(slot) || gantt.timeline.isPinned(slot)) {
                held.add(box(
                        gantt.units(slot.operation().start()),
                        gantt.units(slot.operation().end()),
                        y - 2));
            }
            if (slot.leaves() > slot.operation().end()) {
                blocked.add(box(gantt.units(slot.operation().end()), gantt.units(slot.leaves()), y + 7));
            }
        }
    }

    private Box box(double from, double to, double y) {
        return new Box(x.applyAsDouble(from), y, x.applyAsDouble(to) - x.applyAsDouble(from));
    }

    /** Once all rows are there. A deadline stands over its job's last machine, unless it is after the chart's end. */
    void addDeadlines() {
        lastRow.forEach((job, y) -> gantt.timeline.deadline(job).stream()
                .filter(time -> time <= gantt.timeline.schedule().makespan())
                .forEach(time -> deadlines.add(new Deadline(
                        x.applyAsDouble(gantt.units(time)), y + 3, "the deadline of " + gantt.instance.jobName(job)))));
    }

    List<Key> keys(double left, boolean hasWaits) {
        List<Key> keys = new ArrayList<>();
        double at = left;
        if (!closed.isEmpty()) {
            keys.add(new Key(at, "closed", true, false, false, false, false));
            at += 90;
        }
        if (hasWaits) {
            keys.add(new Key(at, "waits", false, false, false, false, true));
            at += 80;
        }
        if (!blocked.isEmpty()) {
            keys.add(new Key(at, "blocked", false, true, false, false, false));
            at += 96;
        }
        if (!deadlines.isEmpty()) {
            keys.add(new Key(at, "deadline", false, false, true, false, false));
            at += 96;
        }
        if (!held.isEmpty()) {
            keys.add(new Key(at, "fixed or pinned", false, false, false, true, false));
        }
        return keys;
    }

    /** The longest part of an operation that has no pause in it, as its two ends. */
    static long[] longestRun(Operation operation, Calendar open) {
        long[] longest = {operation.start(), operation.start()};
        for (long from = operation.start(); from < operation.end(); from = open.fit(open.closing(from), 1)) {
            long to = Math.min(operation.end(), open.closing(from));
            longest = to - from > longest[1] - longest[0] ? new long[] {from, to} : longest;
        }
        return longest;
    }
}
