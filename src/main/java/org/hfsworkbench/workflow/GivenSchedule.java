package org.hfsworkbench.workflow;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hfsworkbench.exact.NoScheduleException;
import org.hfsworkbench.exact.milp.ModelExchange;
import org.hfsworkbench.io.ResultFiles;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Objective;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Unit;
import org.hfsworkbench.problem.Variant;
import org.hfsworkbench.problem.WallClock;
import org.hfsworkbench.report.Gantt;
import org.hfsworkbench.solver.PermutationRestriction;
import org.hfsworkbench.solver.Result;

/** A schedule from a user's file, checked against the instance under the variant that applies. */
@Internal
public record GivenSchedule(
        Path file,
        Instance instance,
        Optional<Variant> variant,
        Optional<Unit> unit,
        Schedule schedule,
        List<String> violations,
        Optional<StoredResult> stored) {

    public static GivenSchedule read(ShopFile shop, Path file, Consumer<String> warnings) {

        String beginning = TextFile.beginning(file);
        if (!TextFile.extension(file).equals("csv") && ModelExchange.isSolution(beginning)) {
            return readSolution(shop, file, beginning, warnings);
        }
        StoredResult written = shop.readPlan(file, warnings);
        ShopFile source = shop.inUnitOf(written)
                .under(written.claims()
                        .objective()
                        .or(() -> written.text("instanceHash").map(hash -> Objective.MAKESPAN.toString())));
        Instance given = source.read(warnings);
        Optional<Variant> variant = shop.variant().or(written::variant);
        StoredResult stored = ResultFiles.filledIn(
                file, written, variant.map(given::withVariant).orElse(given), warnings);
        // The earlier plan is not at hand, so its changes cannot be counted again.
        StoredResult.Checked checked = stored.checkUnderWay(variant.map(given::withVariant)
                .orElse(given)
                .withObjective(given.goals().withoutChanges().toString()));
        Instance instance = checked.instance();
        checked.facts().forEach(warnings);
        if (stored.text("instanceHash").isPresent() && !stored.isFor(instance)) {
            warnings.accept(
                    file + " was made for another instance, variant or objective, or the instance has changed since");
        }

        return new GivenSchedule(
                file,
                instance,
                variant,
                source.reading().unit(),
                checked.schedule(),
                stored.isEmpty() ? List.of("the result has no schedule") : violations(file, stored, checked, warnings),
                Optional.of(stored));
    }

    /** A program that edits the operations of a makespan's result need not know of its measures, so there a wrong one is only a warning. */
    private static List<String> violations(
            Path file, StoredResult stored, StoredResult.Checked checked, Consumer<String> warnings) {
        if (!checked.violations().isEmpty()) {
            return checked.violations();
        }
        List<String> mistakes = stored.claims().mistakes(checked.instance(), checked.schedule());
        if (stored.claims().objective().isPresent()) {
            return mistakes;
        }
        mistakes.forEach(mistake -> warnings.accept(file + ": " + mistake));
        return List.of();
    }

    /** Where the file's timing parts from ours, and the variant that would explain it. */
    public List<String> explanation() {
        return stored.map(result -> result.explain(new StoredResult.Checked(instance, schedule, violations, List.of())))
                .orElse(List.of());
    }

    /** The same, held to one order of the jobs at every stage too. */
    public GivenSchedule asPermutation() {
        PermutationRestriction.require(instance);
        return violations.isEmpty()
                ? new GivenSchedule(
                        file,
                        instance,
                        variant,
                        unit,
                        schedule,
                        Checker.overtaking(instance, schedule).stream().toList(),
                        stored)
                : this;
    }

    /** The clock of a work list that has clock times, or else the shop's. */
    public Optional<WallClock> clock() {
        return stored.flatMap(StoredResult::clock).or(instance::clock);
    }

    /** Draws the schedule, in its own clock times unless another beginning is given. */
    public void draw(Path chart, Optional<LocalDateTime> begin) {
        if (!violations.isEmpty()) {
            throw new InvalidScheduleException(file, violations);
        }
        Optional<WallClock> clock = WallClock.shown(begin, unit, clock(), instance);
        stored.map(result -> Gantt.of(instance, schedule, result, clock))
                .orElseGet(() -> Gantt.of(instance, Result.of(instance, schedule, Duration.ZERO), clock))
                .write(chart);
    }

    /** The valid schedule as a result, with the workbench's own bound. */
    public Solved solved() {
        String solver = stored.flatMap(result -> result.text("solver")).orElse("external");
        return new Solved(
                instance,
                Result.of(instance, schedule, Duration.ZERO),
                new RunLabel(solver, 0, variant, Map.of("file", file.toString())).in(unit),
                clock());
    }

    private static GivenSchedule readSolution(ShopFile shop, Path file, String beginning, Consumer<String> warnings) {
        Instance instance = shop.read(warnings);
        Optional<Variant> variant = shop.variant();
        try {
            ModelExchange.Solution solution =
                    TextFile.read(file, in -> ModelExchange.readSolution(instance, beginning, in));
            solution.warning().ifPresent(warnings);
            return new GivenSchedule(
                    file,
                    instance,
                    variant,
                    shop.reading().unit(),
                    solution.schedule(),
                    Checker.violations(instance, solution.schedule()),
                    Optional.empty());
        } catch (NoScheduleException e) {
            return new GivenSchedule(
                    file,
                    instance,
                    variant,
                    shop.reading().unit(),
                    new Schedule(instance.scale(), List.of()),
                    List.of(String.valueOf(e.getMessage())),
                    Optional.empty());
        }
    }
}
