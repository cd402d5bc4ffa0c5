package org.hfsworkbench.exact.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import org.hfsworkbench.problem.Instance;

/** What both CP-SAT models of a whole shop have. */
abstract class SatModel implements SatSearch.Formulation {
    final Instance instance;
    final long horizon;

    private final CpModel model = new CpModel();
    private final boolean hints;

    /** With no schedule to start from, there are no {@code hints}. */
    SatModel(Instance instance, long horizon, boolean hints) {
        this.instance = instance;
        this.horizon = horizon;
        this.hints = hints;
    }

    /** Of a job that visits the stage. */
    abstract IntVar start(int stage, int job);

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
