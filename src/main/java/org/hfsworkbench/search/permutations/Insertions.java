package org.hfsworkbench.search.permutations;

import java.util.Arrays;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;
import org.hfsworkbench.search.steering.SoftMax;

/**
 * Prices putting a block of jobs at each place of an order, for a shop with one machine a stage that keeps that order
 * throughout. This is Taillard's (1990) acceleration, extended to setups, lags, releases, skipped stages and the
 * {@link SoftMax}: after one forward and one backward pass, a place costs O(stages). Allocates nothing.
 */
final class Insertions {
    private final Stage[] stages;
    private final int width;
    private final long[] releases;
    private final boolean waitDependsOnPredecessor;
    private final int[] order;
    private int size;
    private double scale;
    /** By place and stage: the machine's last job before that place, and when it ends. */
    private final int[] last;

    private final long[] free;
    /** By place and stage: the place of the machine's first job from there on, and the way from its start to the finish. */
    private final int[] nextPlace;

    private final long[] fromStart;
    /** By place: the paths that end before it, and those that begin at a release from there on. */
    private final long[] ended;

    private final long[] released;
    /** One place past the order's own holds the state during a trial. */
    private final int trial;

    Insertions(Instance instance) {
        stages = instance.stages().toArray(Stage[]::new);
        width = stages.length;
        releases = instance.releases();
        waitDependsOnPredecessor = Arrays.stream(stages).anyMatch(StartRule::waitDependsOnPredecessor);
        trial = instance.jobCount() + 1;
        order = new int[trial];
        last = new int[(trial + 1) * width];
        free = new long[(trial + 1) * width];
        nextPlace = new int[trial * width];
        fromStart = new long[trial * width];
        ended = new long[trial + 1];
        released = new long[trial];
        ended[0] = SoftMax.NEVER;
    }

    /** Sets the smoothing width, in ticks. */
    void smooth(double tau) {
        scale = SoftMax.unitsPerTick(tau);
        size = 0;
        for (int stage = 0; stage < width; stage++) {
            last[stage] = stages[stage].origin(0);
            free[stage] = units(stages[stage].ready(0));
        }
    }

    /** Takes the order without its block of {@code length} jobs at {@code from}. */
    void prepare(int[] jobs, int from, int length) {
        int unchanged = 0;
        while (unchanged < Math.min(size, from) && order[unchanged] == jobs[unchanged]) {
            unchanged++;
        }
        size = jobs.length - length;
        System.arraycopy(jobs, 0, order, 0, from);
        System.arraycopy(jobs, from + length, order, from, size - from);
        for (int place = unchanged; place < size; place++) {
            append(order[place], place, place + 1);
        }
        Arrays.fill(nextPlace, size * width, (size + 1) * width, size);
        released[size] = SoftMax.NEVER;
        for (int place = size - 1; place >= 0; place--) {
            prepend(place);
        }
    }

    /** Runs a job after the state at one place, and stores the new state at another. */
    private void append(int job, int source, int target) {
        long done = units(releases[job]);
        for (int index = 0; index < width; index++) {
            Stage stage = stages[index];
            int processing = stage.processing(job, 0);
            int from = last[source * width + index];
            long end = free[source * width + index];
            if (processing > 0) {
                int setup = stage.setup(from, job);
                done = SoftMax.of(end + units(setup), done + units(StartRule.wait(stage, from, job, setup)))
                        + units(processing);
                from = job;
                end = done;
            }
            last[target * width + index] = from;
            free[target * width + index] = end;
        }
        ended[target] = SoftMax.of(ended[source], done);
    }

    private void prepend(int place) {
        int job = order[place];
        int row = place * width;
        long tail = 0;
        for (int index = width - 1; index >= 0; index--) {
            Stage stage = stages[index];
            int processing = stage.processing(job, 0);
            int following = nextPlace[row + width + index];
            long onward = fromStart[row + width + index];
            if (processing > 0) {
                onward = units(processing)
                        + (following == size
                                ? tail
                                : SoftMax.of(tail, units(stage.setup(job, order[following])) + onward));
                tail = units(StartRule.wait(stage, last[row + index], job)) + onward;
                following = place;
            }
            nextPlace[row + index] = following;
            fromStart[row + index] = onward;
        }
        released[place] = SoftMax.of(released[place + 1], units(releases[job]) + tail);
    }

    /** The soft makespan in ticks, with the block at a place. */
    double softMakespan(int[] jobs, int from, int length, int place) {
        for (int offset = 0; offset < length; offset++) {
            append(jobs[from + offset], offset == 0 ? place : trial, trial);
        }
        int joint = place;
        if (waitDependsOnPredecessor) {
            // A job that now follows the block waits differently, so its stored way to the finish no longer holds.
            for (int end = lastAffected(place); joint <= end; joint++) {
                append(order[joint], trial, trial);
            }
        }
        long paths = SoftMax.of(ended[trial], released[joint]);
        for (int index = 0; index < width; index++) {
            int following = nextPlace[joint * width + index];
            if (following < size) {
                long setup = units(stages[index].setup(last[trial * width + index], order[following]));
                paths = SoftMax.of(paths, free[trial * width + index] + setup + fromStart[joint * width + index]);
            }
        }
        return (double) paths / scale;
    }

    private int lastAffected(int place) {
        int furthest = -1;
        for (int index = 0; index < width; index++) {
            int following = nextPlace[place * width + index];
            if (following < size && last[trial * width + index] != last[place * width + index]) {
                furthest = Math.max(furthest, following);
            }
        }
        return furthest;
    }

    private long units(long ticks) {
        return (long) ((double) ticks * scale);
    }
}
