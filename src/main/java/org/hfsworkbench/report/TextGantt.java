package org.hfsworkbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.ResourceUses;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.Timeline;

/** A schedule for the terminal: each machine's sequence, and a chart if the shop is small. */
@Internal
public final class TextGantt {
    private static final int COLUMNS = 66;
    private static final int MOST_JOBS_ON_A_MACHINE = 10;
    private static final int MOST_MACHINES = 24;
    private static final int LONGEST_SEQUENCE = 120;
    private static final int MOST_WAITS = 4;

    private final Timeline timeline;
    private final List<Timeline.Load> loads;
    private final List<Timeline.Load> lanes;
    private final int nameWidth;
    private final double columnsPerTick;

    public TextGantt(Timeline timeline) {
        this.timeline = timeline;
        loads = timeline.loads();
        lanes = timeline.lanes();
        nameWidth = 2
                + loads.stream()
                        .mapToInt(load -> TextWidth.columns(name(load)))
                        .max()
                        .orElse(0);
        double fit = (double) COLUMNS / (double) Math.max(1, timeline.schedule().makespan() - timeline.beginning());
        columnsPerTick = fit > 1 ? Math.floor(fit) : fit;
    }

    public List<String> sequences() {
        return loads.stream()
                .map(load -> TextWidth.padRight(name(load), nameWidth)
                        + (load.slots().isEmpty()
                                ? "(unused)"
                                : load.slots().stream()
                                        .limit(LONGEST_SEQUENCE)
                                        .map(this::job)
                                        .collect(Collectors.joining(", ")))
                        + (load.slots().size() > LONGEST_SEQUENCE
                                ? " and " + (load.slots().size() - LONGEST_SEQUENCE) + " more"
                                : ""))
                .toList();
    }

    /** The resources that machines wait for the longest, as a line of the summary. */
    public Optional<String> waits() {
        List<String> waits = new ResourceUses(timeline)
                .totals().stream()
                        .filter(total -> total.waited() > 0)
                        .map(total -> timeline.schedule().scale().format(total.waited()) + " for "
                                + TextWidth.printable(total.name()))
                        .toList();
        return Optional.of("waits        " + Spelling.some(waits, MOST_WAITS)).filter(line -> !waits.isEmpty());
    }

    /** Empty if the shop is too large to read this way. */
    public List<String> chart() {
        if (timeline.slots().isEmpty()
                || lanes.size() > MOST_MACHINES
                || lanes.stream().anyMatch(load -> load.slots().size() > MOST_JOBS_ON_A_MACHINE)) {
            return List.of();
        }
        int width = column(timeline.schedule().makespan());
        List<String> lines = new ArrayList<>();
        lanes.forEach(load -> lines.add(TextWidth.padRight(load.lane() == 0 ? name(load) : "", nameWidth) + "|"
                + shaded(TextWidth.padRight(row(load), width), load.open()) + "|"));
        String end = timeline.schedule().scale().format(timeline.schedule().makespan() - timeline.beginning());
        lines.add(" ".repeat(nameWidth)
                + TextWidth.padRight(
                        "0   [==] processing   ... setup"
                                + (timeline.instance().rules().uses(Rules.Rule.CLOSED_TIME) ? "   // closed" : ""),
                        width + 2 - end.length())
                + end);
        return lines;
    }

    private String row(Timeline.Load load) {
        StringBuilder row = new StringBuilder();
        int drawn = 0;
        for (Timeline.Slot slot : load.slots()) {
            // Operations that are past may overlap.
            int setup = Math.max(drawn, column(slot.setupStart()));
            int setUp = Math.max(setup, column(Gantt.setupShownUntil(timeline, slot)));
            int start = Math.max(setUp, column(slot.operation().start()));
            int end = Math.max(start, column(slot.operation().end()));
            row.append(" ".repeat(setup - drawn))
                    .append(".".repeat(setUp - setup))
                    .append(" ".repeat(start - setUp))
                    .append(bar(job(slot), end - start));
            drawn = end;
        }
        return row.toString();
    }

    /** Closed time replaces whatever is no part of a name. */
    private String shaded(String row, Calendar open) {
        StringBuilder shaded = new StringBuilder();
        for (int letter : row.codePoints().toArray()) {
            long middle = timeline.beginning() + (long) ((TextWidth.columns(shaded.toString()) + 0.5) / columnsPerTick);
            shaded.appendCodePoint(open.closing(middle) == middle && " .=".indexOf(letter) >= 0 ? '/' : letter);
        }
        return shaded.toString();
    }

    private static String bar(String job, int width) {
        int spare = width - TextWidth.columns(job);
        if (spare >= 2) {
            return "[" + job + "=".repeat(spare - 2) + "]";
        } else if (spare >= 0) {
            return job + "=".repeat(spare);
        }
        return width < 2 ? "=".repeat(width) : "[" + "=".repeat(width - 2) + "]";
    }

    private int column(long ticks) {
        return (int) Math.round((double) Math.max(0, ticks - timeline.beginning()) * columnsPerTick);
    }

    private String job(Timeline.Slot slot) {
        return TextWidth.printable(timeline.instance().jobName(slot.operation().job()));
    }

    private String name(Timeline.Load load) {
        return TextWidth.printable(timeline.instance().stage(load.stage()).machineName(load.machine()));
    }
}
