package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@link Checker}'s rules that hold whatever the times: each operation is there once, on a machine that may run it. */
final class Placements {
    /** The numbers of those that belong in a schedule at all, by stage, machine and start. */
    final int[] proper;

    private final Instance instance;
    private final Routes routes;
    private final Violations violations;
    private final @Nullable Operation[] byNumber;
    private final long[] setupStart;

    /** By job: the operations that its first one waits for, and its release or that of a job with no work that it waits for. */
    private final List<List<Integer>> awaited;

    private final long[] release;

    Placements(Instance instance, Schedule schedule, Violations violations) {
        this.instance = instance;
        this.violations = violations;
        routes = instance.routes();
        byNumber = new Operation[routes.count()];
        int[] numbers = StepMatcher.of(instance, schedule);
        setupStart = new long[routes.count()];
        IntStream.range(0, numbers.length)
                .filter(index -> numbers[index] != Routes.NONE)
                .forEach(index -> setupStart[numbers[index]] = schedule.statedSetupStart(index));
        proper = IntStream.range(0, numbers.length)
                .filter(index -> admit(schedule.operations().get(index), numbers[index], schedule.statedStep(index)))
                .map(index -> numbers[index])
                .toArray();
        IntStream.range(0, byNumber.length)
                .filter(number -> byNumber[number] == null)
                .forEach(number -> violations.add(
                        instance.jobName(routes.job(number)) + " is missing at " + routes.place(number)));
        release = instance.releases();
        awaited = new ArrayList<>(Collections.nCopies(instance.jobCount(), List.of()));
        Arrays.stream(routes.jobsInOrder())
                .filter(job -> routes.after(job).length > 0)
                .forEachOrdered(this::findAwaited);
        Arrays.stream(proper).forEach(this::checkPast);
    }

    private void findAwaited(int job) {
        Set<Integer> all = new LinkedHashSet<>();
        for (int other : routes.after(job)) {
            if (instance.hasWork(other)) {
                all.add(routes.last(other));
            } else {
                all.addAll(awaited.get(other));
                release[job] = Math.max(release[job], release[other]);
            }
        }
        awaited.set(job, List.copyOf(all));
    }

    private boolean admit(Operation operation, int number, int statedStep) {
        if (operation.job() < 0
                || operation.job() >= instance.jobCount()
                || operation.stage() < 0
                || operation.stage() >= instance.stageCount()) {
            violations.add("the instance has no job " + (operation.job() + 1) + " at stage " + (operation.stage() + 1));
            return false;
        }
        Stage stage = instance.stage(operation.stage());
        String job = instance.jobName(operation.job());
        if (number == Routes.NONE) {
            violations.add(
                    statedStep == 0 || instance.route(operation.job()).isEmpty()
                            ? job + " skips " + stage.name() + " but has an operation there"
                            : job + " has an operation at " + stage.name() + " for "
                                    + (statedStep > 0
                                            ? "step " + statedStep + ", and its route has no work in such a step"
                                            : "a sequence that its route does not have"));
            return false;
        }
        if (byNumber[number] != null) {
            violations.add(job + " appears more than once at " + routes.place(number));
            return false;
        }
        byNumber[number] = operation;
        violations.identify(operation, number);
        if (routes.visit(number, operation.stage()) == Routes.NONE) {
            violations.add(job + " has its step " + routes.step(number) + " at " + stage.name() + ", which is work for "
                    + routes.place(number));
            return false;
        }
        if (operation.machine() < 0 || operation.machine() >= stage.machineCount()) {
            violations.add(job + " is on machine " + (operation.machine() + 1) + " of " + stage.name() + ", which has "
                    + stage.machineCount());
            return false;
        }
        if (routes.time(number, operation.stage(), operation.machine()) == 0) {
            violations.of(operation).add(job + " may not run on " + stage.machineName(operation.machine()));
        }
        return true;
    }

    private void checkPast(int number) {
        Operation operation = at(number);
        if (!violations.isPast(operation)) {
            return;
        }
        before(number)
                .filter(earlier -> !violations.isPast(at(earlier)))
                .filter(earlier -> routes.job(earlier) != operation.job() || earlier == number - 1)
                .forEach(earlier -> violations.add(instance.jobName(operation.job()) + " has started at "
                        + routes.place(number) + " before now, but "
                        + (routes.job(earlier) == operation.job()
                                ? "not"
                                : instance.jobName(routes.job(earlier)) + ", which it waits for, has not")
                        + " at " + routes.place(earlier)
                        + "; if that is running late, move the order's later rows past now too"));
    }

    /** For one that the schedule has. */
    Operation at(int number) {
        return Objects.requireNonNull(byNumber[number]);
    }

    /** The next of its job that the schedule has, or {@link Routes#NONE}. */
    int next(int number) {
        int later = routes.next(number);
        while (later != Routes.NONE && byNumber[later] == null) {
            later = routes.next(later);
        }
        return later;
    }

    /** The same for the one before it. */
    int previous(int number) {
        int earlier = routes.previous(number);
        while (earlier != Routes.NONE && byNumber[earlier] == null) {
            earlier = routes.previous(earlier);
        }
        return earlier;
    }

    /** Those that the schedule has and that it directly waits for: its job's previous one, or else the last ones of other jobs. */
    IntStream before(int number) {
        int earlier = previous(number);
        return earlier != Routes.NONE
                ? IntStream.of(earlier)
                : awaited.get(routes.job(number)).stream()
                        .mapToInt(last -> last)
                        .filter(last -> byNumber[last] != null);
    }

    long release(int job) {
        return release[job];
    }

    /** As the schedule states it. */
    long setupStart(int number) {
        return setupStart[number];
    }
}
