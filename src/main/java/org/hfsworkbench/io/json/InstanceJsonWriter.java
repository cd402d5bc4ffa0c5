package org.hfsworkbench.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Changeover;
import org.hfsworkbench.problem.Flag;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Machine;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.TimeScale;

/** Writes an instance in our JSON format, leaving out what has its default value. */
@Internal
public final class InstanceJsonWriter {
    private final Instance instance;
    private final JsonGenerator json;
    private final int jobs;

    private InstanceJsonWriter(Instance instance, JsonGenerator json) {
        this.instance = instance;
        this.json = json;
        this.jobs = instance.jobCount();
    }

    public static void write(Instance instance, Writer out) throws IOException {
        // A shop that needs nothing of format 2 stays readable for the first release.
        boolean hasGoals = instance.hasDueDates()
                || instance.hasWeights()
                || !instance.goals().isMakespan();
        JsonLayout.writeObject(out, hasGoals ? 2 : 1, json -> new InstanceJsonWriter(instance, json).writeShop());
    }

    private void writeShop() throws IOException {
        boolean anticipatory = instance.stage(0).anticipatory(jobs, 0);
        boolean simultaneous = instance.stage(0).simultaneous(jobs, 0);
        json.writeStringField("name", instance.name());
        if (!instance.goals().isMakespan()) {
            json.writeStringField("objective", instance.objective());
        }
        json.writeBooleanField("anticipatory", anticipatory);
        json.writeBooleanField("simultaneous", simultaneous);
        json.writeArrayFieldStart("stages");
        for (Stage stage : instance.stages()) {
            json.writeStartObject();
            json.writeStringField("name", stage.name());
            writeMachines(stage);
            writeFlag("anticipatory", stage.anticipatoryFlag(), anticipatory);
            writeFlag("simultaneous", stage.simultaneousFlag(), simultaneous);
            if (!stage.changeovers().isEmpty()) {
                writeFamilySetups(stage);
            } else if (stage.hasSetups()) {
                writeJobSetups(stage);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("jobs");
        for (int job = 0; job < jobs; job++) {
            writeJob(job);
        }
        json.writeEndArray();
    }

    private void writeMachines(Stage stage) throws IOException {
        if (stage.machines().stream().allMatch(new Machine(Optional.empty(), 0, Optional.empty())::equals)) {
            json.writeNumberField("machines", stage.machineCount());
            return;
        }
        json.writeArrayFieldStart("machines");
        for (Machine machine : stage.machines()) {
            json.writeStartObject();
            writeIfPresent("name", machine.name());
            writeIfPositive("ready", machine.ready());
            writeIfPresent("family", machine.family());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeFlag(String key, Flag flag, boolean shopValue) throws IOException {
        if (flag.variesByPair()) {
            json.writeArrayFieldStart(key);
            for (int row = 0; row <= jobs; row++) {
                int from = row == 0 ? jobs : row - 1;
                json.writeArray(
                        IntStream.range(0, jobs)
                                .map(job -> flag.at(from, job) ? 1 : 0)
                                .toArray(),
                        0,
                        jobs);
            }
            json.writeEndArray();
        } else if (flag.at(0, 0) != shopValue) {
            json.writeBooleanField(key, !shopValue);
        }
    }

    private void writeFamilySetups(Stage stage) throws IOException {
        json.writeArrayFieldStart("familySetups");
        for (Changeover row : stage.changeovers()) {
            json.writeStartObject();
            json.writeStringField("from", row.from());
            json.writeStringField("to", row.to());
            JsonLayout.writeTime(
                    json,
                    "time",
                    instance.scale(),
                    instance.scale().fromThousandths(TimeScale.thousandths(row.time())));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeJobSetups(Stage stage) throws IOException {
        json.writeFieldName("initialSetup");
        writeTimes(jobs, job -> stage.setup(stage.origin(0), job));
        json.writeArrayFieldStart("setup");
        for (int row = 0; row < jobs; row++) {
            int from = row;
            writeTimes(jobs, job -> stage.setup(from, job));
        }
        json.writeEndArray();
    }

    private void writeJob(int job) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", instance.jobName(job));
        writeIfPresent("family", instance.family(job));
        writeIfPositive("release", instance.release(job));
        if (instance.due(job).isPresent()) {
            JsonLayout.writeTime(
                    json, "due", instance.scale(), instance.due(job).getAsLong());
        }
        if (instance.weight(job) != 1) {
            json.writeNumberField("weight", instance.weight(job));
        }
        json.writeFieldName("processing");
        writeTimes(instance.stageCount(), stage -> instance.stage(stage).usualProcessing(job));
        if (instance.stages().stream().anyMatch(stage -> stage.lagAfter(job) > 0)) {
            json.writeFieldName("lag");
            writeTimes(instance.stageCount(), stage -> instance.stage(stage).lagAfter(job));
        }
        writeMachineTimes(job);
        json.writeEndObject();
    }

    private void writeMachineTimes(int job) throws IOException {
        Map<String, Integer> own = new LinkedHashMap<>();
        List<String> barred = new ArrayList<>();
        for (Stage stage : instance.stages()) {
            for (int machine = 0; stage.visits(job) && machine < stage.machineCount(); machine++) {
                if (!stage.mayRun(job, machine)) {
                    barred.add(stage.machineName(machine));
                } else if (stage.processing(job, machine) != stage.usualProcessing(job)) {
                    own.put(stage.machineName(machine), stage.processing(job, machine));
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
            json.writeNumber(instance.scale().format(ticks.applyAsInt(i)));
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
