package org.hfsworkbench.io.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheEarlierFileAndNothingElse() {
        Path file = Samples.write(folder.resolve("plan.json"), "earlier");
        assertThatThrownBy(() -> AtomicFile.writeText(file, out -> {
                    out.write("x".repeat(1 << 20));
                    assertThat(file).hasContent("earlier");
                    throw new IOException("No space left on device");
                }))
                .hasMessageContainingAll("plan.json", "No space left");
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("plan.json");
    }

    @Test
    void aLinkIsWrittenThroughAndNotReplaced() throws IOException {
        Path target = Samples.write(folder.resolve("real.json"), "earlier");
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), target);
        AtomicFile.writeText(link, out -> out.write("later"));
        assertThat(link).isSymbolicLink();
        assertThat(target).hasContent("later");
    }

    @Test
    void aFileThatCouldNotBeReadBackIsNotWritten() {
        Path file = Samples.write(folder.resolve("shop.json"), "earlier");
        assertThatThrownBy(() -> AtomicFile.writeText(file, 8, out -> out.write("nine char")))
                .hasMessageContaining("could not be read back");
        assertThat(file).hasContent("earlier");
    }
}
