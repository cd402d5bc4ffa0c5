package org.hfsworkbench.solver;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Internal;

/**
 * Runs numbered tasks side by side, one of them on the calling thread.
 *
 * @hidden
 */
@Internal
public final class Workers {
    /** A search forks hundreds of times a second, and a new thread costs more than waking one. */
    private static final Executor POOL = Executors.newCachedThreadPool(Workers::daemon);

    private Workers() {}

    /** Calls the task with 0 to {@code count - 1}, waits for all, and throws the first failure again. */
    public static void inParallel(int count, IntConsumer task) {
        List<CompletableFuture<Void>> others = IntStream.range(1, count)
                .mapToObj(index -> CompletableFuture.runAsync(() -> task.accept(index), POOL))
                .toList();
        try {
            task.accept(0);
        } finally {
            others.forEach(Workers::join);
        }
    }

    /** Starts a thread that does not keep the JVM alive. */
    public static void startDaemon(Runnable work) {
        daemon(work).start();
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "hfs-worker");
        thread.setDaemon(true);
        return thread;
    }

    /** Waits for a task, and throws what it threw. */
    public static void join(CompletableFuture<?> task) {
        try {
            task.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
