package org.hfsworkbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.hfsworkbench.io.ResultFiles;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On a busy machine, starting up and loading CP-SAT take most of a short time limit. */
class BusyMachineTest {
    private static final long SECOND = 1_000_000_000;

    /** One second, of which each look at the clock takes some milliseconds, and loading CP-SAT all that is left. */
    private static Budget busy(int millisALook) {
        AtomicLong nanos = new AtomicLong();
        return Budget.seconds(1)
                .withThreads(1)
                .withClock(() -> nanos.addAndGet(
                        StackWalker.getInstance()
                                        .walk(frames -> frames.anyMatch(
                                                frame -> frame.getClassName().endsWith("NativeCode")))
                                ? SECOND
                                : millisALook * SECOND / 1000));
    }

    /** A is done, and B and G have to swap places for B to be on time. */
    private static Instance twoOrders() {
        Path day = Samples.RESOURCES.resolve("faults/days/auto-misses-two-job-swap");
        Instance shop = Workbench.read(day.resolve("shop")).withObjective("tardiness");
        return ResultFiles.read(day.resolve("plan.csv"), Optional.empty(), shop::clock, warning -> {})
                .replanning()
                .withNow(1440)
                .applyTo(shop);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 6, 9, 12})
    void autoFindsWhatGaFindsInATinyShop(int millisALook) {
        for (String solver : List.of("ga", "auto")) {
            assertThat(Samples.value(Workbench.solver(solver).solve(twoOrders(), busy(millisALook), 1)))
                    .as(solver)
                    .containsExactly(0.0);
        }
    }
}
