package org.hfsworkbench.io.plant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.FamilyNames;

/** The families of a jobs table. Other tables may spell them in another letter case. */
final class Families {
    private final List<String> ofJobs = new ArrayList<>();
    private final Set<String> known = new LinkedHashSet<>();
    private final Map<String, String> byKey = new HashMap<>();
    private boolean anyDeclared;
    private Optional<String> firstDash = Optional.empty();

    private Optional<String> firstUndeclared = Optional.empty();

    /** {@code ofProduct} gives the family of a row that has none of its own, or is empty. */
    Families(Table jobs, Function<Sheet.Row, String> ofProduct) {
        int family = jobs.column("Family");
        int job = jobs.column("Job");

        for (Sheet.Row row : jobs.rows()) {
            String given = row.at(family).isEmpty()
                    ? ofProduct.apply(row)
                    : row.at(family).text();
            boolean declared = !given.isEmpty();
            String name = declared ? spelling(given) : row.at(job).text();
            ofJobs.add(name);
            known.add(name);
            byKey.putIfAbsent(Cell.key(name), name);
            anyDeclared |= declared;
            if (declared && Cell.of(given).isNothing() && firstDash.isEmpty()) {
                firstDash = Optional.of(jobs.placeOf(row, family));
            } else if (!declared && firstUndeclared.isEmpty()) {
                firstUndeclared = Optional.of(jobs.placeOf(row, family));
            }
        }
    }

    /** The family's first spelling. */
    String spelling(String family) {
        return known.contains(family) ? family : byKey.computeIfAbsent(Cell.key(family), key -> family);
    }

    /** Notes a family that a step has in place of its job's. */
    String ofStep(String family) {
        ofJobs.add(family);
        known.add(family);
        return family;
    }

    boolean anyDeclared() {
        return anyDeclared;
    }

    List<String> all() {
        return List.copyOf(known);
    }

    /** Refuses each mention of a family that looks misspelt, and returns whether every family that is mentioned has a job. */
    boolean check(List<PlantStages.Mention> ofMachines, List<PlantStages.Mention> inSetups, Findings findings) {
        Map<String, String> misspelt = new FamilyNames(ofJobs, names(ofMachines), names(inSetups)).misspelt();
        Stream.concat(inSetups.stream(), ofMachines.stream())
                .forEach(mention -> Optional.ofNullable(misspelt.get(mention.family()))
                        .ifPresent(complaint -> findings.error(mention.place(), complaint)));
        return known.containsAll(names(inSetups));
    }

    private static List<String> names(List<PlantStages.Mention> mentions) {
        return mentions.stream().map(PlantStages.Mention::family).toList();
    }

    void warnOfUndeclared(Findings findings) {
        if (anyDeclared) {
            firstUndeclared.ifPresent(
                    place -> findings.warn(place, "the job has no family, so it is a family of its own"));
        }
        firstDash.ifPresent(place ->
                findings.warn(place, "the jobs with this mark count as one family; empty the cell to give a job none"));
    }
}
