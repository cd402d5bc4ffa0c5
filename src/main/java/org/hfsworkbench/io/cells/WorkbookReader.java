package org.hfsworkbench.io.cells;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;
import org.jspecify.annotations.Nullable;

/** Reads the sheets of an .xlsx workbook as a person sees them: saved values, durations and leading zeros. */
@Internal
public final class WorkbookReader {
    /** Spreadsheets show 15 digits; the rest is binary noise. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final long MILLIS_PER_DAY = 86_400_000;
    private static final double LAST_DAY = 2_958_465;

    private final Path file;
    private final LocalDateTime dayZero;
    private final boolean savesTextResults;
    private long cellCount;

    private WorkbookReader(Path file, boolean countsFrom1904, boolean savesTextResults) {
        this.savesTextResults = savesTextResults;
        this.file = file;
        dayZero = (countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    public static boolean isWorkbook(Path file) {
        return TextFile.extension(file).matches("xls[xmb]?|ods")
                || TextFile.beginning(file).startsWith("PK\3\4");
    }

    public static List<Sheet> read(Path file) {
        try {
            boolean savesTextResults = survey(file);
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
                WorkbookReader reader = new WorkbookReader(file, workbook.isDate1904(), savesTextResults);
                List<Sheet> sheets = new ArrayList<>();
                for (org.dhatim.fastexcel.reader.Sheet sheet :
                        workbook.getSheets().toList()) {
                    sheets.add(reader.read(sheet));
                }
                return sheets;
            }
        } catch (InputException e) {
            throw e.at(file);
        } catch (NoSuchFileException | AccessDeniedException e) {
            throw TextFile.unreadable(file, e);
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged file with whatever exception it happens to meet.
            throw new InputException(
                    file
                            + ": this is not a readable .xlsx workbook; open it and save it again as .xlsx, with no password",
                    e);
        }
    }

    /**
     * Counts what the entries really unpack to, since the sizes that they declare may be wrong. Returns whether any formula
     * has a saved text as its value: the library shows an empty one just as it shows a formula that was never calculated.
     */
    private static boolean survey(Path file) throws IOException {
        boolean savesTextResults = false;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            long size = 0;
            byte[] buffer = new byte[1 << 16];
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                        size += read;
                        Limits.require(size, Limits.WORKBOOK_UNPACKED_BYTES, "bytes of unpacked workbook");
                        savesTextResults = savesTextResults
                                || new String(buffer, 0, read, StandardCharsets.ISO_8859_1).contains(" t=\"str\"");
                    }
                }
            }
        }
        return savesTextResults;
    }

    private Sheet read(org.dhatim.fastexcel.reader.Sheet sheet) throws IOException {
        List<Sheet.Row> rows = new ArrayList<>();
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            stream.forEach(row -> {
                List<Cell> cells = row.stream().map(this::cell).collect(Collectors.toCollection(ArrayList::new));
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                cellCount += cells.size();
                Limits.require(cellCount, Limits.TABLE_CELLS, "cells");
                if (!cells.isEmpty()) {
                    rows.add(new Sheet.Row(row.getRowNum(), List.copyOf(cells)));
                }
            });
        }
        return new Sheet(sheet.getName(), file + ", sheet '" + sheet.getName() + "'", Sheet.WORKBOOK, rows);
    }

    private Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null) {
            return Cell.EMPTY;
        }
        Object value = cell.getValue();
        if (cell.getType() == CellType.ERROR) {
            return new Cell(Cell.Kind.BROKEN, String.valueOf(cell.getRawValue()));
        }
        if (value == null && cell.getFormula() != null && !(savesTextResults && "".equals(cell.getRawValue()))) {
            return new Cell(Cell.Kind.BROKEN, "=" + cell.getFormula());
        }
        if (value instanceof BigDecimal number) {
            return number(
                    number,
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                    Objects.requireNonNullElse(cell.getDataFormatString(), ""));
        }
        String text = value == null ? "" : Cell.clean(value.toString());
        return text.matches("#(REF!|N/A|VALUE!|DIV/0!|NAME\\?|NUM!|NULL!)")
                ? new Cell(Cell.Kind.BROKEN, text)
                : Cell.of(text);
    }

    private Cell number(BigDecimal number, int formatId, String format) {
        double days = number.doubleValue();
        String code =
                format.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general", "");
        boolean date = (formatId >= 14 && formatId <= 17) || formatId == 22 || code.matches(".*[dy].*");
        boolean duration = (formatId >= 18 && formatId <= 21)
                || (formatId >= 45 && formatId <= 47)
                || code.matches(".*([hs]|\\[m).*");
        if ((date || duration) && days >= 0 && days < LAST_DAY) {
            Duration length = Duration.ofMillis(Math.round(days * MILLIS_PER_DAY));
            return date
                    ? new Cell(Cell.Kind.DATE, dayZero.plus(length).toString())
                    : Cell.of(String.format(
                                    Locale.ROOT,
                                    "%d:%02d:%02d.%03d",
                                    length.toHours(),
                                    length.toMinutesPart(),
                                    length.toSecondsPart(),
                                    length.toMillisPart())
                            .replaceFirst("(:00)?\\.000$", ""));
        }
        if (Math.abs(number.scale()) > 400) {
            return new Cell(Cell.Kind.BROKEN, number.toString());
        }
        String text = number.round(SHOWN).stripTrailingZeros().toPlainString();
        boolean padded = code.matches("0+") && text.matches("\\d+");
        return new Cell(
                Cell.Kind.NUMBER, padded ? "0".repeat(Math.max(0, code.length() - text.length())) + text : text);
    }
}
