package org.hfsworkbench.io.json;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import org.hfsworkbench.dates.Dates;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.stored.PartialSolution;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.NamedOperation;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.StartWindow;
import org.hfsworkbench.problem.StepLabel;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.Unit;
import org.hfsworkbench.problem.Variant;
import org.hfsworkbench.solver.Improvement;
import org.hfsworkbench.solver.Milestone;

/** Reads a result in our JSON format. */
@Internal
public final class ResultJsonReader {
    private static final Pattern LIKE_A_VALUE =
            Pattern.compile("(?i)(best_?)?(c_?max|make_?span|fitness|cost|tardiness|flow_?time)");
    private static final Pattern LIKE_A_TIME = Pattern.compile("(?i)(start|begin|end|finish|completion)(_?time)?");

    private ResultJsonReader() {}

    public static StoredResult read(Path file) {
        return TextFile.read(file, Limits.RESULT_BYTES, in -> JsonCursor.read(in, ResultJsonReader::readResult));
    }

    /** Keys that are not known are passed over: other people's programs write these files too. */
    private static StoredResult readResult(JsonCursor json) throws IOException {
        StoredResult.Draft result = new StoredResult.Draft();
        boolean hasOperations = false;
        PartialSolutionJson partial = new PartialSolutionJson();
        BigDecimal now = null;
        json.expectObject();
        while (json.nextKey()) {
            switch (json.isNull() ? "" : json.key()) {
                case "format" -> result.format = json.checkFormat();
                case "instance", "solver", "status", "restriction", "provedBy", "error", "instanceHash" ->
                    result.texts.put(json.key(), json.text());
                case "makespan" -> result.makespan = json.noisyMoment();
                case "lowerBound" -> result.lowerBound = json.bound();
                case "now" -> {
                    now = json.isNumber() ? json.decimal() : null;
                    json.skip();
                }
                case "objective", "value", "valueBound", "measures", "uncheckedValue", "claimedBound" ->
                    readClaim(json, result);
                case "seconds" -> result.seconds = json.number();
                case "variant" -> {
                    int number = json.integer();
                    json.located(() -> result.variant = Variant.of(number));
                }
                case "operations" -> {
                    hasOperations = true;
                    readList(json, result.operations, ResultJsonReader::readOperation);
                }
                case "machineHistory" -> readList(json, result.history, ResultJsonReader::readOperation);
                case "options" -> readOptions(json, result);
                case "sequences", "order", "rule" -> partial.read(json);
                case "version", "platform", "claimedStatus" -> {
                    if (json.isText()) {
                        result.texts.put(json.key(), json.text());
                    }
                    json.skip();
                }
                case "trace" -> readList(json, result.trace, ResultJsonReader::readMilestone);
                default -> {
                    if (LIKE_A_VALUE.matcher(json.isNumber() ? json.key() : "").matches()) {
                        result.doubts.add("the key '" + json.key()
                                + "' is not checked; call it 'makespan', or 'value' under another goal");
                    }
                    json.skip();
                }
            }
        }
        result.hasOwnNames = result.texts.containsKey("instanceHash");
        if (result.operations.isEmpty()) {
            partial.addTo(result);
        }
        if (!hasOperations
                && !partial.isGiven()
                && result.makespan == null
                && result.value.isEmpty()
                && !result.texts.containsKey("status")) {
            throw json.complaint("the key 'operations' is missing; add it, or 'sequences', or a job 'order'");
        }
        // In format 1 the key is another program's.
        if (now != null && result.format > 1) {
            double moment = now.doubleValue();
            json.located(() -> result.now = OptionalLong.of(TimeScale.thousandths(moment)));
        }
        return new StoredResult(result);
    }

    /** Other programs may use these keys in ways of their own, which the first release passed over. */
    private static void readClaim(JsonCursor json, StoredResult.Draft result) throws IOException {
        String key = json.key();
        if (key.equals("objective") && json.isText()) {
            result.texts.put(key, json.text());
        } else if (key.equals("valueBound") && json.isNumber()) {
            result.valueBound = json.decimal();
        } else if (key.equals("uncheckedValue") && json.isNumber()) {
            result.uncheckedValue = json.decimal();
        } else if (key.equals("claimedBound") && json.isNumber()) {
            result.claimedBound = json.decimal();
        } else if (key.equals("value") && json.isNumber()) {
            result.value.add(json.decimal());
        } else if (key.equals("value") && json.isList()) {
            while (json.nextElement()) {
                if (json.isNumber() && result.value.size() <= Limits.RANKS) {
                    result.value.add(json.decimal());
                }
                json.skip();
            }
        } else if (key.equals("measures") && json.isObject()) {
            while (json.nextKey()) {
                if (json.isNumber()) {
                    result.measures.put(json.key(), json.decimal());
                }
                json.skip();
            }
        } else {
            json.skip();
        }
    }

    /** Other programs' options may be anything. */
    private static void readOptions(JsonCursor json, StoredResult.Draft result) throws IOException {
        if (!json.isObject()) {
            json.skip();
            return;
        }
        while (json.nextKey()) {
            String text = json.isText() ? json.text() : "";
            if (json.key().equals(RunLabel.UNIT)) {
                result.unit = Unit.named(text).orElse(null);
            } else if (json.key().equals(RunLabel.BEGIN) && text.matches("\\d{4}-\\d\\d-\\d\\dT[\\d:.]+")) {
                json.located(() -> result.begin = Dates.parse(text));
            } else if (json.key().equals(RunLabel.ZONE) && result.format > 2) {
                json.located(() -> result.zone = Optional.of(Dates.zone(text)));
            }
            json.skip();
        }
    }

    private static <T> void readList(JsonCursor json, List<T> list, JsonCursor.Document<T> element) throws IOException {
        json.expectList();
        while (json.nextElement()) {
            json.requireAtMost(list.size() + 1, Limits.OPERATIONS, "operations");
            json.expectObject();
            list.add(element.read(json));
        }
    }

    private static NamedOperation readOperation(JsonCursor json) throws IOException {
        Set<String> marks = new HashSet<>();
        StartWindow window = StartWindow.ANY;
        String job = null;
        String stage = null;
        String machine = null;
        boolean machineIsNumber = false;
        String machineName = "";
        long setupStart = Schedule.JUST_IN_TIME;
        long start = PartialSolution.UNTIMED;
        long end = PartialSolution.UNTIMED;
        Optional<String> family = Optional.empty();
        String strayTime = null;
        int step = 0;
        Optional<String> sequence = Optional.empty();

        while (json.nextKey()) {
            switch (json.key()) {
                case "job" -> job = json.name();
                case "stage" -> stage = json.name();
                case "machine" -> {
                    machineIsNumber = !json.isText();
                    machine = machineIsNumber ? Integer.toString(json.integer()) : json.text();
                }
                // It counts only in a shop with resources, and other programs may have anything here.
                case "setupStart" -> setupStart = momentOr(json, setupStart);
                case "start" -> start = json.noisyMoment();
                case "end" -> end = json.noisyMoment();
                case "machineName" -> machineName = textIfAny(json).orElse("");
                case "family" -> family = textIfAny(json);
                case "step" -> {
                    step = json.isNumber() && json.number() == (int) json.number() ? Math.max(0, json.integer()) : 0;
                    json.skip();
                }
                case "sequence" -> sequence = textIfAny(json);
                case "fixed", "pinned", "running" -> marks.add(json.isTrue() ? json.key() : "");
                case "notBefore" -> window = new StartWindow(momentOr(json, 0), window.latest());
                case "notAfter" -> window = new StartWindow(window.earliest(), momentOr(json, window.latest()));
                default -> {
                    strayTime = LIKE_A_TIME.matcher(json.key()).matches() ? json.key() : strayTime;
                    json.skip();
                }
            }
        }
        if (strayTime != null && (start == PartialSolution.UNTIMED || end == PartialSolution.UNTIMED)) {
            throw json.complaint(
                    "the key '" + strayTime + "' is not read; call an operation's times 'start' and 'end'");
        }
        return new NamedOperation(
                json.required(job, "job"),
                new StepLabel(step, sequence),
                json.required(stage, "stage"),
                json.required(machine, "machine"),
                machineIsNumber ? Optional.of(machineName) : Optional.empty(),
                setupStart,
                start,
                end,
                NamedOperation.marks(
                        marks.contains("fixed"),
                        marks.contains("pinned"),
                        false,
                        marks.containsAll(Set.of("fixed", "running"))),
                family,
                window);
    }

    private static Optional<String> textIfAny(JsonCursor json) throws IOException {
        Optional<String> text = json.isText() ? Optional.of(json.text()) : Optional.empty();
        json.skip();
        return text;
    }

    private static long momentOr(JsonCursor json, long otherwise) throws IOException {
        long moment = json.isNumber() ? json.momentIfAny().orElse(otherwise) : otherwise;
        json.skip();
        return moment;
    }

    private static Milestone readMilestone(JsonCursor json) throws IOException {
        double seconds = 0;
        long makespan = 0;
        long lowerBound = 0;
        BigDecimal value = null;
        BigDecimal valueBound = null;
        while (json.nextKey()) {
            switch (json.key()) {
                case "seconds" -> seconds = json.number();
                case "makespan" -> makespan = json.noisyMoment();
                case "lowerBound" -> lowerBound = json.bound();
                case "value" -> {
                    value = json.isNumber() ? json.decimal() : null;
                    json.skip();
                }
                case "valueBound" -> {
                    valueBound = json.isNumber() ? json.decimal() : null;
                    json.skip();
                }
                default -> json.skip();
            }
        }
        return new Milestone(
                new Improvement(seconds, makespan, lowerBound),
                Objects.requireNonNullElse(value, BigDecimal.valueOf(makespan, 3)),
                Objects.requireNonNullElse(valueBound, BigDecimal.valueOf(lowerBound, 3)));
    }
}
