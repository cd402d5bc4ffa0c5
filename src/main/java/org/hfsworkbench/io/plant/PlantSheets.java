package org.hfsworkbench.io.plant;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfsworkbench.dates.Dates;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Spelling;

/** The sheets of a workbook, or the files of a folder, sorted into a planner's tables: as the user says, or by their names. */
@Internal
public final class PlantSheets {
    public static final String HELP = "help";
    static final String JOBS = "jobs";
    static final List<String> TABLES =
            List.of(JOBS, "products", "machines", "resources", "settings", "shifts", "holidays", "downtime", "setups");

    private static final Pattern SETUP_MATRIX = Pattern.compile("setups?[ -]+(.+)");
    private static final List<String> FIRST = List.of(JOBS, "machines", "setups");
    private static final int MOST_NAMED = 12;

    final Map<String, Sheet> tables = new TreeMap<>();

    /** Whether it came from our template, whose sheets are there even where they have no rows. */
    final boolean hasHelp;

    /** By the stage in the sheet's name. */
    final Map<String, Sheet> matrices = new LinkedHashMap<>();

    private final Findings findings;

    /** The tables for which the user has chosen a sheet, or none. */
    private final Set<String> decided = new HashSet<>();

    private final Set<String> chosenPlaces = new HashSet<>();

    PlantSheets(List<Sheet> own, List<Sheet> standing, List<Settings.Row> choices, Findings findings) {
        this.findings = findings;
        List<Sheet> all = Stream.concat(own.stream(), standing.stream()).toList();
        hasHelp = all.stream().anyMatch(sheet -> Cell.key(sheet.name()).equals(HELP));
        choices.forEach(choice -> findings.attempt(choice.place(), () -> choose(choice, own, standing)));
        all.stream()
                .filter(sheet -> sheet.rows().isEmpty() && !isDecided(sheet))
                .forEach(this::reportEmpty);
        if (isLone(own)
                && !decided.contains(JOBS)
                && chosenPlaces.stream().noneMatch(filled(own).get(0).place()::equals)) {
            tables.put(JOBS, filled(own).get(0));
        } else {
            sort(filled(own), !choices.isEmpty() || !standing.isEmpty());
        }
        decided.addAll(tables.keySet());
        matrices.keySet().forEach(stage -> decided.add("setups " + stage));
        sort(filled(standing), false);
        Stream.concat(tables.values().stream(), matrices.values().stream())
                .forEach(sheet -> sheet.layout()
                        .hidden()
                        .forEach(part -> findings.warn(
                                sheet.place(),
                                "read the hidden " + part + " like the rest; delete what should not be planned")));
    }

    private static List<Sheet> filled(List<Sheet> sheets) {
        return sheets.stream().filter(sheet -> !sheet.rows().isEmpty()).toList();
    }

    /** Whether they are one table, which then lists the orders whatever it is called. */
    static boolean isLone(List<Sheet> sheets) {
        return filled(sheets).size() == 1
                && !Cell.key(filled(sheets).get(0).name()).matches("machines?|setups?");
    }

    static Optional<Sheet> settingsAmong(List<Sheet> sheets, Settings settings) {
        String name = settings.all(SettingsTable.NAME + " " + Settings.SHEET).stream()
                .map(Settings.Row::value)
                .findFirst()
                .orElse(SettingsTable.NAME);
        return called(name, sheets).stream().findFirst();
    }

    /** A file may be named with its extension, and a {@code *} stands for anything, such as the day's date. */
    private static List<Sheet> called(String name, List<Sheet> sheets) {
        String pattern = wildcard(name);
        return sheets.stream()
                .filter(sheet -> Cell.key(sheet.name()).matches(pattern)
                        || (!sheet.isInWorkbook()
                                && Cell.key(String.valueOf(
                                                Path.of(sheet.place()).getFileName()))
                                        .matches(pattern)))
                .toList();
    }

    /** As a regular expression for a {@link Cell#key}. */
    static String wildcard(String text) {
        return Arrays.stream(Cell.key(text).split("\\*+", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*"));
    }

    private void choose(Settings.Row choice, List<Sheet> own, List<Sheet> standing) {
        String table = tableOf(Cell.key(choice.name()))
                .orElseThrow(() -> new InputException(
                        "there is no table '" + choice.name() + "'; " + Spelling.advice(choice.name(), TABLES)));
        decided.add(table);
        if (choice.value().isEmpty()) {
            return;
        }
        List<Sheet> found = called(choice.value(), called(choice.value(), own).isEmpty() ? standing : own);
        if (found.size() != 1) {
            throw new InputException(
                    found.isEmpty()
                            ? "there is no sheet or file '" + choice.value() + "'; "
                                    + Spelling.advice(
                                            choice.value(), names(Stream.concat(own.stream(), standing.stream())))
                            : "'" + choice.value() + "' may be any of "
                                    + Spelling.some(names(found.stream()), MOST_NAMED) + "; name one");
        }
        chosenPlaces.add(found.get(0).place());
        put(table, found.get(0));
        findings.note(table + " from '" + found.get(0).name() + "'");
    }

    private static List<String> names(Stream<Sheet> sheets) {
        return sheets.map(Sheet::name).toList();
    }

    /** Our name for the table that a sheet's name stands for. */
    private static Optional<String> tableOf(String key) {
        Matcher matrix = SETUP_MATRIX.matcher(key);
        if (matrix.matches()) {
            return Optional.of("setups " + matrix.group(1));
        }
        String plural = key.matches("(work )?orders") ? JOBS : key.equals("downtimes") ? DowntimeTable.NAME : key;
        return TABLES.stream()
                .filter(name -> name.equals(plural) || (name.equals(key + "s") && !name.equals(SettingsTable.NAME)))
                .findFirst();
    }

    private boolean isDecided(Sheet sheet) {
        return chosenPlaces.contains(sheet.place())
                || tableOf(Cell.key(sheet.name())).filter(decided::contains).isPresent();
    }

    private void reportEmpty(Sheet sheet) {
        if (Cell.key(sheet.name()).matches("(setup|machine).*")) {
            findings.error(sheet.place(), "the table is empty; fill it in, or remove it");
        } else if (Cell.key(sheet.name()).matches("shifts?")) {
            findings.warn(sheet.place(), ShiftsTable.EMPTY);
        } else if (Cell.key(sheet.name()).matches("holidays?")) {
            findings.warn(sheet.place(), "the table is empty, so no day is a holiday");
        }
    }

    /** An export's other sheets are none of ours, whatever they look like. */
    private void sort(List<Sheet> sheets, boolean isExport) {
        boolean hasJobs =
                sheets.stream().anyMatch(sheet -> Cell.key(sheet.name()).matches("jobs?"));
        List<Sheet> ignored = new ArrayList<>();
        for (Sheet sheet : sheets.stream().filter(this::isToSort).toList()) {
            String key = Cell.key(sheet.name());
            Optional<String> table = tableOf(key).filter(name -> !(hasJobs && key.endsWith("orders")));
            if (table.isPresent() && isDecided(sheet)) {
                Optional.ofNullable(placeFor(table.get()).get(keyFor(table.get())))
                        .ifPresent(other ->
                                findings.warn(sheet.place(), "ignored, as " + other.place() + " is that table"));
            } else if (isExport && key.matches("setup[ -].*")) {
                findings.warn(
                        sheet.place(),
                        "ignored; if it has a stage's changeovers, give --sheet \"setups STAGE=" + sheet.name() + "\"");
            } else if (table.isPresent()) {
                put(table.get(), sheet);
            } else if (isExport) {
                ignored.add(sheet);
            } else {
                reportUnknown(sheet, key);
            }
        }
        if (!ignored.isEmpty()) {
            findings.note("not read: "
                    + Spelling.some(
                            ignored.stream()
                                    .map(sheet -> "'" + sheet.name() + "'")
                                    .toList(),
                            MOST_NAMED));
        }
    }

    /** The settings are read already. */
    private boolean isToSort(Sheet sheet) {
        return !chosenPlaces.contains(sheet.place())
                && !Set.of(HELP, SettingsTable.NAME).contains(Cell.key(sheet.name()));
    }

    private Map<String, Sheet> placeFor(String table) {
        return table.contains(" ") ? matrices : tables;
    }

    private static String keyFor(String table) {
        return table.replaceFirst("^setups ", "");
    }

    private void put(String table, Sheet sheet) {
        Sheet earlier =
                table.equals(SettingsTable.NAME) ? null : placeFor(table).put(keyFor(table), sheet);
        if (earlier != null) {
            findings.error(sheet.place(), "this is the same table as " + earlier.place() + "; keep one");
        }
    }

    /** Without a setting, a sheet's dates go by those in it that leave no doubt, and then by those of its workbook. */
    void use(Sheet.Conventions given) {
        Map<String, Optional<Dates.Order>> shown = new TreeMap<>();
        tables.forEach((name, sheet) -> shown.put(name, given.dates().or(sheet::shownDateOrder)));
        Set<Dates.Order> all = shown.values().stream().flatMap(Optional::stream).collect(Collectors.toSet());
        tables.replaceAll((name, sheet) -> sheet.under(given.with(shown.getOrDefault(name, given.dates())
                .or(() -> all.stream()
                        .filter(order -> sheet.isInWorkbook() && all.size() == 1)
                        .findFirst()))));
        matrices.replaceAll((name, sheet) -> sheet.under(given));
    }

    Optional<Sheet> table(String name) {
        return Optional.ofNullable(tables.get(name));
    }

    private void reportUnknown(Sheet sheet, String key) {
        Optional<String> meant = Spelling.nearest(key, FIRST)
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
                        "ignored: the tables are " + String.join(", ", TABLES) + " and 'setups <stage>'"));
    }
}
