package org.hfsworkbench.exact.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.exact.NativeCode;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.testing.TinyShops;

class SatShopTest {
    @Property(tries = 150, seed = "16")
    void cpSatsHintIsCompleteAndFeasible(@ForAll long seed) {
        NativeCode.load();
        Instance instance = TinyShops.draw(seed, 6, 3);
        Sequences start = TinyShops.randomSequences(instance, seed);
        CpModel model = new SatShop(instance, start, 0).model();
        assertThat(model.getBuilder().getSolutionHint().getVarsList())
                .doesNotHaveDuplicates()
                .hasSize(model.getBuilder().getVariablesCount());
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setFixVariablesToTheirHintedValue(true)
                .setNumWorkers(1)
                .setCatchSigintSignal(false);
        assertThat(solver.solve(model)).isEqualTo(CpSolverStatus.OPTIMAL);
        assertThat(solver.objectiveValue())
                .isEqualTo((double) start.toSchedule().makespan());
    }
}
