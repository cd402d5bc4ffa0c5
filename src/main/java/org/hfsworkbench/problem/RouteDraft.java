package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One job's route with its names looked up: the stages that each operation may visit. */
final class RouteDraft {
    /** As they were given, but with the job's own times on machines worked in. */
    final List<Step> steps = new ArrayList<>();

    /** Each visit with its stage, step by step. */
    final List<Map.Entry<Integer, Visit>> visits = new ArrayList<>();

    private final int index;
    private final JobBuilder job;
    private final StageNames names;
    private final TimeScale scale;

    RouteDraft(int index, JobBuilder job, StageNames names, TimeScale scale) {
        this.index = index;
        this.job = job;
        this.names = names;
        this.scale = scale;
        Set<String> sequences = new HashSet<>();
        int lagBefore = 0;
        for (Step step : job.steps()) {
            try {
                if (step.sequence().filter(number -> !sequences.add(number)).isPresent()) {
                    throw new InputException("an earlier step has the sequence '"
                            + step.sequence().get() + "' too; give each its own");
                }
                add(step, lagBefore);
                lagBefore = scale.toTicks(thousandths(step.lag())
                        + (step.isOperation() ? 0 : lagBefore * new TimeScale(3).ticksPer(scale)));
            } catch (InputException e) {
                throw job.complaint("step " + (steps.size() + 1) + ": " + e.getMessage());
            }
        }
        job.machinesWithTimes()
                .filter(machine -> job.steps().stream()
                        .noneMatch(step ->
                                step.time() > 0 && names.stage(step.stage().orElseThrow()) == names.stageOf(machine)))
                .findFirst()
                .ifPresent(machine -> {
                    throw job.complaint("it has a time on '" + machine
                            + "', and no step with a time at that stage; add the step, or remove the machine's time");
                });
    }

    private static long thousandths(double time) {
        return TimeScale.thousandths(time);
    }

    private int ticks(double time) {
        return scale.toTicks(thousandths(time));
    }

    private void add(Step given, int lagBefore) {
        Step step = given.stage()
                .map(names::stage)
                .map(stage -> withOwnTimes(given, stage))
                .orElse(given);
        Map<Integer, int[]> byStage = new TreeMap<>();
        step.machines()
                .forEach((machine, time) -> byStage.computeIfAbsent(
                                        names.stageOf(machine),
                                        stage -> new int[names.machines(stage).size()])[names.machine(machine)] =
                        ticks(time));
        if (step.isOperation()) {
            step.stage().ifPresent(stage -> addVisit(names.stage(stage), step, ticks(step.time()), null, lagBefore));
            byStage.forEach((stage, times) -> addVisit(
                    stage,
                    step,
                    given.time() > 0
                            ? ticks(given.time())
                            : Arrays.stream(times).max().orElseThrow(),
                    times,
                    lagBefore));
        }
        steps.add(step);
    }

    private Step withOwnTimes(Step step, int stage) {
        if (!step.isOperation() || !job.hasOwnTimes()) {
            return step;
        }
        Map<String, Double> times = new LinkedHashMap<>();
        names.machines(stage)
                .forEach(machine -> times.put(machine, job.ownTime(machine).orElse(step.time())));
        if (times.values().stream().allMatch(time -> time == step.time())) {
            return step;
        }
        times.values().removeIf(time -> time == 0);
        if (times.isEmpty()) {
            throw new InputException(
                    "it may use no machine of '" + step.stage().orElseThrow() + "'; allow one, or remove the step");
        }
        return step.runAs(Step.on(times));
    }

    /** Steps of time 0 that follow add their lags to this one's, and widen its maximum lag by theirs or else by their lags. */
    private void addVisit(int stage, Step step, int usual, int @Nullable [] byMachine, int lagBefore) {
        long lag = thousandths(step.lag());
        long widening = 0;
        for (int later = steps.size() + 1;
                later < job.steps().size() && !job.steps().get(later).isOperation();
                later++) {
            Step empty = job.steps().get(later);
            lag += thousandths(empty.lag());
            widening += thousandths(Double.isFinite(empty.maxLag()) ? empty.maxLag() : empty.lag());
        }
        long maxLag =
                Double.isFinite(step.maxLag()) ? scale.toTicks(thousandths(step.maxLag()) + widening) : Calendar.NEVER;
        visits.add(Map.entry(
                stage,
                new Visit(
                        index,
                        steps.size() + 1,
                        usual,
                        byMachine,
                        ticks(step.setup()),
                        lagBefore,
                        scale.toTicks(lag),
                        maxLag,
                        step.family().orElse(job.familyOrName()))));
    }

    /** Whether a job of a flow shop could say the same. */
    boolean fitsFlowShop() {
        for (int at = 0; at < visits.size(); at++) {
            Visit visit = visits.get(at).getValue();
            boolean followsOn = at == 0
                    ? visit.lagBefore() == 0
                    : visits.get(at - 1).getKey() < visits.get(at).getKey()
                            && visits.get(at - 1).getValue().step() < visit.step();
            if (!followsOn || visit.setup() > 0 || !visit.family().equals(job.familyOrName())) {
                return false;
            }
        }
        return true;
    }

    /** For a route that fits a flow shop. */
    Visit at(int stage) {
        return visits.stream()
                .filter(visit -> visit.getKey() == stage)
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseGet(() -> Visit.skipped(index, job.familyOrName()));
    }
}
