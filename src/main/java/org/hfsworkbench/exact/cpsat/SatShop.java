package org.hfsworkbench.exact.cpsat;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import org.hfsworkbench.bounds.HeadsAndTails;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.Sequences;

/** The CP-SAT model of the paper's shop under the makespan. Every variable is hinted once, from the best schedule so far. */
final class SatShop extends SatModel {
    final Sequences warmStart;
    final HeadsAndTails paths;
    final IntVar makespan;
    /** By job: the end of its latest operation so far, or its release. */
    final LinearExpr[] done;
    /** By stage and job. */
    final IntVar[][] start;

    private final List<SatStage> stages = new ArrayList<>();

    /** The run must hold a schedule. {@code lowerBound} is on its value. */
    SatShop(Run run, long lowerBound) {
        this(run, run.best().orElseThrow(), lowerBound);
    }

    private SatShop(Run run, Sequences warmStart, long lowerBound) {
        this(run, warmStart, warmStart.toSchedule(), lowerBound);
    }

    private SatShop(Run run, Sequences warmStart, Schedule times, long lowerBound) {
        super(run.instance(), times.makespan(), true);
        this.warmStart = warmStart;
        paths = new HeadsAndTails(instance);
        start = new IntVar[instance.stageCount()][instance.jobCount()];
        done = Arrays.stream(instance.releases()).mapToObj(LinearExpr::constant).toArray(LinearExpr[]::new);
        makespan = hinted(lowerBound, horizon, horizon);
        long[][] starts = new long[instance.stageCount()][instance.jobCount()];
        times.operations().forEach(operation -> starts[operation.stage()][operation.job()] = operation.start());
        for (int index = 0; index < instance.stageCount(); index++) {
            if (instance.stage(index).visitors().length > 0) {
                stages.add(new SatStage(this, index, starts[index]));
            }
        }
        Arrays.stream(instance.jobsWithWork()).forEach(job -> model().addGreaterOrEqual(makespan, done[job]));
        SatPermutation.addIfAsked(this, run);
        model().minimize(makespan);
    }

    static boolean suits(Run run) {
        return run.isForMakespan() && run.instance().rules().used().isEmpty();
    }

    @Override
    IntVar start(int stage, int job) {
        return start[stage][job];
    }

    @Override
    public Sequences sequences(ToLongFunction<IntVar> value) {
        Sequences sequences = new Sequences(instance);
        stages.forEach(stage -> stage.routes(value).writeTo(sequences));
        return sequences;
    }
}
