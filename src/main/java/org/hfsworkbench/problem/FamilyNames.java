package org.hfsworkbench.problem;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A shop's family names, as its jobs, machines and setups give them. A misspelt one would quietly take another setup,
 * but a standing changeover table also names families that have no order today. This tells the two apart.
 *
 * @hidden
 */
@Internal
public final class FamilyNames {
    /** Comparing every family with every other would take too long where each job is its own. */
    private static final int MOST_COMPARED = 200;

    private static final int LONG_NAME = 7;

    private final Map<String, Integer> jobCounts = new LinkedHashMap<>();
    private final Map<String, Integer> mentions = new LinkedHashMap<>();
    private final Set<String> ofMachines;

    /** Each list has a family as often as it is named. */
    public FamilyNames(List<String> ofJobs, List<String> ofMachines, List<String> ofSetups) {
        ofJobs.forEach(family -> jobCounts.merge(family, 1, Integer::sum));
        ofSetups.stream()
                .filter(family -> !family.equals(Changeover.ANY) && !family.equals(Changeover.START))
                .forEach(family -> mentions.merge(family, 1, Integer::sum));
        this.ofMachines = new LinkedHashSet<>(ofMachines);
    }

    public static FamilyNames of(Instance instance) {
        return new FamilyNames(
                IntStream.range(0, instance.jobCount())
                        .boxed()
                        .flatMap(job -> Stream.concat(
                                        Stream.of(instance.setupFamily(job)),
                                        instance.route(job).stream().flatMap(step -> step.family().stream()))
                                .distinct())
                        .toList(),
                Stream.concat(
                                instance.stages().stream()
                                        .flatMap(stage -> stage.machines().stream())
                                        .flatMap(machine -> machine.family().stream()),
                                Progress.of(instance).families().values().stream())
                        .toList(),
                instance.stages().stream()
                        .flatMap(stage -> stage.changeovers().stream())
                        .flatMap(row -> Stream.of(row.from(), row.to()))
                        .toList());
    }

    /** The families that no job has, and that only the setups or only the machines name. */
    public List<String> withoutOrders() {
        return Stream.concat(mentions.keySet().stream(), ofMachines.stream())
                .filter(family ->
                        !jobCounts.containsKey(family) && mentions.containsKey(family) != ofMachines.contains(family))
                .toList();
    }

    /** Whether any setup names some job's family. */
    public boolean setupsNameAJob() {
        return mentions.keySet().stream().anyMatch(jobCounts::containsKey);
    }

    /** The families that the setups name. */
    public List<String> ofSetups() {
        return List.copyOf(mentions.keySet());
    }

    /** A complaint for each family {@link #withoutOrders} that looks like a slip. One that the setups name again and again, beside its twin, is none. */
    public Map<String, String> misspelt() {
        Map<String, String> complaints = new LinkedHashMap<>();
        for (String family : withoutOrders()) {
            jobCounts.keySet().stream()
                    .filter(other -> isSlip(family, other)
                            && (mentions.getOrDefault(family, 0) < 2 || !mentions.containsKey(other)))
                    .findFirst()
                    .ifPresent(other -> complaints.put(
                            family,
                            "no job has the family '" + family + "'; did you mean '" + other
                                    + "'? If not, give it a job with no times"));
        }
        return complaints;
    }

    /** A warning for each family of jobs that no setup names, and that is one slip from a more common one. */
    public Map<String, String> doubtful(Collection<String> declared) {
        List<String> established = jobCounts.entrySet().stream()
                .filter(entry -> entry.getValue() > 1 || mentions.containsKey(entry.getKey()))
                .map(Map.Entry::getKey)
                .limit(MOST_COMPARED)
                .toList();
        Map<String, String> firstSpelling = new HashMap<>();
        Stream.concat(mentions.keySet().stream(), declared.stream())
                .forEach(family -> firstSpelling.putIfAbsent(folded(family), family));
        Map<String, String> warnings = new LinkedHashMap<>();
        for (String family : declared) {
            Optional.ofNullable(firstSpelling.get(folded(family)))
                    .filter(other -> !other.equals(family))
                    .or(() -> established.stream()
                            .filter(other -> family.length() > 2
                                    && (mentions.containsKey(other) || jobCounts.getOrDefault(family, 0) == 1)
                                    && isSlip(family, other))
                            .findFirst())
                    .filter(other -> !mentions.containsKey(family))
                    .ifPresent(other -> warnings.put(
                            family, "no setup names the family '" + family + "'; did you mean '" + other + "'?"));
        }
        return warnings;
    }

    /** Codes such as {@code F1} and {@code F2}, or {@code Grade A} and {@code Grade B}, differ on purpose. */
    private static boolean isSlip(String family, String other) {
        int allowed = Math.min(family.length(), other.length()) < LONG_NAME ? 1 : 2;
        if (family.equals(other) || !Spelling.isWithin(allowed, family.strip(), other.strip())) {
            return false;
        }
        return folded(family).equals(folded(other))
                || !((family.length() == other.length() && withoutCodes(family).equals(withoutCodes(other)))
                        || withoutDigits(family).equals(withoutDigits(other)));
    }

    private static String folded(String family) {
        return Normalizer.normalize(family, Normalizer.Form.NFKC)
                .strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_]+", " ");
    }

    private static String withoutDigits(String family) {
        return family.replaceAll("\\d", "");
    }

    private static String withoutCodes(String family) {
        return family.replaceAll("(?<!\\p{L})\\p{L}{1,2}(?!\\p{L})", "");
    }
}
