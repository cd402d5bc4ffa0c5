package org.hfsworkbench.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.testing.TinyShops;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
    /** A: 3 on the saw, a lag of 2, then 4 in the oven. B: released at 1, 2 on the saw, and skips the oven. */
    private static Instance shop(Variant variant) {
        InstanceBuilder shop = Instance.builder("shop");
        shop.stage("Saw", 1).initialSetup(1, 1).setup(new double[][] {{0, 2}, {5, 0}});
        shop.stage("Oven", 3)
                .machineName(0, "Deck")
                .machineName(1, "Rack")
                .machineName(2, "Late")
                .machineReady(2, 20)
                .initialSetup(3, 0);
        shop.job("A", 3, 4).lag(2).notOn("Rack");
        shop.job("B", 2, 0).release(1);
        return shop.build().withVariant(variant);
    }

    private static List<String> check(Variant variant, String operations) {
        return Checker.violations(
                shop(variant),
                new Schedule(
                        new TimeScale(0),
                        Arrays.stream(operations.split("; "))
                                .map(text -> Arrays.stream(text.split(" "))
                                        .mapToInt(Integer::parseInt)
                                        .toArray())
                                .map(v -> new Operation(v[0], v[1], v[2], v[3], v[4]))
                                .toList()));
    }

    @ParameterizedTest
    @CsvSource({"ONE, 6", "TWO, 7", "THREE, 9", "FOUR, 9"})
    void acceptsTheEarliestStartOfEachVariantAndNothingBefore(Variant variant, int start) {
        String saw = "0 0 0 1 4; 1 0 0 6 8; 0 1 0 ";
        assertThat(check(variant, saw + start + " " + (start + 4))).isEmpty();
        assertThat(check(variant, saw + (start - 1) + " " + (start + 3)))
                .singleElement()
                .asString()
                .contains("A starts on Deck", "it leaves Saw at 4");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 0 0 1 4; 0 1 0 6 10 | B is missing at Saw",
                "0 0 0 1 4; 1 0 0 6 8; 1 0 0 20 22; 0 1 0 6 10 | B appears more than once at Saw",
                "0 0 0 1 4; 1 0 0 6 8; 0 1 0 6 10; 1 1 0 20 21 | B skips Oven",
                "0 0 0 1 4; 1 0 0 6 8; 0 1 3 6 10 | A is on machine 4 of Oven, which has 3",
                "0 0 0 1 4; 1 0 0 6 8; 0 1 1 6 10 | A may not run on Rack",
                "0 0 0 1 4; 1 0 0 6 9; 0 1 0 6 10 | its processing takes 2",
                "0 0 0 1 4; 1 0 0 3 5; 0 1 0 6 10 | overlaps A",
                "0 0 0 1 4; 1 0 0 5 7; 0 1 0 6 10 | A ends at 4 and the setup takes 2",
                "0 0 0 0 3; 1 0 0 6 8; 0 1 0 6 10 | its initial setup takes 1",
                "0 0 0 1 4; 1 0 0 6 8; 0 1 2 22 26 | the machine is ready at 20",
                "0 0 0 1 4; 1 0 0 6 8; 0 1 0 6 10; 7 0 0 1 2 | no job 8"
            })
    void namesEachKindOfBrokenRule(String operations, String message) {
        assertThat(check(Variant.ONE, operations)).singleElement().asString().contains(message);
    }

    @Test
    void reportsEveryBrokenRuleAtOnce() {
        assertThat(check(Variant.ONE, "1 0 0 0 2"))
                .hasSize(4)
                .anyMatch(message -> message.contains("its release is at 1"));
    }

    @Property(tries = 300, seed = "1")
    void earliestSchedulesAreValidAndNoOperationCanStartSooner(@ForAll long seed) {
        Instance instance = TinyShops.draw(seed, 6, 3);
        Schedule schedule = TinyShops.randomSequences(instance, seed).toSchedule();
        assertThat(Checker.violations(instance, schedule)).isEmpty();
        for (Operation moved : schedule.operations()) {
            List<Operation> sooner = schedule.operations().stream()
                    .map(other -> other.equals(moved)
                            ? new Operation(
                                    moved.job(), moved.stage(), moved.machine(), moved.start() - 1, moved.end() - 1)
                            : other)
                    .toList();
            assertThat(Checker.violations(instance, new Schedule(schedule.scale(), sooner)))
                    .isNotEmpty();
        }
    }
}
