package org.hfsworkbench.problem;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Follows the {@link Causes} of a {@link Timeline}'s slots from the last one back. */
final class CriticalPath {
    private final Timeline timeline;
    private final Causes causes;

    CriticalPath(Timeline timeline) {
        this.timeline = timeline;
        causes = new Causes(timeline);
    }

    List<Integer> slots() {
        // A slot may be on it twice, first for its setup alone.
        Set<Integer> slots = new LinkedHashSet<>();
        for (Causes.Cause cause : find()) {
            slots.remove(cause.slot());
            slots.add(cause.slot());
        }
        return List.copyOf(slots);
    }

    List<Timeline.Wait> waits() {
        return find().stream()
                .flatMap(held -> causes.waitOf(held).stream())
                .distinct()
                .toList();
    }

    /** Two operations with no wait between them hold each other up, so this is a search, which backs out of such loops. */
    private List<Causes.Cause> find() {
        Deque<Causes.Cause> path = new ArrayDeque<>();
        Set<Causes.Cause> seen = new HashSet<>();
        IntStream.range(0, timeline.slots().size())
                .filter(index -> timeline.slots().get(index).operation().end()
                        == timeline.schedule().makespan())
                .findFirst()
                .ifPresent(last -> path.push(new Causes.Cause(last, false)));
        List<Causes.Cause> firstLoop = List.of();
        while (!path.isEmpty()) {
            seen.add(path.element());
            List<Causes.Cause> all = causes.of(path.element());
            Optional<Causes.Cause> earlier = all.stream()
                    .filter(cause -> cause.slot() != Timeline.NONE && !seen.contains(cause))
                    .findFirst();
            boolean mayBegin = all.stream().anyMatch(cause -> cause.slot() == Timeline.NONE);
            if (all.isEmpty()
                    || (mayBegin
                            && (earlier.isEmpty() || timeline.instance().rules().pushBack()))) {
                return List.copyOf(path);
            }
            firstLoop = earlier.isEmpty() && firstLoop.isEmpty() ? List.copyOf(path) : firstLoop;
            earlier.ifPresentOrElse(path::push, path::pop);
        }
        // Then it is closed time that holds up the loop.
        return firstLoop;
    }
}
