package org.hfsworkbench.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Variant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The one instance that a command works on. */
final class InstanceArgument {
    @Parameters(
            index = "0",
            paramLabel = "INSTANCE",
            description = "JSON, a workbook, a folder of CSV tables, a jobs table or a benchmark file.")
    private Path path = Path.of("");

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Option(names = "--index", paramLabel = "K", description = "Which instance of a file that holds several, from 1.")
    private @Nullable Integer index;

    Optional<Variant> variant() {
        return reading.variant();
    }

    Instance read(Console console) {
        Optional<Variant> variant = variant();
        List<Instance> all = reading.readAll(path, console::warn);
        if (index == null && all.size() > 1) {
            console.warn(path + " holds " + all.size() + " instances; this is the first. Choose another with --index");
        }
        int chosen = index == null ? 1 : index;
        if (chosen < 1 || chosen > all.size()) {
            throw new InputException(path + " has no instance " + chosen + "; use an --index from 1 to " + all.size());
        }
        return variant.map(all.get(chosen - 1)::withVariant).orElse(all.get(chosen - 1));
    }

    /** Refuses an output that cannot be written, or that would replace the instance. */
    void checkOutput(Path output) {
        AtomicFile.checkWritable(output);
        checkDistinct(output);
    }

    void checkDistinct(Path output) {
        try {
            Path parent = output.toAbsolutePath().getParent();
            boolean isTable = Files.isDirectory(path)
                    && parent != null
                    && Files.isSameFile(parent, path)
                    && TextFile.stem(output).matches("(?i)jobs|machines|setups.*");
            if (isTable || (Files.exists(output) && Files.exists(path) && Files.isSameFile(output, path))) {
                throw new InputException("writing " + output + " would replace the instance; choose another name");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
