package org.hfsworkbench.io.cells;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Limits;

/** What a spreadsheet file is, by its content, and whether it is safe to unpack. */
final class WorkbookFile {
    private static final String ZIP = "504b0304";
    private static final String COMPOUND_FILE = "d0cf11e0";
    private static final String CURE = "; open it and save it as .xlsx";

    /** POI takes what is packed more than a hundredfold for a zip bomb, which bloated styles often are. */
    private static final int TIGHTEST_PACKING = 50;

    /** It also refuses more entries than this, which a picture for each order makes. */
    private static final int MOST_ENTRIES = 1000;

    private static final Pattern RECALCULATION =
            Pattern.compile("<(\\w+:)?calcPr\\s[^>]*(fullCalcOnLoad=.(1|true)|(calcOnSave|calcCompleted)=.(0|false))");

    /** Reads an .xlsx file. */
    @FunctionalInterface
    interface Reading<T> {
        T from(Path workbook) throws IOException;
    }

    private WorkbookFile() {}

    static boolean isSpreadsheet(Path file) {
        return Set.of(ZIP, COMPOUND_FILE).contains(TextFile.signature(file))
                || TextFile.extension(file).matches("xls[xmb]?|ods");
    }

    static <T> T open(Path file, Capacity capacity, Reading<T> reading) throws IOException {
        if (TextFile.signature(file).equals(COMPOUND_FILE)) {
            throw new InputException(
                    "this is an old .xls workbook, or one with a password" + CURE + ", with no password");
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.getEntry("xl/workbook.bin") != null) {
                throw new InputException("this is a binary .xlsb workbook" + CURE);
            }
            if (zip.getEntry("content.xml") != null) {
                throw new InputException("this is an OpenDocument file, such as .ods" + CURE);
            }
            return isPackedTightly(zip, capacity) || zip.size() > MOST_ENTRIES
                    ? fromLooseCopy(zip, reading)
                    : reading.from(file);
        }
    }

    /** Whether the workbook says that its formulas' saved values may not be their results. */
    static boolean needsRecalculation(Path workbook) throws IOException {
        try (ZipFile zip = new ZipFile(workbook.toFile())) {
            ZipEntry entry = zip.getEntry("xl/workbook.xml");
            return entry != null
                    && RECALCULATION
                            .matcher(new String(zip.getInputStream(entry).readAllBytes(), UTF_8))
                            .find();
        }
    }

    /** Counts what the entries really unpack to, since the sizes that they declare may be wrong. */
    private static boolean isPackedTightly(ZipFile zip, Capacity capacity) throws IOException {
        boolean tight = false;
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipEntry entry : Collections.list(zip.entries())) {
            long before = total;
            try (InputStream in = zip.getInputStream(entry)) {
                for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                    total += read;
                    Limits.require(total, capacity.unpackedBytes(), "bytes of unpacked workbook");
                }
            }
            tight |= total - before > TIGHTEST_PACKING * entry.getCompressedSize();
        }
        return tight;
    }

    /** POI's own settings for these are global, and so not a library's to change. */
    private static <T> T fromLooseCopy(ZipFile zip, Reading<T> reading) throws IOException {
        Path copy = Files.createTempFile("hfs", ".xlsx");
        try {
            try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
                out.setLevel(0);
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    if (entry.getName().startsWith("xl/media/")) {
                        continue;
                    }
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    try (InputStream in = zip.getInputStream(entry)) {
                        in.transferTo(out);
                    }
                }
            }
            return reading.from(copy);
        } finally {
            Files.deleteIfExists(copy);
        }
    }
}
