package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The setups of a {@link StageBuilder}, each for one machine or for {@link Changeover#ALL_MACHINES}. */
final class SetupsDraft {
    final Map<Integer, TimeList> matrices = new TreeMap<>();
    final Map<Integer, TimeList> initials = new TreeMap<>();
    private final Map<List<Object>, Changeover> changeovers = new LinkedHashMap<>();

    void add(Changeover row) {
        if (row.to().equals(Changeover.START)) {
            throw new InputException("a setup cannot lead to 'start'; swap from and to");
        }
        Changeover earlier = changeovers.putIfAbsent(List.of(row.from(), row.to(), row.machine()), row);
        if (earlier != null && !earlier.equals(row)) {
            throw new InputException("two setups from '" + row.from() + "' to '" + row.to() + "' disagree; keep one");
        }
    }

    boolean isEmpty() {
        return matrices.isEmpty() && initials.isEmpty() && changeovers.isEmpty();
    }

    List<Changeover> changeovers() {
        return List.copyOf(changeovers.values());
    }

    Stream<TimeList> times() {
        return Stream.of(
                        matrices.values().stream(),
                        initials.values().stream(),
                        Stream.of(TimeList.ofSetups(changeovers.values().stream()
                                .mapToDouble(Changeover::time)
                                .toArray())))
                .flatMap(lists -> lists);
    }

    /** By machine. Those with the same setups share one table. */
    List<SetupTable> build(int jobs, List<Machine> machines, StageTimes times, TimeScale scale) {
        FamilySetups families = changeovers.isEmpty() ? null : families(times.visits, machines);
        BitSet[] mayRun = families == null ? new BitSet[0] : mayRun(times);
        return byMachine(
                times,
                machine -> matrices.containsKey(machine)
                        || initials.containsKey(machine)
                        || (families != null && families.hasOwnRows(machine)),
                owner -> families == null
                        ? ofJobs(owner, jobs, times.visits, machines, scale)
                        : families.compile(owner, mayRun, scale));
    }

    /** {@code compile} is asked for each machine that has setups of its own, and once for all the others. */
    static List<SetupTable> byMachine(StageTimes times, IntPredicate hasOwn, IntFunction<SetupTable> compile) {
        Map<Integer, SetupTable> byOwner = new LinkedHashMap<>();
        return IntStream.range(0, times.byMachine.length)
                .map(machine -> hasOwn.test(machine) ? machine : Changeover.ALL_MACHINES)
                .mapToObj(owner -> byOwner.computeIfAbsent(owner, key -> {
                    SetupTable table = compile.apply(owner);
                    table.prohibit(Arrays.stream(times.longest).max().orElse(0));
                    return byOwner.values().stream()
                            .filter(table::sameAs)
                            .findFirst()
                            .orElse(table);
                }))
                .toList();
    }

    private SetupTable ofJobs(int owner, int jobs, Visits visits, List<Machine> machines, TimeScale scale) {
        if (matrices.isEmpty() && initials.isEmpty()) {
            return SetupTable.none(visits.job().length, machines.size());
        }
        if (machines.stream().anyMatch(machine -> machine.family().isPresent())) {
            throw new InputException(
                    "a machine has a family, but the setups are between jobs; use family setups, or remove the family");
        }
        long owners = Stream.concat(matrices.keySet().stream(), initials.keySet().stream())
                .filter(machine -> machine != Changeover.ALL_MACHINES)
                .distinct()
                .count();
        Limits.require(owners * jobs * jobs, Limits.MACHINE_SETUPS, "setups of single machines at a stage");
        for (TimeList matrix : matrices.values()) {
            if (matrix.size() != (long) jobs * jobs) {
                long side = Math.round(Math.sqrt(matrix.size()));
                throw new InputException("'setup' is " + side + " x " + side + " for " + jobs
                        + " jobs; give a row and a column for each job");
            }
        }
        for (TimeList initial : initials.values()) {
            if (initial.size() != jobs) {
                throw new InputException(
                        "'initialSetup' has " + initial.size() + " times for " + jobs + " jobs; give one a job");
            }
        }
        return SetupTable.ofJobs(
                jobs,
                visits,
                machines.size(),
                matrices.get(matrices.containsKey(owner) ? owner : Changeover.ALL_MACHINES),
                initials.get(initials.containsKey(owner) ? owner : Changeover.ALL_MACHINES),
                scale);
    }

    private FamilySetups families(Visits visits, List<Machine> machines) {
        if (!matrices.isEmpty() || !initials.isEmpty()) {
            throw new InputException("it has setups both between jobs and between families; keep one kind");
        }
        if (visits.families().stream().anyMatch(Set.of(Changeover.ANY, Changeover.START)::contains)) {
            throw new InputException("a job called '*' or 'start' cannot be its own family; give it a family");
        }
        return new FamilySetups(
                changeovers.values(),
                visits.families(),
                machines.stream().map(Machine::family).toList());
    }

    private static BitSet[] mayRun(StageTimes times) {
        return Arrays.stream(times.byMachine)
                .map(row -> IntStream.range(0, row.length)
                        .filter(job -> row[job] > 0)
                        .collect(BitSet::new, BitSet::set, BitSet::or))
                .toArray(BitSet[]::new);
    }
}
