package org.hfsworkbench.workflow;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.experiment.Subject;
import org.hfsworkbench.io.InstanceFiles;
import org.hfsworkbench.io.benchmark.ReferenceFile;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.problem.InputException;

/** The instances that files and folders hold, named after their files and matched with their references. */
final class InstanceSet {
    private final Reading reading;
    private final Optional<Path> referenceFile;
    private final Map<String, Double> references;
    private final Consumer<String> warnings;
    private final Set<String> names = new HashSet<>();

    InstanceSet(Reading reading, Optional<Path> referenceFile, Consumer<String> warnings) {
        this.reading = reading;
        this.referenceFile = referenceFile;
        this.references = referenceFile.map(ReferenceFile::read).orElse(Map.of());
        this.warnings = warnings;
    }

    List<Subject> of(List<Path> paths) {
        List<Subject> subjects = paths.stream()
                .flatMap(path -> InstanceFiles.instancesAt(path).stream())
                .flatMap(this::subjects)
                .toList();
        List<String> unmatched = subjects.stream()
                .filter(subject -> subject.reference().isEmpty())
                .map(Subject::name)
                .toList();
        if (referenceFile.isPresent() && !unmatched.isEmpty()) {
            warnings.accept(referenceFile.get() + " has no reference for " + String.join(", ", unmatched));
        }
        return subjects;
    }

    /** Each instance is read again when it is needed, so that a large set never has to fit in memory. */
    private Stream<Subject> subjects(Path file) {
        int count = reading.readAll(file, warnings).size();
        return IntStream.range(0, count).mapToObj(index -> {
            String stem = TextFile.stem(file) + (count > 1 ? "-" + (index + 1) : "");
            String name = stem;
            for (int copy = 2; !names.add(name); copy++) {
                name = stem + " (" + copy + ")";
            }
            OptionalDouble reference = Stream.of(stem, count > 1 ? stem : String.valueOf(file.getFileName()))
                    .filter(references::containsKey)
                    .mapToDouble(references::get)
                    .findFirst();
            if (reference.isPresent() && !name.equals(stem)) {
                throw new InputException(
                        "two instances are called " + stem + ", so its reference is ambiguous; rename " + file);
            }
            return new Subject(name, () -> reading.readAll(file, warning -> {}).get(index), reference);
        });
    }
}
