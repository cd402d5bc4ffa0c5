package org.hfsworkbench.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A and B each take 4 on the saw and then 3 on the lathe. Each case adds one rule, and a schedule that breaks only that. */
class CheckerRulesTest {
    private final InstanceBuilder shop = Instance.builder("two");
    private final StageBuilder cutting = shop.stage("Cutting", 1).machineName(0, "Saw");
    private final StageBuilder turning = shop.stage("Turning", 1).machineName(0, "Lathe");
    private final JobBuilder first = shop.job("A", 4, 3);

    /** The start and end of A and of B on the saw, and the same on the lathe. */
    private List<String> violations(long... times) {
        shop.job("B", 4, 3);
        Instance instance = shop.build();
        return Checker.violations(
                instance,
                new Schedule(
                        instance.scale(),
                        IntStream.range(0, 4)
                                .mapToObj(i -> new Operation(i % 2, i / 2, 0, times[2 * i], times[2 * i + 1]))
                                .toList()));
    }

    @Test
    void aDeadline() {
        first.deadline(6);
        assertThat(violations(0, 4, 4, 8, 4, 7, 8, 11)).containsExactly("A ends at 7, after its deadline of 6");
    }

    @Test
    void aMaximumLag() {
        first.maxLag(1);
        assertThat(violations(0, 4, 4, 8, 6, 9, 9, 12))
                .containsExactly("A waits 2 between Cutting and Turning, from 4, but its maximum lag is 1");
    }

    @Test
    void blocking() {
        cutting.blocking(true);
        assertThat(violations(0, 4, 4, 8, 5, 8, 8, 11))
                .containsExactly("B starts on Saw at 4 but A blocks the machine until it starts at Turning at 5");
    }

    @Test
    void aStartInClosedTime() {
        turning.closed(4, 5);
        assertThat(violations(0, 4, 4, 8, 4, 8, 8, 11))
                .containsExactly("A starts on Lathe at 4 but the machine is closed then");
    }

    @Test
    void workThatDoesNotPause() {
        turning.machineClosed(0, 5, 6, 100);
        assertThat(violations(0, 4, 4, 8, 4, 7, 8, 11))
                .containsExactly("A starts on Lathe at 4 and ends at 7, but its processing takes 3 of open time");
    }

    @Test
    void aPauseWhereNoneIsAllowed() {
        turning.pausable(false).closed(5, 6);
        assertThat(violations(0, 4, 4, 8, 4, 8, 8, 11))
                .containsExactly(
                        "A starts on Lathe at 4 but the machine closes at 5, and its processing of 3 cannot pause");
    }

    @Test
    void aSetupInClosedTime() {
        cutting.familySetup("*", "*", 2).closed(4, 5);
        assertThat(violations(0, 4, 6, 10, 4, 7, 10, 13))
                .containsExactly("B starts on Saw at 6 but A ends at 4 and the setup takes 2 of open time");
    }

    @Test
    void aMachinesOwnSetup() {
        cutting.familySetup("*", "*", 0).machineFamilySetup(0, "A", "B", 1);
        assertThat(violations(0, 4, 4, 8, 4, 7, 8, 11))
                .containsExactly("B starts on Saw at 4 but A ends at 4 and the setup takes 1");
    }

    @Test
    void aForbiddenChangeover() {
        cutting.setup(new double[][] {{0, StageBuilder.FORBIDDEN}, {0, 0}});
        assertThat(violations(0, 4, 4, 8, 4, 7, 8, 11))
                .containsExactly("B starts on Saw at 4 but the changeover from A is forbidden");
    }
}
