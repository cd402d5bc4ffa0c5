package org.hfsworkbench.problem;

/** Bad input or a request past a limit. The message names the place and the cure, and is fit to show to a user. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with a message for the user. */
    public InputException(String message) {
        super(message);
    }

    /** Creates the exception with a message for the user and the failure behind it. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /**
     * Returns the same complaint with a wider place, such as the file, in front.
     *
     * @hidden
     */
    @Internal
    public InputException at(Object place) {
        return new InputException(place + ": " + getMessage(), this);
    }
}
