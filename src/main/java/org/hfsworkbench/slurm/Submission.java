package org.hfsworkbench.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hfsworkbench.experiment.Experiment;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.io.file.Resources;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.solver.Jvm;

/**
 * Submits a comparison to Slurm: job arrays of the shards that still have runs to do, then a job for the report.
 *
 * @param options the user's options for sbatch
 * @param mainClass the command line's class, which the jobs run
 * @param arguments what follows {@code compare} in a shard's command
 */
@Internal
public record Submission(int shards, List<String> options, String mainClass, List<String> arguments) {
    /** A shell script that does the submitting. */
    public String script(Experiment experiment) {
        return script(experiment, JobArray.mostTasks(configuration()));
    }

    String script(Experiment experiment, int mostTasks) {
        SbatchOptions given = SbatchOptions.parse(options);
        List<JobArray> arrays = JobArray.covering(
                experiment.openShards(shards).stream().filter(given::includes).toList(), mostTasks, given.throttle());
        Path logs = logs(experiment);
        AtomicFile.createFolder(logs);
        List<String> dependency = given.dependency().isEmpty() ? List.of() : List.of(given.dependency());
        Map<String, Object> values = Map.ofEntries(
                Map.entry("arrays", arrays),
                Map.entry("anyArray", !arrays.isEmpty()),
                Map.entry("shards", shards),
                Map.entry("threads", experiment.threadsEach()),
                Map.entry("options", given.others()),
                Map.entry("dependency", dependency),
                // Slurm cannot mix "any of" with "all of".
                Map.entry("alsoAfter", given.dependency().contains("?") ? List.of() : dependency),
                Map.entry("folder", Path.of("").toAbsolutePath().toString()),
                // Slurm expands % in the names of log files.
                Map.entry("logs", logs.toString().replace("%", "%%")),
                Map.entry("out", "--out=" + experiment.path().toAbsolutePath()),
                Map.entry("program", Jvm.command(mainClass)),
                Map.entry("arguments", arguments),
                Map.entry("end", "END_" + Integer.toHexString(arguments.hashCode())));
        return Mustache.compiler()
                .withEscaper(Submission::oneWord)
                .compile(Resources.text(Submission.class, "submit.sh.mustache"))
                .execute(values);
    }

    /** Empty away from a cluster, where a script is only printed. */
    private static String configuration() {
        try {
            return output("scontrol", "show", "config");
        } catch (IOException e) {
            return "";
        }
    }

    private static String output(String... command) throws IOException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(output);
        }
        return output;
    }

    /** Keeps the script beside the logs, runs it, and returns what it printed. */
    public String submit(Experiment experiment) {
        String script = script(experiment);
        Path file = logs(experiment).resolve("submit.sh");
        AtomicFile.writeText(file, writer -> writer.write(script));
        try {
            return output("sh", file.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "the submission failed: " + e.getMessage()
                            + "\nRun this where sbatch works, or use --print-scripts",
                    e);
        }
    }

    private static Path logs(Experiment experiment) {
        return experiment.path().toAbsolutePath().resolve("slurm");
    }

    private static String oneWord(String text) {
        return text.matches("[\\w./:,+@%-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
