package org.hfsworkbench.workflow;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfsworkbench.dates.Dates;
import org.hfsworkbench.io.ResultFiles;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.problem.Baseline;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.NamedOperation;
import org.hfsworkbench.problem.Progress;
import org.hfsworkbench.problem.Replanning;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.Unit;
import org.hfsworkbench.problem.WallClock;

/**
 * The moment and the plan that a solve goes on from. Either may be missing.
 *
 * @param now a number in the shop's unit, a date and time, or a time of day
 * @param freeze a number in the shop's unit, {@code h:mm}, or a number with a unit
 */
@Internal
public record Start(Optional<Path> file, Optional<String> now, Optional<String> freeze) {

    /**
     * A shop that is ready to solve.
     *
     * @param source how it was read, which the plan may have had a say in
     * @param clock the plan's, if it has one
     */
    record Opened(Instance instance, ShopFile source, Optional<WallClock> clock) {}

    /** Reads the shop, with the plan to keep to if there is one. */
    static Opened open(Optional<Start> start, ShopFile shop, Consumer<String> warnings) {
        if (start.isEmpty()) {
            return new Opened(shop.read(warnings), shop, Optional.empty());
        }
        Optional<String> now = start.get().now();
        ShopFile dated = shop.atTheLatestFrom(now.filter(Dates::isDate));
        if (start.get().file().isEmpty()) {
            Instance instance = dated.read(warnings);
            double moment = start.get()
                    .times(dated.reading(), Optional.empty(), instance, Times.NO_PLAN, warnings)
                    .moment("--now", now.orElseThrow());
            return new Opened(Replanning.from(moment).holdIn(instance), dated, Optional.empty());
        }
        StoredResult plan = shop.readPlan(start.get().file().get(), warnings);
        // Work lists with no row cannot say when they began.
        ShopFile source = (plan.lastEnd() == 0 ? dated : shop).inUnitOf(plan);
        return new Opened(
                start.get().applyTo(source.read(warnings), plan, source.reading(), warnings), source, plan.clock());
    }

    private Times times(
            Reading reading, Optional<WallClock> ofPlan, Instance shop, long planEnds, Consumer<String> warnings) {
        Optional<WallClock> clock = WallClock.shown(reading.begin(), reading.unit(), ofPlan, shop);
        if (clock.isEmpty()
                && reading.unit().isEmpty()
                && Stream.of(now, freeze)
                        .flatMap(Optional::stream)
                        .anyMatch(text -> text.matches("[\\d.]+(:.*| ?[a-z]+)"))) {
            warnings.accept(
                    "the shop has no unit, so its times are taken as minutes for --now and --freeze; if they are not, give --unit");
        }
        return new Times(
                clock,
                clock.map(WallClock::unit).or(reading::unit).orElse(Unit.MINUTES),
                reading.tables().dates(),
                planEnds);
    }

    /** As a result records them. */
    Map<String, String> options() {
        Map<String, String> options = new TreeMap<>();
        file.ifPresent(plan -> options.put("start", plan.toString()));
        now.ifPresent(text -> options.put("now", text));
        freeze.ifPresent(text -> options.put("freeze", text));
        return options;
    }

    /** The shop with the plan to keep to. */
    public Instance applyTo(Instance shop, StoredResult written, Reading reading, Consumer<String> warnings) {
        Path file = this.file.orElseThrow();
        if (now.isPresent() && !written.isTimed()) {
            throw new InputException(
                    file + " lacks the times that --now needs; give a plan with each operation's start and end");
        }
        StoredResult plan = ResultFiles.filledIn(file, written, shop, warnings);
        if (!plan.misfits().isEmpty()) {
            throw new InvalidScheduleException(file, plan.misfits());
        }
        if (plan.isEmpty()) {
            throw new InvalidScheduleException(file, List.of("it has no operations"));
        }
        if (plan.isValueAlone()) {
            throw new InputException(file
                    + " has a value and no schedule to start from; add 'operations', 'sequences' or a job 'order'");
        }
        Times times = times(reading, plan.clock(), shop, plan.lastEnd(), warnings);
        Replanning replanning = plan.replanning();
        if (now.isPresent()) {
            double moment = times.moment("--now", now.get());
            replanning = replanning.withNow(moment);
            if (1000 * moment < (double) plan.now().orElse(0) - 0.5) {
                warnings.accept("--now " + now.get() + " is before the moment at which " + file
                        + " was replanned, so work that had started by then may move");
            }
        } else if (plan.marksAny(NamedOperation.Mark.REPORTED)) {
            throw new InputException(
                    file + " has actual times, which are kept only with --now; say how far the day has come");
        }
        if (freeze.isPresent()) {
            replanning = replanning.withFreeze(times.duration("--freeze", freeze.get()));
        }
        Instance replanned = replanning.applyTo(shop, misfits -> new InvalidScheduleException(file, misfits));
        Baseline baseline = replanned.baseline().orElseThrow();
        if (baseline.binds()) {
            checkClocks(file, shop, plan, times.clock());
        }
        if (baseline.now().isEmpty()
                && baseline.dropped().isEmpty()
                && baseline.entries().size() == shop.operationCount()) {
            StoredResult.Checked checked = plan.check(shop);
            if (!checked.violations().isEmpty()) {
                // Our own plan differs because the shop has changed, not because of how it was timed.
                List<String> explanation = plan.isOurs() ? List.of() : plan.explain(checked);
                warnings.accept(Stream.of(
                                List.of(InvalidScheduleException.describe(file, checked.violations())),
                                explanation,
                                List.of("Starting from its machine sequences, with new times."))
                        .flatMap(List::stream)
                        .collect(Collectors.joining("\n")));
            }
        }
        return replanned;
    }

    /** Times that are kept must mean the same in the plan as in the shop. */
    private static void checkClocks(Path file, Instance shop, StoredResult plan, Optional<WallClock> shown) {
        TimeScale thousandths = new TimeScale(3);
        if (!Progress.of(shop).isStated()
                && plan.clock().isPresent()
                && shown.isPresent()
                && plan.clock().get().begin().equals(shown.get().begin())
                && plan.clock().get().unit() == shown.get().unit()
                && !plan.clock()
                        .get()
                        .at(thousandths, plan.lastEnd())
                        .equals(shown.get().at(thousandths, plan.lastEnd()))) {
            throw new InputException(
                    file + " was made " + plan.zone().map(zone -> "in " + zone).orElse("with no time zone")
                            + ", and the shop's clocks change at other times; keep the plan's Zone, or plan afresh without --start");
        }
        Stream.of(shown, shop.clock())
                .flatMap(Optional::stream)
                .filter(clock -> !plan.begin().orElse(clock.begin()).equals(clock.begin())
                        || plan.unit().orElse(clock.unit()) != clock.unit())
                .findFirst()
                .ifPresent(clock -> {
                    throw new InputException(file + " counts " + plan.unit().orElse(clock.unit()) + " from "
                            + plan.begin().orElse(clock.begin()) + ", and the shop " + clock.unit() + " from "
                            + clock.begin()
                            + "; keep the plan's beginning and unit, and say with --now how far the day has come");
                });
    }
}
