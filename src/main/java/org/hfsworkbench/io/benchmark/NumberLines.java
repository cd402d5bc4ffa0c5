package org.hfsworkbench.io.benchmark;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.TimeScale;

/** The lines of numbers in a published benchmark file. Blank lines, comments after {@code #} and Taillard's captions are passed over. */
final class NumberLines {
    private static final int LONGEST_WORD = 40;
    private static final Pattern CAPTION = Pattern.compile("(?i)number|processing");

    private final Reader in;
    private final StringBuilder word = new StringBuilder();
    private int next;
    private int lineNumber;
    private int linesRead;
    private boolean hasHeader;

    /** Lines that have been looked at and not yet taken, by their numbers. */
    private final Deque<Map.Entry<Integer, double[]>> ahead = new ArrayDeque<>();

    NumberLines(Reader in) throws IOException {
        this.in = in;
        next = in.read();
    }

    /** The next line's numbers; empty at the end of the file. */
    double[] next() throws IOException {
        if (ahead.isEmpty()) {
            return read();
        }
        lineNumber = ahead.element().getKey();
        return ahead.remove().getValue();
    }

    /** Up to so many of the next lines, which stay to be taken. */
    List<double[]> peek(int most) throws IOException {
        int taken = lineNumber;
        for (double[] line = read(); line.length > 0; line = ahead.size() < most ? read() : new double[0]) {
            ahead.add(Map.entry(lineNumber, line));
        }
        lineNumber = taken;
        return ahead.stream().map(Map.Entry::getValue).toList();
    }

    private double[] read() throws IOException {
        while (next >= 0) {
            lineNumber = ++linesRead;
            double[] numbers = readLine();
            if (numbers.length > 0) {
                hasHeader = true;
                return numbers;
            }
        }
        lineNumber = linesRead;
        return new double[0];
    }

    /** The next line, which must hold this many numbers. */
    double[] next(int count, String what) throws IOException {
        return checked(next(), count, what);
    }

    double[] checked(double[] line, int count, String what) {
        if (line.length == 0) {
            throw complaint("the file ends before " + what + "; it is cut off, or its header promises too much");
        }
        if (line.length != count) {
            throw complaint("found " + line.length + " numbers for " + what + ", not " + count
                    + "; mend the line, or name the layout with --format");
        }
        return line;
    }

    private double[] readLine() throws IOException {
        DoubleStream.Builder numbers = DoubleStream.builder();
        int count = 0;
        boolean caption = next == '#';
        while (caption && next >= 0 && next != '\n' && next != '\r') {
            next = in.read();
        }
        while (readWord()) {
            caption |= count == 0 && CAPTION.matcher(word).matches();
            if (!caption) {
                if (++count > Limits.JOBS) {
                    throw complaint("the line is past the limit of " + Limits.JOBS + " numbers; split the problem");
                }
                // The header of a flexible job shop may end with its mean number of machines for a step.
                boolean isMean = !hasHeader && count == 3 && word.toString().matches("\\d+[.,]\\d+");
                numbers.add(isMean ? 0 : parseWord());
            }
        }
        int ending = next;
        next = in.read();
        if (ending == '\r' && next == '\n') {
            next = in.read();
        }
        return numbers.build().toArray();
    }

    private boolean readWord() throws IOException {
        word.setLength(0);
        for (; next >= 0 && next != '\n' && next != '\r'; next = in.read()) {
            // 0x1a is the end-of-file mark of old DOS editors.
            if (!Character.isWhitespace(next) && !Character.isSpaceChar(next) && next != 0x1a) {
                word.append((char) next);
            } else if (!word.isEmpty()) {
                break;
            }
            if (word.length() > LONGEST_WORD) {
                throw notANumber();
            }
        }
        return !word.isEmpty();
    }

    private double parseWord() {
        try {
            long value = Long.parseLong(word, 0, word.length(), 10);
            if (value < 0) {
                throw complaint("the number " + value + " is negative; use 0 or more");
            }
            return (double) value;
        } catch (NumberFormatException e) {
            throw notANumber();
        }
    }

    private InputException notANumber() {
        return complaint(
                "'" + word.toString().replaceAll("\\p{C}", "?")
                        + "' is not a whole number of a usable size; benchmark layouts hold such numbers between spaces or tabs");
    }

    /** Checks the times of the line just read, while its number is known. */
    double[] times(double[] line) {
        try {
            Arrays.stream(line).forEach(TimeScale::thousandths);
            return line;
        } catch (InputException e) {
            throw e.at("line " + lineNumber);
        }
    }

    /** A count from the line just read. */
    int count(double value, int limit, String what) {
        if (value < 1 || value > limit) {
            throw complaint("the file promises " + (long) value + " " + what + "; the limit is 1 to " + limit);
        }
        return (int) value;
    }

    InputException complaint(String message) {
        return new InputException("line " + lineNumber + ": " + message);
    }
}
