package org.hfsworkbench.workspace;

import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.solver.SolverException;
import org.hfsworkbench.workflow.InvalidScheduleException;
import org.slf4j.LoggerFactory;

/** What came of the user's latest step. */
@Internal
public record Notice(Kind kind, String title, List<String> lines) {
    static final Notice NONE = done("");

    /** How it went. */
    public enum Kind {
        DONE,
        WARNING,
        REFUSED
    }

    public static Notice done(String title) {
        return new Notice(Kind.DONE, title, List.of());
    }

    /** A line for each complaint. A failure that is not the user's is logged as well. */
    public static Notice of(String title, Throwable failure) {
        boolean expected = failure instanceof InputException
                || failure instanceof InvalidScheduleException
                || failure instanceof SolverException
                || failure instanceof UncheckedIOException;
        if (!expected) {
            LoggerFactory.getLogger(Notice.class).error(title, failure);
        }
        String message = expected
                ? String.valueOf(failure.getMessage())
                : failure instanceof OutOfMemoryError
                        ? "out of memory; start the program again with JAVA_OPTS=-Xmx4g"
                        : "internal error: " + failure;
        return new Notice(
                Kind.REFUSED,
                title,
                // What follows an empty line is advice for the command line.
                Arrays.stream(message.replaceFirst("(?s)\n\n.*", "").split("\n {2}", -1))
                        .filter(line -> !line.matches("(the first )?\\d+ problems:"))
                        .toList());
    }
}
