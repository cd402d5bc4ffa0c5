package org.hfsworkbench.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hfsworkbench.io.ResultFiles;
import org.hfsworkbench.io.benchmark.RunTable;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.stored.Remarks;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Variant;
import org.hfsworkbench.solver.Result;

/** Copies a folder or a table of the user's own results into a comparison, checking each schedule on the way. */
final class ImportedResults {
    /** Follows the name of a solver that has runs with a value alone. */
    static final String UNCHECKED = " (unchecked)";

    private final RunFolder folder;
    private final Manifest manifest;
    private final Consumer<String> warnings;

    /** A user's run: what its file states, or why that cannot be read. {@code stem} may name its instance. */
    private record Given(Path file, String stem, Optional<StoredResult> stored, String fault) {
        String text(String key) {
            return stored.flatMap(result -> result.text(key)).orElse("");
        }
    }

    ImportedResults(RunFolder folder, Manifest manifest, Consumer<String> warnings) {
        this.folder = folder;
        this.manifest = manifest;
        this.warnings = warnings;
    }

    Manifest.Entrant copyIn(String id, String name, Path source) {
        // A run's file is named by its solver's id alone, so it can be written before the runs are counted.
        Manifest.Entrant solver = new Manifest.Entrant(id, name, Map.of(), 0, true);
        Map<Manifest.Shop, Integer> counts = new HashMap<>();
        Set<String> strays = new LinkedHashSet<>();
        boolean unchecked = false;
        for (Path file : Files.isDirectory(source) ? resultFiles(source) : List.of(source)) {
            for (Given given : read(file)) {
                Optional<Manifest.Shop> shop = shopOf(given);
                if (shop.isPresent()) {
                    unchecked |= copy(given, new Task(shop.get(), solver, counts.merge(shop.get(), 1, Integer::sum)));
                } else if (given.stem().equals(TextFile.stem(file))) {
                    strays.add(
                            file
                                    + ": ignored, because neither its name nor its 'instance' key names an instance of this comparison");
                } else {
                    strays.add(file + ": ignored the rows of '" + given.text("instance")
                            + "', which is no instance of this comparison");
                }
            }
        }
        strays.forEach(warnings);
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
        return new Manifest.Entrant(id, unchecked ? name + UNCHECKED : name, Map.of(), runs, true);
    }

    private List<Path> resultFiles(Path source) {
        TextFile.list(source).stream()
                .filter(Files::isDirectory)
                .forEach(inner -> warnings.accept(inner + ": ignored, because it is a folder; move its results up"));
        return TextFile.list(source).stream()
                .filter(file -> TextFile.extension(file).matches("json|csv|xlsx")
                        && !TextFile.stem(file).matches(".*-(routes|summary)"))
                .toList();
    }

    /** A fault in a table of runs ends the comparison, as it belongs to no one run. */
    private List<Given> read(Path file) {
        Optional<List<StoredResult>> rows = RunTable.read(file, warnings);
        if (rows.isPresent()) {
            return rows.get().stream()
                    .map(row -> new Given(file, "", Optional.of(row), ""))
                    .toList();
        }
        try {
            return List.of(new Given(file, TextFile.stem(file), Optional.of(ResultFiles.read(file, warnings)), ""));
        } catch (InputException e) {
            return List.of(new Given(file, TextFile.stem(file), Optional.empty(), String.valueOf(e.getMessage())));
        }
    }

    /** By the file's hash, by its {@code instance} key, or else by the longest instance name that its own name begins with. */
    private Optional<Manifest.Shop> shopOf(Given given) {
        String stated = given.text("instance");
        String hash = given.text("instanceHash");
        String ofPath = stated.replaceFirst(".*[/\\\\]", "").replaceFirst("\\.[a-z]{3,4}$", "");
        return manifest.instances().stream()
                .filter(shop -> shop.hash().equals(hash))
                .max(Comparator.comparing(shop -> shop.name().equals(stated)))
                .or(() -> named(stated))
                .or(() -> manifest.instances().stream()
                        .filter(shop -> given.stem().matches(Pattern.quote(shop.name()) + "([-_. ].*)?"))
                        .max(Comparator.comparingInt(shop -> shop.name().length())))
                .or(() -> named(ofPath));
    }

    private Optional<Manifest.Shop> named(String name) {
        return manifest.instances().stream()
                .filter(shop -> shop.name().equals(name))
                .findFirst();
    }

    /** Returns whether the run has a value that cannot be checked. */
    private boolean copy(Given given, Task task) {
        Instance instance = folder.readInstance(task.shop);
        Path name = Objects.requireNonNull(given.file().getFileName());
        RunLabel label = new RunLabel(
                task.solver.name(),
                task.number,
                Optional.ofNullable(manifest.variant()).map(Variant::of),
                Map.of("file", name.toString()));
        try {
            StoredResult stored = ResultFiles.filledIn(
                    name, given.stored().orElseThrow(() -> new InputException(given.fault())), instance, warnings);
            ForeignRun run = ForeignRun.of(
                    name.toString(), stored, instance, ForeignRun.elapsed(stored), manifest.permutations());
            folder.writeRun(
                    task,
                    instance,
                    run.result(),
                    label,
                    new Remarks(Optional.empty(), Optional.empty(), Optional.of(run.stated())));
            return run.stated().value().isPresent();
        } catch (InputException e) {
            folder.writeRun(
                    task,
                    instance,
                    Result.none(instance, Duration.ZERO),
                    label,
                    new Remarks(
                            Optional.of(String.valueOf(e.getMessage())),
                            Optional.empty(),
                            Optional.of(Remarks.Stated.NOTHING)));
            return false;
        }
    }
}
