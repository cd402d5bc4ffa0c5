package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One stage of an {@link InstanceBuilder}. Machines count from 0, and times are in the user's unit. */
public final class StageBuilder {
    /** In place of a setup's time: that changeover may not happen. */
    public static final double FORBIDDEN = Double.POSITIVE_INFINITY;

    private final String name;
    private final int machineCount;
    private final boolean isUnlimited;
    private final Map<Integer, String> machineNames = new TreeMap<>();
    private final Map<Integer, String> machineFamilies = new TreeMap<>();
    private final double[] ready;
    private final SetupsDraft setups = new SetupsDraft();

    /** In thousandths of the unit, by machine or for all of them. */
    private final Map<Integer, List<Closed>> closed = new HashMap<>();

    final Map<String, Integer> needs = new LinkedHashMap<>();
    final Map<String, Integer> setupNeeds = new LinkedHashMap<>();
    private boolean blocking;
    private boolean pausable = true;
    private @Nullable Flag anticipatory;
    private @Nullable Flag simultaneous;

    StageBuilder(String name, int machineCount, boolean isUnlimited) {
        this.isUnlimited = isUnlimited;
        if (machineCount < 1) {
            throw new InputException("stage '" + name + "' has " + machineCount + " machines; give it at least one");
        }
        Limits.require(machineCount, Limits.MACHINES_PER_STAGE, "machines at stage '" + name + "'");
        this.name = name;
        this.machineCount = machineCount;
        this.ready = new double[machineCount];
    }

    /** Names a machine. The name must be unique in the whole shop. */
    public StageBuilder machineName(int machine, String machineName) {
        machineNames.put(Objects.checkIndex(machine, machineCount), machineName);
        return this;
    }

    /** Sets when a machine can begin its first setup. */
    public StageBuilder machineReady(int machine, double time) {
        ready[machine] = TimeList.of(time).get(0);
        return this;
    }

    /** Sets the family that a machine is set up for now. */
    public StageBuilder machineFamily(int machine, String family) {
        machineFamilies.put(Objects.checkIndex(machine, machineCount), family);
        return this;
    }

    /** Sets the n x n setups between jobs, as {@code [from][to]}. The diagonal is ignored. */
    public StageBuilder setup(double[][] fromTo) {
        return setup(flat(fromTo));
    }

    /** Replaces those for one machine. */
    public StageBuilder machineSetup(int machine, double[][] fromTo) {
        return machineSetup(machine, flat(fromTo));
    }

    /**
     * Takes over a square matrix for one machine, row by row.
     *
     * @hidden
     */
    @Internal
    public StageBuilder machineSetup(int machine, TimeList rows) {
        setups.matrices.put(Objects.checkIndex(machine, machineCount), rows);
        return this;
    }

    private TimeList flat(double[][] fromTo) {
        TimeList flat = new TimeList();
        for (double[] row : fromTo) {
            if (row.length != fromTo.length) {
                throw new InputException(
                        "stage '" + name + "': the setup matrix is not square; give a row and a column for each job");
            }
            Arrays.stream(row).forEach(flat::addSetup);
        }
        return flat;
    }

    /**
     * Takes over a square matrix, row by row.
     *
     * @hidden
     */
    @Internal
    public StageBuilder setup(TimeList rows) {
        setups.matrices.put(Changeover.ALL_MACHINES, rows);
        return this;
    }

    /** Sets each job's setup when it is the first on a machine. */
    public StageBuilder initialSetup(double... byJob) {
        setups.initials.put(Changeover.ALL_MACHINES, TimeList.ofSetups(byJob));
        return this;
    }

    /** Replaces those for one machine. */
    public StageBuilder machineInitialSetup(int machine, double... byJob) {
        setups.initials.put(Objects.checkIndex(machine, machineCount), TimeList.ofSetups(byJob));
        return this;
    }

    /** Adds a setup between families. {@code "*"} is any other family; from {@code "start"} is a machine with none. */
    public StageBuilder familySetup(String from, String to, double time) {
        return add(from, to, time, Changeover.ALL_MACHINES);
    }

    /** The same for one machine. Where none of its own rows fits a pair, the stage's do. */
    public StageBuilder machineFamilySetup(int machine, String from, String to, double time) {
        return add(from, to, time, Objects.checkIndex(machine, machineCount));
    }

    StageBuilder add(String from, String to, double time, int machine) {
        Changeover row = new Changeover(from, to, TimeList.ofSetups(time).get(0), machine);
        try {
            setups.add(row);
        } catch (InputException e) {
            throw e.at("stage '" + name + "'");
        }
        return this;
    }

    /** Sets whether there is no buffer after the stage, so that a job holds its machine until its next operation starts. */
    public StageBuilder blocking(boolean value) {
        blocking = value;
        return this;
    }

    /** Sets whether processing may stop for closed time and then resume; true by default. */
    public StageBuilder pausable(boolean value) {
        pausable = value;
        return this;
    }

    /** Adds units of a {@linkplain InstanceBuilder#resource resource} that every operation here uses. */
    public StageBuilder needs(String resource, int units) {
        return need(needs, resource, units);
    }

    /** Adds units that are in use while a setup goes on here. */
    public StageBuilder setupNeeds(String resource, int units) {
        return need(setupNeeds, resource, units);
    }

    private StageBuilder need(Map<String, Integer> others, String resource, int units) {
        try {
            Need.add(others, resource, units);
        } catch (InputException e) {
            throw e.at("stage '" + name + "'");
        }
        return this;
    }

    /** Closes all the stage's machines from one moment up to another. */
    public StageBuilder closed(double from, double to) {
        return close(Changeover.ALL_MACHINES, Closed.of(from, to, OptionalDouble.empty()));
    }

    /** The same, and again after each period for ever. */
    public StageBuilder closed(double from, double to, double every) {
        return close(Changeover.ALL_MACHINES, Closed.of(from, to, OptionalDouble.of(every)));
    }

    /** Closes one machine from one moment up to another. */
    public StageBuilder machineClosed(int machine, double from, double to) {
        return close(Objects.checkIndex(machine, machineCount), Closed.of(from, to, OptionalDouble.empty()));
    }

    /** The same, and again after each period for ever. */
    public StageBuilder machineClosed(int machine, double from, double to, double every) {
        return close(Objects.checkIndex(machine, machineCount), Closed.of(from, to, OptionalDouble.of(every)));
    }

    /**
     * The same, in thousandths of the unit, for one machine or {@link Changeover#ALL_MACHINES}.
     *
     * @hidden
     */
    @Internal
    public StageBuilder close(int machine, Closed time) {
        List<Closed> list = closed.computeIfAbsent(machine, key -> new ArrayList<>());
        Limits.require(list.size() + 1L, Limits.CLOSED_TIMES, "closed times on one machine");
        list.add(time);
        return this;
    }

    /**
     * The number, from 0, of the machine with this name.
     *
     * @hidden
     */
    @Internal
    public int machineCalled(String machineName) {
        List<String> names = shownMachineNames();
        if (!names.contains(machineName)) {
            throw new InputException("stage '" + name + "' has no machine '" + machineName + "'; "
                    + Spelling.advice(machineName, names));
        }
        return names.indexOf(machineName);
    }

    /** Overrides the shop's anticipatory flag here. */
    public StageBuilder anticipatory(boolean value) {
        anticipatory = Flag.of(value);
        return this;
    }

    /** Sets the anticipatory flag for each pair: (n + 1) x n, with the initial setup in row 0. */
    public StageBuilder anticipatory(boolean[][] byPair) {
        anticipatory = Flag.of(byPair);
        return this;
    }

    /** Overrides the shop's simultaneous flag here. */
    public StageBuilder simultaneous(boolean value) {
        simultaneous = Flag.of(value);
        return this;
    }

    /** Sets the simultaneous flag for each pair: (n + 1) x n, with the initial setup in row 0. */
    public StageBuilder simultaneous(boolean[][] byPair) {
        simultaneous = Flag.of(byPair);
        return this;
    }

    String name() {
        return name;
    }

    boolean isUnlimited() {
        return isUnlimited;
    }

    boolean isNamed(int machine) {
        return machineNames.containsKey(machine);
    }

    /**
     * Its machines as steps name them.
     *
     * @hidden
     */
    @Internal
    public List<String> shownMachineNames() {
        return IntStream.range(0, machineCount)
                .mapToObj(machine -> machineNames.getOrDefault(machine, Machine.shownName(name, machine, isUnlimited)))
                .toList();
    }

    Stream<String> machineNames() {
        return machineNames.values().stream();
    }

    Stream<String> machineFamilies() {
        return machineFamilies.values().stream();
    }

    Stream<String> setupFamilies() {
        return setups.changeovers().stream().flatMap(row -> Stream.of(row.from(), row.to()));
    }

    Stream<TimeList> times() {
        return Stream.concat(setups.times(), Stream.of(TimeList.of(ready)));
    }

    Stream<Closed> closedTimes() {
        return closed.values().stream().flatMap(List::stream);
    }

    StageRules buildRules(List<Visit> visits, TimeScale scale) {
        IntFunction<List<Closed>> inTicks = machine -> closed.getOrDefault(machine, List.of()).stream()
                .map(time -> time.in(scale))
                .toList();
        return new StageRules(
                blocking,
                pausable,
                visits.stream().mapToLong(Visit::maxLag).toArray(),
                inTicks.apply(Changeover.ALL_MACHINES),
                IntStream.range(0, machineCount).mapToObj(inTicks).toList());
    }

    Stage build(
            StageTimes times,
            List<JobBuilder> jobs,
            TimeScale scale,
            boolean shopAnticipatory,
            boolean shopSimultaneous) {
        if (isUnlimited && (blocking || !setups.isEmpty() || !machineFamilies.isEmpty() || ready[0] > 0)) {
            throw new InputException(
                    "an unlimited stage has no changeovers, no blocking, and no machine with a family or a ready time; remove those, or give it machines");
        }
        for (int visit = 0; visit < times.processing.length; visit++) {
            if (times.processing[visit] > 0 && times.least[visit] == 0) {
                throw jobs.get(times.visits.job()[visit])
                        .complaint("it may use no machine of this stage; allow one, or skip the stage");
            }
        }
        Flag anticipates = anticipatory == null ? Flag.of(shopAnticipatory) : anticipatory;
        Flag overlaps = simultaneous == null ? Flag.of(shopSimultaneous) : simultaneous;
        if (!anticipates.fits(jobs.size()) || !overlaps.fits(jobs.size())) {
            throw new InputException("a flag matrix does not fit " + jobs.size() + " jobs; give " + (jobs.size() + 1)
                    + " rows of " + jobs.size());
        }
        List<Machine> machines = IntStream.range(0, machineCount)
                .mapToObj(machine -> new Machine(
                        Optional.ofNullable(machineNames.get(machine)),
                        scale.toTicks(TimeScale.thousandths(ready[machine])),
                        Optional.ofNullable(machineFamilies.get(machine)),
                        isUnlimited))
                .toList();
        return new Stage(
                name,
                machines,
                times,
                setups.build(jobs.size(), machines, times, scale),
                setups.changeovers(),
                anticipates.over(times.visits),
                overlaps.over(times.visits));
    }
}
