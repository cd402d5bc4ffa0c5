package org.hfsworkbench.io;

import java.io.IOException;
import java.io.InputStream;
import org.hfsworkbench.problem.Internal;
import static java.nio.charset.StandardCharsets.UTF_8;
import java.io.UncheckedIOException;
import static java.util.Objects.requireNonNull;
/** The program's version, as the build wrote it. */
@Internal
public final class Version {
    private Version() {}

    public static String current() {
        try (InputStream in = requireNonNull(Version.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
