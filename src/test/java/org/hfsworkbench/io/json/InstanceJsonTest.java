package org.hfsworkbench.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.problem.Fingerprint;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.TinyShops;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstanceJsonTest {
    private final String example = Samples.read(Samples.EXAMPLE);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "\"setup\" | \"setups\" | line 7 | did you mean 'setup'?",
                "\"machines\": 1, | \"machines\": 1, \"machines\": 2, | line 7 | duplicate key 'machines'",
                "\"J2\" | \"J1\" | 'J1' is a duplicate | its own name",
                "[5, 0, 3, 1] | [5, 0, 3] | stages[0].setup[1] | ragged",
                ", [3, 2, 5, 0]] | ] | stages[0].setup | not square",
                "[6, 2] | [6, -2] | jobs[0].processing[1] | negative",
                "[6, 2] | [6, 99999999999999999999] | jobs[0].processing[1] | past the limit",
                "[6, 2] | [6, 2.0001] | line 11 | three decimals",
                "[6, 2] | [6, \"2\"] | line 11 | write a number",
                "[6, 2] | [6, null] | line 11 | write a number",
                "[6, 2] | [6] | job 'J1' | 1 times for 2 stages",
                "[3, 4, 1, 7] | [3, 4, 1] | stage 'S1' | 3 times for 4 jobs",
                "\"machines\": 1, | `` | line 7 | 'machines' is missing",
                "\"machines\": 1, | \"machines\": 0, | line 7 | at least one",
                "\"machines\": 1, | \"machines\": 1.5, | line 7 | whole number",
                "\"machines\": 1, | \"machines\": 2000000, | line 7 | past the limit",
                "\"format\": 1 | \"format\": 4 | line 2 | upgrade",
                "true | \"yes\" | line 4 | true or false",
                "\"J4\", | \"J4\" | line 14 | not JSON"
            })
    void aFaultNamesTheFileThePlaceAndTheCure(String right, String wrong, String place, String cure) {
        Path file = Samples.write(
                folder.resolve("shop.json"),
                example.replaceFirst(Pattern.quote(right), Matcher.quoteReplacement(wrong)));
        assertThat(Hfs.run("solve {}", file).expect(2).err())
                .contains("shop.json", place, cure)
                .doesNotContain("Exception");
    }

    @Test
    void aFileCutOffAnywhereIsRefused() {
        for (int length = 0; length < example.strip().length(); length++) {
            Path file = Samples.write(folder.resolve("cut.json"), example.substring(0, length));
            assertThatThrownBy(() -> Workbench.read(file)).isInstanceOf(InputException.class);
        }
        assertThatThrownBy(() -> Workbench.read(Samples.write(folder.resolve("cut.json"), example.substring(0, 300))))
                .hasMessageContaining("cut off");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true"
    })
    void encodingsAndLineEndsMakeNoDifference(String charset, boolean mark) throws IOException {
        Path file = Files.writeString(
                folder.resolve("shop.json"),
                (mark ? "\uFEFF" : "") + example.replace("\n", "\r\n"),
                Charset.forName(charset));
        assertThat(Fingerprint.of(Workbench.read(file))).isEqualTo(Fingerprint.of(Samples.example()));
    }

    @Test
    void whatIsWrittenFitsTheSchemaAndReadsBackTheSame() {
        for (int seed = 0; seed < 150; seed++) {
            Instance instance = seed == 0 ? Samples.awkwardShop() : TinyShops.draw(seed);
            Workbench.write(instance, folder.resolve("shop.json"));
            assertThat(Samples.schemaErrors("instance", Samples.read(folder.resolve("shop.json"))))
                    .isEmpty();
            assertThat(Fingerprint.of(Workbench.read(folder.resolve("shop.json"))))
                    .isEqualTo(Fingerprint.of(instance));
        }
        assertThat(Samples.schemaErrors("instance", example.replace("\"setup\"", "\"setups\"")))
                .isNotEmpty();
    }

    @Test
    void resultsFitTheirSchema() {
        String result = Hfs.run("solve {} --solver milp --all-machines --own-proof --variant 2 --json", Samples.BAKERY)
                .ok()
                .out();
        assertThat(Samples.schemaErrors("result", result)).isEmpty();
        assertThat(Samples.schemaErrors("result", result.replace("\"start\"", "\"begin\"")))
                .isNotEmpty();
    }
}
