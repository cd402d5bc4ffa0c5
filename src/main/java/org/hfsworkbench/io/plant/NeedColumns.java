package org.hfsworkbench.io.plant;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;

/** The columns {@code Needs} and {@code Tool} of a table of orders, products or operations. */
final class NeedColumns {
    final int needs;
    final int tool;
    private final Table table;
    private final ResourcesTable resources;

    /** What some rows say. */
    record Needs(Map<String, Integer> listed, Optional<String> tool) {
        static final Needs NONE = new Needs(Map.of(), Optional.empty());

        /** An order's own tool and units replace its product's. */
        Needs over(Needs usual) {
            Map<String, Integer> both = new LinkedHashMap<>(usual.listed);
            both.putAll(listed);
            return new Needs(both, tool.or(usual::tool));
        }

        Needs withTool(Optional<String> other) {
            return new Needs(listed, other);
        }

        Map<String, Integer> all() {
            Map<String, Integer> all = new LinkedHashMap<>(listed);
            tool.ifPresent(name -> all.putIfAbsent(name, 1));
            return all;
        }
    }

    /** The stages' columns must have been asked for, as one may be called Mould. */
    NeedColumns(Table table, ResourcesTable resources) {
        this.table = table;
        this.resources = resources;
        needs = resources.column(table, ResourcesTable.NEEDS);
        tool = resources.toolColumn.map(table::optionalColumn).orElse(Table.ABSENT);
    }

    /** Each column has the row that says it. */
    Needs of(Sheet.Row withNeeds, Sheet.Row withTool) {
        Optional<String> named = resources.tool(table, withTool, tool);
        return new Needs(resources.needs(table, withNeeds, needs), named);
    }

    /** For a warning about the columns that the table does not use. */
    static String remarkOn(Table table, ResourcesTable resources) {
        return resources.remarkOn(table)
                + Arrays.stream(table.columnsLike("(" + ResourcesTable.TOOL + ")" + Headers.NUMBERED))
                        .filter(column -> !table.usedColumns().contains(column))
                        .limit(1)
                        .mapToObj(column -> ". If a tool can be on only one machine at a time, give --column Tool=\""
                                + table.headerOf(column) + "\"")
                        .collect(Collectors.joining());
    }
}
