package org.hfsworkbench.search.classical;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.search.steering.Exponential;

/** Draws a trial change to a {@link PermutationEvaluator}: a swap, or two neighbouring stretches that trade places. */
final class LineMoves {
    private static final int PERCENT_FAR = 20;
    private static final int PERCENT_FAR_AT_ONE_STAGE = 50;
    private static final int NEARBY = 15;
    private static final int PERCENT_OF_SWAPS = 30;

    /** Blocks keep good setups together. */
    private static final int LONGEST_BLOCK = 25;

    private static final int LONGEST_BLOCK_WITHOUT_SETUPS = 3;

    /** On a single machine, a move that adds this share of the mean setup is timed only one time in e. */
    private static final double SETUP_TOLERANCE = 0.4;

    private static final int MOST_DRAWS = 50;

    /** On a single machine, this share of the draws joins two jobs each to one of its few cheapest successors. */
    private static final int PERCENT_GUIDED = 50;

    private static final int SUCCESSORS = 8;
    private static final int MOST_GUIDED_JOBS = 300;

    /** Half of those move only a block of up to this many jobs. */
    private static final int SHORT_BLOCK = 3;

    private final PermutationEvaluator line;
    private final Stage stage;
    private final int jobs;
    private final int percentFar;
    private final int longestBlock;
    private final double tolerance;

    /** By job; empty where no draw is guided. */
    private final int[][] successors;

    LineMoves(Instance instance, PermutationEvaluator line) {
        this.line = line;
        jobs = line.order.length;
        stage = instance.stage(0);
        percentFar = instance.stageCount() == 1 ? PERCENT_FAR_AT_ONE_STAGE : PERCENT_FAR;
        longestBlock =
                instance.stages().stream().anyMatch(Stage::hasSetups) ? LONGEST_BLOCK : LONGEST_BLOCK_WITHOUT_SETUPS;
        tolerance = instance.stageCount() == 1 ? SETUP_TOLERANCE * meanSetup(line.order) : 0;
        boolean guided = tolerance > 0 && jobs <= MOST_GUIDED_JOBS;
        successors = IntStream.range(0, guided ? instance.jobCount() : 0)
                .mapToObj(this::cheapestAfter)
                .toArray(int[][]::new);
    }

    /** From a few jobs to all others. */
    private double meanSetup(int[] all) {
        return Arrays.stream(all)
                .limit(NEARBY)
                .flatMap(from -> Arrays.stream(all).map(job -> stage.setup(from, job)))
                .average()
                .orElse(0);
    }

    private int[] cheapestAfter(int from) {
        return Arrays.stream(line.order)
                .filter(job -> job != from)
                .mapToLong(job -> ((long) stage.setup(from, job) << Integer.SIZE) | job)
                .sorted()
                .limit(SUCCESSORS)
                .mapToInt(key -> (int) key)
                .toArray();
    }

    /** Most moves that add much setup time are passed over, as few of them would be kept. */
    void draw(Rng random) {
        boolean guided = successors.length > 0 && random.nextInt(100) < PERCENT_GUIDED;
        for (int draw = 1; draw < MOST_DRAWS && tolerance > 0; draw++) {
            long mostSetups = (long) (tolerance * Exponential.draw(random));
            if (guided ? joinCheaply(mostSetups, random) : changeAnywhere(mostSetups, random)) {
                return;
            }
        }
        changeAnywhere(Long.MAX_VALUE, random);
    }

    private boolean changeAnywhere(long mostSetups, Rng random) {
        int distance = 1
                + random.nextInt(
                        random.nextInt(100) < percentFar ? jobs - 1 : 1 + random.nextInt(Math.min(NEARBY, jobs - 1)));
        int first = random.nextInt(jobs - distance);
        int end = first + distance + 1;
        if (random.nextInt(100) < PERCENT_OF_SWAPS && distance > 1) {
            boolean cheap = mostSetups == Long.MAX_VALUE || line.setupsOfSwap(first, end - 1) <= mostSetups;
            if (cheap) {
                line.swap(first, end - 1);
            }
            return cheap;
        }
        int block = 1 + random.nextInt(1 + random.nextInt(Math.min(distance, longestBlock)));
        return rotate(first, random.nextInt(2) == 0 ? first + block : end - block, end, mostSetups);
    }

    /** Three cuts make a rotation if the job before each is joined to the next one, going round. */
    private boolean joinCheaply(long mostSetups, Rng random) {
        int one = 1 + random.nextInt(jobs);
        int two = cheapAfter(one, random);
        int three = two == 0 || random.nextInt(2) == 0
                ? Math.min(jobs, two + 1 + random.nextInt(SHORT_BLOCK))
                : cheapAfter(two, random);
        int first = Math.min(one, Math.min(two, three));
        int end = Math.max(one, Math.max(two, three));
        int rises = (one < two ? 1 : 0) + (two < three ? 1 : 0) + (three < one ? 1 : 0);
        return rises == 2 && rotate(first, one + two + three - first - end, end, mostSetups);
    }

    /** The place of a cheap successor of the job before a cut. */
    private int cheapAfter(int cut, Rng random) {
        int[] cheap = successors[line.order[cut - 1]];
        return line.placeOf[cheap[random.nextInt(cheap.length)]];
    }

    private boolean rotate(int first, int middle, int end, long mostSetups) {
        boolean cheap = mostSetups == Long.MAX_VALUE || line.setupsOfRotation(first, middle, end) <= mostSetups;
        if (cheap) {
            line.rotate(first, middle, end);
        }
        return cheap;
    }
}
