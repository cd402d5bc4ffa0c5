package org.hfsworkbench.exact.cpsat;

import com.google.ortools.sat.IntVar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.hfsworkbench.problem.Horizon;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.Sequences;

/** The CP-SAT model of a shop with no plant rules. Every variable is hinted once, from the best schedule so far. */
final class SatShop extends SatModel {
    final Sequences warmStart;
    private final IntVar makespan;
    private final List<SatStage> stages = new ArrayList<>();

    /** The run must hold a schedule. {@code lowerBound} is on its value. */
    SatShop(Run run, long lowerBound) {
        this(run, run.best().orElseThrow(), lowerBound);
    }

    private SatShop(Run run, Sequences warmStart, long lowerBound) {
        // Under another goal the best schedule may be longer than this one.
        super(
                run.instance(),
                run.isForMakespan() ? warmStart.toSchedule().makespan() : Horizon.of(run.instance()),
                true);
        this.warmStart = warmStart;
        Schedule schedule = warmStart.toSchedule();
        makespan = hinted(run.isForMakespan() ? lowerBound : 0, horizon, schedule.makespan());
        long[][] starts = new long[instance.stageCount()][instance.jobCount()];
        schedule.operations().forEach(operation -> starts[operation.stage()][operation.job()] = operation.start());
        for (int index = 0; index < instance.stageCount(); index++) {
            if (instance.stage(index).visitors().length > 0) {
                stages.add(new SatStage(this, index, starts[index]));
            }
        }
        Arrays.stream(instance.jobsWithWork()).forEach(job -> model().addGreaterOrEqual(makespan, done[job]));
        SatPermutation.addIfAsked(this, run);
        if (run.isForMakespan()) {
            model().minimize(makespan);
        } else {
            SatGoals.add(this, run, Optional.of(warmStart), lowerBound);
        }
    }

    @Override
    IntVar makespan() {
        return makespan;
    }

    @Override
    public Sequences sequences(ToLongFunction<IntVar> value) {
        Sequences sequences = new Sequences(instance);
        stages.forEach(stage -> stage.routes(value).writeTo(sequences));
        return sequences;
    }
}
