package org.hfsworkbench.io.cells;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.Unit;

/** Gathers what is wrong with some tables, so that the user can mend it all in one go. */
@Internal
public final class Findings {
    private static final int MOST_SHOWN = 50;
    private static final int MOST_NAMED = 8;

    private final Set<String> errors = new LinkedHashSet<>();
    private final Set<String> warned = new HashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<Unit> units = EnumSet.noneOf(Unit.class);
    private final Consumer<String> warnings;

    public Findings(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    public void error(String place, String message) {
        errors.add(place + ": " + message);
        if (errors.size() == MOST_SHOWN) {
            throw new TooMany();
        }
    }

    public void warn(String place, String message) {
        warnings.accept(place + ": " + message);
    }

    /** One warning for all the names, if there are any. */
    public void warnOf(String place, Collection<String> names, String message) {
        if (!names.isEmpty()) {
            warn(place, message + ": " + Spelling.some(List.copyOf(names), MOST_NAMED));
        }
    }

    /** Warns only at the first place that has this to say. */
    public void warnOnce(String place, String message) {
        if (warned.add(message)) {
            warn(place, message);
        }
    }

    /** Adds to the line that says how the tables were read. */
    public void note(String part) {
        notes.add(part);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    void meet(Unit ofHeader) {
        units.add(ofHeader);
    }

    /** Whether the headers of the times that were read name different units. */
    public boolean mixesUnits() {
        return units.size() > 1;
    }

    /** Runs a step of building the model, and records its complaint. */
    public void attempt(String place, Runnable step) {
        try {
            step.run();
        } catch (InputException e) {
            error(place, String.valueOf(e.getMessage()));
        }
    }

    /** Runs a whole reading, and throws all its errors together. */
    public <T> T collect(Supplier<T> reading) {
        try {
            T value = reading.get();
            stopIfAny();
            return value;
        } catch (TooMany e) {
            throw new InputException("the first " + MOST_SHOWN + " problems:\n  " + String.join("\n  ", errors), e);
        }
    }

    public void stopIfAny() {
        if (!errors.isEmpty()) {
            throw new InputException(
                    (errors.size() == 1 ? "" : errors.size() + " problems:\n  ") + String.join("\n  ", errors));
        }
    }

    private static final class TooMany extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
