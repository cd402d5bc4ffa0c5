package org.hfsworkbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hfsworkbench.exact.NoScheduleException;
import org.hfsworkbench.exact.milp.ModelExchange;
import org.hfsworkbench.io.ResultFiles;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Variant;

/** A schedule from a user's file, checked against the instance under the variant that applies. */
record GivenSchedule(
        Instance instance,
        Optional<Variant> variant,
        Schedule schedule,
        List<String> violations,
        Optional<StoredResult> stored) {
    /** GLPK's report has six digits. */
    private static final double STATED_PRECISION = 1e-5;

    static GivenSchedule read(InstanceArgument input, Path file, Console console) {
        Instance given = input.read(console);
        String beginning = TextFile.beginning(file);
        if (!TextFile.extension(file).equals("csv") && ModelExchange.isSolution(beginning)) {
            return readSolution(given, input.variant(), file, beginning, console);
        }
        StoredResult stored = ResultFiles.read(file, console::warn);
        Optional<Variant> variant = input.variant().or(stored::variant);
        Instance instance = variant.map(given::withVariant).orElse(given);
        if (stored.text("instanceHash").isPresent() && !stored.isFor(instance)) {
            console.warn(file + " was made for another instance or variant, or the instance has changed since");
        }
        StoredResult.Checked checked = stored.check(instance);
        return new GivenSchedule(
                instance,
                variant,
                checked.schedule(),
                stored.isEmpty() ? List.of("the result has no schedule") : checked.violations(),
                Optional.of(stored));
    }

    private static GivenSchedule readSolution(
            Instance instance, Optional<Variant> variant, Path file, String beginning, Console console) {
        try {
            ModelExchange.Solution solution =
                    TextFile.read(file, in -> ModelExchange.readSolution(instance, beginning, in));
            double rebuilt =
                    instance.scale().toUnits(solution.schedule().makespan()).doubleValue();
            if (Math.abs(rebuilt - solution.statedMakespan()) > STATED_PRECISION * rebuilt) {
                console.warn(
                        "the solver states a makespan of " + solution.statedMakespan() + ", but its sequences give "
                                + instance.scale().format(solution.schedule().makespan())
                                + "; if the model was exported with a --variant, give the same one here");
            }
            return new GivenSchedule(
                    instance,
                    variant,
                    solution.schedule(),
                    Checker.violations(instance, solution.schedule()),
                    Optional.empty());
        } catch (NoScheduleException e) {
            return new GivenSchedule(
                    instance,
                    variant,
                    new Schedule(instance.scale(), List.of()),
                    List.of(String.valueOf(e.getMessage())),
                    Optional.empty());
        }
    }
}
