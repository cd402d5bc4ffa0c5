package org.hfsworkbench.problem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/** Follows what holds each slot of a {@link Timeline} up, from the last one back. Under maximum lags that may be a later slot. */
final class CriticalPath {
    private final Timeline timeline;
    private final Instance instance;
    private final List<Timeline.Slot> slots;
    private final long refinement;

    /** By slot: that of its job's next operation. */
    private final int[] next;

    CriticalPath(Timeline timeline) {
        this.timeline = timeline;
        instance = timeline.instance();
        slots = timeline.slots();
        refinement = timeline.schedule().scale().ticksPer(instance.scale());
        next = new int[slots.size()];
        Arrays.fill(next, Timeline.NONE);
        IntStream.range(0, next.length)
                .filter(index -> slots.get(index).ofJob() != Timeline.NONE)
                .forEach(index -> next[slots.get(index).ofJob()] = index);
    }

    /** Two operations with no wait between them hold each other up, so this is a search, which backs out of such loops. */
    List<Integer> find() {
        Deque<Integer> path = new ArrayDeque<>();
        BitSet seen = new BitSet();
        IntStream.range(0, slots.size())
                .filter(index -> slots.get(index).operation().end()
                        == timeline.schedule().makespan())
                .findFirst()
                .ifPresent(path::push);
        List<Integer> firstLoop = List.of();
        while (!path.isEmpty()) {
            seen.set(path.element());
            List<Integer> causes = causes(path.element());
            Optional<Integer> earlier = causes.stream()
                    .filter(cause -> cause != Timeline.NONE && !seen.get(cause))
                    .findFirst();
            if (causes.isEmpty()
                    || (causes.contains(Timeline.NONE)
                            && (earlier.isEmpty() || instance.rules().pushBack()))) {
                return List.copyOf(path);
            }
            firstLoop = earlier.isEmpty() && firstLoop.isEmpty() ? List.copyOf(path) : firstLoop;
            earlier.ifPresentOrElse(path::push, path::pop);
        }
        // Then it is closed time that holds up the loop.
        return firstLoop;
    }

    /** The slots that each alone keep this one from starting earlier. {@link Timeline#NONE} is a release or a ready time. */
    private List<Integer> causes(int index) {
        Timeline.Slot slot = slots.get(index);
        Operation operation = slot.operation();
        Stage stage = instance.routes().centre(operation.stage());
        Calendar open = timeline.open(operation.stage(), operation.machine());
        boolean pausable = instance.rules().declared(operation.stage()).pausable();
        LongPredicate decides = moment -> open.fit(moment, pausable ? 1 : slot.work()) == operation.start();
        List<Integer> causes = new ArrayList<>();

        Timeline.Slot before = slot.onMachine() == Timeline.NONE ? null : slots.get(slot.onMachine());
        if (decides.test(open.after(
                before == null ? refinement * stage.ready(operation.machine()) : before.leaves(), slot.setup()))) {
            causes.add(
                    before != null && before.leaves() > before.operation().end()
                            ? next[slot.onMachine()]
                            : slot.onMachine());
        }

        int visit = instance.routes().visit(slot.number(), operation.stage());
        int awaited = awaited(slot);
        long done = awaited == Timeline.NONE
                ? refinement * instance.release(operation.job())
                : slots.get(awaited).operation().end();
        long setupWait = StartRule.setupFrom(stage, timeline.predecessor(operation, slot.onMachine()), visit, 0);
        if (decides.test(Math.max(
                done + refinement * stage.lagBefore(visit),
                setupWait < 0 ? 0 : open.after(done + refinement * setupWait, slot.setup())))) {
            causes.add(awaited);
        }

        long maxLag = instance.rules().maxLagAfter(slot.number());
        if (maxLag < Calendar.NEVER && next[index] != Timeline.NONE) {
            long leastEnd = slots.get(next[index]).operation().start() - refinement * maxLag;
            if (leastEnd > 0 && decides.test(open.startToEndAt(leastEnd, slot.work(), pausable))) {
                causes.add(next[index]);
            }
        }
        return causes;
    }

    /** The slot at whose end the job is there, or {@link Timeline#NONE} if that is its release. */
    private int awaited(Timeline.Slot slot) {
        return Arrays.stream(timeline.awaited(slot))
                .boxed()
                .filter(index -> slots.get(index).operation().end()
                        >= refinement * instance.release(slot.operation().job()))
                .max(Comparator.comparingLong(
                        index -> slots.get(index).operation().end()))
                .orElse(slot.ofJob());
    }
}
