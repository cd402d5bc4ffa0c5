package org.hfsworkbench.search.steering;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Stage;

/**
 * The search's temperatures and smoothing widths, in ticks. They grow with the mean processing time, and with the
 * spread of the setups, which sets how rugged the landscape is. The factors were fitted on generated shops.
 */
@Internal
public record Tuning(
        Cooling orderTemperature,
        double meanFinishShare,
        Cooling insertionTemperature,
        Cooling insertionSmoothing,
        Cooling sequenceTemperature,
        Cooling sequenceSmoothing,
        int reach) {
    private static final double[] HEATS = {1, 3, 9};
    private static final double SHARP = 0.15;
    private static final int SETUP_SAMPLES = 400;

    public static Tuning of(Instance instance) {
        double work = instance.stages().stream()
                .flatMapToInt(stage -> Arrays.stream(stage.visitors()).map(stage::leastProcessing))
                .average()
                .orElse(1);
        // A few prohibitive setups must not heat the whole search.
        double spread = Math.min(
                3 * work,
                instance.stages().stream()
                        .mapToDouble(Tuning::setupSpread)
                        .average()
                        .orElseThrow());
        // One machine of many carries a small share of all paths, so its moves change the soft makespan less.
        double machines = instance.stages().stream()
                .mapToInt(Stage::machineCount)
                .average()
                .orElseThrow();
        // Heat would melt what the order phase does best: a flow shop's one order, and batches of a family.
        double melting = instance.mostMachines() == 1 || hasBatches(instance) ? 0.25 : 1;
        // In a tiny shop no move is small: each shifts the makespan by about a whole operation.
        double coarseness = work * Math.min(0.5, 60 / StrictMath.pow(instance.operationCount(), 2));
        return new Tuning(
                new Cooling(coarseness + 0.06 * work + 0.15 * spread, 0.006 * work),
                0.5,
                new Cooling(coarseness + 0.055 * work + 0.3 * spread, 0.008 * work),
                new Cooling(0.2 * work + 1.5 * spread, 0.08 * work),
                new Cooling(
                        coarseness + melting * (0.04 * work + 0.42 * spread) / machines,
                        (0.0012 * work + 0.012 * spread) / Math.sqrt(machines)),
                new Cooling(0.28 * work + 0.6 * spread, 0.045 * work + 0.05 * spread),
                (int) Math.min(24, 10 + 25 * spread / work));
    }

    /** Whether the jobs share their setups in families of some size. */
    private static boolean hasBatches(Instance instance) {
        return instance.stages().stream()
                .anyMatch(stage -> stage.hasSetups() && 3 * stage.setupTable().classCount() <= instance.jobCount());
    }

    /**
     * Later epochs vary the search, so that they do not all fall into one trap: some begin hotter and can cross higher
     * barriers, and every second one aims at nearly the plain makespan, whose optimum the smooth costs can miss.
     */
    public Tuning forEpoch(int epoch) {
        double heat = HEATS[epoch % HEATS.length];
        double softness = epoch % 2 == 0 ? 1 : SHARP;
        return new Tuning(
                orderTemperature.heated(heat),
                meanFinishShare * softness,
                insertionTemperature.heated(heat),
                insertionSmoothing.times(softness),
                sequenceTemperature.heated(heat),
                sequenceSmoothing.times(softness),
                reach);
    }

    /** The standard deviation of a fixed sample of the stage's setups. */
    private static double setupSpread(Stage stage) {
        int[] jobs = stage.visitors();
        Rng random = new Rng(0);
        double[] sample = IntStream.range(0, jobs.length < 2 ? 0 : SETUP_SAMPLES)
                .mapToDouble(draw -> {
                    int from = random.nextInt(jobs.length);
                    return stage.setup(jobs[from], jobs[(from + 1 + random.nextInt(jobs.length - 1)) % jobs.length]);
                })
                .toArray();
        double mean = Arrays.stream(sample).average().orElse(0);
        return Math.sqrt(Arrays.stream(sample)
                .map(setup -> (setup - mean) * (setup - mean))
                .average()
                .orElse(0));
    }
}
