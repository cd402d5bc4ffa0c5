package org.hfsworkbench.io.plant.writing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.plant.Moments;
import org.hfsworkbench.io.plant.ResourcesTable;
import org.hfsworkbench.problem.DueDates;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.problem.SharedResources;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StageRow;
import org.hfsworkbench.problem.Step;
import org.hfsworkbench.problem.TimeScale;

/** Writes an instance's jobs as a planner's table: with a row for each job where that says all, and otherwise for each operation. */
final class JobsSheet {
    private static final TimeScale THOUSANDTHS = new TimeScale(3);

    private final Instance instance;
    private final TimeScale scale;
    private final boolean keepsFamilies;

    /** A step at a stage or on a machine. {@code number} is the step's as the table has it. */
    private record Row(int job, Step step, String number, String stage, String machine, double time) {}

    JobsSheet(Instance instance, boolean keepsFamilies) {
        this.instance = instance;
        this.keepsFamilies = keepsFamilies;
        scale = instance.scale();
    }

    Sheet write(boolean withDetails) {
        List<Column<Integer>> details = instance.detailColumns().stream()
                .filter(name -> withDetails)
                .map(name -> new Column<Integer>(
                        name, job -> Cell.typed(instance.details(job).getOrDefault(name, ""))))
                .toList();
        List<Integer> jobs = IntStream.range(0, instance.jobCount()).boxed().toList();
        if (StageRow.saysAll(instance)) {
            return Column.sheet(
                    "jobs",
                    Stream.of(ofJobs(), needsOfJobs(jobs), byStage(), details)
                            .flatMap(List::stream)
                            .toList(),
                    jobs);
        }
        Map<String, String> stageOf = new HashMap<>();
        instance.stages()
                .forEach(stage -> IntStream.range(0, stage.machineCount())
                        .forEach(machine -> stageOf.put(stage.machineName(machine), stage.name())));
        List<Row> rows =
                jobs.stream().flatMap(job -> rowsOf(job, stageOf).stream()).toList();
        List<Column<Row>> columns = new ArrayList<>();
        ofJobs().forEach(column -> columns.add(
                column.header().equals("Family") ? new Column<>("Family", this::family) : column.via(Row::job)));
        columns.addAll(1, ofSteps(rows));
        details.forEach(column -> columns.add(column.via(Row::job)));
        return Column.sheet("jobs", columns, rows);
    }

    private List<Column<Integer>> ofJobs() {
        List<Column<Integer>> columns = new ArrayList<>();
        columns.add(new Column<>("Job", job -> Cell.of(instance.jobName(job))));
        columns.add(new Column<>("Family", this::familyOfJob));
        columns.add(new Column<>("Release", job -> Cell.of(scale, instance.release(job))));
        if (instance.hasDueDates()) {
            columns.add(new Column<>(
                    "Due",
                    job -> DueDates.dayOf(instance, job, instance.clock()).isPresent()
                            ? Cell.due(instance, job, instance.clock())
                            : end(instance.due(job))));
        }
        if (instance.rules().uses(Rules.Rule.DEADLINES)) {
            columns.add(new Column<>("Deadline", job -> end(instance.deadline(job))));
        }
        if (instance.hasWeights()) {
            columns.add(new Column<>("Weight", job -> Cell.of(instance.weight(job))));
        }
        if (instance.routes().hasAssemblies()) {
            columns.add(new Column<>(
                    "After",
                    job -> Cell.of(Arrays.stream(instance.after(job))
                            .mapToObj(instance::jobName)
                            .collect(Collectors.joining(", ")))));
        }
        return columns;
    }

    private List<Column<Integer>> needsOfJobs(List<Integer> jobs) {
        SharedResources resources = instance.rules().resources();
        return jobs.stream().allMatch(job -> resources.ofJob(job).isEmpty())
                ? List.of()
                : List.of(new Column<>(ResourcesTable.NEEDS, job -> Cell.of(resources.describe(resources.ofJob(job)))));
    }

    /** A row is a step, so it has its job's needs too. */
    private Cell needs(Row row) {
        SharedResources resources = instance.rules().resources();
        Map<String, Integer> all = resources.named(resources.ofJob(row.job()));
        row.step().needs().forEach((name, units) -> all.merge(name, units, Integer::sum));
        return Cell.of(SharedResources.describe(all));
    }

    private Cell familyOfJob(int job) {
        return Cell.of(instance.family(job).filter(family -> keepsFamilies).orElse(""));
    }

    /** An empty cell would take the family of another step. */
    private Cell family(Row row) {
        return keepsFamilies
                        && instance.route(row.job()).stream()
                                .anyMatch(step -> step.family().isPresent())
                ? Cell.of(row.step().family().orElse(instance.setupFamily(row.job())))
                : familyOfJob(row.job());
    }

    private Cell end(OptionalLong moment) {
        return moment.isPresent() ? Moments.cell(instance, moment.getAsLong(), true) : Cell.EMPTY;
    }

    private List<Column<Integer>> byStage() {
        List<Column<Integer>> columns = new ArrayList<>();
        for (Stage stage : instance.stages()) {
            columns.add(new Column<>(
                    stage.name(), job -> stage.visits(job) ? Cell.of(scale, stage.usualProcessing(job)) : Cell.EMPTY));
            IntStream.range(0, stage.machineCount())
                    .filter(machine -> Arrays.stream(stage.visitors())
                            .anyMatch(job -> !machineTime(stage, job, machine).isEmpty()))
                    .forEach(machine -> columns.add(
                            new Column<>(stage.machineName(machine), job -> machineTime(stage, job, machine))));
            if (!stage.equals(instance.stage(instance.stageCount() - 1))
                    || IntStream.range(0, instance.jobCount()).anyMatch(job -> stage.lagAfter(job) > 0)) {
                columns.add(new Column<>(stage.name() + " lag", job -> Cell.of(scale, stage.lagAfter(job))));
            }
            int index = instance.stages().indexOf(stage);
            if (instance.rules().declared(index).hasMaxLags()) {
                columns.add(new Column<>(stage.name() + " max lag", job -> cell(instance.maxLag(index, job))));
            }
        }
        return columns;
    }

    private Cell cell(OptionalLong time) {
        return time.isPresent() ? Cell.of(scale, time.getAsLong()) : Cell.EMPTY;
    }

    private Cell machineTime(Stage stage, int job, int machine) {
        if (stage.processing(job, machine) == stage.usualProcessing(job)) {
            return Cell.EMPTY;
        }
        return stage.mayRun(job, machine) ? Cell.of(scale, stage.processing(job, machine)) : Cell.of("no");
    }

    /** A job with no work needs a row all the same. A step that spans stages goes by its machines alone. */
    private List<Row> rowsOf(int job, Map<String, String> stageOf) {
        List<Step> route = Stream.<Supplier<List<Step>>>of(
                        () -> instance.route(job), new StageRow(instance, job)::asRoute)
                .map(Supplier::get)
                .filter(steps -> !steps.isEmpty())
                .findFirst()
                .orElse(List.of(Step.at(instance.stage(0).name(), 0)));
        boolean ownNumbers = risesInSequence(route);
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < route.size(); index++) {
            Step step = route.get(index);
            String number = ownNumbers ? step.sequence().orElseThrow() : String.valueOf(index + 1);
            boolean spansStages = step.machines().keySet().stream()
                            .map(stageOf::get)
                            .distinct()
                            .count()
                    > 1;
            step.stage().ifPresent(stage -> rows.add(new Row(job, step, number, stage, "", step.time())));
            step.machines()
                    .forEach((machine, time) -> rows.add(new Row(
                            job, step, number, spansStages ? "" : stageOf.getOrDefault(machine, ""), machine, time)));
        }
        return rows;
    }

    /** Whether some job's steps have sequences that a table would put in another order, or could not read. */
    static boolean losesSequences(Instance instance) {
        return IntStream.range(0, instance.jobCount())
                .mapToObj(instance::route)
                .anyMatch(route ->
                        route.stream().anyMatch(step -> step.sequence().isPresent()) && !risesInSequence(route));
    }

    private static boolean risesInSequence(List<Step> route) {
        double[] numbers = route.stream()
                .flatMap(step -> step.sequence().stream())
                .filter(number -> number.matches("\\d{1,9}(\\.\\d{1,2})?"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return numbers.length == route.size()
                && IntStream.range(1, numbers.length).allMatch(at -> numbers[at - 1] < numbers[at]);
    }

    /** Only those that some row fills, and the stage, whose empty cells tell machines to choose from apart from steps. */
    private List<Column<Row>> ofSteps(List<Row> rows) {
        return Stream.<Column<Row>>of(
                        new Column<>("Sequence", row -> Cell.typed(row.number())),
                        new Column<>(
                                "Step name", row -> Cell.of(row.step().name().orElse(""))),
                        new Column<>("Stage", row -> Cell.of(row.stage())),
                        new Column<>("Machine", row -> Cell.of(row.machine())),
                        new Column<>("Time", row -> time(row.time())),
                        new Column<>(
                                "Setup",
                                row -> row.step().setup() > 0 ? time(row.step().setup()) : Cell.EMPTY),
                        new Column<>(
                                "Lag",
                                row -> row.step().lag() > 0 ? time(row.step().lag()) : Cell.EMPTY),
                        new Column<>(ResourcesTable.NEEDS, this::needs),
                        new Column<>(
                                "Max lag",
                                row -> Double.isFinite(row.step().maxLag())
                                        ? time(row.step().maxLag())
                                        : Cell.EMPTY))
                .filter(column -> column.header().equals("Stage")
                        || rows.stream()
                                .anyMatch(row -> !column.cell().apply(row).isEmpty()))
                .toList();
    }

    private static Cell time(double time) {
        return Cell.of(THOUSANDTHS, TimeScale.thousandths(time));
    }
}
