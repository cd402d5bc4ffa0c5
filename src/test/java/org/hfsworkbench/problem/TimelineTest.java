package org.hfsworkbench.problem;

import static org.assertj.core.api.Assertions.assertThat;

import org.hfsworkbench.timing.Sequences;
import org.junit.jupiter.api.Test;

class TimelineTest {
    @Test
    void theCriticalPathCrossesALagAndThenStaysOnAMachine() {
        InstanceBuilder shop = Instance.builder("shop");
        shop.stage("Cut", 1);
        shop.stage("Bake", 1).familySetup("*", "*", 1);
        shop.job("A", 2, 9).lag(3);
        shop.job("B", 1, 4).lag(0, 7);
        Instance instance = shop.build();
        Timeline timeline = new Timeline(instance, new Sequences(instance).toSchedule());
        assertThat(timeline.criticalPath()).containsExactly(0, 2, 3);
        assertThat(timeline.slots()).extracting(Timeline.Slot::setupStart).containsExactly(0L, 2L, 5L, 14L);
        assertThat(timeline.slots()).extracting(Timeline.Slot::lag).containsExactly(3L, 0L, 0L, 0L);
    }
}
