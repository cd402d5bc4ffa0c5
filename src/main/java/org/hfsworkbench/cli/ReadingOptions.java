package org.hfsworkbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfsworkbench.dates.Dates;
import org.hfsworkbench.io.file.Format;
import org.hfsworkbench.problem.Unit;
import org.hfsworkbench.problem.Variant;
import org.hfsworkbench.workflow.Reading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read an instance. */
final class ReadingOptions {
    @Option(
            names = "--variant",
            paramLabel = "1..4",
            description =
                    "Override the file's flags: 1 setups may run any time; 2 not before the job's previous operation ends; 3 and 4, the same problem, only after its lag.")
    private @Nullable Integer variant;

    @Option(
            names = "--objective",
            paramLabel = "GOALS",
            description =
                    "makespan (default), tardiness, late-jobs, max-tardiness, flow-time, setup-time or, with --start, changes. Rank them as in tardiness,setup-time, or add them as in 3*tardiness+setup-time.")
    private @Nullable String objective;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "The layout, if the content leaves a doubt: ${COMPLETION-CANDIDATES}.")
    private Format format = Format.AUTO;

    @Option(
            names = "--machines",
            split = ",",
            paramLabel = "N",
            description = "Each stage's machine count, for a jobs table on its own.")
    private List<Integer> machines = new ArrayList<>();

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description =
                    "What the instance's times are in, for --begin and for h:mm in tables: ${COMPLETION-CANDIDATES}. Default: minutes.")
    private @Nullable Unit unit;

    @Option(
            names = "--column",
            paramLabel = "NAME=HEADER",
            description =
                    "Take a table's column as one of ours, as in Job=\"Order no\", or Job=\"Order+Line\" for a key of several. May be repeated.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--dates",
            paramLabel = "ORDER",
            description = "day-first or month-first, for a file whose dates such as 1/4/2027 leave that open.")
    private @Nullable String dates;

    @Option(
            names = "--sheet",
            paramLabel = "TABLE=NAME",
            description = "Take a sheet or file as one of our tables, as in jobs=\"Open orders\". May be repeated.")
    private Map<String, String> sheets = new LinkedHashMap<>();

    @Option(
            names = "--with",
            paramLabel = "FOLDER",
            description = "Take the plant's standing tables from this folder or workbook.")
    private @Nullable Path with;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description =
                    "The plant's time zone, such as Europe/Berlin, for its clock changes and for times with an offset.")
    private @Nullable String zone;

    @Option(
            names = "--progress",
            paramLabel = "SOURCE",
            description =
                    "What says how far the work has come: export, where all that is listed is still to do, or plan. Default: export if there is a column such as Status.")
    private @Nullable String progress;

    @Option(
            names = "--set",
            paramLabel = "SETTING=VALUE",
            description = "Any row of the settings, as in Per=1000 or \"Done status=TECO\". May be repeated.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(
            names = "--settings",
            paramLabel = "FILE",
            description = "Read settings from this table of names and values, which can say all that these options do.")
    private @Nullable Path settingsFile;

    Reading reading() {
        return Reading.of(
                        format,
                        Optional.ofNullable(variant).map(Variant::of),
                        Optional.ofNullable(objective),
                        Optional.ofNullable(settingsFile))
                .with("unit", Optional.ofNullable(unit))
                .with("dates", Optional.ofNullable(dates).map(Dates.Order::parse))
                .with("with", Optional.ofNullable(with))
                .with("zone", Optional.ofNullable(zone))
                .with("progress", Optional.ofNullable(progress))
                .with(columns, sheets, settings, machines);
    }
}
