package org.hfsworkbench.exact.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Arrays;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.solver.HeadsAndTails;

/** What both CP-SAT models of a whole shop have, and what {@link SatGoals} needs of them. */
abstract class SatModel implements SatSearch.Formulation {
    final Instance instance;
    final HeadsAndTails paths;
    final long horizon;

    /** By job: the end of its latest operation so far, or its release. */
    final LinearExpr[] done;

    /** By stage and job. */
    final IntVar[][] start;

    final LinearExprBuilder setupTime = LinearExpr.newBuilder();

    /** Of those that are left, how many run as in the plan under way. */
    final LinearExprBuilder unchanged = LinearExpr.newBuilder();

    private final CpModel model = new CpModel();
    private final boolean hints;

    /** With no schedule to start from, there are no {@code hints}. */
    SatModel(Instance instance, long horizon, boolean hints) {
        this.instance = instance;
        this.horizon = horizon;
        this.hints = hints;
        paths = new HeadsAndTails(instance);
        start = new IntVar[instance.stageCount()][instance.jobCount()];
        done = Arrays.stream(instance.releases()).mapToObj(LinearExpr::constant).toArray(LinearExpr[]::new);
    }

    /** No job ends later. */
    abstract IntVar makespan();

    final IntVar hinted(long lower, long upper, long hint) {
        IntVar variable = model.newIntVar(lower, upper, "");
        if (hints) {
            model.addHint(variable, hint);
        }
        return variable;
    }

    final BoolVar hinted(boolean hint) {
        BoolVar variable = model.newBoolVar("");
        if (hints) {
            model.addHint((IntVar) variable, hint ? 1 : 0);
        }
        return variable;
    }

    @Override
    public final CpModel model() {
        return model;
    }
}
