package org.hfsworkbench.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfsworkbench.experiment.ResultTable.Row;

/** The tables that any comparison can have: by instance, by solver and by run. */
final class Summary {
    private final Outcomes outcomes;
    private final List<Manifest.Shop> shops;
    private final List<Manifest.Entrant> solvers;

    Summary(Outcomes outcomes) {
        this.outcomes = outcomes;
        shops = outcomes.manifest.instances();
        solvers = outcomes.manifest.solvers();
    }

    static double meanSeconds(List<Outcome> runs) {
        return runs.stream()
                .filter(Outcome::hasValue)
                .mapToDouble(Outcome::seconds)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    static String hits(List<Outcome> runs, double optimum) {
        return Double.isNaN(optimum)
                ? ""
                : runs.stream().filter(run -> run.value() == optimum).count() + "/" + runs.size();
    }

    private double gap(List<Outcome> runs) {
        return runs.stream()
                .filter(Outcome::hasValue)
                .mapToDouble(outcomes::gap)
                .average()
                .orElse(Double.NaN);
    }

    static double reference(Manifest.Shop shop) {
        return shop.reference() == null ? Double.NaN : shop.reference();
    }

    ResultTable byInstanceAndSolver() {
        List<Row> rows = new ArrayList<>();
        for (Manifest.Shop shop : shops) {
            for (Manifest.Entrant solver : solvers) {
                List<Outcome> runs = outcomes.of(shop, solver);
                double mean = Outcomes.mean(runs);
                rows.add(Row.of(
                                shop.name(),
                                solver.name(),
                                Figures.exact(Outcomes.values(runs).getMin()),
                                outcomes.format(shop, mean),
                                Figures.fixed(meanSeconds(runs), 2),
                                Figures.fixed(gap(runs), 2),
                                Figures.exact(outcomes.optimum(shop)),
                                hits(runs, outcomes.optimum(shop)),
                                Figures.exact(reference(shop)),
                                Figures.fixed(Figures.percentAbove(mean, reference(shop)), 2))
                        .showing(runs));
            }
        }
        return withoutEmptyColumns(new ResultTable(
                "instances",
                "Results by instance",
                "The gap is to each run's own bound, and for another program to the best that any run proved. The optimum is shown where some run proved it, and hits are the runs that reach it.",
                List.of(
                        "instance",
                        "solver",
                        "best",
                        "mean",
                        "seconds",
                        "gap %",
                        "optimum",
                        "hits",
                        "reference",
                        "vs reference %"),
                rows));
    }

    /** One row an instance, for comparisons of hundreds. */
    ResultTable byInstance() {
        return new ResultTable(
                "instances",
                "Makespans by instance",
                "The mean over each solver's runs.",
                Stream.concat(Stream.of("instance"), solvers.stream().map(Manifest.Entrant::name))
                        .toList(),
                shops.stream()
                        .map(shop -> Row.of(
                                        shop.name(),
                                        solvers.stream()
                                                .map(solver -> outcomes.format(
                                                                shop, Outcomes.mean(outcomes.of(shop, solver)))
                                                        .replaceFirst("\\.0$", "")))
                                .showing(outcomes.of(shop)))
                        .toList());
    }

    ResultTable bySolver() {
        return withoutEmptyColumns(new ResultTable(
                "solvers",
                "Results by solver",
                "Means over the instances on which the solver found a schedule."
                        + (outcomes.mayReachZero()
                                ? " Against the references it is the sum of the values, as small ones swing widely."
                                : ""),
                List.of("solver", "scheduled", "proved", "seconds", "gap %", "vs reference %", "worst vs reference %"),
                solvers.stream().map(this::solverRow).toList()));
    }

    private Row solverRow(Manifest.Entrant solver) {
        List<Outcome> runs = shops.stream()
                .flatMap(shop -> outcomes.of(shop, solver).stream())
                .toList();
        double[] above = shops.stream()
                .mapToDouble(shop -> Figures.percentAbove(Outcomes.mean(outcomes.of(shop, solver)), reference(shop)))
                .filter(Double::isFinite)
                .toArray();
        return Row.of(
                solver.name(),
                runs.stream().filter(Outcome::hasValue).count() + "/" + runs.size(),
                runs.stream().filter(Outcome::isProved).count() + "/" + runs.size(),
                Figures.fixed(meanSeconds(runs), 2),
                Figures.fixed(gap(runs), 2),
                Figures.fixed(
                        outcomes.mayReachZero()
                                ? sumAboveReferences(solver)
                                : Arrays.stream(above).average().orElse(Double.NaN),
                        2),
                Figures.fixed(Arrays.stream(above).max().orElse(Double.NaN), 2));
    }

    private double sumAboveReferences(Manifest.Entrant solver) {
        List<Manifest.Shop> both = shops.stream()
                .filter(shop -> Double.isFinite(Outcomes.mean(outcomes.of(shop, solver)) + reference(shop)))
                .toList();
        return both.isEmpty()
                ? Double.NaN
                : Figures.percentAbove(
                        both.stream()
                                .mapToDouble(shop -> Outcomes.mean(outcomes.of(shop, solver)))
                                .sum(),
                        both.stream().mapToDouble(Summary::reference).sum());
    }

    /** A row for each version and machine that a solver ran with here. */
    ResultTable origins() {
        return new ResultTable(
                "environment",
                "Versions and machines",
                "Of the runs that this comparison made. The version is the workbench's.",
                List.of("solver", "version", "machine", "runs"),
                solvers.stream()
                        .filter(solver -> !solver.imported())
                        .flatMap(solver -> shops.stream()
                                .flatMap(shop -> outcomes.of(shop, solver).stream())
                                .collect(Collectors.groupingBy(
                                        Outcome::origin, LinkedHashMap::new, Collectors.counting()))
                                .entrySet()
                                .stream()
                                .map(origin -> Row.of(
                                        solver.name(),
                                        origin.getKey().version(),
                                        origin.getKey().platform(),
                                        origin.getValue().toString())))
                        .toList());
    }

    ResultTable byRun() {
        return new ResultTable(
                "runs",
                "Runs",
                "",
                List.of("instance", "solver", "run", outcomes.goal(), "lower bound", "seconds", "error"),
                shops.stream()
                        .flatMap(shop -> outcomes.of(shop).stream())
                        .map(run -> Row.of(
                                run.task().shop.name(),
                                run.task().solver.name(),
                                Integer.toString(run.task().number),
                                Figures.exact(run.value()),
                                Figures.exact(run.lowerBound()),
                                Figures.exact(run.seconds()),
                                run.error()))
                        .toList());
    }

    /** Drops the reference columns of a comparison that has none. */
    private ResultTable withoutEmptyColumns(ResultTable table) {
        if (shops.stream().anyMatch(shop -> shop.reference() != null)) {
            return table;
        }
        int kept = table.header().size() - 2;
        return new ResultTable(
                table.id(),
                table.title(),
                table.note(),
                table.header().subList(0, kept),
                table.rows().stream()
                        .map(row -> new Row(row.cells().subList(0, kept), row.run()))
                        .toList());
    }
}
