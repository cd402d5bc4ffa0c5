package org.hfsworkbench.experiment;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfsworkbench.io.ResultFiles;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Variant;
import org.hfsworkbench.solver.Result;

/** Copies a folder of the user's own results into a comparison, checking each schedule on the way. */
final class ImportedResults {
    private final RunFolder folder;
    private final Manifest manifest;

    /** A user's file: what it states, or why it cannot be read. */
    private record Given(Path file, Optional<StoredResult> stored, String fault) {
        static Given read(Path file, Consumer<String> warnings) {
            try {
                return new Given(file, Optional.of(ResultFiles.read(file, warnings)), "");
            } catch (InputException e) {
                return new Given(file, Optional.empty(), String.valueOf(e.getMessage()));
            }
        }

        String text(String key) {
            return stored.flatMap(result -> result.text(key)).orElse("");
        }
    }

    ImportedResults(RunFolder folder, Manifest manifest) {
        this.folder = folder;
        this.manifest = manifest;
    }

    Manifest.Entrant copyIn(String id, String name, Path source, Consumer<String> warnings) {
        // A run's file is named by its solver's id alone, so it can be written before the runs are counted.
        Manifest.Entrant solver = new Manifest.Entrant(id, name, Map.of(), 0, true);
        Map<Manifest.Shop, Integer> counts = new HashMap<>();
        for (Path file : TextFile.list(source)) {
            if (TextFile.extension(file).matches("json|csv|xlsx")
                    && !TextFile.stem(file).matches(".*-(routes|summary)")) {
                Given given = Given.read(file, warnings);
                shopOf(given)
                        .ifPresentOrElse(
                                shop -> copy(given, new Task(shop, solver, counts.merge(shop, 1, Integer::sum))),
                                () -> warnings.accept(
                                        file
                                                + ": ignored, because neither its name nor its 'instance' key names an instance of this comparison"));
            }
        }
        int runs = counts.values().stream()
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> new InputException(
                        source + " holds no result for these instances; name each file after its instance, such as "
                                + manifest.instances().get(0).name() + ".json"));
        for (Manifest.Shop shop : manifest.instances()) {
            if (!counts.containsKey(shop)) {
                warnings.accept(source + " holds no result for " + shop.name());
            }
            IntStream.rangeClosed(counts.getOrDefault(shop, 0) + 1, runs)
                    .forEach(number -> AtomicFile.delete(folder.runFile(new Task(shop, solver, number))));
        }
        return new Manifest.Entrant(id, name, Map.of(), runs, true);
    }

    /** By the file's hash, by its {@code instance} key, or else by the longest instance name that its own name begins with. */
    private Optional<Manifest.Shop> shopOf(Given given) {
        String stated = given.text("instance");
        String hash = given.text("instanceHash");
        String stem = TextFile.stem(given.file());
        return manifest.instances().stream()
                .filter(shop -> shop.hash().equals(hash))
                .max(Comparator.comparing(shop -> shop.name().equals(stated)))
                .or(() -> manifest.instances().stream()
                        .filter(shop -> shop.name().equals(stated))
                        .findFirst())
                .or(() -> manifest.instances().stream()
                        .filter(shop -> stem.matches(Pattern.quote(shop.name()) + "([-_. ].*)?"))
                        .max(Comparator.comparingInt(shop -> shop.name().length())));
    }

    private void copy(Given given, Task task) {
        Instance instance = folder.readInstance(task.shop);
        String fileName = String.valueOf(given.file().getFileName());
        RunLabel label = new RunLabel(
                task.solver.name(),
                task.number,
                Optional.ofNullable(manifest.variant()).map(Variant::of),
                Map.of("file", fileName));
        try {
            StoredResult stored = given.stored().orElseThrow(() -> new InputException(given.fault()));
            StoredResult.Checked checked = stored.check(instance);
            if (!checked.violations().isEmpty()) {
                throw new InputException(fileName + " is invalid: "
                        + checked.violations().stream().limit(10).collect(Collectors.joining("; ")));
            }
            folder.writeRun(
                    task,
                    instance,
                    Result.of(instance, checked.schedule(), Duration.ofNanos((long) (stored.seconds() * 1e9))),
                    label,
                    Optional.empty());
        } catch (InputException e) {
            folder.writeRun(
                    task,
                    instance,
                    Result.none(instance, Duration.ZERO),
                    label,
                    Optional.of(String.valueOf(e.getMessage())));
        }
    }
}
