package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Takes one job through all its stages, after what the machines have run so far. When a wait is too long, the operation
 * before it is pushed later, and the route goes on from there. This is the one statement of maximum lags and blocking for
 * the searches. A slot numbers the machines of all stages. Allocates nothing, and serves one thread.
 *
 * @hidden
 */
@Internal
public final class Router {
    /** In place of a machine: take the one that ends the operation first. */
    public static final int ANY = -1;

    /** What choosing a machine weighs: its end, the time that it is held, and its idle time, which only breaks ties. */
    private static final int END = 64;

    private static final int HELD = 5;
    private static final long PUSHES = 1L << 56;
    private static final long BREAKS = 1L << 58;

    /**
     * Calendars that never meet would push every job through all their stretches, with no look at the time limit. So each operation
     * earns some pushes, and only so many can be saved up: enough for years of daily shifts.
     */
    private static final int PUSHES_AN_OPERATION = 20;

    private static final int MOST_SAVED = 10_000;

    /** By slot: when it is free, and its last job. The caller fills them. */
    public final long[] free;

    public final int[] last;

    /** By stage: the machine to take, which the caller sets, and then what was taken. */
    public final int[] machine;

    public final long[] start;
    public final long[] end;

    /** By stage: when the job lets its machine go. */
    public final long[] leaves;

    private final Instance instance;
    private final Rules rules;
    private final int[] firstSlot;
    private final Station[] stations;
    private final int[][] routes;
    private final long[][] maxLags;
    private final boolean[] blocking;
    private final boolean forbids;

    /** No closed time and no plan under way can put off a start. */
    private final boolean startsFreely;

    private final boolean hasClosedTime;
    private final int mostPushes;
    private final boolean[] mayChoose;
    private final boolean[] broken;
    private final long[] leastEnd;
    private boolean changedItsMind;
    private int faults;
    private boolean gaveUp;

    private int saved = MOST_SAVED;

    private long pushes;

    public Router(Instance instance) {
        this.instance = instance;
        rules = instance.rules();
        int stages = instance.stageCount();
        firstSlot = new int[stages + 1];
        Arrays.setAll(
                firstSlot,
                index -> index == 0
                        ? 0
                        : firstSlot[index - 1] + instance.stage(index - 1).machineCount());
        stations = IntStream.range(0, stages)
                .boxed()
                .flatMap(index -> IntStream.range(0, instance.stage(index).machineCount())
                        .mapToObj(each -> rules.station(index, each)))
                .toArray(Station[]::new);
        routes = IntStream.range(0, instance.jobCount())
                .mapToObj(job -> IntStream.range(0, stages)
                        .filter(index -> instance.stage(index).visits(job))
                        .toArray())
                .toArray(int[][]::new);
        maxLags = IntStream.range(0, stages)
                .mapToObj(index -> rules.declared(index).maxLag())
                .toArray(long[][]::new);
        blocking = new boolean[stages];
        IntStream.range(0, stages).forEach(index -> blocking[index] = rules.isBlocking(index));
        forbids = rules.uses(Rules.Rule.FORBIDDEN_CHANGEOVERS);
        hasClosedTime = rules.uses(Rules.Rule.CLOSED_TIME);
        startsFreely = !hasClosedTime && !rules.uses(Rules.Rule.REPLANNING);
        // A push passes a machine's free time or an edge of closed time, and then goes back through the stages.
        mostPushes = stages
                * (stations.length
                        + 4 * stages
                        + 8 * rules.openTimes().mapToInt(OpenTime::size).sum());

        free = new long[stations.length];
        last = new int[stations.length];
        machine = new int[stages];
        start = new long[stages];
        end = new long[stages];
        leaves = new long[stages];
        mayChoose = new boolean[stages];
        broken = new boolean[stages];
        leastEnd = new long[stages];
    }

    public int slot(int stage, int each) {
        return firstSlot[stage] + each;
    }

    /** The stages that the job visits. The array is live. */
    public int[] route(int job) {
        return routes[job];
    }

    /** How many pushes there were since the last {@link #clear}. Each is about an operation's work. */
    public long pushes() {
        return pushes;
    }

    /** Makes every machine empty. */
    public void clear() {
        pushes = 0;
        saved = MOST_SAVED;
        for (int slot = 0; slot < stations.length; slot++) {
            free[slot] = stations[slot].stage().ready(stations[slot].machine());
            last[slot] = stations[slot].stage().origin(stations[slot].machine());
        }
    }

    /** Times a job that has work as early as its machines allow, and returns its end. */
    public long pass(int job) {
        return pass(job, true);
    }

    /** Whether the last {@link #pass} found no way to keep the job's maximum lags. */
    boolean gaveUp() {
        return gaveUp;
    }

    /** With no hope, the maximum lags count as broken at once. */
    long pass(int job, boolean hasHope) {
        int[] route = routes[job];
        boolean given = true;
        for (int index : route) {
            mayChoose[index] = machine[index] == ANY;
            given &= !mayChoose[index];
        }
        saved = Math.min(MOST_SAVED, saved + PUSHES_AN_OPERATION * route.length);
        changedItsMind = false;
        int most = hasClosedTime ? Math.min(mostPushes, saved) : mostPushes;
        boolean holds = hasHope && ((given && startsFreely && settleAtOnce(job)) || settle(job, most));
        if (holds && changedItsMind) {
            // Pushes for a machine that was not taken after all may have gone too far.
            Arrays.fill(mayChoose, false);
            holds = (startsFreely && settleAtOnce(job)) || settle(job, most);
        }
        if (!holds) {
            settle(job, 0);
        }
        gaveUp = !holds;
        faults = holds ? 0 : 1;
        for (int step = 0; step < route.length; step++) {
            int index = route[step];
            leaves[index] = blocking[index] && step + 1 < route.length ? start[route[step + 1]] : end[index];
            faults += (broken[index] ? 1 : 0) + (startsFreely ? 0 : rules.overrun(index, job, start[index]));
        }
        return end[route[route.length - 1]];
    }

    /** Runs one operation on a given machine, with no maximum lag or blocking, and returns its end. */
    long passOne(int index, int job, int chosen, long done) {
        machine[index] = chosen;
        mayChoose[index] = false;
        leastEnd[index] = 0;
        place(index, job, done, OpenTime.NEVER);
        faults = (broken[index] ? 1 : 0) + rules.overrun(index, job, start[index]);
        free[slot(index, chosen)] = end[index];
        last[slot(index, chosen)] = job;
        return end[index];
    }

    /** How many rules the last {@link #pass} had to break, deadlines aside. */
    public int faults() {
        return faults;
    }

    /** Makes the machines run the job of the last {@link #pass}, and returns its setups. */
    public long occupy(int job) {
        long setups = 0;
        for (int index : routes[job]) {
            int slot = firstSlot[index] + machine[index];
            setups += stations[slot].stage().setup(last[slot], job);
            free[slot] = leaves[index];
            last[slot] = job;
        }
        return setups;
    }

    /** On given machines that are always open, one pass forwards and one back are enough. Returns false if a wait cannot hold. */
    private boolean settleAtOnce(int job) {
        int[] route = routes[job];
        long done = instance.release(job);
        long slack = 0;
        long maxLag = OpenTime.NEVER;
        for (int index : route) {
            int slot = firstSlot[index] + machine[index];
            Stage stage = stations[slot].stage();
            int setup = stage.setup(last[slot], job);
            int wait = StartRule.wait(stage, last[slot], job, setup);
            slack |= maxLag - wait;
            broken[index] = forbids && stage.forbids(last[slot], job);
            start[index] = Branchless.max(free[slot] + setup, done + wait);
            done = start[index] + stage.processing(job, machine[index]);
            end[index] = done;
            maxLag = maxLags[index][job];
        }
        for (int step = route.length - 2; step >= 0; step--) {
            int index = route[step];
            long push = Branchless.max(0, start[route[step + 1]] - maxLags[index][job] - end[index]);
            start[index] += push;
            end[index] += push;
        }
        return slack >= 0;
    }

    /** Returns false if the pushes run out. With none to begin with, maximum lags are ignored. */
    private boolean settle(int job, int most) {
        int[] route = routes[job];
        Arrays.fill(leastEnd, 0);
        int left = most;
        for (int step = 0; step < route.length; ) {
            int index = route[step];
            long done = step == 0 ? instance.release(job) : end[route[step - 1]];
            long maxLag = step == 0 || most == 0 ? OpenTime.NEVER : maxLags[route[step - 1]][job];
            place(index, job, done, maxLag);
            if (start[index] - done <= maxLag || broken[index]) {
                step++;
            } else if (--left == 0) {
                return false;
            } else {
                pushes++;
                saved = Math.max(0, saved - 1);
                int slot = firstSlot[index] + machine[index];
                leastEnd[route[--step]] = stations[slot].leastDone(last[slot], job, start[index], done, maxLag);
            }
        }
        return true;
    }

    /** Prefers a machine that breaks no rule, and then one that needs no push, or the smallest. */
    private void place(int index, int job, long done, long maxLag) {
        int former = machine[index];
        int from = firstSlot[index] + (mayChoose[index] ? 0 : former);
        int to = mayChoose[index] ? firstSlot[index + 1] : from + 1;
        long least = Long.MAX_VALUE;
        for (int slot = from; slot < to; slot++) {
            Station station = stations[slot];
            Stage stage = station.stage();
            int processing = stage.processing(job, station.machine());
            if (processing == 0) {
                continue;
            }
            long begins = station.startIfOpen(last[slot], job, free[slot], done, leastEnd[index]);
            long ends = begins + processing;
            if (!startsFreely && !station.isOpenFor(last[slot], job, begins)) {
                begins = station.start(last[slot], job, free[slot], done, leastEnd[index]);
                ends = station.end(job, begins);
            }
            boolean fits = ends <= Limits.HORIZON;
            if (!fits) {
                begins = StartRule.start(stage, last[slot], job, free[slot], done);
                ends = begins + processing;
            }
            boolean waits = begins - done > maxLag;
            boolean breaks = !fits
                    || (forbids && stage.forbids(last[slot], job))
                    || (waits && StartRule.wait(stage, last[slot], job) > maxLag);
            long key = (breaks ? BREAKS : 0)
                    + (waits ? PUSHES + END * begins : END * ends)
                    + HELD * ((long) processing + stage.setup(last[slot], job))
                    + (begins - free[slot]);
            if (key < least) {
                least = key;
                machine[index] = station.machine();
                start[index] = begins;
                end[index] = ends;
                broken[index] = breaks;
            }
        }
        changedItsMind |= former != ANY && former != machine[index];
    }
}
