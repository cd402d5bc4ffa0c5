package org.hfsworkbench.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfsworkbench.experiment.Experiment;
import org.hfsworkbench.experiment.Shard;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.io.file.Resources;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.solver.Jvm;

/**
 * Submits a comparison to Slurm: a job array of the shards that still have runs to do, then a job for the report.
 *
 * @param options the user's options for sbatch
 * @param mainClass the command line's class, which the jobs run
 * @param arguments what follows {@code compare} in a shard's command
 */
@Internal
public record Submission(int shards, List<String> options, String mainClass, List<String> arguments) {
    /** A shell script that does the submitting. */
    public String script(Experiment experiment) {
        String open = IntStream.rangeClosed(1, shards)
                .filter(number ->
                        !experiment.missingOrFailed(new Shard(number, shards)).isEmpty())
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(","));
        Path logs = logs(experiment);
        AtomicFile.createFolder(logs);
        return Mustache.compiler()
                .withEscaper(Submission::oneWord)
                .emptyStringIsFalse(true)
                .compile(Resources.text(Submission.class, "submit.sh.mustache"))
                .execute(Map.of(
                        "array",
                        open,
                        "shards",
                        shards,
                        "threads",
                        experiment.threadsEach(),
                        "extra",
                        options,
                        "folder",
                        Path.of("").toAbsolutePath().toString(),
                        // Slurm expands % in the names of log files.
                        "logs",
                        logs.toString().replace("%", "%%"),
                        "out",
                        "--out=" + experiment.path().toAbsolutePath(),
                        "program",
                        Jvm.command(mainClass),
                        "arguments",
                        arguments,
                        "end",
                        "END_" + Integer.toHexString(arguments.hashCode())));
    }

    /** Keeps the script beside the logs, runs it, and returns what it printed. */
    public String submit(Experiment experiment) {
        String script = script(experiment);
        Path file = logs(experiment).resolve("submit.sh");
        AtomicFile.writeText(file, writer -> writer.write(script));
        try {
            Process process = new ProcessBuilder("sh", file.toString())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException(output);
            }
            return output;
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
