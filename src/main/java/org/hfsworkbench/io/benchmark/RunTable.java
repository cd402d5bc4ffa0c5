package org.hfsworkbench.io.benchmark;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.hfsworkbench.io.cells.Capacity;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.CsvFiles;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.solver.Status;

/** Reads a CSV file of runs that have a value and no schedule: the columns {@code instance} and {@code makespan} or {@code value}. */
@Internal
public final class RunTable {
    private static final List<String> VALUES = List.of("makespan", "value");

    private RunTable() {}

    /** A result for each row; empty if the file is no such table. */
    public static Optional<List<StoredResult>> read(Path file, Consumer<String> warnings) {
        if (!TextFile.extension(file).matches("csv|tsv|txt")
                || !TextFile.beginning(file).toLowerCase(Locale.ROOT).contains("instance")) {
            return Optional.empty();
        }
        Sheet sheet = CsvFiles.read(file, Capacity.ofWorkLists(), warning -> {}).uncommented();
        Findings findings = new Findings(warnings);
        return VALUES.stream()
                .flatMap(value -> Table.headerOf(sheet, "instance", value).stream())
                .findFirst()
                .filter(header -> Table.headerOf(sheet, "job", "stage").isEmpty())
                .map(header -> findings.collect(() -> read(new Table(sheet, header, findings))));
    }

    private static List<StoredResult> read(Table table) {
        int instance = table.column("instance");
        int run = table.column("run");
        int solver = Arrays.stream(table.columnsLike("solver|algorithm|method"))
                .map(table::take)
                .findFirst()
                .orElse(Table.ABSENT);
        int makespan = table.column("makespan");
        int value = table.column("value");
        int seconds = table.column("seconds");
        int status = table.column("status");
        Set<List<String>> seen = new HashSet<>();
        List<StoredResult> results = new ArrayList<>();
        for (Sheet.Row row : table.rows()) {
            StoredResult.Draft result = new StoredResult.Draft();
            result.texts.put("instance", table.name(row, instance));
            if (!row.at(solver).text().equals(table.rows().get(0).at(solver).text())) {
                table.error(row, solver, "this is a second solver; give each solver a file of its own");
            } else if (!row.at(run).isEmpty()
                    && !seen.add(List.of(row.at(instance).text(), row.at(run).text()))) {
                table.error(row, run, "this run of the instance is a duplicate; keep one row");
            }
            if (isKnown(row.at(makespan))) {
                result.makespan = (long) table.number(row, makespan, RunTable::thousandths);
            }
            if (isKnown(row.at(value))) {
                result.value.add(BigDecimal.valueOf((long) table.number(row, value, RunTable::thousandths), 3));
            }
            result.seconds = isKnown(row.at(seconds)) ? table.number(row, seconds, RunTable::notNegative) : 0;
            result.texts.put(
                    "status",
                    row.at(status).isEmpty() && result.makespan == null && result.value.isEmpty()
                            ? Status.UNKNOWN.toString()
                            : row.at(status).text());
            results.add(new StoredResult(result));
        }
        table.reportUnusedColumns();
        return results;
    }

    /** Programs write these for a run that found nothing. */
    private static boolean isKnown(Cell cell) {
        return !cell.text().matches("(?i)|nan|inf(inity)?|n/?a|none|null");
    }

    private static double thousandths(double value) {
        return (double) TimeScale.momentThousandths(TimeScale.withoutNoise(notNegative(value)));
    }

    private static double notNegative(double number) {
        if (number < 0) {
            throw new InputException("this is negative; leave the cell empty if it is not known");
        }
        return number;
    }
}
