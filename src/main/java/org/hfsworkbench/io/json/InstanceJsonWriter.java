package org.hfsworkbench.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Changeover;
import org.hfsworkbench.problem.Flag;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Machine;
import org.hfsworkbench.problem.SharedResources;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StageRow;
import org.hfsworkbench.problem.StageRules;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.WallClock;

/** Writes an instance in our JSON format, leaving out what has its default value. */
@Internal
public final class InstanceJsonWriter {
    /** Among times, what is written as null. */
    private static final int NULL = -1;

    private final Instance instance;
    private final JsonGenerator json;
    private final int jobs;
    private final SharedResources resources;

    private InstanceJsonWriter(Instance instance, JsonGenerator json) {
        this.instance = instance;
        this.json = json;
        this.jobs = instance.jobCount();
        resources = instance.rules().resources();
    }

    public static void write(Instance instance, Writer out) throws IOException {
        // A shop that needs nothing of format 2 stays readable for the first release.
        boolean hasGoals = instance.hasDueDates()
                || instance.hasWeights()
                || !instance.goals().isMakespan();
        JsonLayout.writeObject(
                out,
                JsonLayout.needsFormat3(instance)
                        ? 3
                        : hasGoals
                                        || instance.rules().isDeclared()
                                        || instance.clock().isPresent()
                                        || !instance.detailColumns().isEmpty()
                                ? 2
                                : 1,
                json -> new InstanceJsonWriter(instance, json).writeShop());
    }

    private void writeShop() throws IOException {
        boolean withRoutes = !StageRow.saysAll(instance);
        boolean anticipatory = instance.stage(0).anticipatoryFlag().cell(0, 0);
        boolean simultaneous = instance.stage(0).simultaneousFlag().cell(0, 0);
        json.writeStringField("name", instance.name());
        if (!instance.goals().isMakespan()) {
            json.writeStringField("objective", instance.objective());
        }
        json.writeBooleanField("anticipatory", anticipatory);
        json.writeBooleanField("simultaneous", simultaneous);
        if (instance.clock().isPresent()) {
            json.writeStringField("begin", instance.clock().get().begin().toString());
            json.writeStringField("unit", instance.clock().get().unit().toString());
        }
        Optional<ZoneId> zone = instance.clock().flatMap(WallClock::zone);
        writeIfPresent("zone", zone.map(ZoneId::getId));
        ClosedJson.write(json, instance.rules().closed(), instance.scale());
        ResourceJson.write(json, resources.all(), instance.scale());
        json.writeArrayFieldStart("stages");
        for (int index = 0; index < instance.stageCount(); index++) {
            Stage stage = instance.routes().centre(index);
            StageRules rules = instance.rules().declared(index);
            json.writeStartObject();
            json.writeStringField("name", stage.name());
            writeMachines(stage, rules);
            writeRules(stage, rules);
            ResourceJson.writeNeeds(json, "needs", resources.named(resources.ofStage(index)));
            ResourceJson.writeNeeds(json, "setupNeeds", resources.named(resources.ofSetups(index)));
            writeFlag("anticipatory", stage.anticipatoryFlag(), anticipatory);
            writeFlag("simultaneous", stage.simultaneousFlag(), simultaneous);
            if (!stage.changeovers().isEmpty()) {
                writeFamilySetups(stage);
            } else if (stage.hasSetups() && !stage.setupsVaryByMachine()) {
                writeJobSetups(stage);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("jobs");
        for (int job = 0; job < jobs; job++) {
            writeJob(job, withRoutes);
        }
        json.writeEndArray();
    }

    private void writeRules(Stage stage, StageRules rules) throws IOException {
        if (rules.blocking()) {
            json.writeBooleanField("blocking", true);
        }
        if (!rules.pausable()) {
            json.writeBooleanField("pausable", false);
        }
        ClosedJson.write(
                json,
                stage.isUnlimited()
                        ? Stream.concat(rules.closed().stream(), rules.machineClosed().get(0).stream())
                                .toList()
                        : rules.closed(),
                instance.scale());
    }

    private void writeMachines(Stage stage, StageRules rules) throws IOException {
        boolean ownMatrices = stage.setupsVaryByMachine() && stage.changeovers().isEmpty();
        if (stage.isUnlimited()) {
            json.writeStringField("machines", "unlimited");
            return;
        } else if (!ownMatrices
                && rules.machineClosed().stream().allMatch(List::isEmpty)
                && stage.machines().stream()
                        .allMatch(new Machine(Optional.empty(), 0, Optional.empty(), false)::equals)) {
            json.writeNumberField("machines", stage.machineCount());
            return;
        }
        json.writeArrayFieldStart("machines");
        for (int index = 0; index < stage.machineCount(); index++) {
            Machine machine = stage.machines().get(index);
            json.writeStartObject();
            writeIfPresent("name", machine.name());
            writeIfPositive("ready", machine.ready());
            writeIfPresent("family", machine.family());
            ClosedJson.write(json, rules.machineClosed().get(index), instance.scale());
            if (ownMatrices) {
                writeJobSetups(stage.on(index));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeFlag(String key, Flag flag, boolean shopValue) throws IOException {
        if (flag.variesByPair()) {
            json.writeArrayFieldStart(key);
            for (int row = 0; row <= jobs; row++) {
                int from = row;
                json.writeArray(
                        IntStream.range(0, jobs)
                                .map(job -> flag.cell(from, job) ? 1 : 0)
                                .toArray(),
                        0,
                        jobs);
            }
            json.writeEndArray();
        } else if (flag.cell(0, 0) != shopValue) {
            json.writeBooleanField(key, !shopValue);
        }
    }

    private void writeFamilySetups(Stage stage) throws IOException {
        json.writeArrayFieldStart("familySetups");
        for (Changeover row : stage.changeovers()) {
            json.writeStartObject();
            json.writeStringField("from", row.from());
            json.writeStringField("to", row.to());
            if (Double.isInfinite(row.time())) {
                json.writeNullField("time");
            } else {
                JsonLayout.writeTime(
                        json,
                        "time",
                        instance.scale(),
                        instance.scale().fromThousandths(TimeScale.thousandths(row.time())));
            }
            if (row.machine() != Changeover.ALL_MACHINES) {
                json.writeStringField("machine", stage.machineName(row.machine()));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeJobSetups(Stage stage) throws IOException {
        json.writeFieldName("initialSetup");
        writeTimes(jobs, job -> setup(stage, jobs, job));
        json.writeArrayFieldStart("setup");
        for (int row = 0; row < jobs; row++) {
            int from = row;
            writeTimes(jobs, job -> setup(stage, from, job));
        }
        json.writeEndArray();
    }

    /** In a job matrix, the classes are the jobs. */
    private static int setup(Stage stage, int from, int job) {
        return stage.setupTable().forbids(from, job) ? NULL : stage.setupTable().betweenClasses(from, job);
    }

    private void writeJob(int job, boolean withRoutes) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", instance.jobName(job));
        writeIfPresent("family", instance.family(job));
        writeIfPositive("release", instance.release(job));
        if (instance.due(job).isPresent()) {
            JsonLayout.writeTime(
                    json, "due", instance.scale(), instance.due(job).getAsLong());
        }
        if (instance.deadline(job).isPresent()) {
            JsonLayout.writeTime(
                    json, "deadline", instance.scale(), instance.deadline(job).getAsLong());
        }
        if (instance.weight(job) != 1) {
            json.writeNumberField("weight", instance.weight(job));
        }
        if (instance.after(job).length > 0) {
            json.writeFieldName("after");
            json.writeArray(
                    Arrays.stream(instance.after(job))
                            .mapToObj(instance::jobName)
                            .toArray(String[]::new),
                    0,
                    instance.after(job).length);
        }
        ResourceJson.writeNeeds(json, "needs", resources.named(resources.ofJob(job)));
        if (withRoutes && !instance.route(job).isEmpty()) {
            StepJson.write(json, instance.route(job));
        } else {
            writeProcessing(new StageRow(instance, job));
        }
        if (!instance.details(job).isEmpty()) {
            json.writeObjectFieldStart("details");
            for (Map.Entry<String, String> detail : instance.details(job).entrySet()) {
                json.writeStringField(detail.getKey(), detail.getValue());
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void writeProcessing(StageRow row) throws IOException {
        int stages = instance.stageCount();
        json.writeFieldName("processing");
        writeTimes(stages, row::usual);
        if (IntStream.range(0, stages).anyMatch(stage -> row.lag(stage) > 0)) {
            json.writeFieldName("lag");
            writeTimes(stages, row::lag);
        }
        if (IntStream.range(0, stages).anyMatch(stage -> row.maxLag(stage).isPresent())) {
            json.writeFieldName("maxLag");
            writeTimes(stages, stage -> (int) row.maxLag(stage).orElse(NULL));
        }
        writeMachineTimes(row);
    }

    private void writeMachineTimes(StageRow row) throws IOException {
        Map<String, Integer> own = new LinkedHashMap<>();
        List<String> barred = new ArrayList<>();
        for (int index = 0; index < instance.stageCount(); index++) {
            Stage stage = instance.stage(index);
            for (int machine = 0; row.usual(index) > 0 && machine < stage.machineCount(); machine++) {
                if (row.time(index, machine) == 0) {
                    barred.add(stage.machineName(machine));
                } else if (row.time(index, machine) != row.usual(index)) {
                    own.put(stage.machineName(machine), row.time(index, machine));
                }
            }
        }
        if (!own.isEmpty()) {
            json.writeObjectFieldStart("timeOn");
            for (Map.Entry<String, Integer> entry : own.entrySet()) {
                writeIfPositive(entry.getKey(), entry.getValue());
            }
            json.writeEndObject();
        }
        if (!barred.isEmpty()) {
            json.writeFieldName("notOn");
            json.writeArray(barred.toArray(String[]::new), 0, barred.size());
        }
    }

    private void writeTimes(int count, IntUnaryOperator ticks) throws IOException {
        json.writeStartArray();
        for (int i = 0; i < count; i++) {
            int time = ticks.applyAsInt(i);
            if (time == NULL) {
                json.writeNull();
            } else {
                json.writeNumber(instance.scale().format(time));
            }
        }
        json.writeEndArray();
    }

    private void writeIfPresent(String key, Optional<String> text) throws IOException {
        if (text.isPresent()) {
            json.writeStringField(key, text.get());
        }
    }

    private void writeIfPositive(String key, long ticks) throws IOException {
        if (ticks > 0) {
            JsonLayout.writeTime(json, key, instance.scale(), ticks);
        }
    }
}
