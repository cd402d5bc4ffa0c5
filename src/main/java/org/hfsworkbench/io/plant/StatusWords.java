package org.hfsworkbench.io.plant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Progress;
import org.hfsworkbench.problem.Spelling;

/** What the words in a column of status mean: the usual ones in several languages, and those that the settings list. */
final class StatusWords {
    /** Many systems put a code before the word, as in {@code 10-Released}. */
    private static final Pattern CODE = Pattern.compile("^\\d+\\h*[-.:)=\u2013 ]\\h*(?=\\p{L})");

    private static final List<Progress.State> STATES =
            List.of(Progress.State.DONE, Progress.State.RUNNING, Progress.State.OPEN, Progress.State.CANCELLED);

    private static final int MOST_NAMED = 20;

    private final List<String> unknown = new ArrayList<>();
    private final Map<String, Progress.State> listed = new HashMap<>();
    private final Map<String, Progress.State> usual = new HashMap<>();

    StatusWords(Settings settings, Findings findings) {
        for (Progress.State state : STATES) {
            Vocabulary.words("status", state.toString()).forEach(word -> usual.put(plain(word), state));
            settings.row(state + " status").ifPresent(row -> {
                for (String word : Cell.of(row.value()).listed(key -> false)) {
                    Progress.State other = listed.put(plain(word), state);
                    if (other != null && other != state) {
                        findings.error(row.place(), "'" + word + "' is listed as " + other + " too; keep one");
                    }
                }
            });
        }
    }

    private static String plain(String word) {
        return Cell.key(word.replace('-', ' '));
    }

    /** Whether the user has said what some words mean, and so that the column counts. */
    boolean areListed() {
        return !listed.isEmpty();
    }

    /** Some systems put several codes in a cell. Then the furthest one that is listed counts. */
    private Optional<Progress.State> find(String text) {
        String word = plain(CODE.matcher(text).replaceFirst(""));
        return Optional.ofNullable(listed.get(plain(text)))
                .or(() -> Optional.ofNullable(listed.get(word)))
                .or(() -> Optional.ofNullable(usual.get(word)))
                .or(() -> Arrays.stream(word.split("[ ,;]"))
                        .map(listed::get)
                        .filter(Objects::nonNull)
                        .max(Comparator.naturalOrder()));
    }

    /** An empty cell is open. {@code all} are the column's cells, so that one complaint has every word that is not known. */
    Progress.State of(Cell cell, Supplier<List<Cell>> all) {
        return cell.isNothing()
                ? Progress.State.OPEN
                : find(cell.text())
                        .orElseThrow(
                                () -> new InputException(
                                        "it is not known what " + unknown(all)
                                                + " means; list each in the setting Done status, Running status, Open status or Cancelled status, as in --set \"Done status=TECO,CNF\""));
    }

    /** The same for every row, so it is looked for only once. */
    private String unknown(Supplier<List<Cell>> all) {
        if (unknown.isEmpty()) {
            all.get().stream()
                    .map(Cell::text)
                    .distinct()
                    .filter(text -> find(text).isEmpty())
                    .forEach(text -> unknown.add("'" + text + "'"));
        }
        return Spelling.some(unknown, MOST_NAMED);
    }
}
