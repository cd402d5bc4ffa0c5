package org.hfsworkbench.report;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hfsworkbench.experiment.Convergence;
import org.hfsworkbench.experiment.Deviations;

/** The plots of a comparison: means with intervals, as in the paper's Figure 7, RPD by size, and RPD over time. */
final class DeviationPlots {
    private static final double LEFT = 56;
    private static final double TOP = 40;
    private static final double BOTTOM = 290;
    private static final double FONT = 12;
    private static final double WIDEST_NAME = 150;
    /** Yellow is left out: as a thin line on white it cannot be seen. */
    private static final int[] COLOURS = {4, 6, 2, 5, 1, 7, 0, 9};

    private static final List<String> MARKERS = List.of(
            "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
            "m-3.5-3.5h7v7h-7z",
            "m0-5l4.5 8h-9z",
            "m0-5l5 5l-5 5l-5-5z",
            "m0 5l4.5-8h-9z",
            "m-1.5-5h3v3.5h3.5v3h-3.5v3.5h-3v-3.5h-3.5v-3h3.5z",
            "m-5 0l8 4.5v-9z");

    record Mark(double at, String text) {}

    record Interval(double x, double mean, double low, double high, String text) {}

    record Point(double x, double y) {}

    record Line(String name, String colour, String marker, List<Point> points, double keyY) {}

    private final Deviations deviations;
    private final List<Deviations.Series> series;

    DeviationPlots(Deviations deviations) {
        this.deviations = deviations;
        series = deviations.series();
    }

    String means() {
        List<String> names = series.stream()
                .map(one -> TextWidth.fit(one.solver(), FONT, WIDEST_NAME))
                .toList();
        double slot = Math.max(Math.max(90, 460.0 / names.size()), widest(names) + 12);
        Frame frame =
                new Frame(series.stream().flatMapToDouble(one -> DoubleStream.of(one.low(), one.high())), names, slot);
        Map<String, Object> values = frame.values("Mean RPD with 95% intervals: " + deviations.scope(), "solver", 20);
        values.put(
                "intervals",
                IntStream.range(0, series.size())
                        .mapToObj(i -> new Interval(
                                frame.x(i),
                                frame.y(series.get(i).mean()),
                                frame.y(series.get(i).low()),
                                frame.y(series.get(i).high()),
                                String.format(Locale.ROOT, "%.2f", series.get(i).mean())))
                        .toList());
        return Templates.markup("plot.svg", values);
    }

    String bySize() {
        return lines(
                "RPD by size: " + deviations.scope(),
                "jobs x stages",
                deviations.sizes(),
                series.stream()
                        .map(one -> new Convergence.Curve(one.solver(), one.bySize()))
                        .toList());
    }

    static String overTime(Convergence convergence) {
        return lines(
                "Convergence: RPD of the best so far",
                "seconds",
                convergence.seconds().stream()
                        .map(moment ->
                                BigDecimal.valueOf(moment).stripTrailingZeros().toPlainString())
                        .toList(),
                convergence.curves());
    }

    private static String lines(String title, String caption, List<String> categories, List<Convergence.Curve> curves) {
        Frame frame = new Frame(
                curves.stream().flatMap(curve -> curve.deviations().stream()).mapToDouble(value -> value),
                categories,
                Math.max(widest(categories) + 12, 420.0 / categories.size()));
        List<String> names = curves.stream()
                .map(curve -> TextWidth.fit(curve.solver(), FONT, WIDEST_NAME))
                .toList();
        Map<String, Object> values = frame.values(title, caption, widest(names) + 56);
        values.put(
                "lines",
                IntStream.range(0, curves.size())
                        .mapToObj(s -> new Line(
                                names.get(s),
                                Palette.fill(COLOURS[s % COLOURS.length]),
                                MARKERS.get(s % MARKERS.size()),
                                IntStream.range(0, categories.size())
                                        .mapToObj(i -> new Point(
                                                frame.x(i),
                                                frame.y(curves.get(s)
                                                        .deviations()
                                                        .get(i))))
                                        .filter(point -> Double.isFinite(point.y()))
                                        .toList(),
                                TOP + 10 + 20.0 * s))
                        .toList());
        return Templates.markup("plot.svg", values);
    }

    private static double widest(List<String> names) {
        return names.stream()
                .mapToDouble(name -> TextWidth.pixels(name, FONT))
                .max()
                .orElse(0);
    }

    /** Categories along the bottom, and a round scale up the side that holds 0 and all the values. */
    private static final class Frame {
        private final List<String> categories;
        private final double slot;
        private final double step;
        private final double low;
        private final double high;

        Frame(DoubleStream values, List<String> categories, double slot) {
            this.categories = categories;
            this.slot = slot;
            DoubleSummaryStatistics range = DoubleStream.concat(
                            values.filter(Double::isFinite), DoubleStream.of(0, 0.1))
                    .summaryStatistics();
            step = Axis.roundStep((range.getMax() - range.getMin()) / 7);
            low = Math.min(range.getMin(), 0) - step / 4;
            high = Math.ceil(range.getMax() / step) * step;
        }

        double x(int category) {
            return LEFT + slot * (category + 0.5);
        }

        double y(double value) {
            return BOTTOM - (BOTTOM - TOP) * (value - low) / (high - low);
        }

        Map<String, Object> values(String title, String caption, double rightMargin) {
            double right = LEFT + slot * categories.size();
            return new HashMap<>(Map.of(
                    "title",
                    title,
                    "caption",
                    caption,
                    "right",
                    right,
                    "middle",
                    (LEFT + right) / 2,
                    "width",
                    right + rightMargin,
                    "levels",
                    Axis.ticks(low, high, step).stream()
                            .map(tick -> new Mark(y(tick.value()), tick.label()))
                            .toList(),
                    "categories",
                    IntStream.range(0, categories.size())
                            .mapToObj(i -> new Mark(x(i), categories.get(i)))
                            .toList(),
                    "intervals",
                    List.of(),
                    "lines",
                    List.of()));
        }
    }
}
