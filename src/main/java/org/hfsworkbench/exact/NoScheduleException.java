package org.hfsworkbench.exact;

import org.hfsworkbench.problem.Internal;

/** A solver's answer is readable, but describes no schedule. */
@Internal
public final class NoScheduleException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NoScheduleException(String message) {
        super(message);
    }
}
