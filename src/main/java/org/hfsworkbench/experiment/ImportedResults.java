package org.hfsworkbench.experiment;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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

    ImportedResults(RunFolder folder, Manifest manifest) {
        this.folder = folder;
        this.manifest = manifest;
    }

    Manifest.Entrant copyIn(String id, String name, Path source, Consumer<String> warnings) {
        Map<Manifest.Shop, List<Path>> files = new HashMap<>();
        for (Path file : TextFile.list(source)) {
            if (TextFile.extension(file).matches("json|csv|xlsx")
                    && !TextFile.stem(file).matches(".*-(routes|summary)")) {
                shopOf(file)
                        .ifPresentOrElse(
                                shop -> files.computeIfAbsent(shop, key -> new ArrayList<>())
                                        .add(file),
                                () -> warnings.accept(
                                        file
                                                + ": ignored, because neither its name nor its 'instance' key names an instance of this comparison"));
            }
        }
        int runs = files.values().stream()
                .mapToInt(List::size)
                .max()
                .orElseThrow(() -> new InputException(
                        source + " holds no result for these instances; name each file after its instance, such as "
                                + manifest.instances().get(0).name() + ".json"));
        Manifest.Entrant solver = new Manifest.Entrant(id, name, Map.of(), runs, true);
        for (Manifest.Shop shop : manifest.instances()) {
            List<Path> own = files.getOrDefault(shop, List.of());
            if (own.isEmpty()) {
                warnings.accept(source + " holds no result for " + shop.name());
            }
            for (int number = 1; number <= runs; number++) {
                if (number <= own.size()) {
                    copy(own.get(number - 1), new Task(shop, solver, number), warnings);
                } else {
                    AtomicFile.delete(folder.runFile(new Task(shop, solver, number)));
                }
            }
        }
        return solver;
    }

    /** By the file's hash, by its {@code instance} key, or else by the longest instance name that its own name begins with. */
    private Optional<Manifest.Shop> shopOf(Path file) {
        String stated = stated(file, "instance");
        String hash = stated(file, "instanceHash");
        String stem = TextFile.stem(file);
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

    private static String stated(Path file, String key) {
        try {
            return ResultFiles.read(file, warning -> {}).text(key).orElse("");
        } catch (InputException e) {
            // Copying it reports the fault.
            return "";
        }
    }

    private void copy(Path file, Task task, Consumer<String> warnings) {
        Instance instance = folder.readInstance(task.shop);
        RunLabel label = new RunLabel(
                task.solver.name(),
                task.number,
                Optional.ofNullable(manifest.variant()).map(Variant::of),
                Map.of("file", String.valueOf(file.getFileName())));
        try {
            StoredResult stored = ResultFiles.read(file, warnings);
            StoredResult.Checked checked = stored.check(instance);
            if (!checked.violations().isEmpty()) {
                throw new InputException(file.getFileName() + " is invalid: "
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
