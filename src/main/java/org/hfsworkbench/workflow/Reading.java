package org.hfsworkbench.workflow;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hfsworkbench.io.InstanceFiles;
import org.hfsworkbench.io.file.Format;
import org.hfsworkbench.io.plant.TableOptions;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Objective;
import org.hfsworkbench.problem.Unit;
import org.hfsworkbench.problem.Variant;

/**
 * How to read instances.
 *
 * @param variant replaces the file's flags
 * @param objective replaces the file's
 */
@Internal
public record Reading(Format format, Optional<Variant> variant, Optional<String> objective, TableOptions tables) {
    public static final Reading PLAIN = new Reading(Format.AUTO, Optional.empty(), Optional.empty(), TableOptions.NONE);

    /** With no setting yet for tables. */
    public static Reading of(
            Format format, Optional<Variant> variant, Optional<String> objective, Optional<Path> settingsFile) {
        return new Reading(format, variant, objective, TableOptions.NONE.from(settingsFile));
    }

    /** With a setting, unless it has that one or the value is empty. */
    public Reading with(String setting, Optional<?> value) {
        return with(tables.with(setting, value));
    }

    /** With the user's headers and sheets by our names for them, any other settings, and a lone table's machine counts. */
    public Reading with(
            Map<String, String> columns,
            Map<String, String> sheets,
            Map<String, String> settings,
            List<Integer> machines) {
        return with(tables.withMachines(machines)
                .withColumns(columns)
                .withSheets(sheets)
                .with(settings));
    }

    Reading with(TableOptions others) {
        return new Reading(format, variant, objective, others);
    }

    /** What the instance's times are in. */
    public Optional<Unit> unit() {
        return tables.unit();
    }

    /** What the dates and shifts in its tables count from. */
    public Optional<LocalDateTime> begin() {
        return tables.begin();
    }

    /** The file's instances, with their own flags. */
    List<Instance> readAll(Path path, Consumer<String> warnings) {
        objective.ifPresent(Objective::parse);
        List<Instance> instances = InstanceFiles.read(path, format, tables, warnings);
        try {
            return instances.stream()
                    .map(instance -> objective.map(instance::withObjective).orElse(instance))
                    .toList();
        } catch (InputException e) {
            throw e.at(path);
        }
    }
}
