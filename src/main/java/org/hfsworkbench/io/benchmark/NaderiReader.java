package org.hfsworkbench.io.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.json.JsonCursor;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.TimeList;

/** Reads the JSON of Naderi, Ruiz and Zandieh's set: non-anticipatory setups, with the initial ones on the diagonal. */
@Internal
public final class NaderiReader {
    private NaderiReader() {}

    public static Instance read(Path file) {
        return TextFile.read(
                file,
                in -> JsonCursor.read(in, json -> readShop(json, TextFile.stem(file)))
                        .build());
    }

    private static InstanceBuilder readShop(JsonCursor json, String name) throws IOException {
        InstanceBuilder shop = Instance.builder(name).anticipatory(false);
        Integer jobs = null;
        Integer stages = null;
        int jobRows = 0;
        List<Integer> machines = new ArrayList<>();
        List<TimeList> setups = new ArrayList<>();
        json.expectObject();
        while (json.nextKey()) {
            switch (json.key()) {
                case "jobs" -> jobs = json.integer();
                case "stages" -> stages = json.integer();
                case "machines" -> readByStage(json, machines, JsonCursor::integer);
                case "setup_times" -> readByStage(json, setups, JsonCursor::squareMatrix);
                case "processing_times" -> {
                    json.expectList();
                    while (json.nextElement()) {
                        double[] times = json.times(Limits.STAGES, "stages");
                        String job = "J" + ++jobRows;
                        json.located(() -> shop.job(job, times));
                    }
                }
                default -> throw json.unknownKey("jobs", "stages", "machines", "processing_times", "setup_times");
            }
        }
        requireCount("processing_times", jobRows, "jobs", json.required(jobs, "jobs"));
        requireCount("machines", machines.size(), "stages", json.required(stages, "stages"));
        requireCount("setup_times", setups.size(), "stages", machines.size());
        for (int stage = 0; stage < machines.size(); stage++) {
            TimeList matrix = setups.get(stage);
            int side = (int) Math.round(Math.sqrt(matrix.size()));
            shop.stage("S" + (stage + 1), machines.get(stage))
                    .setup(matrix)
                    .initialSetup(IntStream.range(0, side)
                            .mapToDouble(job -> matrix.get(job * side + job))
                            .toArray());
        }
        return shop;
    }

    private static <T> void readByStage(JsonCursor json, List<T> values, JsonCursor.Document<T> element)
            throws IOException {
        json.expectList();
        while (json.nextElement()) {
            json.requireAtMost(values.size() + 1, Limits.STAGES, "stages");
            values.add(element.read(json));
        }
    }

    private static void requireCount(String key, int found, String header, int promised) {
        if (found != promised) {
            throw new InputException("'" + header + "' is " + promised + ", but '" + key + "' has " + found
                    + " entries; make them agree");
        }
    }
}
