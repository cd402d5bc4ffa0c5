package org.hfsworkbench.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.StageBuilder;
import org.hfsworkbench.problem.TimeList;
import org.hfsworkbench.problem.TimeScale;
import org.jspecify.annotations.Nullable;

/** Walks a JSON file as a stream, so that large matrices cost no objects, and gives every complaint its place. */
@Internal
public final class JsonCursor {
    /** The newest that this program reads. */
    static final int FORMAT = 3;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxStringLength(100_000)
                    .maxNumberLength(100)
                    .build())
            .build();

    /** Reads a whole document, beginning with the cursor on its first token. */
    @FunctionalInterface
    public interface Document<T> {
        T read(JsonCursor json) throws IOException;
    }

    private final JsonParser parser;

    private JsonCursor(JsonParser parser) {
        this.parser = parser;
    }

    public static <T> T read(Reader in, Document<T> document) throws IOException {
        try (JsonParser parser = FACTORY.createParser(in)) {
            JsonCursor json = new JsonCursor(parser);
            try {
                if (parser.nextToken() == null) {
                    throw new InputException("the file is empty; it should hold a JSON object");
                }
                T value = document.read(json);
                if (parser.nextToken() != null) {
                    throw json.complaint("there is more text after the closing brace; remove it");
                }
                return value;
            } catch (JsonProcessingException e) {
                throw json.explain(e);
            }
        }
    }

    private InputException explain(JsonProcessingException e) {
        String message = String.valueOf(e.getOriginalMessage());
        String cure;
        if (e instanceof JsonEOFException || message.contains("end-of-input")) {
            cure = "the file ends too early; it may be cut off, so save or copy it again";
        } else if (message.startsWith("Duplicate")) {
            cure = message.replaceFirst("Duplicate (Object )?(field|property)", "duplicate key") + "; keep one";
        } else if (e instanceof StreamConstraintsException) {
            cure = "past the limit of " + Limits.NESTING
                    + " levels of nesting, or a value is far too long; check the file";
        } else {
            cure = "this is not JSON: "
                    + message.replaceAll("(?s)( \\(for \\w+ starting|: enable `| \\(not recognized as one since).*", "")
                    + "; mend the text there";
        }
        return new InputException(place(parser.currentLocation()) + ": " + cure, e);
    }

    InputException complaint(String message) {
        return new InputException(place() + ": " + message);
    }

    /** Such as {@code line 7, column 12 (jobs[2].lag)}. */
    String place() {
        return place(parser.currentTokenLocation());
    }

    private String place(JsonLocation location) {
        String path = parser.getParsingContext()
                .pathAsPointer()
                .toString()
                .replaceAll("/(\\d+)", "[$1]")
                .replace('/', '.');
        return "line " + location.getLineNr() + ", column " + location.getColumnNr()
                + (path.isEmpty() ? "" : " (" + path.replaceFirst("^\\.", "") + ")");
    }

    /** Runs a step of building the model, and puts the current place in front of its complaint. */
    public void located(Runnable step) {
        try {
            step.run();
        } catch (InputException e) {
            throw e.at(place());
        }
    }

    public void expectObject() throws IOException {
        expect(isObject(), "an object in braces");
    }

    boolean isObject() {
        return parser.currentToken() == JsonToken.START_OBJECT;
    }

    public void expectList() throws IOException {
        expect(isList(), "a list in brackets");
    }

    boolean isList() {
        return parser.currentToken() == JsonToken.START_ARRAY;
    }

    boolean isText() {
        return parser.currentToken() == JsonToken.VALUE_STRING;
    }

    boolean isNumber() {
        return parser.currentToken().isNumeric();
    }

    /** Passes over any other value. */
    boolean isTrue() throws IOException {
        skip();
        return parser.currentToken() == JsonToken.VALUE_TRUE;
    }

    boolean isNull() {
        return parser.currentToken() == JsonToken.VALUE_NULL;
    }

    /** Moves to the next key's value; false at the object's end. */
    public boolean nextKey() throws IOException {
        return parser.nextToken() != JsonToken.END_OBJECT && parser.nextToken() != null;
    }

    public String key() throws IOException {
        return parser.currentName();
    }

    /** Moves to the next element; false at the list's end. */
    public boolean nextElement() throws IOException {
        return parser.nextToken() != JsonToken.END_ARRAY;
    }

    void skip() throws IOException {
        parser.skipChildren();
    }

    public InputException unknownKey(String... known) throws IOException {
        return complaint("unknown key '" + key() + "'; " + Spelling.advice(key(), List.of(known)));
    }

    public <T> T required(@Nullable T value, String key) {
        if (value == null) {
            throw complaint("the key '" + key + "' is missing; add it");
        }
        return value;
    }

    int checkFormat() throws IOException {
        int format = integer();
        if (format < 1 || format > FORMAT) {
            throw complaint(
                    format > FORMAT
                            ? "format " + format + " is newer than this program, which reads up to format " + FORMAT
                                    + "; upgrade the program"
                            : "there is no format " + format + "; write 1 to " + FORMAT);
        }
        return format;
    }

    String text() throws IOException {
        expect(isText(), "text in quotes");
        return parser.getText();
    }

    boolean flag() throws IOException {
        String value = isText() ? "" : parser.getText();
        expect(Set.of("true", "false", "0", "1").contains(value), "true or false");
        return value.equals("true") || value.equals("1");
    }

    double number() throws IOException {
        if (parser.currentToken() == JsonToken.VALUE_NUMBER_INT && parser.getTextLength() < 10) {
            return parser.getIntValue();
        }
        expect(parser.currentToken().isNumeric(), "a number");
        return parser.getDoubleValue();
    }

    /** Exactly as written. */
    BigDecimal decimal() throws IOException {
        expect(
                parser.currentToken().isNumeric()
                        && Math.abs(parser.getDecimalValue().scale()) < 100,
                "a number");
        return parser.getDecimalValue();
    }

    public int integer() throws IOException {
        double value = number();
        expect(value == (int) value, "a whole number below two billion");
        return (int) value;
    }

    double time() throws IOException {
        TimeList one = new TimeList();
        addTime(one);
        return one.get(0);
    }

    /** A moment of a schedule, in thousandths. */
    long moment() throws IOException {
        return moment(number());
    }

    /** The same of one that another program may have computed. */
    long noisyMoment() throws IOException {
        return moment(TimeScale.withoutNoise(number()));
    }

    /** The same, rounded to thousandths; empty for a number that is too large for a moment. */
    OptionalLong momentIfAny() throws IOException {
        double value = number();
        return Math.abs(value) <= Limits.HORIZON ? OptionalLong.of(Math.round(1000 * value)) : OptionalLong.empty();
    }

    /** A solver's bound may have any decimals, and holds when they are cut off. */
    long bound() throws IOException {
        return moment(Math.floor(Math.round(10_000 * number()) / 10.0) / 1000);
    }

    /** A name, or a whole number in its place. */
    String name() throws IOException {
        return isNumber() ? Integer.toString(integer()) : text();
    }

    private long moment(double value) {
        try {
            return TimeScale.momentThousandths(value);
        } catch (InputException e) {
            throw e.at(place());
        }
    }

    private void addTime(TimeList list) throws IOException {
        double value = number();
        try {
            list.add(value);
        } catch (InputException e) {
            throw e.at(place());
        }
    }

    public double[] times(int limit, String what) throws IOException {
        return row(limit, what, false);
    }

    /** The same where null is allowed, and comes back as infinity. */
    double[] timesOrNulls(int limit, String what) throws IOException {
        return row(limit, what, true);
    }

    private double[] row(int limit, String what, boolean nulls) throws IOException {
        TimeList list = new TimeList();
        appendRow(list, limit, what, nulls);
        return IntStream.range(0, list.size()).mapToDouble(list::get).toArray();
    }

    public TimeList squareMatrix() throws IOException {
        return squareMatrix(false);
    }

    /** With {@code nulls}, those are forbidden changeovers. */
    TimeList squareMatrix(boolean nulls) throws IOException {
        expectList();
        TimeList matrix = new TimeList();
        int rows = 0;
        int width = 0;
        while (nextElement()) {
            int length = appendRow(matrix, Limits.MATRIX_SIDE, "jobs in a matrix", nulls);
            width = rows++ == 0 ? length : width;
            if (length != width) {
                throw complaint("the matrix is ragged: this row has " + length + " times and the first has " + width
                        + "; give every row one time a job");
            }
            if (rows > width) {
                break;
            }
        }
        if (rows != width) {
            throw complaint(
                    "the matrix is not square: its rows have " + width + " times; give one row and one column a job");
        }
        return matrix;
    }

    private int appendRow(TimeList list, int limit, String what, boolean nulls) throws IOException {
        expectList();
        int length = 0;
        while (nextElement()) {
            requireAtMost(++length, limit, what);
            if (nulls && isNull()) {
                list.addSetup(StageBuilder.FORBIDDEN);
            } else {
                addTime(list);
            }
        }
        return length;
    }

    public void requireAtMost(int count, int limit, String what) {
        if (count > limit) {
            located(() -> Limits.require(count, limit, what));
        }
    }

    private void expect(boolean found, String expected) throws IOException {
        if (!found) {
            String text = parser.getText();
            throw complaint("found " + (isText() ? "\"" + text + "\"" : text) + "; write " + expected + " here");
        }
    }
}
