package org.hfsworkbench.exact.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.sat.SatParameters;
import java.util.List;
import java.util.Map;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SatSearchTest {
    @Test
    void thereIsOneWorkerAThreadAlsoWhereTheThreadsAreAllTheCores() {
        for (int threads : List.of(1, 2, 5, 16, Runtime.getRuntime().availableProcessors())) {
            assertThat(SatSearch.withWorkers(SatParameters.newBuilder(), threads)
                            .getNumWorkers())
                    .isEqualTo(threads);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5, 8})
    void cpSatTakesEachChoiceOfMethods(int threads) {
        Result result = Workbench.solver("cpsat", Map.of("own-proof", "true"))
                .solve(Samples.example(), Samples.evaluations(1).withThreads(threads), 1);
        assertThat(result.prover()).contains("cpsat");
        assertThat(Samples.makespan(result)).isEqualTo(22);
    }
}
