package org.hfsworkbench.io.json;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.problem.Changeover;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.JobBuilder;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.StageBuilder;

/** Reads an instance in our JSON format. Keys may come in any order, so each object is collected before it is built. */
@Internal
public final class InstanceJsonReader {
    private final JsonCursor json;
    private final InstanceBuilder shop;

    private InstanceJsonReader(JsonCursor json, String defaultName) {
        this.json = json;
        this.shop = Instance.builder(defaultName);
    }

    public static Instance read(Path file) {
        return TextFile.read(
                file,
                in -> JsonCursor.read(in, json -> new InstanceJsonReader(json, TextFile.stem(file)).readShop())
                        .build());
    }

    private InstanceBuilder readShop() throws IOException {
        json.expectObject();
        while (json.nextKey()) {
            switch (json.key()) {
                case "$schema" -> json.text();
                case "format" -> json.checkFormat();
                case "name" -> shop.name(json.text());
                case "objective" -> {
                    String text = json.text();
                    json.located(() -> shop.objective(text));
                }
                case "anticipatory" -> shop.anticipatory(json.flag());
                case "simultaneous" -> shop.simultaneous(json.flag());
                case "stages" -> {
                    json.expectList();
                    for (int number = 1; json.nextElement(); number++) {
                        readStage("S" + number);
                    }
                }
                case "jobs" -> {
                    json.expectList();
                    for (int number = 1; json.nextElement(); number++) {
                        readJob("J" + number);
                    }
                }
                case "instance", "operations" ->
                    throw json.complaint("this looks like a result, not an instance; give the instance first");
                default ->
                    throw json.unknownKey(
                            "format", "name", "objective", "anticipatory", "simultaneous", "stages", "jobs");
            }
        }
        return shop;
    }

    private void readStage(String defaultName) throws IOException {
        json.expectObject();
        String name = defaultName;
        Integer machines = null;
        List<Consumer<StageBuilder>> settings = new ArrayList<>();
        while (json.nextKey()) {
            switch (json.key()) {
                case "name" -> name = json.text();
                case "machines" -> machines = json.isList() ? readMachines(settings) : json.integer();
                case "setup" -> later(settings, StageBuilder::setup, json.squareMatrix());
                case "initialSetup" -> later(settings, StageBuilder::initialSetup, json.times(Limits.JOBS, "jobs"));
                case "familySetups" -> readFamilySetups(settings);
                case "anticipatory" -> readFlag(settings, StageBuilder::anticipatory, StageBuilder::anticipatory);
                case "simultaneous" -> readFlag(settings, StageBuilder::simultaneous, StageBuilder::simultaneous);
                default ->
                    throw json.unknownKey(
                            "name",
                            "machines",
                            "setup",
                            "initialSetup",
                            "familySetups",
                            "anticipatory",
                            "simultaneous");
            }
        }
        String stageName = name;
        int count = json.required(machines, "machines");
        apply(() -> shop.stage(stageName, count), settings);
    }

    private int readMachines(List<Consumer<StageBuilder>> settings) throws IOException {
        int count = 0;
        while (json.nextElement()) {
            int machine = count++;
            json.requireAtMost(count, Limits.MACHINES_PER_STAGE, "machines at a stage");
            json.expectObject();
            while (json.nextKey()) {
                switch (json.key()) {
                    case "name" -> later(settings, (stage, name) -> stage.machineName(machine, name), json.text());
                    case "ready" -> later(settings, (stage, time) -> stage.machineReady(machine, time), json.time());
                    case "family" ->
                        later(settings, (stage, family) -> stage.machineFamily(machine, family), json.text());
                    default -> throw json.unknownKey("name", "ready", "family");
                }
            }
        }
        return count;
    }

    private void readFamilySetups(List<Consumer<StageBuilder>> settings) throws IOException {
        json.expectList();
        for (int rows = 1; json.nextElement(); rows++) {
            json.requireAtMost(rows, Limits.FAMILY_SETUPS, "family setups at a stage");
            json.expectObject();
            String from = null;
            String to = null;
            Double time = null;
            while (json.nextKey()) {
                switch (json.key()) {
                    case "from" -> from = json.text().intern();
                    case "to" -> to = json.text().intern();
                    case "time" -> time = json.time();
                    default -> throw json.unknownKey("from", "to", "time");
                }
            }
            later(
                    settings,
                    (stage, row) -> stage.familySetup(row.from(), row.to(), row.time()),
                    new Changeover(json.required(from, "from"), json.required(to, "to"), json.required(time, "time")));
        }
    }

    private void readFlag(
            List<Consumer<StageBuilder>> settings,
            BiConsumer<StageBuilder, Boolean> uniform,
            BiConsumer<StageBuilder, boolean[][]> byPair)
            throws IOException {
        if (!json.isList()) {
            later(settings, uniform, json.flag());
            return;
        }
        List<boolean[]> rows = new ArrayList<>();
        boolean[] row = new boolean[Limits.MATRIX_SIDE];
        while (json.nextElement()) {
            json.requireAtMost(rows.size(), Limits.MATRIX_SIDE, "jobs in a matrix");
            json.expectList();
            int length = 0;
            while (json.nextElement()) {
                json.requireAtMost(length + 1, Limits.MATRIX_SIDE, "jobs in a matrix");
                row[length++] = json.flag();
            }
            rows.add(Arrays.copyOf(row, length));
        }
        later(settings, byPair, rows.toArray(boolean[][]::new));
    }

    private void readJob(String defaultName) throws IOException {
        json.expectObject();
        String name = defaultName;
        double[] processing = null;
        List<Consumer<JobBuilder>> settings = new ArrayList<>();
        while (json.nextKey()) {
            switch (json.key()) {
                case "name" -> name = json.text();
                case "processing" -> processing = json.times(Limits.STAGES, "stages");
                case "lag" -> later(settings, JobBuilder::lag, json.times(Limits.STAGES, "stages"));
                case "release" -> later(settings, JobBuilder::release, json.time());
                case "due" -> {
                    if (!json.isNull()) {
                        later(settings, JobBuilder::due, json.number());
                    }
                }
                case "weight" -> later(settings, JobBuilder::weight, json.integer());
                case "family" -> later(settings, JobBuilder::family, json.text());
                case "timeOn" -> {
                    json.expectObject();
                    while (json.nextKey()) {
                        String machine = json.key();
                        requireFewMachines(settings);
                        later(settings, (job, time) -> job.timeOn(machine, time), json.time());
                    }
                }
                case "notOn" -> {
                    json.expectList();
                    while (json.nextElement()) {
                        requireFewMachines(settings);
                        later(settings, JobBuilder::notOn, json.text());
                    }
                }
                default ->
                    throw json.unknownKey(
                            "name", "processing", "lag", "release", "due", "weight", "family", "timeOn", "notOn");
            }
        }
        String jobName = name;
        double[] times = json.required(processing, "processing");
        apply(() -> shop.job(jobName, times), settings);
    }

    private void requireFewMachines(List<?> settings) {
        json.requireAtMost(settings.size(), Limits.STAGES * Limits.MACHINES_PER_STAGE, "machines");
    }

    private static <B, V> void later(List<Consumer<B>> settings, BiConsumer<B, V> setter, V value) {
        settings.add(builder -> setter.accept(builder, value));
    }

    private <B> void apply(Supplier<B> create, List<Consumer<B>> settings) {
        json.located(() -> {
            B builder = create.get();
            settings.forEach(setting -> setting.accept(builder));
        });
    }
}
