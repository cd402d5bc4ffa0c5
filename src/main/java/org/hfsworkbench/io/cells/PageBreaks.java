package org.hfsworkbench.io.cells;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.hfsworkbench.io.file.AtomicFile;

/** Adds page breaks to a workbook, which the library that writes it cannot do. */
final class PageBreaks {
    /** Excel takes no more on a sheet. */
    private static final int MOST = 1023;

    /** What follows a sheet's page setup is shorter than this. */
    private static final int TAIL = 256;

    private static final String END = "</worksheet>";
    private static final Pattern SHEET = Pattern.compile("xl/worksheets/sheet(\\d+)\\.xml");

    private PageBreaks() {}

    /** {@code breaks} has, for each sheet, the numbers of the rows after which a new page begins. */
    static void insert(List<List<Integer>> breaks, OutputStream out, AtomicFile.Content<OutputStream> workbook)
            throws IOException {
        if (breaks.stream().allMatch(List::isEmpty)) {
            workbook.writeTo(out);
            return;
        }
        Path plain = Files.createTempFile("hfs", ".xlsx");
        try {
            try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(plain))) {
                workbook.writeTo(file);
            }
            try (ZipFile zip = new ZipFile(plain.toFile())) {
                copy(zip, new ZipOutputStream(out), breaks);
            }
        } finally {
            Files.deleteIfExists(plain);
        }
    }

    private static void copy(ZipFile zip, ZipOutputStream out, List<List<Integer>> breaks) throws IOException {
        out.setLevel(Deflater.BEST_SPEED);
        for (ZipEntry entry : Collections.list(zip.entries())) {
            Matcher sheet = SHEET.matcher(entry.getName());
            List<Integer> rows = sheet.matches() ? breaks.get(Integer.parseInt(sheet.group(1)) - 1) : List.of();
            out.putNextEntry(new ZipEntry(entry.getName()));
            try (InputStream in = zip.getInputStream(entry)) {
                for (long left = entry.getSize() - TAIL; left > 0; left -= 1 << 16) {
                    out.write(in.readNBytes((int) Math.min(left, 1 << 16)));
                }
                out.write(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
                        .replace(END, markup(rows) + END)
                        .getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        out.finish();
    }

    private static String markup(List<Integer> rows) {
        int count = Math.min(MOST, rows.size());
        return count == 0
                ? ""
                : rows.stream()
                        .limit(count)
                        .map(row -> "<brk id=\"" + row + "\" max=\"16383\" man=\"1\"/>")
                        .collect(Collectors.joining(
                                "",
                                "<rowBreaks count=\"" + count + "\" manualBreakCount=\"" + count + "\">",
                                "</rowBreaks>"));
    }
}
