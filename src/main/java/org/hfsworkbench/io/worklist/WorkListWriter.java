package org.hfsworkbench.io.worklist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.CsvFiles;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.WorkbookWriter;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.plant.ResourcesTable;
import org.hfsworkbench.io.plant.writing.Column;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.problem.Baseline;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.NamedOperation;
import org.hfsworkbench.problem.Need;
import org.hfsworkbench.problem.StartWindow;
import org.hfsworkbench.problem.Step;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.Timeline;
import org.hfsworkbench.problem.WallClock;
import org.hfsworkbench.solver.Result;

/** Writes a schedule for the shop floor: a work list for each machine, each job's route, and a summary. */
@Internal
public final class WorkListWriter {
    static final String WORK_LISTS = "Work lists";

    /** Headers that a planner may have meant for actual times. */
    static final String LIKE_ACTUAL = "(actual.*|.*\\b(start|end|finish)(ed)?\\b.*)";

    /** Earlier releases passed an order's own columns on under their names, so these are ones that no order list has. */
    static final String ZONE = "Plan's zone";

    static final String NOT_BEFORE = "Lag over at";
    static final String NOT_AFTER = "Max lag over at";
    static final String RUNNING = "Goes on";

    private static final String ROUTES = "Routes";
    private static final String SETTERS = "Setters";

    /** What it takes to read the list back. It stands in every row, so that it survives sorting and a trip through CSV, and is not printed. */
    private static final Set<String> CONTEXT =
            Set.of("Variant", "Begin", "Unit", "Now", ZONE, NOT_BEFORE, NOT_AFTER, HistoryColumn.HEADER);

    /** An order's own column of such a name would be taken for one of ours. */
    private static final Pattern RESERVED = Pattern.compile(
            "stage|machine|job|family|setup start|start|end|lag after|variant|begin|unit|now|due|late by|fixed|changed|pin(ned)?|machine history|plan's zone|(max )?lag over at|goes on|"
                    + LIKE_ACTUAL);

    private final Timeline timeline;
    private final Instance instance;
    private final TimeScale scale;
    private final Optional<WallClock> clock;
    private final List<Column<Timeline.Slot>> steps;

    private WorkListWriter(Timeline timeline, Optional<WallClock> clock) {
        this.timeline = timeline;
        this.instance = timeline.instance();
        this.scale = timeline.schedule().scale();
        this.clock = clock;
        steps = StepColumns.of(timeline);
    }

    /** Writes a workbook of three sheets, or three CSV files: {@code NAME.csv}, {@code NAME-routes.csv} and {@code NAME-summary.csv}. Where setups need a crew, their list comes
     * on top, as {@code NAME-setters.csv}, and {@code withDone} adds {@code NAME-done.csv}. */
    public static List<Path> write(
            Path file, Instance instance, Result result, RunLabel label, Optional<WallClock> clock, boolean withDone) {
        Timeline timeline = new Timeline(instance, result.schedule().orElseThrow());
        WorkListWriter writer = new WorkListWriter(timeline, clock);
        List<Sheet> sheets = Stream.of(
                        Optional.of(writer.workLists(label)),
                        Optional.of(writer.routes()),
                        writer.setters(),
                        Optional.of(instance).filter(shop -> withDone).map(DoneSheet::of),
                        Optional.of(new SummarySheet(timeline, result, label, clock).sheet()))
                .flatMap(Optional::stream)
                .toList();
        if (TextFile.extension(file).equals("xlsx")) {
            WorkbookWriter.write(
                    file,
                    sheets,
                    Map.of(
                            WORK_LISTS,
                            writer.aMachineToAPage(sheets.get(0)),
                            ROUTES,
                            new WorkbookWriter.Paper(List.of(), List.of()),
                            SETTERS,
                            new WorkbookWriter.Paper(List.of(), List.of())));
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

    private WorkbookWriter.Paper aMachineToAPage(Sheet lists) {
        List<Cell> header = lists.rows().get(0).cells();
        return new WorkbookWriter.Paper(
                IntStream.range(1, timeline.slots().size())
                        .filter(index -> beginsMachine(index))
                        .mapToObj(index -> index + 1)
                        .toList(),
                IntStream.range(0, header.size())
                        .filter(column -> CONTEXT.contains(header.get(column).text()))
                        .boxed()
                        .toList());
    }

    private boolean beginsMachine(int index) {
        Timeline.Slot slot = timeline.slots().get(index);
        return instance.stage(slot.operation().stage()).isUnlimited()
                ? timeline.slots().get(index - 1).operation().stage()
                        != slot.operation().stage()
                : slot.onMachine() == Timeline.NONE;
    }

    /** Columns are only ever added at the end, so that the others keep their places. */
    private Sheet workLists(RunLabel label) {
        List<Column<Timeline.Slot>> columns =
                new ArrayList<>(List.of(stage(), machine(), job(), family(), setupStart(), start(), end()));
        label.variant().ifPresent(variant -> columns.add(constant("Variant", Cell.of(variant.number()))));
        clock.ifPresent(wall -> columns.add(constant("Begin", moment(0))));
        clock.map(WallClock::unit)
                .or(label::unit)
                .ifPresent(unit -> columns.add(constant("Unit", Cell.of(unit.toString()))));
        columns.addAll(dueDates());
        timeline.now()
                .ifPresent(
                        now -> columns.addAll(List.of(constant("Now", moment(now)), mark("Fixed", timeline::isFixed))));
        if (timeline.now().isPresent() || timeline.slots().stream().anyMatch(timeline::isChanged)) {
            columns.add(mark(
                    "Changed",
                    slot -> timeline.isChanged(slot)
                            || instance.baseline()
                                    .filter(plan -> plan.entry(slot.number()).isEmpty())
                                    .isPresent()));
        }
        columns.add(mark("Pin", timeline::isPinned));
        columns.addAll(details());
        List<NamedOperation> history =
                instance.baseline().map(Baseline::history).orElse(List.of());
        if (!history.isEmpty()) {
            Iterator<Cell> cells =
                    HistoryColumn.cells(history, timeline.slots().size()).iterator();
            columns.add(new Column<>(HistoryColumn.HEADER, slot -> cells.next()));
        }
        columns.addAll(steps);
        if (hasResources()) {
            columns.addAll(List.of(needs(), crew(), setupEnd()));
        }
        clock.flatMap(WallClock::zone).ifPresent(zone -> columns.add(constant(ZONE, Cell.of(zone.getId()))));
        if (timeline.slots().stream().anyMatch(slot -> timeline.isRunning(slot.number()))) {
            columns.add(mark(RUNNING, slot -> timeline.isRunning(slot.number())));
        }
        List<StartWindow> windows = timeline.windows();
        columns.addAll(endOf(windows, NOT_BEFORE, StartWindow::from));
        columns.addAll(endOf(windows, NOT_AFTER, StartWindow::until));
        return Column.sheet(WORK_LISTS, columns, timeline.slots());
    }

    /** No column if no window has that end. */
    private List<Column<Timeline.Slot>> endOf(
            List<StartWindow> windows, String header, Function<StartWindow, OptionalLong> end) {
        return windows.stream().map(end).allMatch(OptionalLong::isEmpty)
                ? List.of()
                : List.of(new Column<>(
                        header,
                        slot -> end.apply(windows.get(timeline.indexOf(slot.number()))).stream()
                                .mapToObj(this::moment)
                                .findFirst()
                                .orElse(Cell.EMPTY)));
    }

    private boolean hasResources() {
        return instance.rules().resources().areNeeded();
    }

    /** Each crew's setups in order of time. Empty if none needs anyone. */
    private Optional<Sheet> setters() {
        List<Timeline.Slot> setups = timeline.slots().stream()
                .filter(slot -> !crewOf(slot).isEmpty())
                .sorted(Comparator.<Timeline.Slot>comparingInt(
                                slot -> crewOf(slot).get(0).resource())
                        .thenComparingLong(Timeline.Slot::setupStart))
                .toList();
        Column<Timeline.Slot> before = new Column<>(
                "Set up for",
                slot -> slot.onMachine() == Timeline.NONE
                        ? Cell.of(instance.stage(slot.operation().stage())
                                .machines()
                                .get(slot.operation().machine())
                                .family()
                                .orElse(""))
                        : Cell.of(instance.routes()
                                .family(timeline.slots().get(slot.onMachine()).number())));
        return Optional.of(Column.sheet(
                        SETTERS,
                        List.of(crew(), setupStart(), setupEnd(), machine(), before, family(), job(), needs()),
                        setups))
                .filter(sheet -> !setups.isEmpty());
    }

    private List<Need> crewOf(Timeline.Slot slot) {
        return slot.setup() > 0
                ? instance.rules().resources().ofSetups(slot.operation().stage())
                : List.of();
    }

    private Column<Timeline.Slot> crew() {
        return new Column<>(
                ResourcesTable.SETUP_NEEDS,
                slot -> Cell.of(instance.rules().resources().describe(crewOf(slot))));
    }

    private Column<Timeline.Slot> needs() {
        return new Column<>(
                ResourcesTable.NEEDS,
                slot -> Cell.of(instance.rules()
                        .resources()
                        .describe(instance.rules()
                                .needs(slot.number(), slot.operation().stage()))));
    }

    private Column<Timeline.Slot> family() {
        return new Column<>(
                "Family",
                slot -> Cell.of(timeline.step(slot)
                        .flatMap(Step::family)
                        .or(() -> instance.family(slot.operation().job()))
                        .orElse("")));
    }

    private Column<Timeline.Slot> setupStart() {
        return new Column<>("Setup start", slot -> moment(slot.setupStart()));
    }

    private Column<Timeline.Slot> setupEnd() {
        return new Column<>("Setup end", slot -> slot.setup() > 0 ? moment(slot.setupEnd()) : Cell.EMPTY);
    }

    private Sheet routes() {
        List<Column<Timeline.Slot>> columns = new ArrayList<>(List.of(
                job(),
                stage(),
                machine(),
                start(),
                end(),
                new Column<>("Lag after", slot -> Cell.of(scale, slot.lag()))));
        columns.addAll(dueDates());
        columns.addAll(details());
        columns.addAll(steps);
        if (hasResources()) {
            columns.add(needs());
        }
        return Column.sheet(
                ROUTES,
                columns,
                timeline.slots().stream()
                        .sorted(Comparator.comparingInt(Timeline.Slot::number))
                        .toList());
    }

    private Column<Timeline.Slot> stage() {
        return new Column<>(
                "Stage",
                slot -> Cell.of(instance.stage(slot.operation().stage()).name()));
    }

    private Column<Timeline.Slot> machine() {
        return new Column<>(
                "Machine",
                slot -> Cell.of(instance.stage(slot.operation().stage())
                        .machineName(slot.operation().machine())));
    }

    private Column<Timeline.Slot> job() {
        return new Column<>(
                "Job", slot -> Cell.of(instance.jobName(slot.operation().job())));
    }

    private Column<Timeline.Slot> start() {
        return new Column<>("Start", slot -> moment(slot.operation().start()));
    }

    private Column<Timeline.Slot> end() {
        return new Column<>("End", slot -> moment(slot.operation().end()));
    }

    private static Column<Timeline.Slot> constant(String header, Cell value) {
        return new Column<>(header, slot -> value);
    }

    private static Column<Timeline.Slot> mark(String header, Predicate<Timeline.Slot> holds) {
        return new Column<>(header, slot -> holds.test(slot) ? Cell.of("yes") : Cell.EMPTY);
    }

    private List<Column<Timeline.Slot>> dueDates() {
        Map<Integer, Timeline.Delivery> byJob =
                timeline.deliveries().stream().collect(Collectors.toMap(Timeline.Delivery::job, delivery -> delivery));
        Function<Timeline.Slot, Optional<Timeline.Delivery>> delivery =
                slot -> Optional.ofNullable(byJob.get(slot.operation().job()));
        return byJob.isEmpty()
                ? List.of()
                : List.of(
                        new Column<>(
                                "Due",
                                slot -> delivery.apply(slot)
                                        .map(known -> Cell.due(instance, known.job(), clock))
                                        .orElse(Cell.EMPTY)),
                        new Column<>(
                                "Late by",
                                slot -> delivery.apply(slot)
                                        .filter(known -> known.lateBy() > 0)
                                        .map(late -> Cell.of(scale, late.lateBy()))
                                        .orElse(Cell.EMPTY)));
    }

    private List<Column<Timeline.Slot>> details() {
        return instance.detailColumns().stream()
                .map(name -> new Column<Timeline.Slot>(
                        RESERVED.matcher(Cell.key(name)).matches()
                                        || (hasResources() && Cell.key(name).matches("(setup )?needs"))
                                        || (!steps.isEmpty() && Cell.key(name).matches(StepColumns.HEADERS))
                                ? "Order's " + name
                                : name,
                        slot -> Cell.typed(
                                instance.details(slot.operation().job()).getOrDefault(name, ""))))
                .toList();
    }

    private Cell moment(long ticks) {
        return Cell.moment(clock, scale, ticks);
    }
}
