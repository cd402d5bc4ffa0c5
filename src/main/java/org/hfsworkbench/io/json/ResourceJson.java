package org.hfsworkbench.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Resource;
import org.hfsworkbench.problem.ResourceBuilder;
import org.hfsworkbench.problem.TimeScale;

/** Reads and writes a shop's {@code resources}, and the needs that name them. */
final class ResourceJson {
    private ResourceJson() {}

    static void read(JsonCursor json, InstanceBuilder shop) throws IOException {
        json.expectList();
        while (json.nextElement()) {
            readResource(json, shop);
        }
    }

    private static void readResource(JsonCursor json, InstanceBuilder shop) throws IOException {
        json.expectObject();
        String name = null;
        int count = 1;
        boolean mounted = false;
        List<ClosedJson.Entry> closed = List.of();
        while (json.nextKey()) {
            switch (json.key()) {
                case "name" -> name = json.text();
                case "count" -> count = json.integer();
                case "mounted" -> mounted = json.flag();
                case "closed" -> closed = ClosedJson.read(json, true);
                default -> throw json.unknownKey("name", "count", "mounted", "closed");
            }
        }
        add(json, shop, json.required(name, "name"), count, mounted, closed);
    }

    private static void add(
            JsonCursor json,
            InstanceBuilder shop,
            String name,
            int count,
            boolean mounted,
            List<ClosedJson.Entry> closed) {
        json.located(() -> {
            ResourceBuilder resource = shop.resource(name, count).mounted(mounted);
            closed.forEach(entry -> entry.count()
                    .ifPresentOrElse(units -> resource.away(units, entry.time()), () -> resource.close(entry.time())));
        });
    }

    static Map<String, Integer> readNeeds(JsonCursor json) throws IOException {
        if (!json.isObject()) {
            throw json.complaint("needs give the units of each resource by its name; write them as {\"Operator\": 1}");
        }
        Map<String, Integer> needs = new LinkedHashMap<>();
        while (json.nextKey()) {
            json.requireAtMost(needs.size() + 1, Limits.NEEDS, "needs of one stage, job or step");
            needs.put(json.key(), json.integer());
        }
        return needs;
    }

    static void write(JsonGenerator json, List<Resource> resources, TimeScale scale) throws IOException {
        if (resources.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("resources");
        for (Resource resource : resources) {
            json.writeStartObject();
            json.writeStringField("name", resource.name());
            if (resource.count() != 1) {
                json.writeNumberField("count", resource.count());
            }
            if (resource.mounted()) {
                json.writeBooleanField("mounted", true);
            }
            ClosedJson.write(json, resource.closed(), resource.absences(), scale);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    static void writeNeeds(JsonGenerator json, String key, Map<String, Integer> needs) throws IOException {
        if (!needs.isEmpty()) {
            json.writeObjectFieldStart(key);
            for (Map.Entry<String, Integer> need : needs.entrySet()) {
                json.writeNumberField(need.getKey(), need.getValue());
            }
            json.writeEndObject();
        }
    }
}
