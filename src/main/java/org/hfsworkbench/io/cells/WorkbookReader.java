package org.hfsworkbench.io.cells;

import com.github.pjfanning.xlsx.StreamingReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Date1904Support;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Spelling;

/** Reads the sheets of an .xlsx workbook, with what is merged or hidden in them. */
final class WorkbookReader {
    private static final int MOST_NAMED = 8;

    private final Path file;
    private final Workbook workbook;
    private final Capacity capacity;
    private final WorkbookCells values;
    private final boolean needsRecalculation;
    private final Consumer<String> warnings;
    private long cellCount;

    private WorkbookReader(
            Path file, Workbook workbook, Capacity capacity, boolean needsRecalculation, Consumer<String> warnings) {
        this.needsRecalculation = needsRecalculation;
        this.warnings = warnings;
        this.file = file;
        this.workbook = workbook;
        this.capacity = capacity;
        values = new WorkbookCells(((Date1904Support) workbook).isDate1904());
    }

    /** Reads only the sheet with the {@code preferred} name if there is one, and otherwise all. */
    static List<Sheet> read(Path file, Capacity capacity, Optional<String> preferred, Consumer<String> warnings) {
        try {
            return WorkbookFile.open(file, capacity, xlsx -> {
                try (Workbook workbook = StreamingReader.builder()
                        .setFullFormatRichText(true)
                        .setIncludePhoneticRuns(false)
                        .open(xlsx.toFile())) {
                    return new WorkbookReader(file, workbook, capacity, WorkbookFile.needsRecalculation(xlsx), warnings)
                            .sheets(preferred);
                }
            });
        } catch (InputException e) {
            throw e.at(file);
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged file with whatever exception it happens to meet.
            throw new InputException(
                    file
                            + ": this is not a readable .xlsx workbook; open it and save it again as .xlsx, with no password",
                    e);
        }
    }

    private List<Sheet> sheets(Optional<String> preferred) {
        List<Integer> all =
                IntStream.range(0, workbook.getNumberOfSheets()).boxed().toList();
        return all.stream()
                .filter(index -> preferred.map(Cell::key).equals(Optional.of(Cell.key(workbook.getSheetName(index)))))
                .findFirst()
                .map(List::of)
                .orElse(all)
                .stream()
                .map(this::sheet)
                .toList();
    }

    private Sheet sheet(int index) {
        org.apache.poi.ss.usermodel.Sheet sheet = workbook.getSheetAt(index);
        NavigableMap<Integer, List<Cell>> rows = new TreeMap<>();
        List<Integer> hiddenRows = new ArrayList<>();
        BitSet filledColumns = new BitSet();
        String place = file + ", sheet '" + sheet.getSheetName() + "'";
        StaleFormulas formulas = new StaleFormulas();
        for (org.apache.poi.ss.usermodel.Row row : sheet) {
            List<Cell> cells = new ArrayList<>();
            for (org.apache.poi.ss.usermodel.Cell cell : row) {
                Cell value = values.read(cell);
                if (needsRecalculation) {
                    formulas.note(cell, value);
                }
                if (put(cells, cell.getColumnIndex(), value)) {
                    filledColumns.set(cell.getColumnIndex());
                }
            }
            if (!cells.isEmpty()) {
                rows.put(row.getRowNum() + 1, cells);
                if (row.getZeroHeight()) {
                    hiddenRows.add(row.getRowNum() + 1);
                }
            }
        }
        formulas.judge(rows, warning -> warnings.accept(place + ": " + warning));
        List<Sheet.Merge> merges = new ArrayList<>();
        sheet.getMergedRegions().forEach(region -> fillDown(region, rows, merges));
        List<String> hidden = Stream.of(
                        workbook.isSheetHidden(index) || workbook.isSheetVeryHidden(index) ? "sheet" : "",
                        listed("row", hiddenRows),
                        listed(
                                "column",
                                filledColumns.stream()
                                        .filter(sheet::isColumnHidden)
                                        .mapToObj(Sheet::letters)
                                        .toList()))
                .filter(part -> !part.isEmpty())
                .toList();
        return new Sheet(
                sheet.getSheetName(),
                place,
                Sheet.WORKBOOK,
                rows.entrySet().stream()
                        .map(row -> new Sheet.Row(row.getKey(), List.copyOf(row.getValue())))
                        .toList(),
                new Sheet.Layout(merges, hidden, Map.of()),
                Sheet.Conventions.UNKNOWN);
    }

    /** Returns whether the cell holds anything. */
    private boolean put(List<Cell> row, int column, Cell cell) {
        if (column < row.size()) {
            row.set(column, cell);
        } else if (!cell.isEmpty()) {
            count(column + 1L - row.size());
            row.addAll(Collections.nCopies(column - row.size(), Cell.EMPTY));
            row.add(cell);
        }
        return !cell.isEmpty();
    }

    private void count(long cells) {
        cellCount += cells;
        Limits.require(cellCount, capacity.cells(), "cells");
    }

    /** A merged cell counts for each of its rows that holds anything else. What lies covered under it does not count. */
    private void fillDown(CellRangeAddress region, NavigableMap<Integer, List<Cell>> rows, List<Sheet.Merge> merges) {
        int first = region.getFirstColumn();
        List<Cell> top = rows.getOrDefault(region.getFirstRow() + 1, List.of());
        Cell value = first < top.size() ? top.get(first) : Cell.EMPTY;
        rows.subMap(region.getFirstRow() + 1, true, region.getLastRow() + 1, true)
                .forEach((number, row) -> {
                    count(1);
                    put(row, first, value);
                    for (int column = first + 1; column <= region.getLastColumn() && column < row.size(); column++) {
                        row.set(column, Cell.EMPTY);
                    }
                    if (region.getLastColumn() > first) {
                        merges.add(new Sheet.Merge(number, first, region.getLastColumn()));
                    }
                });
    }

    private static String listed(String noun, List<?> items) {
        return items.isEmpty() ? "" : noun + (items.size() > 1 ? "s " : " ") + Spelling.some(items, MOST_NAMED);
    }
}
