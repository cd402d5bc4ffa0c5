package org.hfsworkbench.testing;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A file of what the solvers gave when it was last recorded: a row for each case, with its name and its result.
 * It shows that a result has changed, and says nothing of whether it is right.
 */
public record Recorded(String name) {
    private Path file() {
        return Samples.RESOURCES.resolve("recorded").resolve(name + ".csv");
    }

    public Map<String, String> read() {
        Map<String, String> results = new LinkedHashMap<>();
        Samples.read(file()).lines().map(line -> line.split(",", 2)).forEach(row -> results.put(row[0], row[1]));
        return results;
    }

    public void write(Map<String, String> results) {
        Samples.write(
                file(),
                results.entrySet().stream()
                        .map(row -> row.getKey() + "," + row.getValue() + "\n")
                        .collect(Collectors.joining()));
    }
}
