package org.hfsworkbench.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hfsworkbench.testing.Enumeration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstanceBuilderTest {
    private static InstanceBuilder withFamilies(Consumer<StageBuilder> setups) {
        InstanceBuilder shop = Instance.builder("shop");
        setups.accept(shop.stage("Mix", 2));
        List<String> families = List.of("a", "a", "b", "c");
        IntStream.range(0, 4).forEach(job -> shop.job("J" + job, 1).family(families.get(job)));
        return shop;
    }

    @Test
    void anExactPairBeatsFromWhichBeatsToWhichBeatsBothWildcards() {
        Stage stage = withFamilies(mix -> mix.familySetup("*", "*", 1)
                        .familySetup("*", "c", 2)
                        .familySetup("a", "*", 3)
                        .familySetup("a", "b", 4)
                        .familySetup("start", "b", 5)
                        .machineFamily(1, "a"))
                .build()
                .stage(0);
        assertThat(List.of(
                        stage.setup(0, 2), stage.setup(0, 3), stage.setup(2, 3), stage.setup(2, 0), stage.setup(0, 1)))
                .containsExactly(4, 3, 2, 1, 0);
        assertThat(List.of(
                        stage.setup(stage.origin(0), 2),
                        stage.setup(stage.origin(0), 3),
                        stage.setup(stage.origin(1), 2)))
                .containsExactly(5, 0, 4);
    }

    @Test
    void aPairThatCouldOccurMustBeCovered() {
        assertThatThrownBy(() -> withFamilies(mix -> mix.familySetup("a", "*", 1)
                                .familySetup("*", "a", 1)
                                .familySetup("b", "c", 1))
                        .build())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no setup is given from 'c' to 'b';");
    }

    @Test
    void familiesThatShareNoMachineNeedNoSetup() {
        InstanceBuilder shop = Instance.builder("shop");
        shop.stage("Mix", 2).machineName(0, "Left").machineName(1, "Right").familySetup("start", "*", 2);
        shop.job("A", 1).notOn("Left");
        shop.job("B", 1).notOn("Right");
        assertThat(Enumeration.optimum(shop.build())).isEqualTo(3);
    }

    @Test
    void aMisspeltFamilyIsRefused() {
        assertThatThrownBy(
                        () -> withFamilies(mix -> mix.familySetup("*", "*", 1).familySetup("aa", "*", 9))
                                .build())
                .hasMessageContaining("did you mean 'a'?");
        assertThatThrownBy(
                        () -> withFamilies(mix -> mix.familySetup("*", "*", 1).machineFamily(0, "bb"))
                                .build())
                .hasMessageContaining("did you mean 'b'?");
    }

    @Test
    void familiesAreNeverExpandedToJobs() {
        InstanceBuilder shop = Instance.builder("shop");
        shop.stage("Mix", 1).familySetup("*", "*", 7).familySetup("J0", "*", 9);
        IntStream.range(0, 10_000).forEach(job -> shop.job("J" + job, 1));
        Stage stage = shop.build().stage(0);
        assertThat(stage.setupTable().classCount()).isEqualTo(2);
        assertThat(List.of(stage.setup(0, 5), stage.setup(5, 6), stage.setup(6, 0)))
                .containsExactly(9, 7, 7);
    }

    @Test
    void theFinestTimeSetsTheScale() {
        InstanceBuilder shop = Instance.builder("shop");
        shop.stage("Mix", 1).initialSetup(2);
        shop.job("A", 0.1 + 0.2).release(1.25);
        Instance instance = shop.build();
        assertThat(instance.scale()).isEqualTo(new TimeScale(2));
        assertThat(instance.scale().format(Enumeration.optimum(instance))).isEqualTo("2.3");
    }

    @ParameterizedTest
    @CsvSource({
        "-1, negative",
        "0.0001, three decimals",
        "1e10, past the limit",
        "NaN, past the limit",
        "1000000.001, past the limit"
    })
    void refusesTimesThatItCannotHoldExactly(double time, String message) {
        assertThatThrownBy(() -> Instance.builder("shop").job("A", time))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("job 'A'", message);
    }

    @Test
    void anInstanceDoesNotChangeWithWhatItWasBuiltFrom() {
        double[][] setups = {{0, 1}, {2, 0}};
        InstanceBuilder shop = Instance.builder("shop");
        shop.stage("Mix", 1).setup(setups);
        JobBuilder job = shop.job("A", 1);
        shop.job("B", 1);
        Instance instance = shop.build();
        String before = Fingerprint.of(instance);
        setups[0][1] = 9;
        job.release(9);
        instance.stage(0).visitors()[0] = 1;
        assertThat(Fingerprint.of(instance)).isEqualTo(before).isNotEqualTo(Fingerprint.of(shop.build()));
    }
}
