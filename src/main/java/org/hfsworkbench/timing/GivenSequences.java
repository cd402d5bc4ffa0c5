package org.hfsworkbench.timing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Routes;
import org.hfsworkbench.problem.Schedule;

/**
 * Machine sequences that come with no times.
 *
 * @param inTurn their operations, with starts that only count up
 */
@Internal
public record GivenSequences(Instance instance, Schedule inTurn) {
    /** What keeps them from having a schedule. {@code statesSteps} says whether every operation of a route has its step. */
    public List<String> misfits(boolean statesSteps) {
        List<String> misplaced = Checker.misplacements(instance, inTurn);
        if (!misplaced.isEmpty() || instance.isFlowShop()) {
            return misplaced;
        }
        List<String> doubtful = IntStream.range(0, instance.jobCount())
                .filter(job -> !statesSteps && isAmbiguous(job))
                .mapToObj(
                        job -> instance.jobName(job)
                                + " may be at one stage twice, so its sequences do not say which step is which; give each operation its step, or its start")
                .toList();
        return doubtful.isEmpty() && Sequences.contradictRoutes(instance, inTurn)
                ? List.of("the sequences contradict the routes, so the machines would wait for each other for ever")
                : doubtful;
    }

    /** Two steps that have only one and the same machine stand there in their own order. */
    private boolean isAmbiguous(int job) {
        Routes routes = instance.routes();
        Map<Integer, Boolean> hadChoice = new HashMap<>();
        return routes.ofJob(job)
                .anyMatch(each -> routes.stages(each).anyMatch(stage -> {
                    boolean hasChoice =
                            routes.spansStages(each) || instance.stage(stage).machineCount() > 1;
                    Boolean earlier = hadChoice.put(stage, hasChoice);
                    return earlier != null && (earlier || hasChoice);
                }));
    }

    /** With the earliest times, which may break a plant rule. For sequences with no misfits. */
    public Schedule timed() {
        return Sequences.of(instance, inTurn).toSchedule();
    }
}
