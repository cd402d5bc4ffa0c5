package org.hfsworkbench.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.TinyShops;
import org.hfsworkbench.timing.Sequences;
import org.junit.jupiter.api.Test;

class RunTest {
    private final Instance instance = Samples.example();
    private final Sequences some = TinyShops.randomSequences(instance, 1);

    @Test
    void aWrongMakespanOrAFalseBoundNeverReachesTheUser() {
        Run promising = Run.begin(instance, Budget.defaults(), 1);
        promising.offer(some, 21, 0);
        assertThatThrownBy(promising::finish).isInstanceOf(IllegalStateException.class);
        Run proving = Run.begin(instance, Budget.defaults(), 1);
        proving.raiseBound(proving.offer(some) + 1);
        assertThatThrownBy(proving::finish).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void theBoundSurvivesWithoutASchedule() {
        Result result = Run.begin(instance, Budget.defaults(), 1).finish();
        assertThat(result.status()).isEqualTo(Status.UNKNOWN);
        assertThat(result.lowerBound()).isBetween(1L, 22L);
    }

    @Test
    void aPhaseEndsAfterItsShareOfTheTimeLeft() {
        AtomicLong nanos = new AtomicLong();
        Run run = Run.begin(instance, Budget.seconds(10).withClock(nanos::get), 1);
        nanos.set(2_000_000_000L);
        Run phase = run.phase(0.5);
        nanos.set(5_900_000_000L);
        assertThat(phase.isOver()).isFalse();
        nanos.set(6_000_000_000L);
        assertThat(List.of(phase.isOver(), run.isOver())).containsExactly(true, false);
    }
}
