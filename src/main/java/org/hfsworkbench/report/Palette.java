package org.hfsworkbench.report;

import java.util.List;

/** Okabe and Ito's colour-blind-safe colours, and three of Paul Tol's that differ from them in lightness. */
final class Palette {
    static final List<String> FILLS = List.of(
            "#56B4E9", "#E69F00", "#009E73", "#F0E442", "#0072B2", "#CC79A7", "#D55E00", "#332288", "#BBBBBB",
            "#882255");
    static final List<String> INKS =
            List.of("#000", "#000", "#000", "#000", "#fff", "#000", "#000", "#fff", "#000", "#fff");

    private Palette() {}

    static String fill(int index) {
        return FILLS.get(index % FILLS.size());
    }

    /** The text colour that reads on {@link #fill}. */
    static String ink(int index) {
        return INKS.get(index % INKS.size());
    }
}
