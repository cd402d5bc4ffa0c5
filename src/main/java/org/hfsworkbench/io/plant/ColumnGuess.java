package org.hfsworkbench.io.plant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.dates.Dates;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.CellNumbers;
import org.hfsworkbench.io.cells.HeaderUnits;
import org.hfsworkbench.io.cells.Table;

/** What the columns of a table most likely mean, by their headers and their cells. It is only ever offered to the user, and never acted on. */
final class ColumnGuess {
    static final List<String> OF_STEPS =
            List.of("Sequence", "Stage", "Machine", "Setup", "Time each", "Rate", "Cycle", "Per", "Time", "Lag");
    static final List<String> OF_ORDERS = List.of(
            "Job", "Line", "Product", "Family", "Quantity done", "Quantity", "Time left", "Due", "Release", "Status");

    private static final String NUMBERS = "Sequence|Setup|Lag|Time.*|Rate|Cycle|Per|Quantity.*";

    private static final Pattern STROKE = Pattern.compile("(?i)/|\\b(per|pro|par|por|je)\\b");
    private static final int WORDS_AS_JOBS = 100;

    /** By our name. */
    final Map<String, Integer> columns = new LinkedHashMap<>();

    private final Table table;

    private record Fit(String ours, int column, int rank) {}

    /** Of the columns that are {@code free}. With {@code isLoose}, a header need only contain one of the usual words. */
    ColumnGuess(Table table, List<String> ours, IntPredicate free, boolean isLoose) {
        this.table = table;
        List<Fit> fits = new ArrayList<>();
        for (int column :
                Arrays.stream(table.columnsLike("(?s).+")).filter(free).toArray()) {
            ours.forEach(name -> rank(name, column, isLoose).ifPresent(rank -> fits.add(new Fit(name, column, rank))));
        }
        fits.stream().sorted(Comparator.comparingInt(Fit::rank)).forEachOrdered(fit -> {
            if (!columns.containsValue(fit.column())) {
                columns.putIfAbsent(fit.ours(), fit.column());
            }
        });
    }

    /** A header's form, such as pieces an hour or minutes a piece, goes before its words. */
    private OptionalInt rank(String ours, int column, boolean isLoose) {
        String header = table.headerOf(column);
        String[] sides = STROKE.split(header, 2);
        boolean isByPiece =
                sides.length == 2 && HeaderUnits.ofTime(sides[0] + "/").isPresent();
        boolean isRate =
                sides.length == 2 && !isByPiece && HeaderUnits.ofRate(header).isPresent();
        if ((isByPiece || isRate)
                && isNumbers(column)
                && !(isByPiece
                        && Vocabulary.rank("column", "Setup", sides[0], true).isPresent())) {
            return ours.equals(isRate ? "Rate" : "Time each") ? OptionalInt.of(0) : OptionalInt.empty();
        }
        // Some systems call the step a work order, and an order's name nearly always has a number.
        int doubt = ours.equals("Job")
                        && !mostAre(column, cell -> cell.text().chars().anyMatch(Character::isDigit))
                ? WORDS_AS_JOBS
                : 0;
        return Vocabulary.rank("column", ours, header, isLoose).stream()
                .filter(rank -> suits(ours, column))
                .map(rank -> rank + doubt)
                .findFirst();
    }

    private boolean suits(String ours, int column) {
        if (ours.matches("Due|Release|Date")) {
            return isDates(column) || (isNumbers(column) && !ours.equals("Date"));
        }
        return ours.matches(NUMBERS)
                ? isNumbers(column) || table.filledCells(column).isEmpty()
                : !isDates(column) || ours.matches("From|To");
    }

    private boolean isNumbers(int column) {
        return mostAre(column, CellNumbers::looksLikeTime);
    }

    boolean isDates(int column) {
        return mostAre(column, cell -> cell.kind() == Cell.Kind.DATE || Dates.isDate(cell.text()));
    }

    private boolean mostAre(int column, Predicate<Cell> kind) {
        List<Cell> cells = table.filledCells(column);
        return 2 * cells.stream().filter(kind).count() > cells.size();
    }

    private long distinct(int... some) {
        return table.rows().stream()
                .map(row -> Arrays.stream(some).mapToObj(row::at).toList())
                .distinct()
                .count();
    }

    private IntStream unnamed() {
        return Arrays.stream(table.columnsLike("(?s).+")).filter(column -> !columns.containsValue(column));
    }

    /** The columns of numbers that have no meaning yet. */
    int[] numbers() {
        return unnamed().filter(column -> isNumbers(column) && !isDates(column)).toArray();
    }

    boolean hasSteps() {
        return columns.containsKey("Stage") || columns.containsKey("Machine");
    }

    boolean hasTimes() {
        return hasSteps() && Stream.of("Time", "Time each", "Rate", "Time left").anyMatch(columns::containsKey);
    }

    /** What an order list cannot do without goes by the cells, where no header says it. */
    void completeOrders() {
        unnamed()
                .filter(column -> !columns.containsKey("Job"))
                .findFirst()
                .ifPresent(column -> columns.put("Job", column));
        int job = columns.getOrDefault("Job", 0);
        if (!hasSteps() && distinct(job) < table.rows().size()) {
            unnamed()
                    .filter(column -> !isNumbers(column) && !isDates(column) && distinct(job, column) > distinct(job))
                    .findFirst()
                    .ifPresent(column -> columns.put("Stage", column));
        }
        if (hasSteps() && !hasTimes()) {
            Arrays.stream(numbers())
                    .boxed()
                    .reduce((first, later) ->
                            HeaderUnits.ofTime(table.headerOf(first)).isPresent() ? first : later)
                    .ifPresent(column -> columns.put("Time", column));
        }

        int[] dates = unnamed().filter(this::isDates).toArray();
        if (dates.length == 1) {
            columns.putIfAbsent("Due", dates[0]);
        }
        if (Optional.ofNullable(columns.get("Line"))
                .filter(line -> distinct(job, line) > distinct(job) && (!hasSteps() || columns.containsKey("Sequence")))
                .isEmpty()) {
            columns.remove("Line");
        }
    }

    /** By our name: the header to map to it, unless that is our name already. */
    Map<String, String> headers() {
        Map<String, String> headers = new LinkedHashMap<>();
        columns.entrySet().stream().sorted(Map.Entry.comparingByValue()).forEach(named -> {
            String header = table.headerOf(named.getValue())
                    + (named.getKey().equals("Job") && columns.containsKey("Line")
                            ? "+" + table.headerOf(columns.get("Line"))
                            : "");
            boolean isForPieces = HeaderUnits.pieces(header).isPresent()
                    || (columns.keySet().containsAll(List.of("Quantity", "Setup"))
                            && Cell.key(header).matches("run ?time.*"))
                    || columns.containsKey("Per")
                    || columns.containsKey("Cycle");
            String ours = named.getKey().equals("Time") && isForPieces && !columns.containsKey("Time each")
                    ? "Time each"
                    : named.getKey();
            if (!ours.equals("Line") && !HeaderUnits.bare(Cell.key(header)).equals(Cell.key(ours))) {
                headers.put(ours, header);
            }
        });
        return headers;
    }
}
