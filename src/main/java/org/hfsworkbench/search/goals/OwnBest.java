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
    private long breach = Long.MAX_VALUE;
    private boolean offered = true;

    OwnBest(Run run, Aim aim) {
        this.aim = aim;
        witness = run.witness();
        value = new long[aim.value.length];
    }

    void forget() {
        Arrays.fill(value, Run.NO_SCHEDULE);
        breach = Long.MAX_VALUE;
    }

    boolean exists() {
        return breach < Long.MAX_VALUE;
    }

    /** Whether the schedule that the aim costed last is better. Until one is valid, that is one that breaks the rules less. */
    boolean isBeaten() {
        return aim.breach > 0 ? aim.breach < breach : aim.beats(value);
    }

    /** Hears of that schedule, and returns whether the caller should keep it. */
    boolean note(Supplier<Sequences> schedule) {
        if (aim.breach == 0) {
            witness.see(aim.value, schedule);
        }
        if (!isBeaten()) {
            return false;
        }
        breach = aim.breach;
        if (breach == 0) {
            System.arraycopy(aim.value, 0, value, 0, value.length);
        }
        offered = false;
        return true;
    }

    void offer(Supplier<Sequences> kept, Effort effort) {
        if (!offered) {
            long[] plain = effort.offer(kept.get());
            assert breach > 0 || Arrays.equals(plain, value)
                    : "promised " + Arrays.toString(value) + " and gave " + Arrays.toString(plain);
            offered = true;
        }
    }
}
