package org.hfsworkbench.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.experiment.ResultTable.Row;
import org.hfsworkbench.problem.Internal;

/**
 * Everything that a comparison shows.
 *
 * @param headline the tables for the terminal
 * @param tables all of them, for the files and the report
 */
@Internal
public record Analysis(
        String title,
        List<ResultTable> headline,
        List<ResultTable> tables,
        ResultTable runs,
        List<Deviations> deviations,
        Convergence convergence) {
    /** The paper's five algorithms, in the order of its Table 7. */
    public static final List<String> PAPER_ALGORITHMS = List.of("palmer", "sptch", "johnson", "rkgak", "rkgaf");

    private static final List<String> PRINTED_AVERAGES = List.of("19.80", "18.40", "12.06", "5.30", "2.41");

    public static Analysis of(Outcomes outcomes) {
        Summary summary = new Summary(outcomes);
        List<Deviations> deviations = deviations(outcomes);
        List<ResultTable> tests =
                deviations.stream().flatMap(group -> group.tables().stream()).toList();
        ResultTable sideBySide = new SideBySide(outcomes).table();
        Convergence convergence = Convergence.of(outcomes);
        Design.Kind kind = outcomes.manifest.kind();
        List<ResultTable> headline =
                switch (kind) {
                    case TABLE5 -> List.of(Table5.of(outcomes), sideBySide);
                    case TABLE7 ->
                        Stream.concat(tests.stream(), Stream.of(printedTable7()))
                                .toList();
                    case FILES -> List.of(summary.byInstanceAndSolver(), summary.bySolver());
                };
        List<List<ResultTable>> parts =
                switch (kind) {
                    case TABLE5 -> List.of(List.of(sideBySide, Table5.printed()), headline, tests);
                    case TABLE7 -> List.of(headline, List.of(summary.bySolver(), summary.byInstance(), sideBySide));
                    case FILES -> List.of(List.of(sideBySide), headline, tests);
                };
        return new Analysis(
                kind == Design.Kind.FILES ? "Comparison" : kind == Design.Kind.TABLE5 ? "Table 5" : "Table 7",
                headline,
                Stream.concat(parts.stream().flatMap(List::stream), Stream.of(convergence.table(), summary.origins()))
                        .distinct()
                        .toList(),
                summary.byRun(),
                deviations,
                convergence);
    }

    private static List<Deviations> deviations(Outcomes outcomes) {
        List<Manifest.Entrant> all = outcomes.manifest.solvers();
        List<Manifest.Entrant> papers = all.stream()
                .filter(solver -> PAPER_ALGORITHMS.contains(solver.name()))
                .toList();
        List<Deviations> groups = new ArrayList<>();
        if (outcomes.manifest.kind() == Design.Kind.TABLE7 && !papers.isEmpty()) {
            groups.add(new Deviations(outcomes, papers, "table7", "the paper's algorithms"));
        }
        if (groups.isEmpty() || papers.size() < all.size()) {
            groups.add(new Deviations(outcomes, all, "rpd", "all solvers"));
        }
        return groups.stream().filter(group -> !group.isEmpty()).toList();
    }

    private static ResultTable printedTable7() {
        return new ResultTable(
                "table7-printed",
                "The paper's printed averages",
                "From other data, which the paper did not publish.",
                List.of("solver", "average"),
                IntStream.range(0, PAPER_ALGORITHMS.size())
                        .mapToObj(i -> Row.of(PAPER_ALGORITHMS.get(i), PRINTED_AVERAGES.get(i)))
                        .toList());
    }
}
