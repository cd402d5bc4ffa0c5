package org.hfsworkbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.experiment.Design;
import org.hfsworkbench.experiment.Experiment;
import org.hfsworkbench.experiment.Shard;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.report.Templates;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** Submits a comparison to Slurm: a job array of the shards that still have runs to do, then a job for the report. */
final class SlurmOptions {
    private static final Set<String> NOT_FOR_TASKS = Set.of("--slurm", "--sbatch", "--print-scripts", "--parallel");

    @Option(
            names = "--slurm",
            paramLabel = "N",
            description = "Submit the comparison as a Slurm job array of N shards.")
    private @Nullable Integer shards;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "Pass an option on to sbatch, as in --sbatch=--time=30. May be repeated.")
    private List<String> extra = new ArrayList<>();

    @Option(
            names = "--print-scripts",
            description = "With --slurm: print a shell script that submits the jobs, and submit nothing.")
    private boolean print;

    boolean isAsked() {
        if (shards == null ? print || !extra.isEmpty() : shards < 1 || shards > 10_000) {
            throw new InputException("give --slurm N with N from 1 to 10,000; --sbatch and --print-scripts need it");
        }
        return shards != null;
    }

    int submit(Experiment experiment, Design design, ParseResult parsed, Path out, Console console) {
        int count = requireNonNull(shards);
        String open = IntStream.rangeClosed(1, count)
                .filter(number ->
                        !experiment.missingOrFailed(new Shard(number, count)).isEmpty())
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(","));
        Path logs = out.toAbsolutePath().resolve("slurm");
        AtomicFile.createFolder(logs);
        String script = Templates.shell(
                "slurm.sh",
                Map.of(
                        "array",
                        open,
                        "shards",
                        count,
                        "threads",
                        design.threadsEach(),
                        "extra",
                        extra,
                        "folder",
                        Path.of("").toAbsolutePath().toString(),
                        // Slurm expands % in the names of log files.
                        "logs",
                        logs.toString().replace("%", "%%"),
                        "out",
                        "--out=" + out.toAbsolutePath(),
                        "program",
                        program(),
                        "arguments",
                        arguments(parsed),
                        "end",
                        "END_" + Integer.toHexString(parsed.originalArgs().hashCode())));
        if (print) {
            console.out().print(script);
            return Main.OK;
        }
        Path file = logs.resolve("submit.sh");
        AtomicFile.writeText(file, writer -> writer.write(script));
        return runScript(file, console);
    }

    /** This very program, without a launcher that could set off a build on every node. */
    private static List<String> program() {
        return Stream.of(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-XX:+UseSerialGC"),
                        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                                .filter(option -> option.matches("-Xmx.*|-Djava\\.(io\\.tmpdir|library\\.path)=.*")),
                        Stream.of("-cp", System.getProperty("java.class.path"), Main.class.getName()))
                .flatMap(words -> words)
                .toList();
    }

    private static List<String> arguments(ParseResult parsed) {
        List<String> words = new ArrayList<>();
        for (OptionSpec option : parsed.matchedOptionsSet()) {
            if (!NOT_FOR_TASKS.contains(option.longestName())) {
                option.originalStringValues()
                        .forEach(value ->
                                words.add(option.longestName() + (option.arity().max() == 0 ? "" : "=" + value)));
            }
        }
        words.add("--");
        parsed.matchedPositionalsSet().forEach(positional -> words.addAll(positional.originalStringValues()));
        return words;
    }

    private static int runScript(Path script, Console console) {
        try {
            Process process = new ProcessBuilder("sh", script.toString())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException(output);
            }
            console.print(output);
            return Main.OK;
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "the submission failed: " + e.getMessage()
                            + "\nRun this where sbatch works, or use --print-scripts",
                    e);
        }
    }
}
