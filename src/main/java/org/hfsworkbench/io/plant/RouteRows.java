package org.hfsworkbench.io.plant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.HeaderUnits;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.JobBuilder;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Progress;
import org.hfsworkbench.problem.Step;

/** The routes of a table that has a row for each operation. Its rows are those of {@link OperationRows#merged}. */
final class RouteRows implements RouteReader {
    private final OperationRows rows;
    private final Table table;
    private final OperationColumns columns;
    private final Map<String, WorkCentre> centres = new HashMap<>();
    private final Families families;
    private final RouteContext context;
    private final PieceColumns pieces;
    private final MachineLists lists;
    private final TimeColumns times;
    private final int family;
    private final NeedColumns needs;

    /** {@code hasQuantity} says whether the orders have one. */
    RouteRows(OperationRows rows, boolean hasQuantity, RouteContext context) {
        this.rows = rows;
        this.context = context;
        families = context.families();
        table = rows.table;
        columns = rows.columns;
        context.stages().forEach(stage -> centres.put(stage.name(), stage));
        lists = new MachineLists(table, context.stages(), false);
        if (lists.isRead()) {
            rows.merged.column("Machines");
        }
        NewColumns optional = new NewColumns(table, context.findings());
        boolean isOnlyTime = columns.time() == Table.ABSENT && columns.each() == Table.ABSENT;
        int rate = optional.take(
                table.ofRates(columns.rate()), table.isMapped(columns.rate()) || isOnlyTime, (row, column) -> {
                    if (!hasQuantity) {
                        throw new InputException(
                                "a rate needs a column Quantity; add it, or choose one as in --column Quantity=Qty");
                    }
                    optional.count(row, column, "rate");
                });
        times = new TimeColumns(table.ofTimes(columns.time()), table.ofTimes(columns.each()), rate);
        table.ofTimes(columns.setup());
        pieces = new PieceColumns(table, columns.each() != Table.ABSENT, context.per(), context.findings());
        rows.take(rate, pieces.per, pieces.cycle);
        rows.take(table.columnsOfUnits());
        family = table.column("Family");
        needs = new NeedColumns(table, context.resources());
        context.resources().column(rows.merged, ResourcesTable.NEEDS);
        context.resources().toolColumn.ifPresent(rows.merged::optionalColumn);
        if (hasQuantity) {
            explainTimes();
        }
    }

    /** Beside a quantity a time may be for the order or for a piece. A run time beside a setup is as often the one as the other. */
    private void explainTimes() {
        String header = table.headerOf(times.fixed());
        if (!times.isByPiece()
                && columns.setup() != Table.ABSENT
                && Cell.key(header).startsWith("run")) {
            table.error(
                    table.header(),
                    times.fixed(),
                    "'" + header + "' may be for a piece or for the whole order; give --column \"Time each=" + header
                            + "\" for the one, or --column \"Time=" + header + "\" for the other");
        } else if (times.fixed() != Table.ABSENT) {
            context.findings()
                    .note("'" + table.ownHeaderOf(times.fixed()) + "' is for the whole order"
                            + (times.isByPiece() ? "" : ", not for a piece"));
        }
        if (times.each() != Table.ABSENT) {
            context.findings()
                    .note("'" + table.ownHeaderOf(times.each()) + "' is for " + pieces.describe(times.each()));
        }
        if (times.rate() != Table.ABSENT) {
            String rate = table.ownHeaderOf(times.rate());
            if (times.fixed() != Table.ABSENT && !table.isMapped(times.rate()) && rate.equalsIgnoreCase("Rate")) {
                context.findings()
                        .warn(
                                table.placeOf(table.header(), times.rate()),
                                "the quantity divided by this rate is added to '" + table.ownHeaderOf(times.fixed())
                                        + "'; if it is something else, such as a price, give --column Rate=");
            }
            context.findings()
                    .note("'" + rate + "' is pieces in one "
                            + HeaderUnits.ofRate(table.headerOf(times.rate()))
                                    .or(table.sheet().conventions()::countsIn)
                                    .map(unit -> unit.toString().replaceFirst("s$", ""))
                                    .orElse("unit of time"));
        }
    }

    @Override
    public boolean isByPiece() {
        return times.isByPiece();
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
        List<Sheet.Row> all = route.stream().flatMap(List::stream).toList();
        List<Step> listed = new ArrayList<>();
        List<Rest> rests = new ArrayList<>();
        for (List<Sheet.Row> own : route) {
            Map<Sheet.Row, Rest> left = furthest(own, each -> order.rest().apply(each, all));
            onMachines(order, route, own, left).ifPresent(step -> {
                listed.add(described(step, own, ofJob, order.tool()));
                rests.add(left.values().iterator().next());
            });
        }
        List<Step> steps = context.states().note(order.name(), listed, rests, order.isMeasured());
        context.lags()
                .note(
                        order.name(),
                        steps,
                        true,
                        index -> rests.get(index).state().isOver());
        JobBuilder job = shop.job(order.name());
        steps.forEach(job::step);
        return job;
    }

    /** Of a step's rows, which name machines to choose from: one that is done or runs stands for the step, and one that is cancelled is no choice. */
    private static Map<Sheet.Row, Rest> furthest(List<Sheet.Row> own, Function<Sheet.Row, Rest> restOf) {
        Map<Sheet.Row, Rest> rests = new LinkedHashMap<>();
        own.forEach(row -> rests.put(row, restOf.apply(row)));
        Progress.State furthest = rests.values().stream()
                .map(Rest::state)
                .filter(state -> state != Progress.State.CANCELLED)
                .max(Comparator.naturalOrder())
                .orElse(Progress.State.CANCELLED);
        rests.values().removeIf(rest -> rest.state() != furthest);
        return rests;
    }

    private WorkCentre centre(String stage) {
        return Objects.requireNonNull(centres.get(stage));
    }

    /** Empty after an error. */
    private Optional<Step> onMachines(
            Order order, List<List<Sheet.Row>> route, List<Sheet.Row> own, Map<Sheet.Row, Rest> left) {
        if (left.values().iterator().next().state().isOver()) {
            List<RowMachines.Place> places = left.keySet().stream()
                    .flatMap(row -> rows.machines.of(row).stream())
                    .toList();
            return Optional.of(centre(places.get(0).stage())
                    .finished(places.size() == 1 ? places.get(0).machine() : ""));
        }
        Map<String, Double> byMachine = byMachine(left);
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
    private Map<String, Double> byMachine(Map<Sheet.Row, Rest> own) {
        Map<String, Double> byMachine = new LinkedHashMap<>();
        Map<RowMachines.Place, Sheet.Row> seen = new HashMap<>();
        for (Map.Entry<Sheet.Row, Rest> rest : own.entrySet()) {
            Sheet.Row row = rest.getKey();
            if (rest.getValue().time().isEmpty()) {
                checkFilled(row);
            }
            double time = times.total(table, row, rest.getValue(), pieces);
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

    private void checkFilled(Sheet.Row row) {
        if (times.each() != Table.ABSENT && times.isEmptyByPiece(row)) {
            context.findings()
                    .warnOnce(
                            table.placeOf(row, times.each()),
                            "an empty time for each piece counts as 0, here and below");
        } else if (times.isEmpty(row)
                || (times.isNone(row) && !row.at(times.rate()).isNothing())) {
            table.error(
                    row,
                    times.isAbsent() ? columns.job() : times.isEmpty(row) ? times.column() : times.rate(),
                    "the operation has no time; fill it in, or remove the row");
        }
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
