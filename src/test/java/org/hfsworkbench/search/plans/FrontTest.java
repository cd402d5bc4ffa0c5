package org.hfsworkbench.search.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.testing.PlainPaths;
import org.hfsworkbench.testing.TinyShops;
import org.hfsworkbench.timing.Sequences;

class FrontTest {
    /** Every move is accepted, so the prices of all kinds, at all places, pile up in the total that is compared. */
    @Property(tries = 400, seed = "7")
    void eachMovesPriceEqualsAPlainRecomputation(@ForAll long seed, @ForAll boolean sharp) {
        Instance instance = TinyShops.draw(seed, 10, 3);
        double tau = instance.scale().ticksPerUnit() * (sharp ? 1 : 6);
        Sequences sequences = TinyShops.randomSequences(instance, seed);
        Rng random = new Rng(seed);
        Paths paths = new Paths(instance);
        Front front = new Front(paths);
        Move move = new Move(front, 5);
        paths.load(sequences, tau);
        front.rewind();
        for (int index = 0; index < instance.stageCount(); index++) {
            int machines = instance.stage(index).machineCount();
            front.enter(index);
            for (int left = sequences.order(index).length; left > 0; left--) {
                int machine = front.earliestMachine();
                move.redraw(machines, random);
                double before = front.total();
                double rise = move.price(machine, (machine + 1) % machines, 1e200);
                if (rise < 1e200) {
                    move.apply(machine, (machine + 1) % machines);
                    assertThat(front.total()).isCloseTo(before + rise, within(0.03 * Math.max(before, front.total())));
                }
                readChains(front, index, sequences);
                machine = front.earliestMachine();
                assertThat(front.softMakespan())
                        .isCloseTo(
                                PlainPaths.ofLastJobs(instance, sequences, tau),
                                within(PlainPaths.tolerance(instance, tau)));
                assertPriceIsWhatApplyingGives(front, machine);
                front.fixNext(machine);
            }
        }
        assertThat(paths.makespan()).isEqualTo(sequences.toSchedule().makespan());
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
