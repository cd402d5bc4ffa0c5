package org.hfsworkbench.experiment;

import java.util.Comparator;
import java.util.List;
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
    /** A solver's mean RPD, its 95% interval, and its mean at each size. */
    public record Series(String solver, double mean, double low, double high, List<Double> bySize) {}

    private final String id;
    private final String scope;
    private final String meaning;
    private final List<Manifest.Entrant> solvers;
    private final List<Manifest.Shop> shops;
    private final double[][] rpd;

    /** That a deviation can be. */
    private final double most;

    Deviations(Outcomes outcomes, List<Manifest.Entrant> solvers, String id, String scope) {
        this.id = id;
        this.scope = scope;
        this.solvers = solvers;
        most = outcomes.mayReachZero() ? 100 : Double.POSITIVE_INFINITY;
        meaning = outcomes.mayReachZero()
                ? "The percent of a solver's " + outcomes.goal() + " that the best of these solvers saves"
                : "Percent above the best makespan of these solvers";
        shops = outcomes.manifest.instances().stream()
                .filter(shop -> solvers.stream()
                        .allMatch(solver -> outcomes.of(shop, solver).stream().anyMatch(Outcome::hasValue)))
                .sorted(Comparator.comparingInt(Manifest.Shop::jobs).thenComparingInt(Manifest.Shop::stages))
                .toList();
        rpd = solvers.stream()
                .map(solver -> shops.stream()
                        .mapToDouble(shop -> outcomes.deviation(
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
                        Math.max(0, StatUtils.mean(rpd[s]) - margin(s)),
                        Math.min(most, StatUtils.mean(rpd[s]) + margin(s)),
                        sizes().stream()
                                .map(size -> IntStream.range(0, shops.size())
                                        .filter(i -> shops.get(i).size().equals(size))
                                        .mapToDouble(i -> rpd[s][i])
                                        .average()
                                        .orElseThrow())
                                .toList()))
                .toList();
    }

    private double margin(int solver) {
        return shops.size() > 1 ? Statistics.margin(rpd[solver]) : 0;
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
        Significance tests = new Significance(
                id, scope, solvers.stream().map(Manifest.Entrant::name).toList(), rpd);
        return shops.size() > 1 && solvers.size() > 1
                ? List.of(bySize, intervals(), tests.anova(), tests.pairs(), tests.friedman(), tests.wilcoxon())
                : List.of(bySize);
    }

    private ResultTable intervals() {
        return new ResultTable(
                id + "-intervals",
                "Mean RPD with 95% intervals: " + scope,
                "Student's t over the instances, cut off at what a deviation can be.",
                List.of("solver", "mean", "low", "high"),
                series().stream()
                        .map(series -> Row.of(
                                series.solver(),
                                Figures.fixed(series.mean(), 2),
                                Figures.fixed(series.low(), 2),
                                Figures.fixed(series.high(), 2)))
                        .toList());
    }
}
