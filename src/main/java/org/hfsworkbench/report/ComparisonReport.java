package org.hfsworkbench.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfsworkbench.experiment.Analysis;
import org.hfsworkbench.experiment.Deviations;
import org.hfsworkbench.experiment.Outcomes;
import org.hfsworkbench.experiment.ResultTable;
import org.hfsworkbench.experiment.Task;
import org.hfsworkbench.io.cells.CsvFiles;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.problem.Internal;

/**
 * What a comparison's folder holds beside its runs: tables as CSV, Markdown and LaTeX, plots, charts and {@code report.html}.
 *
 * @param missing how many runs have no record yet
 */
@Internal
public record ComparisonReport(Analysis analysis, List<String> failures, int missing, List<String> warnings) {
    record CellView(String text, boolean numeric) {}

    record RowView(List<CellView> cells, String chart) {}

    record TableView(String id, String title, String note, List<CellView> header, List<RowView> rows, boolean linked) {}

    record PlotView(String file, String svg) {}

    /** Derives everything from the stored runs alone. */
    public static ComparisonReport write(Path folder) {
        Outcomes outcomes = new Outcomes(folder);
        Analysis analysis = Analysis.of(outcomes);
        ComparisonReport report =
                new ComparisonReport(analysis, outcomes.failures(), outcomes.missing(), outcomes.warnings());
        CsvFiles.write(folder.resolve("runs.csv"), analysis.runs().lines());
        for (ResultTable table : analysis.tables()) {
            CsvFiles.write(folder.resolve(table.id() + ".csv"), table.lines());
            AtomicFile.writeText(folder.resolve(table.id() + ".md"), out -> out.write(TextTables.markdown(table)));
            AtomicFile.writeText(folder.resolve(table.id() + ".tex"), out -> out.write(LatexTables.of(table)));
        }
        AtomicFile.writeText(folder.resolve("tables.tex"), out -> out.write(LatexTables.document(analysis.tables())));
        // The tests need two solvers, so they can lose their basis when imported results are left out again.
        Set<String> current = analysis.tables().stream().map(ResultTable::id).collect(Collectors.toSet());
        TextFile.list(folder).stream()
                .filter(file -> TextFile.stem(file).matches("rpd-(intervals|anova|pairs|friedman|wilcoxon)")
                        && !current.contains(TextFile.stem(file)))
                .forEach(AtomicFile::delete);
        List<PlotView> plots = new ArrayList<>();
        for (Deviations deviations : analysis.deviations()) {
            DeviationPlots plot = new DeviationPlots(deviations);
            plots.add(new PlotView(deviations.id() + "-means.svg", plot.means()));
            plots.add(new PlotView(deviations.id() + "-by-size.svg", plot.bySize()));
        }
        plots.add(new PlotView("convergence.svg", DeviationPlots.overTime(analysis.convergence())));
        plots.forEach(plot -> AtomicFile.writeText(folder.resolve(plot.file()), out -> out.write(plot.svg())));
        AtomicFile.createFolder(folder.resolve("charts"));
        analysis.tables().stream()
                .flatMap(table -> table.rows().stream())
                .flatMap(row -> row.run().stream())
                .forEach(task -> {
                    Outcomes.Best best = outcomes.schedule(task);
                    Gantt.of(best.instance(), best.schedule(), best.stored(), Optional.empty())
                            .write(folder.resolve(chartOf(task)));
                });
        String page = Templates.markup(
                "report.html",
                Map.of(
                        "title",
                        analysis.title(),
                        "description",
                        outcomes.description(),
                        "style",
                        Templates.resource("page.css"),
                        "failures",
                        report.failures(),
                        "failed",
                        !report.failures().isEmpty(),
                        "missing",
                        report.missing() == 0 ? "" : Integer.toString(report.missing()),
                        "warnings",
                        report.warnings(),
                        "plots",
                        plots,
                        "tables",
                        analysis.tables().stream().map(ComparisonReport::view).toList()));
        AtomicFile.writeText(folder.resolve("report.html"), out -> out.write(page));
        return report;
    }

    /** The main tables, as aligned text. */
    public List<String> headline() {
        return analysis.headline().stream().map(TextTables::terminal).toList();
    }

    private static String chartOf(Task task) {
        return "charts/" + Outcomes.id(task) + ".html";
    }

    private static TableView view(ResultTable table) {
        List<Boolean> numeric = IntStream.range(0, table.header().size())
                .mapToObj(table::isNumeric)
                .toList();
        Function<List<String>, List<CellView>> cells = texts -> IntStream.range(0, texts.size())
                .mapToObj(i -> new CellView(texts.get(i), numeric.get(i)))
                .toList();
        return new TableView(
                table.id(),
                table.title(),
                table.note(),
                cells.apply(table.header()),
                table.rows().stream()
                        .map(row -> new RowView(
                                cells.apply(row.cells()),
                                row.run().map(ComparisonReport::chartOf).orElse("")))
                        .toList(),
                table.rows().stream().anyMatch(row -> row.run().isPresent()));
    }
}
