package org.hfsworkbench.io.json;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.stored.NamedOperation;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Unit;
import org.hfsworkbench.problem.Variant;
import org.hfsworkbench.solver.Improvement;
import org.jspecify.annotations.Nullable;

/** Reads a result in our JSON format. */
@Internal
public final class ResultJsonReader {
    private ResultJsonReader() {}

    public static StoredResult read(Path file) {
        return TextFile.read(file, Limits.RESULT_BYTES, in -> JsonCursor.read(in, ResultJsonReader::readResult));
    }

    /** Keys that are not known are passed over: other people's programs write these files too. */
    private static StoredResult readResult(JsonCursor json) throws IOException {
        StoredResult.Draft result = new StoredResult.Draft();
        Boolean hasOperations = null;
        json.expectObject();
        while (json.nextKey()) {
            switch (json.isNull() ? "" : json.key()) {
                case "format" -> json.checkFormat();
                case "instance", "solver", "status", "restriction", "provedBy", "error", "instanceHash" ->
                    result.texts.put(json.key(), json.text());
                case "makespan" -> result.makespan = json.moment();
                case "lowerBound" -> result.lowerBound = json.moment();
                case "seconds" -> result.seconds = json.number();
                case "variant" -> {
                    int number = json.integer();
                    json.located(() -> result.variant = Variant.of(number));
                }
                case "operations" -> {
                    hasOperations = true;
                    readList(json, result.operations, ResultJsonReader::readOperation);
                }
                case "options" -> result.unit = readUnit(json);
                case "trace" -> readList(json, result.trace, ResultJsonReader::readImprovement);
                default -> json.skip();
            }
        }
        json.required(hasOperations, "operations");
        return new StoredResult(result);
    }

    /** Other programs' options may be anything. */
    private static @Nullable Unit readUnit(JsonCursor json) throws IOException {
        Unit unit = null;
        if (!json.isObject()) {
            json.skip();
            return null;
        }
        while (json.nextKey()) {
            if (json.key().equals(RunLabel.UNIT) && json.isText()) {
                unit = Unit.named(json.text()).orElse(null);
            }
            json.skip();
        }
        return unit;
    }

    private static <T> void readList(JsonCursor json, List<T> list, JsonCursor.Document<T> element) throws IOException {
        json.expectList();
        while (json.nextElement()) {
            json.requireAtMost(list.size() + 1, Limits.JOBS * Limits.STAGES, "operations");
            json.expectObject();
            list.add(element.read(json));
        }
    }

    private static NamedOperation readOperation(JsonCursor json) throws IOException {
        String job = null;
        String stage = null;
        String machine = null;
        boolean machineIsNumber = false;
        Long start = null;
        Long end = null;
        while (json.nextKey()) {
            switch (json.key()) {
                case "job" -> job = json.text();
                case "stage" -> stage = json.text();
                case "machine" -> {
                    machineIsNumber = !json.isText();
                    machine = machineIsNumber ? Integer.toString(json.integer()) : json.text();
                }
                case "start" -> start = json.moment();
                case "end" -> end = json.moment();
                default -> json.skip();
            }
        }
        return new NamedOperation(
                json.required(job, "job"),
                json.required(stage, "stage"),
                json.required(machine, "machine"),
                machineIsNumber,
                json.required(start, "start"),
                json.required(end, "end"));
    }

    private static Improvement readImprovement(JsonCursor json) throws IOException {
        double seconds = 0;
        long makespan = 0;
        long lowerBound = 0;
        while (json.nextKey()) {
            switch (json.key()) {
                case "seconds" -> seconds = json.number();
                case "makespan" -> makespan = json.moment();
                case "lowerBound" -> lowerBound = json.moment();
                default -> json.skip();
            }
        }
        return new Improvement(seconds, makespan, lowerBound);
    }
}
