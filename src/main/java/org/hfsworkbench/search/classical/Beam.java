package org.hfsworkbench.search.classical;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.search.construction.Slopes;
import org.hfsworkbench.search.steering.WorkerBudget;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.OperationGraph;

/**
 * Builds a line's job orders from the front, keeping the most promising few at each length. The promise of a beginning is its cost, a guess at what
 * each job that is left will cost, and what those pay for the time that the machines have lost.
 */
final class Beam {
    /**
     * How the rest is guessed.
     *
     * @param discount the share of the work done that does not count as lost time
     * @param spread over what share of the remaining time a job that is left may end
     * @param tilt how much more the time of early stages counts, while the shop is filling
     */
    record Outlook(double discount, double spread, double tilt) {}

    /** So many beginnings fit the processor's nearest caches. */
    private static final int BATCH = 1024;

    private final Instance instance;

    private final int[] jobs;
    private final Slopes figures;

    /** At the present length. By stage: how much it counts in lost time. */
    private final float[] shares;

    /** At the present length. By job: the part of its work that is not lost time, its guessed cost, and its slope. */
    private final float[] useful;

    private final float[] guess;
    private final float[] slope;

    /** By beginning: its cost with the guesses, the slopes of the jobs left, and its lost time. */
    private float[] promise = {};

    private float[] slopes = {};
    private float[] lost = {};

    /** By beginning, for one job. */
    private float[] done = {};

    private float[] score = {};

    Beam(Run run, OperationGraph graph) {

        instance = run.instance();
        jobs = instance.jobsWithWork();
        figures = new Slopes(run, graph);
        shares = new float[instance.stageCount()];
        useful = new float[instance.jobCount()];
        guess = new float[useful.length];
        slope = new float[useful.length];
    }

    /** For each unit of width, in operations priced. */
    long workPerWidth() {
        return 1 + (long) jobs.length * jobs.length * (shares.length + 4) / 12;
    }

    /** Empty if the budget ends first. */
    Optional<int[]> build(int width, Outlook outlook, WorkerBudget budget) {
        Layer layer = new Layer(instance, width);
        Layer next = new Layer(instance, width);
        promise = new float[width];
        slopes = new float[width];
        lost = new float[width];
        done = new float[width];
        score = new float[width];
        int[][] choices = new int[jobs.length][];
        Shortlist shortlist = new Shortlist(width);
        double now = Arrays.stream(jobs)
                .mapToDouble(job -> figures.route[job])
                .average()
                .orElse(0);
        for (int length = 0; length < jobs.length; length++) {
            if (!budget.remains()) {
                return Optional.empty();
            }
            weighStages(outlook, (double) length / jobs.length);
            foresee(now, outlook.spread() * (jobs.length - length) * figures.meanLoad);
            appraise(layer);
            propose(layer, shortlist);
            choices[length] = shortlist.take();
            now = extend(layer, choices[length], next) + figures.meanLoad;
            Layer spare = layer;
            layer = next;
            next = spare;
            budget.spend(1 + workPerWidth() * width * (2L * (jobs.length - length)) / jobs.length / jobs.length);
        }
        return Optional.of(cheapest(layer, choices));
    }

    /** A choice is a job times the width, plus the beginning that it follows. */
    private int[] cheapest(Layer layer, int[][] choices) {
        int[] order = new int[jobs.length];
        int node = IntStream.range(0, choices[jobs.length - 1].length)
                .boxed()
                .min(Comparator.comparingDouble(each -> layer.cost[each] + figures.perTickOfAll * layer.latest(each)))
                .orElseThrow();
        for (int length = jobs.length - 1; length >= 0; length--) {
            order[length] = choices[length][node] / done.length;
            node = choices[length][node] % done.length;
        }
        return order;
    }

    private void weighStages(Outlook outlook, double progress) {
        double[] weights = IntStream.range(0, shares.length)
                .mapToDouble(index -> StrictMath.exp(-2 * outlook.tilt() * (1 - progress) * index / shares.length))
                .toArray();
        double total = Arrays.stream(weights).sum();
        Arrays.fill(useful, 0);
        for (int index = 0; index < shares.length; index++) {
            Stage stage = instance.stage(index);
            shares[index] = (float) (weights[index] / total);
            for (int job : jobs) {
                useful[job] += (float) outlook.discount() * shares[index] * (float) stage.leastProcessing(job);
            }
        }
    }

    /** Each job's mean cost and slope, if it ends at any time of a span with equal chance. */
    private void foresee(double from, double span) {
        for (int job : jobs) {
            double latest = Math.max(0, from + span - figures.due[job]);
            double soonest = Math.max(0, from - figures.due[job]);
            double late = (latest - soonest) / span;
            guess[job] = (float) (late * (figures.once[job] + figures.perTick[job] * (latest + soonest) / 2));
            slope[job] =
                    (float) (late * figures.perTick[job] + (latest > 0 && soonest == 0 ? figures.once[job] / span : 0));
        }
    }

    /** Promises and lost times count from the first beginning's, which keeps the floats small. */
    private void appraise(Layer layer) {
        double firstPromise = 0;
        double firstWork = 0;
        for (int node = 0; node < layer.size; node++) {
            double sum = layer.cost[node];
            double work = 0;
            float steepness = (float) figures.perTickOfAll;
            for (int word = 0; word < layer.left.length; word++) {
                for (long bits = layer.left[word][node]; bits != 0; bits &= bits - 1) {
                    int job = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                    sum += guess[job];
                    work += useful[job];
                    steepness += slope[job];
                }
            }
            firstPromise = node == 0 ? sum : firstPromise;
            firstWork = node == 0 ? work : firstWork;
            promise[node] = (float) (sum - firstPromise);
            lost[node] = (float) (work - firstWork);
            slopes[node] = steepness;
        }
        for (int index = 0; index < shares.length; index++) {
            float[] free = layer.free[index];
            for (int node = 0; node < layer.size; node++) {
                lost[node] += shares[index] * (free[node] - free[0]);
            }
        }
    }

    private void propose(Layer layer, Shortlist shortlist) {
        for (int first = 0; first < layer.size; first += BATCH) {
            int end = Math.min(layer.size, first + BATCH);
            for (int job : jobs) {
                int from = first;
                while (from < end && !layer.lacks(from, job)) {
                    from++;
                }
                if (from < end) {
                    rate(layer, job, from, end);
                    shortlist(layer, job, from, end, shortlist);
                }
            }
        }
    }

    private void shortlist(Layer layer, int job, int first, int end, Shortlist shortlist) {
        for (int node = first; node < end; node++) {
            if (score[node] < shortlist.cutoff() && layer.lacks(node, job)) {
                shortlist.add(job * done.length + node, score[node]);
            }
        }
    }

    /** Writes the promise of each of these beginnings with the job after it. */
    private void rate(Layer layer, int job, int first, int end) {
        System.arraycopy(lost, first, score, first, end - first);
        layer.pass(job, first, end, shares, done, score, false);
        float due = (float) figures.due[job];
        float perTick = (float) figures.perTick[job];
        float once = (float) figures.once[job];
        float guessed = guess[job];
        float steepness = slope[job];
        float work = useful[job];
        for (int node = first; node < end; node++) {
            score[node] = promise[node] - guessed + (slopes[node] - steepness) * (score[node] - work);
        }
        for (int node = first; node < end; node++) {
            float late = Math.max(0, done[node] - due);
            score[node] += perTick * late + once * Math.min(1, late);
        }
    }

    /** The choices come job by job, so that each job is appended to its beginnings at once. Returns when those jobs end, on average. */
    private double extend(Layer layer, int[] choices, Layer next) {
        next.select(
                layer,
                Arrays.stream(choices).map(choice -> choice % done.length).toArray());
        double ends = 0;
        for (int first = 0, end = 0; first < choices.length; first = end) {
            int job = choices[first] / done.length;
            while (end < choices.length && choices[end] < (job + 1) * done.length) {
                end++;
            }
            next.pass(job, first, end, shares, done, score, true);
            for (int node = first; node < end; node++) {
                next.cost[node] += (float) figures.cost(job, done[node]);
                ends += done[node];
            }
        }
        return ends / choices.length;
    }
}
