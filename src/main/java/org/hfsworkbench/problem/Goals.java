package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalLong;

/**
 * The goals that users can name. {@link Measures} states each of them again, for the checker.
 *
 * @hidden
 */
@Internal
public enum Goals implements Goal {
    MAKESPAN {
        @Override
        public Penalty penalty(Instance instance, int job) {
            return new Penalty(0, 1, 0);
        }

        @Override
        public boolean takesLargest() {
            return true;
        }
    },

    TARDINESS(true, true) {
        @Override
        public Penalty penalty(Instance instance, int job) {
            return afterDue(instance, job, instance.weight(job), 0);
        }
    },

    LATE_JOBS(true, true) {
        @Override
        public Penalty penalty(Instance instance, int job) {
            return afterDue(
                    instance, job, 0, instance.weight(job) * instance.scale().ticksPerUnit());
        }
    },

    MAX_TARDINESS(true, false) {
        @Override
        public Penalty penalty(Instance instance, int job) {
            return afterDue(instance, job, 1, 0);
        }

        @Override
        public boolean takesLargest() {
            return true;
        }
    },

    FLOW_TIME(false, true) {
        @Override
        public Penalty penalty(Instance instance, int job) {
            return new Penalty(flowsFrom(instance, job), instance.weight(job), 0);
        }

        /** Work that is past may have run before its release, and a penalty cannot fall below 0. */
        private long flowsFrom(Instance whole, int job) {
            return whole.baseline().stream()
                    .flatMap(plan ->
                            whole.routes().ofJob(job).boxed().flatMap(operation -> plan.entry(operation).stream()))
                    .filter(entry -> entry.hold() == Baseline.Hold.PAST)
                    .mapToLong(entry -> entry.operation().end())
                    .reduce(whole.release(job), Math::min);
        }

        @Override
        public long constant(Instance instance) {
            Instance whole = instance.whole();
            return Arrays.stream(whole.jobsWithWork())
                    .mapToLong(job -> whole.weight(job) * (flowsFrom(whole, job) - whole.release(job)))
                    .sum();
        }
    },

    SETUP_TIME {
        @Override
        public boolean countsSetups() {
            return true;
        }

        @Override
        public long constant(Instance instance) {
            return instance.rules().remainder().map(Remainder::pastSetups).orElse(0L);
        }
    },
    CHANGES {
        @Override
        public boolean countsChanges() {
            return true;
        }

        @Override
        public long constant(Instance instance) {
            return instance.rules().remainder().map(Remainder::pastChanges).orElse(0)
                    * instance.scale().ticksPerUnit();
        }
    };

    private final boolean needsDueDates;
    private final boolean needsWeights;

    Goals() {
        this(false, false);
    }

    Goals(boolean needsDueDates, boolean needsWeights) {
        this.needsDueDates = needsDueDates;
        this.needsWeights = needsWeights;
    }

    static Goal named(String label) {
        return Arrays.stream(values())
                .filter(goal -> goal.label().equalsIgnoreCase(label))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no goal '" + label + "'; "
                        + Spelling.advice(
                                label, Arrays.stream(values()).map(Goal::label).toList())));
    }

    private static Penalty afterDue(Instance instance, int job, long perTick, long once) {
        OptionalLong due = instance.due(job);
        return due.isPresent() ? new Penalty(due.getAsLong(), perTick, once) : Penalty.NONE;
    }

    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public boolean needsDueDates() {
        return needsDueDates;
    }

    @Override
    public boolean needsWeights() {
        return needsWeights;
    }
}
