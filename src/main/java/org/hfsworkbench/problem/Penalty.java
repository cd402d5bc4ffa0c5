package org.hfsworkbench.problem;

/**
 * What a job costs by the time at which it ends: nothing up to {@code after}, and from there {@code once} and
 * {@code perTick} for each tick. So ending earlier never costs more.
 *
 * @hidden
 */
@Internal
public record Penalty(long after, long perTick, long once) {
    public static final Penalty NONE = new Penalty(0, 0, 0);

    public long at(long end) {
        return end > after ? Math.addExact(once, Math.multiplyExact(perTick, end - after)) : 0;
    }
}
