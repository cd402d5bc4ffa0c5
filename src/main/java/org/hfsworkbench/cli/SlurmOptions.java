package org.hfsworkbench.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.slurm.Submission;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The options that send a comparison to Slurm. */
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
            description =
                    "Pass an option on to sbatch, as in --sbatch=--time=30, or --sbatch=--array=%%2 for two shards at a time. May be repeated.")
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

    boolean onlyPrints() {
        return print;
    }

    Submission submission(ParseResult parsed) {
        return new Submission(requireNonNull(shards), extra, Main.class.getName(), arguments(parsed));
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
}
