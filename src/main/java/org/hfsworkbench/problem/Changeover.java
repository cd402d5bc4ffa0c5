package org.hfsworkbench.problem;

/**
 * One row of a family setup table: {@code from} and {@code to} are families, {@code *} or, for from, {@code start}.
 *
 * @hidden
 */
@Internal
public record Changeover(String from, String to, double time) {
    public static final String ANY = "*";
    public static final String START = "start";
}
