package org.hfsworkbench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.WallClock;

/** Round values along an axis. */
final class Axis {
    private static final long DAY = 86_400;

    /** The round steps, ascending: 1, 2 or 5 times a power of ten. The page's script chooses among the same ones. */
    static final List<Double> STEPS = IntStream.rangeClosed(-6, 15)
            .boxed()
            .flatMap(power -> Stream.of(1, 2, 5)
                    .map(factor -> BigDecimal.valueOf(factor, -power).doubleValue()))
            .toList();

    /** The same for a clock, in seconds. */
    static final List<Double> CLOCK_STEPS = Stream.concat(
                    DoubleStream.of(
                                    1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600,
                                    43_200)
                            .boxed(),
                    STEPS.stream().filter(days -> days >= 1).map(days -> days * DAY))
            .toList();

    /** A tick's value, in the axis's unit, and its label. */
    record Tick(double value, String label) {}

    private Axis() {}

    static double roundStep(double least) {
        return firstFrom(least, STEPS);
    }

    private static double firstFrom(double least, List<Double> steps) {
        return steps.stream()
                .filter(step -> step >= least * (1 - 1e-9))
                .findFirst()
                .orElse(least);
    }

    static List<Tick> ticks(double from, double to, double step) {
        return LongStream.rangeClosed((long) Math.ceil(from / step - 1e-9), (long) Math.floor(to / step + 1e-9))
                .mapToObj(i -> new Tick(
                        (double) i * step,
                        BigDecimal.valueOf((double) i * step)
                                .round(new MathContext(12))
                                .stripTrailingZeros()
                                .toPlainString()))
                .toList();
    }

    /** Ticks at round clock times between two moments, in the clock's unit. A tick that begins a day carries the date. */
    static List<Tick> clockTicks(WallClock clock, double from, double end, int most) {
        long step = (long) firstFrom((end - from) * (double) clock.unit().seconds() / most, CLOCK_STEPS);
        LocalDateTime first = clock.at(new TimeScale(3), Math.round(1000 * from));
        LocalDateTime midnight = first.toLocalDate().atStartOfDay();
        List<Tick> ticks = new ArrayList<>();
        for (long at = (Duration.between(midnight, first).toSeconds() + step - 1) / step * step; ; at += step) {
            double time = (double) clock.secondsUntil(midnight.plusSeconds(at))
                    / (double) clock.unit().seconds();
            if (time > end) {
                return ticks;
            }
            String pattern = step >= DAY
                    ? "d MMM"
                    : (ticks.isEmpty() || at % DAY == 0 ? "d MMM " : "") + (step < 60 ? "HH:mm:ss" : "HH:mm");
            // The hour that the clocks skip falls on the next.
            ticks.removeIf(earlier -> earlier.value() >= time);
            ticks.add(new Tick(
                    time, midnight.plusSeconds(at).format(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH))));
        }
    }
}
