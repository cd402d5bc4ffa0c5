package org.hfsworkbench.edits;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Changeover;
import org.hfsworkbench.problem.Closed;
import org.hfsworkbench.problem.DueDates;
import org.hfsworkbench.problem.Flag;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.JobBuilder;
import org.hfsworkbench.problem.Machine;
import org.hfsworkbench.problem.Progress;
import org.hfsworkbench.problem.Resource;
import org.hfsworkbench.problem.ResourceBuilder;
import org.hfsworkbench.problem.SetupTable;
import org.hfsworkbench.problem.SharedResources;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StageBuilder;
import org.hfsworkbench.problem.StageRow;
import org.hfsworkbench.problem.StageRules;
import org.hfsworkbench.problem.Step;
import org.hfsworkbench.problem.TimeList;
import org.hfsworkbench.problem.TimeScale;

/**
 * A shop with one thing changed, as happens during a day. Times are in the user's unit.
 *
 * @hidden
 */
@Internal
public final class Amended {
    private final Instance shop;
    private final InstanceBuilder builder;

    /** For each job of the copy, the shop's job that it is made from. */
    private final int[] sources;

    private final List<StageBuilder> stages = new ArrayList<>();

    /** An assembly no longer waits for a job that is cancelled. */
    private int cancelled = -1;

    /**
     * A new order that takes its family, setups, lags and machines from an order that is there.
     *
     * @param times in the places of that order's {@link #timesOf}
     * @hidden
     */
    public record Order(
            String name,
            int like,
            List<Double> times,
            double release,
            OptionalDouble due,
            int weight,
            boolean isDeadline) {}

    private Amended(Instance shop, IntStream sources) {
        this.shop = shop;
        this.sources = sources.toArray();
        builder = Instance.builder(shop.name())
                .clock(shop.clock())
                .progress(Progress.of(shop))
                .objective(shop.objective());
        shop.reading().ifPresent(builder::reading);
        shop.rules().closed().forEach(time -> builder.close(inThousandths(time)));
        for (Resource resource : shop.rules().resources().all()) {
            ResourceBuilder copy =
                    builder.resource(resource.name(), resource.count()).mounted(resource.mounted());
            resource.closed().forEach(time -> copy.close(inThousandths(time)));
            resource.absences().forEach(away -> copy.away(away.units(), inThousandths(away.time())));
        }
        IntStream.range(0, shop.stageCount()).forEach(this::copyStage);
    }

    /** A job's time at each step of its route, where that is the least of its machines', or else at each stage. */
    public static List<BigDecimal> timesOf(Instance shop, int job) {
        return shop.route(job).isEmpty()
                ? IntStream.range(0, shop.stageCount())
                        .mapToObj(stage -> shop.scale().toUnits(new StageRow(shop, job).usual(stage)))
                        .toList()
                : shop.route(job).stream()
                        .map(step -> new TimeScale(3).toUnits(TimeScale.thousandths(leastTime(step))))
                        .toList();
    }

    private static double leastTime(Step step) {
        return step.machines().values().stream().min(Double::compare).orElse(step.time());
    }

    public static Instance withOrder(Instance shop, Order order) {
        if (order.times().size() != timesOf(shop, order.like()).size()
                || order.times().stream().allMatch(time -> time == 0)) {
            throw new InputException("give the order a time at one stage or more");
        }
        Amended copy =
                new Amended(shop, IntStream.concat(IntStream.range(0, shop.jobCount()), IntStream.of(order.like())));
        IntStream.range(0, shop.jobCount()).forEach(copy::copyJob);
        JobBuilder job = copy.route(
                        order.name(),
                        order.like(),
                        order.times().stream().mapToDouble(time -> time).toArray())
                .release(order.release())
                .weight(order.weight());
        if (shop.family(order.like()).isEmpty()
                && shop.stages().stream().anyMatch(stage -> !stage.changeovers().isEmpty())) {
            job.family(shop.jobName(order.like()));
        }
        order.due().ifPresent(job::due);
        order.due().stream().filter(due -> order.isDeadline()).forEach(job::deadline);
        return copy.builder.build();
    }

    public static Instance withoutOrder(Instance shop, int job) {
        Amended copy = new Amended(shop, IntStream.range(0, shop.jobCount()).filter(other -> other != job));
        copy.cancelled = job;
        Arrays.stream(copy.sources).forEach(copy::copyJob);
        return copy.builder.build();
    }

    /** The machine may be {@link Changeover#ALL_MACHINES}. */
    public static Instance withDowntime(Instance shop, int stage, int machine, double from, double to) {
        Amended copy = new Amended(shop, IntStream.range(0, shop.jobCount()));
        Arrays.stream(copy.sources).forEach(copy::copyJob);
        copy.stages.get(stage).close(machine, Closed.of(from, to, OptionalDouble.empty()));
        return copy.builder.build();
    }

    private double units(long ticks) {
        return (double) ticks / (double) shop.scale().ticksPerUnit();
    }

    private Closed inThousandths(Closed time) {
        return time.times(new TimeScale(3).ticksPer(shop.scale()));
    }

    private void copyStage(int index) {
        Stage stage = shop.routes().centre(index);
        StageRules rules = shop.rules().declared(index);
        StageBuilder copy = (stage.isUnlimited()
                        ? builder.unlimitedStage(stage.name())
                        : builder.stage(stage.name(), stage.machineCount()))
                .blocking(rules.blocking())
                .pausable(rules.pausable());
        stages.add(copy);
        SharedResources resources = shop.rules().resources();
        resources.named(resources.ofStage(index)).forEach(copy::needs);
        resources.named(resources.ofSetups(index)).forEach(copy::setupNeeds);
        copyFlag(stage.anticipatoryFlag(), copy::anticipatory, copy::anticipatory);
        copyFlag(stage.simultaneousFlag(), copy::simultaneous, copy::simultaneous);
        rules.closed().forEach(time -> copy.close(Changeover.ALL_MACHINES, inThousandths(time)));
        stage.changeovers().forEach(row -> {
            if (row.machine() == Changeover.ALL_MACHINES) {
                copy.familySetup(row.from(), row.to(), row.time());
            } else {
                copy.machineFamilySetup(row.machine(), row.from(), row.to(), row.time());
            }
        });
        boolean hasMatrix = stage.hasSetups() && stage.changeovers().isEmpty();
        IntStream.range(0, stage.machineCount()).forEach(machine -> {
            Machine declared = stage.machines().get(machine);
            copy.machineReady(machine, units(declared.ready()));
            declared.name().ifPresent(name -> copy.machineName(machine, name));
            declared.family().ifPresent(family -> copy.machineFamily(machine, family));
            rules.machineClosed().get(machine).forEach(time -> copy.close(machine, inThousandths(time)));
            if (hasMatrix && stage.setupsVaryByMachine()) {
                copy.machineSetup(machine, matrix(stage, machine))
                        .machineInitialSetup(machine, setups(stage, machine, shop.jobCount()));
            }
        });
        if (hasMatrix && !stage.setupsVaryByMachine()) {
            copy.setup(matrix(stage, 0)).initialSetup(setups(stage, 0, shop.jobCount()));
        }
    }

    private void copyFlag(Flag flag, Consumer<Boolean> uniform, Consumer<boolean[][]> byPair) {
        if (!flag.variesByPair()) {
            uniform.accept(flag.cell(0, 0));
            return;
        }
        boolean[][] matrix = new boolean[sources.length + 1][sources.length];
        for (int row = 0; row < matrix.length; row++) {
            for (int job = 0; job < sources.length; job++) {
                matrix[row][job] = flag.cell(row == 0 ? 0 : sources[row - 1] + 1, sources[job]);
            }
        }
        byPair.accept(matrix);
    }

    /** An order and its like have no setup between them. */
    private TimeList matrix(Stage stage, int machine) {
        TimeList matrix = new TimeList();
        Arrays.stream(sources)
                .forEach(from -> Arrays.stream(setups(stage, machine, from)).forEach(matrix::addSetup));
        return matrix;
    }

    /** In a job matrix, the classes are the jobs. */
    private double[] setups(Stage stage, int machine, int from) {
        SetupTable table = stage.on(machine).setupTable();
        return Arrays.stream(sources)
                .mapToDouble(job ->
                        table.forbids(from, job) ? StageBuilder.FORBIDDEN : units(table.betweenClasses(from, job)))
                .toArray();
    }

    private void copyJob(int job) {
        JobBuilder copy = route(
                        shop.jobName(job),
                        job,
                        timesOf(shop, job).stream()
                                .mapToDouble(BigDecimal::doubleValue)
                                .toArray())
                .release(units(shop.release(job)))
                .weight(shop.weight(job));
        shop.due(job)
                .ifPresent(due -> copy.due(
                        units(due), DueDates.dayOf(shop, job, shop.clock()).isPresent()));
        shop.deadline(job).ifPresent(deadline -> copy.deadline(units(deadline)));
        shop.details(job).forEach(copy::detail);
        Arrays.stream(shop.after(job))
                .filter(other -> other != cancelled)
                .mapToObj(shop::jobName)
                .forEach(copy::after);
    }

    /** A machine with a time of its own stays as much faster or slower than its stage. */
    private JobBuilder route(String name, int like, double[] times) {
        JobBuilder job =
                shop.route(like).isEmpty() ? byStages(name, new StageRow(shop, like), times) : builder.job(name);
        shop.family(like).ifPresent(job::family);
        shop.rules().resources().named(shop.rules().resources().ofJob(like)).forEach(job::needs);
        for (int index = 0; index < shop.route(like).size(); index++) {
            job.step(retimed(shop.route(like).get(index), times[index]));
        }
        return job;
    }

    private Step retimed(Step step, double time) {
        if (time == leastTime(step)) {
            return step;
        }
        Map<String, Double> machines = new LinkedHashMap<>();
        step.machines()
                .forEach((machine, own) -> machines.put(
                        machine, time == 0 || own == 0 ? time : inProportion(time, own / leastTime(step))));
        return step.runAs(step.stage().map(stage -> Step.at(stage, time)).orElseGet(() -> Step.on(machines)));
    }

    private double inProportion(double time, double factor) {
        return factor == 1
                ? time
                : units(Math.max(
                        1, Math.round(time * factor * (double) shop.scale().ticksPerUnit())));
    }

    private JobBuilder byStages(String name, StageRow like, double[] times) {
        JobBuilder job = builder.job(name, times)
                .lag(IntStream.range(0, times.length)
                        .mapToDouble(index -> units(like.lag(index)))
                        .toArray())
                .maxLag(IntStream.range(0, times.length)
                        .mapToDouble(index -> like.maxLag(index).stream()
                                .mapToDouble(this::units)
                                .findFirst()
                                .orElse(Double.POSITIVE_INFINITY))
                        .toArray());
        for (int index = 0; index < times.length; index++) {
            Stage stage = shop.stage(index);
            for (int machine = 0; times[index] > 0 && machine < stage.machineCount(); machine++) {
                if (like.usual(index) > 0 && like.time(index, machine) == 0) {
                    job.notOn(stage.machineName(machine));
                } else if (like.time(index, machine) != like.usual(index)) {
                    job.timeOn(
                            stage.machineName(machine),
                            inProportion(times[index], (double) like.time(index, machine) / like.usual(index)));
                }
            }
        }
        return job;
    }
}
