package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An operation as a file states it, with times in thousandths of the user's unit.
 *
 * @param step which of its job's it is
 * @param machine the machine's name, or its number from 1
 * @param numbered if that is a number: the name that the machine had then, or an empty text
 * @param setupStart {@link Schedule#JUST_IN_TIME} if the file does not say
 * @param family what the job's setups go by, if the file says
 * @param window by the lags of its job's step before it. That step may have left the list by the next plan
 * @hidden
 */
@Internal
public record NamedOperation(
        String job,
        StepLabel step,
        String stage,
        String machine,
        Optional<String> numbered,
        long setupStart,
        long start,
        long end,
        Set<Mark> marks,
        Optional<String> family,
        StartWindow window) {
    public NamedOperation(
            String job,
            StepLabel step,
            String stage,
            String machine,
            Optional<String> numbered,
            long setupStart,
            long start,
            long end,
            Set<Mark> marks,
            Optional<String> family) {
        this(job, step, stage, machine, numbered, setupStart, start, end, marks, family, StartWindow.ANY);
    }

    /**
     * What a file may say about it.
     *
     * @hidden
     */
    public enum Mark {
        FIXED,
        PINNED,
        /** The shop floor has reported its actual start or end. */
        REPORTED,
        /** It was running when the plan was made, and this is its rest, which has no setup. */
        RUNNING
    }

    /** Those marks that hold. */
    public static Set<Mark> marks(boolean fixed, boolean pinned, boolean reported, boolean running) {
        return Arrays.stream(Mark.values())
                .filter(mark -> switch (mark) {
                    case FIXED -> fixed;
                    case PINNED -> pinned;
                    case REPORTED -> reported;
                    case RUNNING -> running;
                })
                .collect(Collectors.toUnmodifiableSet());
    }

    public boolean is(Mark mark) {
        return marks.contains(mark);
    }

    NamedOperation withPin(boolean pinned) {
        return with(marks(is(Mark.FIXED), pinned, is(Mark.REPORTED), is(Mark.RUNNING)));
    }

    NamedOperation with(Set<Mark> others) {
        return new NamedOperation(job, step, stage, machine, numbered, setupStart, start, end, others, family, window);
    }

    NamedOperation as(StepLabel otherStep, Optional<String> otherFamily) {
        return new NamedOperation(
                job, otherStep, stage, machine, numbered, setupStart, start, end, marks, otherFamily, window);
    }

    public NamedOperation at(long otherStart, long otherEnd) {
        return new NamedOperation(
                job, step, stage, machine, numbered, setupStart, otherStart, otherEnd, marks, family, window);
    }

    /** The operations of a schedule that has them all in place, under the shop's names. {@code marks} are by their numbers in the shop. */
    public static List<NamedOperation> of(Instance shop, Schedule schedule, IntFunction<Set<Mark>> marks) {
        long thousandths = new TimeScale(3).ticksPer(schedule.scale());
        int[] numbers = StepMatcher.of(shop, schedule);
        List<StartWindow> windows = Arrivals.ofSchedule(shop, schedule, numbers);
        return IntStream.range(0, numbers.length)
                .mapToObj(index -> {
                    Operation operation = schedule.operations().get(index);
                    Stage stage = shop.stage(operation.stage());
                    boolean isKnown = numbers[index] != Routes.NONE;
                    return new NamedOperation(
                            shop.jobName(operation.job()),
                            isKnown ? StepLabel.of(shop, numbers[index]) : StepLabel.NONE,
                            stage.name(),
                            stage.machineName(operation.machine()),
                            Optional.empty(),
                            schedule.statedSetupStart(index) == Schedule.JUST_IN_TIME
                                    ? Schedule.JUST_IN_TIME
                                    : thousandths * schedule.statedSetupStart(index),
                            thousandths * operation.start(),
                            thousandths * operation.end(),
                            isKnown ? marks.apply(numbers[index]) : Set.of(),
                            Optional.of(
                                    isKnown ? shop.routes().family(numbers[index]) : shop.setupFamily(operation.job())),
                            windows.get(index).map(time -> thousandths * time));
                })
                .toList();
    }

    public NamedOperation called(String otherJob, String otherStage, String otherMachine) {
        return new NamedOperation(
                otherJob, step, otherStage, otherMachine, numbered, setupStart, start, end, marks, family, window);
    }

    NamedOperation on(String machineName) {
        return new NamedOperation(
                job, step, stage, machineName, Optional.empty(), setupStart, start, end, marks, family, window);
    }

    /** For an operation that has started at another time than was planned, which says nothing of its setup's. */
    public NamedOperation withSetupJustInTime() {
        return new NamedOperation(
                job, step, stage, machine, numbered, Schedule.JUST_IN_TIME, start, end, marks, family, window);
    }

    /** In ticks. Only a shop with resources gives a setup a time of its own. */
    long setupStartIn(Instance shop, TimeScale scale) {
        return statesSetupIn(shop) ? scale.fromThousandths(setupStart) : Schedule.JUST_IN_TIME;
    }

    boolean statesSetupIn(Instance shop) {
        return setupStart != Schedule.JUST_IN_TIME && shop.rules().uses(Rules.Rule.RESOURCES);
    }
}
