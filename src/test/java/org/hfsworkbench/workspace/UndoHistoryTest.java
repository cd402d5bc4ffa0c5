package org.hfsworkbench.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hfsworkbench.generator.Generator;
import org.junit.jupiter.api.Test;

class UndoHistoryTest {
    /** Its two matrices take 80,000 bytes. */
    private static WorkspaceState opened() {
        return WorkspaceState.of(Generator.table6(100, List.of(1, 1), 0).draw("shop", 1), List.of());
    }

    private static int stepsBack(long mostBytes, UnaryOperator<WorkspaceState> step) {
        UndoHistory history = new UndoHistory(mostBytes);
        Stream.iterate(opened(), step).limit(120).forEach(history::add);
        int steps = 0;
        while (history.move(-1)) {
            steps++;
        }
        return steps;
    }

    @Test
    void shopsThatAreOpenedOrAmendedAreForgottenOnceTheyTakeTooMuch() {
        assertThat(stepsBack(800_000, state -> opened())).isBetween(3, 10);
        assertThat(stepsBack(800_000, state -> Edits.addBreakdown(state, 0, 0, "1", "2")))
                .isBetween(3, 10);
    }

    @Test
    void oneStepCanAlwaysBeUndoneAndAHundredThatShareTheirShop() {
        assertThat(stepsBack(0, state -> opened())).isOne();
        assertThat(stepsBack(0, state -> state.withKept(Stream.empty()))).isEqualTo(100);
    }
}
