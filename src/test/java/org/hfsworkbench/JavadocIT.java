package org.hfsworkbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;

/** The reference that {@code mvn javadoc:javadoc} wrote. */
class JavadocIT {
    private static final Path PAGES = Path.of("target/reports/apidocs/org/hfsworkbench");

    @Test
    void itShowsTheSupportedClassesAndNothingInternal() throws IOException {
        try (Stream<Path> files = Files.walk(PAGES)) {
            List<Path> pages = files.filter(file -> file.toString().matches(".*/[A-Z][\\w.]*\\.html"))
                    .toList();
            assertThat(pages)
                    .map(page -> PAGES.relativize(page)
                            .toString()
                            .replace(".html", "")
                            .replace('/', '.'))
                    .containsExactlyInAnyOrderElementsOf(ArchitectureTest.supportedInTheDocs());
            pages.forEach(page -> assertThat(Samples.read(page)).as("%s", page).doesNotContain("@Internal"));
        }
    }
}
