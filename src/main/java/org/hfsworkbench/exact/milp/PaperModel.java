package org.hfsworkbench.exact.milp;

import static org.hfsworkbench.exact.milp.LinearModel.Sense.AT_LEAST;
import static org.hfsworkbench.exact.milp.LinearModel.Sense.AT_MOST;
import static org.hfsworkbench.exact.milp.LinearModel.Sense.EQUAL;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hfsworkbench.exact.ArcSequences;
import org.hfsworkbench.exact.milp.LinearModel.Variable;
import org.hfsworkbench.problem.Horizon;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.timing.Sequences;
import org.jspecify.annotations.Nullable;

/**
 * The TSP-based model of Farahmand-Mehr et al. (2014), constraints (1) to (14), with the corrections that
 * models/formulation.md lists. Sets (7), (11) and (12) need no rows: only the arcs that they allow exist, as binaries.
 */
final class PaperModel {
    private final Instance instance;
    private final boolean allMachines;
    private final @Nullable Strengthening strengthening;
    private final @Nullable GoalRows goals;
    private final List<ArcVariables> stages;
    private final int[] jobs;
    private final long[] bigM;
    private final Variable makespan;
    private final Variable[][] completion;
    private final LinearModel model;

    PaperModel(
            Instance instance, boolean allMachines, @Nullable Strengthening strengthening, @Nullable GoalRows goals) {
        this.instance = instance;
        this.goals = goals;
        this.allMachines = allMachines;
        this.strengthening = strengthening;
        stages = IntStream.range(0, instance.stageCount())
                .mapToObj(index -> new ArcVariables(instance, index))
                .toList();
        jobs = instance.jobsWithWork();
        bigM = Horizon.byStage(instance);
        makespan = strengthening == null ? Variable.time("z", 0, Variable.UNBOUNDED) : strengthening.makespan();
        completion = completionBounds9And13();
        model = goals == null ? minimiseMakespan1() : new LinearModel(goals.objective);
        List<ArcVariables> visited =
                stages.stream().filter(arcs -> arcs.jobs.length > 0).toList();
        visited.forEach(this::startMachines2);
        visited.forEach(this::oneSuccessor3);
        visited.forEach(this::onePredecessor4);
        visited.stream().filter(arcs -> !arcs.identical).forEach(arcs -> MachineAssignment.addRows(model, arcs));
        for (int index = 0; index < stages.size(); index++) {
            followOnMachine5(index);
            waitForPreviousStage6(index);
            passSkippedStage8(index);
        }
        boundMakespan10();
        if (strengthening != null) {
            strengthening.addRows(model, stages, completion, makespan);
        }
        if (goals != null) {
            goals.addRows(model, stages, completion[stages.size() - 1]);
        }
    }

    /** The row count of the plain model, to within a few rows a job, without building it. */
    static long rowEstimate(Instance instance) {
        long rows = 0;
        for (int index = 0; index < instance.stageCount(); index++) {
            Stage stage = instance.stage(index);
            long visitors = stage.visitors().length;
            boolean twoWaits =
                    stage.anticipatoryFlag().variesByPair() || (!stage.anticipatory(0, 0) && stage.simultaneous(0, 0));
            int perPair = 1 + (twoWaits ? 2 : 1) + (stage.identicalMachines() ? 0 : stage.machineCount());
            boolean waits = index > 0 || Arrays.stream(instance.releases()).anyMatch(release -> release > 0);
            rows += visitors * visitors * (waits ? perPair : perPair - (twoWaits ? 2 : 1)) + 3 * visitors;
        }
        return rows;
    }

    private Variable[][] completionBounds9And13() {
        Variable[][] times = new Variable[stages.size()][instance.jobCount()];
        for (int index = 0; index < times.length; index++) {
            for (int job : jobs) {
                String name = stages.get(index).name("c", job);
                times[index][job] = strengthening == null
                        ? Variable.time(name, 0, Variable.UNBOUNDED)
                        : strengthening.completion(name, index, job);
            }
        }
        return times;
    }

    private LinearModel minimiseMakespan1() {
        return new LinearModel(makespan);
    }

    private void startMachines2(ArcVariables arcs) {
        Arrays.stream(arcs.jobs).forEach(job -> model.plus(1, arcs.opens(job)));
        int machines = arcs.stage.machineCount();
        model.close(
                allMachines ? EQUAL : AT_MOST,
                allMachines ? Math.min(machines, arcs.jobs.length) : machines,
                arcs.name("r2"));
    }

    private void oneSuccessor3(ArcVariables arcs) {
        for (int from : arcs.jobs) {
            Arrays.stream(arcs.jobs).filter(job -> job != from).forEach(job -> model.plus(1, arcs.follows(from, job)));
            model.plus(1, arcs.closes(from)).close(EQUAL, 1, arcs.name("r3") + "_i" + (from + 1));
        }
    }

    private void onePredecessor4(ArcVariables arcs) {
        for (int job : arcs.jobs) {
            model.plus(1, arcs.opens(job));
            Arrays.stream(arcs.jobs)
                    .filter(from -> from != job)
                    .forEach(from -> model.plus(1, arcs.follows(from, job)));
            model.close(EQUAL, 1, arcs.name("r4", job));
        }
    }

    private void followOnMachine5(int index) {
        ArcVariables arcs = stages.get(index);
        Stage stage = arcs.stage;
        for (int job : arcs.jobs) {
            for (int from : arcs.predecessors(job)) {
                long gap = stage.setup(from, job);
                model.plus(1, completion[index][job]);
                if (arcs.isOrigin(from)) {
                    gap += stage.ready(from - stage.origin(0));
                } else {
                    model.plus(-1, completion[index][from]);
                }
                long m = strengthening == null
                        ? bigM[index]
                        : strengthening.bigM(
                                index, job, gap + (arcs.isOrigin(from) ? 0 : completion[index][from].upper));
                gap += arcs.subtractProcessing(model, job);
                model.plus(-m, arcs.follows(from, job)).close(AT_LEAST, gap - m, arcs.name("r5", from, job));
            }
        }
    }

    /** The flags are data, so of the three rows only those that bind for a pair are written. */
    private void waitForPreviousStage6(int index) {
        ArcVariables arcs = stages.get(index);
        Stage stage = arcs.stage;
        for (int job : arcs.jobs) {
            if (index == 0 && instance.release(job) == 0) {
                continue;
            }
            long lag = stage.lagBefore(job);
            for (int from : arcs.predecessors(job)) {
                long setup = stage.setup(from, job);
                if (!stage.simultaneous(from, job)) {
                    waitRow("r6c", index, from, job, lag + setup);
                    continue;
                }
                waitRow("r6a", index, from, job, lag);
                if (!stage.anticipatory(from, job)) {
                    waitRow("r6b", index, from, job, setup);
                }
            }
        }
    }

    private void waitRow(String family, int index, int from, int job, long wait) {
        ArcVariables arcs = stages.get(index);
        long m = (long) arcs.stage.longestSetup(job) + arcs.stage.lagBefore(job) + arcs.stage.longestProcessing(job);
        long side = wait
                + timeSincePreviousStage(model, instance, completion, index, job)
                + arcs.subtractProcessing(model, job);
        model.plus(-m, arcs.follows(from, job)).close(AT_LEAST, side - m, arcs.name(family, from, job));
    }

    /** Writes {@code c(t) - c(t - 1)} into the open row. Before stage 1 stands the release, which is returned. */
    static long timeSincePreviousStage(
            LinearModel model, Instance instance, Variable[][] completion, int index, int job) {
        model.plus(1, completion[index][job]);
        if (index == 0) {
            return instance.release(job);
        }
        model.plus(-1, completion[index - 1][job]);
        return 0;
    }

    private void passSkippedStage8(int index) {
        for (int job : jobs) {
            if (!instance.stage(index).visits(job)) {
                model.close(
                        EQUAL,
                        timeSincePreviousStage(model, instance, completion, index, job),
                        stages.get(index).name("r8", job));
            }
        }
    }

    private void boundMakespan10() {
        for (int job : jobs) {
            model.plus(1, makespan)
                    .plus(-1, completion[stages.size() - 1][job])
                    .close(AT_LEAST, 0, "r10_j" + (job + 1));
        }
        if (jobs.length == 0) {
            // Readers refuse a file with no rows.
            model.plus(1, makespan).close(AT_LEAST, 0, "r10");
        }
    }

    LinearModel rows() {
        return model;
    }

    /** No time in an earliest-start schedule is later than this. */
    long horizon() {
        return bigM[bigM.length - 1];
    }

    /** Every column's value for a schedule, as a warm start. */
    long[] valuesOf(Sequences sequences) {
        long[] values = new long[model.variables().size()];
        Schedule schedule = sequences.toSchedule();
        values[makespan.column()] = schedule.makespan();
        for (int job : jobs) {
            Arrays.stream(completion).forEach(times -> values[times[job].column()] = instance.release(job));
        }
        for (Operation operation : schedule.operations()) {
            Arrays.stream(completion, operation.stage(), completion.length)
                    .forEach(times -> values[times[operation.job()].column()] = operation.end());
        }
        for (int index = 0; index < stages.size(); index++) {
            ArcVariables arcs = stages.get(index);
            int[] before = sequences.predecessors(index);
            for (int job : sequences.order(index)) {
                values[arcs.follows(before[job], job).column()] = 1;
                values[arcs.closes(job).column()] = 1;
                if (arcs.isOrigin(before[job])) {
                    values[arcs.opens(job).column()] = 1;
                } else {
                    values[arcs.closes(before[job]).column()] = 0;
                }
                if (!arcs.identical) {
                    values[arcs.runsOn(job, sequences.machines(index)[job]).column()] = 1;
                }
            }
        }
        if (goals != null) {
            goals.complete(model, values);
        }
        return values;
    }

    /** Rebuilds the decisions from the arcs alone; a solver's times are never trusted. */
    Sequences sequencesOf(Predicate<Variable> chosen) {
        Sequences sequences = new Sequences(instance);
        for (int index = 0; index < stages.size(); index++) {
            ArcVariables arcs = stages.get(index);
            ArcSequences routes = new ArcSequences(instance, index);
            for (int job : arcs.jobs) {
                Arrays.stream(arcs.predecessors(job))
                        .filter(from -> chosen.test(arcs.follows(from, job)))
                        .forEach(from -> routes.link(from, job));
            }
            routes.writeTo(sequences);
        }
        return sequences;
    }
}
