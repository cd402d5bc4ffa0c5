package org.hfsworkbench.io.plant;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hfsworkbench.dates.Dates;
import org.hfsworkbench.io.cells.Capacity;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.CsvFiles;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.SheetFiles;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.Unit;

/** The sheets of a workbook, or the files of a folder, sorted into a planner's tables by their names. */
@Internal
public final class PlantSheets {
    public static final String HELP = "help";

    /** The file names, without their extensions, that a folder's tables have. */
    public static final String TABLE_NAME = "(?i)jobs|products|machines|resources|settings|shifts|downtime|setups.*";

    private static final Pattern SETUP_MATRIX = Pattern.compile("setups?[ -]+(.+)");
    private static final List<String> NAMES = List.of("jobs", "machines", "setups");

    final Map<String, Sheet> tables = new TreeMap<>();

    /** Whether it came from our template, whose sheets are there even where they have no rows. */
    final boolean hasHelp;

    /** By the stage in the sheet's name. */
    final Map<String, Sheet> matrices = new LinkedHashMap<>();

    PlantSheets(List<Sheet> sheets, Findings findings) {
        hasHelp = sheets.stream().anyMatch(sheet -> Cell.key(sheet.name()).equals(HELP));
        List<Sheet> filled =
                sheets.stream().filter(sheet -> !sheet.rows().isEmpty()).toList();
        sheets.stream()
                .filter(sheet ->
                        sheet.rows().isEmpty() && Cell.key(sheet.name()).matches("(setup|machine).*"))
                .forEach(sheet -> findings.error(sheet.place(), "the table is empty; fill it in, or remove it"));
        sheets.stream()
                .filter(sheet ->
                        sheet.rows().isEmpty() && Cell.key(sheet.name()).matches("shifts?"))
                .forEach(sheet -> findings.warn(sheet.place(), ShiftsTable.EMPTY));
        for (Sheet sheet : filled) {
            String key = Cell.key(sheet.name());
            Matcher matrix = SETUP_MATRIX.matcher(key);
            Sheet earlier = null;
            if (filled.size() == 1 && !key.matches("machines?|setups?")) {
                tables.put("jobs", sheet);
            } else if (key.matches("settings|shifts?|downtimes?|products?|resources?")) {
                earlier = tables.put(key.startsWith("down") ? DowntimeTable.NAME : key.replaceFirst("s?$", "s"), sheet);
            } else if (key.matches("(work )?orders")
                    && filled.stream().noneMatch(other -> Cell.key(other.name()).matches("jobs?"))) {
                earlier = tables.put("jobs", sheet);
            } else if (NAMES.contains(key) || NAMES.contains(key + "s")) {
                earlier = tables.put(NAMES.contains(key) ? key : key + "s", sheet);
            } else if (matrix.matches()) {
                earlier = matrices.put(matrix.group(1), sheet);
            } else if (!key.equals(HELP)) {
                reportUnknown(sheet, key, findings);
            }
            if (earlier != null) {
                findings.error(sheet.place(), "this is the same table as " + earlier.place() + "; keep one");
            }
        }
        filled.stream()
                .filter(sheet -> tables.containsValue(sheet) || matrices.containsValue(sheet))
                .forEach(sheet -> sheet.layout()
                        .hidden()
                        .forEach(part -> findings.warn(
                                sheet.place(),
                                "read the hidden " + part + " like the rest; delete what should not be planned")));
    }

    /** Without a setting, a sheet's dates go by those in it that leave no doubt, and then by those of its workbook. */
    void use(Optional<Unit> unit, Optional<Dates.Order> dates) {
        Map<String, Optional<Dates.Order>> shown = new TreeMap<>();
        tables.forEach((name, sheet) -> shown.put(name, dates.or(sheet::shownDateOrder)));
        Set<Dates.Order> all = shown.values().stream().flatMap(Optional::stream).collect(Collectors.toSet());
        tables.replaceAll((name, sheet) -> sheet.under(new Sheet.Conventions(
                unit,
                shown.getOrDefault(name, dates)
                        .or(() -> all.stream()
                                .filter(order -> sheet.isInWorkbook() && all.size() == 1)
                                .findFirst()))));
        matrices.replaceAll((name, sheet) -> sheet.under(new Sheet.Conventions(unit, dates)));
    }

    Optional<Sheet> table(String name) {
        return Optional.ofNullable(tables.get(name));
    }

    private static void reportUnknown(Sheet sheet, String key, Findings findings) {
        Optional<String> meant = Spelling.nearest(key, NAMES)
                .or(() -> Arrays.stream(key.split("[ -]"))
                        .flatMap(word -> Spelling.nearest(word, List.of("setups")).stream())
                        .findFirst())
                .or(() -> Table.headerOf(sheet, "From", "To")
                        .map(header -> Table.headerOf(sheet, "Days").isPresent()
                                ? ShiftsTable.NAME
                                : Table.headerOf(sheet, "Machine").isPresent()
                                                && Table.headerOf(sheet, "Time").isEmpty()
                                        ? DowntimeTable.NAME
                                        : "setups"));
        meant.ifPresentOrElse(
                name -> findings.error(
                        sheet.place(),
                        "no table is called '" + sheet.name() + "'; did you mean '" + name
                                + "'? Rename it, or move it away"),
                () -> findings.warn(
                        sheet.place(),
                        "ignored: the tables are jobs, products, machines, resources, settings, shifts, downtime, setups and 'setups <stage>'"));
    }

    /** The sheets of a workbook, the tables in a folder, or one CSV file. */
    public static List<Sheet> load(
            Path path, Capacity capacity, Optional<String> preferred, Consumer<String> warnings) {
        if (Files.isDirectory(path)) {
            List<Path> tables = tableFiles(path);
            Set<String> names =
                    tables.stream().map(file -> Cell.key(TextFile.stem(file))).collect(Collectors.toSet());
            for (Path other : TextFile.list(path)) {
                String key = Cell.key(TextFile.stem(other));
                String cure =
                        "a folder's tables must be CSV files; save it as CSV, or put all the tables in one workbook";
                boolean isUnread =
                        !names.contains(key) && TextFile.extension(other).matches("xls.?|ods");
                if (isUnread && key.matches("jobs|machines|shifts|downtime|setups( .*)?")) {
                    throw new InputException(other + ": " + cure);
                } else if (isUnread
                        && key.matches("settings|(product|shift|machine|resource)s?|downtimes|setup( .*)?")) {
                    // Released folders may hold these, so they cannot be refused.
                    warnings.accept(other + ": ignored: " + cure);
                }
            }
            return tables.stream()
                    .map(file -> CsvFiles.read(file, capacity, warnings))
                    .toList();
        }
        return SheetFiles.read(path, capacity, preferred, warnings);
    }

    public static List<Path> tableFiles(Path folder) {
        return TextFile.list(folder).stream()
                .filter(file -> {
                    String extension = TextFile.extension(file).strip();
                    return extension.matches("[ct]sv")
                            || (extension.equals("txt")
                                    && Cell.key(TextFile.stem(file)).matches(TABLE_NAME));
                })
                .toList();
    }
}
