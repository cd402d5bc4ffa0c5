package org.hfsworkbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfsworkbench.problem.SharedResources;
import org.hfsworkbench.problem.Timeline;

/** Lays out the {@link ResourceRows} under the static chart's machines, and the waits for them in the machines' rows. */
final class ResourceMarks {
    private static final int MOST_ROWS = 40;
    private static final double HEADING = 26;
    private static final double SINGLE = 11;
    private static final double POOL = 26;
    private static final double GAP = 5;
    private static final String SEVERAL = "#0061a0";
    private static final String AWAY = "#d5dae0";

    record Box(double x, double y, double width, double height, String fill) {}

    record Name(double y, String text, double top, double height) {}

    record Wait(double from, double to, double y, String title) {}

    private final Gantt gantt;
    private final ResourceRows resources;
    private final DoubleUnaryOperator x;
    private final List<Name> names = new ArrayList<>();
    private final List<Box> boxes = new ArrayList<>();
    private final List<Wait> waits = new ArrayList<>();
    private final Map<Integer, Timeline.Wait> bySlot;
    private double top;

    /** {@code x} maps a time in the user's unit to its place. */
    ResourceMarks(Gantt gantt, ResourceRows resources, DoubleUnaryOperator x) {
        this.gantt = gantt;
        this.resources = resources;
        this.x = x;
        bySlot = gantt.timeline.waits().stream().collect(Collectors.toMap(Timeline.Wait::slot, wait -> wait));
    }

    Stream<String> labels() {
        return resources.rows.stream().limit(MOST_ROWS).map(ResourceMarks::label);
    }

    private static String label(ResourceRows.Row row) {
        return SharedResources.describe(Map.of(row.total().name(), row.total().count()));
    }

    boolean hasWaits() {
        return !bySlot.isEmpty();
    }

    /** {@code y} is the middle of the slot's bar. */
    void addWait(Timeline.Slot slot, double y) {
        Optional.ofNullable(bySlot.get(gantt.timeline.indexOf(slot.number())))
                .ifPresent(wait -> waits.add(new Wait(
                        x.applyAsDouble(gantt.units(wait.from())),
                        x.applyAsDouble(gantt.units(wait.to())),
                        y,
                        gantt.instance.jobName(slot.operation().job()) + " " + resources.describe(wait))));
    }

    /** Returns where the rows end. */
    double addRows(double from, double widestName) {
        top = from;
        double y = from + (resources.rows.isEmpty() ? 0 : HEADING);
        for (ResourceRows.Row row : resources.rows.stream().limit(MOST_ROWS).toList()) {
            int count = Math.max(1, row.total().count());
            double height = count == 1 ? SINGLE : POOL;
            names.add(new Name(y + height / 2 + 4, TextWidth.fit(label(row), 11, widestName), y, height));
            for (ResourceRows.Part use : row.uses()) {
                double tall = height * (double) Math.min(count, use.units()) / count;
                add(
                        use.from(),
                        use.to(),
                        y + height - tall,
                        tall,
                        use.job() >= 0
                                ? Palette.fill(gantt.group(use.job()))
                                : use.job() == ResourceRows.SETUP ? "url(#hatch)" : SEVERAL);
            }
            for (ResourceRows.Part away : row.away()) {
                add(away.from(), away.to(), y, height * (double) away.units() / count, AWAY);
            }
            for (List<Double> closed : row.closed()) {
                add(closed.get(0), closed.get(1), y, height, AWAY);
            }
            y += height + GAP;
        }
        return y;
    }

    private void add(double from, double to, double y, double height, String fill) {
        boxes.add(new Box(x.applyAsDouble(from), y, x.applyAsDouble(to) - x.applyAsDouble(from), height, fill));
    }

    Map<String, Object> values() {
        return Map.of(
                "hasResources",
                !names.isEmpty(),
                "resourcesY",
                top + 18,
                "resourceNames",
                names,
                "resourceBoxes",
                boxes,
                "waits",
                waits,
                "resourcesNote",
                resources.rows.size() > MOST_ROWS
                        ? "; the " + MOST_ROWS + " tightest of " + resources.rows.size()
                        : "");
    }
}
