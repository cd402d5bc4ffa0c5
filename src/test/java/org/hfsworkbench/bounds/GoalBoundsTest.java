package org.hfsworkbench.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.solver.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoalBoundsTest {
    /** Three jobs of 10 on one machine end at 10, 20 and 30, and each alone would be on time. */
    @ParameterizedTest
    @CsvSource({"tardiness, 30", "late-jobs, 2", "max-tardiness, 20", "flow-time, 60", "2*late-jobs+makespan, 34"})
    void theQueueCounts(String objective, int optimum) {
        InstanceBuilder shop = Instance.builder("shop").objective(objective);
        shop.stage("Mix", 1);
        Stream.of("A", "B", "C").forEach(name -> shop.job(name, 10).due(10));
        assertThat(Result.none(shop.build(), Duration.ZERO).valueBound()).isEqualTo(BigDecimal.valueOf(optimum));
    }

    @Test
    void everyFamilyButOneForEachMachineHasToBeEntered() {
        InstanceBuilder shop = Instance.builder("shop").objective("setup-time");
        shop.stage("Mix", 2).familySetup("*", "*", 10);
        IntStream.range(0, 600).forEach(job -> shop.job("J" + job, 1).family("F" + job % 5));
        assertThat(Result.none(shop.build(), Duration.ZERO).valueBound()).isEqualTo(BigDecimal.valueOf(3 * 10));
    }

    /** Each job waits for the second stage until 100, so the queue at the first costs nothing more. */
    @Test
    void aWaitForALateMachineIsNotCountedAgainInAnEarlierQueue() {
        InstanceBuilder shop = Instance.builder("late machines").objective("flow-time");
        shop.stage("first", 1);
        shop.stage("second", 2).machineReady(0, 100).machineReady(1, 100);
        shop.job("A", 10, 1);
        shop.job("B", 10, 1);
        assertThat(Result.none(shop.build(), Duration.ZERO).valueBound()).isEqualByComparingTo("202");
    }
}
