package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One job of an {@link InstanceBuilder}. Times are in the user's unit. */
public final class JobBuilder {
    private final String name;
    private final TimeList processing;
    /** By machine name; a time of 0 bars the machine. */
    private final Map<String, TimeList> ownTimes = new LinkedHashMap<>();

    private final Map<String, String> details = new LinkedHashMap<>();
    private final List<Step> steps = new ArrayList<>();
    private final Set<String> components = new LinkedHashSet<>();
    final Map<String, Integer> needs = new LinkedHashMap<>();
    private @Nullable TimeList lags;
    private TimeList release = TimeList.of(0);
    private @Nullable String family;

    /** In thousandths of the unit. */
    private OptionalLong due = OptionalLong.empty();

    private OptionalLong deadline = OptionalLong.empty();

    private int weight = 1;
    boolean isDueOnDay;

    /** Kept as setups are, where one that is infinite stands apart. */
    private @Nullable TimeList maxLags;

    JobBuilder(String name, double[] processing) {
        this.name = name;
        this.processing = checked(processing);
    }

    /** Appends a step to the job's route. Such a job is given no processing times, and its lags are on its steps. */
    public JobBuilder step(Step step) {
        Limits.require(steps.size() + 1L, Limits.STEPS, "steps of job '" + name + "'");
        steps.add(step);
        return this;
    }

    /** Adds jobs that must have ended before this one begins, as the parts of an assembly must. */
    public JobBuilder after(String... jobs) {
        components.addAll(List.of(jobs));
        return this;
    }

    /** Adds units of a {@linkplain InstanceBuilder#resource resource} that each of the job's operations uses. */
    public JobBuilder needs(String resource, int units) {
        try {
            Need.add(needs, resource, units);
        } catch (InputException e) {
            throw e.at("job '" + name + "'");
        }
        return this;
    }

    /** Sets the wait after each stage; the last stage's may be left out. */
    public JobBuilder lag(double... afterEachStage) {
        lags = checked(afterEachStage);
        return this;
    }

    /** Sets the earliest time at which the job is there. */
    public JobBuilder release(double time) {
        release = checked(time);
        return this;
    }

    /** Sets when the job should end. It is negative for one that is overdue already. */
    public JobBuilder due(double time) {
        return due(time, false);
    }

    /**
     * The same, and whether it was given as the day that ends then.
     *
     * @hidden
     */
    @Internal
    public JobBuilder due(double time, boolean isDay) {
        isDueOnDay = isDay;
        try {
            due = OptionalLong.of(TimeScale.momentThousandths(time));
        } catch (InputException e) {
            throw e.at("job '" + name + "'");
        }
        return this;
    }

    /** Sets the latest time at which the job may end. */
    public JobBuilder deadline(double time) {
        try {
            deadline = OptionalLong.of(TimeScale.momentThousandths(time));
        } catch (InputException e) {
            throw e.at("job '" + name + "'");
        }
        return this;
    }

    /** Sets how long after each stage the next operation must start at the latest. Infinity is no limit, and the last stage's may be left out. */
    public JobBuilder maxLag(double... afterEachStage) {
        try {
            maxLags = TimeList.ofSetups(afterEachStage);
        } catch (InputException e) {
            throw e.at("job '" + name + "'");
        }
        return this;
    }

    /** Sets how many times the job counts in the tardiness, the late jobs and the flow time; 1 by default. */
    public JobBuilder weight(int times) {
        if (times < 0 || times > Limits.WEIGHT) {
            throw complaint(String.format(
                    Locale.ROOT, "its weight is %d; use a whole number from 0 to %,d", times, Limits.WEIGHT));
        }
        weight = times;
        return this;
    }

    /** Sets the product family that family setups refer to. Without one, the job's name is its family. */
    public JobBuilder family(String familyName) {
        try {
            family = checkedFamily(familyName);
        } catch (InputException e) {
            throw e.at("job '" + name + "'");
        }
        return this;
    }

    static String checkedFamily(String family) {
        if (family.isBlank() || family.equals(Changeover.ANY) || family.equals(Changeover.START)) {
            throw new InputException(
                    "a family cannot be empty or be called '*' or 'start', which setups reserve; rename it");
        }
        return family;
    }

    /** Adds a text that travels to the work lists and the chart, such as the customer. It has no effect on the plan. */
    public JobBuilder detail(String column, String text) {
        String kept = text.length() > Limits.DETAIL_LENGTH
                ? text.substring(0, text.offsetByCodePoints(Limits.DETAIL_LENGTH, -1)) + "\u2026"
                : text;
        if (column.isBlank() || details.putIfAbsent(column, kept) != null) {
            throw complaint("the detail '" + column + "' has no name, or is given twice; give each its own name");
        }
        return this;
    }

    Map<String, String> details() {
        return details.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(details));
    }

    /** Gives the job a time of its own on a named machine. */
    public JobBuilder timeOn(String machine, double time) {
        if (time == 0) {
            throw complaint("its time on '" + machine + "' is 0; give a positive time, or bar that machine");
        }
        return own(machine, time);
    }

    /** Bars the job from a named machine. */
    public JobBuilder notOn(String machine) {
        return own(machine, 0);
    }

    private JobBuilder own(String machine, double time) {
        if (ownTimes.putIfAbsent(machine, checked(time)) != null) {
            throw complaint("the machine '" + machine + "' is mentioned twice; keep one");
        }
        return this;
    }

    private TimeList checked(double... times) {
        try {
            return TimeList.of(times);
        } catch (InputException e) {
            throw e.at("job '" + name + "'");
        }
    }

    InputException complaint(String message) {
        return new InputException("job '" + name + "': " + message);
    }

    void check(int stages, Set<String> machines) {
        if (!steps.isEmpty() && (processing.size() > 0 || lags != null || maxLags != null)) {
            throw complaint(
                    "it has a route, so its times and lags belong to the steps; remove 'processing', 'lag' and 'maxLag'");
        } else if (steps.isEmpty() && processing.size() != stages) {
            throw complaint("'processing' has " + processing.size() + " times for " + stages
                    + " stages; give one a stage, 0 to skip");
        }
        checkOneAStage("lag", lags, stages);
        checkOneAStage("maxLag", maxLags, stages);
        for (String machine : ownTimes.keySet()) {
            if (!machines.contains(machine)) {
                throw complaint("there is no machine '" + machine + "'; "
                        + (machines.isEmpty()
                                ? "name the stage's machines first"
                                : Spelling.advice(machine, machines)));
            }
        }
    }

    private void checkOneAStage(String key, @Nullable TimeList times, int stages) {
        if (times != null && times.size() != stages && times.size() != stages - 1) {
            throw complaint("'" + key + "' has " + times.size() + " times for " + stages
                    + " stages; give one a stage (the last may be left out)");
        }
    }

    /**
     * The job's name.
     *
     * @hidden
     */
    @Internal
    public String name() {
        return name;
    }

    Optional<String> declaredFamily() {
        return Optional.ofNullable(family);
    }

    String familyOrName() {
        return family == null ? name : family;
    }

    List<Step> steps() {
        return steps;
    }

    Set<String> components() {
        return components;
    }

    /** How many times it lists. */
    int size() {
        return processing.size()
                + steps.stream()
                        .mapToInt(step -> Math.max(1, step.machines().size()))
                        .sum();
    }

    /** Its own, and those of its steps. */
    Stream<String> families() {
        return Stream.concat(Stream.of(familyOrName()), steps.stream().flatMap(step -> step.family().stream()))
                .distinct();
    }

    boolean hasOwnTimes() {
        return !ownTimes.isEmpty();
    }

    /** 0 on a machine that is barred. */
    Optional<Double> ownTime(String machine) {
        return Optional.ofNullable(ownTimes.get(machine)).map(time -> time.get(0));
    }

    Stream<String> machinesWithTimes() {
        return ownTimes.entrySet().stream()
                .filter(own -> own.getValue().get(0) > 0)
                .map(Map.Entry::getKey);
    }

    Stream<TimeList> times() {
        return Stream.concat(
                Stream.of(processing, release, lags, maxLags).filter(Objects::nonNull), ownTimes.values().stream());
    }

    TimeScale refine(TimeScale scale) {
        TimeScale refined = scale.refinedFor(due.orElse(0)).refinedFor(deadline.orElse(0));
        for (Step step : steps) {
            refined = step.refine(refined);
        }
        return refined;
    }

    OptionalLong dueTicks(TimeScale scale) {
        return due.isPresent() ? OptionalLong.of(scale.fromThousandths(due.getAsLong())) : due;
    }

    OptionalLong deadlineTicks(TimeScale scale) {
        return deadline.isPresent() ? OptionalLong.of(scale.fromThousandths(deadline.getAsLong())) : deadline;
    }

    private long maxLagTicks(int stage, TimeScale scale) {
        return maxLags == null || stage >= maxLags.size() || Double.isInfinite(maxLags.get(stage))
                ? Calendar.NEVER
                : maxLags.ticks(stage, scale);
    }

    int declaredWeight() {
        return weight;
    }

    int releaseTicks(TimeScale scale) {
        return release.ticks(0, scale);
    }

    /** For a job with no route. */
    Visit visit(int job, int stage, List<String> machines, TimeScale scale) {
        int usual = processing.ticks(stage, scale);
        return new Visit(
                job,
                stage + 1,
                usual,
                ownTimes.isEmpty()
                        ? null
                        : machines.stream()
                                .mapToInt(machine -> ticksOn(machine, usual, scale))
                                .toArray(),
                0,
                lagBeforeTicks(stage, scale),
                lagAfterTicks(stage, scale),
                maxLagTicks(stage, scale),
                familyOrName());
    }

    private int ticksOn(String machine, int usual, TimeScale scale) {
        TimeList own = ownTimes.get(machine);
        if (own != null && usual == 0 && own.get(0) > 0) {
            throw complaint("it skips the stage but has a time on '" + machine
                    + "'; give the stage's time too, or remove the machine's");
        }
        return own == null ? usual : own.ticks(0, scale);
    }

    private int lagAfterTicks(int stage, TimeScale scale) {
        return lags == null || stage >= lags.size() ? 0 : lags.ticks(stage, scale);
    }

    private int lagBeforeTicks(int stage, TimeScale scale) {
        for (int earlier = stage - 1; earlier >= 0; earlier--) {
            if (processing.get(earlier) > 0) {
                return lagAfterTicks(earlier, scale);
            }
        }
        return 0;
    }
}
