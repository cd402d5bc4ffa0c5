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

    /** Ticks at round clock times up to {@code end}, in the clock's unit. A tick that begins a day carries the date. */
    static List<Tick> clockTicks(WallClock clock, double end, int most) {
        double unit = (double) clock.unit().seconds();
        long step = (long) firstFrom(end * unit / most, CLOCK_STEPS);
        LocalDateTime midnight = clock.begin().toLocalDate().atStartOfDay();
        long offset = Duration.between(midnight, clock.begin()).toSeconds();
        List<Tick> ticks = new ArrayList<>();
        for (long at = (offset + step - 1) / step * step; (double) (at - offset) <= end * unit; at += step) {
            String pattern = step >= DAY
                    ? "d MMM"
                    : (ticks.isEmpty() || at % DAY == 0 ? "d MMM " : "") + (step < 60 ? "HH:mm:ss" : "HH:mm");
            ticks.add(new Tick(
                    (double) (at - offset) / unit,
                    midnight.plusSeconds(at).format(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH))));
        }
        return ticks;
    }
}
