package org.hfsworkbench.solver;

/** Lets another thread end a solve early. The solve then returns its best schedule so far. */
public final class Cancellation {
    private volatile boolean cancelled;

    /** Creates a switch that is not yet thrown. */
    public Cancellation() {}

    /** Asks every solve that holds this switch to stop. It may be called before they begin. */
    public void cancel() {
        cancelled = true;
    }

    /** Whether {@link #cancel()} was called. */
    public boolean isCancelled() {
        return cancelled;
    }
}
