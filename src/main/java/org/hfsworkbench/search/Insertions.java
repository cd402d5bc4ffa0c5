package org.hfsworkbench.search;

import java.util.Arrays;
import org.hfsworkbench.problem.Branchless;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;
/**
 * Prices putting a block of jobs at each place of an order, for a shop with one machine a stage that keeps that order
 * throughout. This is Taillard's (1990) acceleration, extended to setups, lags, releases and skipped stages: after one
 * forward and one backward pass, a place costs O(stages). Allocates nothing.
 */
final class Insertions {
    private final Stage[] stages;
    private final int width;
    private final long[] releases;
    private final boolean waitDependsOnPredecessor;
    private final int[] order;
    private int size;
    /** By place and stage: the machine's last job before that place, and when it ends. */
    private final int[] last;
    private final long[] free;
    /** By place and stage: the place of the machine's first job from there on, and the longest way from its start. */
    private final int[] nextPlace;
    private final long[] fromStart;
    /** By place: the longest path that begins at the release of a job from there on. */
    private final long[] released;
    private final int[] trialLast;
    private final long[] trialFree;

    Insertions(Instance instance) {
        stages = instance.stages().toArray(Stage[]::new);
        width = stages.length;
        releases = instance.releases();
        waitDependsOnPredecessor = Arrays.stream(stages).anyMatch(stage -> stage.hasSetups()
                && (stage.anticipatoryFlag().variesByPair() || stage.simultaneousFlag().variesByPair() || !stage.anticipatory(0, 0) || !stage.simultaneous(0, 0)));
        int places = instance.jobCount() + 1;
        order = new int[places];
        last = new int[places * width];
        free = new long[places * width];
        nextPlace = new int[places * width];
        fromStart = new long[places * width];
        released = new long[places];
        trialLast = new int[width];
        trialFree = new long[width];
        for (int stage = 0; stage < width; stage++) {
            last[stage] = stages[stage].origin(0);
            free[stage] = stages[stage].ready(0);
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
            append(order[place], last, free, place * width, last, free, (place + 1) * width);
        }
        Arrays.fill(nextPlace, size * width, (size + 1) * width, size);
        released[size] = 0;
        for (int place = size - 1; place >= 0; place--) {
            prepend(place);
        }
    }

    /** Runs a job after the state at {@code source}, and stores the new state at {@code target}. */
    private long append(int job, int[] lastIn, long[] freeIn, int source, int[] lastOut, long[] freeOut, int target) {
        long done = releases[job];
        for (int index = 0; index < width; index++) {
            Stage stage = stages[index];
            int processing = stage.processing(job, 0);
            int from = lastIn[source + index];
            long end = freeIn[source + index];
            if (processing > 0) {
                done = StartRule.start(stage, from, job, end, done) + processing;
                from = job;
                end = done;
            }
            lastOut[target + index] = from;
            freeOut[target + index] = end;
        }
        return done;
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
                onward = processing + (following == size ? tail : Branchless.max(tail, stage.setup(job, order[following]) + onward));
                tail = StartRule.wait(stage, last[row + index], job) + onward;
                following = place;
            }
            nextPlace[row + index] = following;
            fromStart[row + index] = onward;
        }
        released[place] = Branchless.max(released[place + 1], releases[job] + tail);
    }

    /** The makespan with the block at a place. Exact when below the cutoff; otherwise any value that is not below it. */
    long makespan(int[] jobs, int from, int length, int place, long cutoff) {
        append(jobs[from], last, free, place * width, trialLast, trialFree, 0);
        for (int offset = 1; offset < length; offset++) {
            append(jobs[from + offset], trialLast, trialFree, 0, trialLast, trialFree, 0);
        }
        int joint = place;
        if (waitDependsOnPredecessor) {
            // A job that now follows the block waits differently, so its stored way to the finish no longer holds.
            for (int end = lastAffected(place); joint <= end; joint++) {
                append(order[joint], trialLast, trialFree, 0, trialLast, trialFree, 0);
            }
        }
        long makespan = released[joint];
        int row = joint * width;
        for (int index = 0; index < width && makespan < cutoff; index++) {
            int following = nextPlace[row + index];
            if (following < size) {
                makespan = Branchless.max(makespan, trialFree[index] + stages[index].setup(trialLast[index], order[following]) + fromStart[row + index]);
            } else if (trialLast[index] != stages[index].origin(0)) {
                makespan = Branchless.max(makespan, trialFree[index]);
            }
        }
        return makespan;
    }

    private int lastAffected(int place) {
        int furthest = -1;
        for (int index = 0; index < width; index++) {
            int following = nextPlace[place * width + index];
            if (following < size && trialLast[index] != last[place * width + index]) {
                furthest = Math.max(furthest, following);
            }
        }
        return furthest;
    }
}
