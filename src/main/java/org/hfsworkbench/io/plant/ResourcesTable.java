package org.hfsworkbench.io.plant;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.ResourceBuilder;
import org.hfsworkbench.problem.Spelling;

/** A planner's shared resources: those of the table, and the tools that a column of the orders names. */
@Internal
public final class ResourcesTable {
    public static final String NAME = "resources";
    public static final String NEEDS = "Needs";
    public static final String SETUP_NEEDS = "Setup needs";
    static final String TOOL = "tool|mou?ld|die";

    private static final String RESOURCE = "Resource";
    private static final Pattern NO_TOOL = Pattern.compile("(?i)n/a|n\\.a\\.?|none|no|null");
    private static final Pattern UNKNOWN_TOOL = Pattern.compile("(?i)0+|\\?+|na|tb[acd]|unknown");
    private static final Pattern WITH_UNITS =
            Pattern.compile("(?i)(.+?)\\h*[x\u00d7*]\\h*(\\d{1,9})|(\\d{1,9})\\h*[x\u00d7*]\\h*(.+)");

    /** A resource being built. {@code mounted} is what its row says. */
    record Entry(String name, int count, Optional<Boolean> mounted, ResourceBuilder builder) {}

    /** The header under which tables name a tool, if the user has said so. */
    final Optional<String> toolColumn;

    private final InstanceBuilder shop;
    private final Map<String, Entry> byKey = new LinkedHashMap<>();
    private final Map<String, String> byLetters = new HashMap<>();
    private final Findings findings;
    private boolean hasTable;

    ResourcesTable(InstanceBuilder shop, Optional<String> toolColumn, Findings findings) {
        this.findings = findings;
        this.shop = shop;
        this.toolColumn = toolColumn;
    }

    /** Earlier releases ignored a sheet of this name, so one that cannot matter is still ignored. */
    void read(Sheet sheet, Collection<Sheet> others) {
        Optional<Table> found = Table.headerOf(sheet, RESOURCE)
                .or(() -> sheet.rows().stream()
                        .limit(1)
                        .filter(row -> row.cells().stream()
                                .anyMatch(cell -> cell.text().equalsIgnoreCase(RESOURCE)))
                        .findFirst())
                .map(header -> new Table(sheet, header, findings));
        boolean isNeeded = toolColumn.isPresent()
                || others.stream()
                        .anyMatch(other -> Table.headerOf(other, NEEDS)
                                .or(() -> Table.headerOf(other, SETUP_NEEDS))
                                .isPresent());
        if (found.filter(table -> table.rows().isEmpty()).isPresent()) {
            return;
        } else if (found.isEmpty() || !isNeeded) {
            findings.warn(
                    sheet.place(),
                    "ignored: it needs a column Resource, and the machines, jobs or products a column Needs that names its rows");
            return;
        }
        hasTable = true;
        Table table = found.get();
        int name = table.column(RESOURCE);
        int count = table.column("Count");
        int mounted = table.column("Mounted");
        for (Sheet.Row row : table.rows()) {
            String given = table.name(row, name);
            if (byKey.containsKey(Cell.key(given))) {
                table.error(
                        row,
                        name,
                        "the resource '" + given
                                + "' is a duplicate; keep one row, and give the number of units as its Count");
            } else if (!given.isEmpty()) {
                findings.attempt(
                        table.placeOf(row, name),
                        () -> add(given, count(table, row, count).orElse(1), table.flag(row, mounted)));
            }
        }
        table.optionalColumn("Note");
        table.reportUnusedColumns();
    }

    private Entry add(String name, int count, Optional<Boolean> mounted) {
        Entry entry = new Entry(name, count, mounted, shop.resource(name, count).mounted(mounted.orElse(false)));
        byKey.put(Cell.key(name), entry);
        byLetters.putIfAbsent(letters(name), name);
        return entry;
    }

    private static String letters(String name) {
        return Cell.key(name).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** Empty for an empty cell. */
    static OptionalInt count(Table table, Sheet.Row row, int column) {
        if (row.at(column).isEmpty()) {
            return OptionalInt.empty();
        }
        boolean isNumber = row.at(column).text().matches("\\d[\\d.,\\h']*");
        double units = isNumber ? table.number(row, column, value -> table.count(row, column)) : 0;
        if (!isNumber || units != Math.rint(units) || units > Limits.UNITS) {
            table.error(row, column, "'" + row.at(column).text() + "' is no count; write a whole number of units");
            return OptionalInt.empty();
        }
        return OptionalInt.of((int) units);
    }

    /** A table's column of needs. Without a table of resources, such a column is something else. */
    int column(Table table, String name) {
        return hasTable ? table.column(name) : Table.ABSENT;
    }

    /** For a warning about the columns that a table does not use. */
    String remarkOn(Table table) {
        IntPredicate isUnused = column -> !table.usedColumns().contains(column);
        return Arrays.stream(table.columnsLike("(setup )?needs"))
                .filter(isUnused)
                .limit(1)
                .mapToObj(column ->
                        ". For '" + table.headerOf(column) + "' to count, list what it names in a table 'resources'")
                .collect(Collectors.joining());
    }

    /** The units of each resource in a list such as {@code Operator x2, Mould 7}. */
    Map<String, Integer> needs(Table table, Sheet.Row row, int column) {
        Map<String, Integer> needs = new LinkedHashMap<>();
        String text = row.at(column).isNothing() ? "" : table.text(row, column);
        for (String item : find(text).isPresent()
                ? List.of(text)
                : Arrays.stream(text.split("[,;\\n]"))
                        .map(String::strip)
                        .filter(part -> !part.isEmpty())
                        .toList()) {
            Matcher counted = WITH_UNITS.matcher(item);
            boolean hasUnits = find(item).isEmpty() && counted.matches();
            String name = hasUnits ? Objects.requireNonNullElse(counted.group(1), counted.group(4)) : item;
            Entry entry = find(name).orElse(null);
            if (entry == null) {
                table.error(
                        row,
                        column,
                        "there is no resource '" + name + "'; " + Spelling.advice(name, names())
                                + ". Write a list as in 'Operator x2, Mould 7'");
            } else if (needs.put(
                            entry.name(),
                            hasUnits
                                    ? Integer.parseInt(Objects.requireNonNullElse(counted.group(2), counted.group(3)))
                                    : 1)
                    != null) {
                table.error(
                        row, column, "'" + name + "' is listed twice; list it once, as in '" + entry.name() + " x2'");
            }
        }
        return needs;
    }

    /** The tool that a cell names. There is one of it, unless the table of resources says more. */
    Optional<String> tool(Table table, Sheet.Row row, int column) {
        String name = row.at(column).isNothing() ? "" : table.text(row, column);
        Optional<Entry> known = find(name);
        if (name.isEmpty() || (known.isEmpty() && NO_TOOL.matcher(name).matches())) {
            return Optional.empty();
        } else if (known.isEmpty() && UNKNOWN_TOOL.matcher(name).matches()) {
            table.error(
                    row,
                    column,
                    "'" + name
                            + "' may mean no tool; empty the cell, or list it in the table of resources if it is one");
            return Optional.empty();
        } else if (known.isEmpty() && name.matches("(?s).*[,;\\n].*")) {
            table.error(
                    row,
                    column,
                    "this may be several tools, or a choice; name one, and list any others that are needed too in a column Needs");
            return Optional.empty();
        } else if (known.flatMap(Entry::mounted).equals(Optional.of(false))) {
            table.error(
                    row,
                    column,
                    "a tool is mounted, and the table of resources says that '" + name
                            + "' is not; mend that, or name it in a column Needs");
        }
        if (known.isEmpty() && byLetters.containsKey(letters(name))) {
            findings.warn(
                    table.placeOf(row, column),
                    "'" + name + "' is taken as another tool than '" + byLetters.get(letters(name))
                            + "'; if they are one, spell them alike");
        }
        Entry entry = known.orElseGet(() -> add(name, 1, Optional.of(true)));
        entry.builder().mounted(true);
        return Optional.of(entry.name());
    }

    Optional<Entry> find(String name) {
        return Optional.ofNullable(byKey.get(Cell.key(name)));
    }

    Collection<Entry> all() {
        return byKey.values();
    }

    List<String> names() {
        return byKey.values().stream().map(Entry::name).toList();
    }
}
