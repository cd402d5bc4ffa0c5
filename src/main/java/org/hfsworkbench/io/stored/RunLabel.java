package org.hfsworkbench.io.stored;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Unit;
import org.hfsworkbench.problem.Variant;
import org.hfsworkbench.problem.WallClock;
import org.hfsworkbench.solver.Budget;

/** What it takes to repeat a run, beside its instance. The options are the command line's, without their dashes. */
@Internal
public record RunLabel(String solver, long seed, Optional<Variant> variant, Map<String, String> options) {
    public static final String UNIT = "unit";
    public static final String BEGIN = "begin";
    public static final String ZONE = "zone";

    public RunLabel {
        options = Collections.unmodifiableMap(new TreeMap<>(options));
    }

    /** A label whose options also hold the budget's limits and threads. */
    public static RunLabel of(
            String solver, long seed, Optional<Variant> variant, Map<String, String> solverOptions, Budget budget) {
        Map<String, String> options = new TreeMap<>(solverOptions);
        options.put("threads", Integer.toString(budget.threads()));
        budget.timeLimit().ifPresent(limit -> options.put("time-limit", seconds(limit)));
        budget.maxEvaluations().ifPresent(count -> options.put("max-evaluations", Long.toString(count)));
        return new RunLabel(solver, seed, variant, options);
    }

    /** A time limit as the command line takes it. */
    public static String seconds(Duration limit) {
        return BigDecimal.valueOf(limit.toNanos(), 9).stripTrailingZeros().toPlainString();
    }

    /** The same with the unit of the shop's times, which decides how its tables are read. */
    public RunLabel in(Optional<Unit> unit) {
        Map<String, String> all = new TreeMap<>(options);
        unit.ifPresent(given -> all.put(UNIT, given.toString()));
        return new RunLabel(solver, seed, variant, all);
    }

    /** The same with the beginning that the dates in its tables count from, and their zone. */
    public RunLabel from(Optional<WallClock> clock) {
        Map<String, String> all = new TreeMap<>(options);
        clock.ifPresent(given -> all.put(BEGIN, given.begin().toString()));
        clock.flatMap(WallClock::zone).ifPresent(zone -> all.put(ZONE, zone.getId()));
        return new RunLabel(solver, seed, variant, all);
    }

    public Optional<Unit> unit() {
        return Optional.ofNullable(options.get(UNIT)).flatMap(Unit::named);
    }
}
