package org.hfsworkbench.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.timing.Sequences;

/**
 * The schedules of which none seen so far is at least as good on both of two goals. Safe for many threads.
 *
 * @hidden
 */
@Internal
public final class Archive {
    /**
     * A schedule with its two values.
     *
     * @hidden
     */
    public record Point(long first, long second, Sequences sequences) {}

    /** By rising first value, and so by falling second. It is replaced whole, so a reader needs no lock. */
    private volatile Point[] points = new Point[0];

    /** For a run whose objective ranks the two goals in this order, or in the other. */
    public SolutionListener solutionListener(boolean swapped) {
        return (value, sequences) -> {
            long first = value[swapped ? 1 : 0];
            long second = value[swapped ? 0 : 1];
            if (admits(first, second)) {
                add(new Point(first, second, sequences.get().copy()));
            }
        };
    }

    private boolean admits(long first, long second) {
        Point[] known = points;
        int low = 0;
        int high = known.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (known[middle].first() <= first) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0 || known[low - 1].second() > second;
    }

    private synchronized void add(Point point) {
        if (admits(point.first(), point.second())) {
            points = Stream.concat(
                            Stream.of(point),
                            Arrays.stream(points)
                                    .filter(other -> other.first() < point.first() || other.second() < point.second()))
                    .sorted(Comparator.comparingLong(Point::first))
                    .toArray(Point[]::new);
        }
    }

    public List<Point> points() {
        return List.of(points);
    }
}
