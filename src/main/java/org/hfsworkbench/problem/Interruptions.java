package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What new downtime does to the work that is running now. Work that can pause ends later, and other work has to be done again.
 *
 * @param plan the plan to go on from
 * @param notes one for each operation that is hit
 * @hidden
 */
@Internal
public record Interruptions(Replanning plan, List<String> notes) {
    /** The shop has the same machines as the one that the schedule is for. */
    public static Interruptions of(Instance held, Schedule schedule, Instance shop) {
        Replanning plan = Replanning.of(held, schedule);
        List<NamedOperation> operations = new ArrayList<>(plan.operations);
        List<String> notes = new ArrayList<>();
        long now = plan.now.orElse(0);
        WorkingTime former = new WorkingTime(held);
        WorkingTime present = new WorkingTime(shop);
        for (int index = 0; index < operations.size(); index++) {
            NamedOperation named = operations.get(index);
            Operation operation = schedule.operations().get(index);
            if (named.start() < now && named.end() > now) {
                long work = former.between(operation, named.start(), named.end());
                boolean pauses = shop.rules().declared(operation.stage()).pausable();
                long end = present.end(operation, named.start(), work);
                if (pauses ? end > named.end() : present.between(operation, named.start(), named.end()) < work) {
                    operations.set(index, pauses ? named.at(named.start(), end) : named.with(Set.of()));
                    notes.add(named.job() + " is interrupted on " + named.machine()
                            + (pauses
                                    ? ", and goes on when that works again"
                                    : " and cannot pause, so it is done again"));
                }
            }
        }
        return new Interruptions(Replanning.of(operations, plan.history, plan.now), notes);
    }
}
