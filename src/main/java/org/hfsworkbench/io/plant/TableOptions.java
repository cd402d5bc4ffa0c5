package org.hfsworkbench.io.plant;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hfsworkbench.dates.Dates;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Unit;

/**
 * What a user says about tables beside them.
 *
 * @param flags rows of settings by their names, which override all others
 * @param file a file of such rows, which override those among the tables
 * @param fallbacks rows that hold where nothing else says otherwise
 * @param mayNamePaths whether a setting may lead to other files; not in tables that were sent to a server
 */
@Internal
public record TableOptions(
        Map<String, String> flags, Optional<Path> file, Map<String, String> fallbacks, boolean mayNamePaths) {
    public static final TableOptions NONE = new TableOptions(Map.of(), Optional.empty(), Map.of(), true);

    /** With one more flag, unless it has that one or the value is empty. */
    public TableOptions with(String setting, Optional<?> value) {
        return new TableOptions(and(flags, setting, value), file, fallbacks, mayNamePaths);
    }

    public TableOptions orElse(String setting, Optional<?> value) {
        return new TableOptions(flags, file, and(fallbacks, setting, value), mayNamePaths);
    }

    private static Map<String, String> and(Map<String, String> rows, String setting, Optional<?> value) {
        Map<String, String> more = new LinkedHashMap<>(rows);
        value.ifPresent(given -> more.putIfAbsent(Settings.spelling(setting), given.toString()));
        return more;
    }

    /** Each stage's machine count for a lone jobs table. */
    public TableOptions withMachines(List<Integer> counts) {
        return with(
                Settings.MACHINES, counts.stream().map(String::valueOf).reduce((first, next) -> first + "," + next));
    }

    /** By our name for a column: its header in the user's table. */
    public TableOptions withColumns(Map<String, String> headers) {
        return withAll(headers, " " + Settings.COLUMN);
    }

    /** By our name for a table: the user's sheet or file. */
    public TableOptions withSheets(Map<String, String> sheets) {
        return withAll(sheets, " " + Settings.SHEET);
    }

    public TableOptions with(Map<String, String> settings) {
        return withAll(settings, "");
    }

    private TableOptions withAll(Map<String, String> values, String suffix) {
        TableOptions all = this;
        for (Map.Entry<String, String> value : values.entrySet()) {
            all = all.with(
                    value.getKey().strip() + suffix,
                    Optional.of(value.getValue().strip()));
        }
        return all;
    }

    public TableOptions from(Optional<Path> settingsFile) {
        return new TableOptions(flags, settingsFile, fallbacks, mayNamePaths);
    }

    public TableOptions namingNoPaths() {
        return new TableOptions(flags, file, fallbacks, false);
    }

    public Optional<String> flag(String setting) {
        return Optional.ofNullable(flags.get(setting));
    }

    /** What the numbers are in; {@code h:mm} is converted to it, or else to minutes. */
    public Optional<Unit> unit() {
        return flag(Settings.UNIT).map(Unit::parse);
    }

    public Optional<LocalDateTime> begin() {
        return flag(Settings.BEGIN).map(Dates::parse);
    }

    public Optional<Dates.Order> dates() {
        return flag(Settings.DATES).map(Dates.Order::parse);
    }

    /** The files and folders that are read beside the instance's own. */
    public Stream<Path> paths() {
        return Stream.concat(file.stream(), flag(Settings.WITH).map(Path::of).stream());
    }

    /** Throws if anything is said that only tables can follow. */
    public void requireNoneForTables(Path instance) {
        if (flags.containsKey(Settings.MACHINES)) {
            throw new InputException(instance + ": --machines is only for a lone jobs table; leave it out");
        }
        Stream.concat(
                        file.map(path -> "--settings").stream(),
                        flags.keySet().stream()
                                .filter(name -> !Settings.OF_ANY_FORMAT.contains(name))
                                .map(Settings::flagOf))
                .findFirst()
                .ifPresent(flag -> {
                    throw new InputException(instance + ": " + flag + " is only for tables; leave it out");
                });
    }
}
