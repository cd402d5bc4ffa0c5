package org.hfsworkbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hfsworkbench.report.TextWidth;
import org.hfsworkbench.solver.Cancellation;
import org.slf4j.LoggerFactory;

/** The user's end of one command: results on standard output, everything else on standard error, and Ctrl-C. */
final class Console {
    private static final long SAVE_SECONDS = 60;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;
    private final Cancellation cancellation = new Cancellation();
    private volatile boolean savesOnInterrupt;
    private boolean verbose;
    private boolean quiet;

    Console(PrintWriter out, PrintWriter err, boolean terminal) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    /** Java cannot tell whether standard error alone is a terminal, so the launcher says. */
    @SuppressWarnings("SystemConsoleNull")
    static Console ofProcess() {
        return new Console(
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                Boolean.parseBoolean(System.getProperty("hfs.terminal", String.valueOf(System.console() != null))));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)), true);
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    void verbose(boolean on) {
        verbose |= on;
        if (verbose) {
            System.setProperty("hfs.level", "DEBUG");
        }
    }

    void quiet(boolean on) {
        quiet |= on;
    }

    boolean showsProgress() {
        return terminal && !quiet && !verbose;
    }

    void note(String message) {
        if (!quiet) {
            err.println(harmless(message));
        }
    }

    void wrote(Path file) {
        note("wrote " + file);
    }

    void warn(String message) {
        note("warning: " + message);
    }

    void error(String message) {
        err.println("error: " + harmless(message));
    }

    void print(String text) {
        out.println(harmless(text));
    }

    /** Logback takes a while to start, so it is not touched unless something is to be logged. */
    void debug(Supplier<String> message) {
        if (verbose) {
            LoggerFactory.getLogger("hfs").debug(message.get());
        }
    }

    void trace(Throwable failure) {
        if (verbose) {
            failure.printStackTrace(err);
            err.flush();
        }
    }

    private static String harmless(String text) {
        return text.lines().map(TextWidth::printable).collect(Collectors.joining(System.lineSeparator()));
    }

    Cancellation cancellation() {
        return cancellation;
    }

    /** From now on an interrupt waits until the command has saved its work. */
    Cancellation saveOnInterrupt() {
        savesOnInterrupt = true;
        return cancellation;
    }

    void interruptAndAwait(CountDownLatch finished) {
        cancellation.cancel();
        try {
            if (!finished.await(savesOnInterrupt ? SAVE_SECONDS : 1, TimeUnit.SECONDS)) {
                note("interrupted");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
