package org.hfsworkbench.exact.milp;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.generator.Generator;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.solver.Cancellation;
import org.hfsworkbench.solver.Solver;
import org.hfsworkbench.solver.Status;
import org.hfsworkbench.solver.Workers;
import org.hfsworkbench.testing.Program;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CbcProcessTest {
    private static List<ProcessHandle> children() {
        return ProcessHandle.current().children().toList();
    }

    /** CBC cannot prove this shop, so only the cancellation ends it. */
    @Test
    @Tag("slow")
    void solvesSideBySideHaveAProcessEachWhichACancellationEnds() {
        Instance instance = Generator.table6(15, List.of(2, 2, 2), 0).draw("shop", 1);
        Cancellation stop = new Cancellation();
        Solver cbc = Workbench.solver("milp", Map.of("backend", "cbc"));
        List<ProcessHandle> busy = new ArrayList<>();
        Map<Long, Duration> before =
                children().stream().collect(Collectors.toMap(ProcessHandle::pid, CbcProcessTest::cpuTime));
        Workers.inParallel(3, worker -> {
            if (worker > 0) {
                assertThat(cbc.solve(instance, Samples.evaluations(100).withCancellation(stop), 1)
                                .status())
                        .isEqualTo(Status.FEASIBLE);
                return;
            }
            try {
                Program.waitUntil("two processes are at work", () -> {
                    busy.clear();
                    children().stream()
                            .filter(child -> cpuTime(child)
                                            .minus(before.getOrDefault(child.pid(), Duration.ZERO))
                                            .toSeconds()
                                    >= 2)
                            .forEach(busy::add);
                    return busy.size() == 2;
                });
            } finally {
                stop.cancel();
            }
        });
        Program.waitUntil("both have ended", () -> busy.stream().noneMatch(ProcessHandle::isAlive));
    }

    private static Duration cpuTime(ProcessHandle process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
