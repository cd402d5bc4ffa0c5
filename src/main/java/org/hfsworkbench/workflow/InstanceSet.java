package org.hfsworkbench.workflow;

import java.lang.ref.SoftReference;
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
import org.hfsworkbench.problem.Instance;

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

    private Stream<Subject> subjects(Path file) {
        Content content = new Content(file);
        int count = content.instances(warnings).size();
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
            return new Subject(name, () -> content.instances(warning -> {}).get(index), reference);
        });
    }

    /** A file's instances. They are read once, and again only where a large set did not fit in memory. */
    private final class Content {
        private final Path file;
        private SoftReference<List<Instance>> kept = new SoftReference<>(null);

        Content(Path file) {
            this.file = file;
        }

        List<Instance> instances(Consumer<String> complaints) {
            List<Instance> instances = kept.get();
            if (instances == null) {
                instances = reading.readAll(file, complaints);
                kept = new SoftReference<>(instances);
            }
            return instances;
        }
    }
}
