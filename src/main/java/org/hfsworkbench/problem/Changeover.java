package org.hfsworkbench.problem;

/**
 * One row of a family setup table: {@code from} and {@code to} are families, {@code *} or, for from, {@code start}.
 *
 * @param time infinite if the changeover is forbidden
 * @param machine the one that it is for, or {@link #ALL_MACHINES}
 *
 * @hidden
 */
@Internal
public record Changeover(String from, String to, double time, int machine) {
    public static final int ALL_MACHINES = -1;
    public static final String ANY = "*";
    public static final String START = "start";
}
