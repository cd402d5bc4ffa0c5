package org.hfsworkbench.experiment;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Internal;

/**
 * A table of a comparison, ready for the terminal, CSV, Markdown, LaTeX or HTML.
 *
 * @param id names its files
 * @param groups by column, the beginning that its header shares with its neighbours, or an empty text
 */
@Internal
public record ResultTable(
        String id, String title, String note, List<String> header, List<Row> rows, List<String> groups) {
    public ResultTable(String id, String title, String note, List<String> header, List<Row> rows) {
        this(id, title, note, header, rows, Collections.nCopies(header.size(), ""));
    }

    /** A row, and the run whose schedule it stands for. */
    public record Row(List<String> cells, Optional<Task> run) {
        static Row of(String... cells) {
            return new Row(List.of(cells), Optional.empty());
        }

        static Row of(String label, Stream<String> cells) {
            return new Row(Stream.concat(Stream.of(label), cells).toList(), Optional.empty());
        }

        Row showing(List<Outcome> outcomes) {
            return new Row(cells, Outcomes.best(outcomes).map(Outcome::task));
        }
    }

    /** The header and the rows. */
    public List<List<String>> lines() {
        return Stream.concat(Stream.of(header), rows.stream().map(Row::cells)).toList();
    }

    /** Whether a column holds only figures, and so is set flush right. */
    public boolean isNumeric(int column) {
        return column > 0
                && rows.stream().allMatch(row -> row.cells().get(column).matches("[<\\d./-]*"));
    }
}
