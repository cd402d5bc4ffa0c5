package org.hfsworkbench.report;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.io.stored.WallClock;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Timeline;
import org.hfsworkbench.solver.Improvement;
import org.hfsworkbench.solver.Result;

/** A valid schedule with what its charts show beside it. The bound and the trace are in the user's unit. */
@Internal
public final class Gantt {
    /** A moment of the search. */
    record Progress(double seconds, double makespan, double bound) {}

    final Timeline timeline;
    final Instance instance;
    final double makespan;
    final double lowerBound;
    final List<Progress> trace;
    final double seconds;
    final Optional<WallClock> clock;
    /** What the colours stand for: families if there are any, and otherwise jobs. */
    final List<String> groups;

    private final int[] groupOf;
    private final Optional<String> restriction;

    private Gantt(
            Timeline timeline,
            double lowerBound,
            List<Progress> trace,
            double seconds,
            Optional<String> restriction,
            Optional<WallClock> clock) {
        this.timeline = timeline;
        this.instance = timeline.instance();
        this.makespan = units(timeline.schedule().makespan());
        this.lowerBound = lowerBound;
        this.trace = trace;
        this.seconds = seconds;
        this.restriction = restriction;
        this.clock = clock;
        Map<String, Integer> indices = new LinkedHashMap<>();
        groupOf = IntStream.range(0, instance.jobCount())
                .map(job -> instance.hasWork(job)
                        ? indices.computeIfAbsent(
                                instance.family(job).orElse(instance.jobName(job)), group -> indices.size())
                        : 0)
                .toArray();
        groups = List.copyOf(indices.keySet());
    }

    public static Gantt of(Instance instance, Result result, Optional<WallClock> clock) {
        Schedule schedule =
                result.schedule().orElseThrow(() -> new InputException("the result has no schedule to draw"));
        Checker.requireValid(instance, schedule);
        double perUnit = (double) schedule.scale().ticksPerUnit();
        return new Gantt(
                new Timeline(instance, schedule),
                (double) result.lowerBound() / perUnit,
                progress(result.trace(), perUnit),
                (double) result.elapsed().toNanos() / 1e9,
                result.restriction(),
                clock);
    }

    /** The file's bound and trace are shown only if it was made from this very instance. */
    public static Gantt of(Instance instance, Schedule schedule, StoredResult stored, Optional<WallClock> clock) {
        double bound = (double) stored.lowerBound() / 1000;
        if (!stored.isFor(instance)
                || bound > schedule.scale().toUnits(schedule.makespan()).doubleValue()) {
            return of(instance, Result.of(instance, schedule, Duration.ZERO), clock);
        }
        return new Gantt(
                new Timeline(instance, schedule),
                bound,
                progress(stored.trace(), 1000),
                stored.seconds(),
                stored.text("restriction"),
                clock);
    }

    private static List<Progress> progress(List<Improvement> trace, double perUnit) {
        return trace.stream()
                .map(point -> new Progress(
                        point.seconds(), (double) point.makespan() / perUnit, (double) point.lowerBound() / perUnit))
                .toList();
    }

    /** Refuses a file name that is no chart's. */
    public static void checkName(Path file) {
        if (!TextFile.extension(file).matches("svg|html?")) {
            throw new InputException("cannot draw to " + file + "; name an .svg or .html file");
        }
    }

    public void write(Path file) {
        checkName(file);
        String content = TextFile.extension(file).equals("svg") ? new SvgGantt(this).render() : HtmlGantt.render(this);
        AtomicFile.writeText(file, out -> out.write(content));
    }

    double units(long ticks) {
        return (double) ticks / (double) timeline.schedule().scale().ticksPerUnit();
    }

    int group(int job) {
        return groupOf[job];
    }

    /** The machine's name within its stage's group of rows. */
    String machineLabel(Timeline.Load load) {
        return instance.stage(load.stage())
                .machines()
                .get(load.machine())
                .name()
                .orElse("M" + (load.machine() + 1));
    }

    /** Such as {@code makespan 618, lower bound 602, gap 2.6%}. */
    String verdict() {
        String unit = clock.map(wall -> " " + wall.unit()).orElse("");
        return "makespan " + plain(makespan) + unit + ", lower bound " + plain(lowerBound)
                + (makespan == lowerBound
                        ? ", optimal"
                        : String.format(Locale.ROOT, ", gap %.2f%%", 100 * (makespan - lowerBound) / makespan))
                + restriction.map(name -> " under " + name).orElse("");
    }

    static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
