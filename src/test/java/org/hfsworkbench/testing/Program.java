package org.hfsworkbench.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** An outside program, started with its output going to files. */
public final class Program {
    public static final Path LAUNCHER = Path.of("hfs").toAbsolutePath();

    private final Process process;
    private final Path out;
    private final Path err;

    private Program(Path folder, Map<String, String> environment, Object... command) throws IOException {
        out = Files.createTempFile("hfs-test", ".out");
        err = Files.createTempFile("hfs-test", ".err");
        out.toFile().deleteOnExit();
        err.toFile().deleteOnExit();
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().putAll(environment);
        process = builder.start();
        process.getOutputStream().close();
    }

    public static Program start(Path folder, Map<String, String> environment, Object... command) {
        try {
            return new Program(folder, environment, command);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Exit run(Path folder, Object... command) {
        return start(folder, Map.of(), command).await();
    }

    public long pid() {
        return process.pid();
    }

    public String outSoFar() {
        return Samples.read(out);
    }

    public String errSoFar() {
        return Samples.read(err);
    }

    public Exit await() {
        waitUntil("the program ends", () -> !process.isAlive());
        return new Exit(process.exitValue(), Samples.read(out), Samples.read(err));
    }

    /** Polls, with a limit that only a hang reaches. */
    public static void waitUntil(String what, BooleanSupplier condition) {
        long began = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertThat(Duration.ofNanos(System.nanoTime() - began))
                    .as("waiting until " + what)
                    .isLessThan(Duration.ofMinutes(3));
            LockSupport.parkNanos(20_000_000);
        }
    }
}
