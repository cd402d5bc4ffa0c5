package org.hfsworkbench.io;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hfsworkbench.dates.Dates;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.json.ResultJsonReader;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.io.worklist.WorkListReader;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.WallClock;

/** Reads a result or a schedule: our JSON, or a work list as CSV or a workbook. */
@Internal
public final class ResultFiles {
    private ResultFiles() {}

    public static StoredResult read(Path file, Consumer<String> warnings) {
        return read(file, Optional.empty(), Optional::empty, warnings);
    }

    /** {@link StoredResult#filledIn}, with the file's name in front of all that it says. */
    public static StoredResult filledIn(Path file, StoredResult written, Instance instance, Consumer<String> warnings) {
        try {
            return written.filledIn(instance, warning -> warnings.accept(file + ": " + warning));
        } catch (InputException e) {
            throw e.at(file);
        }
    }

    /** With what a work list may leave open: how its dates are written, and its clock. */
    public static StoredResult read(
            Path file, Optional<Dates.Order> dates, Supplier<Optional<WallClock>> clock, Consumer<String> warnings) {
        if (TextFile.extension(file).equals("json") || TextFile.beginning(file).startsWith("{")) {
            return ResultJsonReader.read(file);
        }
        return WorkListReader.read(file, dates, clock, warnings);
    }
}
