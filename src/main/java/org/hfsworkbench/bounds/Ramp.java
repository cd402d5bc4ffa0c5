package org.hfsworkbench.bounds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalLong;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;

/**
 * The least time that a stage's machines lose, in sum, before they have begun their first few jobs. Those jobs also
 * compete for the machines of each earlier stage, so they cannot all arrive as early as each could alone. Run with time
 * mirrored, it gives the loss around the last few jobs. A depth-first search tries the choices of jobs.
 */
final class Ramp {
    /** The most jobs, over all the machines. */
    static final int MOST_JOBS = 6;

    private final Instance instance;
    private final HeadsAndTails paths;
    private final int index;
    private final boolean mirrored;
    private final Stage stage;
    private final int machines;
    private final int[] candidates;
    private final long leastOpening;

    /** Job {@code i} runs on machine {@code i % machines}, after job {@code i - machines}. */
    private final int[] chosen = new int[MOST_JOBS];

    private final long[] arrival = new long[MOST_JOBS];
    private final long[] shortestDetour;
    private int count;
    private long least;
    private long stepsLeft;

    Ramp(Instance instance, int index, HeadsAndTails paths, boolean mirrored, long steps) {
        this.instance = instance;
        this.paths = paths;
        this.index = index;
        this.mirrored = mirrored;
        stepsLeft = steps;
        stage = instance.stage(index);
        machines = stage.machineCount();
        candidates = Arrays.stream(stage.visitors())
                .boxed()
                .sorted(Comparator.comparingLong(job -> head(index, job)))
                .mapToInt(job -> job)
                .toArray();
        leastOpening = Arrays.stream(candidates)
                .mapToLong(job -> opening(job) - credit(job))
                .min()
                .orElseThrow();
        shortestDetour =
                instance.stages().stream().mapToLong(Ramp::shortestDetour).toArray();
    }

    /** The least that another job between two adds to the setup into the second. */
    static long shortestDetour(Stage stage) {
        return Arrays.stream(stage.visitors())
                .mapToLong(job -> (long) stage.leastSetupAfterJob(job) + stage.leastProcessing(job))
                .min()
                .orElse(0);
    }

    /**
     * The loss with this many jobs on each machine, beyond their processing and every job's least setup after another.
     * Empty if the steps run out.
     */
    OptionalLong loss(int jobsEach) {
        least = Long.MAX_VALUE;
        count = 0;
        choose(jobsEach * machines, Long.MIN_VALUE);
        return stepsLeft > 0 ? OptionalLong.of(least) : OptionalLong.empty();
    }

    /** A further job never lowers the loss, so {@code known} carries down. */
    private void choose(int wanted, long known) {
        if (count == wanted) {
            least = known;
            return;
        }
        for (int i = 0; i < candidates.length && known < least && stepsLeft > 0; i++) {
            int job = candidates[i];
            // The machines can be renumbered, so their first jobs rise.
            if (!isChosen(job) && (count == 0 || count >= machines || job > chosen[count - 1])) {
                arrival[count] = count < machines ? opening(job) : head(index, job);
                chosen[count++] = job;
                long loss = withCompetition(Math.max(known, loss()));
                if (loss < least) {
                    choose(wanted, loss);
                }
                count--;
            }
        }
    }

    private boolean isChosen(int job) {
        for (int i = 0; i < count; i++) {
            if (chosen[i] == job) {
                return true;
            }
        }
        return false;
    }

    /** Each earlier stage on its own takes the chosen jobs in the way that delays this one least. */
    private long withCompetition(long known) {
        long loss = known;
        int step = mirrored ? 1 : -1;
        for (int other = index + step; other >= 0 && other < instance.stageCount() && loss < least; other += step) {
            int visitors = 0;
            for (int i = 0; i < count; i++) {
                visitors |= instance.stage(other).visits(chosen[i]) ? 1 << i : 0;
            }
            int rivals = instance.stage(other).machineCount();
            if (Integer.bitCount(visitors) > rivals) {
                loss = Math.max(loss, pass(other, visitors, rivals, -1, 0, loss, least));
            }
        }
        return loss;
    }

    /**
     * The least loss below {@code ceiling} over the ways to run the jobs {@code left} at another stage, machine after machine.
     * Any loss of at most {@code enough} ends the search.
     */
    private long pass(int other, int left, int machinesLeft, int last, long free, long enough, long ceiling) {
        long loss = loss();
        if (left == 0 || loss >= ceiling) {
            return Math.min(loss, ceiling);
        }
        long best =
                last >= 0 && machinesLeft > 1 ? pass(other, left, machinesLeft - 1, -1, 0, enough, ceiling) : ceiling;
        for (int rest = left; rest != 0 && best > enough; rest &= rest - 1) {
            int i = Integer.numberOfTrailingZeros(rest);
            int job = chosen[i];
            long end = Math.max(head(other, job), last < 0 ? 0 : free + separation(other, last, job))
                    + instance.stage(other).leastProcessing(job);
            long unhindered = arrival[i];
            arrival[i] = Math.max(unhindered, end + transit(other, job));
            best = pass(other, left ^ (1 << i), machinesLeft, job, end, enough, best);
            arrival[i] = unhindered;
        }
        return best;
    }

    /** Of the chosen jobs, with their present arrivals. */
    private long loss() {
        stepsLeft--;
        long sum = 0;
        for (int machine = 0; machine < machines; machine++) {
            long lost = machine < count ? arrival[machine] - credit(chosen[machine]) : leastOpening;
            long counted = machine < count ? credit(chosen[machine]) : 0;
            for (int i = machine + machines; i < count; i += machines) {
                int earlier = mirrored ? chosen[i] : chosen[i - machines];
                int later = mirrored ? chosen[i - machines] : chosen[i];
                counted += (long) stage.leastProcessing(chosen[i - machines]) + stage.leastSetupAfterJob(later);
                lost = Math.max(
                        lost + stage.setup(earlier, later) - stage.leastSetupAfterJob(later), arrival[i] - counted);
            }
            sum += lost;
        }
        return sum;
    }

    private long head(int at, int job) {
        return mirrored ? paths.tail(at, job) : paths.head(at, job);
    }

    private long opening(int job) {
        return mirrored ? paths.tail(index, job) : paths.earliestAsFirst(index, job);
    }

    /** The load counts a setup after another job even for a machine's first. */
    private long credit(int job) {
        return mirrored ? 0 : stage.leastSetupAfterJob(job);
    }

    /** The least time between the job's operations there and here. */
    private long transit(int other, int job) {
        int later = Math.max(other, index);
        return paths.tail(Math.min(other, index), job)
                - paths.tail(later, job)
                - instance.stage(later).leastProcessing(job);
    }

    /** The least time between two jobs on a machine that may run others in between. */
    private long separation(int other, int last, int job) {
        Stage there = instance.stage(other);
        int later = mirrored ? last : job;
        return Math.min(
                there.setup(mirrored ? job : last, later), shortestDetour[other] + there.leastSetupAfterJob(later));
    }
}
