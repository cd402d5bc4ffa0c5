package org.hfsworkbench.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Each kind of clash over a resource, beside the nearest schedule that has none. */
class CheckerResourcesTest {
    /** Two presses, and two orders of 10 that each take a setup of 4. */
    private static Instance shop(Consumer<ResourceBuilder> resource, Consumer<StageBuilder> needs) {
        InstanceBuilder shop = Instance.builder("presses");
        resource.accept(shop.resource("R", 1));
        needs.accept(
                shop.stage("Press", 2).machineName(0, "P1").machineName(1, "P2").initialSetup(4, 4));
        shop.job("A", 10);
        shop.job("B", 10);
        return shop.build();
    }

    /** The setup's start, the start and the end, of A on P1 and then of B on P2. */
    private static List<String> violations(Instance shop, long... times) {
        return Checker.violations(
                shop,
                new Schedule(
                                shop.scale(),
                                List.of(
                                        new Operation(0, 0, 0, times[1], times[2]),
                                        new Operation(1, 0, 1, times[4], times[5])))
                        .withSetupStarts(times[0], times[3]));
    }

    @Test
    void anOperatorServesOneOperationAtATime() {
        Instance shop = shop(resource -> {}, stage -> stage.needs("R", 1));

        assertThat(violations(shop, 0, 4, 14, 0, 14, 24)).isEmpty();
        assertThat(violations(shop, 0, 4, 14, 0, 13, 23))
                .containsExactly("R is short at 13: 2 in use and 1 there, for A on P1, B on P2");
    }

    @Test
    void aSetterServesOneSetupAtATimeWhichMayEndEarly() {
        Instance shop = shop(resource -> {}, stage -> stage.setupNeeds("R", 1));

        assertThat(violations(shop, 0, 8, 18, 4, 8, 18)).isEmpty();
        assertThat(violations(shop, 1, 8, 18, 4, 8, 18))
                .containsExactly(
                        "R is short at 4: 2 in use and 1 there, for the setup for A on P1, the setup for B on P2");
    }

    @Test
    void aSetupWithNoStatedStartEndsAsItsProcessingStarts() {
        Instance shop = shop(resource -> {}, stage -> stage.setupNeeds("R", 1));
        Schedule unstated =
                new Schedule(shop.scale(), List.of(new Operation(0, 0, 0, 8, 18), new Operation(1, 0, 1, 8, 18)));

        assertThat(unstated.setupStarts(shop)).containsExactly(4, 4);
        assertThat(Checker.violations(shop, unstated))
                .singleElement()
                .asString()
                .startsWith("R is short at 4");
    }

    @Test
    void aSetupNeedsItsWholeTimeAndItsMachine() {
        Instance shop = shop(resource -> {}, stage -> stage.setupNeeds("R", 1).machineReady(1, 6));

        assertThat(violations(shop, 0, 4, 14, 6, 12, 22)).isEmpty();
        assertThat(violations(shop, 0, 4, 14, 5, 12, 22))
                .containsExactly("B starts on P2 at 12 but its setup starts at 5, and may not begin before 6");
        assertThat(violations(shop, 0, 4, 14, 9, 12, 22))
                .containsExactly("B starts on P2 at 12 but its setup starts at 9 and takes 4");
    }

    @Test
    void aMouldIsHeldFromTheSetupThroughWaitsAndPauses() {
        Instance shop = shop(
                resource -> resource.mounted(true), stage -> stage.needs("R", 1).machineClosed(0, 10, 40));

        assertThat(violations(shop, 0, 4, 44, 44, 48, 58)).isEmpty();
        assertThat(violations(shop, 0, 4, 44, 43, 48, 58))
                .singleElement()
                .asString()
                .startsWith("R is short at 43");
        assertThat(violations(shop, 0, 4, 44, 10, 14, 24))
                .singleElement()
                .asString()
                .startsWith("R is short at 10");
    }

    @Test
    void anOperatorIsFreeWhileTheMachinePauses() {
        Instance shop = shop(resource -> {}, stage -> stage.needs("R", 1).machineClosed(0, 10, 40));

        assertThat(violations(shop, 0, 4, 44, 10, 30, 40)).isEmpty();
        assertThat(violations(shop, 0, 4, 44, 10, 31, 41))
                .singleElement()
                .asString()
                .startsWith("R is short at 40");
    }

    @Test
    void workPausesOrMustFitWhileItsResourceIsClosed() {
        Instance pausing = shop(resource -> resource.closed(10, 12), stage -> stage.needs("R", 1));
        Instance unbroken = shop(
                resource -> resource.closed(10, 12),
                stage -> stage.needs("R", 1).pausable(false));

        assertThat(violations(pausing, 0, 4, 16, 0, 16, 26)).isEmpty();
        assertThat(violations(pausing, 0, 4, 14, 0, 16, 26))
                .singleElement()
                .asString()
                .contains("its processing takes 10 of open time");
        assertThat(violations(pausing, 0, 11, 22, 0, 22, 32))
                .containsExactly("A starts on P1 at 11 but R is closed then");
        assertThat(violations(unbroken, 0, 4, 16, 0, 16, 26))
                .singleElement()
                .asString()
                .contains("R closes at 10");
    }

    @Test
    void aSetupPausesForItsCrewButNotForItsMould() {
        Instance crew = shop(resource -> resource.closed(2, 5), stage -> stage.setupNeeds("R", 1));
        Instance mould = shop(resource -> resource.mounted(true).closed(2, 4), stage -> stage.needs("R", 1));

        assertThat(violations(crew, 0, 7, 17, 7, 11, 21)).isEmpty();
        assertThat(violations(crew, 0, 6, 16, 7, 11, 21))
                .singleElement()
                .asString()
                .contains("takes 4 of open time");
        assertThat(violations(mould, 0, 4, 14, 14, 18, 28)).isEmpty();
    }

    @Test
    void nothingPausesForUnitsThatAreAway() {
        Instance once = shop(resource -> resource.away(1, 24, 26), stage -> stage.needs("R", 1));
        Instance daily = shop(resource -> resource.away(1, 0, 2, 24), stage -> stage.needs("R", 1));

        for (Instance shop : List.of(once, daily)) {
            assertThat(violations(shop, 0, 4, 14, 0, 14, 24)).isEmpty();
            assertThat(violations(shop, 0, 4, 14, 0, 15, 25))
                    .containsExactly("R is short at 24: 1 in use and 0 there, for B on P2");
        }
    }
}
