package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The greatest number that divides all of a shop's times. Every earliest start is a multiple of it, and so is the optimum.
 *
 * @hidden
 */
@Internal
public final class CommonFactor {
    private CommonFactor() {}

    public static int of(Instance instance) {
        IntStream releases = Arrays.stream(instance.jobsWithWork()).map(job -> (int) instance.release(job));
        return Math.max(
                1,
                IntStream.concat(releases, instance.stages().stream().flatMapToInt(CommonFactor::times))
                        .reduce(0, CommonFactor::greatestDivisor));
    }

    private static IntStream times(Stage stage) {
        int[] jobs = stage.visitors();
        return Stream.of(
                        Arrays.stream(stage.setupTable().times),
                        Arrays.stream(jobs).map(stage::usualProcessing),
                        Arrays.stream(jobs).map(stage::lagBefore),
                        stage.machines().stream().mapToInt(machine -> (int) machine.ready()),
                        IntStream.range(0, stage.machineCount())
                                .flatMap(machine -> Arrays.stream(jobs).map(job -> stage.processing(job, machine))))
                .flatMapToInt(times -> times);
    }

    private static int greatestDivisor(int a, int b) {
        return b == 0 ? a : greatestDivisor(b, a % b);
    }
}
