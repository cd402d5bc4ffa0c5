package org.hfsworkbench.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.hfsworkbench.experiment.ResultTable.Row;
import org.hfsworkbench.problem.Internal;

/**
 * Some solvers' relative percentage deviations, equation (17): how far each one's mean makespan lies above the best of
 * any of them. Under another goal the best may be 0, so the difference is taken as a share of the solver's own value. Only instances on which all have a schedule count, so that every test is paired.
 */
@Internal
public final class Deviations {
    /** A solver's mean RPD, half the width of its 95% interval, and its mean at each size. */
    public record Series(String solver, double mean, double margin, List<Double> bySize) {}

    private final String id;
    private final String scope;
    private final String meaning;
    private final List<Manifest.Entrant> solvers;
    private final List<Manifest.Shop> shops;
    private final double[][] rpd;

    Deviations(Outcomes outcomes, List<Manifest.Entrant> solvers, String id, String scope) {
        this.id = id;
        this.scope = scope;
        this.solvers = solvers;
        DoubleBinaryOperator deviation = outcomes.mayReachZero() ? Figures::percentSaved : Figures::percentAbove;
        meaning = outcomes.mayReachZero()
                ? "The percent of a solver's " + outcomes.goal() + " that the best of these solvers saves"
                : "Percent above the best makespan of these solvers";
        shops = outcomes.manifest.instances().stream()
                .filter(shop -> solvers.stream()
                        .allMatch(solver ->
                                Outcomes.best(outcomes.of(shop, solver)).isPresent()))
                .sorted(Comparator.comparingInt(Manifest.Shop::jobs).thenComparingInt(Manifest.Shop::stages))
                .toList();
        rpd = solvers.stream()
                .map(solver -> shops.stream()
                        .mapToDouble(shop -> deviation.applyAsDouble(
                                Outcomes.mean(outcomes.of(shop, solver)),
                                solvers.stream()
                                        .mapToDouble(other -> Outcomes.values(outcomes.of(shop, other))
                                                .getMin())
                                        .min()
                                        .orElseThrow()))
                        .toArray())
                .toArray(double[][]::new);
    }

    public String id() {
        return id;
    }

    /** Whose deviations these are, for titles. */
    public String scope() {
        return scope;
    }

    boolean isEmpty() {
        return shops.isEmpty();
    }

    /** Jobs x stages, ascending. */
    public List<String> sizes() {
        return shops.stream().map(Manifest.Shop::size).distinct().toList();
    }

    public List<Series> series() {
        return IntStream.range(0, solvers.size())
                .mapToObj(s -> new Series(
                        solvers.get(s).name(),
                        StatUtils.mean(rpd[s]),
                        shops.size() > 1 ? Statistics.margin(rpd[s]) : 0,
                        sizes().stream()
                                .map(size -> IntStream.range(0, shops.size())
                                        .filter(i -> shops.get(i).size().equals(size))
                                        .mapToDouble(i -> rpd[s][i])
                                        .average()
                                        .orElseThrow())
                                .toList()))
                .toList();
    }

    List<ResultTable> tables() {
        ResultTable bySize = new ResultTable(
                id,
                "RPD by size: " + scope,
                meaning + ", over " + shops.size() + " instances. A size is jobs x stages.",
                Stream.of(List.of("solver"), sizes(), List.of("average"))
                        .flatMap(List::stream)
                        .toList(),
                series().stream()
                        .map(series -> Row.of(
                                series.solver(),
                                Stream.concat(series.bySize().stream(), Stream.of(series.mean()))
                                        .map(value -> Figures.fixed(value, 2))))
                        .toList());
        return shops.size() > 1 && solvers.size() > 1
                ? List.of(bySize, intervals(), anova(), pairs())
                : List.of(bySize);
    }

    private ResultTable intervals() {
        return new ResultTable(
                id + "-intervals",
                "Mean RPD with 95% intervals: " + scope,
                "Student's t over the instances.",
                List.of("solver", "mean", "low", "high"),
                series().stream()
                        .map(series -> Row.of(
                                series.solver(),
                                Figures.fixed(series.mean(), 2),
                                Figures.fixed(series.mean() - series.margin(), 2),
                                Figures.fixed(series.mean() + series.margin(), 2)))
                        .toList());
    }

    private ResultTable anova() {
        Statistics.Anova anova = Statistics.anova(rpd);
        return new ResultTable(
                id + "-anova",
                "ANOVA of the RPD: " + scope,
                "Two-way, with instances as blocks.",
                List.of("source", "sum of squares", "df", "F", "p"),
                List.of(
                        effect("solvers", anova.algorithms()),
                        effect("instances", anova.instances()),
                        effect("residual", anova.residual())));
    }

    private static Row effect(String source, Statistics.Effect effect) {
        return Row.of(
                source,
                Figures.fixed(effect.sumOfSquares(), 2),
                Integer.toString(effect.degreesOfFreedom()),
                Figures.fixed(effect.f(), 2),
                Figures.probability(effect.p()));
    }

    private ResultTable pairs() {
        List<int[]> pairs = IntStream.range(0, rpd.length)
                .boxed()
                .flatMap(a -> IntStream.range(a + 1, rpd.length).mapToObj(b -> new int[] {a, b}))
                .toList();
        double[] corrected = Statistics.holm(pairs.stream()
                .mapToDouble(pair -> Statistics.pairedP(rpd[pair[0]], rpd[pair[1]]))
                .toArray());
        List<Row> rows = new ArrayList<>();
        for (int[] pair : pairs) {
            double[] differences = IntStream.range(0, shops.size())
                    .mapToDouble(i -> rpd[pair[0]][i] - rpd[pair[1]][i])
                    .toArray();
            double mean = StatUtils.mean(differences);
            double margin = Statistics.margin(differences);
            double p = corrected[rows.size()];
            rows.add(Row.of(
                    solvers.get(pair[0]).name(),
                    solvers.get(pair[1]).name(),
                    Figures.fixed(mean, 2),
                    Figures.fixed(mean - margin, 2),
                    Figures.fixed(mean + margin, 2),
                    Figures.probability(p),
                    p < 0.05 ? solvers.get(pair[mean < 0 ? 0 : 1]).name() : "not shown"));
        }
        return new ResultTable(
                id + "-pairs",
                "Paired tests: " + scope,
                "Paired t-tests of first minus second; p is corrected by Holm's method, the 95% interval is not.",
                List.of("first", "second", "difference", "low", "high", "Holm p", "better"),
                rows);
    }
}
