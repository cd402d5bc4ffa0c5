package org.hfsworkbench.experiment;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hfsworkbench.io.InstanceFiles;
import org.hfsworkbench.io.ResultFiles;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.stored.Remarks;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Cancellation;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Solver;
import org.hfsworkbench.solver.SolverException;

/** Any program as a solver. It gets the instance as a JSON file, and its result is checked like a user's own. No shell is involved. */
@Internal
public final class OutsideProgram implements Solver {
    /** Under which a run's options record the command. */
    public static final String OPTION = "program";

    private static final List<String> PLACEHOLDERS = List.of("instance", "seed", "time-limit", "threads", "output");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z][a-z_-]*)}");
    private static final Pattern WORD = Pattern.compile("\\s*+((?:[^\\s'\"]++|'[^']*+'|\"[^\"]*+\")++)\\s*+");
    private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");
    private static final Duration DEFAULT_LIMIT = Duration.ofSeconds(10);

    /** For starting and for writing, beside a tenth of the limit. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private static final int POLL_MILLISECONDS = 20;
    private static final int LAST_WORDS = 400;

    private final List<String> command;

    public OutsideProgram(List<String> command) {
        this.command = List.copyOf(command);
        List<String> used = command.stream()
                .flatMap(word -> PLACEHOLDER.matcher(word).results())
                .map(match -> match.group(1))
                .toList();
        used.stream().filter(name -> !PLACEHOLDERS.contains(name)).findFirst().ifPresent(name -> {
            throw new InputException(
                    "the command has no placeholder {" + name + "}; " + Spelling.advice(name, PLACEHOLDERS));
        });
        if (!used.contains("instance")) {
            throw new InputException(
                    "the command is not given the instance; add {instance}, as in: python3 ga.py {instance} {seed} {time-limit} {output}");
        }
    }

    /** Spaces part the words, and quotes keep one together. */
    public static OutsideProgram parse(String line) {
        List<String> words = new ArrayList<>();
        Matcher word = WORD.matcher(line);
        for (int from = 0; from < line.length(); from = word.end()) {
            if (!word.region(from, line.length()).lookingAt()) {
                throw new InputException("the command '" + line + "' has a quote that is never closed; close it");
            }
            if (word.group(1).matches("\\|\\|?|&&?|;|<|\\d?>.*")) {
                throw new InputException(
                        "the command runs without a shell, so '" + word.group(1)
                                + "' would be an argument; put that in a script. With no {output}, the result is read from standard output");
            }
            words.add(QUOTED.matcher(word.group(1)).replaceAll("$1$2"));
        }
        return new OutsideProgram(words);
    }

    /** A program is always told a limit. */
    public static Budget withDefaults(Budget budget) {
        return budget.timeLimit().isPresent() ? budget : budget.withSeconds((double) DEFAULT_LIMIT.toSeconds());
    }

    @Override
    public Result solve(Instance instance, Budget budget, long seed) {
        return run(instance, budget, seed, false).result();
    }

    ForeignRun run(Instance instance, Budget budget, long seed, boolean permutation) {
        Duration limit = budget.timeLimit().orElse(DEFAULT_LIMIT);
        try (Scratch scratch = new Scratch(Files.createTempDirectory("hfs-program"))) {
            Path input = scratch.folder().resolve("instance.json");
            Path output = scratch.folder().resolve("result");
            Path log = scratch.folder().resolve("log");
            AtomicFile.writeText(input, out -> InstanceFiles.writeJson(instance, out));
            Map<String, String> values = Map.of(
                    "instance",
                    input.toString(),
                    "output",
                    output.toString(),
                    "seed",
                    Long.toString(seed),
                    "threads",
                    Integer.toString(budget.threads()),
                    "time-limit",
                    RunLabel.seconds(limit));
            ProcessBuilder builder = new ProcessBuilder(command.stream()
                    .map(word -> PLACEHOLDER
                            .matcher(word)
                            .replaceAll(match -> Matcher.quoteReplacement(values.getOrDefault(match.group(1), ""))))
                    .toList());
            if (writesFile()) {
                builder.redirectErrorStream(true).redirectOutput(log.toFile());
            } else {
                builder.redirectError(log.toFile()).redirectOutput(output.toFile());
            }
            long began = System.nanoTime();
            Optional<String> fault;
            Duration elapsed;
            try (ProcessTree processes = new ProcessTree(builder)) {
                fault = await(processes.root, limit, budget.cancellation());
                elapsed = Duration.ofNanos(System.nanoTime() - began);
            }
            if (budget.cancellation().isCancelled()) {
                return new ForeignRun(Result.none(instance, elapsed), Remarks.Stated.NOTHING);
            }
            if (fault.isPresent() || !Files.isRegularFile(output) || Files.size(output) == 0) {
                throw new SolverException(
                        command.get(0) + " " + fault.orElse("wrote no result") + lastWords(log), null);
            }
            return read(output, instance, elapsed, permutation);
        } catch (IOException e) {
            throw new SolverException(
                    "cannot run " + command.get(0) + ": " + e.getMessage() + "; check the command", e);
        }
    }

    private boolean writesFile() {
        return command.stream().anyMatch(word -> word.contains("{output}"));
    }

    private ForeignRun read(Path output, Instance instance, Duration elapsed, boolean permutation) throws IOException {
        try {
            Consumer<String> unheard = warning -> {};
            StoredResult stored = ResultFiles.read(output, unheard).filledIn(instance, unheard);
            if (stored.isValueAlone()) {
                throw new InputException(
                        "its result has a value and no schedule; add 'operations', 'sequences' or a job 'order'");
            }
            return ForeignRun.of("its result", stored, instance, elapsed, permutation);
        } catch (InputException e) {
            throw new SolverException(
                    String.valueOf(e.getMessage()).replace(output.toString(), "its result")
                            + (writesFile() || TextFile.beginning(output).startsWith("{")
                                    ? ""
                                    : ". With no {output}, all that it prints is the result" + lastWords(output)),
                    e);
        }
    }

    /** Returns what went wrong. */
    private static Optional<String> await(Process process, Duration limit, Cancellation cancellation)
            throws IOException {
        long began = System.nanoTime();
        Duration allowed = limit.plus(limit.dividedBy(10)).plus(GRACE);
        try {
            process.getOutputStream().close();
            while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                if (cancellation.isCancelled() || System.nanoTime() - began > allowed.toNanos()) {
                    return Optional.of("overran its time limit, and was stopped after "
                            + Figures.fixed((double) allowed.toMillis() / 1000, 1) + " s");
                }
            }
            return Optional.of("ended with exit code " + process.exitValue()).filter(fault -> process.exitValue() != 0);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.of("was interrupted");
        }
    }

    private static String lastWords(Path log) throws IOException {
        try (InputStream in = Files.newInputStream(log)) {
            in.skipNBytes(Math.max(0, Files.size(log) - LAST_WORDS));
            String words = new String(in.readNBytes(LAST_WORDS), StandardCharsets.UTF_8)
                    .strip()
                    .replaceAll("\\s+", " ");
            return words.isEmpty() ? "" : ": " + words;
        }
    }

    /** A folder that goes with all that the program left in it. */
    private record Scratch(Path folder) implements AutoCloseable {
        @Override
        public void close() throws IOException {
            AtomicFile.deleteFolder(folder);
        }
    }
}
