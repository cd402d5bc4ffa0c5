package org.hfsworkbench.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.hfsworkbench.problem.Closed;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.TimeScale;

/** A {@code closed} list. */
final class ClosedJson {
    private ClosedJson() {}

    /** In thousandths of the unit. */
    static List<Closed> read(JsonCursor json) throws IOException {
        List<Closed> times = new ArrayList<>();
        json.expectList();
        while (json.nextElement()) {
            json.requireAtMost(times.size() + 1, Limits.CLOSED_TIMES, "closed times on one machine");
            json.expectObject();
            Long from = null;
            Long to = null;
            Double every = null;
            while (json.nextKey()) {
                switch (json.key()) {
                    case "from" -> from = json.moment();
                    case "to" -> to = json.moment();
                    case "every" -> every = json.isNull() ? null : json.time();
                    default -> throw json.unknownKey("from", "to", "every");
                }
            }
            double begins = (double) json.required(from, "from") / 1000;
            double ends = (double) json.required(to, "to") / 1000;
            OptionalDouble period = every == null ? OptionalDouble.empty() : OptionalDouble.of(every);
            json.located(() -> times.add(Closed.of(begins, ends, period)));
        }
        return times;
    }

    static void write(JsonGenerator json, List<Closed> times, TimeScale scale) throws IOException {
        if (times.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("closed");
        for (Closed time : times) {
            json.writeStartObject();
            JsonLayout.writeTime(json, "from", scale, time.from());
            JsonLayout.writeTime(json, "to", scale, time.to());
            if (time.every() > 0) {
                JsonLayout.writeTime(json, "every", scale, time.every());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
