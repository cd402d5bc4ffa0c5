package org.hfsworkbench.io.plant;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hfsworkbench.dates.Dates;
import org.hfsworkbench.io.cells.Capacity;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.Unit;
import org.hfsworkbench.problem.WallClock;

/** Reads a planner's tables into an instance. */
@Internal
public final class PlantReader {
    private final String place;
    private final InstanceBuilder shop;
    private final PlantSheets sheets;
    private final TableOptions options;
    private final Findings findings;

    /** The parts of the line that says how the tables were read. */
    private final List<String> account = new ArrayList<>();

    private PlantReader(String place, String name, List<Sheet> sheets, TableOptions options, Findings findings) {
        this.place = place;
        this.shop = Instance.builder(name);
        this.sheets = new PlantSheets(sheets, findings);
        this.options = options;
        this.findings = findings;
    }

    public static Instance read(Path path, TableOptions options, Consumer<String> warnings) {
        return read(
                path.toString(),
                TextFile.stem(path),
                PlantSheets.load(path, Capacity.TABLES, Optional.empty(), warnings),
                options,
                warnings);
    }

    public static Instance read(
            String place, String name, List<Sheet> sheets, TableOptions options, Consumer<String> warnings) {
        Findings findings = new Findings(warnings);
        InstanceBuilder shop =
                findings.collect(() -> new PlantReader(place, name, sheets, options, findings).readAll());
        try {
            return shop.build();
        } catch (InputException e) {
            throw e.at(place);
        }
    }

    private InstanceBuilder readAll() {
        SettingsTable settings = new SettingsTable(shop, findings);
        sheets.table(SettingsTable.NAME).ifPresent(settings::read);
        Optional<Unit> unit = options.unit().or(settings::unit);
        sheets.use(unit, options.dates().or(settings::dates));
        Optional<WallClock> clock = WallClock.of(
                settings.begin(
                        options.begin(),
                        sheets.table(SettingsTable.NAME)
                                .flatMap(sheet -> sheet.conventions().dates())),
                unit);
        shop.clock(clock);
        if (sheets.table("jobs").isEmpty()) {
            findings.error(
                    place,
                    "there is no jobs table; add a sheet called 'jobs' or a file jobs.csv, or give the whole folder");
        } else if (sheets.table("machines").isPresent() && !options.machines().isEmpty()) {
            findings.error(place, "there is a machines table; leave --machines out");
        } else {
            Headers headers = new Headers(sheets, findings);
            settings.columns().forEach((ours, theirs) -> {
                if (options.columns().keySet().stream().noneMatch(ours::equalsIgnoreCase)) {
                    headers.map(ours, theirs, place);
                }
            });
            options.columns().forEach((ours, theirs) -> headers.map(ours, theirs, place));
            KnownMachines known = KnownMachines.of(sheets.table("machines"));
            headers.recognise(known);
            findJobs().ifPresent(jobs -> fill(jobs, headers, known, new Moments(clock, findings)));
            account.addAll(headers.taken);
            sheets.tables.values().stream()
                    .filter(sheet -> sheet.texts().anyMatch(Dates::needsOrder))
                    .flatMap(sheet -> sheet.conventions().dates().stream())
                    .distinct()
                    .forEach(order -> account.add("dates " + order));
            clock.ifPresent(wall -> account.add(wall.unit() + " from " + wall.format(new TimeScale(0), 0)));
        }
        return shop.reading("read " + place + ": " + String.join("; ", account));
    }

    private Optional<Table> findJobs() {
        Sheet sheet = sheets.table("jobs").orElseThrow();
        Optional<Sheet.Row> header = Table.headerOf(sheet, "Job");
        if (header.isEmpty()) {
            findings.error(
                    sheet.place(),
                    "no row is a header with the column Job, Order or the like; add the header, or name the column as in --column Job=\"Order no\"");
        }
        return header.map(row -> new Table(sheet, row, findings));
    }

    private void fill(Table given, Headers headers, KnownMachines known, Moments moments) {
        String jobsPlace = given.sheet().place();
        Optional<OperationColumns> columns = OperationColumns.find(
                given, given.column("Job"), known, !options.machines().isEmpty());

        Optional<OperationRows> operations = columns.map(found -> new OperationRows(given, found, known, findings));
        Table jobs = operations.map(rows -> rows.merged).orElse(given);
        findings.attempt(jobsPlace, () -> Limits.require(jobs.rows().size(), Limits.JOBS, "jobs"));
        if (operations.filter(rows -> rows.stages.size() > 1).isPresent()
                && headers.jobMayBeAnIndex
                && jobs.rows().size() == given.rows().size()) {
            findings.error(
                    jobsPlace,
                    "each row would be a job of one operation, so the job's column may only number the rows; name the right one, as in --column Job=\"Order no\"");
        }
        if (operations.isPresent() || jobs.rows().size() > Limits.JOBS) {
            findings.stopIfAny();
        }
        Optional<ProductsTable> products = sheets.table(ProductsTable.NAME)
                .flatMap(sheet -> ProductsTable.find(
                        sheet,
                        jobs,
                        operations.isPresent(),
                        known,
                        !options.machines().isEmpty(),
                        findings));
        Optional<OperationRows> routes = operations.or(() -> products.flatMap(table -> table.operations));
        Families families = new Families(
                jobs, row -> products.map(table -> table.familyOf(row)).orElse(""));
        ResourcesTable resources = new ResourcesTable(shop, headers.toolColumn, findings);
        sheets.table(ResourcesTable.NAME).ifPresent(sheet -> resources.read(sheet, sheets.tables.values()));
        PlantStages stages = new PlantStages(shop, families, moments, resources, findings);
        readStages(stages, routes, products.map(table -> table.table).orElse(jobs), jobsPlace);
        if (stages.centres().isEmpty()) {
            return;
        } else if (routes.isPresent()) {
            findings.stopIfAny();
        }
        Stream.of(
                        headers.mapped.stream(),
                        routes.stream()
                                .flatMap(rows -> Stream.of(
                                                rows.columns.time(), rows.columns.each(), rows.columns.setup())
                                        .map(rows.table::headerOf)),
                        stages.centres().stream().map(WorkCentre::name).filter(name -> name.matches(".*[)\\]]")))
                .flatMap(names -> names)
                .forEach(header -> checkUnit(
                        header,
                        routes.isPresent() || headers.mapped.contains(header),
                        routes.map(rows -> rows.table).orElse(given).sheet(),
                        moments));
        Optional<String> remark = new JobsTable(jobs, operations, products, stages, findings).addTo(shop);
        account.add(Spelling.count(jobs.rows().size(), "order")
                + products.map(table -> " of " + Spelling.count(table.count(), "product"))
                        .orElse("")
                + routes.map(rows -> ", a row for each operation"
                                + (rows.machines.anyNamed() ? " and each machine that may run it" : ""))
                        .orElse(", a row for each"));
        account.add("stages "
                + Spelling.some(stages.centres().stream().map(WorkCentre::name).toList(), 12));
        remark.ifPresent(account::add);
        if (!resources.names().isEmpty()) {
            account.add("resources " + Spelling.some(resources.names(), 6));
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
            findings.attempt(
                    jobsPlace, () -> stages.takeFromOperations(routes.get().stages, options.machines(), jobsPlace));
        } else {
            findings.attempt(jobsPlace, () -> stages.inferFromJobs(withTimes, options.machines()));
        }
    }

    /** Without a clock or another unit, the numbers are only counted. The first release did not look at a stage's name, so there it is only a warning. */
    private void checkUnit(String header, boolean refuses, Sheet jobs, Moments moments) {
        Headers.unitOf(header)
                .ifPresent(named -> moments.clock()
                        .map(WallClock::unit)
                        .or(jobs::unit)
                        .filter(unit -> unit != named)
                        .ifPresent(unit -> {
                            BiConsumer<String, String> report = refuses ? findings::error : findings::warn;
                            report.accept(
                                    jobs.place(),
                                    "the header '" + header + "' is in " + named + ", and the shop counts " + unit
                                            + "; set Unit, or --unit, to " + named);
                        }));
    }

    private void readClosedTime(PlantStages stages, Moments moments) {
        sheets.table(ShiftsTable.NAME).flatMap(this::closedTime).ifPresent(table -> readShifts(table, stages, moments));
        sheets.table(DowntimeTable.NAME)
                .flatMap(this::closedTime)
                .ifPresent(table -> DowntimeTable.read(counted(table, "downtime"), shop, stages, moments, findings));
    }

    private void readShifts(Table table, PlantStages stages, Moments moments) {
        if (!table.rows().isEmpty()) {
            account.addAll(new ShiftsTable(counted(table, "shift"), stages, findings).read(moments.clock()));
        } else if (!sheets.hasHelp || moments.clock().isPresent()) {
            findings.warn(table.sheet().place(), ShiftsTable.EMPTY);
        }
    }

    private Table counted(Table table, String noun) {
        if (!table.rows().isEmpty()) {
            account.add(Spelling.count(table.rows().size(), noun));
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
            account.add(Spelling.count(setups.count(), "setup"));
        } else if (!sheets.hasHelp) {
            sheets.table("setups")
                    .ifPresent(sheet ->
                            findings.warn(sheet.place(), "the table has no rows, so no changeover takes any time"));
        }
        setups.finish();
    }
}
