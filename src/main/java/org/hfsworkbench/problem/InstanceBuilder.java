package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Collects stages and jobs, with times in the user's unit and up to three decimals, and checks them in one place. */
public final class InstanceBuilder {
    private final List<StageBuilder> stages = new ArrayList<>();
    private final List<JobBuilder> jobs = new ArrayList<>();
    private final List<ResourceBuilder> resources = new ArrayList<>();
    /** In thousandths of the unit. */
    private final List<Closed> closed = new ArrayList<>();

    private Optional<WallClock> clock = Optional.empty();
    private Optional<String> reading = Optional.empty();
    private Progress progress = Progress.NONE;
    private String name;
    private boolean anticipatory = true;
    private boolean simultaneous = true;
    private String objective = Objective.MAKESPAN.toString();
    private Optional<String> dueFault = Optional.empty();
    private Optional<String> weightFault = Optional.empty();

    InstanceBuilder(String name) {
        this.name = name;
    }

    /** Changes the label. */
    public InstanceBuilder name(String label) {
        name = label;
        return this;
    }

    /** Sets whether setups may begin before the job's previous operation has ended; true unless a stage differs. */
    public InstanceBuilder anticipatory(boolean value) {
        anticipatory = value;
        return this;
    }

    /** Sets whether setups may run during the job's lag; true unless a stage differs. */
    public InstanceBuilder simultaneous(boolean value) {
        simultaneous = value;
        return this;
    }

    /** Sets what to minimise, as {@link Instance#withObjective} takes it; the makespan by default. */
    public InstanceBuilder objective(String text) {
        objective = Objective.parse(text).toString();
        return this;
    }

    /**
     * Notes why the due dates or the weights were left out. A goal that needs them is then refused with that reason.
     *
     * @hidden
     */
    @Internal
    public InstanceBuilder unreadable(Optional<String> ofDueDates, Optional<String> ofWeights) {
        dueFault = ofDueDates;
        weightFault = ofWeights;
        return this;
    }

    /** Closes every machine from one moment up to another. */
    public InstanceBuilder closed(double from, double to) {
        return close(Closed.of(from, to, OptionalDouble.empty()));
    }

    /** The same, and again after each period for ever. */
    public InstanceBuilder closed(double from, double to, double every) {
        return close(Closed.of(from, to, OptionalDouble.of(every)));
    }

    /**
     * The same, in thousandths of the unit.
     *
     * @hidden
     */
    @Internal
    public InstanceBuilder close(Closed time) {
        Limits.require(closed.size() + 1L, Limits.CLOSED_TIMES, "closed times on one machine");
        closed.add(time);
        return this;
    }

    /**
     * Ties time 0 and the unit to the calendar.
     *
     * @hidden
     */
    @Internal
    public InstanceBuilder clock(Optional<WallClock> wall) {
        clock = wall;
        return this;
    }

    /**
     * Says in one line how the shop's tables were read.
     *
     * @hidden
     */
    @Internal
    public InstanceBuilder reading(String line) {
        reading = Optional.of(line);
        return this;
    }

    /**
     * Says how far the work has come. The jobs' times are those of what is left.
     *
     * @hidden
     */
    @Internal
    public InstanceBuilder progress(Progress reported) {
        progress = reported;
        return this;
    }

    /** Appends a stage with this many parallel machines. */
    public StageBuilder stage(String stageName, int machines) {
        return add(new StageBuilder(stageName, machines, false));
    }

    /** Appends a stage with room for any number of jobs at once and no changeovers, such as a subcontractor. */
    public StageBuilder unlimitedStage(String stageName) {
        return add(new StageBuilder(stageName, 1, true));
    }

    private StageBuilder add(StageBuilder stage) {
        Limits.require(stages.size() + 1L, Limits.STAGES, "stages");
        stages.add(stage);
        return stage;
    }

    /** Adds something that the machines share, such as operators or a mould, with this many units. */
    public ResourceBuilder resource(String resourceName, int count) {
        Limits.require(resources.size() + 1L, Limits.RESOURCES, "resources");
        ResourceBuilder resource = new ResourceBuilder(resourceName, count);
        resources.add(resource);
        return resource;
    }

    /** Appends a job with one processing time for each stage; 0 skips the stage. One with no times takes a route by {@link JobBuilder#step}. */
    public JobBuilder job(String jobName, double... processing) {
        Limits.require(jobs.size() + 1L, Limits.JOBS, "jobs");
        JobBuilder job = new JobBuilder(jobName, processing);
        jobs.add(job);
        return job;
    }

    /**
     * Checks everything and freezes it.
     *
     * @throws InputException naming the job or stage at fault
     */
    public Instance build() {
        if (stages.isEmpty() || jobs.isEmpty()) {
            throw new InputException(
                    "the shop has no " + (stages.isEmpty() ? "stages" : "jobs") + "; add at least one");
        }
        checkNames("stage", stages.stream().map(StageBuilder::name).toList());
        checkNames("job", jobs.stream().map(JobBuilder::name).toList());
        checkNames("resource", resources.stream().map(ResourceBuilder::name).toList());
        List<String> machineNames =
                stages.stream().flatMap(StageBuilder::machineNames).toList();
        checkNames("machine", machineNames);
        Set<String> machines = new LinkedHashSet<>(machineNames);
        jobs.forEach(job -> job.check(stages.size(), machines));
        Limits.require(jobs.stream().mapToLong(JobBuilder::size).sum(), Limits.OPERATIONS, "processing times");
        checkFamilies();
        TimeScale scale = coarsestScale();
        VisitsDraft draft = new VisitsDraft(stages, jobs, scale);
        List<StageRules> declared = new ArrayList<>();
        Routes routes = new Routes(buildStages(draft, scale, declared), draft.after);
        int[] releases = jobs.stream().mapToInt(job -> job.releaseTicks(scale)).toArray();
        Instance instance = new Instance(
                name,
                scale,
                new Instance.Jobs(
                        jobs.stream().map(JobBuilder::name).toList(),
                        jobs.stream().map(JobBuilder::declaredFamily).toList(),
                        jobs.stream().map(JobBuilder::details).toList(),
                        draft.steps(),
                        releases,
                        new DueDates(
                                jobs.stream().map(job -> job.dueTicks(scale)).toList(),
                                IntStream.range(0, jobs.size())
                                        .filter(job -> jobs.get(job).isDueOnDay)
                                        .boxed()
                                        .collect(Collectors.toSet()),
                                jobs.stream().map(JobBuilder::declaredWeight).toList(),
                                dueFault,
                                weightFault)),
                Objective.MAKESPAN,
                new Rules(
                        routes,
                        releases,
                        closed.stream().map(time -> time.in(scale)).toList(),
                        jobs.stream().map(job -> job.deadlineTicks(scale)).toList(),
                        declared,
                        SharedResources.of(
                                resources.stream()
                                        .map(resource -> resource.build(scale))
                                        .toList(),
                                stages,
                                jobs),
                        true,
                        null),
                new Instance.Context(clock, reading, progress, Optional.empty()));
        checkHorizon(instance);
        checkBlocking(instance);
        checkPauses(instance);
        return instance.withObjective(objective);
    }

    /** Adds each stage's rules to a list. */
    private Stage[] buildStages(VisitsDraft draft, TimeScale scale, List<StageRules> declared) {
        List<String> faults = new ArrayList<>();
        Stage[] built = new Stage[stages.size()];
        for (int index = 0; index < built.length; index++) {
            StageBuilder stage = stages.get(index);
            try {
                List<Visit> visits = draft.at(index);
                StageTimes times = StageTimes.of(
                        draft.isFlowShop, visits, stage.shownMachineNames().size());
                built[index] = stage.build(times, jobs, scale, anticipatory, simultaneous);
                declared.add(stage.buildRules(visits, scale));
            } catch (InputException e) {
                faults.add("stage '" + stage.name() + "': " + e.getMessage());
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(String.join("\n  ", faults));
        }
        return built;
    }

    /** Jobs would have to trade machines in one moment. */
    private static void checkBlocking(Instance instance) {
        if (instance.rules().uses(Rules.Rule.BLOCKING) && !instance.isFlowShop()) {
            instance.routes().cycleOfStages().ifPresent(cycle -> {
                throw new InputException("blocking cannot go with routes that cross or return, and jobs go from "
                        + IntStream.concat(Arrays.stream(cycle), IntStream.of(cycle[0]))
                                .mapToObj(stage -> instance.stage(stage).name())
                                .collect(Collectors.joining(" to "))
                        + "; remove the blocking, or limit the waits with maximum lags");
            });
        }
    }

    /** The checker and the charts go through every pause. */
    private static void checkPauses(Instance instance) {
        double pauses = 0;
        for (int index = 0; index < instance.stageCount() && instance.rules().uses(Rules.Rule.CLOSED_TIME); index++) {
            Stage stage = instance.routes().centre(index);
            long work = Arrays.stream(stage.visitors())
                    .mapToLong(visit -> stage.longestProcessing(visit) + Horizon.longestSetup(stage, visit))
                    .sum();
            pauses += instance.rules()
                    .openTimes(index)
                    .mapToDouble(open -> open.pausesIn(work))
                    .max()
                    .orElse(0);
        }
        if (pauses > Limits.PAUSES) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "closed time could interrupt the work more than the limit of %,d times; check that 'every' is in the unit of the other times",
                    Limits.PAUSES));
        }
    }

    private TimeScale coarsestScale() {
        TimeScale scale = new TimeScale(Stream.concat(
                        stages.stream().flatMap(StageBuilder::times),
                        jobs.stream().flatMap(JobBuilder::times))
                .mapToInt(times -> times.scale().decimals())
                .max()
                .orElse(0));
        for (JobBuilder job : jobs) {
            scale = job.refine(scale);
        }
        for (Closed time : Stream.of(
                        closed.stream(),
                        stages.stream().flatMap(StageBuilder::closedTimes),
                        resources.stream().flatMap(ResourceBuilder::closedTimes))
                .flatMap(times -> times)
                .toList()) {
            scale = time.refine(scale);
        }
        return scale;
    }

    private static void checkNames(String kind, List<String> names) {
        Set<String> seen = new HashSet<>();
        for (String given : names) {
            if (given.isBlank()) {
                throw new InputException(kind + " " + (seen.size() + 1) + " has an empty name; give it one");
            }
            if (given.length() > Limits.NAME_LENGTH) {
                throw new InputException("the name of " + kind + " " + (seen.size() + 1) + " is longer than "
                        + Limits.NAME_LENGTH + " characters; shorten it");
            }
            if (!seen.add(given)) {
                throw new InputException(
                        "the " + kind + " name '" + given + "' is a duplicate; give each " + kind + " its own name");
            }
        }
    }

    private void checkFamilies() {
        new FamilyNames(
                        jobs.stream().flatMap(JobBuilder::families).toList(),
                        Stream.concat(
                                        stages.stream().flatMap(StageBuilder::machineFamilies),
                                        progress.families().values().stream())
                                .toList(),
                        stages.stream().flatMap(StageBuilder::setupFamilies).toList())
                .misspelt()
                .forEach((family, complaint) -> {
                    StageBuilder stage = stages.stream()
                            .filter(other -> Stream.concat(other.setupFamilies(), other.machineFamilies())
                                    .anyMatch(family::equals))
                            .findFirst()
                            .orElseThrow(() -> new InputException(complaint));
                    throw new InputException("stage '" + stage.name() + "': " + complaint);
                });
    }

    private static void checkHorizon(Instance instance) {
        long total = 0;
        for (Stage stage : instance.routes().centres()) {
            for (int visit : stage.visitors()) {
                total += stage.longestProcessing(visit) + Horizon.longestSetup(stage, visit) + stage.lagBefore(visit);
            }
        }
        if (total + Limits.TIME > Limits.HORIZON) {
            throw new InputException("the times add up to more than the limit of "
                    + instance.scale().format(Limits.HORIZON) + "; use a coarser unit or fewer decimals");
        }
    }
}
