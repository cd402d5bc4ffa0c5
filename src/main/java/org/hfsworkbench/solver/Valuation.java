package org.hfsworkbench.solver;

import java.util.Arrays;
import java.util.List;
import org.hfsworkbench.problem.Branchless;
import org.hfsworkbench.problem.Goals;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Objective;
import org.hfsworkbench.problem.Penalty;
import org.hfsworkbench.timing.Sequences;
import org.hfsworkbench.timing.Timing;

/**
 * A shop's objective in flat arrays, for valuing millions of schedules. Immutable.
 *
 * @hidden
 */
@Internal
public final class Valuation {
    /**
     * One goal of a rank, with each job's {@link Penalty}.
     *
     * @hidden
     */
    public static final class Part {
        public final long factor;
        public final boolean isMakespan;
        public final boolean takesLargest;
        public final boolean countsSetups;
        public final boolean countsChanges;
        public final boolean hasSlopes;
        public final boolean hasSteps;
        public final long constant;
        public final long[] after;
        public final long[] perTick;
        public final long[] once;

        Part(Instance instance, Objective.Term term) {
            List<Penalty> penalties = term.goal().penalties(instance);
            factor = term.factor();
            constant = term.goal().constant(instance);
            isMakespan = term.goal() == Goals.MAKESPAN;
            takesLargest = term.goal().takesLargest();
            countsSetups = term.goal().countsSetups();
            countsChanges = term.goal().countsChanges();
            after = penalties.stream().mapToLong(Penalty::after).toArray();
            perTick = penalties.stream().mapToLong(Penalty::perTick).toArray();
            once = penalties.stream().mapToLong(Penalty::once).toArray();
            hasSlopes = Arrays.stream(perTick).anyMatch(slope -> slope > 0);
            hasSteps = Arrays.stream(once).anyMatch(step -> step > 0);
        }

        /** Without the factor, the constant and the setups. */
        public long ofJobs(long[] ends) {
            long value = 0;
            if (takesLargest) {
                for (int job = 0; job < ends.length; job++) {
                    value = Branchless.max(value, perTick[job] * (ends[job] - after[job]));
                }
            } else if (hasSlopes) {
                for (int job = 0; job < ends.length; job++) {
                    value += perTick[job] * Branchless.max(ends[job] - after[job], 0);
                }
            }
            for (int job = 0; hasSteps && job < ends.length; job++) {
                value += once[job] & ((after[job] - ends[job]) >> (Long.SIZE - 1));
            }
            return value;
        }
    }

    private final Part[][] ranks;

    private final boolean hasRules;

    private final long ticksPerChange;

    public Valuation(Instance instance) {
        hasRules = instance.rules().any();
        ticksPerChange = instance.scale().ticksPerUnit();
        ranks = instance.goals().ranks().stream()
                .map(rank -> rank.stream().map(term -> new Part(instance, term)).toArray(Part[]::new))
                .toArray(Part[][]::new);
    }

    public int rankCount() {
        return ranks.length;
    }

    public List<Part> parts(int rank) {
        return List.of(ranks[rank]);
    }

    /** The part of a rank that no decision changes, and so a bound on it. */
    public long constant(int rank) {
        return Arrays.stream(ranks[rank])
                .mapToLong(part -> part.factor * part.constant)
                .sum();
    }

    public boolean countsSetups() {
        return Arrays.stream(ranks).flatMap(Arrays::stream).anyMatch(part -> part.countsSetups);
    }

    public boolean countsChanges() {
        return Arrays.stream(ranks).flatMap(Arrays::stream).anyMatch(part -> part.countsChanges);
    }

    /** Writes each rank's value, from the jobs' ends and the setups and changes that are not past. */
    public void rate(long[] ends, long setups, int changes, long[] value) {
        for (int rank = 0; rank < ranks.length; rank++) {
            long sum = 0;
            for (Part part : ranks[rank]) {
                sum += part.factor
                        * (part.constant
                                + part.ofJobs(ends)
                                + (part.countsSetups ? setups : 0)
                                + (part.countsChanges ? changes * ticksPerChange : 0));
            }
            value[rank] = sum;
        }
    }

    /** Each rank's value, by plain timing. All are {@link Run#NO_SCHEDULE} if the sequences break a rule. */
    public long[] of(Sequences sequences) {
        long[] value = new long[ranks.length];
        Timing timing = hasRules ? sequences.timing() : null;
        if (timing != null && timing.breach() > 0) {
            Arrays.fill(value, Run.NO_SCHEDULE);
        } else {
            rate(
                    timing == null ? sequences.completions() : timing.completions(),
                    countsSetups() ? sequences.setupTime() : 0,
                    countsChanges() ? sequences.changes() : 0,
                    value);
        }
        return value;
    }

    /** Whether a rank is the makespan and nothing else. */
    public boolean isMakespan(int rank) {
        return ranks[rank].length == 1 && ranks[rank][0].isMakespan && ranks[rank][0].factor == 1;
    }
}
