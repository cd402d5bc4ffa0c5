package org.hfsworkbench.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.hfsworkbench.problem.Closed;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Resource;
import org.hfsworkbench.problem.TimeScale;

/** A {@code closed} list. */
final class ClosedJson {
    /** A time in thousandths of the unit, and how many units of a resource are away then, if not all. */
    record Entry(Closed time, OptionalInt count) {}

    private ClosedJson() {}

    /** In thousandths of the unit. */
    static List<Closed> read(JsonCursor json) throws IOException {
        return read(json, false).stream().map(Entry::time).toList();
    }

    static List<Entry> read(JsonCursor json, boolean withCounts) throws IOException {
        List<Entry> times = new ArrayList<>();
        json.expectList();
        while (json.nextElement()) {
            json.requireAtMost(times.size() + 1, Limits.CLOSED_TIMES, "closed times on one machine");
            json.expectObject();
            Long from = null;
            Long to = null;
            Double every = null;
            Integer count = null;
            while (json.nextKey()) {
                switch (json.key()) {
                    case "from" -> from = json.moment();
                    case "to" -> to = json.moment();
                    case "every" -> every = json.isNull() ? null : json.time();
                    case "count" -> {
                        if (!withCounts) {
                            throw json.complaint(
                                    "only a resource's closed time has a 'count'; remove it, or close single machines");
                        }
                        count = json.isNull() ? null : json.integer();
                    }
                    default ->
                        throw withCounts
                                ? json.unknownKey("from", "to", "every", "count")
                                : json.unknownKey("from", "to", "every");
                }
            }
            double begins = (double) json.required(from, "from") / 1000;
            double ends = (double) json.required(to, "to") / 1000;
            OptionalDouble period = every == null ? OptionalDouble.empty() : OptionalDouble.of(every);
            OptionalInt away = count == null ? OptionalInt.empty() : OptionalInt.of(count);
            json.located(() -> times.add(new Entry(Closed.of(begins, ends, period), away)));
        }
        return times;
    }

    static void write(JsonGenerator json, List<Closed> times, TimeScale scale) throws IOException {
        write(json, times, List.of(), scale);
    }

    static void write(JsonGenerator json, List<Closed> times, List<Resource.Absence> absences, TimeScale scale)
            throws IOException {
        if (times.isEmpty() && absences.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("closed");
        for (Closed time : times) {
            begin(json, time, scale);
            json.writeEndObject();
        }
        for (Resource.Absence away : absences) {
            begin(json, away.time(), scale);
            json.writeNumberField("count", away.units());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void begin(JsonGenerator json, Closed time, TimeScale scale) throws IOException {
        json.writeStartObject();
        JsonLayout.writeTime(json, "from", scale, time.from());
        JsonLayout.writeTime(json, "to", scale, time.to());
        if (time.every() > 0) {
            JsonLayout.writeTime(json, "every", scale, time.every());
        }
    }
}
