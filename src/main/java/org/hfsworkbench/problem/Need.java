package org.hfsworkbench.problem;

import java.util.Locale;
import java.util.Map;

/**
 * So many units of a shop's {@link Resource}, which goes by its number.
 *
 * @hidden
 */
@Internal
public record Need(int resource, int units) {

    /** Checks a need that goes by name, and adds it to the others of its stage, job or step. */
    static void add(Map<String, Integer> needs, String resource, int units) {
        if (units < 0 || units > Limits.UNITS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "it needs %d of '%s'; use a whole number from 0 to %,d",
                    units,
                    resource,
                    Limits.UNITS));
        }
        if (needs.putIfAbsent(resource, units) != null) {
            throw new InputException("it needs '" + resource + "' twice; name it once, with all the units");
        }
        Limits.require(needs.size(), Limits.NEEDS, "needs of one stage, job or step");
    }
}
