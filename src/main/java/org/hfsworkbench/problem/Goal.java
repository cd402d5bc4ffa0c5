package org.hfsworkbench.problem;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One thing to minimise, as every solver reads it: the sum or the largest of the jobs' {@link Penalty}s, plus perhaps
 * the setups or the changes. Values are in ticks, and a count is one whole unit for each.
 *
 * @hidden
 */
@Internal
public interface Goal {
    /** On the command line, such as {@code late-jobs}. */
    String label();

    /** Among a result's measures, such as {@code lateJobs}. */
    default String key() {
        return Pattern.compile("-(.)")
                .matcher(label())
                .replaceAll(dash -> dash.group(1).toUpperCase(Locale.ROOT));
    }

    /** For a job that has work. */
    default Penalty penalty(Instance instance, int job) {
        return Penalty.NONE;
    }

    /** What a plan under way adds to the value of every schedule. No value is lower. */
    default long constant(Instance instance) {
        return 0;
    }

    /** Whether only the largest penalty counts. Such a goal has {@code perTick} 0 or 1, and nothing {@code once}. */
    default boolean takesLargest() {
        return false;
    }

    default boolean countsSetups() {
        return false;
    }

    default boolean countsChanges() {
        return false;
    }

    default boolean needsDueDates() {
        return false;
    }

    default boolean needsWeights() {
        return false;
    }

    /** By job; one that skips every stage costs nothing. */
    default List<Penalty> penalties(Instance instance) {
        return IntStream.range(0, instance.jobCount())
                .mapToObj(job -> instance.whole().hasWork(job) ? penalty(instance.whole(), job) : Penalty.NONE)
                .toList();
    }
}
