package org.hfsworkbench.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Remainder;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.problem.Windows;

/**
 * A plan under way, cut behind the last operation that is held. What comes after the cut is an ordinary shop, for which the
 * faster searches work.
 */
final class Cut {
    private final Instance instance;
    private final Sequences plan;

    /** By stage and job. */
    private final boolean[][] behind;

    private final int[][] before;
    final Instance rest;

    Cut(Instance instance, Sequences plan) {
        this.instance = instance;
        this.plan = plan;
        Remainder remainder = instance.rules().remainder().orElseThrow();
        behind = new boolean[instance.stageCount()][instance.jobCount()];
        before = IntStream.range(0, behind.length).mapToObj(plan::predecessors).toArray(int[][]::new);
        for (int index = 0; index < behind.length; index++) {
            Windows windows = remainder.windows(index);
            int at = index;
            Arrays.stream(plan.order(index)).filter(windows::limits).forEach(job -> putBehind(at, job));
            Arrays.stream(windows.holder())
                    .filter(job -> job >= 0)
                    .forEach(job -> putBehind(remainder.stageAfter(at, job), job));
        }
        rest = remainder.after(
                plan.toSchedule().operations().stream()
                        .filter(operation -> behind[operation.stage()][operation.job()])
                        .toList(),
                instance.goals().withoutChanges());
    }

    /** With all that it waits for. Where a later stage can hold up an earlier one, that is its whole route. */
    private void putBehind(int firstStage, int firstJob) {
        Deque<int[]> open = new ArrayDeque<>(List.of(new int[] {firstStage, firstJob}));
        while (!open.isEmpty()) {
            int[] operation = open.pop();
            int job = operation[1];
            for (int index = instance.rules().pushBack() ? behind.length - 1 : operation[0]; index >= 0; index--) {
                if (instance.stage(index).visits(job) && !behind[index][job]) {
                    behind[index][job] = true;
                    if (before[index][job] < instance.jobCount()) {
                        open.push(new int[] {index, before[index][job]});
                    }
                }
            }
        }
    }

    /** The plan's part after the cut. */
    Sequences ofRest() {
        return Sequences.of(
                rest,
                new Schedule(
                        instance.scale(),
                        plan.toSchedule().operations().stream()
                                .filter(operation -> !behind[operation.stage()][operation.job()])
                                .toList()));
    }

    /** The plan with another part after the cut. */
    Sequences joined(Sequences ofRest) {
        Sequences joined = plan.copy();
        for (int index = 0; index < behind.length; index++) {
            int count = 0;
            for (int job : plan.order(index)) {
                if (behind[index][job]) {
                    joined.order(index)[count++] = job;
                }
            }
            for (int job : ofRest.order(index)) {
                joined.order(index)[count++] = job;
                joined.machines(index)[job] = ofRest.machines(index)[job];
            }
        }
        return joined;
    }
}
