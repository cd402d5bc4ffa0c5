package org.hfsworkbench.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CalendarTest {
    private static final int LAST = 300;

    @Property(tries = 200, seed = "48")
    void everyAnswerIsThatOfCountingTickByTick(@ForAll long seed) {
        Random random = new Random(seed);
        List<Closed> closed = Stream.generate(() -> {
                    int from = random.nextInt(60) - 20;
                    return new Closed(
                            from,
                            from + 1 + random.nextInt(7),
                            List.of(0, 0, 6, 10, 15).get(random.nextInt(5)));
                })
                .limit(1 + random.nextInt(3))
                .toList();
        LongPredicate isOpen = moment -> closed.stream()
                .noneMatch(time -> moment >= time.from()
                        && (time.every() == 0 ? moment - time.from() : (moment - time.from()) % time.every())
                                < time.to() - time.from());
        long[] ticks = LongStream.range(0, 10 * LAST).filter(isOpen).toArray();
        Calendar open = Calendar.of(closed);
        ClosedHours hours = new ClosedHours(closed, 1);
        for (int trial = 0; trial < 20; trial++) {
            long moment = random.nextInt(LAST);
            int length = 1 + random.nextInt(12);
            int before =
                    (int) Arrays.stream(ticks).filter(tick -> tick < moment).count();
            long end = before + length <= ticks.length ? ticks[before + length - 1] + 1 : Calendar.NEVER;
            assertThat(open.upTo(moment)).isEqualTo(before);
            assertThat(open.after(moment, length)).isEqualTo(end);
            assertThat(open.times(1000).after(1000 * moment, 1000L * length))
                    .isEqualTo(end == Calendar.NEVER ? end : 1000 * end);
            assertThat(Math.min(10 * LAST + 1, hours.after(moment, length, 10 * LAST)))
                    .isEqualTo(Math.min(10 * LAST + 1, end));
            assertThat(open.fit(moment, length))
                    .isEqualTo(LongStream.range(moment, 2 * LAST)
                            .filter(from ->
                                    LongStream.range(from, from + length).allMatch(isOpen))
                            .findFirst()
                            .orElse(Calendar.NEVER));
        }
    }

    @Test
    void aCalendarThatHardlyEverRepeatsIsRefused() {
        assertThatThrownBy(() -> Calendar.of(List.of(new Closed(0, 1, 999_983), new Closed(0, 1, 1_000_003))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("use periods that divide each other");
    }
}
