package org.hfsworkbench.search.steering;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.solver.Workers;
import org.hfsworkbench.timing.Sequences;

/**
 * One worker's slice of the budget. Work is counted in operations priced, so a decoded order and many small moves draw
 * on one account. Under an evaluation limit the clock has no say in the search's course, so the search repeats.
 */
@Internal
public final class WorkerBudget {
    /** Reading the clock costs as much as pricing a few operations. */
    private static final long WORK_BETWEEN_LOOKS = 4000;

    private final Run run;
    private final boolean repeats;
    private final long priority;
    private final double began;
    private final double seconds;
    private final double work;
    private final double expectedWork;

    /** Done however short the time is, unless the run is over. */
    private final double leastWork;

    private long spent;
    private long nextLook;
    private double progress;
    private long ownBest = Run.NO_SCHEDULE;

    /** One of {@code seconds} and {@code work} may be infinite. {@code priority} breaks ties between workers. */
    WorkerBudget(Run run, boolean repeats, double seconds, double work, double leastWork, long priority) {
        this.leastWork = leastWork;
        expectedWork = repeats ? work : Math.min(work, Math.max(leastWork, seconds * SearchBudget.WORK_PER_SECOND));
        this.run = run;
        this.repeats = repeats;
        this.began = run.seconds();
        this.seconds = seconds;
        this.work = work;
        this.priority = priority;
    }

    public void spend(long operations) {
        spent += operations;
    }

    /** Runs numbered tasks side by side, each with this budget's time and an equal part of its work, and counts what they spend. */
    public void share(int tasks, ObjIntConsumer<WorkerBudget> task) {
        if (tasks == 1) {
            task.accept(this, 0);
            return;
        }
        double secondsLeft = Math.max(0, began + seconds - run.seconds());
        List<WorkerBudget> parts = Stream.generate(() -> new WorkerBudget(
                        run, repeats, secondsLeft, Math.max(1, work - (double) spent) / tasks, 0, priority))
                .limit(tasks)
                .toList();
        Workers.inParallel(tasks, index -> task.accept(parts.get(index), index));
        parts.forEach(part -> spend(part.spent));
    }

    public boolean remains() {
        if (spent >= nextLook) {
            nextLook = spent + Math.min(WORK_BETWEEN_LOOKS, spent / 4);
            double elapsed = run.seconds() - began;
            double now = repeats
                    ? 0
                    : Math.min((double) (spent + 1) / (leastWork + 1), elapsed < seconds ? elapsed / seconds : 1);
            // Another worker's proof arrives at an arbitrary moment, so a repeatable search must not react to it.
            boolean over = repeats ? run.isOver() : run.shouldStop();
            progress = over ? 1 : Math.max(progress, now);
        }
        progress = Math.max(progress, (double) spent / work);
        return progress < 1 && ownBest > run.lowerBound();
    }

    public long spent() {
        return spent;
    }

    /** About how much work the budget is good for in all. */
    public double expectedWork() {
        return expectedWork;
    }

    /** From 0 to 1, as of the last {@link #remains}. */
    public double progress() {
        return progress;
    }

    /** The best value offered through this budget. */
    public long best() {
        return ownBest;
    }

    public void offer(Sequences sequences, long makespan) {
        if (makespan < ownBest) {
            ownBest = makespan;
            run.offer(sequences, makespan, priority);
        }
    }

    /** Under any objective. Returns the value. */
    public long[] offer(Sequences sequences) {
        long[] value = run.offer(sequences, priority);
        ownBest = run.isWithinCeilings(value) ? Math.min(ownBest, value[run.rank()]) : ownBest;
        return value;
    }
}
