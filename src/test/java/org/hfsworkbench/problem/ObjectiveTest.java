package org.hfsworkbench.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.hfsworkbench.generator.DueDateGenerator;
import org.hfsworkbench.generator.Generator;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.timing.Sequences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObjectiveTest {
    private static InstanceBuilder shop() {
        InstanceBuilder shop = Instance.builder("shop");
        shop.stage("Mix", 1).familySetup("*", "*", 2).familySetup("start", "*", 1);
        shop.job("A", 10).due(4.5).weight(3);
        shop.job("B", 5).due(18).release(2);
        shop.job("C", 1);
        shop.job("idle", 0).due(-5);
        return shop;
    }

    @Test
    void isSpeltOneWay() {
        assertThat(shop().objective(" 3 * Tardiness + 1*setup-time , makespan")
                        .build()
                        .objective())
                .isEqualTo("3*tardiness+setup-time,makespan");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tardyness | did you mean 'tardiness'",
                "tardiness, | '' is no part",
                "0*makespan | factor from 1",
                "1.5*makespan | whole factor",
                "makespan*2 | no part",
                "flow-time+flow-time | twice"
            })
    void saysWhatIsWrongWithAText(String text, String complaint) {
        assertThatThrownBy(() -> shop().objective(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void aGoalThatNeedsDueDatesSaysSo() {
        assertThatThrownBy(() -> Samples.example().withObjective("makespan,late-jobs"))
                .hasMessageContaining("late-jobs needs due dates");
    }

    @Test
    void valuesThatCouldOverflowAreRefused() {
        InstanceBuilder shop = shop().objective("999999999*flow-time");
        shop.job("heavy", 1e7).weight(1_000_000);
        assertThatThrownBy(shop::build).isInstanceOf(InputException.class).hasMessageContaining("smaller weights");
    }

    /** A, B and C end at 11, 18 and 21. */
    @Test
    void theCheckerMeasuresEveryGoal() {
        Instance instance = shop().build();
        assertThat(Checker.measures(instance, new Sequences(instance).toSchedule()))
                .hasToString("{makespan=21, tardiness=19.5, lateJobs=3, maxTardiness=6.5, flowTime=70, setupTime=5}");
    }

    @Test
    void dueDatesChangeTheHashOnlyUnderAnotherGoal() {
        Instance plain = Samples.example();
        Instance due = new DueDateGenerator(Optional.of(new Generator.Range(0, 100)), new Generator.Range(2, 5))
                .addTo(plain, 1);
        assertThat(Fingerprint.of(due)).isEqualTo(Fingerprint.of(plain));
        assertThat(Fingerprint.of(due.withObjective("flow-time")))
                .isNotEqualTo(Fingerprint.of(plain.withObjective("flow-time")));
    }
}
