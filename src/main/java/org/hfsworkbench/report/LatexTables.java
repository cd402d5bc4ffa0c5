package org.hfsworkbench.report;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.experiment.ResultTable;

/** A comparison's tables for LaTeX, with the packages booktabs and graphicx. */
final class LatexTables {
    private static final int ROWS_ON_A_PAGE = 40;

    /** Letters that pdfLaTeX sets with no further package, once their accents are parted from them. */
    private static final Pattern PRINTABLE =
            Pattern.compile("[ -~\u00df\u00e6\u00c6\u00f8\u00d8\u0153\u0152\u0142\u0141]");

    private static final Map<Character, String> ACCENTS = Map.ofEntries(
            Map.entry('\u0300', "`"),
            Map.entry('\u0301', "'"),
            Map.entry('\u0302', "^"),
            Map.entry('\u0303', "~"),
            Map.entry('\u0304', "="),
            Map.entry('\u0306', "u"),
            Map.entry('\u0307', "."),
            Map.entry('\u0308', "\""),
            Map.entry('\u030a', "r"),
            Map.entry('\u030b', "H"),
            Map.entry('\u030c', "v"),
            Map.entry('\u0327', "c"));

    private static final Map<String, String> SPECIALS = Map.of(
            "\\",
            "\\textbackslash{}",
            "~",
            "\\textasciitilde{}",
            "^",
            "\\textasciicircum{}",
            "<",
            "\\textless{}",
            ">",
            "\\textgreater{}",
            "|",
            "\\textbar{}",
            "\"",
            "\\texttt{\"}");

    private LatexTables() {}

    /** A whole document that shows them all. */
    static String document(List<ResultTable> tables) {
        return tables.stream()
                .map(table -> "\\input{" + table.id() + "}\n\\clearpage\n")
                .collect(Collectors.joining(
                        "",
                        "\\documentclass{article}\n\\usepackage[margin=2cm]{geometry}\n\\usepackage{booktabs,graphicx}\n\\begin{document}\n",
                        "\\end{document}\n"));
    }

    /** A long table goes on over several pages, and a wide one shrinks to the line. */
    static String of(ResultTable table) {
        List<String> pages = new ArrayList<>();
        for (int from = 0; from == 0 || from < table.rows().size(); from += ROWS_ON_A_PAGE) {
            pages.add(page(table, from));
        }
        return "% Needs \\usepackage{booktabs,graphicx}.\n" + String.join("\\clearpage\n", pages);
    }

    private static String page(ResultTable table, int from) {
        String columns = IntStream.range(0, table.header().size())
                .mapToObj(column -> table.isNumeric(column) ? "r" : "l")
                .collect(Collectors.joining());
        return String.join(
                "\n",
                "\\begin{table}[htbp]",
                "\\centering\\small",
                from == 0
                        ? "\\caption{" + escape(table.title() + ". " + table.note()) + "}\\label{tab:" + table.id()
                                + "}"
                        : "Table~\\ref{tab:" + table.id() + "}, continued.\\par",
                "\\smallskip\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%",
                "\\begin{tabular}{" + columns + "}",
                "\\toprule",
                header(table) + "\\midrule",
                table.rows().stream()
                                .skip(from)
                                .limit(ROWS_ON_A_PAGE)
                                .map(row -> line(row.cells().stream()))
                                .collect(Collectors.joining())
                        + "\\bottomrule",
                "\\end{tabular}}",
                "\\end{table}\n");
    }

    private static String header(ResultTable table) {
        List<String> groups = table.groups();
        List<String> spans = new ArrayList<>();
        StringBuilder rules = new StringBuilder();
        for (int first = 0; first < groups.size(); first = groups.lastIndexOf(groups.get(first)) + 1) {
            int last = groups.lastIndexOf(groups.get(first));
            spans.add("\\multicolumn{" + (last - first + 1) + "}{c}{" + escape(groups.get(first)) + "}");
            rules.append(groups.get(first).isEmpty() ? "" : "\\cmidrule(lr){" + (first + 1) + "-" + (last + 1) + "}");
        }
        return (rules.isEmpty() ? "" : String.join(" & ", spans) + " \\\\\n" + rules + "\n")
                + line(IntStream.range(0, groups.size())
                        .mapToObj(column -> table.header()
                                .get(column)
                                .substring(groups.get(column).strip().length())
                                .strip()));
    }

    private static String line(Stream<String> cells) {
        return cells.map(cell -> cell.matches("-[\\d.]+") ? "$" + cell + "$" : escape(cell))
                .collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private static String escape(String text) {
        // Braces keep a bracket, a star or a ligature from meaning anything.
        return text.codePoints()
                .mapToObj(LatexTables::escape)
                .collect(Collectors.joining())
                .replaceAll("^[\\[*]|(?<=[-!?'`])[-'`](?!\\{)", "{$0}");
    }

    private static String escape(int codePoint) {
        String character = Character.toString(codePoint);
        String parts = Normalizer.normalize(character, Normalizer.Form.NFD);
        if (parts.matches("[A-Za-z].") && ACCENTS.containsKey(parts.charAt(1))) {
            return "\\" + ACCENTS.get(parts.charAt(1)) + "{" + parts.charAt(0) + "}";
        }
        if (!PRINTABLE.matcher(character).matches()) {
            return String.format(Locale.ROOT, "(U+%04X)", codePoint);
        }
        return "#$%&_{}".contains(character) ? "\\" + character : SPECIALS.getOrDefault(character, character);
    }
}
