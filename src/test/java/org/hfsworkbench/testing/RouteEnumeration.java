package org.hfsworkbench.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.TimeScale;

/** Every choice of machine sequences for {@link TinyRoutes}, timed by moving each start on tick by tick. Where a resource is short,
 * each setup or processing that uses it then is in turn made to begin later. It reads nothing of the instance's routes. */
public final class RouteEnumeration {
    private static final int HORIZON = 260;

    private final TinyRoutes shop;
    private final List<TinyRoutes.Task> tasks;
    private final Map<Integer, TinyPlan.Planned> plan = new TreeMap<>();
    private int now;

    /** Whether the times as they are, and all later ones, can add nothing to the choices so far. */
    private Predicate<List<Choice>> givesUp = found -> false;

    private final Map<TinyRoutes.Station, List<Integer>> sequences = new HashMap<>();
    private final TinyRoutes.Station[] station;
    private final int[] start;
    private final int[] before;
    private final int[] setupStart;

    /** For the processing and for the setup, by task and by hour of the 24. */
    private final boolean[][][] isOpen;

    private final int[] setups;

    public RouteEnumeration(TinyRoutes shop) {
        this.shop = shop;
        tasks = shop.tasks;
        station = new TinyRoutes.Station[tasks.size()];
        start = new int[station.length];
        before = new int[station.length];
        setupStart = new int[station.length];
        isOpen = new boolean[2][station.length][24];
        setups = new int[station.length];
    }

    /** A valid schedule, its setups, and how many of the plan's tasks it changes. */
    public record Choice(Schedule schedule, long setups, long changes) {}

    /** The earliest timings of every choice that has one. */
    public List<Choice> choices() {
        return choices(Integer.MAX_VALUE);
    }

    public List<Choice> choices(int most) {
        return choices(found -> found.size() >= most);
    }

    private List<Choice> choices(Predicate<List<Choice>> givesUp) {
        this.givesUp = givesUp;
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
        Function<Choice, List<Double>> value = choice ->
                Enumeration.valueOf(instance, objective, choice.schedule(), choice.changes(), choice.setups());
        Comparator<Choice> byValue = Comparator.comparing(
                choice -> value.apply(choice).stream().mapToDouble(part -> part).toArray(), Arrays::compare);
        // No goal gains from a later end, so each choice that is kept beats all before it.
        List<Choice> better =
                choices(found -> !found.isEmpty() && byValue.compare(choice(), found.get(found.size() - 1)) >= 0);
        return better.isEmpty() ? List.of() : value.apply(better.get(better.size() - 1));
    }

    /** From here on a {@link TinyPlan} is under way. Returns the shop with that plan. */
    public Instance replan(Schedule valid, String objective, long seed) {
        TinyPlan drawn = new TinyPlan(shop, valid, objective, seed);
        plan.putAll(drawn.plan);
        now = drawn.now;
        return drawn.replanned;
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
            time(found);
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
        return setups[task];
    }

    private void time(List<Choice> found) {
        sequences.forEach((on, sequence) -> IntStream.range(0, sequence.size())
                .forEach(place ->
                        before[sequence.get(place)] = place == 0 || isUnlimited(on) ? -1 : sequence.get(place - 1)));
        Arrays.setAll(
                setups, task -> Math.max(0, changeover(task)) + tasks.get(task).setup());
        for (int task = 0; task < start.length; task++) {
            for (int hour = 0; hour < 24; hour++) {
                isOpen[0][task][hour] = isOpen(task, false, hour);
                isOpen[1][task][hour] = isOpen(task, true, hour);
            }
        }
        int[] open =
                IntStream.range(0, start.length).filter(task -> !isPast(task)).toArray();
        if (Arrays.stream(open).noneMatch(task -> changeover(task) == TinyRoutes.FORBIDDEN || needsTooMuch(task))) {
            Arrays.setAll(
                    start,
                    task -> isPast(task) || isPinned(task) ? plan.get(task).start() : now);
            Arrays.setAll(setupStart, task -> isPast(task) ? pastSetupStart(task) : 0);
            branch(open, new HashSet<>(), new ArrayList<>(), found);
        }
    }

    private boolean needsTooMuch(int task) {
        return IntStream.range(0, TinyResources.COUNT)
                .anyMatch(each -> needs(task, each, false) > shop.resources.count(each));
    }

    private int pastSetupStart(int task) {
        int latest = start[task];
        while (openTime(task, true, latest, start[task]) < setup(task)
                && latest > (before[task] < 0 ? 0 : end(before[task]))) {
            latest--;
        }
        return (int) Math.min(latest, plan.get(task).setupStart());
    }

    /** Takes the times as they are for the least ones. {@code ends} are those of the valid timings of these sequences so far. */
    private void branch(int[] open, Set<String> seen, List<int[]> ends, List<Choice> found) {
        if (!settle(open)
                || givesUp.test(found)
                || !seen.add(Arrays.toString(start) + Arrays.toString(setupStart))
                || ends.stream()
                        .anyMatch(known ->
                                Arrays.stream(open).allMatch(task -> goesOn(task) || known[task] <= end(task)))) {
            return;
        }
        int[] all = IntStream.range(0, start.length).map(this::end).toArray();
        int[] starts = start.clone();
        int[] setupStarts = setupStart.clone();
        int last = shop.resources.isUsed ? Arrays.stream(all).max().orElseThrow() : 0;
        for (int moment = 0; moment < last; moment++) {
            List<Integer> users = usersOfWhatIsShort(moment);
            while (!users.isEmpty() && users.equals(usersOfWhatIsShort(moment + 1))) {
                moment++;
            }
            for (int user : users) {
                (user % 2 == 0 ? setupStart : start)[user / 2] = moment + 1;
                if (user % 2 == 0 || !isPinned(user / 2)) {
                    branch(open, seen, ends, found);
                }
                System.arraycopy(starts, 0, start, 0, start.length);
                System.arraycopy(setupStarts, 0, setupStart, 0, start.length);
            }
            if (!users.isEmpty()) {
                return;
            }
        }
        ends.add(all);
        found.add(choice());
    }

    /** Twice a task's number for a use that begins with its setup, and one more for one that begins with its processing. */
    private List<Integer> usersOfWhatIsShort(int moment) {
        for (int resource = 0; resource < TinyResources.COUNT; resource++) {
            List<Integer> users = new ArrayList<>();
            int units = 0;
            for (int task = 0; task < start.length; task++) {
                boolean ofSetup = setup(task) > 0 && (moment < start[task] || resource == TinyResources.MOULD);
                boolean goesOn = moment >= (ofSetup ? setupStart : start)[task]
                        && moment < end(task)
                        && (resource == TinyResources.MOULD
                                || (openTime(task, ofSetup, moment, moment + 1) == 1
                                        && (!ofSetup || openTime(task, true, setupStart[task], moment) < setup(task))));
                int used = goesOn ? needs(task, resource, ofSetup && resource != TinyResources.MOULD) : 0;
                units += used;
                if (used > 0 && !isPast(task)) {
                    users.add(2 * task + (ofSetup ? 0 : 1));
                }
            }
            if (!users.isEmpty() && units > shop.resources.there(resource, moment)) {
                return users;
            }
        }
        return List.of();
    }

    private int needs(int task, int resource, boolean ofSetup) {
        int stage = station[task].stage();
        return ofSetup
                ? shop.resources.ofSetup(resource, stage)
                : shop.resources.ofProcessing(resource, stage, tasks.get(task).job(), task);
    }

    /** Returns false if the times cannot keep the rules. */
    private boolean settle(int[] open) {
        for (boolean moved = true; moved; ) {
            moved = false;
            for (int task : open) {
                for (; !mayStart(task); start[task]++) {
                    moved = true;
                    if (start[task]
                                    > Math.min(
                                            HORIZON,
                                            shop.orders
                                                    .get(tasks.get(task).job())
                                                    .deadline())
                            || isPinned(task)) {
                        return false;
                    }
                }
            }
        }
        return IntStream.range(0, start.length).allMatch(this::isInTime);
    }

    private Choice choice() {
        Schedule schedule = new Schedule(
                new TimeScale(0),
                IntStream.range(0, start.length)
                        .mapToObj(task -> new Operation(
                                tasks.get(task).job(),
                                station[task].stage(),
                                station[task].index(),
                                start[task],
                                end(task)))
                        .toList(),
                new int[start.length],
                IntStream.range(0, start.length)
                        .mapToLong(task -> setup(task) > 0 ? setupStart[task] : Schedule.JUST_IN_TIME)
                        .toArray());
        return new Choice(
                schedule,
                IntStream.range(0, start.length).mapToLong(this::setup).sum(),
                plan.keySet().stream()
                        .filter(task -> !plan.get(task).station().equals(station[task])
                                || plan.get(task).before() != before[task])
                        .count());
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

    private int openTime(int task, boolean ofSetup, int from, int to) {
        int open = 0;
        for (int moment = from; moment < to; moment++) {
            open += isOpen[ofSetup ? 1 : 0][task][moment % 24] ? 1 : 0;
        }
        return open;
    }

    private boolean isOpen(int task, boolean ofSetup, int hour) {
        return (hour < station[task].closes() || hour >= station[task].opens())
                && IntStream.range(0, TinyResources.COUNT)
                        .noneMatch(each -> shop.resources.isClosed(each, hour) && needs(task, each, ofSetup) > 0);
    }

    private int end(int task) {
        int end = start[task];
        for (int left = isPast(task) ? 0 : tasks.get(task).times().get(station[task]); left > 0; end++) {
            left -= openTime(task, false, end, end + 1);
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
        return Math.max(Math.max(past, on.ready()), isNext ? setupBegan(task) : now);
    }

    private int setupBegan(int task) {
        long stated = plan.get(task).setupStart();
        return stated == Schedule.JUST_IN_TIME || !shop.resources.areNeeded() ? 0 : (int) Math.min(now, stated);
    }

    private boolean mayStart(int task) {
        TinyRoutes.Centre centre = centre(task);
        int done = done(task);
        int there = done + tasks.get(task).lagBefore();
        int begin = Math.max(free(task), !centre.simultaneous() ? there : centre.anticipatory() ? 0 : done);
        int unbroken = centre.pausable() ? 1 : tasks.get(task).times().get(station[task]);
        setupStart[task] = Math.max(setupStart[task], begin);
        return start[task] >= Math.max(begin, there)
                && openTime(task, true, setupStart[task], start[task]) >= setup(task)
                && openTime(task, false, start[task], start[task] + unbroken) == unbroken
                && (!goesOn(task)
                        || start[task + 1] - end(task) <= tasks.get(task).maxLagAfter());
    }
}
