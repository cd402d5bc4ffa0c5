package org.hfsworkbench.problem;

/** The {@link Checker}'s view of one operation's setup, which learns from each rule how early it may begin. */
final class SetupCheck {
    final long time;
    final ClosedHours hours;
    private final Operation operation;
    private long earliest;

    /** {@code hours} are those of the machine and of all that the setup needs. */
    SetupCheck(long time, ClosedHours hours, Operation operation) {
        this.time = time;
        this.hours = hours;
        this.operation = operation;
    }

    /** Takes a moment before which it may not begin. Returns whether it then cannot be over by the operation's start. */
    boolean hasNoRoomFrom(long moment) {
        earliest = Math.max(earliest, moment);
        return !isOverInTime(moment);
    }

    boolean isOverInTime(long begin) {
        return hours.after(begin, time, operation.start()) <= operation.start();
    }

    /** By the rules so far. */
    long earliest() {
        return earliest;
    }

    /** The last beginning from which it is over in time, but none before a limit. */
    long latest(long limit) {
        long low = Math.min(limit, operation.start());
        for (long high = operation.start(); low < high; ) {
            long middle = high - (high - low) / 2;
            if (isOverInTime(middle)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
