package org.hfsworkbench.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Set;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.StageRow;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.WallClock;

/** Lays JSON out for reading and for diffs: one line for each key, job, operation and matrix row. */
final class JsonLayout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;
    private static final Set<String> TABLES = Set.of(
            "stages",
            "jobs",
            "operations",
            "trace",
            "setup",
            "familySetups",
            "reasons",
            "anticipatory",
            "simultaneous");

    private JsonLayout() {}

    /** Writes one object, whose keys {@code content} supplies, and a final line break. */
    static void writeObject(Writer out, int format, AtomicFile.Content<JsonGenerator> content) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(out).setPrettyPrinter(new JsonLayout())) {
            json.writeStartObject();
            json.writeNumberField("format", format);
            content.writeTo(json);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    static void writeTime(JsonGenerator json, String key, TimeScale scale, long ticks) throws IOException {
        json.writeFieldName(key);
        json.writeNumber(scale.format(ticks));
    }

    static void writeDecimal(JsonGenerator json, String key, BigDecimal number) throws IOException {
        json.writeFieldName(key);
        json.writeNumber(number.toPlainString());
    }

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
        separate(json, "", 0);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
        json.writeRaw(',');
        separate(json, " ", 0);
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
        separate(json, "", -1);
        json.writeRaw('}');
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
        separate(json, "", 0);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(',');
        // Matrix rows are most of a large file, so they get no spaces.
        separate(json, json.getOutputContext().getParent().inArray() ? "" : " ", 0);
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
        if (values > 0) {
            separate(json, "", -1);
        }
        json.writeRaw(']');
    }

    private static void separate(JsonGenerator json, String inline, int indentChange) throws IOException {
        JsonStreamContext context = json.getOutputContext();
        JsonStreamContext parent = context.getParent();
        boolean breaks =
                parent.inRoot() || (context.inArray() && parent.inObject() && TABLES.contains(parent.getCurrentName()));
        json.writeRaw(breaks ? "\n" + "  ".repeat(Math.min(3, context.getNestingDepth()) + indentChange) : inline);
    }

    /** Whether a shop, and so its results, can only be stated in format 3. */
    static boolean needsFormat3(Instance instance) {
        return !StageRow.saysAll(instance)
                || instance.clock().flatMap(WallClock::zone).isPresent()
                || !instance.rules().resources().all().isEmpty();
    }
}
