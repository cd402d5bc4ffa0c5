package org.hfsworkbench.io.benchmark;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hfsworkbench.io.cells.Capacity;
import org.hfsworkbench.io.cells.CsvFiles;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;

/** Reads a CSV file of makespans to compare with, from its columns {@code instance} and {@code reference}. */
@Internal
public final class ReferenceFile {
    private ReferenceFile() {}

    /** The references in the user's unit, by the instance's file name. */
    public static Map<String, Double> read(Path file) {
        Findings findings = new Findings(warning -> {});
        Sheet sheet = CsvFiles.read(file, Capacity.TABLES, warning -> {});
        String valueName = Table.headerOf(sheet, "instance", "optimum").isPresent() ? "optimum" : "reference";
        return findings.collect(() -> {
            Map<String, Double> references = new LinkedHashMap<>();
            Table.find(sheet, findings, "instance", valueName).ifPresent(table -> {
                int name = table.column("instance");
                int value = table.column(valueName);
                table.rows().stream().filter(row -> !row.at(value).isEmpty()).forEach(row -> {
                    double reference = table.number(row, value, ReferenceFile::positive);
                    if (references.put(table.name(row, name), reference) != null) {
                        table.error(row, name, "this instance is a duplicate; keep one row");
                    }
                });
            });
            return references;
        });
    }

    private static double positive(double reference) {
        if (!(reference > 0 && reference <= Limits.HORIZON)) {
            throw new InputException("a reference must be a makespan above 0; mend it, or leave the cell empty");
        }
        return reference;
    }
}
