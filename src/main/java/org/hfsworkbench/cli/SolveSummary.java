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
        result.schedule()
                .ifPresent(
                        schedule -> lines.add("makespan     " + instance.scale().format(schedule.makespan())));
        if (instance.goals().beginsWithMakespan()) {
            lines.addAll(makespanBound(instance, result));
        }
        lines.add(String.format(
                Locale.ROOT,
                "solver       %s, %.2f s",
                label.solver(),
                (double) result.elapsed().toNanos() / 1e9));
        result.schedule()
                .ifPresent(schedule -> lines.addAll(new TextGoals(new Timeline(instance, schedule), clock).lines()));
        result.schedule()
                .map(schedule -> new TextGantt(new Timeline(instance, schedule)))
                .ifPresent(gantt -> {
                    gantt.waits().ifPresent(lines::add);
                    Stream.of(gantt.sequences(), gantt.chart())
                            .filter(part -> !part.isEmpty())
                            .forEach(part -> lines.add("\n" + String.join("\n", part)));
                });
        return String.join("\n", lines);
    }

    private static List<String> makespanBound(Instance instance, Result result) {
        List<String> lines =
                new ArrayList<>(List.of("lower bound  " + instance.scale().format(result.lowerBound())));
        result.gap()
                .ifPresent(gap -> lines.add("gap          "
                        + (gap > 0 && gap < 0.0001 ? "below 0.01%" : String.format(Locale.ROOT, "%.2f%%", 100 * gap))));
        return lines;
    }
}
