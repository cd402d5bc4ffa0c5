package org.hfsworkbench.workflow;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hfsworkbench.io.InstanceFiles;
import org.hfsworkbench.io.ResultFiles;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.io.file.Format;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.plant.PlantFiles;
import org.hfsworkbench.io.plant.Settings;
import org.hfsworkbench.io.plant.TableOptions;
import org.hfsworkbench.io.plant.writing.Template;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Progress;
import org.hfsworkbench.problem.Variant;
import org.hfsworkbench.problem.WallClock;

/**
 * The one instance that a command works on.
 *
 * @param index which instance of a file that holds several, from 1
 */
@Internal
public record ShopFile(Path path, Reading reading, Optional<Integer> index) {
    public Optional<Variant> variant() {
        return reading.variant();
    }

    public Instance read(Consumer<String> warnings) {
        Optional<Variant> variant = variant();
        List<Instance> all = reading.readAll(path, warnings);
        if (index.isEmpty() && all.size() > 1) {
            warnings.accept(
                    path + " holds " + all.size() + " instances; this is the first. Choose another with --index");
        }
        int chosen = index.orElse(1);
        if (chosen < 1 || chosen > all.size()) {
            throw new InputException(path + " has no instance " + chosen + "; use an --index from 1 to " + all.size());
        }
        return Progress.atBeginning(
                variant.map(all.get(chosen - 1)::withVariant).orElse(all.get(chosen - 1)));
    }

    boolean isTables() {
        return (reading.format() == Format.AUTO ? Format.recognise(path) : reading.format()) == Format.TABLES;
    }

    /** Reads a plan for this shop. A fault of the shop is named first, as the two may have been swapped. */
    StoredResult readPlan(Path file, Consumer<String> warnings) {
        try {
            return ResultFiles.read(
                    file,
                    reading.tables().dates(),
                    () -> WallClock.shown(reading.begin(), reading.unit(), Optional.empty(), read(warning -> {})),
                    warnings);
        } catch (InputException e) {
            read(warning -> {});
            throw e;
        }
    }

    /** The shop in the unit, from the beginning and in the zone that the plan was made with, unless the user has given those. */
    ShopFile inUnitOf(StoredResult plan) {
        TableOptions tables = reading.tables().with(Settings.UNIT, plan.unit()).with(Settings.BEGIN, plan.begin());
        return with(reading.objective(), tables.orElse(Settings.ZONE, plan.zone()));
    }

    /** The shop under another objective, unless the user has given one. */
    ShopFile under(Optional<String> objective) {
        return with(reading.objective().or(() -> objective), reading.tables());
    }

    public ShopFile from(Optional<LocalDateTime> begin) {
        return with(reading.objective(), reading.tables().with(Settings.BEGIN, begin));
    }

    /** Its tables begin at this date and time, unless anything else says when. */
    ShopFile atTheLatestFrom(Optional<String> moment) {
        return with(reading.objective(), reading.tables().orElse(Settings.BEGIN, moment));
    }

    private ShopFile with(Optional<String> objective, TableOptions tables) {
        return new ShopFile(path, new Reading(reading.format(), variant(), objective, tables), index);
    }

    /** The label with all that decides how the shop's tables are read. */
    RunLabel labelled(RunLabel label, Instance instance) {
        Optional<WallClock> own = instance.clock().filter(clock -> isTables());
        return label.in(reading.unit()).from(own);
    }

    /** Refuses an output that cannot be written, or that would replace the instance. */
    public void checkOutput(Path output) {
        AtomicFile.checkWritable(output);
        checkDistinct(output);
    }

    /** Writes the instance in the format that the output's name asks for, and returns it. */
    public Instance convert(Path output, Consumer<String> warnings) {
        if (reading.begin().isPresent() && !isTables()) {
            throw new InputException("here --begin is only for the dates and shifts in tables; leave it out");
        }
        checkDistinct(output);
        Instance instance = read(warnings);
        InstanceFiles.write(instance, output, warnings);
        return instance;
    }

    public static void writeTemplate(Path output) {
        Template.write(output);
    }

    private void checkDistinct(Path output) {
        Stream.concat(Stream.of(path), reading.tables().paths()).forEach(input -> checkDistinct(output, input));
    }

    private static void checkDistinct(Path output, Path path) {
        try {
            Path parent = output.toAbsolutePath().getParent();
            boolean isTable = Files.isDirectory(path)
                    && parent != null
                    && Files.isSameFile(parent, path)
                    && TextFile.stem(output).matches(PlantFiles.TABLE_NAME);
            if (isTable || (Files.exists(output) && Files.exists(path) && Files.isSameFile(output, path))) {
                throw new InputException("writing " + output + " would replace the instance; choose another name");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
