package org.hfsworkbench.search.construction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TournamentTest {
    @Property(tries = 100, seed = "85")
    void theWinnerHasTheLeastKeyAfterEveryChange(@ForAll long seed) {
        Random random = new Random(seed);
        long[] keys = new long[1 + random.nextInt(11)];
        Arrays.fill(keys, Tournament.ABSENT);
        Tournament tournament = new Tournament(keys.length);
        for (int change = 0; change < 50; change++) {
            int index = random.nextInt(keys.length);
            keys[index] = random.nextInt(5) == 0 ? Tournament.ABSENT : random.nextInt(20);
            tournament.set(index, keys[index]);

            assertThat(keys[tournament.least()])
                    .isEqualTo(Arrays.stream(keys).min().orElseThrow());
        }
    }
}
