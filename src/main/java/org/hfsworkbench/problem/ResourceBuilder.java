package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * One resource of an {@link InstanceBuilder}: people or tools that the machines share. Times are in the user's unit.
 *
 * <pre>{@code
 * shop.resource("Setter", 1).closed(480, 1440, 1440);
 * shop.resource("Mould 7", 1).mounted(true);
 * shop.stage("Press", 4).setupNeeds("Setter", 1);
 * shop.job("Lid", 90).needs("Mould 7", 1);
 * }</pre>
 */
public final class ResourceBuilder {
    private final String name;
    private final int count;
    private boolean mounted;

    /** In thousandths of the unit. */
    private final List<Closed> closed = new ArrayList<>();

    private final List<Resource.Absence> absences = new ArrayList<>();

    ResourceBuilder(String name, int count) {
        this.name = name;
        this.count = checked(count);
    }

    private int checked(int units) {
        if (units < 0 || units > Limits.UNITS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "resource '%s': a count is %d; use a whole number from 0 to %,d",
                    name,
                    units,
                    Limits.UNITS));
        }
        return units;
    }

    /** Sets whether it is a tool, in use from the setup's start to the processing's end, through all waits and pauses. */
    public ResourceBuilder mounted(boolean value) {
        mounted = value;
        return this;
    }

    /** Stops all work that needs it from one moment up to another. */
    public ResourceBuilder closed(double from, double to) {
        return close(Closed.of(from, to, OptionalDouble.empty()));
    }

    /** The same, and again after each period for ever. */
    public ResourceBuilder closed(double from, double to, double every) {
        return close(Closed.of(from, to, OptionalDouble.of(every)));
    }

    /** Takes some units away from one moment up to another. Nothing pauses for that: the work must fit in what is left. */
    public ResourceBuilder away(int units, double from, double to) {
        return away(units, Closed.of(from, to, OptionalDouble.empty()));
    }

    /** The same, and again after each period for ever. */
    public ResourceBuilder away(int units, double from, double to, double every) {
        return away(units, Closed.of(from, to, OptionalDouble.of(every)));
    }

    /**
     * The same, in thousandths of the unit.
     *
     * @hidden
     */
    @Internal
    public ResourceBuilder away(int units, Closed time) {
        requireRoom();
        absences.add(new Resource.Absence(time, checked(units)));
        return this;
    }

    /**
     * Closes it, in thousandths of the unit.
     *
     * @hidden
     */
    @Internal
    public ResourceBuilder close(Closed time) {
        requireRoom();
        closed.add(time);
        return this;
    }

    private void requireRoom() {
        Limits.require(closed.size() + absences.size() + 1L, Limits.CLOSED_TIMES, "closed times of one resource");
    }

    String name() {
        return name;
    }

    Stream<Closed> closedTimes() {
        return Stream.concat(closed.stream(), absences.stream().map(Resource.Absence::time));
    }

    Resource build(TimeScale scale) {
        return new Resource(name, count, mounted, closed, absences).with(time -> time.in(scale));
    }
}
