package org.hfsworkbench.bounds;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Routes;
import org.hfsworkbench.problem.Rules;

/** Bounds that count only open time. Those that ignore closed time hold too, as it can only delay. */
final class OpenBounds {
    private final Instance instance;

    OpenBounds(Instance instance) {
        this.instance = instance;
    }

    /** The earliest end of an operation that may not end before some moment, if no other job were there; or {@link Calendar#NEVER}. */
    long endAlone(int operation, long done, long leastEnd) {
        return Candidate.of(instance, operation)
                .mapToLong(each -> each.end(done, leastEnd))
                .reduce(Calendar.NEVER, Math::min);
    }

    /** The same for its start. */
    long startAlone(int operation, long done, long leastEnd) {
        return Candidate.of(instance, operation)
                .mapToLong(each -> each.start(done, leastEnd))
                .reduce(Calendar.NEVER, Math::min);
    }

    /** When a job is there at the earliest, given the ends of those that it waits for. */
    long arrival(int job, long[] ends) {
        return Arrays.stream(instance.routes().after(job))
                .mapToLong(other -> ends[other])
                .reduce(instance.release(job), Math::max);
    }

    /** By job: the same for all its operations, after the jobs that it waits for. It is 0 once {@code hurry} says so. */
    long[] endsAlone(BooleanSupplier hurry) {
        long[] ends = new long[instance.jobCount()];
        Routes routes = instance.routes();
        for (int job : routes.jobsInOrder()) {
            if (hurry.getAsBoolean()) {
                break;
            }
            ends[job] = arrival(job, ends);
            for (int each = routes.first(job); each <= routes.last(job) && ends[job] < Calendar.NEVER; each++) {
                ends[job] = endAlone(each, ends[job], 0);
            }
        }
        return ends;
    }

    long makespan(HeadsAndTails paths) {
        if (!instance.rules().uses(Rules.Rule.CLOSED_TIME)) {
            return 0;
        }
        long[] ends = endsAlone(() -> false);
        return LongStream.concat(
                        Arrays.stream(instance.jobsWithWork()).mapToLong(job -> ends[job]),
                        MachineSet.of(instance).stream()
                                .mapToLong(set -> set.endOfWork(paths)
                                        + Arrays.stream(set.operations())
                                                .mapToLong(paths::tail)
                                                .min()
                                                .orElse(0)))
                .filter(end -> end <= Limits.HORIZON)
                .reduce(0, Math::max);
    }
}
