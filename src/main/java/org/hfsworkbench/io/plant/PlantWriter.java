package org.hfsworkbench.io.plant;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Capacity;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.CsvFiles;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.WorkbookWriter;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.io.file.Resources;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.problem.Changeover;
import org.hfsworkbench.problem.Closed;
import org.hfsworkbench.problem.Fingerprint;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StageRules;
import org.hfsworkbench.problem.TimeScale;

/** Writes an instance as a planner's tables, and refuses if they would not read back as the same shop. */
@Internal
public final class PlantWriter {

    private final Instance instance;
    private final TimeScale scale;
    private final boolean keepsFamilies;

    private PlantWriter(Instance instance) {
        this.instance = instance;
        scale = instance.scale();
        keepsFamilies = instance.stages().stream().noneMatch(PlantWriter::hasJobMatrix);
    }

    public static void writeWorkbook(Instance instance, Path file, Consumer<String> warnings) {
        List<Sheet> sheets = new ArrayList<>(tables(instance, warnings));
        sheets.add(Sheet.of(
                PlantSheets.HELP,
                Resources.text(PlantWriter.class, "workbook-help.tsv")
                        .lines()
                        .map(line -> Cell.texts(List.of(line.split("\t", -1))))
                        .toList()));
        WorkbookWriter.write(file, sheets);
    }

    public static void writeFolder(Instance instance, Path folder, Consumer<String> warnings) {
        Map<Path, Sheet> files = new LinkedHashMap<>();
        tables(instance, warnings).forEach(sheet -> files.put(folder.resolve(sheet.name() + ".csv"), sheet));
        AtomicFile.createFolder(folder);
        for (Path other : PlantSheets.tableFiles(folder)) {
            if (!files.containsKey(other)
                    && Cell.key(TextFile.stem(other)).matches("(job|machine|setup).*|settings|shifts?|downtimes?")) {
                throw new InputException(
                        other + " would be read along with the new tables; remove it, or choose an empty folder");
            }
        }
        files.forEach(CsvFiles::write);
    }

    private static List<Sheet> tables(Instance instance, Consumer<String> warnings) {
        refuseWhatTablesCannotHold(instance);
        PlantWriter writer = new PlantWriter(instance);
        if (!writer.keepsFamilies
                && IntStream.range(0, instance.jobCount())
                        .anyMatch(job -> instance.family(job).isPresent())) {
            warnings.accept("the jobs' families are lost: in tables, a job with setups of its own is its own family");
        }
        List<Sheet> sheets = new ArrayList<>(List.of(writer.jobs(), writer.machines()));
        sheets.addAll(new SetupSheets(instance).all());
        Stream.of(writer.downtime(), writer.settings())
                .filter(sheet -> sheet.rows().size() > 1)
                .forEach(sheets::add);
        if (!Capacity.TABLES.holds(sheets)) {
            throw new InputException("the shop is too large for tables that can be read back; keep the JSON");
        }
        checkReadsBack(instance, sheets);
        return sheets;
    }

    private static void refuseWhatTablesCannotHold(Instance instance) {
        for (Stage stage : instance.stages()) {
            if (stage.anticipatoryFlag().variesByPair()
                    || stage.simultaneousFlag().variesByPair()) {
                throw new InputException("the flags for each pair of jobs at " + stage.name()
                        + " would be lost: tables hold one flag a stage. Keep the JSON, or choose a --variant");
            }
        }
        long matrices = instance.stages().stream()
                .filter(PlantWriter::hasJobMatrix)
                .mapToLong(stage -> stage.setupsVaryByMachine() ? (long) SetupSheets.COLUMNS * stage.machineCount() : 1)
                .sum();
        if (matrices * (instance.jobCount() + 2) * (instance.jobCount() + 2) > Limits.TABLE_CELLS / 2) {
            throw new InputException("the setup matrices are too large for tables; keep the JSON");
        }
    }

    private static void checkReadsBack(Instance instance, List<Sheet> sheets) {
        List<Sheet> cleaned = sheets.stream()
                .map(sheet -> Sheet.of(
                        sheet.name(),
                        sheet.rows().stream()
                                .map(row -> row.cells().stream()
                                        .map(cell -> new Cell(cell.kind(), Cell.clean(cell.text())))
                                        .toList())
                                .toList()))
                .toList();
        String loss;
        try {
            boolean same = Fingerprint.of(PlantReader.read("the tables", "", cleaned, TableOptions.NONE, warning -> {}))
                    .equals(Fingerprint.of(instance));
            loss = same
                    ? ""
                    : "tables drop the spaces around a name, and do not tell families or stages apart by letter case";
        } catch (InputException e) {
            loss = String.valueOf(e.getMessage());
        }
        if (!loss.isEmpty()) {
            throw new InputException("some names would be lost in tables; rename them, or keep the JSON: " + loss);
        }
    }

    static boolean hasJobMatrix(Stage stage) {
        return stage.changeovers().isEmpty() && stage.hasSetups();
    }

    private Sheet jobs() {
        List<Map.Entry<String, IntFunction<Cell>>> columns = new ArrayList<>();
        columns.add(Map.entry("Job", job -> Cell.of(instance.jobName(job))));
        columns.add(Map.entry(
                "Family",
                job -> Cell.of(
                        instance.family(job).filter(family -> keepsFamilies).orElse(""))));
        columns.add(Map.entry("Release", job -> Cell.of(scale, instance.release(job))));
        if (instance.hasDueDates()) {
            columns.add(Map.entry("Due", job -> cell(instance.due(job))));
        }
        if (instance.rules().uses(Rules.Rule.DEADLINES)) {
            columns.add(Map.entry("Deadline", job -> cell(instance.deadline(job))));
        }
        if (instance.hasWeights()) {
            columns.add(Map.entry("Weight", job -> Cell.of(instance.weight(job))));
        }
        for (Stage stage : instance.stages()) {
            columns.add(Map.entry(
                    stage.name(), job -> stage.visits(job) ? Cell.of(scale, stage.usualProcessing(job)) : Cell.EMPTY));
            IntStream.range(0, stage.machineCount())
                    .filter(machine -> Arrays.stream(stage.visitors())
                            .anyMatch(job -> !machineTime(stage, job, machine).isEmpty()))
                    .forEach(machine -> columns.add(
                            Map.entry(stage.machineName(machine), job -> machineTime(stage, job, machine))));
            if (!stage.equals(instance.stage(instance.stageCount() - 1))
                    || IntStream.range(0, instance.jobCount()).anyMatch(job -> stage.lagAfter(job) > 0)) {
                columns.add(Map.entry(stage.name() + " lag", job -> Cell.of(scale, stage.lagAfter(job))));
            }
            int index = instance.stages().indexOf(stage);
            if (instance.rules().declared(index).hasMaxLags()) {
                columns.add(Map.entry(stage.name() + " max lag", job -> cell(instance.maxLag(index, job))));
            }
        }
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(columns.stream().map(column -> Cell.of(column.getKey())).toList());
        IntStream.range(0, instance.jobCount())
                .forEach(job -> rows.add(columns.stream()
                        .map(column -> column.getValue().apply(job))
                        .toList()));
        return Sheet.of("jobs", rows);
    }

    private Cell cell(OptionalLong time) {
        return time.isPresent() ? Cell.of(scale, time.getAsLong()) : Cell.EMPTY;
    }

    private Sheet settings() {
        List<List<Cell>> rows = new ArrayList<>(List.of(Cell.texts(List.of("Setting", "Value"))));
        if (!instance.goals().isMakespan()) {
            rows.add(Cell.texts(List.of(SettingsTable.OBJECTIVE, instance.objective())));
        }
        instance.clock()
                .ifPresent(clock -> rows.addAll(List.of(
                        Cell.texts(List.of(SettingsTable.BEGIN, clock.format(scale, 0))),
                        Cell.texts(List.of(SettingsTable.UNIT, clock.unit().toString())))));
        return Sheet.of(SettingsTable.NAME, rows);
    }

    /** Shifts come out as the closed time between them. */
    private Sheet downtime() {
        List<List<Cell>> rows = new ArrayList<>(List.of(Cell.texts(List.of("Machine", "From", "To", "Every"))));
        BiConsumer<String, List<Closed>> add = (name, times) -> times.forEach(time -> rows.add(List.of(
                Cell.of(name),
                Cell.of(scale, time.from()),
                Cell.of(scale, time.to()),
                time.every() > 0 ? Cell.of(scale, time.every()) : Cell.EMPTY)));
        add.accept(Changeover.ANY, instance.rules().closed());
        for (int index = 0; index < instance.stageCount(); index++) {
            StageRules rules = instance.rules().declared(index);
            add.accept(instance.stage(index).name(), rules.closed());
            for (int machine = 0; machine < rules.machineClosed().size(); machine++) {
                add.accept(
                        instance.stage(index).machineName(machine),
                        rules.machineClosed().get(machine));
            }
        }
        return Sheet.of(DowntimeTable.NAME, rows);
    }

    private Cell machineTime(Stage stage, int job, int machine) {
        if (stage.processing(job, machine) == stage.usualProcessing(job)) {
            return Cell.EMPTY;
        }
        return stage.mayRun(job, machine) ? Cell.of(scale, stage.processing(job, machine)) : Cell.of("no");
    }

    private Sheet machines() {
        List<List<Cell>> rows = new ArrayList<>();
        int width = instance.rules().isDeclared() ? 8 : 6;
        rows.add(Cell.texts(List.of(
                        "Stage", "Machine", "Ready", "Family", "Anticipatory", "Simultaneous", "Blocking", "Pausable"))
                .subList(0, width));
        for (int index = 0; index < instance.stageCount(); index++) {
            Stage stage = instance.stage(index);
            StageRules rules = instance.rules().declared(index);
            for (int machine = 0; machine < stage.machineCount(); machine++) {
                rows.add(List.of(
                                Cell.of(stage.name()),
                                Cell.of(stage.machineName(machine)),
                                Cell.of(scale, stage.ready(machine)),
                                Cell.of(stage.machines().get(machine).family().orElse("")),
                                Cell.of(stage.anticipatory(0, 0) ? "yes" : "no"),
                                Cell.of(stage.simultaneous(0, 0) ? "yes" : "no"),
                                Cell.of(rules.blocking() ? "yes" : "no"),
                                Cell.of(rules.pausable() ? "yes" : "no"))
                        .subList(0, width));
            }
        }
        return Sheet.of("machines", rows);
    }
}
