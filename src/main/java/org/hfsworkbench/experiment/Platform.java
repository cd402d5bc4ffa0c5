package org.hfsworkbench.experiment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Spelling;

/** The machine that runs this, as a paper would describe it. It has no host name. */
final class Platform {
    private static final String DESCRIPTION =
            processor() + ", " + Spelling.count(Runtime.getRuntime().availableProcessors(), "core") + ", "
                    + System.getProperty("os.name") + ", Java " + System.getProperty("java.version");

    private Platform() {}

    static String description() {
        return DESCRIPTION;
    }

    /** Java knows only the architecture, and Linux the model. */
    private static String processor() {
        String architecture = System.getProperty("os.arch");
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(architecture);
        } catch (IOException | UncheckedIOException e) {
            return architecture;
        }
    }
}
