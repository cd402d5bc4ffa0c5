package org.hfsworkbench.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.hfsworkbench.heuristic.PriorityRule;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.solver.Status;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
    private final Run run = Run.begin(Samples.example(), Budget.defaults(), 1);
    private final long ownBound = run.lowerBound();

    private Verdict trusted() {
        return new Verdict(run, "solver", Verdict.Arithmetic.INTEGER, 100);
    }

    /** SPTCH gives 34 on the example. */
    private void offer34() {
        PriorityRule.SPTCH.improve(run);
    }

    @Test
    void aBoundThatMeetsTheScheduleIsAProof() {
        offer34();
        trusted().bound(34, true);
        assertThat(run.finish())
                .returns(Status.OPTIMAL, Result::status)
                .returns(Optional.of("solver"), Result::prover)
                .returns(List.of(), Result::warnings);
    }

    @Test
    void aBoundAboveAValidScheduleIsDropped() {
        offer34();
        trusted().bound(35, true);
        Result result = run.finish();
        assertThat(result.lowerBound()).isEqualTo(ownBound);
        assertThat(result.dispute().orElseThrow()).contains("bound of 35, above a valid schedule");
    }

    @Test
    void anOptimumThatTheArcsDoNotReachIsOnlyABound() {
        offer34();
        trusted().bound(33, true);
        Result result = run.finish();
        assertThat(result).returns(33L, Result::lowerBound).returns(Optional.empty(), Result::prover);
        assertThat(result.dispute().orElseThrow()).contains("called 33 optimal, but its arcs give 34");
    }

    @Test
    void aFalseInfeasibleIsAFailureThatKeepsTheSchedule() {
        offer34();
        trusted().infeasible();
        Result result = run.finish();
        assertThat(Samples.makespan(result)).isEqualTo(34);
        assertThat(result.dispute().orElseThrow()).contains("infeasible");
    }

    @ParameterizedTest
    @CsvSource({"INTEGER, 1000000000", "FLOATING_POINT, 10000000"})
    void pastItsHorizonNothingThatASolverClaimsCounts(Verdict.Arithmetic arithmetic, long limit) {
        assertThat(new Verdict(run, "solver", arithmetic, limit).isTrusted()).isTrue();
        Verdict verdict = new Verdict(run, "solver", arithmetic, limit + 1);
        verdict.infeasible();
        offer34();
        verdict.infeasible();
        verdict.bound(34, true);
        Result result = run.finish();
        assertThat(result)
                .returns(ownBound, Result::lowerBound)
                .returns(Optional.empty(), Result::prover)
                .returns(Optional.empty(), Result::dispute);
        assertThat(result.warnings())
                .singleElement()
                .asString()
                .contains("past " + limit + " a proof by solver is not safe");
    }
}
