package org.hfsworkbench.io.plant;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Spelling;

/** How to read a planner's tables: named values from flags, a settings file and settings tables. The first to give a name a value counts. */
@Internal
public final class Settings {
    public static final String OBJECTIVE = "Objective";
    public static final String BEGIN = "Begin";
    public static final String UNIT = "Unit";
    public static final String DATES = "Dates";
    public static final String ZONE = "Zone";
    public static final String WITH = "With";
    public static final String PROGRESS = "Progress";
    static final String MACHINES = "Machines";
    static final String VARIANT = "Variant";
    static final String PER = "Per";
    static final String DECIMAL = "Decimal";
    static final String ENCODING = "Encoding";
    static final String SKIP = "Skip rows";
    static final String COUNTS = "-?\\d{1,9}(\\h*[,;]\\h*-?\\d{1,9})*+";
    static final String COLUMN = "column";
    static final String SHEET = "sheet";

    /** A slip for one of these is an error. Released tables may have rows that are close to any later name. */
    static final List<String> FIRST = List.of(BEGIN, UNIT, OBJECTIVE, DATES);

    static final List<String> KNOWN = Stream.concat(
                    FIRST.stream(),
                    Stream.of(
                            ZONE,
                            WITH,
                            PROGRESS,
                            MACHINES,
                            VARIANT,
                            PER,
                            DECIMAL,
                            ENCODING,
                            SKIP,
                            "Done status",
                            "Running status",
                            "Open status",
                            "Cancelled status"))
            .toList();
    static final Set<String> OF_ANY_FORMAT = Set.of(BEGIN, UNIT, DATES, PROGRESS);

    private static final Pattern OF_A_NAME = Pattern.compile("(?i)(.+)[\\h_](column|sheet)|(column|sheet)[\\h_](.+)");

    /** {@code folder} is what a path in it starts from. */
    record Row(String name, String value, String place, Path folder) {}

    private final Map<String, List<Row>> byKey = new LinkedHashMap<>();
    private final Findings findings;

    Settings(Findings findings) {
        this.findings = findings;
    }

    /** Ours for a known name, with {@code column} and {@code sheet} at the end. */
    static String spelling(String name) {
        Matcher named = OF_A_NAME.matcher(name);
        if (named.matches()) {
            return Objects.requireNonNullElse(named.group(1), named.group(4)).strip() + " "
                    + Cell.key(Objects.requireNonNullElse(named.group(2), named.group(3)));
        }
        return KNOWN.stream()
                .filter(known -> Cell.key(known).equals(Cell.key(name).replace("canceled", "cancelled")))
                .findFirst()
                .orElse(name);
    }

    static boolean isKnown(String name) {
        return KNOWN.contains(name) || OF_A_NAME.matcher(name).matches();
    }

    static String flagOf(String name) {
        String last = Cell.key(name).replaceFirst(".* ", "");
        return last.matches("status|per|decimal|encoding|rows") ? "--set" : "--" + last;
    }

    void addFlags(Map<String, String> flags) {
        flags.forEach((name, value) -> {
            if (isKnown(name)) {
                add(new Row(name, value, flagOf(name), Path.of("")));
            } else {
                findings.error("--set", "there is no setting '" + name + "'; " + Spelling.advice(name, KNOWN));
            }
        });
    }

    void add(Row row) {
        byKey.computeIfAbsent(Cell.key(row.name()), key -> new ArrayList<>()).add(row);
    }

    /** The one that counts, and then those that it overrides. */
    List<Row> all(String name) {
        return byKey.getOrDefault(Cell.key(name), List.of());
    }

    /** The rows of tables that a flag or the plan overrides. */
    Stream<Row> overridden(String name) {
        return all(name).stream().skip(1).filter(row -> isFlag(all(name).get(0)) && !isFlag(row));
    }

    private static boolean isFlag(Row row) {
        return row.place().equals(flagOf(row.name()));
    }

    Optional<Row> row(String name) {
        return all(name).stream().findFirst().filter(row -> !row.value().isEmpty());
    }

    /** Empty if it is not set, and after an error. */
    <T> Optional<T> get(String name, Function<String, T> parser) {
        return row(name).flatMap(row -> parse(row, parser));
    }

    <T> Optional<T> parse(Row row, Function<String, T> parser) {
        List<T> value = new ArrayList<>();
        findings.attempt(row.place(), () -> value.add(parser.apply(row.value())));
        return value.stream().findFirst();
    }

    /** The rows of a kind, {@link #COLUMN} or {@link #SHEET}, each under our name for what it maps. */
    List<Row> mapping(String kind) {
        return byKey.values().stream()
                .map(rows -> rows.get(0))
                .filter(row -> row.name().endsWith(" " + kind))
                .map(row -> new Row(row.name().replaceFirst(" \\w+$", ""), row.value(), row.place(), row.folder()))
                .toList();
    }

    static boolean isComma(String text) {
        if (!text.matches("(?i)comma|point|[,.]")) {
            throw new InputException("'" + text + "' is no decimal mark; write comma or point");
        }
        return text.matches("(?i)comma|,");
    }

    static Charset encoding(String text) {
        try {
            return Charset.forName(text);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "'" + text + "' is no encoding; write one such as GBK, Shift_JIS or windows-1250", e);
        }
    }

    static double pieces(String text) {
        if (!text.matches("[1-9]\\d{0,8}|[1-9]\\d{0,2}([.,'\\h]\\d{3}){1,2}")) {
            throw new InputException("'" + text + "' is no number of pieces; write a whole number such as 1000");
        }
        return Double.parseDouble(text.replaceAll("\\D", ""));
    }

    List<Integer> machines() {
        return get(MACHINES, text -> {
                    if (!text.matches(COUNTS)) {
                        throw new InputException(
                                "'" + text + "' is no list of machine counts; write one for each stage, as 1,2,1");
                    }
                    return Arrays.stream(text.split("[,;]"))
                            .map(String::strip)
                            .map(Integer::valueOf)
                            .toList();
                })
                .orElse(List.of());
    }
}
