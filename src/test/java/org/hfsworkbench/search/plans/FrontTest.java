package org.hfsworkbench.search.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.testing.PlainPaths;
import org.hfsworkbench.testing.TinyShops;

class FrontTest {
    /** Every move is accepted, so the prices of all kinds, at all places, pile up in the total that is compared. */
    @Property(tries = 400, seed = "7")
    void eachMovesPriceEqualsAPlainRecomputation(@ForAll long seed, @ForAll boolean sharp) {
        Instance instance = TinyShops.draw(seed, 10, 3);
        double tau = instance.scale().ticksPerUnit() * (sharp ? 1 : 6);
        Sequences sequences = TinyShops.randomSequences(instance, seed);
        Rng random = new Rng(seed);
        Front front = new Front(instance);
        Move move = new Move(front, 5);
        front.load(sequences);
        front.rewind(tau);
        for (int index = 0; index < instance.stageCount(); index++) {
            int machines = instance.stage(index).machineCount();
            front.enter(index);
            for (int left = sequences.order(index).length; left > 0; left--) {
                int machine = front.earliestMachine();
                move.redraw(machines, random);
                move.attempt(machine, (machine + 1) % machines, 1e200);
                readChains(front, index, sequences);
                machine = front.earliestMachine();
                assertThat(front.softMakespan(front.total()))
                        .isCloseTo(
                                PlainPaths.softMakespan(instance, sequences, tau),
                                within(PlainPaths.tolerance(instance, tau)));
                assertPriceIsWhatApplyingGives(front, machine);
                int job = front.fixNext(machine);
                int stage = index;
                assertThat(sequences.toSchedule().operations())
                        .anyMatch(fixed ->
                                fixed.job() == job && fixed.stage() == stage && fixed.end() == front.exactEnd(job));
            }
        }
    }

    /** Prices the first jobs in reverse, applies that, and puts them back. */
    private static void assertPriceIsWhatApplyingGives(Front front, int machine) {
        Window original = new Window();
        original.rest = original.take(front.successors(), front.first(machine), 3);
        Window reversed = new Window();
        reversed.rest = original.rest;
        IntStream.range(0, original.size)
                .forEach(i -> reversed.jobs[reversed.size++] = original.jobs[original.size - 1 - i]);
        double price = front.price(machine, reversed, Double.POSITIVE_INFINITY);
        front.apply(machine, reversed);
        assertThat(Math.log(price)).isCloseTo(Math.log(front.ahead(machine)), within(0.02));
        front.apply(machine, original);
    }

    private static void readChains(Front front, int index, Sequences sequences) {
        int position = 0;
        for (int machine = 0; machine < front.stage().machineCount(); machine++) {
            for (int job = front.successors()[front.stage().origin(machine)];
                    job != Chains.END;
                    job = front.successors()[job]) {
                sequences.order(index)[position++] = job;
                sequences.machines(index)[job] = machine;
            }
        }
        assertThat(position).isEqualTo(sequences.order(index).length);
    }
}
