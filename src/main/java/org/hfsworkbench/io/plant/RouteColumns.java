package org.hfsworkbench.io.plant;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.JobBuilder;
import org.hfsworkbench.problem.Step;

/** The routes of a table that has a column for each stage, with more for its lags and its machines. */
final class RouteColumns implements RouteReader {
    private final Table table;
    private final List<WorkCentre> stages;
    private final RouteContext context;
    private final PieceColumns pieces;
    private final List<TimeColumns> times;
    private final int[] lags;
    private final int[] maxLags;
    private final MachineColumns machineColumns;
    private final MachineLists machineLists;
    private final NeedColumns needs;

    /** The table's other columns must have been asked for. With {@code required}, every stage must have one. */
    RouteColumns(Table table, boolean required, RouteContext context) {
        this.table = table;
        this.context = context;
        stages = context.stages();
        Set<Integer> taken = table.usedColumns();
        times = stages.stream()
                .map(stage -> TimeColumns.find(table, stage.name(), taken))
                .toList();
        IntStream.range(0, times.size())
                .filter(index -> times.get(index).isAbsent() && required)
                .forEach(
                        index -> table.error(
                                table.header(),
                                taken.stream().min(Comparator.naturalOrder()).orElse(0),
                                "the stage '" + stages.get(index).name()
                                        + "' has no column of its own; add one, or mend the name here or in the machines table"));
        lags = stages.stream()
                .mapToInt(stage -> table.column(stage.name() + " lag"))
                .toArray();
        maxLags = stages.stream()
                .mapToInt(stage -> table.column(stage.name() + " max lag"))
                .toArray();
        machineColumns = new MachineColumns(table, stages, context.findings());
        machineLists = new MachineLists(table, stages, true);
        needs = new NeedColumns(table, context.resources());
        int[] each = table.columnsLike(".* each");
        pieces = new PieceColumns(table, each.length > 0, context.per(), context.findings());
        Arrays.stream(each)
                .mapToObj(pieces::describe)
                .filter(what -> !what.equals("a piece"))
                .forEach(what -> context.findings().note("a time 'each' is for " + what));
    }

    @Override
    public boolean isByPiece() {
        return times.stream().anyMatch(TimeColumns::isByPiece) || table.columnsLike(".* each").length > 0;
    }

    @Override
    public NeedColumns.Needs needs(Sheet.Row row) {

        return needs.of(row, row);
    }

    @Override
    public int[] stageColumns() {
        return times.stream().mapToInt(TimeColumns::fixed).toArray();
    }

    @Override
    public int lastColumn() {
        return times.stream()
                .mapToInt(time -> Math.max(time.fixed(), Math.max(time.each(), time.rate())))
                .max()
                .orElse(0);
    }

    @Override
    public boolean hasTimes(Sheet.Row row) {
        return times.stream().anyMatch(time -> !time.isEmpty(row));
    }

    @Override
    public boolean hasMore(Sheet.Row row) {
        return IntStream.concat(Arrays.stream(lags), Arrays.stream(maxLags))
                        .anyMatch(column -> !row.at(column).isNothing())
                || machineColumns.hasAny(row);
    }

    @Override
    public Set<String> listed(Sheet.Row row) {
        return machineLists.listed(row);
    }

    @Override
    public JobBuilder add(InstanceBuilder shop, Order order, Sheet.Row row) {
        Rest rest = order.rest().apply(row, List.of(row));
        boolean isOver = rest.state().isOver();
        List<Step> steps = IntStream.range(0, stages.size())
                .mapToObj(index -> isOver
                        ? Step.at(stages.get(index).name(), 0)
                        : RouteLags.onto(
                                Step.at(
                                        stages.get(index).name(),
                                        times.get(index).total(table, row, rest, pieces)),
                                table,
                                row,
                                lags[index],
                                row,
                                maxLags[index]))
                .toList();
        context.states().note(order.name(), steps, Collections.nCopies(steps.size(), rest), order.isMeasured());
        context.lags().note(order.name(), steps, false, index -> false);
        Set<String> listed = listed(row);
        List<Map<String, Double>> own = IntStream.range(0, stages.size())
                .mapToObj(index -> isOver
                        ? Map.<String, Double>of()
                        : machineColumns.read(
                                order,
                                listed,
                                row,
                                stages.get(index),
                                times.get(index),
                                columns -> columns.total(table, row, rest, pieces)))
                .toList();
        return stages.stream().allMatch(WorkCentre::isStage)
                ? addByStage(shop, order.name(), steps, own)
                : addAsRoute(shop.job(order.name()), steps, own);
    }

    private static JobBuilder addByStage(
            InstanceBuilder shop, String name, List<Step> steps, List<Map<String, Double>> own) {
        JobBuilder job = shop.job(name, steps.stream().mapToDouble(Step::time).toArray())
                .lag(steps.stream().mapToDouble(Step::lag).toArray())
                .maxLag(steps.stream().mapToDouble(Step::maxLag).toArray());
        own.forEach(ofStage -> ofStage.forEach((machine, time) -> {
            if (time == 0) {
                job.notOn(machine);
            } else {
                job.timeOn(machine, time);
            }
        }));
        return job;
    }

    /** Where a machine works at two stages, only a route can say so. A stage that is skipped keeps its number, and loses its lags. */
    private JobBuilder addAsRoute(JobBuilder job, List<Step> steps, List<Map<String, Double>> own) {
        for (int index = 0; index < steps.size(); index++) {
            Step step = steps.get(index);
            Map<String, Double> byMachine = new LinkedHashMap<>();
            stages.get(index).machines().forEach(machine -> byMachine.put(machine, step.time()));
            if (step.isOperation()) {
                byMachine.putAll(own.get(index));
                byMachine.values().removeIf(time -> time == 0);
                job.step(step.runAs(stages.get(index).step(byMachine)));
            } else {
                job.step(stages.get(index).step(byMachine));
            }
        }
        return job;
    }

    @Override
    public boolean hasStepWithTool(Sheet.Row row) {
        return false;
    }
}
