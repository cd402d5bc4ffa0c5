package org.hfsworkbench.io.plant;

import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hfsworkbench.problem.Closed;
import org.hfsworkbench.problem.Unit;

/** The weekly shifts of one resource. It is closed outside them all, and the units of shifts that overlap add up. */
final class ResourceShifts {
    private final ResourcesTable.Entry resource;

    /** By second of the week from the plan's beginning: by how much the shifts under way, and their units, change. */
    private final NavigableMap<Integer, long[]> changes =
            new TreeMap<>(Map.of(0, new long[2], ShiftsTable.WEEK, new long[2]));

    ResourceShifts(ResourcesTable.Entry resource) {
        this.resource = resource;
    }

    void add(BitSet seconds, int units) {
        for (int from = seconds.nextSetBit(0); from >= 0; from = seconds.nextSetBit(seconds.nextClearBit(from))) {
            change(from, 1, units);
            change(seconds.nextClearBit(from), -1, -units);
        }
    }

    private void change(int second, int shifts, int units) {
        long[] change = changes.computeIfAbsent(second, key -> new long[2]);
        change[0] += shifts;
        change[1] += units;
    }

    void close(Unit unit) {
        long shifts = 0;
        long units = 0;
        for (Map.Entry<Integer, long[]> change :
                changes.headMap(ShiftsTable.WEEK).entrySet()) {
            shifts += change.getValue()[0];
            units += change.getValue()[1];
            Closed time = ShiftsTable.weekly(unit, change.getKey(), changes.higherKey(change.getKey()))
                    .orElse(null);
            if (time != null && shifts == 0) {
                resource.builder().close(time);
            } else if (time != null && units < resource.count()) {
                resource.builder().away((int) (resource.count() - units), time);
            }
        }
    }
}
