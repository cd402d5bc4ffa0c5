package org.hfsworkbench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class ShortNamesTest {
    @Test
    void aNumberedOrderShrinksToTheDigitsThatTellItApart() {
        assertThat(ShortNames.of(List.of("WO-24101 Fan cowl", "WO-24102 Fan cowl", "WO-24211 Duct"))
                        .get(0))
                .containsExactly("WO-24101 Fan cowl", "WO-24101", "24101", "01");
    }

    @Test
    void wordsShrinkToTheirBeginningsOrInitials() {
        assertThat(ShortNames.of(List.of("Order rye bread", "Order rye rolls", "Order baguette"))
                        .get(0))
                .containsExactly("Order rye bread", "rye bread", "rye b", "rb");
    }

    @Property(tries = 200, seed = "1")
    void noLabelStandsForTwoJobs(
            @ForAll @Size(min = 1, max = 8)
                    Set<@Chars({'A', 'b', '1', '2', ' ', '-'}) @StringLength(min = 1, max = 5) String> names) {
        List<List<String>> labels = ShortNames.of(List.copyOf(names));
        assertThat(labels.stream().flatMap(List::stream))
                .doesNotHaveDuplicates()
                .containsAll(names);
    }
}
