package org.hfsworkbench.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.NamedOperation;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Replanning;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.StepLabel;

/** A day of {@link TinyRoutes} that is under way, with some work late, some pinned and perhaps the last job new. */
final class TinyPlan {
    /** A task of a plan under way. */
    record Planned(TinyRoutes.Station station, long setupStart, int start, int end, int before, boolean isPinned) {}

    final Map<Integer, Planned> plan = new TreeMap<>();
    final int now;
    final Instance replanned;

    TinyPlan(TinyRoutes shop, Schedule valid, String objective, long seed) {
        List<TinyRoutes.Task> tasks = shop.tasks;
        Random random = new Random(seed * 31 + 11);
        now = random.nextInt((int) valid.makespan());
        int fresh = random.nextBoolean() ? shop.orders.size() - 1 : -1;
        Instance instance = shop.instance();
        List<NamedOperation> named = new ArrayList<>();
        Map<TinyRoutes.Station, Integer> last = new HashMap<>();
        for (Operation each : valid.operations()) {
            int task = IntStream.range(0, tasks.size())
                    .filter(other -> tasks.get(other).job() == each.job())
                    .skip(valid.operations().stream()
                            .filter(other -> other.job() == each.job() && other.start() < each.start())
                            .count())
                    .findFirst()
                    .orElseThrow();
            TinyRoutes.Station on = shop.stations.stream()
                    .filter(other -> other.stage() == each.stage() && other.index() == each.machine())
                    .findFirst()
                    .orElseThrow();
            if (each.job() != fresh) {
                int late = each.start() < now && random.nextInt(3) == 0 ? random.nextInt(4) : 0;
                Planned planned = new Planned(
                        on,
                        valid.statedSetupStart(valid.operations().indexOf(each)),
                        (int) each.start(),
                        (int) each.end() + late,
                        shop.centres.get(on.stage()).isUnlimited() ? -1 : last.getOrDefault(on, -1),
                        random.nextInt(7) == 0);
                plan.put(task, planned);
                last.put(on, task);
                named.add(new NamedOperation(
                        instance.jobName(each.job()),
                        new StepLabel(tasks.get(task).step(), Optional.empty()),
                        "S" + on.stage(),
                        Integer.toString(on.index() + 1),
                        Optional.of(""),
                        planned.setupStart() == Schedule.JUST_IN_TIME
                                ? Schedule.JUST_IN_TIME
                                : 1000 * planned.setupStart(),
                        1000L * planned.start(),
                        1000L * planned.end(),
                        NamedOperation.marks(false, planned.isPinned(), false, false),
                        Optional.empty()));
            }
        }
        replanned = Replanning.of(named, List.of(), OptionalLong.empty())
                .withNow(now)
                .applyTo(instance.withObjective(objective));
    }
}
