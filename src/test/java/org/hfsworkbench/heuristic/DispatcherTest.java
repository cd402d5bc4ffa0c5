package org.hfsworkbench.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.testing.TinyShops;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DispatcherTest {
    @Property(tries = 1000, seed = "5")
    void everyRuleGivesAValidScheduleOfTheMakespanThatItReturns(
            @ForAll long seed, @ForAll Dispatcher.Rule rule, @ForAll Dispatcher.Direction direction) {
        Instance instance = TinyShops.draw(seed, 15, 4);
        int[] order = instance.jobsWithWork();
        new Rng(seed).shuffle(order);
        Dispatcher dispatcher = new Dispatcher(instance, direction);
        long makespan = dispatcher.dispatch(order, rule);
        Schedule schedule = dispatcher.sequences().toSchedule();
        assertThat(Checker.violations(instance, schedule)).isEmpty();
        assertThat(schedule.makespan()).isEqualTo(makespan);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 50, 5000})
    void sortsFewKeysAndManyShuffledOnes(int count) {
        long[] keys = new Random(count).longs(count, 0, 1000).toArray();
        long[] sorted = Arrays.stream(keys).sorted().toArray();
        NearlySorted.sort(keys, count);
        assertThat(keys).isEqualTo(sorted);
    }
}
