package org.hfsworkbench.io.plant;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hfsworkbench.dates.Dates;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.HeaderUnits;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Progress;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.Unit;
import org.hfsworkbench.problem.Variant;
import org.hfsworkbench.problem.WallClock;

/** Reads a planner's tables into an instance. */
@Internal
public final class PlantReader {
    private static final int MOST_NAMED = 12;

    private final String place;
    private final InstanceBuilder shop;
    private final Settings settings;
    private final PlantSheets sheets;
    private final Findings findings;
    private final List<Integer> machineCounts;

    /** What the line on how the tables were read begins with. */
    private final List<String> account = new ArrayList<>();

    private PlantReader(String place, String name, Settings settings, PlantSheets sheets, Findings findings) {
        this.place = place;
        this.shop = Instance.builder(name);
        this.settings = settings;
        this.sheets = sheets;
        this.findings = findings;
        machineCounts = settings.machines();
    }

    public static Instance read(Path path, TableOptions options, Consumer<String> warnings) {
        PlantFiles files = PlantFiles.of(path, options, warnings);
        try {
            return read(files, TextFile.stem(path), options, warnings);
        } catch (InputException e) {
            throw new ReadingAdvice(files, options).addedTo(e);
        }
    }

    public static Instance read(
            String place, String name, List<Sheet> sheets, TableOptions options, Consumer<String> warnings) {
        return read(PlantFiles.of(place, sheets, warnings), name, options, warnings);
    }

    /** With no unit for the shop, numbers are only counted, unless headers name different units. That shows only once they are read. */
    static Instance read(PlantFiles files, String name, TableOptions options, Consumer<String> warnings) {
        List<String> said = new ArrayList<>();
        try {
            Findings findings = new Findings(said::add);
            Instance shop = read(files, name, options, Optional.empty(), findings);
            if (!findings.mixesUnits()) {
                return shop;
            }
            said.clear();
            return read(files, name, options, Optional.of(Unit.MINUTES), new Findings(said::add));
        } finally {
            said.forEach(warnings);
        }
    }

    private static Instance read(
            PlantFiles files, String name, TableOptions options, Optional<Unit> common, Findings findings) {
        Settings settings = new Settings(findings);
        InstanceBuilder shop = findings.collect(() -> {
            PlantSheets sheets = files.open(options, settings, findings);
            return new PlantReader(files.place, name, settings, sheets, findings).readAll(common);
        });
        try {
            Instance built = shop.build();
            return settings.row(Settings.VARIANT)
                    .map(row -> built.withVariant(
                            Variant.of(row.value().matches("\\d") ? Integer.parseInt(row.value()) : 0)))
                    .orElse(built);
        } catch (InputException e) {
            throw e.at(files.place);
        }
    }

    private InstanceBuilder readAll(Optional<Unit> common) {
        Optional<Unit> unit = settings.get(Settings.UNIT, Unit::parse);
        Optional<Dates.Order> dates = settings.get(Settings.DATES, Dates.Order::parse);
        settings.get(Settings.OBJECTIVE, shop::objective);
        Optional<WallClock> clock = readClock(unit, dates);
        shop.clock(clock);
        sheets.use(new Sheet.Conventions(
                unit,
                dates,
                settings.get(Settings.DECIMAL, Settings::isComma),
                unit.or(() -> clock.map(WallClock::unit)).or(() -> common),
                header -> false,
                Map.of()));
        settings.row(Settings.SKIP)
                .ifPresent(labels -> sheets.tables.computeIfPresent(
                        PlantSheets.JOBS, (name, sheet) -> SkippedRows.from(sheet, labels.value(), findings)));
        if (sheets.table(PlantSheets.JOBS).isEmpty()) {
            findings.error(
                    place,
                    "there is no jobs table; add a sheet called 'jobs' or a file jobs.csv, name yours as in --sheet jobs=\"Open orders\", or give the whole folder");
        } else if (sheets.table("machines").isPresent() && !machineCounts.isEmpty()) {
            findings.error(place, "there is a machines table; leave --machines out");
        } else {
            ColumnMapping mapping = new ColumnMapping(sheets, findings);
            // What is said of one table goes before what is said of all.
            settings.mapping(Settings.COLUMN).stream()
                    .sorted(Comparator.comparing(row -> !row.name().contains(".")))
                    .forEachOrdered(mapping::map);
            KnownMachines known = KnownMachines.of(sheets.table("machines"));
            sheets.tables.replaceAll(
                    (name, sheet) -> sheet.under(sheet.conventions().withNames(known::has)));
            Headers headers = new Headers(sheets, mapping, findings);
            headers.recognise(known);
            findJobs()
                    .ifPresent(
                            jobs -> fill(jobs, headers.jobMayBeAnIndex, mapping, known, new Moments(clock, findings)));
            sheets.tables.values().stream()
                    .filter(sheet -> sheet.conventions().dates().isPresent()
                            && sheet.texts().anyMatch(Dates::needsOrder))
                    .flatMap(sheet -> sheet.conventions().dates().stream())
                    .forEach(order -> findings.note("dates " + order));
            clock.ifPresent(wall -> findings.note(wall.unit() + " from " + wall.format(new TimeScale(0), 0)
                    + wall.zone().map(zone -> " in " + zone).orElse("")));
        }
        account.addAll(findings.notes());
        return shop.reading("read " + place + ": " + String.join("; ", account));
    }

    private Optional<WallClock> readClock(Optional<Unit> unit, Optional<Dates.Order> dates) {
        Optional<ZoneId> zone = settings.get(Settings.ZONE, Dates::zone);
        Function<String, LocalDateTime> parser =
                text -> Dates.stamp(text, dates).local(zone);
        Optional<LocalDateTime> begin = settings.get(Settings.BEGIN, parser);
        settings.overridden(Settings.BEGIN)
                .forEach(row -> settings.parse(row, parser)
                        .filter(own -> begin.isPresent() && !begin.get().equals(own))
                        .ifPresent(own -> findings.warn(
                                row.place(),
                                "time counts from " + begin.orElseThrow()
                                        + ", as --begin or the plan says, and not from this")));
        return WallClock.of(begin, unit, zone);
    }

    private Optional<Table> findJobs() {
        Sheet sheet = sheets.table(PlantSheets.JOBS).orElseThrow();
        Optional<Sheet.Row> header = Table.headerOf(sheet, "Job");
        if (header.isEmpty()) {
            findings.error(
                    sheet.place(),
                    "no row is a header with the column Job, Order or the like; add the header, or name the column as in --column Job=\"Order no\"");
        }
        return header.map(row -> new Table(sheet, row, findings));
    }

    private void fill(
            Table given, boolean jobMayBeAnIndex, ColumnMapping mapping, KnownMachines known, Moments moments) {
        String jobsPlace = given.sheet().place();
        Optional<Sheet> ofProducts = sheets.table(ProductsTable.NAME);
        Optional<OperationRows> operations = OperationColumns.find(
                        given,
                        given.column("Job"),
                        known,
                        !machineCounts.isEmpty(),
                        ofProducts.filter(sheet -> sheet.rows().size() > 1).isEmpty())
                .map(found -> new OperationRows(given, found, known, findings));
        Table jobs = operations.map(rows -> rows.merged).orElse(given);
        findings.attempt(jobsPlace, () -> Limits.require(jobs.rows().size(), Limits.JOBS, "jobs"));
        if (operations.filter(rows -> rows.stages.size() > 1).isPresent()
                && jobMayBeAnIndex
                && jobs.rows().size() == given.rows().size()) {
            findings.error(
                    jobsPlace,
                    "each row would be a job of one operation, so the job's column may only number the rows; name the right one, as in --column Job=\"Order no\"");
        }
        if (operations.isPresent() || jobs.rows().size() > Limits.JOBS) {
            findings.stopIfAny();
        }
        Optional<ProductsTable> products = ofProducts.flatMap(sheet ->
                ProductsTable.find(sheet, jobs, operations.isPresent(), known, !machineCounts.isEmpty(), findings));
        Optional<OperationRows> routes = operations.or(() -> products.flatMap(table -> table.operations));
        Families families = new Families(
                jobs, row -> products.map(table -> table.familyOf(row)).orElse(""));
        ResourcesTable resources = new ResourcesTable(shop, mapping.toolColumn, findings);
        sheets.table(ResourcesTable.NAME).ifPresent(sheet -> resources.read(sheet, sheets.tables.values()));
        PlantStages stages = new PlantStages(shop, families, moments, resources, findings);
        readStages(stages, routes, products.map(table -> table.table).orElse(jobs), jobsPlace);
        if (stages.centres().isEmpty()) {
            return;
        } else if (routes.isPresent()) {
            findings.stopIfAny();
        } else {
            stages.centres().stream()
                    .map(WorkCentre::name)
                    .filter(stage -> known.has(stage) || HeaderUnits.hasCapitalInBrackets(stage))
                    .forEach(stage -> warnOfUnit(stage, given.sheet()));
        }
        JobsTable orders = new JobsTable(jobs, operations, products, stages, settings, findings);
        orders.reportUnusedColumns(mapping.parts);
        orders.addTo(shop);
        Progress progress = orders.progress(stages.currentFamilies);
        boolean isStated = settings.get(Settings.PROGRESS, Progress::parse).orElse(progress.isStated());
        shop.progress(progress.stated(isStated));
        stages.comeAndGo = sheets.table("machines").isEmpty()
                && (isStated || settings.row(Settings.WITH).isPresent());
        if (isStated) {
            findings.note("the list says what is still to do");
        }
        account.add(Spelling.count(jobs.rows().size(), "order")
                + products.map(table -> " of " + Spelling.count(table.count(), "product"))
                        .orElse("")
                + routes.map(rows -> ", a row for each operation"
                                + (rows.machines.anyNamed() ? " and each machine that may run it" : ""))
                        .orElse(", a row for each"));
        account.add("stages "
                + Spelling.some(stages.centres().stream().map(WorkCentre::name).toList(), MOST_NAMED));
        if (!resources.all().isEmpty()) {
            account.add("resources " + Spelling.some(resources.names(), MOST_NAMED / 2));
        }
        readClosedTime(stages, moments);
        readSetups(stages, families);
    }

    /** {@code withTimes} is the table that has a column for each stage, unless there are routes. */
    private void readStages(PlantStages stages, Optional<OperationRows> routes, Table withTimes, String jobsPlace) {
        Optional<Sheet> machines = sheets.table("machines");
        if (machines.isPresent()) {
            Table.find(machines.get(), findings, "Stage", "Machine").ifPresent(stages::readMachines);
        } else if (routes.isPresent()) {
            findings.attempt(jobsPlace, () -> stages.takeFromOperations(routes.get().stages, machineCounts, jobsPlace));
        } else {
            findings.attempt(jobsPlace, () -> stages.inferFromJobs(withTimes, machineCounts));
        }
    }

    /** A stage's name is only a name, as in the first release. */
    private void warnOfUnit(String stage, Sheet jobs) {
        HeaderUnits.ofTime(stage)
                .filter(named -> stage.matches(".*[)\\]]"))
                .ifPresent(
                        named -> jobs.conventions()
                                .countsIn()
                                .filter(unit -> unit != named)
                                .ifPresent(
                                        unit -> findings.warn(
                                                jobs.place(),
                                                "the header '" + stage + "' is in " + named + ", and the shop counts "
                                                        + unit
                                                        + "; set Unit, or --unit, to " + named
                                                        + ", or list the stage without its unit in a machines table to have the column converted")));
    }

    private void readClosedTime(PlantStages stages, Moments moments) {
        Rosters rosters = new Rosters();
        sheets.table(ShiftsTable.NAME).flatMap(this::closedTime).ifPresent(table -> {
            if (!table.rows().isEmpty()) {
                new ShiftsTable(counted(table, "shift"), stages, rosters, findings).read(moments.clock());
            } else if (!sheets.hasHelp || moments.clock().isPresent()) {
                findings.warn(table.sheet().place(), ShiftsTable.EMPTY);
            }
        });
        sheets.table(HolidaysTable.NAME).ifPresent(sheet -> HolidaysTable.read(sheet, stages, rosters, findings));
        moments.clock().ifPresent(clock -> findings.attempt(place, () -> rosters.close(shop, stages, clock)));
        sheets.table(DowntimeTable.NAME)
                .flatMap(this::closedTime)
                .ifPresent(table -> DowntimeTable.read(counted(table, "downtime"), shop, stages, moments, findings));
    }

    private Table counted(Table table, String noun) {
        if (!table.rows().isEmpty()) {
            findings.note(Spelling.count(table.rows().size(), noun));
        }
        return table;
    }

    /** The first release ignored sheets of these names, so one that is something else altogether is still ignored. */
    private Optional<Table> closedTime(Sheet sheet) {
        if (Stream.of("Machine", "From", "To")
                .allMatch(column -> Table.headerOf(sheet, column).isEmpty())) {
            findings.warn(
                    sheet.place(),
                    "ignored: it has none of the columns Machine, From and To, so no machine is closed by it");
            return Optional.empty();
        }
        return Table.find(sheet, findings, "Machine", "From", "To");
    }

    private void readSetups(PlantStages stages, Families families) {
        SetupsTables setups = new SetupsTables(stages, families, findings);
        sheets.table("setups").ifPresent(setups::readRows);
        sheets.matrices.forEach(setups::readMatrix);
        if (setups.count() > 0) {
            findings.note(Spelling.count(setups.count(), "setup"));
        } else if (!sheets.hasHelp) {
            sheets.table("setups")
                    .filter(sheet -> !stages.comeAndGo || sheet.rows().size() == 1)
                    .ifPresent(sheet ->
                            findings.warn(sheet.place(), "the table has no rows, so no changeover takes any time"));
        }
        setups.finish();
    }
}
