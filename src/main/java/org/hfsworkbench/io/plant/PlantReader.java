package org.hfsworkbench.io.plant;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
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
import org.hfsworkbench.problem.Unit;
import org.hfsworkbench.problem.WallClock;

/** Reads a planner's tables into an instance. */
@Internal
public final class PlantReader {
    private PlantReader() {}

    public static Instance read(Path path, TableOptions options, Consumer<String> warnings) {
        return read(
                path.toString(),
                TextFile.stem(path),
                PlantSheets.load(path, Capacity.TABLES, Optional.empty(), warnings),
                options,
                warnings);
    }

    static Instance read(
            String place, String name, List<Sheet> sheets, TableOptions options, Consumer<String> warnings) {
        Findings findings = new Findings(warnings);
        InstanceBuilder shop = findings.collect(() -> {
            InstanceBuilder builder = Instance.builder(name);
            PlantSheets sorted = new PlantSheets(sheets, findings);
            SettingsTable settings = new SettingsTable(builder, findings);
            Optional.ofNullable(sorted.tables.get(SettingsTable.NAME)).ifPresent(settings::read);
            Optional<Unit> unit = options.unit().or(settings::unit);
            Optional<WallClock> clock = WallClock.of(options.begin().or(settings::begin), unit);
            builder.clock(clock);
            sorted.useUnit(unit);
            List<Integer> machineCounts = options.machines();
            Sheet jobs = sorted.tables.get("jobs");
            if (jobs == null) {
                findings.error(
                        place,
                        "there is no jobs table; add a sheet called 'jobs' or a file jobs.csv, or give the whole folder");
            } else if (sorted.tables.containsKey("machines") && !machineCounts.isEmpty()) {
                findings.error(place, "there is a machines table; leave --machines out");
            } else {
                Table.find(jobs, findings, "Job")
                        .ifPresent(table ->
                                fill(builder, sorted, table, machineCounts, findings, new Moments(clock, findings)));
            }
            return builder;
        });
        try {
            return shop.build();
        } catch (InputException e) {
            throw e.at(place);
        }
    }

    private static void fill(
            InstanceBuilder shop,
            PlantSheets sheets,
            Table jobs,
            List<Integer> machineCounts,
            Findings findings,
            Moments moments) {
        String jobsPlace = requireNonNull(sheets.tables.get("jobs")).place();
        findings.attempt(jobsPlace, () -> Limits.require(jobs.rows().size(), Limits.JOBS, "jobs"));
        if (jobs.rows().size() > Limits.JOBS) {
            return;
        }

        Families families = new Families(jobs);
        PlantStages stages = new PlantStages(shop, families, moments, findings);
        Sheet machines = sheets.tables.get("machines");
        if (machines == null) {
            findings.attempt(jobsPlace, () -> stages.inferFromJobs(jobs, machineCounts));
        } else {
            Table.find(machines, findings, "Stage", "Machine").ifPresent(stages::readMachines);
        }
        if (stages.all().isEmpty()) {
            return;
        }
        new JobsTable(jobs, stages.all(), moments, findings).addTo(shop, families);
        Optional.ofNullable(sheets.tables.get(ShiftsTable.NAME))
                .flatMap(sheet -> closedTime(sheet, findings))
                .ifPresent(table -> new ShiftsTable(table, stages, findings).read(moments.clock()));
        Optional.ofNullable(sheets.tables.get(DowntimeTable.NAME))
                .flatMap(sheet -> closedTime(sheet, findings))
                .ifPresent(table -> DowntimeTable.read(table, shop, stages, moments, findings));
        SetupsTables setups = new SetupsTables(stages, families, findings);
        Optional.ofNullable(sheets.tables.get("setups")).ifPresent(setups::readRows);
        sheets.matrices.forEach(setups::readMatrix);
        if (sheets.tables.containsKey("setups") && setups.isEmpty()) {
            findings.warn(
                    sheets.tables.get("setups").place(), "the table has no rows, so no changeover takes any time");
        }
        setups.finish();
    }

    /** The first release ignored sheets of these names, so one that is something else altogether is still ignored. */
    private static Optional<Table> closedTime(Sheet sheet, Findings findings) {
        if (Stream.of("Machine", "From", "To")
                .allMatch(column -> Table.headerOf(sheet, column).isEmpty())) {
            findings.warn(
                    sheet.place(),
                    "ignored: it has none of the columns Machine, From and To, so no machine is closed by it");
            return Optional.empty();
        }
        return Table.find(sheet, findings, "Machine", "From", "To");
    }
}
