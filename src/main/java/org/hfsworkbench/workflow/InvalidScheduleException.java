package org.hfsworkbench.workflow;

import java.nio.file.Path;
import java.util.List;
import org.hfsworkbench.problem.Internal;

/** There is no valid schedule to work with; the program exits with 1. */
@Internal
public final class InvalidScheduleException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    InvalidScheduleException(Path file, List<String> violations) {
        super(describe(file, violations) + "\nMend the file, or solve again without it.");
    }

    InvalidScheduleException(String message) {
        super(message);
    }

    public static String describe(Path file, List<String> violations) {
        return file + " is invalid: " + violations.size() + (violations.size() == 1 ? " broken rule" : " broken rules")
                + "\n  " + String.join("\n  ", violations);
    }
}
