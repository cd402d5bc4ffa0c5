package org.hfsworkbench.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** The table for a paper: a row for each instance, and a group of columns for each solver. */
final class SideBySide {
    private record Field(String group, String name, Function<Manifest.Shop, String> cell) {}

    private final Outcomes outcomes;

    SideBySide(Outcomes outcomes) {
        this.outcomes = outcomes;
    }

    ResultTable table() {
        List<Manifest.Shop> shops = outcomes.manifest.instances();
        List<Field> fields = Stream.concat(
                        Stream.of(
                                new Field("", "instance", Manifest.Shop::name),
                                new Field("", "size", Manifest.Shop::size),
                                new Field("", "optimum", shop -> Figures.exact(outcomes.optimum(shop))),
                                new Field("", "reference", shop -> Figures.exact(Summary.reference(shop)))),
                        outcomes.manifest.solvers().stream().flatMap(this::fields))
                .filter(field -> shops.stream()
                        .anyMatch(shop -> !field.cell().apply(shop).isEmpty()))
                .toList();
        return new ResultTable(
                "side-by-side",
                "Solvers side by side: " + outcomes.goal()
                        + (outcomes.manifest.permutations() ? " of permutation schedules" : ""),
                "A size is jobs x stages. The optimum is shown where it is proved, sd is the runs' sample standard deviation, and s their mean time in seconds.",
                fields.stream()
                        .map(field -> (field.group() + " " + field.name()).strip())
                        .toList(),
                shops.stream()
                        .map(shop -> new ResultTable.Row(
                                fields.stream()
                                        .map(field -> field.cell().apply(shop))
                                        .toList(),
                                Optional.empty()))
                        .toList(),
                fields.stream().map(Field::group).toList());
    }

    private Stream<Field> fields(Manifest.Entrant solver) {
        boolean repeated = solver.runs() > 1;
        boolean hasGaps = outcomes.manifest.instances().stream()
                .flatMap(shop -> outcomes.of(shop, solver).stream())
                .anyMatch(run -> !run.hasValue());
        return Stream.of(
                field(solver, "runs", runs -> hasGaps ? Outcomes.values(runs).getCount() + "/" + runs.size() : ""),
                field(
                        solver,
                        repeated ? "best" : "value",
                        runs -> Figures.exact(Outcomes.values(runs).getMin())),
                field(solver, "mean", runs -> repeated ? format(runs, Outcomes.mean(runs)) : ""),
                field(solver, "sd", runs -> format(runs, standardDeviation(runs))),
                field(solver, "s", runs -> Figures.fixed(Summary.meanSeconds(runs), 2)));
    }

    private String format(List<Outcome> runs, double figure) {
        return runs.isEmpty() ? "" : outcomes.format(runs.get(0).task().shop, figure);
    }

    private Field field(Manifest.Entrant solver, String name, Function<List<Outcome>, String> figure) {
        return new Field(solver.name(), name, shop -> figure.apply(outcomes.of(shop, solver)));
    }

    private static double standardDeviation(List<Outcome> runs) {
        double[] values = runs.stream()
                .filter(Outcome::hasValue)
                .mapToDouble(Outcome::value)
                .toArray();
        return values.length > 1 ? Math.sqrt(StatUtils.variance(values)) : Double.NaN;
    }
}
