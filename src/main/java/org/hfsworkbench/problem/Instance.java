package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * A shop and its jobs: the one immutable model that every solver reads. Jobs and stages count from 0, and
 * times are in the ticks of {@link #scale()}.
 */
public final class Instance {
    private final String name;
    private final TimeScale scale;
    final Jobs jobs;
    private final int[] releases;

    private final List<Stage> stages;
    private final Objective objective;
    private final Rules rules;
    final Context context;

    /** All that is known of the jobs apart from the stages. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
    record Jobs(
            List<String> names,
            List<Optional<String>> families,
            List<Map<String, String>> details,
            List<List<Step>> routes,
            int[] releases,
            DueDates dueDates) {
        Jobs with(int[] otherReleases, DueDates otherDueDates) {
            return new Jobs(names, families, details, routes, otherReleases, otherDueDates);
        }
    }

    /** What stands around the shop: its clock, how its file was read, how far its work has come, and the plan that it is replanned from. */
    record Context(
            Optional<WallClock> clock, Optional<String> reading, Progress progress, Optional<Baseline> baseline) {
        Context with(Optional<Baseline> plan) {
            return new Context(clock, reading, progress, plan);
        }
    }

    Instance(String name, TimeScale scale, Jobs jobs, Objective objective, Rules rules, Context context) {
        this.name = name;
        this.scale = scale;
        this.jobs = jobs;
        this.releases = jobs.releases();

        this.objective = objective;
        this.rules = rules;
        this.stages = rules.routes().shown();
        this.context = context;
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
        return releases.length;
    }

    /** How many stages there are. */
    public int stageCount() {
        return stages().size();
    }

    /** Returns one stage. */
    public Stage stage(int index) {
        return stages.get(index);
    }

    /** The stages. In a flow shop, jobs pass them in this order. */
    public List<Stage> stages() {
        return stages;
    }

    /**
     * Whether each step lies in one stage, the stages rise along every route, and there is no assembly, no unlimited stage and no step with a
     * setup or family of its own.
     */
    public boolean isFlowShop() {
        return routes().isFlowShop();
    }

    /** The job's steps. Empty for a job that was given a time for each stage instead. */
    public List<Step> route(int job) {
        return jobs.routes().get(job);
    }

    /** The jobs that must have ended before this one begins. */
    public int[] after(int job) {
        return routes().after(job).clone();
    }

    /**
     * The operations as all but the flow shop's solvers read them.
     *
     * @hidden
     */
    @Internal
    public Routes routes() {
        return rules.routes();
    }

    /** The job's unique name. */
    public String jobName(int job) {
        return jobs.names().get(job);
    }

    /** The job's product family, if it has one. */
    public Optional<String> family(int job) {
        return jobs.families().get(job);
    }

    /**
     * What the job's family setups go by: its family, or else its name.
     *
     * @hidden
     */
    @Internal
    public String setupFamily(int job) {
        return family(job).orElse(jobName(job));
    }

    /** The earliest time at which the job is there. */
    public long release(int job) {
        return releases[job];
    }

    /** When the job should end. One with no due date is never late. */
    public OptionalLong due(int job) {
        return jobs.dueDates().due().get(job);
    }

    /** The latest time at which the job may end. */
    public OptionalLong deadline(int job) {
        return rules.deadline(job);
    }

    /** In a flow shop: how long after its operation at a stage the job's next one must start at the latest. */
    public OptionalLong maxLag(int stage, int job) {
        return stage(stage).origin(0) > job ? new StageRow(this, job).maxLag(stage) : OptionalLong.empty();
    }

    /** How many times the job counts in the tardiness, the late jobs and the flow time. */
    public int weight(int job) {
        return jobs.dueDates().weight().get(job);
    }

    /** What solvers minimise, such as {@code makespan} or {@code tardiness,setup-time}. */
    public String objective() {
        return objective.toString();
    }

    /**
     * Returns this shop with another objective. The goals are {@code makespan}, {@code tardiness}, {@code late-jobs},
     * {@code max-tardiness}, {@code flow-time}, {@code setup-time} and, for {@link Replanning}, {@code changes}. A comma ranks them, and {@code 3*tardiness+setup-time} adds.
     *
     * @throws InputException if the text is no objective, or it needs due dates and the shop has none
     */
    public Instance withObjective(String text) {
        Objective parsed = Objective.parse(text);
        parsed.goals().forEach(jobs.dueDates()::check);
        parsed.checkRange(this);
        return with(parsed);
    }

    Instance with(Objective other) {
        return new Instance(name, scale, jobs, other, rules, context);
    }

    Instance with(Baseline plan) {
        return new Instance(name, scale, jobs, objective, rules, context.with(Optional.of(plan)));
    }

    /**
     * The plan that the shop is replanned from.
     *
     * @hidden
     */
    @Internal
    public Optional<Baseline> baseline() {
        return context.baseline();
    }

    /**
     * The shop that solvers work on: this one, or its {@link Remainder} if a plan limits it or its changes count.
     *
     * @hidden
     */
    @Internal
    public Instance toSolve() {
        objective.refuseChangesUnless(
                whole().baseline().filter(Baseline::isEarlier).isPresent());
        return baseline()
                .filter(plan -> plan.binds() || objective.countsChanges())
                .map(plan -> Remainder.of(this))
                .orElse(this);
    }

    /**
     * The same with {@code changes} as one more rank.
     *
     * @hidden
     */
    @Internal
    public Instance toSolveWithFewestChanges() {
        return whole().with(objective.thenChanges()).toSolve();
    }

    /**
     * The way back from {@link #toSolve}.
     *
     * @hidden
     */
    @Internal
    public Instance whole() {
        return rules.remainder().map(Remainder::whole).orElse(this);
    }

    /**
     * A schedule of this shop as one of the {@link #whole}.
     *
     * @hidden
     */
    @Internal
    public Schedule whole(Schedule schedule) {
        return rules.remainder().map(remainder -> remainder.completed(schedule)).orElse(schedule);
    }

    /**
     * One line on how the shop's tables were read.
     *
     * @hidden
     */
    @Internal
    public Optional<String> reading() {
        return context.reading();
    }

    /**
     * What else the job's row says, by column, such as its customer. No solver reads it.
     *
     * @hidden
     */
    @Internal
    public Map<String, String> details(int job) {
        return jobs.details().get(job);
    }

    /**
     * The columns of all jobs' {@link #details}.
     *
     * @hidden
     */
    @Internal
    public List<String> detailColumns() {
        return jobs.details().stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .toList();
    }

    Instance with(DueDates others) {
        return new Instance(name, scale, jobs.with(releases, others), objective, rules, context);
    }

    /**
     * The plant rules as the solvers read them.
     *
     * @hidden
     */
    @Internal
    public Rules rules() {
        return rules;
    }

    /**
     * What time 0 and the unit are, if the shop says so.
     *
     * @hidden
     */
    @Internal
    public Optional<WallClock> clock() {
        return context.clock();
    }

    /**
     * A moment for people: on the shop's clock if it has one.
     *
     * @hidden
     */
    @Internal
    public String moment(long ticks) {
        return clock().filter(wall -> wall.reaches(scale, ticks))
                .map(wall -> wall.format(scale, ticks))
                .orElseGet(() -> scale.format(ticks));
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
        return jobs.dueDates().any();
    }

    /**
     * Whether any job's weight is not 1.
     *
     * @hidden
     */
    @Internal
    public boolean hasWeights() {
        return jobs.dueDates().anyWeight();
    }

    /** Returns this shop with all its anticipatory and simultaneous flags replaced. */
    public Instance withVariant(Variant variant) {
        Stage[] changed =
                routes().centres().stream().map(stage -> stage.with(variant)).toArray(Stage[]::new);
        return new Instance(name, scale, jobs, objective, rules.over(routes().over(changed), releases, null), context);
    }

    /** Whether the job visits any stage. One that does not is in no schedule. */
    public boolean hasWork(int job) {
        return routes().last(job) != Routes.NONE;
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
        return routes().count();
    }

    /**
     * The most machines at any stage.
     *
     * @hidden
     */
    @Internal
    public int mostMachines() {
        return stages.stream().mapToInt(Stage::machineCount).max().orElseThrow();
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
