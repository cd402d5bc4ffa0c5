package org.hfsworkbench.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged files must end in a result or a clear refusal, never in another exception. */
class MutationIT {
    private static final List<String> PIECES = List.of(
            "",
            "-1",
            "0",
            "1e999",
            "99999999999",
            "0.5",
            "null",
            "true",
            "\"",
            "[",
            "]",
            "{",
            "}",
            "[]",
            "{}",
            ",",
            ";",
            "\n",
            " ",
            "*",
            "start",
            "no",
            "1:30",
            "\0",
            "ÿ",
            "=",
            "\"x\"",
            "NaN",
            "Job",
            "2147483647",
            "<",
            "j");
    private static final Pattern TOKEN = Pattern.compile("[\\w.]+|\"[^\"\\n]*\"|(?s).");
    private static final Path FIXTURES = Samples.RESOURCES.resolve("format1");

    private final Random random = new Random(1);

    @TempDir
    Path folder;

    private byte[] mutate(byte[] original) {
        List<String> tokens = TOKEN.matcher(new String(original, StandardCharsets.ISO_8859_1))
                .results()
                .map(match -> match.group())
                .collect(Collectors.toList());
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            int at = random.nextInt(tokens.size());
            switch (random.nextInt(8)) {
                case 0 -> tokens.subList(at + 1, tokens.size()).clear();
                case 1 ->
                    tokens.subList(at + 1, Math.min(tokens.size(), at + 1 + random.nextInt(20)))
                            .clear();
                case 2, 3 -> tokens.set(at, tokens.get(random.nextInt(tokens.size())));
                default -> tokens.set(at, PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return String.join("", tokens).getBytes(StandardCharsets.ISO_8859_1);
    }

    private byte[] mutateWorkbook(byte[] original) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(
                        Files.write(folder.resolve("original.zip"), original).toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                byte[] content = in.getInputStream(entry).readAllBytes();
                out.write(random.nextInt(8) == 0 ? mutate(content) : content);
            }
        }
        return bytes.toByteArray();
    }

    private void assertSurvives(Path file, String command, Object... values) throws IOException {
        byte[] original = Files.readAllBytes(file);
        Hfs.run(command, values).ok();
        Set<Integer> codes = new HashSet<>();
        for (int round = 0; round < Integer.getInteger("hfs.mutations", 200); round++) {
            byte[] mutant =
                    file.toString().endsWith("xlsx") && round % 5 > 0 ? mutateWorkbook(original) : mutate(original);
            Files.write(file, mutant);
            Exit exit = Hfs.run(command, values);
            assertThat(exit.code())
                    .as("%s on %s", exit.err(), new String(mutant, UTF_8))
                    .isLessThan(3);
            codes.add(exit.code());
        }
        assertThat(codes).contains(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3\n2\n2 1\n1 4\n2 5\n3 6\n",
                "3 2\n2 1\n1 2 3\n4 5 6\n",
                "number of jobs\n3 2 99 20 10\nprocessing times :\n1 2 3\n4 5 6\n",
                "2\n2\n1 4\n2 5\n0 7\n9 0\n0 1\n1 0\n",
                "{\"jobs\": 2, \"stages\": 1, \"machines\": [2], \"processing_times\": [[4], [5]], \"setup_times\": [[[1, 2], [3, 7]]]}"
            })
    void benchmarkLayouts(String text) throws IOException {
        Path file = Samples.write(folder.resolve("shop.txt"), text);
        assertSurvives(file, "solve {} --solver johnson", file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"format1/instance.json", "cases/flags-per-pair.json", "format1/workbook.xlsx"})
    void instances(String name) throws IOException {
        Path file = Files.copy(
                Samples.RESOURCES.resolve(name), folder.resolve(Path.of(name).getFileName()));
        assertSurvives(file, "solve {} --solver johnson", file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jobs.csv", "machines.csv", "setups.csv", "setups Mixing.csv"})
    void tables(String name) throws IOException {
        Path shop = Samples.copy(Samples.BAKERY, folder.resolve("bakery"));
        Samples.write(shop.resolve("setups Mixing.csv"), ",rye,wheat,nuts\nrye,-,12,5\nwheat,5,,5\nnuts,35,35,0\n");
        assertSurvives(shop.resolve(name), "solve {} --solver johnson", shop);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"result.json", "plan.csv", "plan.xlsx", "cbc.sol", "glpk.sol", "glpk-report.sol", "highs.sol"})
    void schedules(String name) throws IOException {
        Path file = Files.copy(FIXTURES.resolve(name), folder.resolve(name));
        assertSurvives(
                file, "gantt {} {} --out {}", FIXTURES.resolve("instance.json"), file, folder.resolve("chart.svg"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 3\n0 3 1 2 2 4\n2 2 0 4 1 7\n", "2 2 1.5\n2 2 1 3 2 9 1 1 2\n1 1 2 4\n"})
    void layoutsWithRoutes(String text) throws IOException {
        Path file = Samples.write(folder.resolve("shop.txt"), text);
        assertSurvives(file, "solve {} --solver ga --max-evaluations 20", file);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "shop/jobs.csv",
                "shop/products.csv",
                "shop/machines.csv",
                "copy/jobs.csv",
                "shop.json",
                "plan.json",
                "plan.csv"
            })
    void routes(String name) throws IOException {
        survivesReplanning("instances/gear-works", name);
    }

    private void survivesReplanning(String example, String name) throws IOException {
        Path shop = Samples.copy(Path.of(example), folder.resolve("shop"));
        Hfs.run("convert {} --out {}", shop, folder.resolve("copy")).ok();
        Hfs.run("convert {} --out {}", shop, folder.resolve("shop.json")).ok();
        Path plan = folder.resolve(name.startsWith("plan") ? name : "plan.json");
        Hfs.run("solve {} --solver ga --max-evaluations 20 --out {}", shop, plan)
                .ok();
        assertSurvives(
                folder.resolve(name),
                "solve {} --solver ga --max-evaluations 20 --start {} --now 300",
                name.startsWith("plan") ? shop : folder.resolve(Path.of(name).getName(0)),
                plan);
    }

    @ParameterizedTest
    @ValueSource(strings = {"shop/resources.csv", "shop/shifts.csv", "shop/products.csv", "shop.json", "plan.csv"})
    void resources(String name) throws IOException {
        survivesReplanning("instances/moulding-works", name);
    }

    @Test
    void aComparisonsSettings() throws IOException {
        Path stored = Samples.copy(FIXTURES.resolve("comparison"), folder.resolve("comparison"));
        assertSurvives(stored.resolve("comparison.json"), "compare --report --out {}", stored);
    }
}
