package org.hfsworkbench.io.plant;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.CellNumbers;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.HeaderUnits;
import org.hfsworkbench.io.cells.Table;

/** Finds the stages of a jobs table that comes with no machines table, only with a machine count for each stage. */
final class StageColumns {
    private static final Pattern OWN_MEANING = Pattern.compile("|job|family|release|.* lag|total|sum");

    /** Numbers that order lists have beside their times. A word that could also name a stage, such as Batch, is not here. */
    private static final Pattern NO_TIME = Pattern.compile(
            "(order |batch |lot |unit )?(qty|quantity|amount|pieces|pcs|units|price|cost)\\b.*"
                    + "|due\\b.*|deadline|.*\\bdate|week|year|prio(rity)?|weight|customer|notes?|comments?|remarks?|(order|batch|lot) size|order|product|machines|after|lot|sku|item|(.* )?(id|no|nr|number)\\.?|.*#|menge|anzahl|st\u00fcck|termin");

    /** These were stages in earlier releases, and still are where the counts ask for it. */
    private static final Pattern NEW_MEANING =
            Pattern.compile("per|cycle|status|" + ProgressColumns.DONE + "|" + ProgressColumns.TIME_LEFT);

    private StageColumns() {}

    /** A column is a stage if most of what it holds are times; an empty one is only if the count asks for it. Empty after an error. */
    static List<String> find(Table jobs, int count, Optional<String> toolColumn, Findings findings) {
        Set<String> numeric = new LinkedHashSet<>();
        Set<String> filled = new LinkedHashSet<>();
        Set<String> withEmpty = new LinkedHashSet<>();
        Set<String> mostlyDashes = new LinkedHashSet<>();
        for (int column = 0; column < jobs.header().cells().size(); column++) {
            String name = jobs.headerOf(column).replaceFirst("(?i)[\\h_]each(\\h*[(\\[].*[)\\]])?$", "");
            List<Cell> cells = jobs.filledCells(column);
            if (OWN_MEANING.matcher(HeaderUnits.bare(Cell.key(name))).matches()
                    || 2 * cells.stream().filter(CellNumbers::looksLikeTime).count() < cells.size()) {
                continue;
            }
            int index = column;
            if (jobs.rows().stream().filter(row -> !row.at(index).isEmpty()).count() > 2L * cells.size()
                    || NEW_MEANING.matcher(HeaderUnits.bare(Cell.key(name))).matches()) {
                mostlyDashes.add(name);
            }
            boolean mayBeStage = !NO_TIME.matcher(Cell.key(name)).matches()
                    && toolColumn.filter(name::equalsIgnoreCase).isEmpty();
            if (mayBeStage) {
                withEmpty.add(name);
            }
            if (!cells.isEmpty()) {
                numeric.add(name);
            }
            if (mayBeStage && !cells.isEmpty()) {
                filled.add(name);
            }
        }
        return choose(
                List.copyOf(numeric),
                List.copyOf(filled),
                List.copyOf(withEmpty),
                List.copyOf(mostlyDashes),
                count,
                jobs.placeOf(
                        jobs.header(),
                        jobs.usedColumns().stream()
                                .min(Comparator.naturalOrder())
                                .orElse(0)),
                findings);
    }

    /** Whether any column could be a stage. */
    static boolean hasTimes(Table jobs) {
        return Arrays.stream(jobs.columnsLike("(?!(" + OWN_MEANING + "|" + NO_TIME + ")$).*"))
                .mapToObj(jobs::filledCells)
                .anyMatch(cells -> !cells.isEmpty() && cells.stream().allMatch(CellNumbers::looksLikeTime));
    }

    private static List<String> choose(
            List<String> numeric,
            List<String> filled,
            List<String> withEmpty,
            List<String> mostlyDashes,
            int count,
            String place,
            Findings findings) {
        List<String> names = Stream.of(filled, without(filled, mostlyDashes))
                .filter(reading -> reading.size() == count)
                .findFirst()
                .orElse(withEmpty);
        if (numeric.size() == count && !numeric.equals(filled)) {
            String doubt = "the " + count + " counts of --machines make stages of " + numeric + ", but "
                    + without(numeric, filled)
                    + " looks like no time. If it is none, remove it or leave out its count; if it is a stage, rename it or add a machines table";
            if (withEmpty.equals(filled)) {
                findings.warn(place, doubt);
                return numeric;
            }
            findings.error(place, doubt);
        } else if (names.size() != count || count == 0) {
            findings.error(
                    place,
                    (count == 0 ? "there is no machines table" : "--machines has " + count + " counts")
                            + ", and the time columns are " + names
                            + "; give one count for each of them with --machines, or give the folder or workbook that has the machines table. If a row is one operation, name its columns as in --column Time=Hours");
        } else {
            if (names.size() < withEmpty.size()) {
                findings.warn(
                        place,
                        "took " + names + " as the stages, and not " + without(withEmpty, names)
                                + "; remove any column that is no stage");
            }
            return names;
        }
        return List.of();
    }

    private static List<String> without(List<String> all, List<String> some) {
        return all.stream().filter(name -> !some.contains(name)).toList();
    }
}
