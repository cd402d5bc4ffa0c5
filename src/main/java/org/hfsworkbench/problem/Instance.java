package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * A hybrid flow shop and its jobs: the one immutable model that every solver reads. Jobs and stages count from 0, and
 * times are in the ticks of {@link #scale()}.
 */
public final class Instance {
    private final String name;
    private final TimeScale scale;
    private final List<String> jobNames;
    private final List<Optional<String>> families;
    private final int[] releases;
    private final Stage[] stages;
    private final DueDates dueDates;
    private final Objective objective;

    Instance(
            String name,
            TimeScale scale,
            List<String> jobNames,
            List<Optional<String>> families,
            int[] releases,
            Stage[] stages,
            DueDates dueDates,
            Objective objective) {
        this.name = name;
        this.scale = scale;
        this.jobNames = List.copyOf(jobNames);
        this.families = List.copyOf(families);
        this.releases = releases;
        this.stages = stages;
        this.dueDates = dueDates;
        this.objective = objective;
    }

    /** Begins a new instance with this label. */
    public static InstanceBuilder builder(String name) {
        return new InstanceBuilder(name);
    }

    /** The instance's label. */
    public String name() {
        return name;
    }

    /** How ticks map to the user's unit. */
    public TimeScale scale() {
        return scale;
    }

    /** How many jobs there are, those that skip every stage included. */
    public int jobCount() {
        return jobNames.size();
    }

    /** How many stages there are. */
    public int stageCount() {
        return stages.length;
    }

    /** Returns one stage. */
    public Stage stage(int index) {
        return stages[index];
    }

    /** The stages, in the order in which jobs pass them. */
    public List<Stage> stages() {
        return List.of(stages);
    }

    /** The job's unique name. */
    public String jobName(int job) {
        return jobNames.get(job);
    }

    /** The job's product family, if it has one. */
    public Optional<String> family(int job) {
        return families.get(job);
    }

    /** The earliest time at which the job is there. */
    public long release(int job) {
        return releases[job];
    }

    /** When the job should end. One with no due date is never late. */
    public OptionalLong due(int job) {
        return dueDates.due().get(job);
    }

    /** How many times the job counts in the tardiness, the late jobs and the flow time. */
    public int weight(int job) {
        return dueDates.weight().get(job);
    }

    /** What solvers minimise, such as {@code makespan} or {@code tardiness,setup-time}. */
    public String objective() {
        return objective.toString();
    }

    /**
     * Returns this shop with another objective. The goals are {@code makespan}, {@code tardiness}, {@code late-jobs},
     * {@code max-tardiness}, {@code flow-time} and {@code setup-time}. A comma ranks them, and {@code 3*tardiness+setup-time} adds.
     *
     * @throws InputException if the text is no objective, or it needs due dates and the shop has none
     */
    public Instance withObjective(String text) {
        Objective parsed = Objective.parse(text);
        parsed.goals().forEach(dueDates::check);
        parsed.checkRange(this);
        return new Instance(name, scale, jobNames, families, releases, stages, dueDates, parsed);
    }

    Instance with(DueDates others) {
        return new Instance(name, scale, jobNames, families, releases, stages, others, objective);
    }

    /**
     * The objective as the solvers read it.
     *
     * @hidden
     */
    @Internal
    public Objective goals() {
        return objective;
    }

    /**
     * Whether any job has a due date.
     *
     * @hidden
     */
    @Internal
    public boolean hasDueDates() {
        return dueDates.any();
    }

    /**
     * Whether any job's weight is not 1.
     *
     * @hidden
     */
    @Internal
    public boolean hasWeights() {
        return dueDates.anyWeight();
    }

    /** Returns this shop with all its anticipatory and simultaneous flags replaced. */
    public Instance withVariant(Variant variant) {
        Stage[] changed =
                Arrays.stream(stages).map(stage -> stage.with(variant)).toArray(Stage[]::new);
        return new Instance(name, scale, jobNames, families, releases, changed, dueDates, objective);
    }

    /**
     * The same shop with its {@link CommonFactor} divided out of every time, for a solver of the makespan.
     *
     * @hidden
     */
    @Internal
    public Instance dividedBy(int factor) {
        Stage[] divided =
                Arrays.stream(stages).map(stage -> stage.dividedBy(factor)).toArray(Stage[]::new);
        return new Instance(
                name,
                scale,
                jobNames,
                families,
                CommonFactor.divide(releases, factor),
                divided,
                dueDates,
                Objective.MAKESPAN);
    }

    /** Whether the job visits any stage. One that does not is in no schedule. */
    public boolean hasWork(int job) {
        for (Stage stage : stages) {
            if (stage.visits(job)) {
                return true;
            }
        }
        return false;
    }

    /**
     * The jobs that visit some stage, in ascending order.
     *
     * @hidden
     */
    @Internal
    public int[] jobsWithWork() {
        return IntStream.range(0, jobCount()).filter(this::hasWork).toArray();
    }

    /**
     * How many operations a schedule has.
     *
     * @hidden
     */
    @Internal
    public int operationCount() {
        return Arrays.stream(stages).mapToInt(stage -> stage.visitors().length).sum();
    }

    /**
     * The most machines at any stage.
     *
     * @hidden
     */
    @Internal
    public int mostMachines() {
        return Arrays.stream(stages).mapToInt(Stage::machineCount).max().orElseThrow();
    }

    /**
     * Every job's release time, in a new array.
     *
     * @hidden
     */
    @Internal
    public long[] releases() {
        return Arrays.stream(releases).asLongStream().toArray();
    }
}
