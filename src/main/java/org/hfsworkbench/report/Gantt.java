package org.hfsworkbench.report;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Objective;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.Timeline;
import org.hfsworkbench.problem.WallClock;
import org.hfsworkbench.solver.Milestone;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Status;

/** A valid schedule with what its charts show beside it. The bounds and the trace are in the user's unit. */
@Internal
public final class Gantt {
    /** How the search went. {@code lowerBound} is on the makespan, and {@code valueBound} on the objective's first rank. */
    record Search(
            double lowerBound,
            BigDecimal valueBound,
            boolean proved,
            List<Milestone> trace,
            double seconds,
            Optional<String> restriction) {}

    private static final int MOST_CLOSED_TIMES = 3000;
    private static final int MOST_AWAITED = 20;

    final Timeline timeline;
    final Instance instance;
    final double beginning;
    final double makespan;
    final Search search;
    final Optional<WallClock> clock;

    /** What the colours stand for: families if there are any, and otherwise jobs. */
    final List<String> groups;

    /** By job, longest first. */
    final List<List<String>> labels;

    private final int[] groupOf;

    private Gantt(Timeline timeline, Search search, Optional<WallClock> clock) {
        this.timeline = timeline;
        this.instance = timeline.instance();
        this.makespan = units(timeline.schedule().makespan());
        this.beginning = units(timeline.beginning());
        this.search = search;
        this.clock = clock;
        Map<String, Integer> indices = new LinkedHashMap<>();
        groupOf = IntStream.range(0, instance.jobCount())
                .map(job -> instance.hasWork(job)
                        ? indices.computeIfAbsent(
                                instance.family(job).orElse(instance.jobName(job)), group -> indices.size())
                        : 0)
                .toArray();
        groups = List.copyOf(indices.keySet());
        labels = ShortNames.of(IntStream.range(0, instance.jobCount())
                .mapToObj(instance::jobName)
                .toList());
    }

    public static Gantt of(Instance instance, Result result, Optional<WallClock> clock) {
        Schedule schedule =
                result.schedule().orElseThrow(() -> new InputException("the result has no schedule to draw"));
        Checker.requireValid(instance, schedule);
        return new Gantt(
                new Timeline(instance.withObjective(result.objective()), schedule),
                new Search(
                        schedule.scale().toUnits(result.lowerBound()).doubleValue(),
                        result.valueBound(),
                        result.status() == Status.OPTIMAL,
                        result.milestones(),
                        (double) result.elapsed().toNanos() / 1e9,
                        result.restriction()),
                clock);
    }

    /** The file's bounds and trace are shown only if it was made from this very instance. */
    public static Gantt of(Instance instance, Schedule schedule, StoredResult stored, Optional<WallClock> clock) {
        double bound = (double) stored.lowerBound() / 1000;
        List<BigDecimal> value = instance.goals().valueOf(Checker.measures(instance, schedule));
        if (!stored.isFor(instance)
                || !stored.claims().objective().orElse(instance.objective()).equals(instance.objective())
                || bound > schedule.scale().toUnits(schedule.makespan()).doubleValue()
                || stored.valueBound().compareTo(value.get(0)) > 0) {
            return of(instance, Result.of(instance, schedule, Duration.ZERO), clock);
        }
        return new Gantt(
                new Timeline(instance, schedule),
                new Search(
                        bound,
                        stored.valueBound(),
                        stored.claimsProofOf(value),
                        stored.trace(),
                        stored.seconds(),
                        stored.text("restriction")),
                clock);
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

    /** The jobs that it waits for, and then each detail that is not empty, such as {@code Customer: Arden Air}. */
    List<String> details(int job) {
        List<String> awaited =
                Arrays.stream(instance.after(job)).mapToObj(instance::jobName).toList();
        return Stream.concat(
                        Stream.of("Waits for: " + Spelling.some(awaited, MOST_AWAITED))
                                .filter(text -> !awaited.isEmpty()),
                        instance.details(job).entrySet().stream()
                                .filter(detail -> !detail.getValue().isEmpty())
                                .map(detail -> detail.getKey() + ": " + detail.getValue()))
                .toList();
    }

    /** Such as {@code step 3, Grinding}; empty for a job that has no route. */
    String step(Timeline.Slot slot) {
        return timeline.step(slot)
                .map(step -> "step " + instance.routes().step(slot.number())
                        + step.name().map(name -> ", " + name).orElse(""))
                .orElse("");
    }

    long setupShownUntil(Timeline.Slot slot) {
        return setupShownUntil(timeline, slot);
    }

    /** Only with resources can more than closed time lie between a setup and its processing. */
    static long setupShownUntil(Timeline timeline, Timeline.Slot slot) {
        return timeline.instance().rules().resources().areNeeded()
                ? slot.setupEnd()
                : slot.operation().start();
    }

    int group(int job) {
        return groupOf[job];
    }

    /** The machine's name within its stage's group of rows. */
    String machineLabel(Timeline.Load load) {
        return instance.stage(load.stage()).isUnlimited()
                ? "lane " + (load.lane() + 1)
                : instance.stage(load.stage())
                        .machines()
                        .get(load.machine())
                        .name()
                        .orElse("M" + (load.machine() + 1));
    }

    /** The closed stretches of a machine up to the makespan, each as its two ends. Far more than a chart can show are left out. */
    List<List<Double>> closedTimes(Calendar open) {
        long until = timeline.schedule().makespan();
        List<List<Double>> closed = new ArrayList<>();
        long from = timeline.beginning();
        for (long[] stretch :
                open.stretches(from, until).limit(MOST_CLOSED_TIMES).toList()) {
            if (from < stretch[0]) {
                closed.add(List.of(units(from), units(stretch[0])));
            }
            from = stretch[1];
        }
        if (from < until && open.upTo(until) == open.upTo(from)) {
            closed.add(List.of(units(from), units(until)));
        }
        return closed;
    }

    /** Under another goal the makespan's bound says little, and the charts leave it out. */
    boolean showsBound() {
        return instance.goals().beginsWithMakespan();
    }

    /** Such as {@code makespan 618, lower bound 602, gap 2.6%}. */
    String verdict() {
        String length = "makespan " + sinceBeginning(makespan)
                + clock.map(wall -> " " + wall.unit()).orElse("") + (beginning > 0 ? " from now" : "");
        String under = search.restriction().map(name -> " under " + name).orElse("");
        String late = instance.hasDueDates()
                ? "; " + timeline.lateDeliveries().size() + " of "
                        + timeline.deliveries().size() + " orders late"
                : "";
        if (instance.goals().isMakespan()) {
            return length + ", lower bound " + sinceBeginning(search.lowerBound())
                    + (search.proved()
                            ? ", optimal"
                            : String.format(
                                    Locale.ROOT,
                                    ", gap %.2f%%",
                                    100 * (makespan - search.lowerBound()) / (makespan - beginning)))
                    + under + late;
        }
        List<BigDecimal> value = instance.goals().valueOf(Checker.measures(instance, timeline.schedule()));
        return IntStream.range(0, value.size())
                        .mapToObj(rank -> instance.goals().text(rank) + " "
                                + value.get(rank).toPlainString()
                                + (rank > 0 || search.proved()
                                        ? ""
                                        : ", lower bound " + search.valueBound().toPlainString()))
                        .collect(Collectors.joining(", then "))
                + (search.proved() ? ", optimal" : "")
                + under
                + (instance.goals().ranks().containsAll(Objective.MAKESPAN.ranks()) ? "" : "; " + length)
                + late;
    }

    private String sinceBeginning(double moment) {
        return plain(Math.rint(1000 * Math.max(0, moment - beginning)) / 1000);
    }

    static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
