package org.hfsworkbench.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.hfsworkbench.solver.Workers;

/** A progress bar on standard error, shown only on a terminal and only once the work has taken a moment. */
final class Progress implements AutoCloseable {
    private static final int WIDTH = 79;
    private static final long REFRESH_MILLIS = 200;

    private final CompletableFuture<Void> painter;
    private volatile boolean closed;
    private volatile String message = "";

    /** A negative {@code total} is unknown. */
    Progress(Console console, String task, long total, String unit, LongSupplier done) {
        painter = console.showsProgress()
                ? CompletableFuture.runAsync(() -> paint(console, task, total, unit, done), Workers::startDaemon)
                : CompletableFuture.completedFuture(null);
    }

    void say(String text) {
        message = text;
    }

    private void paint(Console console, String task, long total, String unit, LongSupplier done) {
        if (!pause()) {
            return;
        }
        ProgressBarBuilder builder = new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(total)
                .setUnit(unit, 1)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis((int) REFRESH_MILLIS)
                .continuousUpdate()
                .setConsumer(new DelegatingProgressBarConsumer(line -> redraw(console, line), WIDTH));
        try (ProgressBar bar = (unit.isEmpty() ? builder : builder.hideEta()).build()) {
            do {
                bar.stepTo(total < 0 ? done.getAsLong() : Math.min(total, done.getAsLong()))
                        .setExtraMessage(message);
            } while (pause());
        }
        redraw(console, "");
    }

    private void redraw(Console console, String line) {
        console.err().print("\r" + (closed ? " ".repeat(WIDTH) + "\r" : line));
        console.err().flush();
    }

    /** Returns whether the work still goes on. */
    private boolean pause() {
        for (int step = 0; step < 20 && !closed; step++) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(REFRESH_MILLIS) / 20);
        }
        return !closed;
    }

    @Override
    public void close() {
        closed = true;
        Workers.join(painter);
    }
}
