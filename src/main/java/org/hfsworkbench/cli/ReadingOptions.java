package org.hfsworkbench.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
            description = "Take a table's column as one of ours, as in Job=\"Order no\". May be repeated.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--dates",
            paramLabel = "ORDER",
            description = "day-first or month-first, for a file whose dates such as 1/4/2027 leave that open.")
    private @Nullable String dates;

    Reading reading() {
        return Reading.of(
                format,
                Optional.ofNullable(variant).map(Variant::of),
                Optional.ofNullable(objective),
                machines,
                Optional.ofNullable(unit),
                Optional.ofNullable(dates),
                columns);
    }
}
