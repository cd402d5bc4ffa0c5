package org.hfsworkbench.exact.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.MultipleCircuitConstraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfsworkbench.exact.ArcSequences;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;

/** One stage of the CP-SAT model; models/formulation.md gives the same constraint families. */
final class SatStage {
    private record Arc(int from, int job, BoolVar chosen) {}

    private final SatShop shop;
    private final CpModel model;
    private final int index;
    private final Stage stage;
    private final int[] jobs;
    private final boolean identical;
    private final IntVar[] start;
    private final LinearExpr[] end;
    /** By job and machine, where the machines differ. */
    private final BoolVar[][] runsOn;

    private final List<Arc> arcs = new ArrayList<>();
    private final LinearExprBuilder load = LinearExpr.newBuilder();

    SatStage(SatShop shop, int index, long[] hintedStarts) {
        this.shop = shop;
        this.index = index;
        model = shop.model();
        stage = shop.instance.stage(index);
        jobs = stage.visitors();
        identical = stage.identicalMachines();
        start = shop.start[index];
        end = new LinearExpr[hintedStarts.length];
        runsOn = new BoolVar[hintedStarts.length][identical ? 0 : stage.machineCount()];
        for (int job : jobs) {
            placeOperation(job, hintedStarts[job]);
        }
        limitSimultaneousWork();
        if (needsCircuit(stage)) {
            routeMachines();
            keepSetupsAndWaits();
            model.addLessOrEqual(load, LinearExpr.term(shop.makespan, Math.min(stage.machineCount(), jobs.length)));
        }
        Arrays.stream(jobs).forEach(job -> shop.done[job] = end[job]);
    }

    /** Identical machines with no setups are no more than a capacity. */
    static boolean needsCircuit(Stage stage) {
        return stage.hasSetups() || !stage.identicalMachines();
    }

    private void placeOperation(int job, long hint) {
        start[job] = shop.hinted(
                shop.paths.head(index, job),
                shop.horizon - shop.paths.tail(index, job) - stage.leastProcessing(job),
                hint);
        LinearExprBuilder processing = LinearExpr.newBuilder().add(identical ? stage.leastProcessing(job) : 0);
        for (int machine = 0; machine < runsOn[job].length; machine++) {
            runsOn[job][machine] = shop.hinted(shop.warmStart.machines(index)[job] == machine);
            processing.addTerm(runsOn[job][machine], stage.processing(job, machine));
            if (!stage.mayRun(job, machine)) {
                model.addEquality(runsOn[job][machine], 0);
            }
        }
        if (!identical) {
            model.addExactlyOne(runsOn[job]);
        }
        end[job] = LinearExpr.newBuilder().add(start[job]).add(processing).build();
        load.add(processing);
        model.addGreaterOrEqual(start[job], plus(shop.done[job], StartRule.leastWait(stage, job)));
    }

    /** Each operation holds a machine at least for its least setup and its least processing. */
    private void limitSimultaneousWork() {
        CumulativeConstraint capacity = model.addCumulative(stage.machineCount());
        for (int job : jobs) {
            int setup = stage.leastSetup(job);
            capacity.addDemand(
                    model.newFixedSizeIntervalVar(
                            LinearExpr.affine(start[job], 1, -setup), (long) setup + stage.leastProcessing(job), ""),
                    1);
        }
        for (int index = 0; !identical && index < stage.machineCount(); index++) {
            int machine = index;
            model.addNoOverlap(Arrays.stream(jobs)
                    .filter(job -> stage.mayRun(job, machine))
                    .mapToObj(job -> model.newOptionalFixedSizeIntervalVar(
                            start[job], stage.processing(job, machine), runsOn[job][machine], ""))
                    .toList());
        }
    }

    /** Node 0 is the depot, where every machine's route begins and ends. */
    private void routeMachines() {
        MultipleCircuitConstraint circuit = model.addMultipleCircuit();
        int[] before = shop.warmStart.predecessors(index);
        Set<Integer> followed = Arrays.stream(jobs).mapToObj(job -> before[job]).collect(Collectors.toSet());
        LinearExprBuilder opened = LinearExpr.newBuilder();
        for (int to = 0; to < jobs.length; to++) {
            int job = jobs[to];
            BoolVar opens = shop.hinted(before[job] >= stage.origin(0));
            BoolVar closes = shop.hinted(!followed.contains(job));
            circuit.addArc(0, to + 1, opens);
            circuit.addArc(to + 1, 0, closes);
            opened.add(opens);
            load.addTerm(closes, shop.paths.tail(index, job));
            chooseOrigin(job, opens, before[job]);
            for (int from = 0; from < jobs.length; from++) {
                if (from != to) {
                    circuit.addArc(from + 1, to + 1, addArc(jobs[from], job, shop.hinted(before[job] == jobs[from])));
                }
            }
        }
        model.addLessOrEqual(opened, stage.machineCount());
        for (int machine = 0; !identical && machine < stage.machineCount(); machine++) {
            int origin = stage.origin(machine);
            model.addAtMostOne(arcs.stream()
                    .filter(arc -> arc.from() == origin)
                    .<Literal>map(Arc::chosen)
                    .toList());
        }
    }

    private void chooseOrigin(int job, BoolVar opens, int hintedPredecessor) {
        if (identical) {
            addArc(stage.origin(0), job, opens);
            return;
        }
        LinearExprBuilder origins = LinearExpr.newBuilder();
        for (int machine = 0; machine < stage.machineCount(); machine++) {
            if (stage.mayRun(job, machine)) {
                BoolVar first =
                        addArc(stage.origin(machine), job, shop.hinted(hintedPredecessor == stage.origin(machine)));
                model.addImplication(first, runsOn[job][machine]);
                origins.add(first);
            }
        }
        model.addEquality(origins, opens);
    }

    private BoolVar addArc(int from, int job, BoolVar chosen) {
        arcs.add(new Arc(from, job, chosen));

        load.addTerm(chosen, shop.paths.timeBefore(index, from, job));
        return chosen;
    }

    private void keepSetupsAndWaits() {
        Map<Integer, LinearExprBuilder> arrivals = new LinkedHashMap<>();
        for (Arc arc : arcs) {
            boolean first = arc.from() >= stage.origin(0);
            LinearExpr free = first ? LinearExpr.constant(stage.ready(arc.from() - stage.origin(0))) : end[arc.from()];
            model.addGreaterOrEqual(start[arc.job()], plus(free, stage.setup(arc.from(), arc.job())))
                    .onlyEnforceIf(arc.chosen());
            arrivals.computeIfAbsent(arc.job(), job -> LinearExpr.newBuilder().add(shop.done[job]))
                    .addTerm(arc.chosen(), StartRule.wait(stage, arc.from(), arc.job()));
            for (int machine = 0; !first && machine < runsOn[arc.job()].length; machine++) {
                model.addBoolOr(
                        new Literal[] {arc.chosen().not(), runsOn[arc.from()][machine].not(), runsOn[arc.job()][machine]
                        });
            }
        }
        arrivals.forEach((job, arrival) -> model.addGreaterOrEqual(start[job], arrival));
    }

    private static LinearExprBuilder plus(LinearExpr time, long ticks) {
        return LinearExpr.newBuilder().add(time).add(ticks);
    }

    ArcSequences routes(ToLongFunction<IntVar> value) {
        ArcSequences routes = new ArcSequences(shop.instance, index);
        if (needsCircuit(stage)) {
            arcs.stream()
                    .filter(arc -> value.applyAsLong(arc.chosen()) == 1)
                    .forEach(arc -> routes.link(arc.from(), arc.job()));
            return routes;
        }
        // The capacity guarantees that, in order of start, each job finds a machine free.
        int[] last = IntStream.range(0, stage.machineCount()).map(stage::origin).toArray();
        long[] free = new long[last.length];
        Arrays.stream(jobs)
                .boxed()
                .sorted(Comparator.comparingLong(job -> value.applyAsLong(start[job])))
                .forEachOrdered(job -> {
                    long begins = value.applyAsLong(start[job]);
                    int machine = IntStream.range(0, free.length)
                            .filter(other -> free[other] <= begins)
                            .findFirst()
                            .orElseThrow();
                    routes.link(last[machine], job);
                    last[machine] = job;
                    free[machine] = begins + stage.leastProcessing(job);
                });
        return routes;
    }
}
