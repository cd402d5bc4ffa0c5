package org.hfsworkbench.solver;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Internal;

/**
 * Starts this very program again, without a launcher that could set off a build.
 *
 * @hidden
 */
@Internal
public final class Jvm {
    private Jvm() {}

    /** The command that runs a class with this JVM's class path, heap limit and folders. */
    public static List<String> command(String mainClass, String... options) {
        return Stream.of(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-XX:+UseSerialGC"),
                        Stream.of(options),
                        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                                .filter(option -> option.matches("-Xmx.*|-Djava\\.(io\\.tmpdir|library\\.path)=.*")),
                        Stream.of("-cp", System.getProperty("java.class.path"), mainClass))
                .flatMap(words -> words)
                .toList();
    }
}
