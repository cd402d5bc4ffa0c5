package org.hfsworkbench.io.cells;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Spelling;

/** Reads CSV as spreadsheets save it, and writes it so that no spreadsheet takes a name for a formula. */
@Internal
public final class CsvFiles {
    private static final String DELIMITERS = "\t;|,";
    private static final int SAMPLE_ROWS = 40;
    private static final int SAMPLE_CHARACTERS = 1 << 18;
    private static final Set<String> HEADERS = Set.of(
            "job", "order", "work order", "product", "stage", "machine", "from", "to", "time", "instance", "reference");
    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\\t\\r]");

    /** A spreadsheet that splits at semicolons or tabs begins a cell here, and sees no quotes around the field. */
    private static final Pattern INNER_FORMULA = Pattern.compile("(?<=[;\\t\\r\\n])(?=['\"]*[=+\\-@])");

    private static final Pattern INNER_APOSTROPHE = Pattern.compile("(?<=[;\\t\\r\\n])'(?=['\"]*[=+\\-@])");
    private static final CSVFormat QUOTED =
            CSVFormat.EXCEL.builder().setQuoteMode(QuoteMode.ALL).get();
    private static final Pattern DELIMITER_HINT = Pattern.compile("(?i)\"?sep=(.)\"?\\R");

    private CsvFiles() {}

    public static Sheet read(Path file, Capacity capacity, Consumer<String> warnings) {
        return read(file, capacity, Optional.empty(), warnings);
    }

    /** {@code encoding} is for a file that is not Unicode. */
    public static Sheet read(Path file, Capacity capacity, Optional<Charset> encoding, Consumer<String> warnings) {
        return TextFile.readTable(file, capacity.csvBytes(), encoding, warnings, in -> {
            in.mark(SAMPLE_CHARACTERS + 1);
            char[] buffer = new char[SAMPLE_CHARACTERS];
            String sample = new String(buffer, 0, Math.max(0, in.read(buffer)));
            in.reset();
            if (sample.indexOf(0) >= 0) {
                throw new InputException("this is not a text file; save the table as CSV or as an .xlsx workbook");
            }
            char delimiter = delimiterOf(sample);
            try {
                return new Sheet(
                        TextFile.stem(file),
                        file.toString(),
                        delimiter,
                        rows(new ShortLines(in), delimiter, capacity),
                        Sheet.Layout.PLAIN,
                        Sheet.Conventions.UNKNOWN);
            } catch (UncheckedIOException e) {
                if (e.getCause() instanceof CSVException) {
                    throw new InputException(
                            "a quotation mark is misplaced or never closed ("
                                    + e.getCause().getMessage() + "); mend that line",
                            e);
                }
                throw e;
            }
        });
    }

    /** A table that ships with the program. */
    public static Sheet parse(String name, String text) {
        try {
            return Sheet.of(name, List.of()).with(rows(new StringReader(text), ',', Capacity.TABLES));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Sheet.Row> rows(Reader in, char delimiter, Capacity capacity) throws IOException {
        List<Sheet.Row> rows = new ArrayList<>();
        long cellCount = 0;
        for (CSVRecord record : parser(in, delimiter)) {
            cellCount += record.size();
            Limits.require(cellCount, capacity.cells(), "cells");
            List<Cell> cells = record.stream().map(CsvFiles::cell).toList();
            if (!cells.stream().allMatch(Cell::isEmpty)) {
                rows.add(new Sheet.Row((int) record.getRecordNumber(), cells));
            }
        }
        return rows;
    }

    private static Cell cell(String field) {
        String text = Spelling.clean(
                field.indexOf('\'') < 0
                        ? field
                        : INNER_APOSTROPHE.matcher(field).replaceAll(""));
        return text.isEmpty()
                ? Cell.EMPTY
                : Cell.of(text.startsWith("'") && FORMULA.matcher(text).lookingAt() ? text.substring(1) : text);
    }

    private static CSVParser parser(Reader in, char delimiter) throws IOException {
        return CSVFormat.EXCEL
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get()
                .parse(in);
    }

    /** The delimiter that sets off the most known headers, and then the one that splits the most rows. */
    private static char delimiterOf(String sample) throws IOException {
        Matcher hint = DELIMITER_HINT.matcher(sample);
        if (hint.lookingAt() && DELIMITERS.contains(hint.group(1))) {
            return hint.group(1).charAt(0);
        }
        char best = ',';
        long bestScore = 0;
        for (int i = 0; i < DELIMITERS.length(); i++) {
            long score = score(sample, DELIMITERS.charAt(i));
            if (score > bestScore) {
                bestScore = score;
                best = DELIMITERS.charAt(i);
            }
        }
        return best;
    }

    private static long score(String sample, char delimiter) throws IOException {
        long score = 0;
        Iterator<CSVRecord> records =
                parser(new StringReader(sample), delimiter).iterator();
        try {
            for (int row = 0; row < SAMPLE_ROWS && records.hasNext(); row++) {
                CSVRecord record = records.next();
                if (record.size() > 1) {
                    score += 1
                            + SAMPLE_ROWS
                                    * record.stream()
                                            .map(Cell::key)
                                            .filter(HEADERS::contains)
                                            .count();
                }
            }
            return score;
        } catch (UncheckedIOException e) {
            // A wrong delimiter trips over the quotes; the rows before that still count.
            return score;
        }
    }

    /** Writes rows of text. Fields that are plain numbers stay numbers. */
    public static void write(Path file, List<List<String>> rows) {
        write(
                file,
                Sheet.of(
                        "",
                        rows.stream()
                                .map(row -> row.stream()
                                        .map(text -> new Cell(
                                                text.matches("-?\\d+(\\.\\d+)?") ? Cell.Kind.NUMBER : Cell.Kind.TEXT,
                                                text))
                                        .toList())
                                .toList()));
    }

    public static void write(Path file, Sheet sheet) {
        AtomicFile.writeText(file, out -> {
            // Excel reads a file with no mark in the local code page; plain ASCII needs none.
            if (sheet.rows().stream()
                    .flatMap(row -> row.cells().stream())
                    .anyMatch(cell -> cell.text().chars().anyMatch(c -> c > 127))) {
                out.write('\uFEFF');
            }
            for (Sheet.Row row : sheet.rows()) {
                for (int column = 0; column < row.cells().size(); column++) {
                    String field = field(row.at(column));
                    (field.contains(";") || field.contains("\t") ? QUOTED : CSVFormat.EXCEL)
                            .print(field, out, column == 0);
                }
                out.write('\n');
            }
        });
    }

    private static String field(Cell cell) {
        if (cell.kind() == Cell.Kind.DATE) {
            return cell.text().replace('T', ' ');
        }
        // Patterns are too slow to run on every cell.
        if (cell.kind() != Cell.Kind.TEXT
                || cell.isEmpty()
                || (Character.isLetterOrDigit(cell.text().charAt(0))
                        && cell.text().indexOf(';') < 0
                        && Spelling.isPlain(cell.text()))) {
            return cell.text();
        }
        return (FORMULA.matcher(cell.text()).lookingAt() ? "'" : "")
                + INNER_FORMULA.matcher(cell.text()).replaceAll("'");
    }

    /** Stops an endless line before the parser has gathered all its fields. */
    private static final class ShortLines extends FilterReader {
        private static final int LONGEST = 1 << 20;
        private int length;

        ShortLines(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] buffer, int offset, int count) throws IOException {
            int read = super.read(buffer, offset, count);
            for (int i = offset; i < offset + read; i++) {
                length = buffer[i] == '\n' || buffer[i] == '\r' ? 0 : length + 1;
            }
            Limits.require(length, LONGEST, "characters in a line");
            return read;
        }
    }
}
