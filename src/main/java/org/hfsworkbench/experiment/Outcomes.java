package org.hfsworkbench.experiment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Goals;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Spelling;

/** All the runs in a comparison's folder, each schedule checked again. Every table is derived from these. */
@Internal
public final class Outcomes {
    /** A valid stored schedule, with what a chart of it needs. */
    public record Best(Instance instance, Schedule schedule, StoredResult stored) {}

    final Manifest manifest;
    private final RunFolder folder;
    private final Map<Manifest.Shop, List<Outcome>> byShop = new LinkedHashMap<>();
    private final Set<String> goals = new LinkedHashSet<>();
    private final Map<Manifest.Shop, Task> refuting = new LinkedHashMap<>();
    private final Map<Manifest.Shop, Integer> decimals = new HashMap<>();
    private int missing;

    public Outcomes(Path path) {
        folder = new RunFolder(path);
        manifest = folder.readManifest();
        for (Manifest.Shop shop : manifest.instances()) {
            Instance instance = folder.readInstance(shop);
            goals.add(instance.goals().text(0));
            decimals.put(shop, instance.scale().decimals());
            List<Outcome> outcomes = new ArrayList<>();
            for (Manifest.Entrant solver : manifest.solvers()) {
                for (int number = 1; number <= solver.runs(); number++) {
                    Task task = new Task(shop, solver, number);
                    Optional<StoredResult> stored = folder.readRun(task);
                    stored.ifPresent(run -> outcomes.add(outcome(task, run, instance)));
                    stored.filter(StoredResult::claimsInfeasible).ifPresent(run -> refuting.put(shop, task));
                    missing += stored.isEmpty() && !solver.imported() ? 1 : 0;
                }
            }
            byShop.put(shop, outcomes);
            outcomes.replaceAll(outcome -> outcome.hasSchedule()
                    ? outcome
                    : belowBound(outcome).map(outcome::refuted).orElse(outcome));
        }
    }

    private Optional<String> belowBound(Outcome outcome) {
        return of(outcome.task().shop).stream()
                .filter(other -> !other.restricted() && other.lowerBound() > outcome.value())
                .findFirst()
                .map(other -> "its " + goal() + " " + Figures.exact(outcome.value()) + " is below the bound "
                        + Figures.exact(other.lowerBound()) + " that "
                        + other.task().solver.name() + " proved");
    }

    private Outcome outcome(Task task, StoredResult stored, Instance instance) {
        List<BigDecimal> value = List.of();
        String error = stored.text("error").orElse("");
        if (!stored.isEmpty()) {
            StoredResult.Checked checked = stored.check(instance);
            Optional<String> fault = checked.violations().stream()
                    .findFirst()
                    .or(() -> manifest.permutations()
                            ? Checker.overtaking(instance, checked.schedule())
                            : Optional.empty());
            if (fault.isEmpty()) {
                value = instance.goals().valueOf(Checker.measures(instance, checked.schedule()));
            } else {
                error = "the schedule is invalid: " + fault.get();
            }
        }
        return new Outcome(
                task,
                value.stream().map(BigDecimal::doubleValue).toList(),
                stored.valueBound().doubleValue(),
                task.solver.imported() && stored.seconds() == 0 ? Double.NaN : stored.seconds(),
                !value.isEmpty() && stored.claimsProofOf(value),
                stored.isRestricted(manifest.permutations()),
                stored.text("provedBy").isPresent(),
                error,
                stored.stated(),
                new Outcome.Origin(
                        task.solver.imported() ? "" : stored.text("version").orElse(""),
                        stored.text("platform").orElse("")));
    }

    /** What the tables' values are: the first rank of the instances' objective, if they share one. */
    String goal() {
        return goals.size() == 1 ? goals.iterator().next() : "value";
    }

    /** No schedule has a makespan of 0 unless all do, but any other goal may reach it. */
    boolean mayReachZero() {
        return !goal().equals(Goals.MAKESPAN.label());
    }

    /** In percent: above the best makespan, or of the value itself where the best may be 0. */
    double deviation(double value, double best) {
        return mayReachZero() ? Figures.percentSaved(value, best) : Figures.percentAbove(value, best);
    }

    List<Outcome> of(Manifest.Shop shop) {
        return byShop.getOrDefault(shop, List.of());
    }

    List<Outcome> of(Manifest.Shop shop, Manifest.Entrant solver) {
        return of(shop).stream()
                .filter(outcome -> outcome.task().solver.equals(solver))
                .toList();
    }

    static DoubleSummaryStatistics values(List<Outcome> outcomes) {
        return outcomes.stream()
                .filter(Outcome::hasValue)
                .mapToDouble(Outcome::value)
                .summaryStatistics();
    }

    /** The mean value, or NaN if no run has a schedule. */
    static double mean(List<Outcome> outcomes) {
        // In binary, the mean of three times 12.02 is not 12.02, and a test of significance would notice.
        List<BigDecimal> values = outcomes.stream()
                .filter(Outcome::hasValue)
                .map(outcome -> BigDecimal.valueOf(outcome.value()))
                .toList();
        return values.isEmpty()
                ? Double.NaN
                : values.stream()
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .divide(BigDecimal.valueOf(values.size()), MathContext.DECIMAL128)
                        .doubleValue();
    }

    /** A mean or a deviation of the shop's values, with the shop's own decimals, or one. */
    String format(Manifest.Shop shop, double figure) {
        return Figures.fixed(figure, Math.max(1, decimals.getOrDefault(shop, 0)));
    }

    /** In percent. Another program's run has no bound of its own, so it gets the best that any run proved. */
    double gap(Outcome run) {
        Manifest.Entrant solver = run.task().solver;
        boolean isForeign = solver.imported() || solver.options().containsKey(OutsideProgram.OPTION);
        return Figures.percentSaved(
                run.value(), isForeign ? Math.max(run.lowerBound(), lowerBound(run.task().shop)) : run.lowerBound());
    }

    static Optional<Outcome> best(List<Outcome> outcomes) {
        return outcomes.stream().filter(Outcome::hasSchedule).min(Outcome.BEST_FIRST);
    }

    /** The best bound of any run. */
    double lowerBound(Manifest.Shop shop) {
        return of(shop).stream()
                .filter(outcome -> !outcome.restricted())
                .mapToDouble(Outcome::lowerBound)
                .max()
                .orElse(0);
    }

    /** The value that meets the best bound, or NaN if there is no proof. */
    double optimum(Manifest.Shop shop) {
        return best(of(shop)).filter(best -> best.value() == lowerBound(shop)).isPresent()
                ? lowerBound(shop)
                : Double.NaN;
    }

    /** What a reader of the tables should know. */
    public List<String> warnings() {
        List<Outcome> all = byShop.values().stream().flatMap(List::stream).toList();
        List<String> warnings = new ArrayList<>();
        List<String> versions = all.stream()
                .map(outcome -> outcome.origin().version())
                .filter(version -> !version.isEmpty())
                .distinct()
                .sorted()
                .toList();
        if (versions.size() > 1) {
            warnings.add("the tables mix runs of the versions " + String.join(" and ", versions));
        }
        long unchecked = all.stream()
                .filter(outcome -> outcome.hasValue() && !outcome.hasSchedule())
                .count();
        if (unchecked > 0) {
            warnings.add(Spelling.count((int) unchecked, "value")
                    + " came with no schedule, and could be held only against the bounds");
        }
        return warnings;
    }

    /** How many runs have no record yet. */
    public int missing() {
        return missing;
    }

    /** Failed runs, invalid schedules, false claims, and values below what another run proved. */
    public List<String> failures() {
        List<String> failures = new ArrayList<>();
        byShop.forEach((shop, outcomes) -> outcomes.forEach(outcome -> {
            if (!outcome.error().isEmpty()) {
                failures.add(outcome.task() + ": " + outcome.error());
            }
            belowBound(outcome).ifPresent(fault -> failures.add(outcome.task() + ": " + fault));
            best(outcomes)
                    .ifPresent(best -> outcome.claimRefutedBy(best)
                            .ifPresent(claim -> failures.add(outcome.task() + ": " + claim + ", but "
                                    + best.task().solver.name() + " has a valid schedule with " + goal() + " "
                                    + Figures.exact(best.value()))));
        }));
        refuting.forEach((shop, task) -> best(of(shop))
                .ifPresent(other -> failures.add(task + ": it calls the shop infeasible, but "
                        + other.task().solver.name() + " has a valid schedule")));
        return failures;
    }

    public Best schedule(Task task) {
        StoredResult stored = folder.readRun(task).orElseThrow();
        StoredResult.Checked checked = stored.check(folder.readInstance(task.shop));
        return new Best(checked.instance(), checked.schedule(), stored);
    }

    /** A file name, without extension, that no other run has. */
    public static String id(Task task) {
        return task.shop.id() + "-" + task.solver.id();
    }

    /** A line that says what was compared. */
    public String description() {
        return manifest.instances().size() + (manifest.instances().size() == 1 ? " instance" : " instances")
                + (manifest.variant() == null ? "" : ", variant " + manifest.variant())
                + (manifest.permutations() ? ", permutation schedules" : "")
                + (mayReachZero() ? ", " + String.join(" or ", goals) : "") + ". "
                + manifest.solvers().stream()
                        .map(solver -> solver.name() + ": "
                                + (solver.imported()
                                        ? "imported results"
                                        : solver.runs() + (solver.runs() == 1 ? " run" : " runs"))
                                + solver.options().entrySet().stream()
                                        .map(option -> ", " + option.getKey() + " " + option.getValue())
                                        .collect(Collectors.joining()))
                        .collect(Collectors.joining("; "))
                + ".";
    }
}
