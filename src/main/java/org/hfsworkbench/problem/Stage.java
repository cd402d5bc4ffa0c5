package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One stage of an {@link Instance}: its parallel machines and every job's times there. Immutable. Jobs and machines
 * count from 0 and times are in ticks. A predecessor {@code from} is a job, or {@link #origin} for a machine's first job. Only a
 * {@linkplain Instance#isFlowShop flow shop} has times by job: in any other, the methods that speak of jobs throw {@link UnsupportedOperationException}.
 */
public sealed class Stage permits RoutedStage {
    private final String name;
    private final List<Machine> machines;
    private final int jobCount;
    final StageTimes times;
    /** Where the machines' own differ, the least of them, on which the bounds then rest. */
    private final SetupTable setups;

    final List<SetupTable> machineSetups;

    /** By machine: the stage with that machine's setups. Null if they all have the same. */
    private final Stage @Nullable [] views;

    private final List<Changeover> changeovers;
    private final Flag anticipatory;
    private final Flag simultaneous;
    private final int[] visitors;
    // The hot loops read these once for each operation, so they are one step away instead of two.
    private final int[][] processing;
    private final int[] lagBefore;
    private final int[] setupTimes;
    private final int[] setupRow;
    private final int[] setupColumn;
    final boolean flagsVary;
    /** For {@link StartRule}, where the flags do not vary: all ones if the flag is off. */
    final int notAnticipatory;

    final int notSimultaneous;
    private final int[] leastSetupAfterJob;
    private final int[] longestSetup;
    private final boolean hasSetups;

    Stage(
            String name,
            List<Machine> machines,
            StageTimes times,
            List<SetupTable> machineSetups,
            List<Changeover> changeovers,
            Flag anticipatory,
            Flag simultaneous) {
        this.name = name;
        this.machines = List.copyOf(machines);
        this.jobCount = times.processing.length;
        this.times = times;
        List<SetupTable> distinct = machineSetups.stream().distinct().toList();
        this.machineSetups = machineSetups;
        this.setups = distinct.size() == 1 ? distinct.get(0) : SetupTable.leastOf(distinct);
        Map<SetupTable, Stage> seen = new HashMap<>();
        Function<SetupTable, Stage> view =
                table -> new Stage(name, machines, times, List.of(table), changeovers, anticipatory, simultaneous);
        this.views = distinct.size() == 1
                ? null
                : machineSetups.stream()
                        .map(table -> seen.computeIfAbsent(table, view))
                        .toArray(Stage[]::new);
        this.changeovers = List.copyOf(changeovers);
        this.anticipatory = anticipatory;
        this.simultaneous = simultaneous;
        this.visitors = IntStream.range(0, jobCount)
                .filter(job -> times.processing[job] > 0)
                .toArray();
        this.processing = times.byMachine;
        this.lagBefore = times.lagBefore;
        this.setupTimes = setups.times;
        this.setupRow = setups.rowOffset;
        this.setupColumn = setups.classOf;
        this.flagsVary = anticipatory.variesByPair() || simultaneous.variesByPair();
        this.notSimultaneous = simultaneous.cell(0, 0) ? 0 : -1;
        this.notAnticipatory = anticipatory.cell(0, 0) ? 0 : -1;
        this.leastSetupAfterJob = setups.leastInto(visitors);
        this.longestSetup = SetupTable.longestInto(distinct);
        this.hasSetups = Arrays.stream(longestSetup).anyMatch(setup -> setup > 0);
    }

    Stage with(Variant variant) {
        Flag anticipates = Flag.of(variant.anticipatory());
        Flag overlaps = Flag.of(variant.simultaneous());
        return new Stage(name, machines, times, machineSetups, changeovers, anticipates, overlaps);
    }

    /** With other machines, times and flags, and each setup table changed. Machines that share a table go on sharing one. */
    Stage with(
            List<Machine> others, StageTimes otherTimes, UnaryOperator<SetupTable> change, UnaryOperator<Flag> flag) {
        Map<SetupTable, SetupTable> changed = new HashMap<>();
        return new Stage(
                name,
                others,
                otherTimes,
                machineSetups.stream()
                        .map(table -> changed.computeIfAbsent(table, change))
                        .toList(),
                changeovers,
                flag.apply(anticipatory),
                flag.apply(simultaneous));
    }

    /** The stage's unique name. */
    public String name() {
        return name;
    }

    /** How many parallel machines the stage has. */
    public int machineCount() {
        return machines.size();
    }

    /** Whether it has room for any number of jobs at once. They are then all on its one machine. */
    public boolean isUnlimited() {
        return machines.get(0).isUnlimited();
    }

    /** The machine's own name, or the stage's name and the machine's number, such as {@code S2 M1}. */
    public String machineName(int machine) {
        return machines.get(machine).name().orElseGet(() -> Machine.shownName(name, machine, isUnlimited()));
    }

    /** When the machine can begin its first setup. */
    public long ready(int machine) {
        return machines.get(machine).ready();
    }

    /** The predecessor that stands for the machine's state before its first job. */
    public int origin(int machine) {
        return jobCount + machine;
    }

    /** Whether the job has an operation here. */
    public boolean visits(int job) {
        return times.processing[job] > 0;
    }

    /** The jobs that have an operation here, in ascending order. */
    public int[] visitors() {
        return visitors.clone();
    }

    /** The job's time on a machine; 0 if it skips the stage or may not run there. */
    public int processing(int job, int machine) {
        return processing[machine][job];
    }

    /** Whether the job visits the stage and may use this machine. */
    public boolean mayRun(int job, int machine) {
        return processing(job, machine) > 0;
    }

    /** The setup on a machine when {@code job} directly follows {@code from}. It means nothing if that is forbidden. */
    public int setup(int machine, int from, int job) {
        return on(machine).setup(from, job);
    }

    /** The same where all machines have the same setups, and otherwise the least of theirs. */
    public int setup(int from, int job) {
        return setupTimes[setupRow[from] + setupColumn[job]];
    }

    /** Whether {@code job} may not directly follow {@code from} on a machine. */
    public boolean forbids(int machine, int from, int job) {
        return on(machine).forbids(from, job);
    }

    /** For a stage as one machine sees it. */
    boolean forbids(int from, int job) {
        return setups.forbids(setupColumn[from], setupColumn[job]);
    }

    boolean forbidsAny() {
        return machineSetups.stream().anyMatch(SetupTable::forbidsAny);
    }

    /**
     * The stage as one machine sees it: with that machine's setups.
     *
     * @hidden
     */
    @Internal
    public Stage on(int machine) {
        return views == null ? this : views[machine];
    }

    /**
     * Whether some machines have other setups than others.
     *
     * @hidden
     */
    @Internal
    public boolean setupsVaryByMachine() {
        return views != null;
    }

    /** The lag after the job's operation here. */
    public int lagAfter(int job) {
        return times.lagAfter[job];
    }

    /** The lag after the job's previous operation; 0 if it has none. */
    public int lagBefore(int job) {
        return lagBefore[job];
    }

    /** Whether this setup may begin before the job's previous operation has ended. */
    public boolean anticipatory(int from, int job) {
        return anticipatory.at(from, job);
    }

    /** Whether this setup may run during the job's lag. */
    public boolean simultaneous(int from, int job) {
        return simultaneous.at(from, job);
    }

    /**
     * The job's time on machines that have no time of their own for it.
     *
     * @hidden
     */
    @Internal
    public int usualProcessing(int job) {
        return times.processing[job];
    }

    /**
     * The job's time on its fastest machine; 0 if it skips the stage.
     *
     * @hidden
     */
    @Internal
    public int leastProcessing(int job) {
        return times.least[job];
    }

    /**
     * The job's time on its slowest machine.
     *
     * @hidden
     */
    @Internal
    public int longestProcessing(int job) {
        return times.longest[job];
    }

    /**
     * The least setup into a visiting job from another job, or {@code Integer.MAX_VALUE} if it is alone.
     *
     * @hidden
     */
    @Internal
    public int leastSetupAfterJob(int job) {
        return leastSetupAfterJob[setups.classOf(job)];
    }

    /**
     * The least setup into a visiting job, initial setups included.
     *
     * @hidden
     */
    @Internal
    public int leastSetup(int job) {
        int least = leastSetupAfterJob(job);
        for (int machine = 0; machine < machines.size(); machine++) {
            if (mayRun(job, machine)) {
                least = Math.min(least, setup(origin(machine), job));
            }
        }
        return least;
    }

    /**
     * No setup into the job is longer than this.
     *
     * @hidden
     */
    @Internal
    public int longestSetup(int job) {
        return longestSetup[setups.classOf(job)];
    }

    /**
     * Whether any setup here takes time.
     *
     * @hidden
     */
    @Internal
    public boolean hasSetups() {
        return hasSetups;
    }

    /**
     * Whether two machines take the same jobs in the same times, with the same setups between them.
     *
     * @hidden
     */
    @Internal
    public boolean sameSpeed(int machine, int other) {
        return times.speedGroup[machine] == times.speedGroup[other]
                && on(machine).equals(on(other));
    }

    /**
     * Whether two machines are interchangeable: the same speed, ready time and initial setups.
     *
     * @hidden
     */
    @Internal
    public boolean alike(int machine, int other) {
        return sameSpeed(machine, other)
                && ready(machine) == ready(other)
                && setups.classOf(origin(machine)) == setups.classOf(origin(other));
    }

    /**
     * Whether all the machines are interchangeable, as in the paper.
     *
     * @hidden
     */
    @Internal
    public boolean identicalMachines() {
        return IntStream.range(1, machines.size()).allMatch(machine -> alike(0, machine));
    }

    /**
     * The machines as they were declared.
     *
     * @hidden
     */
    @Internal
    public List<Machine> machines() {
        return machines;
    }

    /**
     * The setups by class of job.
     *
     * @hidden
     */
    @Internal
    public SetupTable setupTable() {
        return setups;
    }

    /**
     * The family setups as they were declared; empty if the stage has a job matrix or no setups.
     *
     * @hidden
     */
    @Internal
    public List<Changeover> changeovers() {
        return changeovers;
    }

    /**
     * The anticipatory flag as it was declared.
     *
     * @hidden
     */
    @Internal
    public Flag anticipatoryFlag() {
        return anticipatory;
    }

    /**
     * The simultaneous flag as it was declared.
     *
     * @hidden
     */
    @Internal
    public Flag simultaneousFlag() {
        return simultaneous;
    }
}
