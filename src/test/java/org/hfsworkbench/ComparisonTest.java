package org.hfsworkbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Cancellation;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Solver;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.TinyShops;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
    private final AtomicInteger calls = new AtomicInteger();
    private final Solver counting = (instance, budget, seed) -> {
        calls.incrementAndGet();
        return Workbench.solver("johnson").solve(instance, budget, seed);
    };

    @TempDir
    Path folder;

    private Comparison comparison() {
        return Comparison.in(folder).instance(Samples.example()).instance(Samples.awkwardShop());
    }

    @Test
    void aCancelledComparisonResumesWithoutRepeatingAFinishedRun() {
        Cancellation stop = new Cancellation();
        Budget allCores = Budget.defaults();
        Solver stopsAtTheFourth = (instance, budget, seed) -> {
            if (calls.get() == 3) {
                stop.cancel();
            }
            return counting.solve(instance, budget, seed);
        };
        assertThat(comparison()
                        .solver("mine", stopsAtTheFourth)
                        .runs(5)
                        .budget(allCores.withCancellation(stop))
                        .run())
                .containsExactly("the comparison was cancelled");
        assertThat(comparison()
                        .solver("mine", counting)
                        .runs(5)
                        .budget(allCores)
                        .run())
                .isEmpty();
        assertThat(calls).hasValue(4 + 7);
    }

    @Test
    void aFailingOrCheatingSolverIsRecordedAndTheRestGoOn() {
        Solver failing = (instance, budget, seed) -> {
            throw new IllegalStateException("boom");
        };
        Solver cheating = (instance, budget, seed) ->
                Result.of(instance, new Schedule(instance.scale(), List.of()), Duration.ZERO);
        List<String> failures = comparison()
                .solver("failing", failing)
                .solver("cheating", cheating)
                .solver("<b>", counting)
                .run();
        assertThat(failures)
                .hasSize(4)
                .anyMatch(failure -> failure.contains("boom"))
                .anyMatch(failure -> failure.contains("J1 is missing"));
        assertThat(calls).hasValue(2);
        assertThat(Samples.read(folder.resolve("report.html")))
                .contains("Failed checks", "&lt;b&gt;")
                .doesNotContain("<b>");
    }

    @Test
    void aSolverThatContradictsACheckedScheduleFailsTheComparison() {
        Algorithm disputing = run -> {
            run.offer(TinyShops.randomSequences(run.instance(), 1));
            run.dispute("its bound is above a valid schedule");
        };
        assertThat(comparison()
                        .solver("exact", disputing.asSolver(budget -> budget))
                        .run())
                .hasSize(2)
                .allMatch(failure -> failure.contains("above a valid schedule"));
    }

    @Test
    void otherSettingsAreRefused() {
        comparison().solver("mine", counting).run();
        assertThatThrownBy(() -> comparison()
                        .solver("mine", counting)
                        .budget(Budget.seconds(3))
                        .run())
                .hasMessageContaining("other settings");
        assertThatThrownBy(() -> Comparison.in(folder)
                        .instance(Samples.example())
                        .solver("mine", counting)
                        .run())
                .hasMessageContaining("other instances");
    }
}
