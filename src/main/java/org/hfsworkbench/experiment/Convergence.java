package org.hfsworkbench.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Internal;

/** How each solver's mean deviation from the best value falls with time. A curve begins once all the solver's runs have a value. */
@Internal
public record Convergence(List<Double> seconds, List<Curve> curves) {
    private static final double SHORTEST = 0.001;
    private static final int MOST_MOMENTS = 13;

    /** One deviation for each moment; NaN before the curve begins. */
    public record Curve(String solver, List<Double> deviations) {}

    /** Over the instances on which every solver that has times has a value. */
    static Convergence of(Outcomes outcomes) {
        List<Manifest.Entrant> solvers = outcomes.manifest.solvers().stream()
                .filter(solver -> outcomes.manifest.instances().stream()
                        .anyMatch(shop ->
                                timed(outcomes.of(shop, solver)).findAny().isPresent()))
                .toList();
        List<Manifest.Shop> shops = outcomes.manifest.instances().stream()
                .filter(shop -> solvers.stream()
                        .allMatch(solver ->
                                timed(outcomes.of(shop, solver)).findAny().isPresent()))
                .toList();
        List<Double> moments = moments(shops.stream()
                .flatMap(shop -> timed(outcomes.of(shop)))
                .mapToDouble(Outcome::seconds)
                .max()
                .orElse(0));
        return new Convergence(
                moments,
                solvers.stream()
                        .filter(solver -> !shops.isEmpty())
                        .map(solver -> new Curve(
                                solver.name(),
                                moments.stream()
                                        .map(moment -> shops.stream()
                                                .mapToDouble(shop -> deviation(outcomes, shop, solver, moment))
                                                .average()
                                                .orElseThrow())
                                        .toList()))
                        .toList());
    }

    private static Stream<Outcome> timed(List<Outcome> runs) {
        return runs.stream().filter(run -> run.hasValue() && Double.isFinite(run.seconds()));
    }

    /** Steps of 1, 2 and 5, up to the first that the longest run does not pass. */
    private static List<Double> moments(double longest) {
        List<Double> moments = new ArrayList<>(List.of(SHORTEST));
        while (moments.get(moments.size() - 1) < longest) {
            moments.add(new int[] {1, 2, 5}[moments.size() % 3]
                    * Math.pow(10, Math.floorDiv(moments.size(), 3))
                    / (1 / SHORTEST));
        }
        return moments.subList(Math.max(0, moments.size() - MOST_MOMENTS), moments.size());
    }

    private static double deviation(Outcomes outcomes, Manifest.Shop shop, Manifest.Entrant solver, double moment) {
        return outcomes.deviation(
                timed(outcomes.of(shop, solver))
                        .mapToDouble(run -> valueAt(run, moment))
                        .average()
                        .orElseThrow(),
                Outcomes.values(outcomes.of(shop)).getMin());
    }

    /** Another program's trace is not checked, so nothing in it counts as better than its result. */
    private static double valueAt(Outcome run, double moment) {
        return moment >= run.seconds()
                ? run.value()
                : run.stated().trace().stream()
                        .filter(point -> point.improvement().seconds() <= moment)
                        .mapToDouble(
                                point -> Math.max(run.value(), point.value().doubleValue()))
                        .min()
                        .orElse(Double.NaN);
    }

    ResultTable table() {
        return new ResultTable(
                "convergence",
                "Convergence",
                "The mean RPD of each solver's best so far, after so many seconds. A run with no trace counts from its end.",
                Stream.concat(Stream.of("seconds"), curves.stream().map(Curve::solver))
                        .toList(),
                IntStream.range(0, seconds.size())
                        .mapToObj(moment -> ResultTable.Row.of(
                                Figures.exact(seconds.get(moment)),
                                curves.stream()
                                        .map(curve ->
                                                Figures.fixed(curve.deviations().get(moment), 2))))
                        .toList());
    }
}
