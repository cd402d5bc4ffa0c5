package org.hfsworkbench.search.goals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.search.steering.Effort;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.solver.Valuation;

/**
 * How large this shop's moves are, in ticks.
 *
 * @param operation the mean processing time
 * @param rises by rank: the median rise of the moves that make it worse
 */
@Internal
public record Scales(double operation, List<Double> rises) {
    private static final int PROBES = 400;

    /** Tries random moves on a plan, while the effort lasts. */
    public static Scales measure(Run run, Sequences plan, Effort effort, Rng random) {
        Valuation valuation = run.valuation();
        Timetable table = new Timetable(run.instance(), valuation);
        Moves moves = new Moves(table);
        table.load(plan);
        long[] before = new long[valuation.rankCount()];
        valuation.rate(table.ends(), table.setupTime(), table.changes(), before);
        List<long[]> values = new ArrayList<>();
        while (values.size() < PROBES && effort.remains()) {
            long[] value = new long[before.length];
            moves.draw(random);
            table.time();
            valuation.rate(table.ends(), table.setupTime(), table.changes(), value);
            table.undo();
            effort.spend(table.work());
            values.add(value);
        }
        double operation = unmeasured(run).operation();
        return new Scales(
                operation,
                IntStream.range(0, before.length)
                        .mapToObj(rank -> {
                            long[] rises = values.stream()
                                    .mapToLong(value -> value[rank] - before[rank])
                                    .filter(rise -> rise > 0)
                                    .sorted()
                                    .toArray();

                            return rises.length == 0 ? operation : (double) rises[rises.length / 2];
                        })
                        .toList());
    }

    /** For judging orders before there is a plan to measure on. */
    static Scales unmeasured(Run run) {
        double operation = run.instance().stages().stream()
                .flatMapToInt(stage -> Arrays.stream(stage.visitors()).map(stage::leastProcessing))
                .average()
                .orElse(1);
        return new Scales(operation, Collections.nCopies(run.valuation().rankCount(), operation));
    }
}
