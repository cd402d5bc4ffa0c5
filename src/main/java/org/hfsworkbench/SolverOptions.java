package org.hfsworkbench;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.hfsworkbench.exact.milp.Backend;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Spelling;

/** A solver's options by name, as text. It notes which ones are asked for, so that the rest can be refused. */
final class SolverOptions {
    private final Map<String, String> values;
    private final Set<String> asked = new LinkedHashSet<>();

    SolverOptions(Map<String, String> values) {
        this.values = values;
    }

    Set<String> asked() {
        return asked;
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    boolean flag(String name) {
        return parse(name, false, text -> among(text, List.of(false, true)), "true or false");
    }

    int integer(String name, int byDefault) {
        return parse(name, byDefault, Integer::valueOf, "a whole number");
    }

    double number(String name, double byDefault) {
        return parse(name, byDefault, Double::valueOf, "a number");
    }

    Backend backend() {
        return parse("backend", Backend.SAT, text -> among(text, List.of(Backend.values())), "sat, scip or cbc");
    }

    void refuseOthers(String owner) {
        values.keySet().stream()
                .filter(name -> !asked.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(owner + " has no option '" + name + "'; "
                            + (asked.isEmpty()
                                    ? "leave it out, or choose another solver"
                                    : Spelling.advice(name, asked)));
                });
    }

    private static <T> T among(String text, List<T> choices) {
        return choices.stream()
                .filter(choice -> choice.toString().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(IllegalArgumentException::new);
    }

    private <T> T parse(String name, T byDefault, Function<String, T> parser, String expected) {
        asked.add(name);
        String text = values.get(name);
        try {
            return text == null ? byDefault : parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw new InputException("the option " + name + " is '" + text + "'; use " + expected, e);
        }
    }
}
