package org.hfsworkbench.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.hfsworkbench.experiment.ResultTable.Row;

/** The tables that say whether some solvers' deviations differ by more than chance. */
final class Significance {
    private static final double LEVEL = 0.05;

    private final String id;
    private final String scope;
    private final List<String> solvers;

    /** By solver and instance. */
    private final double[][] rpd;

    private record Pair(int first, int second) {}

    Significance(String id, String scope, List<String> solvers, double[][] rpd) {
        this.id = id;
        this.scope = scope;
        this.solvers = solvers;
        this.rpd = rpd;
    }

    ResultTable anova() {
        Statistics.Anova anova = Statistics.anova(rpd);
        return new ResultTable(
                id + "-anova",
                "ANOVA of the RPD: " + scope,
                "Two-way, with instances as blocks. The solvers' p is corrected for sphericity by Greenhouse and Geisser's epsilon, "
                        + Figures.fixed(anova.epsilon(), 3) + ".",
                List.of("source", "sum of squares", "df", "F", "p"),
                List.of(
                        effect("solvers", anova.algorithms(), anova.correctedP()),
                        effect("instances", anova.instances(), anova.instances().p()),
                        effect("residual", anova.residual(), Double.NaN)));
    }

    private static Row effect(String source, Statistics.Effect effect, double p) {
        return Row.of(
                source,
                Figures.fixed(effect.sumOfSquares(), 2),
                Integer.toString(effect.degreesOfFreedom()),
                Figures.fixed(effect.f(), 2),
                Figures.probability(p));
    }

    ResultTable pairs() {
        List<Pair> pairs = allPairs();
        double[] corrected = Statistics.holm(pairs.stream()
                .mapToDouble(pair -> Statistics.pairedP(rpd[pair.first()], rpd[pair.second()]))
                .toArray());
        List<Row> rows = new ArrayList<>();
        for (Pair pair : pairs) {
            double[] differences = MathArrays.ebeSubtract(rpd[pair.first()], rpd[pair.second()]);
            double mean = StatUtils.mean(differences);
            double margin = Statistics.margin(differences);
            rows.add(row(
                    pair,
                    DoubleStream.of(mean, mean - margin, mean + margin).mapToObj(value -> Figures.fixed(value, 2)),
                    corrected[rows.size()],
                    mean < 0));
        }
        return new ResultTable(
                id + "-pairs",
                "Paired tests: " + scope,
                "Paired t-tests of first minus second; p is corrected by Holm's method, the 95% interval is not.",
                List.of("first", "second", "difference", "low", "high", "Holm p", "better"),
                rows);
    }

    ResultTable friedman() {
        RankTests.Friedman test = RankTests.friedman(rpd);
        List<Row> rows = new ArrayList<>();
        for (String solver : solvers) {
            rows.add(Row.of(solver, Figures.fixed(test.meanRanks().get(rows.size()), 2), "", "", "", ""));
        }
        rows.add(Row.of(
                "all",
                "",
                Figures.fixed(test.statistic(), 2),
                Integer.toString(test.degreesOfFreedom()),
                Figures.probability(test.p()),
                Figures.probability(test.shuffledP())));
        return new ResultTable(
                id + "-friedman",
                "Friedman test: " + scope,
                "Rank 1 is the best on an instance. The statistic is corrected for ties. Where few instances differ, trust the p from shuffling the ranks.",
                List.of("solver", "mean rank", "chi-square", "df", "p", "shuffled p"),
                rows);
    }

    ResultTable wilcoxon() {
        List<Pair> pairs = allPairs();
        List<RankTests.Wilcoxon> tests = pairs.stream()
                .map(pair -> RankTests.wilcoxon(rpd[pair.first()], rpd[pair.second()]))
                .toList();
        double[] corrected = Statistics.holm(
                tests.stream().mapToDouble(RankTests.Wilcoxon::p).toArray());
        List<Row> rows = new ArrayList<>();
        for (RankTests.Wilcoxon test : tests) {
            rows.add(row(
                    pairs.get(rows.size()),
                    Stream.of(
                            Integer.toString(test.differing()),
                            Figures.exact(test.above()),
                            Figures.exact(test.below()),
                            Figures.probability(test.p())),
                    corrected[rows.size()],
                    test.above() < test.below()));
        }
        return new ResultTable(
                id + "-wilcoxon",
                "Wilcoxon signed-rank tests: " + scope,
                "Two-sided, of first minus second, over the n instances on which they differ.",
                List.of("first", "second", "n", "W+", "W-", "p", "Holm p", "better"),
                rows);
    }

    private List<Pair> allPairs() {
        return IntStream.range(0, rpd.length)
                .boxed()
                .flatMap(first -> IntStream.range(first + 1, rpd.length).mapToObj(second -> new Pair(first, second)))
                .toList();
    }

    private Row row(Pair pair, Stream<String> figures, double p, boolean firstIsLower) {
        String better = p < LEVEL ? solvers.get(firstIsLower ? pair.first() : pair.second()) : "not shown";
        return Row.of(
                solvers.get(pair.first()),
                Stream.of(Stream.of(solvers.get(pair.second())), figures, Stream.of(Figures.probability(p), better))
                        .flatMap(cells -> cells));
    }
}
