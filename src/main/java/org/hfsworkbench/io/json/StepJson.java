package org.hfsworkbench.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Step;
import org.hfsworkbench.problem.TimeScale;

/** Reads and writes a job's route. */
final class StepJson {
    private StepJson() {}

    static List<Step> read(JsonCursor json) throws IOException {
        List<Step> route = new ArrayList<>();
        json.expectList();
        while (json.nextElement()) {
            json.requireAtMost(route.size() + 1, Limits.STEPS, "steps of a job");
            readStep(json, route);
        }
        if (route.isEmpty()) {
            throw json.complaint("the route is empty; give it a step, such as {\"stage\": \"Lathe\", \"time\": 40}");
        }
        return route;
    }

    private static void readStep(JsonCursor json, List<Step> route) throws IOException {
        json.expectObject();
        String stage = null;
        Double time = null;
        Map<String, Double> on = null;
        List<UnaryOperator<Step>> settings = new ArrayList<>();
        while (json.nextKey()) {
            switch (json.key()) {
                case "stage" -> stage = json.text().intern();
                case "time" -> time = json.time();
                case "on" -> on = readMachines(json);
                case "setup" -> later(settings, Step::withSetup, json.time());
                case "lag" -> later(settings, Step::withLag, json.time());
                case "maxLag" ->
                    later(settings, Step::withMaxLag, json.isNull() ? Double.POSITIVE_INFINITY : json.time());
                case "needs" ->
                    ResourceJson.readNeeds(json)
                            .forEach((resource, units) -> settings.add(step -> step.withNeeds(resource, units)));
                case "family" -> later(settings, Step::withFamily, json.text());
                case "name" -> later(settings, Step::withName, json.text());
                case "sequence" -> later(settings, Step::withSequence, json.name());
                default ->
                    throw json.unknownKey(
                            "stage", "time", "on", "setup", "lag", "maxLag", "family", "name", "sequence", "needs");
            }
        }
        if (on != null && (stage != null || time != null)) {
            throw json.complaint("a step has either 'on', or 'stage' and 'time'; remove the others");
        }
        Supplier<Step> bare =
                on == null ? bind(Step::at, json.required(stage, "stage"), json.required(time, "time")) : bind(on);
        json.located(() -> {
            Step step = bare.get();
            for (UnaryOperator<Step> setting : settings) {
                step = setting.apply(step);
            }
            route.add(step);
        });
    }

    private static Supplier<Step> bind(BiFunction<String, Double, Step> make, String stage, double time) {
        return () -> make.apply(stage, time);
    }

    private static Supplier<Step> bind(Map<String, Double> on) {
        return () -> Step.on(on);
    }

    private static <V> void later(List<UnaryOperator<Step>> settings, BiFunction<Step, V, Step> setter, V value) {
        settings.add(step -> setter.apply(step, value));
    }

    private static Map<String, Double> readMachines(JsonCursor json) throws IOException {
        Map<String, Double> times = new LinkedHashMap<>();
        json.expectObject();
        while (json.nextKey()) {
            json.requireAtMost(times.size() + 1, Limits.OPERATIONS, "machines of a step");
            times.put(json.key(), json.time());
        }
        return times;
    }

    static void write(JsonGenerator json, List<Step> route) throws IOException {
        json.writeArrayFieldStart("route");
        for (Step step : route) {
            json.writeStartObject();
            writeText(json, "name", step.name());
            writeText(json, "sequence", step.sequence());
            writeText(json, "stage", step.stage());
            if (step.stage().isPresent()) {
                writeTime(json, "time", step.time());
            } else {
                json.writeObjectFieldStart("on");
                for (Map.Entry<String, Double> machine : step.machines().entrySet()) {
                    writeTime(json, machine.getKey(), machine.getValue());
                }
                json.writeEndObject();
            }
            writeText(json, "family", step.family());
            if (step.setup() > 0) {
                writeTime(json, "setup", step.setup());
            }
            if (step.lag() > 0) {
                writeTime(json, "lag", step.lag());
            }
            if (Double.isFinite(step.maxLag())) {
                writeTime(json, "maxLag", step.maxLag());
            }
            ResourceJson.writeNeeds(json, "needs", step.needs());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeText(JsonGenerator json, String key, Optional<String> text) throws IOException {
        if (text.isPresent()) {
            json.writeStringField(key, text.get());
        }
    }

    private static void writeTime(JsonGenerator json, String key, double time) throws IOException {
        JsonLayout.writeTime(json, key, new TimeScale(3), TimeScale.thousandths(time));
    }
}
