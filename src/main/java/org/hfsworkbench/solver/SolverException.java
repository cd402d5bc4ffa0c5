package org.hfsworkbench.solver;

import org.jspecify.annotations.Nullable;

/** A solver could not run, for a reason outside the input: native code that does not load, or too little memory. */
public final class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with a message for the user and the failure behind it, if any. */
    public SolverException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
