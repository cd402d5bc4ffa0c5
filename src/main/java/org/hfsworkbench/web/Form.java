package org.hfsworkbench.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hfsworkbench.dates.Dates;
import org.hfsworkbench.io.file.Format;
import org.hfsworkbench.io.plant.Settings;
import org.hfsworkbench.io.plant.TableOptions;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.Unit;
import org.hfsworkbench.workflow.Reading;

/** The fields of a request. One that is missing is empty. */
record Form(JsonNode fields) {
    String text(String name) {
        return Spelling.clean(exactly(name));
    }

    /** A name that the page was given, with any spaces around it. */
    String exactly(String name) {
        return fields.path(name).asText("");
    }

    Optional<String> optional(String name) {
        return Optional.of(text(name)).filter(text -> !text.isEmpty());
    }

    List<String> texts(String name) {
        return fields.path(name)
                .valueStream()
                .map(value -> Spelling.clean(value.asText("")))
                .toList();
    }

    boolean flag(String name) {
        return fields.path(name).asBoolean();
    }

    double number(String name) {
        return fields.path(name).asDouble(Double.NaN);
    }

    /** From {@code least} up to, but without, {@code bound}. */
    int whole(String name, int least, int bound) {
        double value = number(name);
        if (!(value >= least && value < bound) || value != Math.rint(value)) {
            throw new InputException("'" + text(name) + "' is no " + name + " here; use a whole number from " + least
                    + " to " + (bound - 1));
        }
        return (int) value;
    }

    /** How to read a shop's files. */
    Reading reading() {
        List<String> counts = optional("machines")
                .map(text -> List.of(text.split("[,;\\h]+", -1)))
                .orElse(List.of());
        List<String[]> pairs = text("columns")
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> line.split("=", 2))
                .toList();
        if (!counts.stream().allMatch(count -> count.matches("\\d{1,6}"))
                || pairs.stream().anyMatch(pair -> pair.length < 2)) {
            throw new InputException(
                    "write the machine counts as 1,2,1, and each column on a line of its own as Job=Order no");
        }
        return new Reading(
                Format.AUTO,
                Optional.empty(),
                Optional.empty(),
                TableOptions.NONE
                        .namingNoPaths()
                        .withMachines(counts.stream().map(Integer::valueOf).toList())
                        .with(Settings.UNIT, optional("unit").map(Unit::parse))
                        .with(Settings.BEGIN, optional("begin").map(Dates::parse))
                        .with(Settings.DATES, optional("dates").map(Dates.Order::parse))
                        .withColumns(pairs.stream()
                                .collect(Collectors.toMap(
                                        pair -> pair[0].strip(),
                                        pair -> pair[1].strip(),
                                        (first, later) -> later,
                                        LinkedHashMap::new))));
    }
}
