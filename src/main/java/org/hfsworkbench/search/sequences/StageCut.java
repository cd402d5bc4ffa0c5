package org.hfsworkbench.search.sequences;

import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;
import org.hfsworkbench.search.steering.SoftMax;
import org.hfsworkbench.search.steering.SoftMaxScale;

/**
 * A front that sweeps one stage from left to right. Behind it, each machine's jobs are fixed and their soft ends known;
 * ahead of it, each job's soft way to the finish is known. What reaches and leaves the stage does not depend on its own
 * sequences, so a change just ahead of the front is priced by joining three parts: the fixed jobs, a few rearranged
 * ones, and the untouched rest. Pricing and applying take constant time and allocate nothing.
 *
 * <p>Prices are weights: sums of {@code exp(length / tau)} over paths, relative to the soft makespan.
 */
final class StageCut {
    static final int NONE = -1;

    private final Paths paths;
    private final SoftMaxScale scale;

    /** By job: the soft end of its latest fixed operation, and the weight of the paths that go on from there with the job. */
    private final long[] done;

    private final double[] leaving;

    /** By job: the weight of the paths that enter the stage at a later job of its machine. */
    private final double[] enteringLater;

    /** By machine: its last fixed job, when the next starts, and the weight of the paths ahead. */
    private final int[] last;

    private final long[] nextStart;
    private final double[] ahead;

    private final int[] stack;
    private Chains chains;
    private Stage stage;
    private long softMakespan;

    /** The weight of the paths that leave the stage behind the front, or never touch it. */
    private double behind;

    /** The part of that which ended at an earlier stage. */
    private double ended;

    private double total;

    StageCut(Paths paths) {
        this.paths = paths;
        scale = paths.scale;
        chains = paths.stages[0];
        stage = chains.stage;
        Instance instance = paths.instance;
        done = new long[instance.jobCount()];
        leaving = new double[instance.jobCount()];
        enteringLater = new double[instance.jobCount()];
        stack = new int[instance.jobCount()];
        last = new int[instance.mostMachines()];
        nextStart = new long[instance.mostMachines()];
        ahead = new double[instance.mostMachines()];
    }

    /** Prepares a sweep of all the stages with one backward pass. */
    void rewind() {
        softMakespan = paths.backward();
        ended = 0;
        for (int job : paths.jobs) {
            done[job] = paths.release[job];
            leaving[job] = weight(done[job] + paths.toFinish[job]);
        }
    }

    /** Puts the front at the beginning of a stage. The stages before it must have been swept. */
    void enter(int index) {
        for (int machine = 0; index > 0 && machine < stage.machineCount(); machine++) {
            ended += ahead[machine];
        }
        chains = paths.stages[index];
        stage = chains.stage;
        behind = ended;
        for (int later = index + 1; later < paths.stages.length; later++) {
            behind += weight(paths.stages[later].fromOrigins);
        }
        for (int job : paths.jobs) {
            behind += chains.holds[job] ? 0 : leaving[job];
        }
        for (int machine = 0; machine < stage.machineCount(); machine++) {
            last[machine] = chains.origins[machine];
            int count = 0;
            for (int job = first(machine); job != Chains.END; job = chains.next[job]) {
                stack[count++] = job;
            }
            double entering = 0;
            while (count > 0) {
                int job = stack[--count];
                enteringLater[job] = entering;
                entering += weight(done[job] + chains.wait[job] + chains.fromStart[job]);
            }
            refresh(machine);
        }
    }

    /** The machine whose next job starts first, or {@link #NONE} once the stage is swept. */
    int earliestMachine() {
        int earliest = 0;
        total = behind;
        for (int machine = 0; machine < stage.machineCount(); machine++) {
            earliest = nextStart[machine] < nextStart[earliest] ? machine : earliest;
            total += ahead[machine];
        }
        return first(earliest) == Chains.END ? NONE : earliest;
    }

    /** Moves the front past the machine's next job. */
    void fixNext(int machine) {
        int job = first(machine);
        chains.link(last[machine], job, machine);
        done[job] = nextStart[machine] + chains.work[job];
        chains.end[job] = done[job];
        last[machine] = job;
        leaving[job] = weight(done[job] + chains.tail[job]);
        behind += leaving[job];
        refresh(machine);
    }

    private void refresh(int machine) {
        int from = last[machine];
        int job = chains.next[from];
        nextStart[machine] =
                job == Chains.END ? Long.MAX_VALUE : softStart(stage.on(machine), from, job, chains.end[from]);
        ahead[machine] = job == Chains.END
                ? weight(chains.end[from] + chains.closing(from))
                : weight(nextStart[machine] + chains.fromStart[job]) + enteringLater[job];
    }

    /**
     * The weight ahead on a machine if it ran the window next. Infinite if the machine may not run one of those jobs, and
     * perhaps as soon as the price has passed the ceiling.
     */
    double price(int machine, SequenceChange window, double ceiling) {
        int from = last[machine];
        long free = chains.end[from];
        Stage own = stage.on(machine);
        double sum = 0;
        for (int position = 0; position < window.size; position++) {
            int job = window.jobs[position];
            int processing = stage.processing(job, machine);
            if (processing == 0 || sum >= ceiling) {
                return Double.POSITIVE_INFINITY;
            }
            free = softStart(own, from, job, free) + scale.units(processing);
            sum += weight(free + chains.tail[job]);
            from = job;
        }
        int rest = window.rest;
        return sum
                + (rest == Chains.END
                        ? weight(free + chains.closing(from))
                        : weight(softStart(own, from, rest, free) + chains.fromStart[rest]) + enteringLater[rest]);
    }

    /** Makes the machine run the window next. */
    void apply(int machine, SequenceChange window) {
        Stage own = stage.on(machine);
        int after = window.rest;
        for (int position = window.size - 1; position >= 0; position--) {
            int job = window.jobs[position];
            chains.next[job] = after;
            chains.fromStart[job] = scale.units(stage.processing(job, machine))
                    + SoftMax.of(chains.tail[job], chains.onward(own, job, after));
            enteringLater[job] = after == Chains.END
                    ? 0
                    : weight(done[after] + scale.units(StartRule.wait(own, job, after)) + chains.fromStart[after])
                            + enteringLater[after];
            after = job;
        }
        chains.next[last[machine]] = after;
        double before = ahead[machine];
        refresh(machine);
        total += ahead[machine] - before;
    }

    private long softStart(Stage own, int from, int job, long free) {
        int setup = own.setup(from, job);
        return SoftMax.of(free + scale.units(setup), done[job] + scale.units(StartRule.wait(stage, from, job, setup)));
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

    /** The soft makespan in ticks that this total stands for. */
    double softMakespan() {
        return scale.ticks((double) softMakespan) + scale.tau() * StrictMath.log(total);
    }
}
