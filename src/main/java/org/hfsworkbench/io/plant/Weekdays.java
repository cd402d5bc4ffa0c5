package org.hfsworkbench.io.plant;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Changeover;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;

/** Days of the week as a shifts table has them, such as {@code Mon-Fri} or {@code Sat, Sun}. */
@Internal
public final class Weekdays {
    private Weekdays() {}

    /** All of them if the text is empty. */
    static Set<DayOfWeek> parse(String text) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String part : (text.isEmpty() || text.equals(Changeover.ANY) ? "Mon-Sun" : text)
                .replaceAll("\\h*(?:[-\u2013\u2014]| to )\\h*", "-")
                .split("[,;/&\\h]+", -1)) {
            int dash = part.indexOf('-');
            DayOfWeek first = day(dash < 0 ? part : part.substring(0, dash));
            int more =
                    dash < 0 ? 0 : Math.floorMod(day(part.substring(dash + 1)).getValue() - first.getValue(), 7);
            IntStream.rangeClosed(0, more).forEach(offset -> days.add(first.plus(offset)));
        }
        return days;
    }

    private static DayOfWeek day(String text) {
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> text.length() > 1 && day.name().startsWith(text.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new InputException("'" + text
                        + "' is no day; write days as Mon-Fri or Sat, Sun, or leave the cell empty for all"));
    }

    public static String spell(Set<DayOfWeek> days) {
        List<DayOfWeek> list = List.copyOf(days);
        List<String> names = list.stream()
                .map(day -> day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
                .toList();
        boolean isRun = list.size() > 2 && list.get(0).plus(list.size() - 1L) == list.get(list.size() - 1);
        return isRun ? names.get(0) + "-" + names.get(names.size() - 1) : String.join(", ", names);
    }
}
