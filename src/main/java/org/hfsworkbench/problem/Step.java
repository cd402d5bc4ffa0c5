package org.hfsworkbench.problem;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * One step of a job's route, with times in the user's unit. Immutable; each {@code with} returns a copy.
 *
 * <pre>{@code
 * shop.job("Shaft")
 *         .step(Step.at("Lathe", 40).withSetup(15))
 *         .step(Step.at("Hardening", 2880))
 *         .step(Step.on(Map.of("Lathe 2", 25.0, "Grinder", 18.0)));
 * }</pre>
 */
public final class Step {
    private final @Nullable String stage;
    private final double time;
    private final Map<String, Double> machines;

    // Nothing changes these once the step is handed out.
    private double setup;
    private double lag;
    private double maxLag = Double.POSITIVE_INFINITY;
    private @Nullable String family;
    private @Nullable String name;
    private @Nullable String sequence;
    private Map<String, Integer> needs = Map.of();

    private Step(@Nullable String stage, double time, Map<String, Double> machines) {
        this.stage = stage;
        this.time = time;
        this.machines = machines;
    }

    /** A step on any machine of a stage. With a time of 0 it is no operation, and only its lag holds. */
    public static Step at(String stage, double time) {
        return new Step(stage, checked(time), Map.of());
    }

    /** A step on one of these machines, of any stages, each with its time. */
    public static Step on(Map<String, Double> times) {
        if (times.isEmpty()) {
            throw new InputException("a step has no machine to run on; name at least one");
        }
        if (times.values().stream().map(time -> checked(time) > 0).distinct().count() > 1) {
            throw new InputException(
                    "a step takes no time on some of its machines; give each a positive time, or leave it out");
        }
        return new Step(null, 0, Collections.unmodifiableMap(new LinkedHashMap<>(times)));
    }

    private static double checked(double time) {
        return (double) TimeScale.thousandths(time) / 1000;
    }

    private static String checked(String kind, String text) {
        if (text.isBlank() || text.length() > Limits.NAME_LENGTH) {
            throw new InputException("a step's " + kind + " is empty or longer than " + Limits.NAME_LENGTH
                    + " characters; mend it, or leave it out");
        }
        return text;
    }

    /** All but the machines and times of this step go to the other. */
    private Step carriedTo(Step other) {
        other.setup = setup;
        other.lag = lag;
        other.maxLag = maxLag;
        other.family = family;
        other.name = name;
        other.sequence = sequence;
        other.needs = needs;
        return other;
    }

    private Step changed(Consumer<Step> change) {
        Step copy = carriedTo(new Step(stage, time, machines));
        change.accept(copy);
        return copy;
    }

    /**
     * The same step on other machines, or in other times.
     *
     * @hidden
     */
    @Internal
    public Step runAs(Step other) {
        return carriedTo(new Step(other.stage, other.time, other.machines));
    }

    /** Sets a setup that is always paid, on top of any changeover. */
    public Step withSetup(double duration) {
        return changed(step -> step.setup = checked(duration));
    }

    /** Sets the wait after the step. */
    public Step withLag(double duration) {
        return changed(step -> step.lag = checked(duration));
    }

    /** Sets how long after the step the next must start at the latest. Infinity is no limit. */
    public Step withMaxLag(double duration) {
        return changed(step -> step.maxLag = duration == Double.POSITIVE_INFINITY ? duration : checked(duration));
    }

    /** Sets the family for this step's changeovers, in place of the job's. */
    public Step withFamily(String familyName) {
        return changed(step -> step.family = JobBuilder.checkedFamily(checked("family", familyName)));
    }

    /** Sets a label, such as {@code Rough turning}. */
    public Step withName(String label) {
        return changed(step -> step.name = checked("name", label));
    }

    /** Sets the step's number in the plant's own system, such as {@code 0020}. An earlier plan is matched by it, even if steps have left the route. */
    public Step withSequence(String number) {
        return changed(step -> step.sequence = checked("sequence", number));
    }

    /** Adds units of a {@linkplain InstanceBuilder#resource resource}, on top of what the step's stage and job need. */
    public Step withNeeds(String resource, int units) {
        Map<String, Integer> more = new LinkedHashMap<>(needs);
        Need.add(more, resource, units);
        return changed(step -> step.needs = Collections.unmodifiableMap(more));
    }

    /** The step's own needs: the units of each resource, by its name. */
    public Map<String, Integer> needs() {
        return needs;
    }

    /** Empty for a step that names its {@link #machines}. */
    public Optional<String> stage() {
        return Optional.ofNullable(stage);
    }

    /** The time at its {@link #stage}, or 0. */
    public double time() {
        return time;
    }

    /** The time on each machine that it names. Empty for a step that names its {@link #stage}. */
    public Map<String, Double> machines() {
        return machines;
    }

    /** Whether it takes any time. */
    public boolean isOperation() {
        return time > 0 || machines.values().stream().anyMatch(each -> each > 0);
    }

    /** The step's own setup. */
    public double setup() {
        return setup;
    }

    /** The wait after the step. */
    public double lag() {
        return lag;
    }

    /** The longest wait after the step, or infinity. */
    public double maxLag() {
        return maxLag;
    }

    /** Empty if it has its job's. */
    public Optional<String> family() {
        return Optional.ofNullable(family);
    }

    /** The step's label. */
    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    /** The step's number in the plant's own system. */
    public Optional<String> sequence() {
        return Optional.ofNullable(sequence);
    }

    TimeScale refine(TimeScale scale) {
        TimeScale refined = scale;
        for (double each : DoubleStream.concat(
                        DoubleStream.of(time, isOperation() ? setup : 0, lag, maxLag),
                        machines.values().stream().mapToDouble(own -> own))
                .toArray()) {
            refined = Double.isFinite(each) ? refined.refinedFor(TimeScale.thousandths(each)) : refined;
        }
        return refined;
    }
}
