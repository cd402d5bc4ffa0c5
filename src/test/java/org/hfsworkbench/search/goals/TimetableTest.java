package org.hfsworkbench.search.goals;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.solver.Valuation;
import org.hfsworkbench.testing.TinyShops;

class TimetableTest {
    @Property(tries = 400, seed = "34")
    void everyTrialIsAValidPlanWithThePlainTimes(@ForAll long seed) {
        Instance instance = TinyShops.withDueDates(seed, 14).withObjective("makespan,setup-time");
        Assume.that(instance.operationCount() > 0);
        Timetable table = new Timetable(instance, new Valuation(instance));
        Moves moves = new Moves(table);
        Rng random = new Rng(seed);
        table.load(TinyShops.randomSequences(instance, seed));
        for (int trial = 0; trial < 60; trial++) {
            moves.draw(random);
            table.time();
            assertThat(table.ends()).isEqualTo(table.sequences().completions());
            assertThat(table.setupTime()).isEqualTo(table.sequences().setupTime());
            if (random.nextInt(2) == 0) {
                table.keep();
            } else {
                table.undo();
            }
        }
        assertThat(Checker.violations(instance, table.sequences().toSchedule())).isEmpty();
    }
}
