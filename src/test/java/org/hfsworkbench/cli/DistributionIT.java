package org.hfsworkbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hfsworkbench.io.file.Version;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Program;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Linux archive of {@code mvn package}, unpacked read-only in a path with spaces and started through a link. */
class DistributionIT {
    @TempDir
    static Path home;

    private static Path hfs;
    private static Path unpacked;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack() throws IOException {
        Program.run(
                        home,
                        "unzip",
                        "-q",
                        Path.of("target/hfs-" + Version.current() + "-linux-x86-64.zip")
                                .toAbsolutePath(),
                        "-d",
                        "my programs")
                .ok();
        unpacked = home.resolve("my programs/hfs-" + Version.current());
        Program.run(home, "chmod", "-R", "a-w", unpacked).ok();
        hfs = Files.createSymbolicLink(home.resolve("hfs"), home.relativize(unpacked.resolve("bin/hfs")));
    }

    private Program start(String javaOptions, String line) {
        return Program.start(
                folder,
                Map.of("JAVA_OPTS", javaOptions, "LC_ALL", "C"),
                Stream.concat(
                                Stream.of(hfs),
                                Arrays.stream(line.split(" "))
                                        .map(word -> word.startsWith("instances/") ? unpacked.resolve(word) : word))
                        .toArray());
    }

    @Test
    void solvesExportsAndDraws() {
        assertThat(start("", "solve instances/bakery --solver cpsat --json --gantt chart.html --out plan.xlsx")
                        .await()
                        .ok()
                        .json()
                        .get("lowerBound")
                        .asInt())
                .isEqualTo(223);
        start("", "export instances/paper-example.json --out model.lp").await().ok();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("chart.html", "plan.xlsx", "model.lp");
        assertThat(unpacked.resolve("bin/hfs.cmd")).exists();
        Program.run(folder, "bash", "-c", "source \"$0\" && complete -p hfs", unpacked.resolve("completion/hfs.bash"))
                .ok();
    }

    @Test
    void servePrintsItsAddressAloneAnswersThereAndLeavesNothingBehind() throws IOException {
        Program serve = start("-Djava.io.tmpdir=" + folder, "serve instances/cowl-works --port 0 --no-browser");
        Program.waitUntil("the address is printed", () -> serve.outSoFar().endsWith("\n"));
        try (InputStream page = URI.create(serve.outSoFar().strip()).toURL().openStream()) {
            assertThat(page).asString(UTF_8).contains("Drop your shop here", "id=\"chart\"");
        } finally {
            Program.run(folder, "bash", "-c", "kill -TERM " + serve.pid()).ok();
        }
        assertThat(serve.await().expect(143).out()).hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
    }

    /** The stand-in for the browser notes its own process and the group that Ctrl-C would go to. */
    @Test
    void theBrowserThatServeStartsIsInAProcessGroupOfItsOwn() {
        Path noted = folder.resolve("noted");
        Path opener = Samples.write(
                folder.resolve("bin/xdg-open"), "#!/bin/sh\ncut -d ' ' -f 1,5 /proc/$$/stat >" + noted + "\n");
        assertThat(opener.toFile().setExecutable(true)).isTrue();

        Program serve =
                Program.start(folder, Map.of("PATH", opener.getParent() + ":" + System.getenv("PATH")), hfs, "serve");
        Program.waitUntil(
                "the browser is asked for",
                () -> Files.exists(noted) && Samples.read(noted).endsWith("\n"));
        Program.run(folder, "bash", "-c", "kill -TERM " + serve.pid()).ok();

        serve.await().expect(143);
        assertThat(Samples.read(noted).strip()).matches("(\\d+) \\1");
    }

    @Test
    void theReadmesCommandWorksInTheArchive() {
        assertThat(Program.run(unpacked, "./hfs", "solve", "instances/paper-example.json")
                        .ok()
                        .out())
                .contains("makespan     22");
    }

    @Test
    void theNoticesNameEveryLibraryAndOnlyTheLargeArchiveHasEveryPlatform() {
        String notices = Samples.read(unpacked.resolve("THIRD-PARTY.txt"));
        List<String> jars = List.of(unpacked.resolve("lib").toFile().list());
        assertThat(jars)
                .filteredOn(jar -> !jar.startsWith("hfs-"))
                .allMatch(jar -> notices.contains("\n" + jar.replaceFirst("-(\\d[\\d.]*)\\.jar", " $1 ")));
        assertThat(jars).filteredOn(jar -> jar.startsWith("ortools-")).hasSize(2);
        assertThat(Program.run(
                                folder,
                                "unzip",
                                "-l",
                                Path.of("target/hfs-" + Version.current() + ".zip")
                                        .toAbsolutePath())
                        .ok()
                        .out())
                .contains("ortools-win32", "ortools-darwin-aarch64", "THIRD-PARTY.txt");
    }

    @Test
    void withoutNativeCodeAutoWarnsAndCpSatExplains() {
        String broken = "-Djava.io.tmpdir=" + folder.resolve("missing");
        Hfs.run("generate --jobs 24 --stages 3 --out {}", folder.resolve("shop.json"))
                .ok();
        Exit auto = start(broken, "solve shop.json --max-evaluations 1000 --time-limit 200 --json")
                .await()
                .ok();
        assertThat(auto.json().get("status").asText()).isEqualTo("feasible");
        assertThat(auto.err()).contains("warning", "native code could not be loaded");
        assertThat(start(broken, "solve shop.json --solver cpsat")
                        .await()
                        .expect(3)
                        .err())
                .contains("native code could not be loaded", "java.io.tmpdir")
                .doesNotContain("\tat ");
    }

    @Test
    void theSearchLoadsNothingOfOrTools() {
        start("-Xlog:class+load:file=classes.log", "solve instances/n100-g8-m2.json --max-evaluations 100")
                .await()
                .ok();
        assertThat(Samples.read(folder.resolve("classes.log")))
                .contains("HybridGa")
                .doesNotContain("com.google.ortools.Loader");
    }

    @ParameterizedTest
    @CsvSource({
        "ga, TERM, 143",
        "ga, INT, 130",
        "cpsat, INT, 130",
        "milp --backend sat, INT, 130",
        "milp --backend scip, INT, 130",
        "milp --backend cbc, INT, 130"
    })
    void aSignalWritesTheBestSchedule(String solver, String signal, int code) throws InterruptedException {
        Hfs.run("generate --jobs 20 --stages 4 --out {}", folder.resolve("shop.json"))
                .ok();
        // A job in the background inherits an ignored Ctrl-C, so the default is restored first.
        Program solve = Program.start(
                folder,
                Map.of(),
                Stream.concat(
                                Stream.of("env", "--default-signal=INT", hfs),
                                Arrays.stream(
                                        ("solve shop.json -v --time-limit 3000 --out best.json --solver " + solver)
                                                .split(" ")))
                        .toArray());
        Program.waitUntil("there is a schedule", () -> solve.errSoFar().contains("makespan"));
        // Long enough for a native solver to be in the midst of its search.
        Thread.sleep(solver.equals("ga") ? 0 : 3000);
        Program.run(folder, "sh", "-c", "kill -" + signal + " " + solve.pid()).ok();
        solve.await().expect(code);
        Hfs.run("verify {} {}", folder.resolve("shop.json"), folder.resolve("best.json"))
                .ok();
    }

    @Test
    void aKilledComparisonResumes() {
        String command = "compare instances/n30-g4-m2.json --solvers ga --runs 12 --max-evaluations 100000 --out runs";
        Program first = start("", command);
        Path run = folder.resolve("runs/runs/001-n30-g4-m2/001-ga-1.json");
        Program.waitUntil("a run has ended", () -> Files.exists(run));
        Program.run(folder, "sh", "-c", "kill -KILL " + first.pid()).ok();
        first.await();
        String finished = Samples.read(run);
        assertThat(start("", command).await().ok().out()).contains("12/12");
        assertThat(run).hasContent(finished);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.xlsx", "plan.csv"})
    void workListsOfTenThousandJobsOnTwentyStagesComeBack(String name) {
        start("", "generate --jobs 10000 --stages 20 --families 10 --skip 0 --out shop.json")
                .await()
                .ok();
        start("", "solve shop.json --solver johnson --variant 2 --begin 2027-01-04T06:00 --out " + name)
                .await()
                .ok();
        assertThat(start("", "verify shop.json " + name).await().ok().out()).contains("200000 operations");
    }

    @Test
    void aFullDiskKeepsTheEarlierFile() {
        Samples.write(folder.resolve("model.lp"), "earlier");
        Exit exit = Program.run(
                folder,
                "sh",
                "-c",
                "ulimit -f 100 && exec \"$0\" export \"$1\" --out model.lp",
                hfs,
                unpacked.resolve("instances/n30-g4-m2.json"));
        assertThat(exit.expect(3).err()).contains("cannot write model.lp");
        assertThat(folder.resolve("model.lp")).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("model.lp");
    }

    @Test
    void inputPastALimitIsRefusedWithinASmallHeap() throws IOException {
        Samples.write(folder.resolve("jobs.json"), "{\"jobs\": [" + "{\"processing\": [1]},".repeat(2_000_000));
        Samples.write(folder.resolve("matrix.json"), "{\"stages\": [{\"setup\": [[" + "1,".repeat(20_000_000));
        Samples.write(folder.resolve("deep.json"), "{\"operations\": [], \"x\": " + "[".repeat(1_000_000));
        Samples.write(folder.resolve("header.txt"), "2000000000 100\n1\n");
        Samples.write(folder.resolve("line.csv"), "Job" + ",a".repeat(15_000_000));
        Samples.write(
                folder.resolve("rows.csv"),
                "Job,Cut\n"
                        + IntStream.range(0, 2_500_000)
                                .mapToObj(job -> job + ",1\n")
                                .collect(Collectors.joining()));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("bomb.xlsx")))) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int megabyte = 0; megabyte < 300; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        for (String command : List.of(
                "solve jobs.json",
                "solve matrix.json",
                "verify instances/paper-example.json deep.json",
                "solve header.txt",
                "solve line.csv",
                "solve rows.csv",
                "solve bomb.xlsx")) {
            assertThat(start("-Xmx256m", command).await().expect(2).err())
                    .as(command)
                    .contains("limit");
        }
    }
}
