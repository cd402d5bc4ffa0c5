package org.hfsworkbench.exact.milp;

import static org.hfsworkbench.exact.milp.LinearModel.Sense.AT_LEAST;
import static org.hfsworkbench.exact.milp.LinearModel.Sense.AT_MOST;

import java.util.Arrays;
import java.util.List;
import org.hfsworkbench.bounds.HeadsAndTails;
import org.hfsworkbench.exact.milp.LinearModel.Variable;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.StartRule;

/** What {@code --strengthen} adds to the paper's model: bounds, smaller big-M values and the valid rows V1 to V4. */
final class Strengthening {
    private final Instance instance;
    private final HeadsAndTails paths;
    private final long lowerBound;
    private final long horizon;

    /** {@code horizon} is a makespan that some schedule of the model reaches or beats. */
    Strengthening(Instance instance, long lowerBound, long horizon) {
        this.instance = instance;
        this.paths = new HeadsAndTails(instance);
        this.lowerBound = lowerBound;
        this.horizon = horizon;
    }

    Variable makespan() {
        return Variable.time("z", lowerBound, horizon);
    }

    Variable completion(String name, int stage, int job) {
        return Variable.time(name, paths.doneBefore(stage + 1, job), horizon - paths.tail(stage, job));
    }

    /** The least M that switches off "the job starts at this time or later". */
    long bigM(int stage, int job, long latestDemand) {
        int slowerMachine = instance.stage(stage).longestProcessing(job)
                - instance.stage(stage).leastProcessing(job);
        return Math.max(0, latestDemand - paths.head(stage, job) + slowerMachine);
    }

    void addRows(LinearModel model, List<ArcVariables> stages, Variable[][] completion, Variable makespan) {
        for (int index = 0; index < stages.size(); index++) {
            ArcVariables arcs = stages.get(index);
            if (arcs.jobs.length > 0) {
                stageLoadV1(model, arcs, index, makespan);
            }
            for (int job : arcs.jobs) {
                chosenWaitV2(model, arcs, index, job, completion);
                tailV3(model, arcs.name("v3", job), completion[index][job], paths.tail(index, job), makespan);
                noTwoCycleV4(model, arcs, job);
            }
        }
    }

    private void stageLoadV1(LinearModel model, ArcVariables arcs, int index, Variable makespan) {
        long work = 0;
        for (int job : arcs.jobs) {
            work += arcs.subtractProcessing(model, job);
            for (int from : arcs.predecessors(job)) {
                model.plus(-paths.timeBefore(index, from, job), arcs.follows(from, job));
            }
            model.plus(-paths.tail(index, job), arcs.closes(job));
        }
        model.plus(Math.min(arcs.stage.machineCount(), arcs.jobs.length), makespan)
                .close(AT_LEAST, work, arcs.name("v1"));
    }

    private void chosenWaitV2(LinearModel model, ArcVariables arcs, int index, int job, Variable[][] completion) {
        long side = PaperModel.timeSincePreviousStage(model, instance, completion, index, job)
                + arcs.subtractProcessing(model, job);
        for (int from : arcs.predecessors(job)) {
            model.plus(-StartRule.wait(arcs.stage, from, job), arcs.follows(from, job));
        }
        model.close(AT_LEAST, side, arcs.name("v2", job));
    }

    private static void tailV3(LinearModel model, String name, Variable completion, long tail, Variable makespan) {
        if (tail > 0) {
            model.plus(1, makespan).plus(-1, completion).close(AT_LEAST, tail, name);
        }
    }

    private static void noTwoCycleV4(LinearModel model, ArcVariables arcs, int job) {
        Arrays.stream(arcs.jobs)
                .filter(from -> from < job)
                .forEach(from -> model.plus(1, arcs.follows(from, job))
                        .plus(1, arcs.follows(job, from))
                        .close(AT_MOST, 1, arcs.name("v4", from, job)));
    }
}
