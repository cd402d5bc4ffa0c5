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
 * @param machines each stage's machine count for a lone jobs table, and otherwise empty
 * @param variant replaces the file's flags
 * @param objective replaces the file's
 * @param unit what the instance's times are in
 * @param begin what the dates and shifts in its tables count from
 */
@Internal
public record Reading(
        Format format,
        List<Integer> machines,
        Optional<Variant> variant,
        Optional<String> objective,
        Optional<Unit> unit,
        Optional<LocalDateTime> begin) {
    /** The file's instances, with their own flags. */
    List<Instance> readAll(Path path, Consumer<String> warnings) {
        objective.ifPresent(Objective::parse);
        List<Instance> instances = InstanceFiles.read(path, format, new TableOptions(machines, unit, begin), warnings);
        try {
            return instances.stream()
                    .map(instance -> objective.map(instance::withObjective).orElse(instance))
                    .toList();
        } catch (InputException e) {
            throw e.at(path);
        }
    }
}
