package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The setups of one stage, as a flat matrix over classes of jobs. A class is one job when the stage has a job matrix,
 * and a family otherwise. The last row belongs to machines that start with no family.
 *
 * @hidden
 */
@Internal
public final class SetupTable {
    /** Stands for a forbidden changeover until {@link #prohibit} gives it a time. */
    static final int FORBIDDEN = -1;

    /** So many of the longest operations. */
    private static final int PROHIBITIVE = 4;

    private final BitSet forbidden = new BitSet();
    private final int classCount;
    final int[] classOf;
    final int[] rowOffset;
    final int[] times;

    /** {@code classOf} covers the jobs, the machines' origins and then any families of a {@link MachineHistory}. */
    SetupTable(int classCount, int[] classOf, int[] times) {
        this.classCount = classCount;
        this.classOf = classOf;
        this.rowOffset = Arrays.stream(classOf).map(row -> row * classCount).toArray();
        this.times = times;
    }

    static SetupTable none(int visits, int machines) {
        return new SetupTable(1, new int[visits + machines], new int[2]);
    }

    static SetupTable ofJobs(
            int jobs,
            Visits visits,
            int machines,
            @Nullable TimeList matrix,
            @Nullable TimeList initial,
            TimeScale scale) {
        Limits.require(jobs, Limits.MATRIX_SIDE, "jobs with setups job by job (families have no such limit)");
        int[] times = new int[(jobs + 1) * jobs];
        for (int i = 0; matrix != null && i < jobs * jobs; i++) {
            times[i] = matrix.ticks(i, scale);
        }
        for (int job = 0; job < jobs; job++) {
            times[job * jobs + job] = 0;
            times[jobs * jobs + job] = initial == null ? 0 : initial.ticks(job, scale);
        }
        return new SetupTable(
                jobs,
                IntStream.concat(
                                Arrays.stream(visits.job()),
                                IntStream.range(0, machines).map(machine -> jobs))
                        .toArray(),
                times);
    }

    SetupTable rescaled(IntUnaryOperator ticks) {
        return copy(classOf, Arrays.stream(times).map(ticks).toArray());
    }

    /** Each machine begins as if it had just run a visit, or from its origin. */
    SetupTable after(int visits, int[] lastVisits) {
        return copy(
                IntStream.range(0, visits + lastVisits.length)
                        .map(node -> classOf[node < visits ? node : lastVisits[node - visits]])
                        .toArray(),
                times);
    }

    private SetupTable copy(int[] classes, int[] setups) {
        SetupTable copy = new SetupTable(classCount, classes, setups);
        copy.forbidden.or(forbidden);
        return copy;
    }

    public int classCount() {
        return classCount;
    }

    /** The class of a job or of a machine's origin; equal classes have equal setups. */
    public int classOf(int node) {
        return classOf[node];
    }

    /** All the setups, row by row. The array is live. */
    public int[] times() {
        return times;
    }

    /** The setup between two classes; {@code from} may be {@link #classCount()}, the row of a fresh machine. */
    public int betweenClasses(int from, int to) {
        return times[from * classCount + to];
    }

    /** The longest setup into each class, from anywhere, in any of some tables with the same classes. */
    static int[] longestInto(List<SetupTable> tables) {
        int[] longest = new int[tables.get(0).classCount];
        for (SetupTable table : tables) {
            for (int row = 0; row < table.times.length; row += longest.length) {
                for (int to = 0; to < longest.length; to++) {
                    longest[to] = Math.max(longest[to], table.times[row + to]);
                }
            }
        }
        return longest;
    }

    /** The least setup into each visiting class from another visitor, or {@code Integer.MAX_VALUE} if there is none. */
    int[] leastInto(int[] visitors) {
        int[] members = new int[classCount];
        for (int job : visitors) {
            members[classOf[job]]++;
        }
        int[] least = new int[classCount];
        Arrays.fill(least, Integer.MAX_VALUE);
        for (int from = 0; from < classCount; from++) {
            for (int to = 0; members[from] > 0 && to < classCount; to++) {
                if (from != to || members[to] > 1) {
                    least[to] = Math.min(least[to], times[from * classCount + to]);
                }
            }
        }
        return least;
    }

    /** Gives each forbidden changeover a long time, which keeps a search away from it and leaves every bound true. Part of construction. */
    void prohibit(int longestProcessing) {
        int longest = 0;
        for (int cell = 0; cell < times.length; cell++) {
            longest = Math.max(longest, times[cell]);
            if (times[cell] == FORBIDDEN) {
                forbidden.set(cell);
            }
        }
        int time = (int) Math.min(Limits.TIME, PROHIBITIVE * ((long) longest + longestProcessing));
        forbidden.stream().forEach(cell -> times[cell] = time);
    }

    /** For tables with the same classes. */
    static SetupTable leastOf(List<SetupTable> tables) {
        SetupTable first = tables.get(0);
        int[] least = first.times.clone();
        tables.forEach(table -> Arrays.setAll(least, cell -> Math.min(least[cell], table.times[cell])));
        return new SetupTable(first.classCount, first.classOf, least);
    }

    boolean sameAs(SetupTable other) {
        return Arrays.equals(times, other.times) && forbidden.equals(other.forbidden);
    }

    /** The time that stands for a forbidden changeover. No other setup is longer. */
    public int forbiddenTime() {
        return forbidden.isEmpty() ? Integer.MAX_VALUE : times[forbidden.nextSetBit(0)];
    }

    boolean forbidsAny() {
        return !forbidden.isEmpty();
    }

    /** Whether the changeover between two classes is forbidden. */
    public boolean forbids(int from, int to) {
        return forbidden.get(from * classCount + to);
    }
}
