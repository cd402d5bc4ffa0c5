package org.hfsworkbench.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hfsworkbench.cli.Hfs;

/** A planner's tables in a folder, and the command line run on them. Rows are written with {@code |} between them. */
public record PlantFolder(Path root) {
    private static final String SEARCH = " --threads 1 --max-evaluations 3000 --time-limit 60";

    public PlantFolder write(String table, String rows) {
        Samples.write(shop().resolve(table + ".csv"), rows.replace('|', '\n'));
        return this;
    }

    /** A file beside the folder of tables. */
    public Path beside(String name, String rows) {
        return Samples.write(root.resolve(name), rows.replace('|', '\n'));
    }

    public Path shop() {
        return root.resolve("shop");
    }

    /** Writes the plan to {@code plan.csv} and {@code plan.json}, unless it fails. */
    public Exit run(Path instance, String flags, Object... values) {
        return Hfs.run(
                "solve {} --out {} --out {} " + flags + SEARCH,
                Stream.concat(
                                Stream.of(instance, root.resolve("plan.csv"), root.resolve("plan.json")),
                                Stream.of(values))
                        .toArray());
    }

    public Exit run(String flags, Object... values) {
        return run(shop(), flags, values);
    }

    /** The same, where it must succeed and both files must pass {@code verify} with nothing more said. */
    public Exit solve(String flags, Object... values) {
        Exit solved = run(flags, values).ok();
        Stream.of("plan.csv", "plan.json")
                .forEach(plan -> assertThat(Hfs.run("verify {} {}", shop(), root.resolve(plan))
                                .ok()
                                .err())
                        .doesNotContain("another instance", "before now,"));
        return solved;
    }

    /** Goes on from the latest plan. */
    public Exit replan(String now, String flags) {
        return solve("--start {} --now " + now + " " + flags, root.resolve("plan.csv"));
    }

    /** The latest work lists' rows, by header. */
    public List<Map<String, String>> workLists() {
        try (CSVParser rows = CSVFormat.EXCEL
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(Samples.read(root.resolve("plan.csv"))))) {
            return rows.stream().map(CSVRecord::toMap).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Such as {@code A Saw 11 06:00-11 07:00}, with the day of the month before each time. */
    public List<String> plan() {
        return workLists().stream()
                .map(row -> row.get("Job") + " " + row.get("Machine") + " " + brief(row.get("Start")) + "-"
                        + brief(row.get("End")))
                .toList();
    }

    private static String brief(String moment) {
        return moment.replaceFirst("^\\d{4}-\\d\\d-(\\d\\d \\d\\d:\\d\\d)(:00)?", "$1");
    }
}
