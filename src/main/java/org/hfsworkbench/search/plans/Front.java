package org.hfsworkbench.search.plans;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;
import org.hfsworkbench.search.steering.SoftMax;

/**
 * A front that sweeps one stage from left to right. Behind it, each machine's jobs are fixed and their soft ends known;
 * ahead of it, each job's soft way to the finish is known. What reaches and leaves the stage does not depend on its own
 * sequences, so a change just ahead of the front is priced by joining three parts: the fixed jobs, a few rearranged
 * ones, and the untouched rest. Pricing and applying take constant time and allocate nothing.
 *
 * <p>Prices are weights: sums of {@code exp(length / tau)} over paths, relative to the soft makespan.
 */
final class Front {
    private final Instance instance;
    private final Chains[] stages;
    private final long[] releases;
    /** By job: the soft end of its latest fixed operation, and the exact one. */
    private final long[] softDone;

    private final long[] exactDone;
    /** By job: the weight of the paths that enter the stage at a later job of its machine. */
    private final double[] enteringLater;
    /** By machine: its last fixed job, when that ends, when the next starts, and the weight of the paths ahead. */
    private final int[] last;

    private final long[] softFree;
    private final long[] nextStart;
    private final double[] ahead;
    private final int[] stack;
    private Chains chains;
    private Stage stage;
    private double scale;
    private long softMakespan;
    /** The weight of the paths that leave the stage behind the front, or never touch it. */
    private double behind;

    private double total;

    Front(Instance instance) {
        this.instance = instance;
        stages = IntStream.range(0, instance.stageCount())
                .mapToObj(index -> new Chains(instance, index))
                .toArray(Chains[]::new);
        chains = stages[0];
        stage = chains.stage;
        releases = instance.releases();
        softDone = new long[instance.jobCount()];
        exactDone = new long[instance.jobCount()];
        enteringLater = new double[instance.jobCount()];
        stack = new int[instance.jobCount()];
        last = new int[instance.mostMachines()];
        softFree = new long[instance.mostMachines()];
        nextStart = new long[instance.mostMachines()];
        ahead = new double[instance.mostMachines()];
    }

    void load(Sequences sequences) {
        for (int index = 0; index < stages.length; index++) {
            stages[index].load(sequences.order(index), sequences.machines(index));
        }
    }

    /** Prepares a sweep of all the stages with one backward pass. */
    void rewind(double tau) {
        scale = SoftMax.unitsPerTick(tau);
        long origins = SoftMax.NEVER;
        long[] tail = softDone;
        Arrays.fill(tail, 0);
        for (int index = stages.length - 1; index >= 0; index--) {
            select(index);
            System.arraycopy(tail, 0, chains.tail, 0, tail.length);
            chains.laterOrigins = origins;
            for (int machine = 0; machine < stage.machineCount(); machine++) {
                origins = SoftMax.of(origins, walkBack(machine, tail));
            }
        }
        softMakespan = origins;
        for (int job = 0; job < releases.length; job++) {
            // A job with no work has no path, whenever it is released.
            softDone[job] = tail[job] == 0 && !instance.hasWork(job) ? SoftMax.NEVER : join(job, tail[job]);
            exactDone[job] = releases[job];
        }
    }

    private long join(int job, long tail) {
        long release = units(releases[job]);
        softMakespan = SoftMax.of(softMakespan, release + tail);
        return release;
    }

    /** Returns the soft length of the paths from the machine's origin, and extends the tails by this stage. */
    private long walkBack(int machine, long[] tail) {
        long onward = SoftMax.NEVER;
        for (int position = stackChain(machine) - 1; position >= 0; position--) {
            int job = stack[position];
            int from = position == 0 ? stage.origin(machine) : stack[position - 1];
            int setup = stage.setup(from, job);
            long fromStart = units(stage.processing(job, machine)) + SoftMax.of(tail[job], onward);
            chains.fromStart[job] = fromStart;
            tail[job] = units(StartRule.wait(stage, from, job, setup)) + fromStart;
            onward = units(setup) + fromStart;
        }
        return units(stage.ready(machine)) + onward;
    }

    /** Puts the front at the beginning of a stage. The stages before it must have been swept. */
    void enter(int index) {
        select(index);
        behind = weight(chains.laterOrigins);
        for (int job = 0; job < softDone.length; job++) {
            if (!stage.visits(job)) {
                behind += weight(softDone[job] + chains.tail[job]);
            }
        }
        for (int machine = 0; machine < stage.machineCount(); machine++) {
            double entering = 0;
            for (int position = stackChain(machine) - 1; position >= 0; position--) {
                enteringLater[stack[position]] = entering;
                entering += position == 0 ? 0 : entering(stack[position - 1], stack[position]);
            }
            last[machine] = stage.origin(machine);
            softFree[machine] = units(stage.ready(machine));
            refresh(machine);
        }
    }

    private void select(int index) {
        chains = stages[index];
        stage = chains.stage;
    }

    private int stackChain(int machine) {
        int count = 0;
        for (int job = chains.next[stage.origin(machine)]; job != Chains.END; job = chains.next[job]) {
            stack[count++] = job;
        }
        return count;
    }

    /** The machine whose next job starts first. The stage must have a job ahead of the front. */
    int earliestMachine() {
        int earliest = 0;
        total = behind;
        for (int machine = 0; machine < stage.machineCount(); machine++) {
            earliest = nextStart[machine] < nextStart[earliest] ? machine : earliest;
            total += ahead[machine];
        }
        return earliest;
    }

    /** Moves the front past the machine's next job, and returns that job. */
    int fixNext(int machine) {
        int from = last[machine];
        int job = chains.next[from];
        long free = from == stage.origin(machine) ? stage.ready(machine) : exactDone[from];
        exactDone[job] = StartRule.start(stage, from, job, free, exactDone[job]) + stage.processing(job, machine);
        softDone[job] = nextStart[machine] + units(stage.processing(job, machine));
        softFree[machine] = softDone[job];
        last[machine] = job;
        behind += weight(softDone[job] + chains.tail[job]);
        refresh(machine);
        return job;
    }

    private void refresh(int machine) {
        int job = chains.next[last[machine]];
        nextStart[machine] = job == Chains.END ? Long.MAX_VALUE : softStart(last[machine], job, softFree[machine]);
        ahead[machine] =
                job == Chains.END ? 0 : weight(nextStart[machine] + chains.fromStart[job]) + enteringLater[job];
    }

    /**
     * The weight ahead on a machine if it ran the window next. Infinite if the machine may not run one of those jobs, and
     * perhaps as soon as the price has passed the ceiling.
     */
    double price(int machine, Window window, double ceiling) {
        int from = last[machine];
        long free = softFree[machine];
        double sum = 0;
        for (int position = 0; position < window.size; position++) {
            int job = window.jobs[position];
            int processing = stage.processing(job, machine);
            if (processing == 0 || sum >= ceiling) {
                return Double.POSITIVE_INFINITY;
            }
            free = softStart(from, job, free) + units(processing);
            sum += weight(free + chains.tail[job]);
            from = job;
        }
        int rest = window.rest;
        return rest == Chains.END
                ? sum
                : sum + weight(softStart(from, rest, free) + chains.fromStart[rest]) + enteringLater[rest];
    }

    /** Makes the machine run the window next. */
    void apply(int machine, Window window) {
        int after = window.rest;
        for (int position = window.size - 1; position >= 0; position--) {
            int job = window.jobs[position];
            long onward =
                    after == Chains.END ? SoftMax.NEVER : units(stage.setup(job, after)) + chains.fromStart[after];
            chains.next[job] = after;
            chains.fromStart[job] = units(stage.processing(job, machine)) + SoftMax.of(chains.tail[job], onward);
            enteringLater[job] = after == Chains.END ? 0 : entering(job, after) + enteringLater[after];
            after = job;
        }
        chains.next[last[machine]] = after;
        double before = ahead[machine];
        refresh(machine);
        total += ahead[machine] - before;
    }

    private long softStart(int from, int job, long free) {
        int setup = stage.setup(from, job);
        return SoftMax.of(free + units(setup), softDone[job] + units(StartRule.wait(stage, from, job, setup)));
    }

    private double entering(int from, int job) {
        return weight(softDone[job] + units(StartRule.wait(stage, from, job)) + chains.fromStart[job]);
    }

    private long units(long ticks) {
        return (long) ((double) ticks * scale);
    }

    private double weight(long length) {
        return SoftMax.weight(length - softMakespan);
    }

    Stage stage() {
        return stage;
    }

    /** The machine's first job ahead of the front, or {@link Chains#END}. */
    int first(int machine) {
        return chains.next[last[machine]];
    }

    /** Each job's successor on its machine. The array is live. */
    int[] successors() {
        return chains.next;
    }

    double ahead(int machine) {
        return ahead[machine];
    }

    /** The weight of all paths, as of the last {@link #earliestMachine} and the moves since. */
    double total() {
        return total;
    }

    /** The exact end of the job's latest fixed operation. */
    long exactEnd(int job) {
        return exactDone[job];
    }

    /** The soft makespan in ticks at the last {@link #rewind}, if the weight of all paths were {@code weight}. */
    double softMakespan(double weight) {
        return ((double) softMakespan + SoftMax.unitsPerTick(1) * StrictMath.log(weight)) / scale;
    }
}
