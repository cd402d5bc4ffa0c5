package org.hfsworkbench.exact.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import org.hfsworkbench.problem.Horizon;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.solver.HeadsAndTails;
import org.hfsworkbench.solver.Run;

/** The CP-SAT model of a whole shop. Every variable is hinted once, from the best schedule so far. */
final class SatShop implements SatSearch.Formulation {
    final Instance instance;
    final HeadsAndTails paths;
    final Sequences warmStart;
    final long horizon;
    final IntVar makespan;
    /** By job: the end of its latest operation so far, or its release. */
    final LinearExpr[] done;

    final LinearExprBuilder setupTime = LinearExpr.newBuilder();

    private final CpModel model = new CpModel();
    private final List<SatStage> stages = new ArrayList<>();

    /** The run must hold a schedule. {@code lowerBound} is on its value. */
    SatShop(Run run, long lowerBound) {
        instance = run.instance();
        warmStart = run.best().orElseThrow();
        paths = new HeadsAndTails(instance);
        Schedule schedule = warmStart.toSchedule();
        // Under another goal the best schedule may be longer than this one.
        horizon = run.isForMakespan() ? schedule.makespan() : Horizon.of(instance);
        makespan = hinted(run.isForMakespan() ? lowerBound : 0, horizon, schedule.makespan());
        done = Arrays.stream(instance.releases()).mapToObj(LinearExpr::constant).toArray(LinearExpr[]::new);
        long[][] starts = new long[instance.stageCount()][instance.jobCount()];
        schedule.operations().forEach(operation -> starts[operation.stage()][operation.job()] = operation.start());
        for (int index = 0; index < instance.stageCount(); index++) {
            if (instance.stage(index).visitors().length > 0) {
                stages.add(new SatStage(this, index, starts[index]));
            }
        }
        Arrays.stream(instance.jobsWithWork()).forEach(job -> model.addGreaterOrEqual(makespan, done[job]));
        if (run.isForMakespan()) {
            model.minimize(makespan);
        } else {
            SatGoals.add(this, run, lowerBound);
        }
    }

    IntVar hinted(long lower, long upper, long hint) {
        IntVar variable = model.newIntVar(lower, upper, "");
        model.addHint(variable, hint);
        return variable;
    }

    BoolVar hinted(boolean hint) {
        BoolVar variable = model.newBoolVar("");
        model.addHint((IntVar) variable, hint ? 1 : 0);
        return variable;
    }

    @Override
    public CpModel model() {
        return model;
    }

    @Override
    public Sequences sequences(ToLongFunction<IntVar> value) {
        Sequences sequences = new Sequences(instance);
        stages.forEach(stage -> stage.routes(value).writeTo(sequences));
        return sequences;
    }
}
