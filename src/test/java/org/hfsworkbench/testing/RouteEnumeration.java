package org.hfsworkbench.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.NamedOperation;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Replanning;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.StepLabel;
import org.hfsworkbench.problem.TimeScale;

/** Every choice of machine sequences for {@link TinyRoutes}, timed by moving each start on tick by tick. It reads nothing of the instance's routes. */
public final class RouteEnumeration {
    private static final int HORIZON = 260;

    /** A task of a plan under way. */
    private record Planned(TinyRoutes.Station station, int start, int end, int before, boolean isPinned) {}

    private final TinyRoutes shop;
    private final List<TinyRoutes.Task> tasks;
    private final Map<Integer, Planned> plan = new TreeMap<>();
    private int now;
    private final Map<TinyRoutes.Station, List<Integer>> sequences = new HashMap<>();
    private final TinyRoutes.Station[] station;
    private final int[] start;
    private final int[] before;

    public RouteEnumeration(TinyRoutes shop) {
        this.shop = shop;
        tasks = shop.tasks;
        station = new TinyRoutes.Station[tasks.size()];
        start = new int[station.length];
        before = new int[station.length];
    }

    /** A valid schedule, its setups, and how many of the plan's tasks it changes. */
    public record Choice(Schedule schedule, long setups, long changes) {}

    /** The earliest timing of every choice that has one. */
    public List<Choice> choices() {
        List<Choice> found = new ArrayList<>();
        shop.stations.forEach(each -> sequences.put(each, new ArrayList<>()));
        plan.keySet().stream()
                .filter(this::isPast)
                .sorted(Comparator.comparingInt(task -> plan.get(task).start()))
                .forEach(task -> {
                    station[task] = plan.get(task).station();
                    sequences.get(station[task]).add(task);
                });
        insert(0, found);
        return found;
    }

    /** Empty if there is no schedule. */
    public List<Double> optimum(String objective) {
        Instance instance = shop.instance();
        return choices().stream()
                .map(choice ->
                        Enumeration.valueOf(instance, objective, choice.schedule(), choice.changes(), choice.setups()))
                .min(Comparator.comparing(
                        value -> value.stream().mapToDouble(part -> part).toArray(), Arrays::compare))
                .orElse(List.of());
    }

    /** From here on the day is under way, with some work late, some pinned and perhaps the last job new. Returns the shop with that plan. */
    public Instance replan(Schedule valid, String objective, long seed) {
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
                        (int) each.start(),
                        (int) each.end() + late,
                        isUnlimited(on) ? -1 : last.getOrDefault(on, -1),
                        random.nextInt(7) == 0);
                plan.put(task, planned);
                last.put(on, task);
                named.add(new NamedOperation(
                        instance.jobName(each.job()),
                        new StepLabel(tasks.get(task).step(), Optional.empty()),
                        "S" + on.stage(),
                        Integer.toString(on.index() + 1),
                        Optional.of(""),
                        1000L * planned.start(),
                        1000L * planned.end(),
                        NamedOperation.marks(false, planned.isPinned(), false),
                        Optional.empty()));
            }
        }
        return Replanning.of(named, List.of(), OptionalLong.empty())
                .withNow(now)
                .applyTo(instance.withObjective(objective));
    }

    private boolean isPast(int task) {
        return plan.containsKey(task) && plan.get(task).start() < now;
    }

    private boolean isPinned(int task) {
        return plan.containsKey(task) && plan.get(task).isPinned();
    }

    private TinyRoutes.Centre centre(int task) {
        return shop.centres.get(station[task].stage());
    }

    private boolean isUnlimited(TinyRoutes.Station on) {
        return shop.centres.get(on.stage()).isUnlimited();
    }

    private void insert(int task, List<Choice> found) {
        if (task == tasks.size()) {
            time().ifPresent(found::add);
        } else if (isPast(task)) {
            insert(task + 1, found);
        } else {
            for (TinyRoutes.Station on : isPinned(task)
                    ? Set.of(plan.get(task).station())
                    : tasks.get(task).times().keySet()) {
                List<Integer> sequence = sequences.get(on);
                station[task] = on;
                for (int place = isUnlimited(on)
                                ? sequence.size()
                                : (int) sequence.stream().filter(this::isPast).count();
                        place <= sequence.size();
                        place++) {
                    sequence.add(place, task);
                    insert(task + 1, found);
                    sequence.remove(place);
                }
            }
        }
    }

    private int changeover(int task) {
        TinyRoutes.Centre centre = centre(task);
        IntUnaryOperator classOf =
                each -> centre.byJob() ? tasks.get(each).job() : tasks.get(each).family();
        return centre.changeover() == null
                ? 0
                : centre.changeover()[
                        before[task] < 0 ? centre.changeover().length - 1 : classOf.applyAsInt(before[task])][
                        classOf.applyAsInt(task)];
    }

    private int setup(int task) {
        return Math.max(0, changeover(task)) + tasks.get(task).setup();
    }

    private Optional<Choice> time() {
        sequences.forEach((on, sequence) -> IntStream.range(0, sequence.size())
                .forEach(place ->
                        before[sequence.get(place)] = place == 0 || isUnlimited(on) ? -1 : sequence.get(place - 1)));
        int[] open =
                IntStream.range(0, start.length).filter(task -> !isPast(task)).toArray();
        if (Arrays.stream(open).anyMatch(task -> changeover(task) == TinyRoutes.FORBIDDEN)) {
            return Optional.empty();
        }
        Arrays.setAll(
                start, task -> isPast(task) || isPinned(task) ? plan.get(task).start() : now);
        for (boolean moved = true; moved; ) {
            moved = false;
            for (int task : open) {
                for (; !mayStart(task); start[task]++) {
                    moved = true;
                    if (start[task] > HORIZON || isPinned(task)) {
                        return Optional.empty();
                    }
                }
            }
        }
        if (!IntStream.range(0, start.length).allMatch(this::isInTime)) {
            return Optional.empty();
        }
        Schedule schedule = new Schedule(
                new TimeScale(0),
                IntStream.range(0, start.length)
                        .mapToObj(task -> new Operation(
                                tasks.get(task).job(),
                                station[task].stage(),
                                station[task].index(),
                                start[task],
                                end(task)))
                        .toList());
        return Optional.of(new Choice(
                schedule,
                IntStream.range(0, start.length).mapToLong(this::setup).sum(),
                plan.keySet().stream()
                        .filter(task -> !plan.get(task).station().equals(station[task])
                                || plan.get(task).before() != before[task])
                        .count()));
    }

    private boolean isInTime(int task) {
        int limit = end(task) + tasks.get(task).maxLagAfter();
        return isPast(task)
                ? !goesOn(task) || limit < now || start[task + 1] <= limit
                : end(task) <= shop.orders.get(tasks.get(task).job()).deadline();
    }

    private boolean goesOn(int task) {
        return task + 1 < tasks.size()
                && tasks.get(task + 1).job() == tasks.get(task).job();
    }

    private int openTime(int task, int from, int to) {
        int open = 0;
        for (int moment = from; moment < to; moment++) {
            open += moment % 24 >= station[task].closes() && moment % 24 < station[task].opens() ? 0 : 1;
        }
        return open;
    }

    private int end(int task) {
        int end = start[task];
        for (int left = isPast(task) ? 0 : tasks.get(task).times().get(station[task]); left > 0; end++) {
            left -= openTime(task, end, end + 1);
        }
        return isPast(task) ? plan.get(task).end() : end;
    }

    private int done(int task) {
        int job = tasks.get(task).job();
        boolean isFirst = task == 0 || !goesOn(task - 1);
        int done = isFirst ? shop.orders.get(job).release() : 0;
        for (int other = 0; other < task; other++) {
            boolean counts = isFirst
                    ? !goesOn(other)
                            && shop.orders
                                    .get(job)
                                    .after()
                                    .contains(tasks.get(other).job())
                    : tasks.get(other).job() == job;
            done = counts ? Math.max(done, end(other)) : done;
        }
        return done;
    }

    private int leaves(int task) {
        return Math.max(end(task), centre(task).blocking() && goesOn(task) ? start[task + 1] : 0);
    }

    /** Before now, only the setup that the plan has next may have begun. */
    private int free(int task) {
        TinyRoutes.Station on = station[task];
        if (before[task] >= 0 && !isPast(before[task])) {
            return leaves(before[task]);
        }
        boolean isNext = plan.containsKey(task)
                && plan.get(task).station().equals(on)
                && (plan.get(task).before() < 0 || isPast(plan.get(task).before()));
        int past = sequences.get(on).stream()
                .filter(other -> isPast(other) && !isUnlimited(on))
                .reduce((one, other) -> end(other) >= end(one) ? other : one)
                .map(this::leaves)
                .orElse(0);
        return Math.max(Math.max(past, on.ready()), isNext ? 0 : now);
    }

    private boolean mayStart(int task) {
        TinyRoutes.Centre centre = centre(task);
        int done = done(task);
        int there = done + tasks.get(task).lagBefore();
        int begin = Math.max(free(task), !centre.simultaneous() ? there : centre.anticipatory() ? 0 : done);
        int unbroken = centre.pausable() ? 1 : tasks.get(task).times().get(station[task]);
        return start[task] >= Math.max(begin, there)
                && openTime(task, begin, start[task]) >= setup(task)
                && openTime(task, start[task], start[task] + unbroken) == unbroken
                && (!goesOn(task)
                        || start[task + 1] - end(task) <= tasks.get(task).maxLagAfter());
    }
}
