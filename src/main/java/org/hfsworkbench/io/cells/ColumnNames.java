package org.hfsworkbench.io.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Unit;

/** A table's headers as they are compared, with the units that they name. */
final class ColumnNames {
    /** A name such as {@code 1,5} says nothing of how the table writes its numbers. */
    private static final Set<String> OF_NAMES = Set.of("job", "family", "product", "stage", "machine", "from", "to");

    /** What may follow a stage's or a machine's name in a header. */
    private static final Pattern AFTER_A_NAME = Pattern.compile(" (each|rate|(max )?lag)$");

    private final Sheet.Row header;
    private final Sheet.Conventions conventions;
    private final List<String> keys;

    /** The same without a unit at the end. */
    private final List<String> bare;

    private final Map<String, Integer> byKey = new HashMap<>();
    private final Map<Integer, Optional<Unit>> units = new HashMap<>();

    ColumnNames(Sheet.Row header, Sheet.Conventions conventions) {
        this.header = header;
        this.conventions = conventions;
        keys = header.cells().stream().map(cell -> Cell.key(cell.text())).toList();
        bare = IntStream.range(0, keys.size())
                .mapToObj(column -> isName(column) ? keys.get(column) : HeaderUnits.bare(keys.get(column)))
                .toList();
        for (List<String> names : List.of(keys, bare)) {
            IntStream.range(0, names.size()).forEach(column -> byKey.putIfAbsent(names.get(column), column));
        }
    }

    private boolean isName(int column) {
        return conventions.isName().test(AFTER_A_NAME.matcher(keys.get(column)).replaceFirst(""));
    }

    private boolean mayBeName(int column) {
        return HeaderUnits.hasCapitalInBrackets(header.at(column).text())
                && !conventions.isName().test(bare.get(column))
                && !bare.get(column).matches("time|release|due|deadline|ready|every|.*(lag|each)");
    }

    boolean holdsNames(int column) {
        return column < keys.size() && OF_NAMES.contains(keys.get(column));
    }

    int find(String name) {
        return conventions.lacks(name) ? Table.ABSENT : byKey.getOrDefault(Cell.key(name), Table.ABSENT);
    }

    int[] like(String regex) {
        Pattern pattern = Pattern.compile(regex);
        return IntStream.range(0, keys.size())
                .filter(column -> pattern.matcher(keys.get(column)).matches()
                        || pattern.matcher(bare.get(column)).matches())
                .toArray();
    }

    /** The user's own header of a column that is mapped. */
    Optional<String> mappedFrom(int column) {
        return Optional.of(column)
                .filter(known -> known >= 0 && known < bare.size())
                .map(known -> conventions.mapped().get(bare.get(known)))
                .filter(theirs -> !theirs.isEmpty());
    }

    /** Unless it was said otherwise, only a unit in brackets counts, and none in a stage's or a machine's name. */
    Optional<Unit> unit(int column) {
        return units.computeIfAbsent(
                column,
                key -> column < 0 || column >= keys.size() || isName(column) || mayBeName(column)
                        ? Optional.empty()
                        : HeaderUnits.inBrackets(header.at(column).text()));
    }

    void setUnit(int column, Optional<Unit> unit) {
        units.put(column, unit);
    }
}
