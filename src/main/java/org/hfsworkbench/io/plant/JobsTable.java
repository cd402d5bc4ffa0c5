package org.hfsworkbench.io.plant;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.JobBuilder;

/** Reads the rows of a planner's jobs table into a shop. */
final class JobsTable {
    private static final Pattern TOTALS = Pattern.compile("((grand|sub) ?)?(totals?|sum|summe|gesamt|average)\\W*");

    private final Table table;
    private final Findings findings;
    private final Moments moments;
    private final int job;
    private final int family;
    private final int release;
    private final int[] quantities;
    private final Families families;
    private final ResourcesTable resources;
    private final boolean hasSeveralStages;
    private final RouteReader own;
    private final Optional<ProductsTable> products;
    private final Optional<RouteReader> ofProducts;
    private final AfterColumn after;
    private final DueColumns dueColumns;
    private final DetailColumns details;
    private final RouteLags lags = new RouteLags();

    /** With {@code operations}, the table is their {@link OperationRows#merged}. */
    JobsTable(
            Table table,
            Optional<OperationRows> operations,
            Optional<ProductsTable> products,
            PlantStages plant,
            Findings findings) {
        List<WorkCentre> stages = plant.centres();
        families = plant.families;
        resources = plant.resources;
        hasSeveralStages = stages.size() > 1;
        moments = plant.moments;
        this.findings = findings;
        this.table = table;
        this.products = products;
        job = table.column("Job");
        family = table.column("Family");
        release = table.column("Release");
        boolean hasStages = stages.stream()
                .anyMatch(stage -> table.columnsLike(Pattern.quote(Cell.key(stage.name())) + "( each)?").length > 0);
        own = reader(table, operations, stages, products.isEmpty() || hasStages);
        ofProducts = products.map(known -> reader(known.table, known.operations, stages, true));
        products.ifPresent(known -> {
            known.operations.ifPresent(OperationRows::takeNames);
            known.table.reportUnusedColumns(NeedColumns.remarkOn(known.table, resources));
        });
        dueColumns = new DueColumns(table, moments, findings);
        after = new AfterColumn(table);
        operations.ifPresent(OperationRows::takeOurNames);
        details = new DetailColumns(table);
        quantities = table.columnsLike(table.columnsLike("quantity").length > 0 ? "quantity" : ProductsTable.QUANTITY);
        products.ifPresent(ProductsTable::takeOrdersColumn);
        operations.ifPresent(OperationRows::takeNames);
        if (products.isPresent()
                || table.columnsLike(".* each").length > 0
                || operations
                        .filter(rows -> rows.columns.each() != Table.ABSENT)
                        .isPresent()) {
            Arrays.stream(quantities).forEach(table::take);
        }
        boolean hasPriority = Arrays.stream(table.columnsLike("prio(rity)?"))
                .anyMatch(column -> !table.usedColumns().contains(column));
        table.reportUnusedColumns(" in planning; the work lists and the chart show what they hold"
                + (hasPriority
                        ? ". A priority may count either way, so it is no weight; if a larger one matters more, give --column Weight=Priority"
                        : "")
                + (Arrays.stream(quantities)
                                .anyMatch(column -> !table.usedColumns().contains(column))
                        ? ". Times are for a whole order, unless their column ends in 'each'"
                        : "")
                + NeedColumns.remarkOn(table, resources));
    }

    private RouteReader reader(
            Table source, Optional<OperationRows> operations, List<WorkCentre> stages, boolean required) {
        return operations.isPresent()
                ? new RouteRows(operations.get(), stages, families, lags, resources)
                : new RouteColumns(source, stages, required, lags, resources, findings);
    }

    /** Returns what there is to say in the line on how the tables were read. */
    Optional<String> addTo(InstanceBuilder shop) {
        dueColumns.addTo(shop);
        Map<String, Integer> rowOf = new HashMap<>();
        int lastStageColumn = own.lastColumn();
        List<Sheet.Row> rows = table.rows();
        for (Sheet.Row row : rows) {
            String name = table.name(row, job);
            Integer earlier = rowOf.putIfAbsent(name, row.number());
            if (isTotalsRow(row, rows, Cell.key(name))) {
                table.error(
                        row,
                        job,
                        "'" + name
                                + "' looks like a totals row; remove it, or, if it is a job, rename it and move it up");
            } else if (earlier != null && !name.isEmpty()) {
                table.error(
                        row,
                        job,
                        "the job '" + name + "' is a duplicate of row " + earlier + "; give each job its own name");
            } else if (table.endsBefore(row, lastStageColumn)) {
                table.error(
                        row,
                        lastStageColumn,
                        "the row ends before this column; the file may be cut off, or the row may be a note. Write 0 to skip a stage");
            } else if (!name.isEmpty()) {
                findings.attempt(table.placeOf(row, job), () -> route(row).ifPresent(route -> add(shop, row, route)));
            }
        }
        if (rowOf.isEmpty()) {
            table.error(table.header(), job, "there are no jobs; add a row for each");
        }
        after.report(findings);
        lags.report(table.sheet().place(), findings);
        return lags.remark();
    }

    /** By its name alone, or as a last row that sums the others: in all stages, or in any if its name hints at it. */
    private boolean isTotalsRow(Sheet.Row row, List<Sheet.Row> rows, String name) {
        if (TOTALS.matcher(name).matches()) {
            return true;
        }
        if (row.number() != rows.get(rows.size() - 1).number() || rows.size() < 3) {
            return false;
        }
        int[] processing = own.stageColumns();
        long summed = Arrays.stream(processing)
                .filter(column -> table.peek(row, column) > 0
                        && Math.abs(rows.stream()
                                                .mapToDouble(other -> table.peek(other, column))
                                                .sum()
                                        - 2 * table.peek(row, column))
                                < 1e-6)
                .count();
        return TOTALS.matcher(name).find() ? summed > 0 : rows.size() > 3 && summed > 1 && summed == processing.length;
    }

    /** The row that has an order's times, and the machines that the order lists besides. */
    private record Route(RouteReader reader, Sheet.Row row, Set<String> listed) {}

    /** A row with times of its own keeps them, and any other takes its product's. */
    private Optional<Route> route(Sheet.Row row) {
        if (products.isEmpty() || own.hasTimes(row)) {
            products.flatMap(known -> known.peek(row))
                    .ifPresent(product -> findings.warnOnce(
                            table.placeOf(row, job), "an order with times of its own takes none of its product's"));
            return Optional.of(new Route(own, row, Set.of()));
        }
        if (own.hasMore(row)) {
            table.error(
                    row,
                    job,
                    "the order takes its times from its product, so its lags and machine columns belong there too; move them, or use the column Machines");
        }
        return products.get().of(row).map(product -> new Route(ofProducts.orElseThrow(), product, own.listed(row)));
    }

    private double quantity(Sheet.Row row) {
        if (quantities.length != 1) {
            table.error(
                    table.header(),
                    job,
                    "times for each piece need one column Quantity; add it, or choose one as in --column Quantity=Qty");
            return 1;
        }
        int column = quantities[0];
        String text = table.name(row, column);
        boolean isNumber = text.matches("[\\d.,\\h'\u2019]*[1-9][\\d.,\\h'\u2019]*([eE][+-]?\\d+)?");
        if (!isNumber && !text.isEmpty()) {
            table.error(row, column, "'" + text + "' is no quantity; write a number above 0, with no unit");
        }
        double pieces = isNumber ? table.number(row, column, value -> table.count(row, column)) : 0;
        return pieces > 0 ? pieces : 1;
    }

    private void add(InstanceBuilder shop, Sheet.Row row, Route route) {
        NeedColumns.Needs needs = own.needs(row);
        JobBuilder added = route.reader()
                .add(
                        shop,
                        new RouteReader.Order(row.at(job).text(), () -> quantity(row), route.listed(), needs.tool()),
                        route.row());
        added.release(moments.fromNowOn(table, row, release));
        dueColumns.addTo(added, row);
        after.addTo(added, row);
        if (!route.reader().equals(own)) {
            needs = needs.tool().isPresent() && route.reader().hasStepWithTool(route.row())
                    ? needs.withTool(Optional.empty())
                    : needs.over(route.reader().needs(route.row()));
        }
        needs.all().forEach(added::needs);
        if (needs.tool().isPresent() && hasSeveralStages) {
            findings.warnOnce(
                    table.placeOf(row, job),
                    "an order holds its tool at every stage that it visits; for one stage alone, name it in a row for that operation");
        }
        details.addTo(added, row);
        String given = row.at(family).isEmpty()
                ? products.map(known -> known.familyOf(row)).orElse("")
                : table.text(row, family);
        if (!given.isEmpty()) {
            added.family(families.spelling(given));
        }
    }
}
