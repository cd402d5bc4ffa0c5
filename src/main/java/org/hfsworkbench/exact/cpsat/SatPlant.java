package org.hfsworkbench.exact.cpsat;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Horizon;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.OpenTime;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.solver.Valuation;
import org.hfsworkbench.timing.Sequences;

/** The CP-SAT model of a shop with plant rules; models/formulation.md gives the same constraint families. */
final class SatPlant extends SatModel {
    /** By stage and job: the end, when the job lets its machine go, and the end before. */
    final IntVar[][] end;

    final IntVar[][] leaves;
    final LinearExpr[][] arrival;

    final SatOpenTime open;

    private final Set<String> waived;
    private final Set<String> demands = new LinkedHashSet<>();
    private final IntVar makespan;
    private final List<SatMachines> groups = new ArrayList<>();

    /** With no objective. {@code waived} names {@link #demands} that need not hold. */
    SatPlant(Instance instance, long horizon, Optional<Sequences> warmStart, Set<String> waived) {
        super(instance, horizon, warmStart.isPresent());
        this.waived = waived;
        open = new SatOpenTime(model(), horizon);
        end = new IntVar[instance.stageCount()][instance.jobCount()];
        leaves = new IntVar[instance.stageCount()][instance.jobCount()];
        arrival = new LinearExpr[instance.stageCount()][instance.jobCount()];
        Sequences hint = warmStart.orElseGet(() -> new Sequences(instance));
        Schedule times =
                warmStart.map(Sequences::toSchedule).orElseGet(() -> new Schedule(instance.scale(), List.of()));
        makespan = hinted(0, horizon, Math.max(times.makespan(), lastFinish(instance)));
        model().addGreaterOrEqual(makespan, lastFinish(instance));
        Map<List<Integer>, Operation> hinted = times.operations().stream()
                .collect(Collectors.toMap(
                        operation -> List.of(operation.stage(), operation.job()), operation -> operation));
        Arrays.stream(instance.jobsWithWork()).forEach(job -> keepStagesInOrder(job, hinted));
        for (int index = 0; index < instance.stageCount(); index++) {
            if (instance.stage(index).visitors().length > 0) {
                assignMachines(index, hint);
            }
        }
    }

    /** No schedule that is as good as the run's best ends later. */
    static long horizon(Run run) {
        Instance instance = run.instance();
        long all = Horizon.of(instance);
        return Arrays.stream(instance.jobsWithWork())
                .mapToLong(job -> Math.min(instance.deadline(job).orElse(all), latestEnd(run, job, all)))
                .reduce(lastFinish(instance), Math::max);
    }

    private static long lastFinish(Instance instance) {
        return instance.rules()
                .remainder()
                .map(remainder -> remainder.lastFinish(instance))
                .orElse(0L);
    }

    private static long latestEnd(Run run, int job, long horizon) {
        long latest = horizon;
        for (int rank = 0; rank < run.valuation().rankCount(); rank++) {
            long most = rank == run.rank() ? run.value() : run.ceiling(rank);
            for (Valuation.Part part : run.valuation().parts(rank)) {
                latest = most == Run.UNLIMITED || part.perTick[job] == 0
                        ? latest
                        : Math.min(
                                latest,
                                part.after[job]
                                        + (most - run.valuation().constant(rank)) / part.factor / part.perTick[job]);
            }
        }
        return latest;
    }

    /** Notes a rule that a user could give up, in their names, and returns whether it is to hold. */
    boolean demands(String demand) {
        demands.add(demand);
        return !waived.contains(demand);
    }

    List<String> demands() {
        return List.copyOf(demands);
    }

    private void keepStagesInOrder(int job, Map<List<Integer>, Operation> hints) {
        String name = instance.jobName(job);
        int previous = -1;
        for (int index = 0; index < instance.stageCount(); index++) {
            Stage stage = instance.stage(index);
            if (stage.visits(job)) {
                Operation hint = hints.getOrDefault(List.of(index, job), new Operation(job, index, 0, 0, 0));
                start[index][job] = hinted(0, horizon, hint.start());
                end[index][job] = hinted(0, horizon, hint.end());
                leaves[index][job] = end[index][job];
                arrival[index][job] = done[job];
                model().addGreaterOrEqual(LinearExpr.affine(start[index][job], 1, -stage.lagBefore(job)), done[job]);
                keepWindow(index, job);
                if (previous >= 0) {
                    link(previous, index, job);
                }
                done[job] = end[index][job].build();
                previous = index;
            }
        }
        model().addGreaterOrEqual(makespan, done[job]);
        instance.deadline(job).ifPresent(deadline -> {
            if (demands("the deadline of " + name + ", " + instance.moment(deadline))) {
                model().addLessOrEqual(done[job], deadline);
            }
        });
    }

    private void keepWindow(int index, int job) {
        instance.rules()
                .remainder()
                .ifPresent(remainder -> model().addGreaterOrEqual(
                                start[index][job], remainder.windows(index).now()));
        long latest = instance.rules().latest(index, job);
        // A hold also bars the other machines, so it is waived in the shop and not here.
        boolean held = instance.whole()
                .baseline()
                .filter(plan -> plan.hold(index, job).isAhead())
                .isPresent();
        if (latest < OpenTime.NEVER
                && (held
                        || demands("the maximum lag of " + instance.jobName(job) + " before "
                                + instance.stage(index).name() + ", which ends at " + instance.moment(latest)))) {
            model().addLessOrEqual(start[index][job], latest);
            model().addGreaterOrEqual(start[index][job], instance.rules().earliest(index, job));
        }
    }

    private void link(int previous, int index, int job) {
        if (instance.rules().isBlocking(previous)) {
            leaves[previous][job] = start[index][job];
        }
        instance.maxLag(previous, job).ifPresent(lag -> {
            if (demands("the maximum lag of " + instance.jobName(job) + " after "
                    + instance.stage(previous).name() + ", " + instance.scale().format(lag))) {
                model().addLessOrEqual(start[index][job], LinearExpr.affine(end[previous][job], 1, lag));
            }
        });
    }

    /** Interchangeable machines form one group, which spares CP-SAT their symmetry. */
    static boolean isOneGroup(Instance instance, int index) {
        return instance.rules().remainder().isEmpty()
                && instance.stage(index).identicalMachines()
                && IntStream.range(0, instance.stage(index).machineCount())
                                .mapToObj(machine ->
                                        instance.rules().station(index, machine).open())
                                .distinct()
                                .count()
                        == 1;
    }

    private void assignMachines(int index, Sequences hint) {
        Stage stage = instance.stage(index);
        int size = isOneGroup(instance, index) ? stage.machineCount() : 1;
        List<SatMachines> own = IntStream.range(0, stage.machineCount() / size)
                .mapToObj(machine -> new SatMachines(this, index, machine, size, hint))
                .toList();
        for (int job : stage.visitors()) {
            model().addExactlyOne(own.stream()
                    .flatMap(group -> group.runs(job).stream())
                    .toList());
        }
        groups.addAll(own);
    }

    @Override
    IntVar makespan() {
        return makespan;
    }

    @Override
    public Sequences sequences(ToLongFunction<IntVar> value) {
        return Sequences.of(
                instance,
                new Schedule(
                        instance.scale(),
                        groups.stream()
                                .flatMap(group -> group.operations(value).stream())
                                .toList()));
    }
}
