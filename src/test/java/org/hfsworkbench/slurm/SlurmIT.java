package org.hfsworkbench.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Program;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A comparison on the real one-node Slurm that {@code SLURM_CONF} names. */
class SlurmIT {
    @TempDir
    Path folder;

    /** Without it, these jobs could land on a real cluster. */
    @BeforeAll
    static void requireTheTestCluster() {
        assertThat(System.getenv("SLURM_CONF"))
                .as("SLURM_CONF, from src/test/scripts/slurm")
                .isNotNull();
    }

    private Exit compare(String out, String... more) {
        return Program.run(
                        folder,
                        Stream.concat(
                                        Stream.of(
                                                Program.LAUNCHER,
                                                "compare",
                                                "it's $a shop.json",
                                                "--solvers",
                                                "ga,rkgak",
                                                "--runs",
                                                "6",
                                                "--max-evaluations",
                                                "150000",
                                                "--variant",
                                                "2",
                                                "--out",
                                                out),
                                        Stream.of(more))
                                .toArray())
                .ok();
    }

    private List<String> makespans(String out) {
        return Samples.read(folder.resolve(out).resolve("runs.csv"))
                .lines()
                .map(line -> String.join(",", Arrays.copyOf(line.split(","), 4)))
                .toList();
    }

    private void awaitEmptyQueue() {
        Program.waitUntil(
                "the queue is empty",
                () -> Program.run(folder, "squeue", "--noheader").ok().out().isBlank());
    }

    @Test
    void aKilledTaskLosesNoFinishedRunAndASecondSubmissionCompletesIt() throws IOException {
        Hfs.run("generate --jobs 60 --stages 8 --out {}", folder.resolve("it's $a shop.json"))
                .ok();
        String out = "on the cluster %j";
        assertThat(compare(out, "--slurm", "2", "--sbatch=--comment=a 'b'", "--print-scripts")
                        .out())
                .contains("--array=1,2", "afterany", "'--comment=a '\\''b'\\'''");
        Matcher job = Pattern.compile("as job (\\d+)")
                .matcher(compare(out, "--slurm", "2", "--sbatch=--time=10").out());
        assertThat(job.find()).isTrue();
        Path firstRun = folder.resolve(out).resolve("runs/001-it_s_a_shop/001-ga-1.json");
        Program.waitUntil("shard 1 has finished a run", () -> Files.exists(firstRun));
        Program.run(folder, "scancel", "--signal=KILL", "--full", job.group(1) + "_1")
                .ok();
        awaitEmptyQueue();
        String finished = Samples.read(firstRun);
        assertThat(Samples.read(folder.resolve(out).resolve("report.html"))).contains("Runs still missing");

        assertThat(compare(out, "--slurm", "2").out()).contains("the shards 1 of 2");
        awaitEmptyQueue();
        compare("local");
        assertThat(firstRun).hasContent(finished);
        assertThat(makespans(out)).hasSize(13).isEqualTo(makespans("local"));
    }

    /** The test cluster's arrays hold three tasks, so this takes two. */
    @Test
    void shardsPastTheArraySizeWaitForAUsersJobAndNeedNoEnvironment() {
        Hfs.run("generate --jobs 5 --out {}", folder.resolve("it's $a shop.json"))
                .ok();
        String held = Program.run(folder, "sbatch", "--parsable", "--hold", "--output=/dev/null", "--wrap=true")
                .ok()
                .out()
                .strip();
        // This JVM's locale may be one that cannot spell the name, so a shell does.
        String name = "\"$(printf 'B\\303\\244ckerei')\"";
        Program.run(
                        folder,
                        "sh",
                        "-c",
                        "exec \"$0\" compare it* --solvers rkgak --runs 5 --generations 1 --out " + name
                                + " --slurm 5 --sbatch=--export=NONE --sbatch=--array=%2 --sbatch=--dependency=afterok:"
                                + held,
                        Program.LAUNCHER)
                .ok();
        assertThat(Program.run(folder, "squeue", "--noheader", "--array", "--states=PENDING", "--format=%j")
                        .ok()
                        .out()
                        .lines())
                .filteredOn(job -> job.startsWith("hfs"))
                .containsExactlyInAnyOrder(
                        "hfs-compare", "hfs-compare", "hfs-compare", "hfs-compare", "hfs-compare", "hfs-report");
        Program.run(folder, "scontrol", "release", held).ok();
        awaitEmptyQueue();
        assertThat(Program.run(folder, "sh", "-c", "cat " + name + "/slurm/report-*.log; rm -r " + name)
                        .ok()
                        .out())
                .contains("5/5")
                .doesNotContain("missing");
    }
}
