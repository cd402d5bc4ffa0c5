package org.hfsworkbench.io.plant;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.CellNumbers;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Table;

/** The columns of an order list that has one row for each operation. {@link Table#ABSENT} stands for one that it lacks. */
record OperationColumns(
        int job,
        int stage,
        int machine,
        int time,
        int each,
        int rate,
        int lag,
        int maxLag,
        int sequence,
        int setup,
        int name) {
    private static final String STEP = "(operation|op|step|task)" + Headers.NUMBERED;
    private static final List<String> STAGE = List.of(
            "stage",
            "stage" + Headers.NUMBERED,
            "(work ?cent(er|re)|process|station|department)" + Headers.NUMBERED,
            STEP);

    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}([.,]\\d{1,2})?");
    private static final String OUR_NAME = "step name";
    private static final String NAME =
            "(operation|op|step|task|activity)(" + Headers.NUMBERED + "| (description|desc\\.?|text))";

    /** The headers of what tells one operation of a job from another. */
    static final String STEP_NAME = NAME + "|((op|operation) ?)?(seq|sequence|position)" + Headers.NUMBERED;

    private static final String SETUP = "set-? ?up( ?time)?( ?[(\\[]?(in )?(" + Headers.UNIT + ")[)\\]]?)?";
    private static final List<String> MACHINE = List.of("machine", "(machine|resource)" + Headers.NUMBERED);
    private static final String UNIT = Headers.UNIT;
    private static final String PRICE = ".*(\\p{Sc}|\\b(eur|usd|gbp|chf|cny|jpy|pln|sek|brl|inr|cost|price)\\b).*";
    private static final String EACH = "time each( ?[(\\[].*)?";
    private static final String RATE =
            "(run )?rate|(pieces|pcs|parts|units) ?(/|per|an?) ?(s|sec|second|min|minute|h|hr|hour|day)";
    private static final List<String> TIME = List.of(
            "time",
            "((processing|process|proc|run|operation|op) ?times?|time|duration|processing)( ?[(\\[]?(in )?(" + UNIT
                    + ")[)\\]]?)?|minutes|hours");

    /** Whether a header is that of a stage or a machine in such a list. */
    static boolean namesPlace(String key) {
        return Stream.concat(STAGE.stream(), MACHINE.stream()).anyMatch(key::matches);
    }

    /**
     * Empty if the table has no such rows, or could as well have a row for each job.
     *
     * @param job the column of the job or the product
     * @param hasAllTimes whether no other table could give the times
     */
    static Optional<OperationColumns> find(
            Table table, int job, KnownMachines known, boolean hasCounts, boolean hasAllTimes) {
        int[] times = first(table, TIME, column -> !table.sheet().conventions().lacks("Time"));
        int each = only(table.columnsLike(EACH));
        int rate = rateOf(table);
        int machine = only(
                first(table, MACHINE, column -> !table.sheet().conventions().lacks("Machine")));
        // Of an operation's number and its work centre, the one that the machines table knows is the stage.
        int named = only(first(
                table,
                STAGE,
                column -> known.stages().isEmpty()
                        ? isBest(table, job, column)
                        : table.filledCells(column).stream().anyMatch(cell -> known.has(cell.text()))));
        int[] blank = first(
                table,
                List.of("stage"),
                column -> machine != Table.ABSENT && table.filledCells(column).isEmpty());
        int stage = named == Table.ABSENT ? only(blank) : named;
        boolean repeats =
                table.rows().stream().map(row -> row.at(job)).distinct().count()
                        < table.rows().size();
        boolean isWide = known.stages().isEmpty()
                ? hasCounts && !repeats
                : known.stages().stream()
                                .allMatch(name -> table.columnsLike(Pattern.quote(Cell.key(name))
                                                        + (rate == Table.ABSENT ? "" : "( each| rate)?"))
                                                .length
                                        > 0)
                        && (!repeats || known.stages().size() > 1);
        boolean hasTime = times.length > 0
                || each != Table.ABSENT
                || ((hasAllTimes || stage != Table.ABSENT)
                        && (rate != Table.ABSENT || table.columnsLike(ProgressColumns.TIME_LEFT).length > 0));
        // A plant of one stage need not name it.
        boolean hasPlace = stage != Table.ABSENT
                || machine != Table.ABSENT
                || (hasAllTimes
                        && known.stages().size() == 1
                        && table.columnsLike(".* (each|rate)(?<!^(time each|run rate))").length == 0);
        if (isWide || !hasTime || !hasPlace) {
            return Optional.empty();
        }
        if (times.length > 1) {
            table.error(
                    table.header(),
                    times[0],
                    "both '" + table.headerOf(times[0]) + "' and '" + table.headerOf(times[1])
                            + "' could be the time; choose one, as in --column Time=\"" + table.headerOf(times[0])
                            + "\"");
        }
        int sequence = sequenceOf(table, stage);
        return Optional.of(new OperationColumns(
                job,
                stage,
                machine,
                only(times),
                each,
                rate,
                only(table.columnsLike("lag( after)?")),
                only(table.columnsLike("max lag")),
                sequence,
                setupOf(table),
                only(first(
                        table,
                        List.of(OUR_NAME, NAME),
                        column -> column != stage
                                && column != sequence
                                && (Cell.key(table.headerOf(column)).equals(OUR_NAME) || !isNumbers(table, column))))));
    }

    private static int sequenceOf(Table table, int stage) {
        int sequence = only(first(
                table,
                List.of("((op|operation) ?)?(seq|sequence|position)" + Headers.NUMBERED, STEP),
                column ->
                        column != stage && !table.sheet().conventions().lacks("Sequence") && isNumbers(table, column)));
        int mapped = Arrays.stream(table.columnsLike("sequence"))
                .filter(table::isMapped)
                .findFirst()
                .orElse(Table.ABSENT);
        table.rows().stream()
                .filter(row -> mapped != Table.ABSENT
                        && !NUMBER.matcher(row.at(mapped).text()).matches())
                .limit(1)
                .forEach(row -> table.error(
                        row,
                        mapped,
                        "'" + row.at(mapped).text()
                                + "' is no number of a step; write one such as 20, or map the column to Step name"));
        return mapped == Table.ABSENT ? sequence : mapped;
    }

    private static int rateOf(Table table) {
        int rate = new NewColumns(table, new Findings(warning -> {})).find("Rate", RATE);
        return Cell.key(table.headerOf(rate)).matches(PRICE) ? Table.ABSENT : rate;
    }

    private static int setupOf(Table table) {
        return only(first(
                table,
                List.of("setup", SETUP),
                column -> !table.sheet().conventions().lacks("Setup")
                        && (table.isMapped(column)
                                || table.filledCells(column).stream().allMatch(CellNumbers::looksLikeTime))));
    }

    /** Numbered steps beside machines count each job's own route, so there the machine is the stage, unless a step has a choice of machines and
     * each machine keeps to one number. */
    private static boolean isBest(Table table, int job, int column) {
        int machine = only(first(table, MACHINE, other -> true));
        return !Cell.key(table.headerOf(column)).matches(STEP)
                || !isNumbers(table, column)
                || machine == Table.ABSENT
                || (pairs(table, job, column) < table.rows().size()
                        && pairs(table, machine, column) == pairs(table, machine, machine));
    }

    private static long pairs(Table table, int first, int second) {
        return table.rows().stream()
                .map(row -> List.of(row.at(first), row.at(second)))
                .distinct()
                .count();
    }

    private static boolean isNumbers(Table table, int column) {
        return table.rows().stream()
                .allMatch(row -> NUMBER.matcher(row.at(column).text()).matches());
    }

    private static int[] first(Table table, List<String> kinds, IntPredicate possible) {
        return kinds.stream()
                .map(kind ->
                        Arrays.stream(table.columnsLike(kind)).filter(possible).toArray())
                .filter(found -> found.length > 0)
                .findFirst()
                .orElse(new int[0]);
    }

    private static int only(int[] columns) {
        return columns.length == 0 ? Table.ABSENT : columns[0];
    }

    /** Without a column of stages, each machine stands for its own. */
    int stageOrMachine() {
        return stage == Table.ABSENT ? machine : stage;
    }

    boolean isOfOrders(Table table) {
        return table.headerOf(job).equalsIgnoreCase("Job");
    }

    /** Whether only the steps read a column. Their names travel with the job as well. */
    boolean has(int column) {
        return IntStream.of(job, stage, machine, time, each, lag, maxLag, sequence, setup)
                .anyMatch(own -> own == column);
    }
}
