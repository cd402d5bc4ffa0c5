package org.hfsworkbench.timing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Routes;
import org.hfsworkbench.problem.SetupTable;

/** The setups between the nodes of an {@link OperationGraph}, in flat arrays. */
final class Changeovers {
    private final Routes routes;
    private final MachineNumbers numbers;
    private final Alternatives alternatives;
    private final int operations;

    /** Whether an operation's class depends on its machine. */
    private final boolean classesVary;

    /** By node and by operation: the row and column in its machine's table. */
    private final int[] row;

    private final int[] column;

    /** By operation: its step's own setup. */
    final int[] own;

    /** By machine. */
    private final SetupTable[] tables;

    private final int[][] times;
    private final int[] forbiddenTime;
    final SetupStart[] start;

    Changeovers(Routes routes, MachineNumbers numbers, Alternatives alternatives, boolean hasBans) {
        this.routes = routes;
        this.numbers = numbers;
        this.alternatives = alternatives;
        operations = routes.count();
        int machines = numbers.centre.length;
        tables = IntStream.range(0, machines)
                .mapToObj(machine ->
                        numbers.stage(machine).on(numbers.within(machine)).setupTable())
                .toArray(SetupTable[]::new);
        times = Arrays.stream(tables).map(SetupTable::times).toArray(int[][]::new);
        forbiddenTime = Arrays.stream(tables)
                .mapToInt(table -> hasBans ? table.forbiddenTime() : Integer.MAX_VALUE)
                .toArray();
        classesVary = alternatives.spanCentres && Arrays.stream(tables).anyMatch(table -> table.classCount() > 1);
        own = IntStream.range(0, operations).map(routes::setup).toArray();
        column = alternatives.setupClass;
        row = IntStream.concat(
                        IntStream.range(0, operations)
                                .map(each ->
                                        column[each] * tables[numbers.first[alternatives.centre[each]]].classCount()),
                        IntStream.range(0, machines)
                                .map(machine -> tables[machine].classOf(
                                                numbers.stage(machine).origin(numbers.within(machine)))
                                        * tables[machine].classCount()))
                .toArray();
        SetupStart[] byCentre = IntStream.range(0, numbers.first.length - 1)
                .mapToObj(centre ->
                        SetupStart.of(routes.centre(centre), routes.at(centre).anyMatch(each -> own[each] > 0)))
                .toArray(SetupStart[]::new);
        start = Arrays.stream(numbers.centre)
                .mapToObj(centre -> byCentre[centre])
                .toArray(SetupStart[]::new);
    }

    private int cell(int machine, int from, int operation) {
        if (!classesVary) {
            return row[from] + column[operation];
        }
        return (from < operations ? alternatives.setupClass(from, machine) * tables[machine].classCount() : row[from])
                + alternatives.setupClass(operation, machine);
    }

    int setup(int machine, int from, int operation) {
        return times[machine][cell(machine, from, operation)] + own[operation];
    }

    boolean forbids(int machine, int from, int operation, int setup) {
        return setup >= forbiddenTime[machine] && tables[machine].forbids(0, cell(machine, from, operation));
    }

    SetupStart start(int machine, int from, int operation) {
        if (start[machine] != SetupStart.BY_PAIR) {
            return start[machine];
        }
        int centre = numbers.centre[machine];
        return SetupStart.of(
                routes.centre(centre),
                routes.from(centre, numbers.within(machine), from < operations ? from : Routes.NONE),
                routes.visit(operation, centre));
    }
}
