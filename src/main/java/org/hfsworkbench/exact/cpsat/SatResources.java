package org.hfsworkbench.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Availability;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Routes;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.Timeline;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.Requirement;
import org.jspecify.annotations.Nullable;

/** The shared resources of a {@link SatGraph}: a cumulative constraint for each, and a time of its own for each setup that needs one. */
final class SatResources {
    private final SatGraph shop;
    private final OperationGraph graph;
    private final CpModel model;
    private final Map<Integer, CumulativeConstraint> capacities = new HashMap<>();

    /** By operation; null where the setup may as well end just as the processing starts. */
    private final @Nullable IntVar[] setupStart;

    private final @Nullable IntVar[] setupEnd;

    SatResources(SatGraph shop, Schedule hints) {
        this.shop = shop;
        graph = shop.graph;
        model = shop.model();
        setupStart = new IntVar[graph.operations];
        setupEnd = new IntVar[graph.operations];
        if (graph.requirements.any) {
            Timeline hinted = new Timeline(graph.instance, hints);
            IntStream.range(0, graph.operations).filter(this::timesSetup).forEach(each -> {
                Optional<Timeline.Slot> hint = Optional.of(hinted.indexOf(each))
                        .filter(index -> index != Timeline.NONE)
                        .map(hinted.slots()::get);
                setupStart[each] = shop.hinted(
                        0, shop.horizon, hint.map(Timeline.Slot::setupStart).orElse(0L));
                setupEnd[each] = shop.hinted(
                        0, shop.horizon, hint.map(Timeline.Slot::setupEnd).orElse(0L));
            });
        }
    }

    private boolean timesSetup(int operation) {
        Routes routes = graph.instance.routes();
        return Arrays.stream(graph.machinesOf[operation]).anyMatch(machine -> {
            Requirement need = graph.requirements.of(operation, machine);
            Stage stage = routes.centre(need.centre());
            return (routes.setup(operation) > 0 || stage.hasSetups() || stage.setupsVaryByMachine())
                    && (need.closes() || need.crew().length + need.tools().length > 0);
        });
    }

    /** Empty where it ends just as the processing starts. */
    Optional<IntVar> setupStart(int operation) {
        return Optional.ofNullable(setupStart[operation]);
    }

    /** What an operation takes if it runs on a machine. {@code setup} is then its setup's time, which is at most {@code longest}. */
    void add(int operation, int machine, Literal here, LinearArgument setup, long longest) {
        if (!graph.requirements.any) {
            return;
        }
        Requirement need = graph.requirements.of(operation, machine);
        IntVar start = shop.start[operation];
        IntVar end = shop.end[operation];
        IntVar begins = setupStart[operation];
        IntVar isOver = setupEnd[operation];
        Calendar open = need.open()[graph.withinCentre(machine)].calendar;
        long time = graph.time(operation, machine);
        boolean pauses = graph.pauses[machine] && !open.isAlways();
        if (begins != null && isOver != null) {
            Calendar openForSetup = need.openForSetup()[graph.withinCentre(machine)].calendar;
            model.addLessOrEqual(begins, isOver);
            model.addLessOrEqual(isOver, start);
            model.addEquality(
                            LinearExpr.newBuilder()
                                    .add(shop.open.upTo(openForSetup, begins, 0))
                                    .add(setup),
                            shop.open.upTo(openForSetup, isOver, 0))
                    .onlyEnforceIf(here);
            if (longest > 0) {
                use(need.crew(), () -> openParts(openForSetup, begins, isOver, longest, here));
            }
        }
        use(
                need.working(),
                () -> pauses
                        ? openParts(open, start, end, time, here)
                        : Stream.of(model.newOptionalFixedSizeIntervalVar(start, time, here, "")));
        use(
                need.tools(),
                () -> Stream.of(
                        begins == null && !pauses
                                ? model.newOptionalFixedSizeIntervalVar(start, time, here, "")
                                : model.newOptionalIntervalVar(
                                        begins == null ? start : begins,
                                        model.newIntVar(time, time + shop.horizon, ""),
                                        end,
                                        here,
                                        "")));
    }

    /** An interval for each open stretch, which is empty where the span does not reach into it. */
    private Stream<IntervalVar> openParts(Calendar open, IntVar from, IntVar to, long longest, Literal here) {
        if (open.isAlways()) {
            return Stream.of(model.newOptionalIntervalVar(from, model.newIntVar(0, longest, ""), to, here, ""));
        }
        return open.stretches(0, shop.horizon).map(stretch -> {
            IntVar begins = clamped(from, stretch);
            return model.newOptionalIntervalVar(
                    begins, model.newIntVar(0, longest, ""), clamped(to, stretch), here, "");
        });
    }

    private IntVar clamped(IntVar moment, long[] stretch) {
        IntVar raised = model.newIntVar(stretch[0], shop.horizon, "");
        model.addMaxEquality(raised, new LinearArgument[] {moment, LinearExpr.constant(stretch[0])});
        IntVar within = model.newIntVar(stretch[0], stretch[1], "");
        model.addMinEquality(within, new LinearArgument[] {raised, LinearExpr.constant(stretch[1])});
        return within;
    }

    private void use(int[] needs, Supplier<Stream<IntervalVar>> intervals) {
        for (IntervalVar interval :
                needs.length == 0 ? List.<IntervalVar>of() : intervals.get().toList()) {
            for (int at = 0; at < needs.length; at += 2) {
                capacities.computeIfAbsent(needs[at], this::capacity).addDemand(interval, needs[at + 1]);
            }
        }
    }

    /** The units that are away are in use. */
    private CumulativeConstraint capacity(int resource) {
        Availability there = graph.instance.rules().resources().availability(resource);
        int most = there.most();
        CumulativeConstraint capacity = model.addCumulative(most);
        for (long moment = 0; moment < shop.horizon; moment = there.nextChange(moment)) {
            if (there.at(moment) < most) {
                capacity.addDemand(
                        model.newFixedInterval(moment, Math.min(shop.horizon, there.nextChange(moment)) - moment, ""),
                        (long) most - there.at(moment));
            }
        }
        return capacity;
    }
}
