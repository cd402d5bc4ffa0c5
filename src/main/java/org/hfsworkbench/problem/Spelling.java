package org.hfsworkbench.problem;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the word that a user probably meant.
 *
 * @hidden
 */
@Internal
public final class Spelling {
    private static final int MOST_LISTED = 12;
    private static final Pattern PADDING =
            Pattern.compile("^[\\h\\s\\u200B\\uFEFF]+|(?<![\\h\\s])[\\h\\s\\u200B\\uFEFF]+$");

    private Spelling() {}

    /** Without the spaces around it, and with each accented letter in one form. */
    public static String clean(String text) {
        if (isPlain(text)) {
            return text;
        }
        return Normalizer.normalize(PADDING.matcher(text).replaceAll(""), Normalizer.Form.NFC);
    }

    /** Printable ASCII with single spaces inside, as nearly every cell is. Patterns are too slow to run on all of them. */
    public static boolean isPlain(String text) {
        char before = ' ';
        for (int at = 0; at < text.length(); at++) {
            char each = text.charAt(at);
            if (each < ' ' || each > '~' || (each == ' ' && before == ' ')) {
                return false;
            }
            before = each;
        }
        return before != ' ' || text.isEmpty();
    }

    /** The known word within a typing slip of this one, ignoring letter case. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        int allowed = word.length() <= 4 ? 1 : 2;
        return known.stream()
                .filter(other -> isWithin(allowed, word, other))
                .min(Comparator.comparingInt(other -> distance(word, other)));
    }

    static boolean isWithin(int slips, String word, String other) {
        return Math.abs(other.length() - word.length()) <= slips
                && word.length() <= Limits.NAME_LENGTH
                && distance(word, other) <= slips;
    }

    /** The cure for an unknown word: the nearest known one, or else a list of them. */
    public static String advice(String word, Collection<String> known) {
        return nearest(word, known)
                .map(other -> "did you mean '" + other + "'?")
                .orElseGet(() -> "use one of: "
                        + known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                        + (known.size() > MOST_LISTED ? ", ..." : ""));
    }

    /** Edit distance, with two swapped neighbours counting as one slip. */
    private static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }

    /** Such as {@code 1 job} or {@code 3 jobs}. */
    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** The first few items, and how many more there are. */
    public static String some(List<?> items, int most) {
        return items.stream().limit(most).map(String::valueOf).collect(Collectors.joining(", "))
                + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
    }
}
