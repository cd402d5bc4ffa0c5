package org.hfsworkbench.exact;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.solver.SolverException;
import org.hfsworkbench.solver.Workers;

/** Loads OR-Tools' native code on first use, and runs native calls so that a run can always end on time. */
@Internal
public final class NativeCode {
    private static final long POLL_MILLIS = 5;
    /** How long a solver that was told to stop may take to hand over its best schedule. */
    private static final int GRACE_POLLS = 30;

    private static boolean loaded;

    private NativeCode() {}

    /** The seconds to give a native solver, so that it ends by itself just before the run does. */
    public static double ownTimeLimit(Run run) {
        return Math.min(1e6, Math.max(0.95 * run.secondsLeft(), run.secondsLeft() - 0.3));
    }

    public static synchronized void load() {
        if (loaded) {
            return;
        }
        try {
            Loader.loadNativeLibraries();
            // The loader returns normally after some failures, so only a native call shows that it worked.
            loaded = !OrToolsVersion.getVersionString().isEmpty();
        } catch (LinkageError | RuntimeException e) {
            throw new SolverException(
                    "OR-Tools' native code could not be loaded on " + System.getProperty("os.name") + " "
                            + System.getProperty("os.arch")
                            + " (" + e + "). It is unpacked into " + System.getProperty("java.io.tmpdir")
                            + ", which needs 100 MB and must be writable and allow execution; set -Djava.io.tmpdir in JAVA_OPTS to another folder, or use --solver ga",
                    e);
        }
    }

    /**
     * Runs the work on a thread of its own. Once {@code shouldStop} holds, {@code stop} is called again and again,
     * because a call before the solve has begun is lost. Work that still goes on is left to its own time limit.
     */
    public static void supervise(Runnable work, BooleanSupplier shouldStop, Runnable stop) {
        CompletableFuture<Void> task = CompletableFuture.runAsync(work, Workers::startDaemon);
        for (int grace = GRACE_POLLS; grace > 0 && !task.isDone(); ) {
            if (shouldStop.getAsBoolean()) {
                stop.run();
                grace--;
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        }
        if (task.isDone()) {
            Workers.join(task);
        }
    }
}
