package org.hfsworkbench.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfsworkbench.experiment.ResultTable.Row;
import org.hfsworkbench.problem.InputException;

/** The paper's Table 5: proven optima, the GAs' runs against them, and the printed figures beside them. */
final class Table5 {
    private static final Set<String> EXACT = Set.of("cpsat", "milp");

    private Table5() {}

    static ResultTable of(Outcomes outcomes) {
        List<Row> rows = new ArrayList<>();
        for (Manifest.Shop shop : outcomes.manifest.instances()) {
            PaperShops.Small printed = PaperShops.TABLE5.stream()
                    .filter(row -> row.name().equals(shop.name()))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            "Table 5 has no row " + shop.name() + "; the comparison's settings are damaged"));
            String shape = shape(printed);
            for (Manifest.Entrant solver : outcomes.manifest.solvers()) {
                List<Outcome> runs = outcomes.of(shop, solver);
                rows.add(Row.of(
                                shop.name(),
                                Stream.concat(
                                        Stream.of(shape, solver.name()),
                                        figures(
                                                runs,
                                                outcomes.optimum(shop),
                                                EXACT.contains(solver.name().split(" ", 2)[0]))))
                        .showing(runs));
            }
            rows.add(Row.of(
                    shop.name(),
                    shape,
                    "paper's GA (other data)",
                    Integer.toString(printed.printedBest()),
                    Integer.toString(printed.printedMean()),
                    "",
                    "",
                    printed.printedDeviation(),
                    "",
                    ""));
        }
        return new ResultTable(
                "table5",
                "Table 5: small shops against proven optima",
                "Hits are runs at the proven optimum. D_f* is the mean deviation from the best run, as in the paper, and from the optimum. "
                        + "The paper's rows come from other data, which it did not publish; its makespans cannot be compared with these.",
                List.of(
                        "problem",
                        "shape",
                        "solver",
                        "best",
                        "mean",
                        "seconds",
                        "hits",
                        "D_f* best",
                        "D_f* optimum",
                        "proof"),
                rows);
    }

    /** Apart from ours, as they are from other data. */
    static ResultTable printed() {
        return new ResultTable(
                "table5-printed",
                "The paper's printed Table 5",
                "Its GA on other data, which it did not publish; these makespans cannot be compared with ours.",
                List.of("problem", "shape", "best", "mean", "D_f*"),
                PaperShops.TABLE5.stream()
                        .map(row -> Row.of(
                                row.name(),
                                shape(row),
                                Integer.toString(row.printedBest()),
                                Integer.toString(row.printedMean()),
                                row.printedDeviation()))
                        .toList());
    }

    private static String shape(PaperShops.Small row) {
        return row.jobs() + " jobs, "
                + row.machines().stream().map(String::valueOf).collect(Collectors.joining(" ", "[", "]"));
    }

    private static Stream<String> figures(List<Outcome> runs, double optimum, boolean exact) {
        double best = Outcomes.values(runs).getMin();
        String seconds = Figures.fixed(Summary.meanSeconds(runs), 3);
        if (exact) {
            String proof = runs.stream().anyMatch(Outcome::ownProof)
                    ? "proved"
                    : runs.stream().anyMatch(Outcome::isProved) ? "by the bound" : "none";
            return Stream.of(Figures.exact(best), "", seconds, "", "", "", proof);
        }
        double mean = Outcomes.mean(runs);
        return Stream.of(
                Figures.exact(best),
                Figures.fixed(mean, 1),
                seconds,
                Summary.hits(runs, optimum),
                Figures.fixed(Figures.percentAbove(mean, best) / 100, 4),
                Figures.fixed(Figures.percentAbove(mean, optimum) / 100, 4),
                "");
    }
}
