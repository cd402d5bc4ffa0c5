package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One stage of an {@link InstanceBuilder}. Machines count from 0, and times are in the user's unit. */
public final class StageBuilder {
    private final String name;
    private final int machineCount;
    private final Map<Integer, String> machineNames = new TreeMap<>();
    private final Map<Integer, String> machineFamilies = new TreeMap<>();
    private final double[] ready;
    private final Map<List<String>, Changeover> changeovers = new LinkedHashMap<>();
    private @Nullable TimeList matrix;
    private @Nullable TimeList initialSetups;
    private @Nullable Flag anticipatory;
    private @Nullable Flag simultaneous;

    StageBuilder(String name, int machineCount) {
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
        TimeList flat = new TimeList();
        for (double[] row : fromTo) {
            if (row.length != fromTo.length) {
                throw new InputException(
                        "stage '" + name + "': the setup matrix is not square; give a row and a column for each job");
            }
            Arrays.stream(row).forEach(flat::add);
        }
        return setup(flat);
    }

    /**
     * Takes over a square matrix, row by row.
     *
     * @hidden
     */
    @Internal
    public StageBuilder setup(TimeList rows) {
        matrix = rows;
        return this;
    }

    /** Sets each job's setup when it is the first on a machine. */
    public StageBuilder initialSetup(double... byJob) {
        initialSetups = TimeList.of(byJob);
        return this;
    }

    /** Adds a setup between families. {@code "*"} is any other family; from {@code "start"} is a machine with none. */
    public StageBuilder familySetup(String from, String to, double time) {
        Changeover row = new Changeover(from, to, TimeList.of(time).get(0));
        if (to.equals(Changeover.START)) {
            throw new InputException("stage '" + name + "': a setup cannot lead to 'start'; swap from and to");
        }
        Changeover earlier = changeovers.putIfAbsent(List.of(from, to), row);
        if (earlier != null && !earlier.equals(row)) {
            throw new InputException(
                    "stage '" + name + "': two setups from '" + from + "' to '" + to + "' disagree; keep one");
        }
        return this;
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

    Stream<String> machineNames() {
        return machineNames.values().stream();
    }

    Stream<String> machineFamilies() {
        return machineFamilies.values().stream();
    }

    Stream<String> setupFamilies() {
        return changeovers.keySet().stream().flatMap(List::stream);
    }

    Stream<TimeList> times() {
        TimeList familyTimes = TimeList.of(
                changeovers.values().stream().mapToDouble(Changeover::time).toArray());
        return Stream.of(matrix, initialSetups, TimeList.of(ready), familyTimes).filter(Objects::nonNull);
    }

    Stage build(int index, List<JobBuilder> jobs, TimeScale scale, boolean shopAnticipatory, boolean shopSimultaneous) {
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
                        Optional.ofNullable(machineFamilies.get(machine))))
                .toList();
        StageTimes times = buildTimes(index, jobs, scale);
        SetupTable setups =
                changeovers.isEmpty() ? jobSetups(jobs.size(), scale) : familySetups(jobs, machines, times, scale);
        return new Stage(name, machines, times, setups, List.copyOf(changeovers.values()), anticipates, overlaps);
    }

    private StageTimes buildTimes(int index, List<JobBuilder> jobs, TimeScale scale) {
        int[] usual =
                jobs.stream().mapToInt(job -> job.processingTicks(index, scale)).toArray();
        int[][] byMachine = new int[machineCount][];
        Arrays.fill(byMachine, usual);
        machineNames.forEach((machine, machineName) -> byMachine[machine] = jobs.stream()
                .mapToInt(job -> job.ticksOn(machineName, index, scale))
                .toArray());
        StageTimes times = new StageTimes(
                usual,
                jobs.stream().mapToInt(job -> job.lagAfterTicks(index, scale)).toArray(),
                jobs.stream().mapToInt(job -> job.lagBeforeTicks(index, scale)).toArray(),
                byMachine);
        for (int job = 0; job < usual.length; job++) {
            if (usual[job] > 0 && times.least[job] == 0) {
                throw jobs.get(job).complaint("it may use no machine of this stage; allow one, or skip the stage");
            }
        }
        return times;
    }

    private SetupTable jobSetups(int jobs, TimeScale scale) {
        if (matrix == null && initialSetups == null) {
            return SetupTable.none(jobs, machineCount);
        }
        if (!machineFamilies.isEmpty()) {
            throw new InputException(
                    "a machine has a family, but the setups are between jobs; use family setups, or remove the family");
        }
        if (matrix != null && matrix.size() != (long) jobs * jobs) {
            long side = Math.round(Math.sqrt(matrix.size()));
            throw new InputException("'setup' is " + side + " x " + side + " for " + jobs
                    + " jobs; give a row and a column for each job");
        }
        if (initialSetups != null && initialSetups.size() != jobs) {
            throw new InputException(
                    "'initialSetup' has " + initialSetups.size() + " times for " + jobs + " jobs; give one a job");
        }
        return SetupTable.ofJobs(jobs, machineCount, matrix, initialSetups, scale);
    }

    private SetupTable familySetups(List<JobBuilder> jobs, List<Machine> machines, StageTimes times, TimeScale scale) {
        if (matrix != null || initialSetups != null) {
            throw new InputException("it has setups both between jobs and between families; keep one kind");
        }
        if (jobs.stream().map(JobBuilder::familyOrName).anyMatch(Set.of(Changeover.ANY, Changeover.START)::contains)) {
            throw new InputException("a job called '*' or 'start' cannot be its own family; give it a family");
        }
        BitSet[] mayRun = new BitSet[machineCount];
        for (int machine = 0; machine < machineCount; machine++) {
            mayRun[machine] = new BitSet();
            for (int job = 0; job < jobs.size(); job++) {
                mayRun[machine].set(job, times.byMachine[machine][job] > 0);
            }
        }
        return new FamilySetups(
                        changeovers.values(),
                        jobs.stream().map(JobBuilder::familyOrName).toList(),
                        machines.stream().map(Machine::family).toList())
                .compile(mayRun, scale);
    }
}
