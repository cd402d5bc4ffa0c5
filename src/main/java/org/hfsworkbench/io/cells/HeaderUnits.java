package org.hfsworkbench.io.cells;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Unit;

/** The unit of time that a header names, as {@code Cut (h)}, {@code Std hours} and {@code Pieces/min} do. */
@Internal
public final class HeaderUnits {
    /** These mean a unit wherever they stand. */
    private static final Map<Unit, String> WORDS = new EnumMap<>(Map.of(
            Unit.SECONDS, "seconds|secs|sekunden|secondes|segundos|secondi|\u79d2",
            Unit.MINUTES, "minutes|mins|minuten|minutos|minuti|minuter|minuty|\u5206\u949f",
            Unit.HOURS, "hours|hrs|stunden|heures|horas|uren|timmar|godziny|\u5c0f\u65f6",
            Unit.DAYS, "days|tage|jours|d\u00edas|dias|giorni|dagen|dagar"));

    /** These only in brackets, or after the stroke of a rate. */
    private static final Map<Unit, String> SHORT = Map.of(
            Unit.SECONDS, "s|sec|sek|second|sekunde|seg",
            Unit.MINUTES, "min|mn|minute|minuto|\u5206",
            Unit.HOURS, "h|hr|hour|std|stunde|heure|hora|ora|ore|uur|godz|\u6642\u9593",
            Unit.DAYS, "d|day|tag|jour|d\u00eda|dia|giorno|\u65e5|\u5929");

    private static final String ANY = WORDS.keySet().stream()
            .map(unit -> WORDS.get(unit) + "|" + SHORT.get(unit))
            .collect(Collectors.joining("|", "(", ")"));
    private static final String PER = "(?:/|(?<!\\p{L})(?:per|pro|par|por|je|an?)\\h)\\h*";
    private static final String BRACKETS = "\\h*(?<!\\p{L}(?=\\(s\\)))[(\\[\uff08](?:in |en )?" + ANY + "\\.?(?:\\h*"
            + PER + "[^)\\]\uff09]*)?[)\\]\uff09]";
    private static final Pattern BRACKETED = Pattern.compile(BRACKETS);
    private static final Pattern AT_THE_END = Pattern.compile(
            "(?:" + BRACKETS + "|\\h*[(\\[\uff08][^(\\[\uff08]*" + PER + "(?:[\\d.,' ]+|" + ANY + ")[)\\]\uff09])$");
    private static final Pattern IN_WORDS = Pattern.compile("(?<![a-z])(" + String.join("|", WORDS.values())
            + "|(?:min|sec)$|(?<= )(?:h|hr)$|(?<= in )std|(?:min|sec|h|s|hr|std)(?=\\.?\\h*" + PER + "))(?![a-z])");
    private static final Pattern RATE =
            Pattern.compile(PER + "(?:\\p{L}+\\.?\\h)?" + ANY + "\\.?[)\\]\uff09]?$|(?<![a-z])[pu]p(h)\\)?$");
    private static final Pattern PIECES = Pattern.compile(PER + "(\\d{1,3}(?:[.,' ]?\\d{3})*+)(?![\\d.,])");

    private static final String NO_TIME =
            "job|family|product|quantity( done)?|stage|machines?|sequence|status|weight|tool|per|cycle|date|days|from|to|after|needs|step name";
    private static final Pattern ALONE = Pattern.compile("^" + ANY + "\\.?$");
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

    private HeaderUnits() {}

    private static Optional<Unit> find(Pattern pattern, String key) {
        Matcher found = pattern.matcher(key);
        if (!found.find()) {
            return Optional.empty();
        }
        String word = found.group(1) == null ? found.group(2) : found.group(1);
        return WORDS.keySet().stream()
                .filter(unit -> word.matches(WORDS.get(unit) + "|" + SHORT.get(unit)))
                .findFirst();
    }

    static Optional<Unit> inBrackets(String header) {
        return find(BRACKETED, Cell.key(header));
    }

    /** Such as {@code Line (H)}, which may be a stage's name. */
    public static boolean hasCapitalInBrackets(String header) {
        return header.matches(".*[(\\[][A-Z][)\\]].*");
    }

    /** For the header of a length of time. */
    public static Optional<Unit> ofTime(String header) {
        // In English, this is the standard time.
        return find(BRACKETED, Cell.key(header.replace("(std)", "")))
                .or(() -> find(IN_WORDS, Cell.key(inWords(header))));
    }

    /** Such as {@code Est Prod Hours} for {@code EstProdHours}. */
    public static String inWords(String header) {
        return HUMP.matcher(header).replaceAll(" ");
    }

    /** For the header of so many pieces in a unit of time. */
    public static Optional<Unit> ofRate(String header) {
        return find(RATE, Cell.key(header)).or(() -> find(BRACKETED, Cell.key(header)));
    }

    /** For a cell that holds only a unit. */
    static Optional<Unit> ofCell(String text) {
        return find(ALONE, Cell.key(text));
    }

    /** The pieces that a time is for, as in {@code Minutes per 1,000}. */
    public static OptionalDouble pieces(String header) {
        Matcher found = PIECES.matcher(Cell.key(header));
        return found.find()
                ? DoubleStream.of(Double.parseDouble(found.group(1).replaceAll("\\D", "")))
                        .filter(count -> count > 0)
                        .findFirst()
                : OptionalDouble.empty();
    }

    /** A {@link Cell#key} without the unit in brackets at its end. */
    public static String bare(String key) {
        return key.indexOf('(') < 0 && key.indexOf('[') < 0 && key.indexOf('\uff08') < 0
                ? key
                : AT_THE_END.matcher(key).replaceFirst("");
    }

    /** Whether the user's header for one of our columns of times has a unit that cannot be converted. */
    public static boolean namesLongerUnit(String ours, String theirs) {
        return !Cell.key(ours).matches(NO_TIME)
                && Cell.key(theirs)
                        .matches(
                                ".*\\b(weeks|wks|wochen|semaines|semanas|months|monate|shifts|schichten)\\b.*|.*(/|per )(week|shift|month)\\b.*");
    }

    /** What keeps the unit of the user's header when the column gets our name, unless that has one. */
    public static String suffixOf(String ours, String theirs) {
        String key = Cell.key(ours);
        if (!bare(key).equals(key) || key.matches(NO_TIME)) {
            return "";
        }
        String pieces = key.endsWith(" each")
                ? pieces(theirs).stream()
                        .mapToObj(count -> "/" + Math.round(count))
                        .collect(Collectors.joining())
                : "";
        return (key.matches("(.* )?rate") ? ofRate(theirs) : ofTime(theirs))
                .map(unit -> " (" + unit + pieces + ")")
                .orElse(pieces.isEmpty() ? "" : " (per " + pieces.substring(1) + ")");
    }
}
