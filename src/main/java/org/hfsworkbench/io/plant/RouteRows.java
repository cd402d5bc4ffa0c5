package org.hfsworkbench.io.plant;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.JobBuilder;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Step;

/** The routes of a table that has a row for each operation. Its rows are those of {@link OperationRows#merged}. */
final class RouteRows implements RouteReader {
    private final OperationRows rows;
    private final Table table;
    private final OperationColumns columns;
    private final Map<String, WorkCentre> centres = new HashMap<>();
    private final Families families;
    private final RouteLags doubts;
    private final MachineLists lists;
    private final TimeColumns times;
    private final int family;
    private final NeedColumns needs;

    RouteRows(
            OperationRows rows,
            List<WorkCentre> stages,
            Families families,
            RouteLags doubts,
            ResourcesTable resources) {
        this.rows = rows;
        this.families = families;
        this.doubts = doubts;
        table = rows.table;
        columns = rows.columns;
        stages.forEach(stage -> centres.put(stage.name(), stage));
        lists = new MachineLists(table, stages);
        if (lists.isRead()) {
            rows.merged.column("Machines");
        }
        times = new TimeColumns(columns.time(), columns.each());
        family = table.column("Family");
        needs = new NeedColumns(table, resources);
        resources.column(rows.merged, ResourcesTable.NEEDS);
        resources.toolColumn.ifPresent(rows.merged::optionalColumn);
    }

    @Override
    public boolean hasStepWithTool(Sheet.Row row) {
        return rows.steps(row).stream()
                .anyMatch(step -> needs.of(step.get(0), OperationRows.filled(step, needs.tool))
                        .tool()
                        .isPresent());
    }

    /** Here each step has its own. */
    @Override
    public NeedColumns.Needs needs(Sheet.Row row) {
        return NeedColumns.Needs.NONE;
    }

    @Override
    public Set<String> listed(Sheet.Row row) {
        return Set.of();
    }

    @Override
    public boolean hasTimes(Sheet.Row row) {
        return true;
    }

    @Override
    public boolean hasMore(Sheet.Row row) {
        return false;
    }

    @Override
    public int[] stageColumns() {
        return new int[0];
    }

    @Override
    public int lastColumn() {
        return 0;
    }

    @Override
    public JobBuilder add(InstanceBuilder shop, Order order, Sheet.Row row) {
        List<List<Sheet.Row>> route = rows.steps(row);
        String ofJob = families.spelling(row.at(rows.merged.column("Family")).text());
        List<Step> steps = route.stream()
                .flatMap(own ->
                        onMachines(order, route, own).map(step -> described(step, own, ofJob, order.tool())).stream())
                .toList();
        doubts.note(order.name(), steps, true);
        JobBuilder job = shop.job(order.name());
        steps.forEach(job::step);
        return job;
    }

    private WorkCentre centre(String stage) {
        return Objects.requireNonNull(centres.get(stage));
    }

    /** Empty after an error. */
    private Optional<Step> onMachines(Order order, List<List<Sheet.Row>> route, List<Sheet.Row> own) {
        Map<String, Double> byMachine = byMachine(order, own);
        Set<String> listed = lists.isRead() ? listedFor(own, route) : Set.of();
        own.stream()
                .flatMap(row -> rows.machines.of(row).stream())
                .map(place -> centre(place.stage()))
                .flatMap(stage ->
                        Stream.concat(stage.barredBy(listed).stream(), stage.barredBy(order.listed()).stream()))
                .forEach(byMachine::remove);
        if (byMachine.isEmpty()) {
            table.error(
                    own.get(0),
                    columns.stageOrMachine(),
                    "the job '" + order.name()
                            + "' may use no machine for this step; check the lists of machines, its own and its product's");
        } else if (byMachine.containsValue(0.0) && byMachine.values().stream().anyMatch(time -> time > 0)) {
            // A time that is missing or faulty has its own error.
            own.stream()
                    .filter(row -> times.isNone(row) && !times.isEmpty(row))
                    .forEach(
                            row -> table.error(
                                    row,
                                    times.column(),
                                    "the operation takes no time here, and some on its other machines; give it a time, or remove the row"));
        } else {
            return Optional.of(centre(rows.stageOf(own)).step(byMachine));
        }
        return Optional.empty();
    }

    /** A job's list may stand in any of its rows. The machines of that row's own stage are meant for its step alone. */
    private Set<String> listedFor(List<Sheet.Row> own, List<List<Sheet.Row>> route) {
        return route.stream()
                .flatMap(step -> step.stream()
                        .flatMap(row -> lists.listed(row).stream())
                        .filter(machine -> step.equals(own)
                                || !centre(rows.stageOf(step)).machines().contains(machine)))
                .collect(Collectors.toSet());
    }

    /** A row that leaves the machine open speaks for those that no other row names. */
    private Map<String, Double> byMachine(Order order, List<Sheet.Row> own) {
        Map<String, Double> byMachine = new LinkedHashMap<>();
        Map<RowMachines.Place, Sheet.Row> seen = new HashMap<>();
        for (Sheet.Row row : own) {
            if (times.isEmpty(row)) {
                table.error(row, times.column(), "the operation has no time; fill it in, or remove the row");
            }
            double time = times.total(table, row, order.pieces());
            for (RowMachines.Place place : rows.machines.of(row)) {
                List<String> all = centre(place.stage()).machines();
                String machine = all.size() == 1 ? all.get(0) : place.machine();
                Sheet.Row earlier =
                        seen.putIfAbsent(new RowMachines.Place(machine.isEmpty() ? place.stage() : "", machine), row);
                if (earlier != null && !earlier.equals(row)) {
                    table.error(
                            row,
                            columns.stageOrMachine(),
                            "row " + earlier.number() + " has this operation on the same machines;"
                                    + " remove one, or if both have to be done, give each its own number in a column Sequence");
                } else if (machine.isEmpty()) {
                    all.forEach(other -> byMachine.putIfAbsent(other, time));
                } else {
                    byMachine.put(machine, time);
                }
            }
        }
        return byMachine;
    }

    private Step described(Step bare, List<Sheet.Row> own, String familyOfJob, Optional<String> toolOfOrder) {
        Step step = RouteLags.onto(
                bare,
                table,
                rows.agreed(own, columns.lag(), "step"),
                columns.lag(),
                rows.agreed(own, columns.maxLag(), "step"),
                columns.maxLag());
        step = step.withSetup(table.timeOrNone(rows.agreed(own, columns.setup(), "step"), columns.setup()));
        String ownFamily = families.spelling(table.text(rows.agreed(own, family, "step"), family));
        if (!ownFamily.isEmpty() && !ownFamily.equals(familyOfJob)) {
            step = step.withFamily(families.ofStep(ownFamily));
        }
        NeedColumns.Needs usual = needs.of(rows.agreed(own, needs.needs, "step"), rows.agreed(own, needs.tool, "step"));
        for (Map.Entry<String, Integer> need :
                usual.withTool(usual.tool().map(toolOfOrder::orElse)).all().entrySet()) {
            step = step.withNeeds(need.getKey(), need.getValue());
        }
        Cell name = OperationRows.filled(own, columns.name()).at(columns.name());
        if (!name.isNothing() && name.text().length() <= Limits.NAME_LENGTH) {
            step = step.withName(name.text());
        }
        return rows.isNumbered
                ? step.withSequence(own.get(0).at(columns.sequence()).text())
                : step;
    }
}
