package org.hfsworkbench.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Progress;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.Timeline;
import org.hfsworkbench.problem.WallClock;
import org.hfsworkbench.report.TextGantt;
import org.hfsworkbench.report.TextGoals;
import org.hfsworkbench.report.TextWidth;
import org.hfsworkbench.solver.Result;

/** A result for a person at a terminal. */
final class SolveSummary {
    private SolveSummary() {}

    static String of(Instance instance, Result result, RunLabel label, Optional<WallClock> clock) {
        List<String> lines = new ArrayList<>();
        lines.add(TextWidth.printable(instance.name()) + ": " + Spelling.count(instance.jobCount(), "job") + ", "
                + Spelling.count(instance.stageCount(), "stage")
                + label.variant()
                        .map(variant -> ", variant " + variant.number()
                                + (variant.simultaneous() ? "" : " (3 and 4 are the same problem)"))
                        .orElse(""));
        lines.add("status       " + result.statusText()
                + result.restriction()
                        .map(name -> ", under the restriction --" + name + " only")
                        .orElse(""));
        if (result.schedule().isEmpty() && !result.reasons().isEmpty()) {
            lines.add(
                    result.isInfeasible()
                            ? "No schedule can keep all the rules:"
                            : "No schedule was found in time, but there may be one; try a longer --time-limit:");
            result.reasons().forEach(reason -> lines.add("  " + TextWidth.printable(reason)));
            return String.join("\n", lines);
        }
        if (!instance.goals().isMakespan()) {
            lines.add("objective    " + result.objective());
            lines.add("value        "
                    + result.value().stream().map(BigDecimal::toPlainString).collect(Collectors.joining(", ")));
            lines.add("value bound  " + result.valueBound().toPlainString());
        }
        Optional<Timeline> timeline = result.schedule().map(schedule -> new Timeline(instance, schedule));
        timeline.ifPresent(known -> lines.addAll(makespan(known, clock)));
        if (instance.goals().beginsWithMakespan()) {
            lines.addAll(makespanBound(instance, result, timeline));
        }
        lines.add(String.format(
                Locale.ROOT,
                "solver       %s, %.2f s",
                label.solver(),
                (double) result.elapsed().toNanos() / 1e9));
        timeline.ifPresent(known -> lines.addAll(new TextGoals(known, clock).lines()));
        timeline.map(TextGantt::new).ifPresent(gantt -> {
            gantt.waits().ifPresent(lines::add);
            Stream.of(gantt.sequences(), gantt.chart())
                    .filter(part -> !part.isEmpty())
                    .forEach(part -> lines.add("\n" + String.join("\n", part)));
        });
        return String.join("\n", lines);
    }

    /** A plan that has nothing before now counts from then. */
    private static List<String> makespan(Timeline timeline, Optional<WallClock> clock) {
        Schedule schedule = timeline.schedule();
        boolean isOfToday =
                timeline.now().isPresent() || Progress.of(timeline.instance()).isStated();
        return Stream.concat(
                        Stream.of("makespan     " + schedule.scale().format(schedule.makespan() - timeline.beginning())
                                + (timeline.beginning() > 0 ? " from now" : "")),
                        clock
                                .filter(wall -> isOfToday
                                        && !timeline.slots().isEmpty()
                                        && wall.reaches(schedule.scale(), schedule.makespan()))
                                .map(wall -> "finish       " + wall.format(schedule.scale(), schedule.makespan()))
                                .stream())
                .toList();
    }

    private static List<String> makespanBound(Instance instance, Result result, Optional<Timeline> timeline) {
        long bound = Math.max(
                0, result.lowerBound() - timeline.map(Timeline::beginning).orElse(0L));
        List<String> lines =
                new ArrayList<>(List.of("lower bound  " + instance.scale().format(bound)));
        result.gap().stream()
                .map(gap -> timeline.orElseThrow().sinceBeginning(gap))
                .findFirst()
                .ifPresent(gap -> lines.add("gap          "
                        + (gap > 0 && gap < 0.0001 ? "below 0.01%" : String.format(Locale.ROOT, "%.2f%%", 100 * gap))));
        return lines;
    }
}
