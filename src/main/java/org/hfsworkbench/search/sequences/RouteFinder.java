package org.hfsworkbench.search.sequences;

import java.util.stream.Stream;
import org.hfsworkbench.problem.Branchless;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;
import org.hfsworkbench.search.steering.SoftMax;
import org.hfsworkbench.search.steering.SoftMaxScale;

/**
 * Finds the cheapest way to put a job back into a run of stages, by dynamic programming over their gaps.
 *
 * <p>A gap's price is the weight of the paths that leave the job for its successor there, less that of the arc that it
 * breaks. These prices add up exactly as long as no path meets the job twice. So the job may pass others on its way, but
 * not fall behind one that it preceded on its last machine.
 */
final class RouteFinder {
    /** The most jobs that it passes between two stages. */
    private static final int MOST_PASSED = 3;

    private static final int NONE = -1;

    /** Room for every label that can be tried on one machine. */
    private static final int INDEX_BITS = 20;

    private static final int INDEX_MASK = (1 << INDEX_BITS) - 1;

    private final Paths paths;
    private final SoftMaxScale scale;
    private final Labels[] labels;

    /** The one label from which every route begins, and the labels being tried on one machine. */
    private final Labels start = new Labels(1);

    private final Labels tried;

    /** By gap: the least price tried there, with that label's index in its low bits. */
    private final long[] cheapest;

    /** The stages of the run, and the best gap and machine found at each. */
    private final int[] run;

    private final int[] gaps;
    private final int[] machines;
    private int length;

    private int job;
    private long arrival;
    private long tail;
    private long leastWork;
    private long reference;
    private double expected;
    private long work;

    RouteFinder(Paths paths) {
        this.paths = paths;
        scale = paths.scale;
        int nodes = paths.instance.jobCount() + paths.instance.mostMachines();
        labels = Stream.generate(() -> new Labels(nodes + 1))
                .limit(paths.stages.length)
                .toArray(Labels[]::new);
        tried = new Labels(nodes * (MOST_PASSED + 1));
        cheapest = new long[nodes];
        run = new int[labels.length];
        gaps = new int[labels.length];
        machines = new int[labels.length];
    }

    /**
     * Looks for a route that keeps the soft makespan below a limit, in units, and says whether there is one.
     *
     * @param missing by stage, whether the job is to go there
     */
    boolean find(int newJob, boolean[] missing, long limit) {
        job = newJob;
        long without = paths.forward();
        paths.backward();
        work = 8L + paths.operations;
        layOut(missing);
        // Without the job there may be no path at all, or only short ones, and its own would then be too heavy to
        // compare.
        reference = Math.max(without, Math.max(0, arrival) + leastWork + Math.max(0, tail));
        // The weight of all paths but those along the job's own route, which now skip the run.
        double others = weight(without) - weight(arrival + tail);
        double ceiling = weight(limit) - others;
        // The place that it came from is usually good, and rules out most others early.
        double price = length > 1 ? search(false, ceiling) : ceiling;
        price = search(true, price);
        expected = others + price;
        return price < ceiling;
    }

    private void layOut(boolean[] missing) {
        length = 0;
        leastWork = 0;
        arrival = paths.release[job];
        tail = SoftMax.NEVER;
        for (int index = 0; index < labels.length; index++) {
            Chains chains = paths.stages[index];
            if (missing[index]) {
                run[length++] = index;
                leastWork += scale.units(chains.stage.leastProcessing(job));

            } else if (chains.holds[job] && length == 0) {
                arrival = chains.end[job];
            } else if (chains.holds[job]) {
                tail = chains.wait[job] + chains.fromStart[job];
                break;
            }
        }
    }

    /** Keeps the best route below the ceiling, and returns its price, or else the ceiling. */
    private double search(boolean everywhere, double ceiling) {
        start.end[0] = arrival;
        Labels last = start;
        for (int step = 0; step < length && (step == 0 || last.count > 0); step++) {
            Chains chains = paths.stages[run[step]];
            labels[step].count = 0;
            for (int machine = 0; machine < chains.origins.length; machine++) {
                if (chains.stage.mayRun(job, machine)) {
                    tried.count = 0;
                    if (step > 0) {
                        proposeNear(last, paths.stages[run[step - 1]], chains, machine);
                    } else if (everywhere) {
                        proposeAll(chains, machine);
                    } else if (machine == chains.machineOf[job]) {
                        proposeFormer(chains, machine);
                    }
                    price(last, chains, machine, ceiling);
                    keepCheapest(labels[step], machine);
                }
            }
            last = labels[step];
        }
        double best = ceiling;
        int label = NONE;
        for (int i = 0; i < last.count; i++) {
            double price = last.price[i] + weight(last.end[i] + tail);
            if (price < best) {
                best = price;
                label = i;
            }
        }
        for (int step = length - 1; step >= 0 && label != NONE; step--) {
            gaps[step] = labels[step].gap[label];
            machines[step] = labels[step].machine[label];
            label = labels[step].source[label];
        }
        return best;
    }

    private void proposeAll(Chains chains, int machine) {
        for (int gap = chains.origins[machine]; gap != Chains.END; gap = chains.next[gap]) {
            tried.add(gap, 0);
        }
    }

    private void proposeFormer(Chains chains, int machine) {
        int gap = chains.previous[job];
        while (gap != chains.origins[machine] && !chains.holds[gap]) {
            gap = chains.previous[gap];
        }
        if (gap == chains.origins[machine] || chains.machineOf[gap] == machine) {
            tried.add(gap, 0);
        }
    }

    /** For each label, the gap after the jobs that reach the machine before this one does, and a few earlier ones. */
    private void proposeNear(Labels from, Chains before, Chains chains, int machine) {
        int origin = chains.origins[machine];
        int place = origin;
        for (int label = 0; label < from.count; label++) {
            int leader = from.gap[label];
            if (chains.origins.length == 1 && chains.isJob(leader) && chains.holds[leader]) {
                place = leader;
            }
            while (place != origin && !isAhead(place, from, label, before, chains)) {
                place = chains.previous[place];
            }
            while (chains.next[place] != Chains.END && isAhead(chains.next[place], from, label, before, chains)) {
                place = chains.next[place];
            }
            int gap = place;
            tried.add(gap, label);
            for (int passed = 0; passed < MOST_PASSED && gap != origin; passed++) {
                gap = chains.previous[gap];
                tried.add(gap, label);
            }
        }
    }

    /** Those that follow the job on its last machine are held up by it, however early they were without it. */
    private static boolean isAhead(int other, Labels from, int label, Chains before, Chains chains) {
        boolean sameMachine = before.holds[other] && before.machineOf[other] == from.machine[label];
        return chains.arrival[other] <= (sameMachine ? before.end[from.gap[label]] : from.end[label]);
    }

    /** No branch here depends on a price, so the processor works on several labels at once. */
    private void price(Labels from, Chains chains, int machine, double ceiling) {
        Stage stage = chains.stage.on(machine);
        boolean waitsVary = StartRule.waitDependsOnPredecessor(stage);
        long time = scale.units(stage.processing(job, machine));
        long unreached = (sortable(ceiling) - 1) | INDEX_MASK;
        for (int i = 0; i < tried.count; i++) {
            cheapest[tried.gap[i]] = unreached;
        }
        for (int i = 0; i < tried.count; i++) {
            int gap = tried.gap[i];
            int after = chains.next[gap];
            int setup = stage.setup(gap, job);
            long end = SoftMax.of(
                            chains.end[gap] + scale.units(setup),
                            from.end[tried.source[i]] + scale.units(StartRule.wait(stage, gap, job, setup)))
                    + time;
            long broken = after == Chains.END ? chains.closing(gap) : chains.setup[after] + chains.fromStart[after];
            double price = weight(end + chains.onward(stage, job, after)) - weight(chains.end[gap] + broken);
            if (waitsVary && after != Chains.END) {
                long others = chains.arrival[after] + chains.fromStart[after];
                price += weight(others + scale.units(StartRule.wait(stage, job, after)))
                        - weight(others + chains.wait[after]);
            }
            tried.end[i] = end;
            tried.price[i] = price + from.price[tried.source[i]];
            cheapest[gap] = Branchless.min(cheapest[gap], sortable(tried.price[i]) | i);
        }
        work += (1L + Math.min(2, chains.origins.length)) * tried.count;
    }

    /** A whole number in the order of the prices, with room for an index, and small enough to subtract. */
    private static long sortable(double price) {
        long bits = Double.doubleToRawLongBits(price);
        return ((bits ^ ((bits >> 63) & Long.MAX_VALUE)) >> 1) & ~(long) INDEX_MASK;
    }

    private void keepCheapest(Labels kept, int machine) {
        int count = kept.count;
        for (int i = 0; i < tried.count; i++) {
            kept.gap[count] = tried.gap[i];
            kept.machine[count] = machine;
            kept.source[count] = tried.source[i];
            kept.end[count] = tried.end[i];
            kept.price[count] = tried.price[i];
            // Counts the label only if it is its gap's cheapest, without a branch.
            count += ((((int) cheapest[tried.gap[i]] & INDEX_MASK) ^ i) - 1) >>> (Integer.SIZE - 1);
        }
        kept.count = count;
    }

    private double weight(long length) {
        return SoftMax.weight(length - reference);
    }

    /** Puts the job where the last {@link #find} said. */
    void insert() {
        for (int step = 0; step < length; step++) {
            paths.stages[run[step]].insert(job, gaps[step], machines[step]);
        }
    }

    /** The soft makespan, in ticks, that the prices promise for that route. */
    double promise() {
        return scale.ticks((double) reference) + scale.tau() * StrictMath.log(expected);
    }

    /** Of the last {@link #find}, in operations priced. */
    long work() {
        return work;
    }
}
