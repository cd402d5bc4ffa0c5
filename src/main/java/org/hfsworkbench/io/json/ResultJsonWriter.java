package org.hfsworkbench.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.hfsworkbench.io.file.Version;
import org.hfsworkbench.io.stored.Remarks;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.problem.Baseline;
import org.hfsworkbench.problem.Changes;
import org.hfsworkbench.problem.Fingerprint;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.NamedOperation;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Progress;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartWindow;
import org.hfsworkbench.problem.StepLabel;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.Timeline;
import org.hfsworkbench.solver.Improvement;
import org.hfsworkbench.solver.Milestone;
import org.hfsworkbench.solver.Result;

/** Writes a result in our JSON format, with times in the user's unit. */
@Internal
public final class ResultJsonWriter {
    private ResultJsonWriter() {}

    public static void write(Writer out, Instance instance, Result result, RunLabel label) throws IOException {
        write(out, instance, result, label, Remarks.NONE);
    }

    /** As a run of a comparison. */
    public static void write(Writer out, Instance instance, Result result, RunLabel label, Remarks remarks)
            throws IOException {
        TimeScale scale = result.schedule().map(Schedule::scale).orElse(instance.scale());
        JsonLayout.writeObject(
                out,
                JsonLayout.needsFormat3(instance)
                        ? 3
                        : instance.goals().isMakespan()
                                        && instance.rules().used().isEmpty()
                                        && instance.baseline()
                                                .filter(Baseline::binds)
                                                .isEmpty()
                                ? 1
                                : 2,
                json -> {
                    json.writeStringField("instance", instance.name());
                    json.writeStringField("solver", label.solver());
                    json.writeNumberField("seed", label.seed());
                    json.writeStringField("status", result.statusText());
                    if (!result.reasons().isEmpty()) {
                        writeTexts(json, "reasons", result.reasons());
                    }
                    writeIfPresent(json, "restriction", result.restriction());
                    writeIfPresent(json, "provedBy", result.prover());
                    writeRemarks(json, remarks);
                    if (result.schedule().isPresent()) {
                        JsonLayout.writeTime(
                                json, "makespan", scale, result.schedule().get().makespan());
                    }
                    JsonLayout.writeTime(json, "lowerBound", scale, result.lowerBound());
                    if (result.gap().isPresent()) {
                        json.writeNumberField("gap", rounded(result.gap().getAsDouble(), 6));
                    }
                    writeGoals(json, result);
                    if (remarks.stated().isEmpty() || !result.elapsed().isZero()) {
                        json.writeNumberField(
                                "seconds", rounded((double) result.elapsed().toNanos() / 1e9, 4));
                    }
                    writeProvenance(json, instance, label);
                    if (!result.warnings().isEmpty()) {
                        writeTexts(json, "warnings", result.warnings());
                    }
                    writeReplanning(json, instance, result);
                    json.writeArrayFieldStart("operations");
                    if (result.schedule().isPresent()) {
                        writeOperations(
                                json, new Timeline(instance, result.schedule().get()));
                    }
                    json.writeEndArray();
                    writeTrace(
                            json,
                            remarks.stated().map(Remarks.Stated::trace).orElse(result.milestones()),
                            remarks.stated().isPresent() ? new TimeScale(3) : scale,
                            !instance.goals().beginsWithMakespan());
                });
    }

    private static void writeRemarks(JsonGenerator json, Remarks remarks) throws IOException {
        Remarks.Stated stated = remarks.stated().orElse(Remarks.Stated.NOTHING);
        writeIfPresent(json, "error", remarks.error());
        writeIfPresent(json, "platform", remarks.platform());
        writeIfPresent(json, "claimedStatus", stated.status());
        if (stated.bound().isPresent()) {
            JsonLayout.writeDecimal(json, "claimedBound", stated.bound().get());
        }
        if (stated.value().isPresent()) {
            JsonLayout.writeDecimal(json, "uncheckedValue", stated.value().get());
        }
    }

    private static void writeIfPresent(JsonGenerator json, String key, Optional<String> text) throws IOException {
        if (text.isPresent()) {
            json.writeStringField(key, text.get());
        }
    }

    private static void writeTexts(JsonGenerator json, String key, List<String> texts) throws IOException {
        json.writeFieldName(key);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    private static void writeReplanning(JsonGenerator json, Instance instance, Result result) throws IOException {
        OptionalLong now = instance.baseline().map(Baseline::now).orElse(OptionalLong.empty());
        if (now.isPresent()) {
            JsonLayout.writeTime(json, "now", instance.scale(), now.getAsLong());
        }
        writeHistory(json, instance.baseline().map(Baseline::history).orElse(List.of()));
        if (result.schedule().isPresent()
                && instance.baseline().filter(Baseline::isEarlier).isPresent()) {
            Changes changes = Changes.of(instance, result.schedule().get());
            json.writeObjectFieldStart("orders");
            writeTexts(json, "added", changes.added());
            writeTexts(json, "dropped", changes.dropped());
            if (Progress.of(instance).isStated()) {
                writeTexts(json, "finished", changes.finished());
                writeTexts(json, "cancelled", changes.cancelled());
            }
            writeTexts(json, "moved", changes.moved());
            writeTexts(json, "shifted", changes.shifted());
            writeTexts(json, "newlyLate", changes.newlyLate());
            json.writeEndObject();
        }
    }

    private static void writeHistory(JsonGenerator json, List<NamedOperation> history) throws IOException {
        if (history.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("machineHistory");
        for (NamedOperation operation : history) {
            json.writeStartObject();
            json.writeStringField("job", operation.job());
            writeIfPresent(json, "family", operation.family());
            json.writeStringField("stage", operation.stage());
            json.writeStringField("machine", operation.machine());
            JsonLayout.writeTime(json, "start", new TimeScale(3), operation.start());
            JsonLayout.writeTime(json, "end", new TimeScale(3), operation.end());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeGoals(JsonGenerator json, Result result) throws IOException {
        json.writeStringField("objective", result.objective());
        if (result.schedule().isPresent()) {
            json.writeArrayFieldStart("value");
            for (BigDecimal value : result.value()) {
                json.writeNumber(value.toPlainString());
            }
            json.writeEndArray();
            json.writeObjectFieldStart("measures");
            for (Map.Entry<String, BigDecimal> measure : result.measures().entrySet()) {
                JsonLayout.writeDecimal(json, measure.getKey(), measure.getValue());
            }
            json.writeEndObject();
        }
        JsonLayout.writeDecimal(json, "valueBound", result.valueBound());
    }

    private static void writeProvenance(JsonGenerator json, Instance instance, RunLabel label) throws IOException {
        json.writeStringField("version", Version.current());
        json.writeStringField("instanceHash", Fingerprint.of(instance));
        if (label.variant().isPresent()) {
            json.writeNumberField("variant", label.variant().get().number());
        }
        json.writeObjectFieldStart("options");
        for (Map.Entry<String, String> option : label.options().entrySet()) {
            json.writeStringField(option.getKey(), option.getValue());
        }
        json.writeEndObject();
    }

    private static void writeOperations(JsonGenerator json, Timeline timeline) throws IOException {
        TimeScale scale = timeline.schedule().scale();
        List<StartWindow> windows = timeline.windows();
        for (Timeline.Slot slot : timeline.slots()) {
            Operation operation = slot.operation();
            Stage stage = timeline.instance().stage(operation.stage());
            json.writeStartObject();
            json.writeStringField("job", timeline.instance().jobName(operation.job()));
            StepLabel step = StepLabel.of(timeline.instance(), slot.number());
            if (step.number() > 0) {
                json.writeNumberField("step", step.number());
                writeIfPresent(json, "sequence", step.sequence());
            }
            json.writeStringField("stage", stage.name());
            json.writeNumberField("machine", operation.machine() + 1);
            if (stage.machines().get(operation.machine()).name().isPresent()) {
                json.writeStringField("machineName", stage.machineName(operation.machine()));
            }
            JsonLayout.writeTime(json, "setupStart", scale, slot.setupStart());
            JsonLayout.writeTime(json, "start", scale, operation.start());
            JsonLayout.writeTime(json, "end", scale, operation.end());
            if (!stage.changeovers().isEmpty()
                    || timeline.instance().family(operation.job()).isPresent()) {
                json.writeStringField("family", timeline.instance().routes().family(slot.number()));
            }
            StartWindow window = windows.get(timeline.indexOf(slot.number()));
            if (window.from().isPresent()) {
                JsonLayout.writeTime(json, "notBefore", scale, window.earliest());
            }
            if (window.until().isPresent()) {
                JsonLayout.writeTime(json, "notAfter", scale, window.latest());
            }
            if (timeline.isRunning(slot.number())) {
                json.writeBooleanField("running", true);
            }
            if (timeline.isFixed(slot)) {
                json.writeBooleanField("fixed", true);
            }
            if (timeline.isPinned(slot)) {
                json.writeBooleanField("pinned", true);
            }
            json.writeEndObject();
        }
    }

    private static void writeTrace(JsonGenerator json, List<Milestone> trace, TimeScale scale, boolean withValues)
            throws IOException {
        json.writeArrayFieldStart("trace");
        for (Milestone milestone : trace) {
            Improvement improvement = milestone.improvement();
            json.writeStartObject();
            json.writeNumberField("seconds", rounded(improvement.seconds(), 4));
            JsonLayout.writeTime(json, "makespan", scale, improvement.makespan());
            JsonLayout.writeTime(json, "lowerBound", scale, improvement.lowerBound());
            if (withValues) {
                JsonLayout.writeDecimal(json, "value", milestone.value());
                JsonLayout.writeDecimal(json, "valueBound", milestone.valueBound());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros();
    }
}
