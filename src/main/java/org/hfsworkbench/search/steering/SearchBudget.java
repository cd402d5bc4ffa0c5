package org.hfsworkbench.search.steering;

import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.solver.Run;

/** What is left of a run's time and evaluations, handed out in rounds. An evaluation is one whole schedule's worth of work. */
@Internal
public final class SearchBudget {
    /** Roughly how many operations a core prices in a second; it only sizes populations. */
    static final double WORK_PER_SECOND = 5e7;

    /** No machine is expected to be more than this many times as fast. */
    private static final double FASTEST_MACHINE = 4;

    /** A whole cooling gets this much work even where its time is gone at once, as on a JVM that is still cold. */
    private static final double LEAST_WORK = 1000;

    private final Run run;
    /** Whether evaluations alone pace the search, which then repeats. */
    private final boolean repeats;

    private int threads;
    private double workLeft;
    private long prioritiesGiven;

    public SearchBudget(Run run) {
        this.run = run;
        threads = run.threads();
        workLeft = run.maxEvaluations() == Run.UNLIMITED
                ? Double.POSITIVE_INFINITY
                : (double) run.maxEvaluations() * run.instance().operationCount();
        // Paced by an evaluation limit that is far out of reach, the search would be cut off while still hot.
        repeats = run.mustRepeat() && workLeft <= FASTEST_MACHINE * workInTimeLeft();
    }

    private double workInTimeLeft() {
        return run.secondsLeft() * WORK_PER_SECOND * run.threads();
    }

    public int threads() {
        return threads;
    }

    public boolean remains() {
        return workLeft > 0 && !run.shouldStop();
    }

    /** About how many evaluations are left, over all threads. */
    public double evaluationsLeft() {
        double work = repeats ? workLeft : Math.min(workLeft, workInTimeLeft());
        return work / Math.max(1, run.instance().operationCount());
    }

    /** The least multiple of the threads that is at least this, so that no thread idles. */
    int fillThreads(int members) {
        return threads() * Math.max(1, (members + threads() - 1) / threads());
    }

    /** A budget for work that usually ends well before its share does, and so is not deducted. */
    public WorkerBudget borrow(double share) {
        return new WorkerBudget(run, repeats, share * run.secondsLeft(), share * workLeft, 0, prioritiesGiven++);
    }

    /** Sets aside a share of what is left, to be split evenly among some members. */
    Round nextRound(double share, int members) {
        double part = Math.min(1, share);
        double work = part * workLeft;
        workLeft = Double.isInfinite(work) ? workLeft : workLeft - work;
        prioritiesGiven += members;
        return new Round(run.seconds() + part * run.secondsLeft(), work / members, members, prioritiesGiven - members);
    }

    /** One generation's part of the budget. */
    final class Round {
        private final double end;
        private final double workEach;
        private final int members;
        private final long firstPriority;

        private Round(double end, double workEach, int members, long firstPriority) {
            this.end = end;
            this.workEach = workEach;
            this.members = members;
            this.firstPriority = firstPriority;
        }

        /** A member's budget, from now. It shares the round's time with those that its thread has still to do. */
        WorkerBudget budget(int member, Span span) {
            int waiting = (members - member + threads() - 1) / threads();
            return new WorkerBudget(
                    run,
                    repeats,
                    Math.max(0, end - run.seconds()) / waiting,
                    workEach,
                    LEAST_WORK * (span.to() - span.from()),
                    firstPriority + member);
        }
    }

    /** Sets aside a share of what is left, as a budget of its own. */
    public SearchBudget split(double share) {
        SearchBudget part =
                new SearchBudget(run.phase(repeats ? 1 : share), repeats, share * workLeft, prioritiesGiven);
        workLeft = Double.isInfinite(workLeft) ? workLeft : workLeft - part.workLeft;
        prioritiesGiven += Integer.MAX_VALUE;
        return part;
    }

    /** From now on one member at a time has all the threads. */
    public void joinThreads() {
        threads = 1;
    }

    private SearchBudget(Run run, boolean repeats, double workLeft, long prioritiesGiven) {
        this.run = run;
        threads = run.threads();
        this.repeats = repeats;
        this.workLeft = workLeft;
        this.prioritiesGiven = prioritiesGiven;
    }
}
