package org.hfsworkbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hfsworkbench.problem.Timeline;

/** Lays out the static chart's rows of orders: each from its first start to its end, with its due date. */
final class OrderRows {
    private static final double ROW = 16;

    /** With more orders than this only the late ones get a row, and no more of those. */
    private static final int MOST_ROWS = 60;

    private static final int MOST_LATE_ROWS = 300;

    record Row(double y, String name, double from, double width, double to, double due, String fill, String late) {}

    final List<Row> rows = new ArrayList<>();
    final String note;

    /** {@code x} maps a time in the user's unit to its place. */
    OrderRows(Gantt gantt, double top, double nameWidth, DoubleUnaryOperator x) {
        List<Timeline.Delivery> all = gantt.timeline.deliveries();
        List<Timeline.Delivery> shown = all.size() <= MOST_ROWS
                ? all
                : gantt.timeline.lateDeliveries().stream().limit(MOST_LATE_ROWS).toList();
        note = shown.size() == all.size() ? "" : "the " + shown.size() + " latest of " + all.size() + " orders";
        for (Timeline.Delivery delivery : shown) {
            double from = x.applyAsDouble(gantt.units(delivery.start()));
            double to = x.applyAsDouble(gantt.units(delivery.end()));
            rows.add(new Row(
                    top + ROW * rows.size(),
                    TextWidth.fit(gantt.instance.jobName(delivery.job()), 11, nameWidth),
                    from,
                    to - from,
                    to,
                    x.applyAsDouble(Math.max(0, Math.min(gantt.makespan, gantt.units(delivery.due())))),
                    Palette.fill(gantt.group(delivery.job())),
                    delivery.lateBy() > 0
                            ? "+" + gantt.timeline.schedule().scale().format(delivery.lateBy())
                            : ""));
        }
    }

    double height() {
        return ROW * rows.size();
    }
}
