package org.hfsworkbench.exact.milp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A MILP as plain rows of exact integers, which the back ends and the file writers all read. It minimises column 0.
 * Columns are numbered in the order in which the rows first use them, which is how a solver numbers them when it reads
 * an LP file; GLPK's solution files name columns by that number alone.
 */
final class LinearModel {
    /** A column. A time is in ticks; anything else is 0 or 1. */
    static final class Variable {
        static final long UNBOUNDED = Long.MAX_VALUE;

        final String name;
        final boolean isTime;
        final long lower;
        final long upper;
        private int column = -1;

        private Variable(String name, boolean isTime, long lower, long upper) {
            this.name = name;
            this.isTime = isTime;
            this.lower = lower;
            this.upper = upper;
        }

        static Variable binary(String name) {
            return new Variable(name, false, 0, 1);
        }

        static Variable time(String name, long lower, long upper) {
            return new Variable(name, true, lower, upper);
        }

        int column() {
            return column;
        }
    }

    enum Sense {
        AT_MOST,
        EQUAL,
        AT_LEAST
    }

    /** A row, whose terms are those from {@code first} up to, but without, {@code end}. */
    record Row(String name, Sense sense, long side, int first, int end) {}

    private final List<Variable> variables = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private int[] columns = new int[1024];
    private long[] coefficients = new long[1024];
    private int terms;
    private int rowBegin;

    LinearModel(Variable objective) {
        register(objective);
    }

    /** Adds a term to the row being written. A row names each variable at most once. */
    LinearModel plus(long coefficient, Variable variable) {
        if (coefficient == 0) {
            return this;
        }
        if (terms == columns.length) {
            columns = Arrays.copyOf(columns, terms + terms / 2);
            coefficients = Arrays.copyOf(coefficients, columns.length);
        }
        columns[terms] = register(variable);
        coefficients[terms++] = coefficient;
        return this;
    }

    /** Ends the row being written. */
    void close(Sense sense, long side, String name) {
        rows.add(new Row(name, sense, side, rowBegin, terms));
        rowBegin = terms;
    }

    private int register(Variable variable) {
        if (variable.column < 0) {
            variable.column = variables.size();
            variables.add(variable);
        }
        return variable.column;
    }

    List<Variable> variables() {
        return variables;
    }

    List<Row> rows() {
        return rows;
    }

    int termCount() {
        return terms;
    }

    Variable variable(int term) {
        return variables.get(columns[term]);
    }

    long coefficient(int term) {
        return coefficients[term];
    }

    /** Whether the row is about times, so that its constants are in ticks too. */
    boolean isAboutTime(Row row) {
        return IntStream.range(row.first(), row.end()).anyMatch(term -> variable(term).isTime);
    }
}
