package org.hfsworkbench.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.experiment.Contender;
import org.hfsworkbench.experiment.Design;
import org.hfsworkbench.experiment.Experiment;
import org.hfsworkbench.experiment.Subject;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.testing.Program;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the script against a stand-in for sbatch that records its arguments and the job's last line. */
class SubmissionTest {
    @TempDir
    Path folder;

    private List<String> calls(int shards, int mostTasks, String... options) {
        Contender contender = new Contender(
                "johnson",
                Workbench.solver("johnson"),
                Map.of(),
                Budget.defaults().withThreads(1),
                shards);
        Experiment experiment = Experiment.prepare(
                folder.resolve("out"),
                new Design(
                        Design.Kind.FILES,
                        Optional.empty(),
                        1,
                        List.of(new Subject("shop", Samples::example, OptionalDouble.empty())),
                        List.of(contender)));
        String script = new Submission(shards, List.of(options), "Main", List.of()).script(experiment, mostTasks);
        Samples.write(
                folder.resolve("submit.sh"),
                "sbatch() { echo \"$* | $(tail -n 1)\" >>calls; wc -l <calls; }\n" + script);
        Program.run(folder, "sh", "submit.sh").ok();
        return Samples.read(folder.resolve("calls")).lines().toList();
    }

    @Test
    void manyShardsBecomeRangesInArraysThatSlurmTakes() {
        List<String> calls = calls(1041, JobArray.mostTasks(""));
        assertThat(calls).hasSize(3);
        assertThat(calls.get(0)).contains("--array=1-1000 ").endsWith("| shard 0");
        assertThat(calls.get(1))
                .contains("--array=1-41 ")
                .doesNotContain("--dependency")
                .endsWith("| shard 1000");
        assertThat(calls.get(2)).endsWith("--dependency=afterany:1:2 | report");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--dependency=afterok:77 --array=%2", "-d afterok:77 -a 1-5%2", "--depend afterok:77 -a1-9%2"})
    void aDependencyAndAThrottleHoldForTheShardsAndLeaveOneReportAfterThem(String options) {
        List<String> calls = calls(5, 3, (options + " --time=9").split(" "));
        assertThat(calls).hasSize(3).allMatch(call -> call.contains(" --time=9 "));
        assertThat(calls.get(0)).contains("--array=1-3%2 ", "--dependency=afterok:77 ");
        assertThat(calls.get(1)).contains("--array=1,2%2 ", "--dependency=afterok:77,afterany:1 ");
        assertThat(calls.get(2)).contains("--dependency=afterany:1:2 ").doesNotContain("%2", "afterok");
    }

    @Test
    void aUsersIndicesChooseAmongTheShards() {
        assertThat(calls(9, 1000, "--array=1-5:2,7-9").get(0)).contains("--array=1,3,5,7-9 ");
    }

    @Test
    void theClustersOwnLimitsCount() {
        assertThat(JobArray.mostTasks("MaxArraySize            = 101\n")).isEqualTo(100);
        assertThat(JobArray.mostTasks("MaxArraySize = 40001\nSchedulerParameters = max_array_tasks=50"))
                .isEqualTo(50);
        assertThatThrownBy(() -> JobArray.mostTasks("MaxArraySize = 0")).hasMessageContaining("no job arrays");
    }
}
