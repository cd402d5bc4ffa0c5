package org.hfsworkbench.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.hfsworkbench.problem.Closed;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.StageBuilder;
import org.hfsworkbench.problem.TimeScale;

/** One entry of a {@code closed} list, in the user's unit. {@code every} is 0 if it does not repeat. */
record ClosedJson(double from, double to, double every) {
    static List<ClosedJson> read(JsonCursor json) throws IOException {
        List<ClosedJson> times = new ArrayList<>();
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
            ClosedJson time = new ClosedJson(
                    (double) json.required(from, "from") / 1000,
                    (double) json.required(to, "to") / 1000,
                    every == null ? 0 : every);
            OptionalDouble period = every == null ? OptionalDouble.empty() : OptionalDouble.of(every);
            json.located(() -> Closed.of(time.from, time.to, period));
            times.add(time);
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

    void addTo(InstanceBuilder shop) {
        if (every > 0) {
            shop.closed(from, to, every);
        } else {
            shop.closed(from, to);
        }
    }

    void addTo(StageBuilder stage) {
        if (every > 0) {
            stage.closed(from, to, every);
        } else {
            stage.closed(from, to);
        }
    }

    void addTo(StageBuilder stage, int machine) {
        if (every > 0) {
            stage.machineClosed(machine, from, to, every);
        } else {
            stage.machineClosed(machine, from, to);
        }
    }
}
