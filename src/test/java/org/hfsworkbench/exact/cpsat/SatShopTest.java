package org.hfsworkbench.exact.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.exact.NativeCode;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.testing.TinyShops;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.Sequences;

class SatShopTest {
    @Property(tries = 150, seed = "16")
    void cpSatsHintIsCompleteAndFeasible(@ForAll long seed) {
        NativeCode.load();
        Instance instance = seed % 2 == 0
                ? TinyShops.draw(seed, 6, 3)
                : TinyShops.withDueDates(seed, 6).withObjective(TinyShops.objective(seed));
        Sequences start = TinyShops.randomSequences(instance, seed);
        Run run = Run.begin(instance, Budget.defaults(), 1);
        run.offer(start);
        CpModel model = SatShop.suits(run) ? new SatShop(run, 0).model() : onGraph(run);
        assertThat(model.getBuilder().getSolutionHint().getVarsList())
                .doesNotHaveDuplicates()
                .hasSize(model.getBuilder().getVariablesCount());
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setFixVariablesToTheirHintedValue(true)
                .setNumWorkers(1)
                .setCatchSigintSignal(false);
        assertThat(solver.solve(model)).isEqualTo(CpSolverStatus.OPTIMAL);
        assertThat(solver.objectiveValue()).isEqualTo((double) run.value());
    }

    private static CpModel onGraph(Run run) {
        OperationGraph graph = OperationGraph.of(run.instance());
        SatGraph model = new SatGraph(graph, SatGraph.horizon(run, graph), run.best(), Set.of());
        SatGoals.add(model, run, run.best(), 0);
        return model.model();
    }
}
