package org.hfsworkbench.io.plant;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.Spelling;

/** The families of a jobs table. Other tables may spell them in another letter case. */
final class Families {
    private final Map<String, Integer> jobCounts = new LinkedHashMap<>();
    private final Map<String, String> byKey = new HashMap<>();
    private final Map<String, String> declaredAt = new LinkedHashMap<>();

    private Optional<String> firstUndeclared = Optional.empty();

    Families(Table jobs) {
        int family = jobs.column("Family");
        int job = jobs.column("Job");

        for (Sheet.Row row : jobs.rows()) {
            boolean declared = !row.at(family).isEmpty();
            String name =
                    declared ? spelling(row.at(family).text()) : row.at(job).text();
            jobCounts.merge(name, 1, Integer::sum);
            byKey.putIfAbsent(Cell.key(name), name);
            if (declared) {
                declaredAt.computeIfAbsent(name, key -> jobs.placeOf(row, family));
            } else if (firstUndeclared.isEmpty()) {
                firstUndeclared = Optional.of(jobs.placeOf(row, family));
            }
        }
    }

    /** The family's first spelling. */
    String spelling(String family) {
        return jobCounts.containsKey(family) ? family : byKey.computeIfAbsent(Cell.key(family), key -> family);
    }

    boolean anyDeclared() {
        return !declaredAt.isEmpty();
    }

    List<String> all() {
        return List.copyOf(jobCounts.keySet());
    }

    /** Reports each mention of a family that no job has, unless the other table vouches for it. */
    void checkKnown(List<PlantStages.Mention> mentions, List<PlantStages.Mention> vouchers, Findings findings) {
        Set<String> vouched = vouchers.stream().map(PlantStages.Mention::family).collect(Collectors.toSet());
        mentions.stream()
                .filter(mention -> !jobCounts.containsKey(mention.family()) && !vouched.contains(mention.family()))
                .forEach(mention -> findings.error(
                        mention.place(),
                        "unknown family '" + mention.family() + "', which no job has; "
                                + Spelling.advice(mention.family(), jobCounts.keySet())
                                + " (to keep a family that has no order now, give it a job with no times)"));
    }

    /** A family that no setup names and that is one slip from another would quietly take the * rows. */
    void warnOfNearMisses(List<PlantStages.Mention> inSetups, Findings findings) {
        Set<String> named = inSetups.stream().map(PlantStages.Mention::family).collect(Collectors.toSet());
        if (anyDeclared()) {
            firstUndeclared.ifPresent(
                    place -> findings.warn(place, "the job has no family, so it is a family of its own"));
        }
        List<String> established = jobCounts.entrySet().stream()
                .filter(entry -> entry.getValue() > 1 || named.contains(entry.getKey()))
                .map(Map.Entry::getKey)
                .limit(200)
                .toList();
        declaredAt.forEach((family, place) -> Spelling.nearest(
                        family,
                        established.stream()
                                .filter(other -> named.contains(other) || jobCounts.getOrDefault(family, 0) == 1)
                                .toList())
                .filter(other -> family.length() > 2
                        && !withoutDigits(other).equals(withoutDigits(family))
                        && !named.contains(family)
                        && !other.equals(family))
                .ifPresent(other -> findings.warn(
                        place, "no setup names the family '" + family + "'; did you mean '" + other + "'?")));
    }

    private static String withoutDigits(String family) {
        return family.replaceAll("\\d", "");
    }
}
