package org.hfsworkbench.edits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Changeover;
import org.hfsworkbench.problem.Closed;
import org.hfsworkbench.problem.Flag;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.JobBuilder;
import org.hfsworkbench.problem.Machine;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StageBuilder;
import org.hfsworkbench.problem.StageRules;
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

    /**
     * A new order that takes its family, setups, lags and machines from an order that is there.
     *
     * @param times one for each stage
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
        builder = Instance.builder(shop.name()).clock(shop.clock()).objective(shop.objective());
        shop.reading().ifPresent(builder::reading);
        shop.rules().closed().forEach(time -> builder.close(inThousandths(time)));
        IntStream.range(0, shop.stageCount()).forEach(this::copyStage);
    }

    public static Instance withOrder(Instance shop, Order order) {
        if (order.times().size() != shop.stageCount() || order.times().stream().allMatch(time -> time == 0)) {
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
        Stage stage = shop.stage(index);
        StageRules rules = shop.rules().declared(index);
        StageBuilder copy = builder.stage(stage.name(), stage.machineCount())
                .blocking(rules.blocking())
                .pausable(rules.pausable());
        stages.add(copy);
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
                        .machineInitialSetup(machine, setups(stage, machine, stage.origin(machine)));
            }
        });
        if (hasMatrix && !stage.setupsVaryByMachine()) {
            copy.setup(matrix(stage, 0)).initialSetup(setups(stage, 0, stage.origin(0)));
        }
    }

    private void copyFlag(Flag flag, Consumer<Boolean> uniform, Consumer<boolean[][]> byPair) {
        if (!flag.variesByPair()) {
            uniform.accept(flag.at(0, 0));
            return;
        }
        boolean[][] matrix = new boolean[sources.length + 1][sources.length];
        for (int row = 0; row < matrix.length; row++) {
            for (int job = 0; job < sources.length; job++) {
                matrix[row][job] = flag.at(row == 0 ? shop.jobCount() : sources[row - 1], sources[job]);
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

    private double[] setups(Stage stage, int machine, int from) {
        return Arrays.stream(sources)
                .mapToDouble(job -> stage.forbids(machine, from, job)
                        ? StageBuilder.FORBIDDEN
                        : units(stage.setup(machine, from, job)))
                .toArray();
    }

    private void copyJob(int job) {
        JobBuilder copy = route(
                        shop.jobName(job),
                        job,
                        shop.stages().stream()
                                .mapToDouble(stage -> units(stage.usualProcessing(job)))
                                .toArray())
                .release(units(shop.release(job)))
                .weight(shop.weight(job));
        shop.due(job).ifPresent(due -> copy.due(units(due)));
        shop.deadline(job).ifPresent(deadline -> copy.deadline(units(deadline)));
        shop.details(job).forEach(copy::detail);
    }

    /** A machine with a time of its own stays as much faster or slower than its stage. */
    private JobBuilder route(String name, int like, double[] times) {
        JobBuilder job = builder.job(name, times)
                .lag(shop.stages().stream()
                        .mapToDouble(stage -> units(stage.lagAfter(like)))
                        .toArray())
                .maxLag(IntStream.range(0, times.length)
                        .mapToDouble(index -> shop.maxLag(index, like).stream()
                                .mapToDouble(this::units)
                                .findFirst()
                                .orElse(Double.POSITIVE_INFINITY))
                        .toArray());
        shop.family(like).ifPresent(job::family);
        for (int index = 0; index < times.length; index++) {
            Stage stage = shop.stage(index);
            for (int machine = 0; times[index] > 0 && machine < stage.machineCount(); machine++) {
                if (stage.visits(like) && !stage.mayRun(like, machine)) {
                    job.notOn(stage.machineName(machine));
                } else if (stage.processing(like, machine) != stage.usualProcessing(like)) {
                    job.timeOn(
                            stage.machineName(machine),
                            units(Math.max(
                                    1,
                                    Math.round(times[index]
                                            / units(stage.usualProcessing(like))
                                            * stage.processing(like, machine)))));
                }
            }
        }
        return job;
    }
}
