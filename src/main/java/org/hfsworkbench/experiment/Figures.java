package org.hfsworkbench.experiment;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as table cells. What is not known is left empty. */
final class Figures {
    private Figures() {}

    static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : "";
    }

    static String exact(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : "";
    }

    static String probability(double p) {
        return p < 0.0001 ? "<0.0001" : fixed(p, 4);
    }

    /** By how many percent a value lies above a base. */
    static double percentAbove(double value, double base) {
        return value == base ? 0 : 100 * (value - base) / base;
    }

    /** How many percent of a value a better one saves: from 0 to 100, even where the better one is 0. */
    static double percentSaved(double value, double better) {
        return -percentAbove(better, value);
    }
}
