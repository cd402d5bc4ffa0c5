package org.hfsworkbench.io.worklist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.problem.Baseline;
import org.hfsworkbench.problem.Changes;
import org.hfsworkbench.problem.Goals;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.ResourceUses;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.Timeline;
import org.hfsworkbench.problem.WallClock;
import org.hfsworkbench.solver.Result;

/** The last sheet of the work lists: the result, each machine's load, the goals, the late orders and what has changed. */
record SummarySheet(Timeline timeline, Result result, RunLabel label, Optional<WallClock> clock) {
    Sheet sheet() {
        return Sheet.of(
                "Summary",
                Stream.of(head(), loads(), resources(), goals(), lateOrders(), changes())
                        .flatMap(List::stream)
                        .toList());
    }

    private Cell time(long ticks) {
        return Cell.of(timeline.schedule().scale(), ticks);
    }

    private Cell moment(long ticks) {
        return Cell.moment(clock, timeline.schedule().scale(), ticks);
    }

    private List<List<Cell>> head() {
        long makespan = timeline.schedule().makespan();
        List<List<Cell>> rows = new ArrayList<>(List.of(
                Cell.texts(List.of("Instance", timeline.instance().name())),
                Cell.texts(List.of("Solver", label.solver())),
                Cell.texts(List.of(
                        "Status",
                        result.status()
                                + result.restriction()
                                        .map(name -> " under " + name)
                                        .orElse(""))),
                List.of(Cell.of("Makespan"), time(makespan - timeline.beginning())),
                List.of(Cell.of("Lower bound"), time(Math.max(0, result.lowerBound() - timeline.beginning()))),
                List.of(
                        Cell.of("Gap in %"),
                        Cell.of(
                                new TimeScale(2),
                                Math.round(10_000
                                        * timeline.sinceBeginning(result.gap().orElse(0)))))));
        clock.ifPresent(wall -> rows.addAll(List.of(
                Cell.texts(List.of("Unit", wall.unit().toString())), List.of(Cell.of("Finished"), moment(makespan)))));
        timeline.now().ifPresent(now -> rows.add(List.of(Cell.of("Replanned at"), moment(now))));
        rows.add(Cell.texts(List.of("To change the plan", "edit the work lists; the routes are not read back")));
        return rows;
    }

    private List<List<Cell>> loads() {
        return section(
                List.of("Machine", "Stage", "Jobs", "Work", "Setup", "Idle"),
                timeline.loads().stream()
                        .map(load -> {
                            Stage stage = timeline.instance().stage(load.stage());
                            return List.of(
                                    Cell.of(stage.machineName(load.machine())),
                                    Cell.of(stage.name()),
                                    Cell.of(load.slots().size()),
                                    time(load.work()),
                                    time(load.setup()),
                                    stage.isUnlimited()
                                            ? Cell.EMPTY
                                            : time(Math.max(
                                                    0,
                                                    load.open()
                                                                    .upTo(timeline.schedule()
                                                                            .makespan())
                                                            - load.open().upTo(timeline.beginning())
                                                            - load.work()
                                                            - load.setup())));
                        })
                        .toList());
    }

    private List<List<Cell>> resources() {
        return section(
                List.of("Resource", "Count", "In use", "Waits", "Waited"),
                new ResourceUses(timeline)
                        .totals().stream()
                                .map(total -> List.of(
                                        Cell.of(total.name()),
                                        Cell.of(total.count()),
                                        time(total.work()),
                                        Cell.of(total.waits()),
                                        time(total.waited())))
                                .toList());
    }

    private List<List<Cell>> goals() {
        List<List<Cell>> rows = new ArrayList<>(List.of(
                Stream.concat(
                                Stream.of(Cell.of("Value")),
                                result.value().stream().map(Cell::of))
                        .toList(),
                List.of(Cell.of("Value bound"), Cell.of(result.valueBound()))));
        for (Goals goal : Goals.values()) {
            Optional.ofNullable(result.measures().get(goal.key()))
                    .ifPresent(value -> rows.add(List.of(Cell.of(goal.label()), Cell.of(value))));
        }
        return section(List.of("Objective", result.objective()), rows);
    }

    private List<List<Cell>> lateOrders() {
        Instance instance = timeline.instance();
        return section(
                List.of("Late order", "Due", "Ends", "Late by", "Weight"),
                timeline.lateDeliveries().stream()
                        .map(late -> List.of(
                                Cell.of(instance.jobName(late.job())),
                                Cell.due(instance, late.job(), clock),
                                moment(late.end()),
                                time(late.lateBy()),
                                Cell.of(instance.weight(late.job()))))
                        .toList());
    }

    private List<List<Cell>> changes() {
        return section(
                List.of("Change", "Order"),
                timeline.instance().baseline().filter(Baseline::isEarlier).stream()
                        .flatMap(plan ->
                                Changes.of(timeline.instance(), timeline.schedule()).byKind().entrySet().stream())
                        .flatMap(kind ->
                                kind.getValue().stream().map(order -> Cell.texts(List.of(kind.getKey(), order))))
                        .toList());
    }

    /** Nothing if there are no rows. */
    private static List<List<Cell>> section(List<String> header, List<List<Cell>> rows) {
        return rows.isEmpty()
                ? rows
                : Stream.concat(Stream.of(List.<Cell>of(), Cell.texts(header)), rows.stream())
                        .toList();
    }
}
