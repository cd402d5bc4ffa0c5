package org.hfsworkbench.io.plant;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.CsvFiles;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.WorkbookWriter;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.problem.Goals;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.Timeline;
import org.hfsworkbench.problem.WallClock;
import org.hfsworkbench.solver.Result;

/** Writes a schedule for the shop floor: a work list for each machine, each job's route, and a summary. */
@Internal
public final class WorkListWriter {
    static final String WORK_LISTS = "Work lists";

    private final Timeline timeline;
    private final Instance instance;
    private final TimeScale scale;
    private final Optional<WallClock> clock;
    private final Map<Integer, Timeline.Delivery> deliveries;

    private WorkListWriter(Timeline timeline, Optional<WallClock> clock) {
        this.timeline = timeline;
        this.instance = timeline.instance();
        this.scale = timeline.schedule().scale();
        this.clock = clock;
        deliveries =
                timeline.deliveries().stream().collect(Collectors.toMap(Timeline.Delivery::job, delivery -> delivery));
    }

    /** Writes a workbook of three sheets, or three CSV files: {@code NAME.csv}, {@code NAME-routes.csv} and {@code NAME-summary.csv}. */
    public static List<Path> write(
            Path file, Instance instance, Result result, RunLabel label, Optional<WallClock> clock) {
        WorkListWriter writer =
                new WorkListWriter(new Timeline(instance, result.schedule().orElseThrow()), clock);
        List<Sheet> sheets = List.of(writer.workLists(label), writer.routes(), writer.summary(result, label));
        if (TextFile.extension(file).equals("xlsx")) {
            WorkbookWriter.write(file, sheets);
            return List.of(file);
        }
        List<Path> files = new ArrayList<>();
        for (Sheet sheet : sheets) {
            Path target = files.isEmpty()
                    ? file
                    : file.resolveSibling(TextFile.stem(file) + "-" + Cell.key(sheet.name()) + ".csv");
            CsvFiles.write(target, sheet);
            files.add(target);
        }
        return files;
    }

    /** What it takes to read the list back stands in every row, so that it survives sorting and a trip through CSV. */
    private Sheet workLists(RunLabel label) {
        Map<String, Cell> context = new LinkedHashMap<>();
        label.variant().ifPresent(variant -> context.put("Variant", Cell.of(variant.number())));
        label.unit().filter(unit -> clock.isEmpty()).ifPresent(unit -> context.put("Unit", Cell.of(unit.toString())));
        clock.ifPresent(wall -> {
            context.put("Begin", moment(0));
            context.put("Unit", Cell.of(wall.unit().toString()));
        });
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(Cell.texts(Stream.concat(
                        Stream.of("Stage", "Machine", "Job", "Family", "Setup start", "Start", "End"),
                        context.keySet().stream())
                .toList()));
        for (Timeline.Step step : timeline.steps()) {
            Operation operation = step.operation();
            Stage stage = instance.stage(operation.stage());
            rows.add(Stream.concat(
                            Stream.of(
                                    Cell.of(stage.name()),
                                    Cell.of(stage.machineName(operation.machine())),
                                    Cell.of(instance.jobName(operation.job())),
                                    Cell.of(instance.family(operation.job()).orElse("")),
                                    moment(step.setupStart()),
                                    moment(operation.start()),
                                    moment(operation.end())),
                            context.values().stream())
                    .toList());
        }
        return Sheet.of(WORK_LISTS, withDueDates(rows, timeline.steps()));
    }

    private Sheet routes() {
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(Cell.texts(List.of("Job", "Stage", "Machine", "Start", "End", "Lag after")));
        List<Timeline.Step> byJob = timeline.steps().stream()
                .sorted(Comparator.comparingInt(step -> step.operation().job()))
                .toList();
        byJob.forEach(step -> {
            Operation operation = step.operation();
            Stage stage = instance.stage(operation.stage());
            rows.add(List.of(
                    Cell.of(instance.jobName(operation.job())),
                    Cell.of(stage.name()),
                    Cell.of(stage.machineName(operation.machine())),
                    moment(operation.start()),
                    moment(operation.end()),
                    Cell.of(scale, step.lag())));
        });
        return Sheet.of("Routes", withDueDates(rows, byJob));
    }

    /** The rows are a header and one for each step. The new columns come last, so that the others keep their places. */
    private List<List<Cell>> withDueDates(List<List<Cell>> rows, List<Timeline.Step> steps) {
        if (deliveries.isEmpty()) {
            return rows;
        }
        return IntStream.range(0, rows.size())
                .mapToObj(row -> Stream.concat(
                                rows.get(row).stream(),
                                (row == 0
                                                ? Cell.texts(List.of("Due", "Late by"))
                                                : dueCells(steps.get(row - 1)
                                                        .operation()
                                                        .job()))
                                        .stream())
                        .toList())
                .toList();
    }

    private List<Cell> dueCells(int job) {
        Timeline.Delivery delivery = deliveries.get(job);
        return delivery == null
                ? List.of(Cell.EMPTY, Cell.EMPTY)
                : List.of(
                        moment(delivery.due()), delivery.lateBy() > 0 ? Cell.of(scale, delivery.lateBy()) : Cell.EMPTY);
    }

    private Sheet summary(Result result, RunLabel label) {
        long makespan = timeline.schedule().makespan();
        List<List<Cell>> rows = new ArrayList<>(List.of(
                Cell.texts(List.of("Instance", instance.name())),
                Cell.texts(List.of("Solver", label.solver())),
                Cell.texts(List.of(
                        "Status",
                        result.status()
                                + result.restriction()
                                        .map(name -> " under " + name)
                                        .orElse(""))),
                List.of(Cell.of("Makespan"), Cell.of(scale, makespan)),
                List.of(Cell.of("Lower bound"), Cell.of(scale, result.lowerBound())),
                List.of(
                        Cell.of("Gap in %"),
                        Cell.of(
                                new TimeScale(2),
                                Math.round(10_000 * result.gap().orElse(0))))));
        clock.ifPresent(wall -> rows.addAll(List.of(
                Cell.texts(List.of("Unit", wall.unit().toString())), List.of(Cell.of("Finished"), moment(makespan)))));
        rows.add(Cell.texts(List.of("To change the plan", "edit the work lists; the routes are not read back")));
        rows.add(List.of());
        rows.add(Cell.texts(List.of("Machine", "Stage", "Jobs", "Work", "Setup", "Idle")));
        for (Timeline.Load load : timeline.loads()) {
            Stage stage = instance.stage(load.stage());
            rows.add(List.of(
                    Cell.of(stage.machineName(load.machine())),
                    Cell.of(stage.name()),
                    Cell.of(load.steps().size()),
                    Cell.of(scale, load.work()),
                    Cell.of(scale, load.setup()),
                    Cell.of(scale, load.open().upTo(makespan) - load.work() - load.setup())));
        }
        rows.addAll(goals(result));
        rows.addAll(lateOrders());
        return Sheet.of("Summary", rows);
    }

    private static List<List<Cell>> goals(Result result) {
        List<List<Cell>> rows = new ArrayList<>(List.of(
                List.of(),
                Cell.texts(List.of("Objective", result.objective())),
                Stream.concat(
                                Stream.of(Cell.of("Value")),
                                result.value().stream().map(Cell::of))
                        .toList(),
                List.of(Cell.of("Value bound"), Cell.of(result.valueBound()))));
        Arrays.stream(Goals.values())
                .forEach(goal -> rows.add(List.of(
                        Cell.of(goal.label()),
                        Cell.of(requireNonNull(result.measures().get(goal.key()))))));
        return rows;
    }

    private List<List<Cell>> lateOrders() {
        List<List<Cell>> rows = timeline.lateDeliveries().stream()
                .map(delivery -> List.of(
                        Cell.of(instance.jobName(delivery.job())),
                        moment(delivery.due()),
                        moment(delivery.end()),
                        Cell.of(scale, delivery.lateBy()),
                        Cell.of(instance.weight(delivery.job()))))
                .toList();
        return rows.isEmpty()
                ? rows
                : Stream.concat(
                                Stream.of(
                                        List.<Cell>of(),
                                        Cell.texts(List.of("Late order", "Due", "Ends", "Late by", "Weight"))),
                                rows.stream())
                        .toList();
    }

    private Cell moment(long ticks) {
        return clock.map(wall ->
                        new Cell(Cell.Kind.DATE, DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(wall.at(scale, ticks))))
                .orElseGet(() -> Cell.of(scale, ticks));
    }
}
