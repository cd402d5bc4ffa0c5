package org.hfsworkbench.heuristic;

import org.hfsworkbench.problem.Stage;

/** Where the jobs and one stage's machines stand while a {@link Dispatcher} lays out a schedule, in one direction of time. */
interface DispatchState {
    /** Begins a new schedule. */
    void clear();

    /** Begins the next stage, with all its machines empty. */
    void enter(Stage stage);

    /** When the job is there for this stage, whatever it follows. */
    long arrival(Stage stage, int job);

    /** When the job would start if the machine ran it next. */
    long start(Stage stage, int job, int machine);

    /** When it would then end. */
    default long end(Stage stage, int job, int machine, int processing) {
        return start(stage, job, machine) + processing;
    }

    /** Makes the machine run the job next, until {@code end}. */
    void run(Stage stage, int job, int machine, long end);

    long free(int machine);

    /** Ends the stage, and returns a time that the makespan reaches. The largest over all stages is the makespan. */
    long leave(Stage stage);
}
