package org.hfsworkbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfsworkbench.experiment.ResultTable;
import org.hfsworkbench.problem.Internal;

/** A comparison's tables as aligned text, for the terminal and for Markdown. */
@Internal
public final class TextTables {
    private TextTables() {}

    static String terminal(ResultTable table) {
        return table.title() + "\n"
                + aligned(table, TextWidth::printable).stream()
                        .map(cells -> String.join("  ", cells).stripTrailing() + "\n")
                        .collect(Collectors.joining());
    }

    static String markdown(ResultTable table) {
        List<List<String>> lines = new ArrayList<>(aligned(table, TextTables::escape));
        lines.add(
                1,
                IntStream.range(0, table.header().size())
                        .mapToObj(column ->
                                "-".repeat(Math.max(2, lines.get(0).get(column).length() - 1))
                                        + (table.isNumeric(column) ? ":" : "-"))
                        .toList());
        return "## " + table.title() + "\n\n" + escape(table.note()) + "\n\n"
                + lines.stream()
                        .map(cells -> "| " + String.join(" | ", cells) + " |\n")
                        .collect(Collectors.joining());
    }

    private static String escape(String text) {
        return TextWidth.printable(text).replaceAll("[\\\\|`*_\\[<&~]", "\\\\$0");
    }

    private static List<List<String>> aligned(ResultTable table, UnaryOperator<String> escape) {
        List<List<String>> lines = table.lines().stream()
                .map(cells -> cells.stream().map(escape).collect(Collectors.toCollection(ArrayList::new)))
                .collect(Collectors.toList());
        for (int index = 0; index < table.header().size(); index++) {
            int column = index;
            boolean right = table.isNumeric(column);
            int width = lines.stream()
                    .mapToInt(cells -> TextWidth.columns(cells.get(column)))
                    .max()
                    .orElse(0);
            for (List<String> cells : lines) {
                String padding = " ".repeat(width - TextWidth.columns(cells.get(column)));
                cells.set(column, right ? padding + cells.get(column) : cells.get(column) + padding);
            }
        }
        return lines;
    }
}
