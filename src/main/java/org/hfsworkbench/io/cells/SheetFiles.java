package org.hfsworkbench.io.cells;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hfsworkbench.problem.Internal;

/** Reads a file of cells, whether it is CSV or a workbook. */
@Internal
public final class SheetFiles {
    private SheetFiles() {}

    /** Of a workbook that has a sheet with the {@code preferred} name, only that one is read. */
    public static List<Sheet> read(
            Path file,
            Capacity capacity,
            Optional<String> preferred,
            Optional<Charset> encoding,
            Consumer<String> warnings) {
        // The workbook's library is large, so it is not loaded for a CSV file.
        return WorkbookFile.isSpreadsheet(file)
                ? WorkbookReader.read(file, capacity, preferred, warnings)
                : List.of(CsvFiles.read(file, capacity, encoding, warnings));
    }
}
