package org.hfsworkbench.search.permutations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.testing.PlainPaths;
import org.hfsworkbench.testing.TinyShops;

class InsertionsTest {
    @Property(tries = 500, seed = "8")
    void eachPlacesPriceEqualsAPlainRecomputation(@ForAll long seed, @ForAll boolean sharp) {
        Instance instance = TinyShops.draw(seed, 9, 1);
        double tau = sharp ? 0.01 : 5.0 * instance.scale().ticksPerUnit();
        int[] jobs = instance.jobsWithWork();
        Rng random = new Rng(seed);
        Insertions insertions = new Insertions(instance);
        Dispatcher dispatcher = new Dispatcher(instance);
        insertions.smooth(tau);
        for (int round = 0; round < 3 && jobs.length > 0; round++) {
            int length = 1 + random.nextInt(Math.min(3, jobs.length));
            int from = random.nextInt(jobs.length - length + 1);
            insertions.prepare(jobs, from, length);
            for (int place = 0; place <= jobs.length - length; place++) {
                List<Integer> order =
                        new ArrayList<>(Arrays.stream(jobs).boxed().toList());
                List<Integer> block = List.copyOf(order.subList(from, from + length));
                order.removeAll(block);
                order.addAll(place, block);
                long makespan =
                        dispatcher.dispatch(order.stream().mapToInt(job -> job).toArray(), Dispatcher.Rule.SAME_ORDER);
                double price = insertions.softMakespan(jobs, from, length, place);
                assertThat(price)
                        .isCloseTo(
                                PlainPaths.softMakespan(instance, dispatcher.sequences(), tau),
                                within(PlainPaths.tolerance(instance, tau)));
                assertThat(sharp ? Math.round(price) : makespan).isEqualTo(makespan);
            }
        }
    }
}
