package org.hfsworkbench.io.plant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.HeaderUnits;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Spelling;

/** A planner's products: each has a family and a route, and an order names one with its quantity. */
@Internal
public final class ProductsTable {
    public static final String NAME = "products";

    private static final List<String> PRODUCT =
            List.of("product", "(product|part|item|sku|article|material)" + Headers.NUMBERED);

    final Table table;

    /** If the sheet has a row for each operation. {@link #table} is then their {@link OperationRows#merged}. */
    final Optional<OperationRows> operations;

    private final Table jobs;
    private final int ordered;
    private final int family;
    private final Map<String, Sheet.Row> byKey = new LinkedHashMap<>();
    private final List<String> names = new ArrayList<>();

    private ProductsTable(Table given, Optional<OperationRows> operations, Table jobs, int ordered) {
        this.operations = operations;
        table = operations.map(rows -> rows.merged).orElse(given);
        int product = productColumn(table, column -> true);
        this.jobs = jobs;
        this.ordered = ordered;
        family = table.column("Family");
        for (Sheet.Row row : table.rows()) {
            String name = table.name(row, table.take(product));
            Sheet.Row earlier = byKey.putIfAbsent(Cell.key(name), row);
            names.add(name);
            if (earlier != null && !name.isEmpty()) {
                table.error(
                        row,
                        product,
                        "the product '" + name + "' is a duplicate of row " + earlier.number()
                                + "; keep one or, if the rows are its operations, name their stage and time as in --column \"Time each=Run\"");
            }
        }
    }

    /**
     * Empty if the sheet has no rows or cannot be used. The first release ignored a sheet of this name, so that is only a warning.
     * The orders may name their product in the job's own column.
     */
    static Optional<ProductsTable> find(
            Sheet sheet,
            Table jobs,
            boolean jobsHaveRoutes,
            KnownMachines known,
            boolean hasCounts,
            Findings findings) {
        Optional<Table> found = PRODUCT.stream()
                .flatMap(kind -> sheet.rows().stream()
                        .limit(100)
                        .filter(row -> row.cells().stream()
                                                .filter(cell -> !cell.isEmpty())
                                                .count()
                                        > 1
                                && row.cells().stream()
                                        .anyMatch(cell -> Cell.key(cell.text()).matches(kind))))
                .findFirst()
                .map(header -> new Table(sheet, header, findings));
        if (found.filter(table -> table.rows().isEmpty()).isPresent()) {
            return Optional.empty();
        }
        int product = found.map(table -> productColumn(table, column -> true)).orElse(Table.ABSENT);
        Set<String> keys = found.stream()
                .flatMap(table -> table.filledCells(product).stream())
                .map(cell -> Cell.key(cell.text()))
                .collect(Collectors.toSet());
        IntPredicate namesOne =
                column -> jobs.filledCells(column).stream().anyMatch(cell -> keys.contains(Cell.key(cell.text())));
        int ordered = IntStream.of(
                        productColumn(jobs, namesOne),
                        productColumn(jobs, column -> true),
                        namesOne.test(jobs.column("Job")) ? jobs.column("Job") : Table.ABSENT)
                .filter(column -> column != Table.ABSENT)
                .findFirst()
                .orElse(Table.ABSENT);
        boolean ordersHaveTimes = jobsHaveRoutes
                || (known.stages().isEmpty()
                        ? StageColumns.hasTimes(jobs)
                        : known.stages().stream()
                                .allMatch(stage -> jobs.columnsLike(Pattern.quote(Cell.key(stage))).length > 0));
        Optional<OperationColumns> routing = found.filter(table -> !ordersHaveTimes && ordered != Table.ABSENT)
                .flatMap(table -> OperationColumns.find(table, product, known, hasCounts, true));
        boolean hasTimes = routing.isPresent()
                || found.filter(table -> known.stages().isEmpty()
                                ? !ordersHaveTimes
                                : table.header().cells().stream()
                                        .anyMatch(cell -> known.has(Cell.key(cell.text()))
                                                || known.has(HeaderUnits.bare(Cell.key(cell.text()))
                                                        .replaceFirst(" (each|rate)$", ""))))
                        .isPresent();
        if (!hasTimes || ordered == Table.ABSENT) {
            findings.warn(
                    sheet.place(),
                    "ignored: it needs a column Product and one for each stage or a row for each operation, and the jobs table a column Product in place of its times");
            return Optional.empty();
        }
        return found.map(table -> new ProductsTable(
                table, routing.map(columns -> new OperationRows(table, columns, known, findings)), jobs, ordered));
    }

    private static int productColumn(Table table, IntPredicate possible) {
        return PRODUCT.stream()
                .flatMapToInt(kind -> Arrays.stream(table.columnsLike(kind)))
                .filter(possible)
                .findFirst()
                .orElse(Table.ABSENT);
    }

    void takeOrdersColumn() {
        jobs.take(ordered);
    }

    /** The row of an order's product, with no complaint. */
    Optional<Sheet.Row> peek(Sheet.Row order) {
        return Optional.ofNullable(byKey.get(Cell.key(order.at(ordered).text())));
    }

    Optional<Sheet.Row> of(Sheet.Row order) {
        String name = jobs.name(order, ordered);
        if (peek(order).isEmpty() && !name.isEmpty()) {
            jobs.error(order, ordered, "there is no product '" + name + "'; " + Spelling.advice(name, names));
        }
        return peek(order);
    }

    /** A product with none is its own. Empty if the order has no known product. */
    String familyOf(Sheet.Row order) {
        return peek(order)
                .map(row -> row.at(family).isNothing() ? order.at(ordered).text() : table.text(row, family))
                .orElse("");
    }

    int count() {
        return byKey.size();
    }
}
