package org.hfsworkbench.io;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.json.ResultJsonReader;
import org.hfsworkbench.io.plant.WorkListReader;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.problem.Internal;

/** Reads a result or a schedule: our JSON, or a work list as CSV or a workbook. */
@Internal
public final class ResultFiles {
    private ResultFiles() {}

    public static StoredResult read(Path file, Consumer<String> warnings) {
        if (TextFile.extension(file).equals("json") || TextFile.beginning(file).startsWith("{")) {
            return ResultJsonReader.read(file);
        }
        return WorkListReader.read(file, warnings);
    }
}
