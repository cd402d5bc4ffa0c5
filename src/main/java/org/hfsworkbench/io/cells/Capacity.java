package org.hfsworkbench.io.cells;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.LongSummaryStatistics;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;

/** How much a table file may hold. */
@Internal
public record Capacity(long cells, long csvBytes, long unpackedBytes) {
    /** A shop's tables. */
    public static final Capacity TABLES =
            new Capacity(Limits.TABLE_CELLS, Limits.TABLE_BYTES, Limits.WORKBOOK_UNPACKED_BYTES);

    private static final int HEAP_BYTES_PER_CELL = 128;
    private static final int FILE_BYTES_PER_CELL = 256;

    /** Work lists have a row for each operation, so they may be as large as the memory allows. */
    public static Capacity ofWorkLists() {
        long cells = Math.max(
                Limits.TABLE_CELLS,
                Math.min(Limits.WORK_LIST_CELLS, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_CELL));
        return new Capacity(cells, cells * FILE_BYTES_PER_CELL, cells * FILE_BYTES_PER_CELL);
    }

    /** Whether these sheets, once written, are sure to be within it. */
    public boolean holds(List<Sheet> sheets) {
        LongSummaryStatistics sizes = sheets.stream()
                .flatMap(sheet -> sheet.rows().stream())
                .flatMap(row -> row.cells().stream())
                .mapToLong(cell -> cell.text().getBytes(UTF_8).length + 3L)
                .summaryStatistics();
        return sizes.getCount() <= cells && sizes.getSum() <= csvBytes;
    }
}
