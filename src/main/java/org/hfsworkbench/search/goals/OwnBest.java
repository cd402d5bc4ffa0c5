package org.hfsworkbench.search.goals;

import java.util.Arrays;
import java.util.function.Supplier;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.search.steering.Effort;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.solver.Witness;

/** The best value that one annealing has met. Offering a schedule takes a plain timing, so that is done only now and then. */
final class OwnBest {
    private final Aim aim;
    private final Witness witness;
    private final long[] value;
    private boolean offered = true;

    OwnBest(Run run, Aim aim) {
        this.aim = aim;
        witness = run.witness();
        value = new long[aim.value.length];
    }

    void forget() {
        Arrays.fill(value, Run.NO_SCHEDULE);
    }

    boolean exists() {
        return value[0] != Run.NO_SCHEDULE;
    }

    /** Whether the schedule that the aim costed last is better. */
    boolean isBeaten() {
        return aim.beats(value);
    }

    /** Hears of that schedule, and returns whether the caller should keep it. */
    boolean note(Supplier<Sequences> schedule) {
        witness.see(aim.value, schedule);
        if (!isBeaten()) {
            return false;
        }
        System.arraycopy(aim.value, 0, value, 0, value.length);
        offered = false;
        return true;
    }

    void offer(Supplier<Sequences> kept, Effort effort) {
        if (!offered) {
            long[] plain = effort.offer(kept.get());
            assert Arrays.equals(plain, value)
                    : "promised " + Arrays.toString(value) + " and gave " + Arrays.toString(plain);
            offered = true;
        }
    }
}
