package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a stage's changeover rows into a {@link SetupTable}, and refuses a pair that could occur and has no row. */
final class FamilySetups {
    private static final int MOST_NAMED = 10;
    /** Stands for all one-job families that no row names. They behave alike, so n of them need one class, not n. */
    private static final String UNNAMED = "";

    /** By machine, from and to. */
    private final Map<Integer, Map<String, Map<String, Double>>> rows = new HashMap<>();

    private final Set<String> named = new HashSet<>();
    private final List<String> jobFamilies;
    private final List<Optional<String>> machineFamilies;
    private final Map<String, Integer> classes = new LinkedHashMap<>();

    FamilySetups(Collection<Changeover> changeovers, List<String> jobFamilies, List<Optional<String>> machineFamilies) {
        this.jobFamilies = jobFamilies;
        this.machineFamilies = machineFamilies;
        for (Changeover row : changeovers) {
            rows.computeIfAbsent(row.machine(), machine -> new HashMap<>())
                    .computeIfAbsent(row.from(), from -> new HashMap<>())
                    .put(row.to(), row.time());
            named.add(row.from());
            named.add(row.to());
        }
        machineFamilies.forEach(family -> family.ifPresent(named::add));
        Set<String> seen = new HashSet<>();
        jobFamilies.stream().filter(family -> !seen.add(family)).forEach(named::add);
    }

    boolean hasOwnRows(int machine) {
        return rows.containsKey(machine);
    }

    boolean names(String family) {
        return named.contains(family);
    }

    /** Tables ignore a family's letter case, and take the first spelling of the day's list. */
    String spelling(String family) {
        return named.contains(family) || jobFamilies.contains(family)
                ? family
                : Stream.concat(jobFamilies.stream(), named.stream().sorted())
                        .filter(family::equalsIgnoreCase)
                        .findFirst()
                        .orElse(family);
    }

    /** The families of some jobs to which a machine that is set up for this family has neither a setup nor a ban. */
    List<String> uncovered(String family, int machine, IntPredicate jobs) {
        int owner = hasOwnRows(machine) ? machine : Changeover.ALL_MACHINES;
        return IntStream.range(0, rows.containsKey(owner) ? jobFamilies.size() : 0)
                .filter(jobs)
                .mapToObj(jobFamilies::get)
                .distinct()
                .filter(to -> lookUp(owner, family, to) == null)
                .toList();
    }

    /** Compiles the rows of one machine, or those for all the others. {@code mayRun} says which jobs each machine can take. */
    SetupTable compile(int owner, BitSet[] mayRun, TimeScale scale) {
        int jobs = jobFamilies.size();
        int[] classOf = new int[jobs + machineFamilies.size()];
        for (int job = 0; job < jobs; job++) {
            classOf[job] = classFor(jobFamilies.get(job));
        }
        machineFamilies.forEach(family -> family.ifPresent(this::classFor));
        int count = classes.size();
        Limits.require(count, Limits.MATRIX_SIDE, "families with setups of their own");
        for (int machine = 0; machine < machineFamilies.size(); machine++) {
            classOf[jobs + machine] =
                    machineFamilies.get(machine).map(this::classFor).orElse(count);
        }
        Limits.require(
                (rows.size() - 1L) * count * count, Limits.MACHINE_SETUPS, "setups of single machines at a stage");
        List<String> names = new ArrayList<>(classes.keySet());
        int[] times = new int[(count + 1) * count];
        BitSet uncovered = new BitSet();
        for (int from = 0; from <= count; from++) {
            for (int to = 0; to < count; to++) {
                Double time =
                        from == count ? initial(owner, names.get(to)) : lookUp(owner, names.get(from), names.get(to));
                uncovered.set(from * count + to, time == null);
                times[from * count + to] = time == null
                        ? 0
                        : time.isInfinite() ? SetupTable.FORBIDDEN : scale.toTicks(TimeScale.thousandths(time));
            }
        }
        // A machine for which there is no row at all has no setups.
        if (!uncovered.isEmpty() && rows.containsKey(owner)) {
            refusePossiblePairs(
                    uncovered,
                    classOf,
                    IntStream.range(0, mayRun.length)
                            .mapToObj(machine -> (hasOwnRows(machine) ? machine : Changeover.ALL_MACHINES) == owner
                                    ? mayRun[machine]
                                    : new BitSet())
                            .toArray(BitSet[]::new));
        }
        return new SetupTable(count, classOf, times);
    }

    private int classFor(String family) {
        return classes.computeIfAbsent(named.contains(family) ? family : UNNAMED, key -> classes.size());
    }

    /** A machine's own rows come first, even those with a {@code *}. */
    private @Nullable Double lookUp(int owner, String from, String to) {
        boolean same = from.equals(to) && !from.equals(UNNAMED);
        Double time = row(owner, from, to);
        if (!same) {
            time = time != null ? time : row(owner, from, Changeover.ANY);
            time = time != null ? time : row(owner, Changeover.ANY, to);
            time = time != null ? time : row(owner, Changeover.ANY, Changeover.ANY);
        }
        if (time != null) {
            return time;
        }
        return owner != Changeover.ALL_MACHINES
                ? lookUp(Changeover.ALL_MACHINES, from, to)
                : same ? Double.valueOf(0) : null;
    }

    private Double initial(int owner, String to) {
        Double time = row(owner, Changeover.START, to);
        time = time != null ? time : row(owner, Changeover.START, Changeover.ANY);
        if (time != null) {
            return time;
        }
        return owner != Changeover.ALL_MACHINES ? initial(Changeover.ALL_MACHINES, to) : Double.valueOf(0);
    }

    private @Nullable Double row(int owner, String from, String to) {
        return rows.getOrDefault(owner, Map.of()).getOrDefault(from, Map.of()).get(to);
    }

    private void refusePossiblePairs(BitSet uncovered, int[] classOf, BitSet[] mayRun) {
        Set<String> missing = new LinkedHashSet<>();
        int jobs = jobFamilies.size();
        for (int machine = 0; machine < mayRun.length && missing.size() <= MOST_NAMED; machine++) {
            // Two members of a class are enough to show every pair that the class can be part of.
            int[] members = new int[classes.size()];
            int[] samples = mayRun[machine].stream()
                    .filter(job -> members[classOf[job]]++ < 2)
                    .toArray();
            for (int to : samples) {
                if (uncovered.get(classOf[jobs + machine] * classes.size() + classOf[to])) {
                    missing.add(pair(machineFamilies.get(machine).orElse(Changeover.START), to));
                }
                for (int from : samples) {
                    if (from != to
                            && missing.size() <= MOST_NAMED
                            && uncovered.get(classOf[from] * classes.size() + classOf[to])) {
                        missing.add(pair(jobFamilies.get(from), to));
                    }
                }
            }
        }
        if (!missing.isEmpty()) {
            throw new InputException(
                    "no setup is given " + missing.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                            + (missing.size() > MOST_NAMED ? " and more" : "")
                            + "; check the spelling of these families, and add the pairs or a row with * for any other family");
        }
    }

    private String pair(String from, int toJob) {
        return "from '" + from + "' to '" + jobFamilies.get(toJob) + "'";
    }
}
