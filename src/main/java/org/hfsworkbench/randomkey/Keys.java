package org.hfsworkbench.randomkey;

import java.util.Arrays;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Stage;

/**
 * Random keys in fixed point: the whole part is the machine, from 1, and the fraction orders the jobs on it. The key
 * 2.13 is held as 2,130,000.
 */
final class Keys {
    static final int ONE = 1_000_000;

    private Keys() {}

    static int draw(Stage stage, Rng random) {
        return ONE + random.nextInt(ONE * stage.machineCount());
    }

    /** The key's machine, or the next one that may run the job. The paper has no barred machines. */
    static int machine(Stage stage, int job, int key) {
        int machine = key / ONE - 1;
        while (!stage.mayRun(job, machine)) {
            machine = (machine + 1) % stage.machineCount();
        }
        return machine;
    }

    /** Sorts jobs by the fractions of their keys, which begin at {@code offset}. */
    static void sortByFraction(int[] keys, int offset, int[] jobs, long[] scratch) {
        for (int i = 0; i < jobs.length; i++) {
            scratch[i] = (long) (keys[offset + jobs[i]] % ONE) << Short.SIZE | jobs[i];
        }
        Arrays.sort(scratch, 0, jobs.length);
        for (int i = 0; i < jobs.length; i++) {
            jobs[i] = (short) scratch[i];
        }
    }
}
