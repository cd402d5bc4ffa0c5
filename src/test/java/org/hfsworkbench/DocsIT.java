package org.hfsworkbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Program;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the docs show, so that they stay true. */
class DocsIT {
    /** These are too slow to run here, are what CI itself runs, or wait for Ctrl-C. */
    private static final Pattern ELSEWHERE = Pattern.compile(
            "^(\\w+=\\w+ )*(mvn|\\.ci/run|src/test/scripts|unzip).*|.*--slurm(?!.*--print-scripts).*|.*# .*minutes?|\\./hfs serve.*");

    @TempDir
    Path folder;

    static Stream<Path> pages() {
        return Stream.of(
                        Stream.of(Path.of("README.md")),
                        TextFile.list(Path.of("docs")).stream(),
                        TextFile.list(Path.of("models")).stream(),
                        Stream.of(Path.of("instances/README.md")))
                .flatMap(files -> files)
                .filter(file -> file.toString().endsWith(".md"));
    }

    private static Stream<String> blocks(Path page, String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Samples.read(page))
                .results()
                .map(block -> block.group(1));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandWorksAndEveryLinkLeadsSomewhere(Path page) throws IOException {
        Samples.copy(Path.of("instances"), folder.resolve("instances"));
        Samples.copy(
                Path.of("docs/examples"),
                Files.createDirectory(folder.resolve("docs")).resolve("examples"));
        blocks(page, "sh")
                .flatMap(block -> block.replace("\\\n", "").lines())
                .filter(line -> !ELSEWHERE.matcher(line).matches())
                .forEach(line -> assertThat(
                                Program.run(folder, "bash", "-c", line.replace("./hfs", "\"$0\""), Program.LAUNCHER))
                        .as(line)
                        .returns(0, Exit::code));
        Pattern.compile("]\\((?!#|https:)([^)#]+)")
                .matcher(Samples.read(page))
                .results()
                .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void noBlankLineCutsATableInTwo(Path page) {
        assertThat(Samples.read(page)).doesNotContainPattern("\n\n\\|.*\n(?!\\|[-: |]+\n)");
    }

    @Test
    void aSeparateMavenProjectRunsTheLibraryExamplesWithoutWhatOnlyTheProgramNeeds() {
        Path page = Path.of("docs/library.md");
        Samples.write(
                folder.resolve("pom.xml"),
                Samples.read(Samples.RESOURCES.resolve("consumer-pom.xml"))
                        .replace(
                                "<!-- dependency -->",
                                blocks(page, "xml").findFirst().orElseThrow()));
        Samples.write(
                folder.resolve("src/main/java/Example.java"),
                Samples.read(Samples.RESOURCES.resolve("consumer-main.txt"))
                        .replace("// examples", blocks(page, "java").collect(Collectors.joining())));
        Program.run(folder, "mvn", "-B", "-q", "compile", "dependency:build-classpath", "-Dmdep.outputFile=classpath")
                .ok();
        String classpath = Samples.read(folder.resolve("classpath"));
        assertThat(classpath).contains("ortools").doesNotContain("logback", "picocli", "jetty");
        // Rye first: mixed from 0 to 18, baked from 58 to 113; the baguette fits before it in the other oven.
        assertThat(Program.run(folder, "java", "-cp", "target/classes" + File.pathSeparator + classpath, "Example")
                        .ok()
                        .out())
                .contains("optimal 113 []");
        assertThat(folder.resolve("bakery.lp")).exists();
        assertThat(folder.resolve("mine-vs-ga/report.html")).exists();
    }
}
