package org.hfsworkbench.bounds;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.MachineWithCalendar;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;

/** Bounds that count only open time. Those that ignore closed time hold too, as it can only delay. */
final class OpenBounds {
    private final Instance instance;
    private final Rules rules;

    OpenBounds(Instance instance) {
        this.instance = instance;
        rules = instance.rules();
    }

    /** The earliest end of an operation if no other job were there, or {@link Calendar#NEVER}. */
    long endAlone(int index, int job, long done) {
        return endAlone(index, job, done, 0);
    }

    /** The same for one that may not end before some moment. */
    long endAlone(int index, int job, long done, long leastEnd) {
        return withCalendars(index, job)
                .mapToLong(withCalendar -> withCalendar.end(job, startAlone(withCalendar, index, job, done, leastEnd)))
                .reduce(Calendar.NEVER, Math::min);
    }

    /** The same for its start. */
    long startAlone(int index, int job, long done, long leastEnd) {
        return withCalendars(index, job)
                .mapToLong(withCalendar -> startAlone(withCalendar, index, job, done, leastEnd))
                .reduce(Calendar.NEVER, Math::min);
    }

    long startAlone(MachineWithCalendar withCalendar, int index, int job, long done, long leastEnd) {
        Stage stage = instance.stage(index);
        long arrival = Math.max(done + StartRule.leastWait(stage, job), rules.earliest(index, job));
        long setUp = withCalendar.open().after(stage.ready(withCalendar.machine()), stage.leastSetup(job));
        return withCalendar.fit(job, Math.max(Math.max(arrival, setUp), withCalendar.startToEndAt(job, leastEnd)));
    }

    Stream<MachineWithCalendar> withCalendars(int index, int job) {
        Stage stage = instance.stage(index);
        return IntStream.range(0, stage.machineCount())
                .filter(machine -> stage.mayRun(job, machine))
                .mapToObj(machine -> rules.withCalendar(index, machine));
    }

    /** The same for a whole job. */
    long endAlone(int job) {
        long done = instance.release(job);
        for (int index = 0; index < instance.stageCount() && done < Calendar.NEVER; index++) {
            done = instance.stage(index).visits(job) ? endAlone(index, job, done) : done;
        }
        return done;
    }

    /** How much open time a stage's machines have together, from when they are ready up to a moment. */
    long capacity(int index, long until) {
        Stage stage = instance.stage(index);
        return IntStream.range(0, stage.machineCount())
                .mapToLong(machine -> {
                    Calendar open = rules.withCalendar(index, machine).open();
                    return open.upTo(Math.max(until, stage.ready(machine))) - open.upTo(stage.ready(machine));
                })
                .sum();
    }

    static long work(Stage stage, int job) {
        return (long) stage.leastSetup(job) + stage.leastProcessing(job);
    }

    /** The first moment by which a stage can have done all its work, or {@link Calendar#NEVER}. */
    long endOfWork(int index) {
        Stage stage = instance.stage(index);
        long work = Arrays.stream(stage.visitors())
                .mapToLong(job -> work(stage, job))
                .sum();
        long low = 0;
        for (long high = Calendar.NEVER; low < high; ) {
            long middle = (low + high) / 2;
            if (capacity(index, middle) >= work) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    long makespan() {
        if (!rules.uses(Rules.Rule.CLOSED_TIME)) {
            return 0;
        }
        HeadsAndTails paths = new HeadsAndTails(instance);
        return LongStream.concat(
                        Arrays.stream(instance.jobsWithWork()).mapToLong(this::endAlone),
                        IntStream.range(0, instance.stageCount())
                                .mapToLong(index -> endOfWork(index)
                                        + Arrays.stream(instance.stage(index).visitors())
                                                .mapToLong(job -> paths.tail(index, job))
                                                .min()
                                                .orElse(0)))
                .filter(end -> end <= Limits.HORIZON)
                .reduce(0, Math::max);
    }
}
