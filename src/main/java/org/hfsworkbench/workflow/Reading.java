package org.hfsworkbench.workflow;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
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
