package org.hfsworkbench.report;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hfsworkbench.experiment.ResultTable;
import org.hfsworkbench.io.cells.CsvFiles;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.json.ResultJsonWriter;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.WallClock;
import org.hfsworkbench.solver.Result;

/** A Pareto front for people: a table, and a folder with a plot that leads to each point's chart. */
@Internal
public record FrontReport(Instance instance, List<Result> points, boolean exact) {
    private static final double LEFT = 84;
    private static final double RIGHT = 620;
    private static final double TOP = 16;
    private static final double BOTTOM = 276;

    record Mark(double at, String text) {}

    record Point(double x, double y, String first, String second, String name) {}

    /** The files of the points that an earlier run left in the folder. */
    public static List<Path> earlierPoints(Path folder) {
        return TextFile.list(folder).stream()
                .filter(file -> String.valueOf(file.getFileName()).matches("point-\\d+\\.(json|html)"))
                .toList();
    }

    public void write(Path folder, RunLabel label, Optional<WallClock> clock) {
        List<Path> stale = new ArrayList<>(earlierPoints(folder));
        for (int index = 0; index < points.size(); index++) {
            Result point = points.get(index);
            Path result = folder.resolve(name(index) + ".json");
            Path chart = folder.resolve(name(index) + ".html");
            AtomicFile.writeText(result, out -> ResultJsonWriter.write(out, instance, point, label));
            Gantt.of(instance, point, clock).write(chart);
            stale.removeAll(List.of(result, chart));
        }
        CsvFiles.write(folder.resolve("front.csv"), table().lines());
        String page = page();
        AtomicFile.writeText(folder.resolve("front.html"), out -> out.write(page));
        stale.forEach(AtomicFile::delete);
    }

    public String text() {
        return TextTables.terminal(table()).stripTrailing();
    }

    public List<String> warnings() {
        return points.stream()
                .flatMap(point -> point.warnings().stream())
                .distinct()
                .toList();
    }

    private String verdict() {
        String count = points.size() + (points.size() == 1 ? " point" : " points");
        return exact
                ? "exact front of " + count + ", proved complete"
                : "approximate front of " + count + ", with no proof";
    }

    private ResultTable table() {
        return new ResultTable(
                "front",
                TextWidth.printable(instance.name()) + ": " + verdict(),
                "",
                List.of(instance.goals().text(0), instance.goals().text(1), "result"),
                IntStream.range(0, points.size())
                        .mapToObj(index -> new ResultTable.Row(
                                List.of(
                                        value(index, 0).toPlainString(),
                                        value(index, 1).toPlainString(),
                                        name(index) + ".json"),
                                Optional.empty()))
                        .toList());
    }

    private static String name(int index) {
        return "point-" + (index + 1);
    }

    private BigDecimal value(int index, int rank) {
        return points.get(index).value().get(rank);
    }

    private String page() {
        Scale across = scale(0, LEFT, RIGHT);
        Scale up = scale(1, BOTTOM, TOP);
        List<Point> marks = IntStream.range(0, points.size())
                .mapToObj(index -> new Point(
                        across.at(value(index, 0).doubleValue()),
                        up.at(value(index, 1).doubleValue()),
                        value(index, 0).toPlainString(),
                        value(index, 1).toPlainString(),
                        name(index)))
                .toList();
        return Templates.markup(
                "front.html",
                Map.of(
                        "title",
                        instance.name(),
                        "verdict",
                        verdict(),
                        "style",
                        Templates.resource("page.css"),
                        "firstGoal",
                        instance.goals().text(0),
                        "secondGoal",
                        instance.goals().text(1),
                        "columns",
                        across.marks(),
                        "levels",
                        up.marks(),
                        "points",
                        marks,
                        "start",
                        marks.get(0)));
    }

    private Scale scale(int rank, double from, double to) {
        DoubleSummaryStatistics range = points.stream()
                .mapToDouble(point -> point.value().get(rank).doubleValue())
                .summaryStatistics();
        double tick = 1.0 / (double) instance.scale().ticksPerUnit();
        double margin = Math.max(tick, (range.getMax() - range.getMin()) / 15);
        return new Scale(range.getMin() - margin, range.getMax() + margin, from, to, tick);
    }

    /** Maps values from {@code low} to {@code high} onto pixels. */
    private record Scale(double low, double high, double from, double to, double tick) {
        double at(double value) {
            return from + (to - from) * (value - low) / (high - low);
        }

        List<Mark> marks() {
            return Axis.ticks(Math.max(0, low), high, Math.max(tick, Axis.roundStep((high - low) / 7))).stream()
                    .map(mark -> new Mark(at(mark.value()), mark.label()))
                    .toList();
        }
    }
}
