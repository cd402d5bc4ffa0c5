package org.hfsworkbench.search.objective;

import java.util.Arrays;
import java.util.function.Supplier;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.search.steering.WorkerBudget;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.solver.SolutionListener;
import org.hfsworkbench.timing.Sequences;

/** The best value that one annealing has met. Offering a schedule takes a plain timing, so that is done only now and then. */
@Internal
public final class BestSoFar {
    private final PenalisedObjective objective;
    private final SolutionListener solutionListener;
    private final long[] value;
    private long breach = Long.MAX_VALUE;
    private boolean offered = true;

    /** A push for a machine that is not taken after all leaves a gap on a resource, which a plain timing may lack. */
    private final boolean mayPromiseTooMuch;

    public BestSoFar(Run run, PenalisedObjective objective) {
        this.objective = objective;
        solutionListener = run.solutionListener();
        mayPromiseTooMuch =
                run.instance().rules().pushBack() && run.instance().rules().uses(Rules.Rule.RESOURCES);
        value = new long[objective.value.length];
    }

    public void forget() {
        Arrays.fill(value, Run.NO_SCHEDULE);
        breach = Long.MAX_VALUE;
    }

    public boolean exists() {
        return breach < Long.MAX_VALUE;
    }

    /** Whether the schedule that the objective costed last is better. Until one is valid, that is one that breaks the rules less. */
    boolean isBeaten() {
        return objective.breach > 0 ? objective.breach < breach : objective.beats(value);
    }

    /** Hears of that schedule, and returns whether the caller should keep it. */
    public boolean note(Supplier<Sequences> schedule) {
        if (objective.breach == 0) {
            solutionListener.see(objective.value, schedule);
        }
        if (!isBeaten()) {
            return false;
        }
        breach = objective.breach;
        if (breach == 0) {
            System.arraycopy(objective.value, 0, value, 0, value.length);
        }
        offered = false;
        return true;
    }

    public void offer(Supplier<Sequences> kept, WorkerBudget budget) {
        if (!offered) {
            long[] plain = budget.offer(kept.get());
            assert breach > 0 || mayPromiseTooMuch || Arrays.compare(plain, value) <= 0
                    : "promised " + Arrays.toString(value) + " and gave " + Arrays.toString(plain);
            offered = true;
        }
    }
}
