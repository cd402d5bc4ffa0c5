package org.hfsworkbench.problem;

import java.util.HashMap;
import java.util.Map;

/**
 * Open time for the operations that a file states, in thousandths of the user's unit.
 *
 * @hidden
 */
@Internal
public final class WorkingTime {
    private final Instance shop;
    private final long thousandths;
    private final Map<Calendar, Calendar> calendars;

    /** The operation whose resources have to be open too, or {@link Routes#NONE}. */
    private final int operation;

    public WorkingTime(Instance shop) {
        this(shop, new HashMap<>(), Routes.NONE);
    }

    private WorkingTime(Instance shop, Map<Calendar, Calendar> calendars, int operation) {
        this.shop = shop;
        this.calendars = calendars;
        this.operation = operation;
        thousandths = new TimeScale(3).ticksPer(shop.scale());
    }

    /** For the operation with a number in the shop, or for any if that is {@link Routes#NONE}. */
    public WorkingTime of(int number) {
        return new WorkingTime(shop, calendars, number);
    }

    private boolean hasMachine(Operation place) {
        return place.machine() >= 0
                && place.machine() < shop.stage(place.stage()).machineCount();
    }

    /** A machine that the shop does not have is always open; that fault is for the checker to name. */
    private Calendar calendar(Operation place) {
        return hasMachine(place)
                ? calendars.computeIfAbsent(
                        operation == Routes.NONE
                                ? shop.rules()
                                        .withCalendar(place.stage(), place.machine())
                                        .open()
                                : shop.rules().openFor(operation, place.stage(), place.machine()),
                        open -> open.times(thousandths))
                : Calendar.ALWAYS;
    }

    /** Of the operation with a number in the shop; 0 if the shop does not have it on that machine. */
    public long processing(int number, Operation place) {
        return number != Routes.NONE && hasMachine(place)
                ? thousandths * shop.routes().time(number, place.stage(), place.machine())
                : 0;
    }

    /** How long the machine is open from one moment up to a later one. */
    public long between(Operation place, long from, long to) {
        Calendar open = calendar(place);
        return open.isAlways() ? to - from : open.upTo(to) - open.upTo(from);
    }

    /** How far a moment is from the machine's nearest open time. */
    public long distanceToOpen(Operation place, long moment) {
        Calendar open = calendar(place);
        return Math.min(open.fit(moment, 1) - moment, moment - open.reach(open.upTo(moment)));
    }

    /** The first moment from this one on at which the machine is open, or {@link Calendar#NEVER}. */
    long opening(Operation place, long moment) {
        Calendar open = calendar(place);
        return open.isAlways() ? moment : open.fit(moment, 1);
    }

    private boolean pauses(Operation place) {
        return shop.rules().declared(place.stage()).pausable()
                && !calendar(place).isAlways();
    }

    /** When this much work ends. It goes by the clock where it cannot pause, or the machine is never open long enough. */
    public long end(Operation place, long start, long work) {
        long end = pauses(place) && start >= 0 ? calendar(place).after(start, work) : Calendar.NEVER;
        return end < Calendar.NEVER ? end : start + work;
    }

    /** The way back from {@link #end}. */
    public long start(Operation place, long end, long work) {
        return pauses(place) && calendar(place).upTo(end) >= work
                ? calendar(place).before(end, work)
                : end - work;
    }
}
