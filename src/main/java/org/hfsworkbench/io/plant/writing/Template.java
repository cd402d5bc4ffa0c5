package org.hfsworkbench.io.plant.writing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hfsworkbench.dates.Dates;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.CsvFiles;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.WorkbookWriter;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.io.file.Resources;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.plant.DowntimeTable;
import org.hfsworkbench.io.plant.PlantSheets;
import org.hfsworkbench.io.plant.ProductsTable;
import org.hfsworkbench.io.plant.ResourcesTable;
import org.hfsworkbench.io.plant.SettingsTable;
import org.hfsworkbench.io.plant.ShiftsTable;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;

/** The tables that a planner starts from: an invented plant that uses every sheet but that of resources, and the help. */
@Internal
public final class Template {
    private static final String PLANT = "/org/hfsworkbench/examples/cowl-works/";
    private static final List<String> TABLES = List.of(
            SettingsTable.NAME, "jobs", ProductsTable.NAME, "machines", "setups", ShiftsTable.NAME, DowntimeTable.NAME);

    private Template() {}

    /** Writes a workbook, or a folder of CSV files. It replaces nothing, as a planner's own plant may be there by now. */
    public static void write(Path path) {
        boolean isWorkbook = TextFile.extension(path).equals("xlsx");
        if (!isWorkbook && !TextFile.extension(path).isEmpty()) {
            throw new InputException(
                    "cannot write the template to " + path + "; name an .xlsx file, or a folder with no extension");
        }
        if (Files.exists(path)
                && (!Files.isDirectory(path) || !TextFile.list(path).isEmpty())) {
            throw new InputException(path + " is there already; choose another name, or remove it first");
        }
        List<Sheet> sheets = TABLES.stream()
                .map(name -> CsvFiles.parse(name, Resources.text(Template.class, PLANT + name + ".csv")))
                .toList();
        if (isWorkbook) {
            WorkbookWriter.write(
                    path,
                    Stream.concat(sheets.stream().map(Template::typed), Stream.of(noResources(), help()))
                            .toList());
        } else {
            AtomicFile.createFolder(path);
            sheets.forEach(sheet -> CsvFiles.write(path.resolve(sheet.name() + ".csv"), sheet));
        }
    }

    private static Sheet typed(Sheet sheet) {
        return Sheet.of(
                sheet.name(),
                sheet.rows().stream()
                        .map(row -> row.cells().stream()
                                .map(cell -> Dates.hasTime(cell.text())
                                        ? Cell.of(Dates.parse(cell.text()))
                                        : Cell.typed(cell.text()))
                                .toList())
                        .toList());
    }

    static Sheet noResources() {
        return Sheet.of(ResourcesTable.NAME, List.of(Cell.texts(List.of("Resource", "Count", "Mounted"))));
    }

    static Sheet help() {
        return Sheet.of(
                PlantSheets.HELP,
                Resources.text(Template.class, "workbook-help.tsv")
                        .lines()
                        .map(line -> Cell.texts(List.of(line.split("\t", -1))))
                        .toList());
    }
}
