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
import org.hfsworkbench.problem.Progress;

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
    private final ProgressColumns progress;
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
    private final OrderStates states = new OrderStates();
    private final boolean hasSteps;

    /** With {@code operations}, the table is their {@link OperationRows#merged}. */
    JobsTable(
            Table table,
            Optional<OperationRows> operations,
            Optional<ProductsTable> products,
            PlantStages plant,
            Settings settings,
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
                .anyMatch(stage ->
                        table.columnsLike(Pattern.quote(Cell.key(stage.name())) + "( each| rate)?").length > 0);
        RouteContext context = new RouteContext(
                stages,
                families,
                resources,
                lags,
                states,
                settings.get(Settings.PER, Settings::pieces).orElse(1.0),
                findings);
        hasSteps = operations.isPresent();
        own = reader(table, operations, products.isEmpty() || hasStages, context);
        ofProducts = products.map(known -> reader(known.table, known.operations, true, context));
        products.ifPresent(known -> {
            known.operations.ifPresent(OperationRows::takeNames);
            known.table.reportUnusedColumns(NeedColumns.remarkOn(known.table, resources));
        });
        dueColumns = new DueColumns(table, moments, findings);
        after = new AfterColumn(table);
        operations.ifPresent(OperationRows::takeOurNames);
        boolean isByPiece = products.isPresent() || own.isByPiece();

        progress = new ProgressColumns(
                operations.map(rows -> rows.table).orElse(table),
                isByPiece,
                hasSteps
                        || (!hasSeveralStages
                                && products.flatMap(known -> known.operations).isEmpty()),
                operations
                        .filter(rows -> rows.columns.time() == Table.ABSENT && !own.isByPiece())
                        .isPresent(),
                settings,
                findings);
        operations.ifPresent(rows -> {
            rows.take(progress.done, progress.left, progress.areAllOpen() ? Table.ABSENT : progress.status);
            rows.take(rows.table.columnsOfUnits());
        });
        // Work lists have always shown an order's status. That of its steps would say little, once they differ.
        Set<Integer> used = table.usedColumns();
        details =
                new DetailColumns(table, column -> !used.contains(column) || (!hasSteps && column == progress.status));
        operations.ifPresent(rows -> rows.take(progress.status));
        quantities = ProgressColumns.quantitiesOf(table);
        products.ifPresent(ProductsTable::takeOrdersColumn);
        operations.ifPresent(OperationRows::takeNames);
        if (isByPiece || progress.done != Table.ABSENT) {
            Arrays.stream(quantities).forEach(table::take);
        }
    }

    /** {@code parts} are the headers that have gone into a key. */
    void reportUnusedColumns(Set<String> parts) {
        parts.forEach(table::optionalColumn);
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
                + NeedColumns.remarkOn(table, resources)
                + ReadingAdvice.onUnused(table));
    }

    private RouteReader reader(
            Table source, Optional<OperationRows> operations, boolean required, RouteContext context) {
        return operations.isPresent()
                ? new RouteRows(operations.get(), ProgressColumns.quantitiesOf(table).length > 0, context)
                : new RouteColumns(source, required, context);
    }

    /** Once the jobs are added. */
    Progress progress(Map<String, String> onMachines) {
        return new Progress(progress.isStated(), states.orders, onMachines);
    }

    void addTo(InstanceBuilder shop) {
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
                                + "' looks like a totals row; remove it, or, if it is a job, rename it and move it up. "
                                + SkippedRows.cureFor(row));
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
        lags.remark().ifPresent(findings::note);
        states.report(table.sheet().place(), progress.status != Table.ABSENT, findings);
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
        if (products.isEmpty()
                || own.hasTimes(row)
                || (products.get().peek(row).isEmpty()
                        && progress.of(row).state().isOver())) {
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

    private void add(InstanceBuilder shop, Sheet.Row row, Route route) {
        NeedColumns.Needs needs = own.needs(row);
        JobBuilder added = route.reader()
                .add(
                        shop,
                        new RouteReader.Order(
                                row.at(job).text(),
                                hasSteps ? progress::of : (step, all) -> progress.of(row),
                                progress.done != Table.ABSENT || progress.left != Table.ABSENT,
                                route.listed(),
                                needs.tool()),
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
