package org.hfsworkbench.io.plant;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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

/** Reads a planner's three tables into an instance. */
@Internal
public final class PlantReader {
    private PlantReader() {}

    public static Instance read(
            Path path, List<Integer> machineCounts, Optional<Unit> unit, Consumer<String> warnings) {
        return read(
                path.toString(),
                TextFile.stem(path),
                PlantSheets.load(path, Capacity.TABLES, Optional.empty(), warnings).stream()
                        .map(sheet -> sheet.in(unit))
                        .toList(),
                machineCounts,
                warnings);
    }

    static Instance read(
            String place, String name, List<Sheet> sheets, List<Integer> machineCounts, Consumer<String> warnings) {
        Findings findings = new Findings(warnings);
        InstanceBuilder shop = findings.collect(() -> {
            InstanceBuilder builder = Instance.builder(name);
            PlantSheets sorted = new PlantSheets(sheets, findings);
            Sheet jobs = sorted.tables.get("jobs");
            if (jobs == null) {
                findings.error(
                        place,
                        "there is no jobs table; add a sheet called 'jobs' or a file jobs.csv, or give the whole folder");
            } else if (sorted.tables.containsKey("machines") && !machineCounts.isEmpty()) {
                findings.error(place, "there is a machines table; leave --machines out");
            } else {
                Table.find(jobs, findings, "Job")
                        .ifPresent(table -> fill(builder, sorted, table, machineCounts, findings, jobs.place()));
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
            String jobsPlace) {
        findings.attempt(jobsPlace, () -> Limits.require(jobs.rows().size(), Limits.JOBS, "jobs"));
        if (jobs.rows().size() > Limits.JOBS) {
            return;
        }
        Optional.ofNullable(sheets.tables.get(SettingsTable.NAME))
                .ifPresent(sheet -> SettingsTable.read(sheet, shop, findings));
        Families families = new Families(jobs);
        PlantStages stages = new PlantStages(shop, families, findings);
        Sheet machines = sheets.tables.get("machines");
        if (machines == null) {
            findings.attempt(jobsPlace, () -> stages.inferFromJobs(jobs, machineCounts));
        } else {
            Table.find(machines, findings, "Stage", "Machine").ifPresent(stages::readMachines);
        }
        if (stages.all().isEmpty()) {
            return;
        }
        new JobsTable(jobs, stages.all(), findings).addTo(shop, families);
        SetupsTables setups = new SetupsTables(stages, families, findings);
        Optional.ofNullable(sheets.tables.get("setups")).ifPresent(setups::readRows);
        sheets.matrices.forEach(setups::readMatrix);
        if (sheets.tables.containsKey("setups") && setups.isEmpty()) {
            findings.warn(
                    sheets.tables.get("setups").place(), "the table has no rows, so no changeover takes any time");
        }
        setups.finish();
    }
}
