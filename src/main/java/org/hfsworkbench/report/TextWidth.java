package org.hfsworkbench.report;

import org.hfsworkbench.problem.Internal;

/** How much room text takes where nothing can measure it. */
@Internal
public final class TextWidth {
    private TextWidth() {}

    /** Terminal columns. */
    public static int columns(String text) {
        return text.codePoints()
                .map(c -> isWide(c) ? 2 : Character.getType(c) == Character.NON_SPACING_MARK ? 0 : 1)
                .sum();
    }

    /** A generous width in a sans-serif font of this size. */
    static double pixels(String text, double size) {
        return size
                * text.codePoints()
                        .mapToDouble(c -> isWide(c) || "MWmw@%".indexOf(c) >= 0
                                ? 1
                                : "Jijlt.,:;'|! ".indexOf(c) >= 0 ? 0.45 : Character.isUpperCase(c) ? 0.75 : 0.63)
                        .sum();
    }

    /** The text, cut with an ellipsis if it is wider than the room. */
    static String fit(String text, double size, double room) {
        String kept = text;
        while (!kept.isEmpty() && pixels(kept.equals(text) ? kept : kept + "\u2026", size) > room) {
            kept = kept.substring(0, kept.offsetByCodePoints(kept.length(), -1));
        }
        return kept.equals(text) ? text : kept + "\u2026";
    }

    static String padRight(String text, int columns) {
        return text + " ".repeat(Math.max(0, columns - columns(text)));
    }

    /** The text with control characters made harmless, for a terminal. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }

    private static boolean isWide(int c) {
        return c >= 0x2E80 || (c >= 0x1100 && c <= 0x115F);
    }
}
