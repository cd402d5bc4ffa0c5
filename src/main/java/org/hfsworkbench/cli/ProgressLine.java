package org.hfsworkbench.cli;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import org.hfsworkbench.report.TextWidth;
import org.hfsworkbench.solver.Workers;

/** A progress bar on standard error, shown only on a terminal and only once the work has taken a moment. */
final class ProgressLine implements AutoCloseable {
    /** Where the launcher has not said how wide the terminal is. */
    private static final int NARROW = 60;

    private static final int WIDEST = 80;
    private static final int LONGEST_BAR = 20;
    private static final long REFRESH_MILLIS = 200;

    private final CompletableFuture<Void> painter;
    private volatile boolean closed;
    private volatile String message = "";

    /** A negative {@code total} is unknown. */
    ProgressLine(Console console, String task, long total, String unit, LongSupplier done) {
        painter = console.showsProgress()
                ? CompletableFuture.runAsync(() -> paint(console, task, total, unit, done), Workers::startDaemon)
                : CompletableFuture.completedFuture(null);
    }

    /** Counts the seconds from now. */
    static ProgressLine ofSeconds(Console console, String task, Optional<Duration> limit) {
        long began = System.nanoTime();
        return new ProgressLine(
                console,
                task,
                limit.map(time -> Math.max(1, time.toSeconds())).orElse(-1L),
                " s",
                () -> TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - began));
    }

    void say(String text) {
        message = text;
    }

    private void paint(Console console, String task, long total, String unit, LongSupplier done) {
        int width = width(Objects.requireNonNullElse(System.getenv("COLUMNS"), ""));
        if (!pause()) {
            return;
        }
        ProgressBarBuilder builder = new ProgressBarBuilder()
                .setInitialMax(total)
                .setUpdateIntervalMillis((int) REFRESH_MILLIS)
                .continuousUpdate()
                .setRenderer((state, room) -> line(task, state.getCurrent(), total, unit, message, width))
                .setConsumer(new DelegatingProgressBarConsumer(line -> redraw(console, line, width), width));
        try (ProgressBar bar = builder.build()) {
            do {
                bar.stepTo(total < 0 ? done.getAsLong() : Math.min(total, done.getAsLong()));
            } while (pause());
        }
        redraw(console, "", width);
    }

    /** The last column stays empty, because writing to it makes some terminals begin a new line. */
    static int width(String columns) {
        return Math.min(WIDEST, columns.matches("[1-9]\\d{0,4}") ? Integer.parseInt(columns) : NARROW) - 1;
    }

    /** Exactly {@code width} columns. The bar gives way before the words do. */
    static String line(String task, long done, long total, String unit, String message, int width) {
        String words = " " + done + (total < 0 ? "" : "/" + total) + unit + "  " + message;
        int length = Math.min(LONGEST_BAR, width - task.length() - TextWidth.columns(words) - " []".length());
        int filled = (int) (Math.max(0, length) * done / Math.max(1, total));
        String line = task
                + (total < 1 || length < 5 ? "" : " [" + "=".repeat(filled) + " ".repeat(length - filled) + "]")
                + words;
        while (TextWidth.columns(line) > width) {
            line = line.substring(0, line.offsetByCodePoints(line.length(), -1));
        }
        return line + " ".repeat(width - TextWidth.columns(line));
    }

    private void redraw(Console console, String line, int width) {
        console.err().print("\r" + (closed ? " ".repeat(width) + "\r" : line));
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
