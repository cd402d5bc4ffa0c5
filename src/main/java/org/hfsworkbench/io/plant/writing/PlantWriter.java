package org.hfsworkbench.io.plant.writing;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Capacity;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.CsvFiles;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.WorkbookWriter;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.plant.PlantFiles;
import org.hfsworkbench.io.plant.PlantReader;
import org.hfsworkbench.io.plant.ProductsTable;
import org.hfsworkbench.io.plant.ResourcesTable;
import org.hfsworkbench.io.plant.Settings;
import org.hfsworkbench.io.plant.SettingsTable;
import org.hfsworkbench.io.plant.TableOptions;
import org.hfsworkbench.problem.Fingerprint;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Resource;
import org.hfsworkbench.problem.SharedResources;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StageRow;
import org.hfsworkbench.problem.StageRules;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.WallClock;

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
        // A workbook is also a template, so it has every sheet.
        addIfMissing(sheets, "setups", Stream.of("Stage", "From", "To", "Time"));
        Stream<String> times = StageRow.saysAll(instance)
                ? instance.stages().stream().flatMap(stage -> Stream.of(stage.name(), stage.name() + " each"))
                : Stream.of("Sequence", "Stage", "Time", "Time each");
        addIfMissing(sheets, ProductsTable.NAME, Stream.concat(Stream.of("Product", "Family"), times));
        if (instance.rules().resources().all().isEmpty()) {
            sheets.add(Template.noResources());
        }
        sheets.add(Template.help());
        WorkbookWriter.write(file, sheets);
    }

    private static void addIfMissing(List<Sheet> sheets, String name, Stream<String> header) {
        if (sheets.stream().noneMatch(sheet -> sheet.name().equals(name))) {
            sheets.add(Sheet.of(name, List.of(Cell.texts(header.toList()))));
        }
    }

    public static void writeFolder(Instance instance, Path folder, Consumer<String> warnings) {
        Map<Path, Sheet> files = new LinkedHashMap<>();
        tables(instance, warnings).stream()
                .filter(sheet -> sheet.rows().stream()
                        .skip(1)
                        .anyMatch(row -> !sheet.name().equals(SettingsTable.NAME)
                                || !row.at(1).isEmpty()))
                .forEach(sheet -> files.put(folder.resolve(sheet.name() + ".csv"), sheet));
        AtomicFile.createFolder(folder);
        for (Path other : PlantFiles.tableFiles(folder)) {
            if (!files.containsKey(other)
                    && Cell.key(TextFile.stem(other))
                            .matches(
                                    "(job|machine|setup).*|settings|shifts?|holidays?|downtimes?|products?|resources?")) {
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
        if (JobsSheet.losesSequences(instance)) {
            warnings.accept(
                    "some steps are numbered afresh, so earlier plans no longer match them: in tables, a job's sequences are rising numbers");
        }
        List<Sheet> sheets = writer.all(true, true);
        if (!Capacity.TABLES.holds(sheets)) {
            throw new InputException("the shop is too large for tables that can be read back; keep the JSON");
        }
        String loss = loss(instance, sheets);
        // Shifts may not hold the closed time exactly, and a detail may be named like a column that means something.
        if (!loss.isEmpty() && instance.clock().isPresent()) {
            sheets = writer.all(false, true);
            loss = loss(instance, sheets);
        }
        if (!loss.isEmpty() && !instance.detailColumns().isEmpty()) {
            warnings.accept("the jobs' details are lost: some are named like a column that tables use");
            sheets = writer.all(false, false);
            loss = loss(instance, sheets);
        }
        if (!loss.isEmpty()) {
            throw new InputException("some names would be lost in tables; rename them, or keep the JSON: " + loss);
        }
        return sheets;
    }

    private List<Sheet> all(boolean withShifts, boolean withDetails) {
        ClosedSheets closed = new ClosedSheets(instance, withShifts);
        return Stream.of(
                        List.of(new JobsSheet(instance, keepsFamilies).write(withDetails), machines()),
                        resources(),
                        new SetupSheets(instance).all(),
                        List.of(closed.shifts(), closed.downtime(), settings()))
                .flatMap(List::stream)
                .toList();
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

    /** Empty if the sheets read back as the same shop. */
    private static String loss(Instance instance, List<Sheet> sheets) {
        List<Sheet> cleaned = sheets.stream()
                .map(sheet -> Sheet.of(
                        sheet.name(),
                        sheet.rows().stream()
                                .map(row -> row.cells().stream()
                                        .map(cell -> new Cell(cell.kind(), Spelling.clean(cell.text())))
                                        .toList())
                                .toList()))
                .toList();
        try {
            boolean same = Fingerprint.of(PlantReader.read("the tables", "", cleaned, TableOptions.NONE, warning -> {}))
                    .equals(Fingerprint.of(instance));
            return same
                    ? ""
                    : "tables drop the spaces around a name, and do not tell families or stages apart by letter case";
        } catch (InputException e) {
            return String.valueOf(e.getMessage());
        }
    }

    static boolean hasJobMatrix(Stage stage) {
        return stage.changeovers().isEmpty() && stage.hasSetups();
    }

    private Sheet settings() {
        return Sheet.of(
                SettingsTable.NAME,
                Stream.of(
                                List.of("Setting", "Value"),
                                List.of(Settings.OBJECTIVE, instance.goals().isMakespan() ? "" : instance.objective()),
                                List.of(
                                        Settings.BEGIN,
                                        instance.clock()
                                                .map(clock -> clock.format(scale, 0))
                                                .orElse("")),
                                List.of(
                                        Settings.UNIT,
                                        instance.clock()
                                                .map(clock -> clock.unit().toString())
                                                .orElse("")),
                                List.of(
                                        Settings.ZONE,
                                        instance.clock()
                                                .flatMap(WallClock::zone)
                                                .map(ZoneId::getId)
                                                .orElse("")))
                        .filter(row -> !row.equals(List.of(Settings.ZONE, "")))
                        .map(Cell::texts)
                        .toList());
    }

    private List<Sheet> resources() {
        List<Resource> all = instance.rules().resources().all();
        return all.isEmpty()
                ? List.of()
                : List.of(Column.sheet(
                        ResourcesTable.NAME,
                        List.of(
                                new Column<Resource>("Resource", resource -> Cell.of(resource.name())),
                                new Column<Resource>("Count", resource -> Cell.of(resource.count())),
                                new Column<Resource>(
                                        "Mounted", resource -> Cell.of(resource.mounted() ? "yes" : "no"))),
                        all));
    }

    private Sheet machines() {
        SharedResources resources = instance.rules().resources();
        List<List<Cell>> rows = new ArrayList<>();
        int width = !resources.all().isEmpty() ? 10 : instance.rules().isDeclared() ? 8 : 6;
        rows.add(Cell.texts(List.of(
                        "Stage",
                        "Machine",
                        "Ready",
                        "Family",
                        "Anticipatory",
                        "Simultaneous",
                        "Blocking",
                        "Pausable",
                        ResourcesTable.NEEDS,
                        ResourcesTable.SETUP_NEEDS))
                .subList(0, width));
        for (int index = 0; index < instance.stageCount(); index++) {
            Stage stage = instance.stage(index);
            StageRules rules = instance.rules().declared(index);
            for (int machine = 0; machine < stage.machineCount(); machine++) {
                rows.add(List.of(
                                Cell.of(stage.name()),
                                Cell.of(stage.isUnlimited() ? "unlimited" : stage.machineName(machine)),
                                Cell.of(scale, stage.ready(machine)),
                                Cell.of(stage.machines().get(machine).family().orElse("")),
                                Cell.of(stage.anticipatoryFlag().cell(0, 0) ? "yes" : "no"),
                                Cell.of(stage.simultaneousFlag().cell(0, 0) ? "yes" : "no"),
                                Cell.of(rules.blocking() ? "yes" : "no"),
                                Cell.of(rules.pausable() ? "yes" : "no"),
                                Cell.of(resources.describe(resources.ofStage(index))),
                                Cell.of(resources.describe(resources.ofSetups(index))))
                        .subList(0, width));
            }
        }
        return Sheet.of("machines", rows);
    }
}
