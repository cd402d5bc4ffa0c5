package org.hfsworkbench.search.sequences;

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

class StageCutTest {
    /** Every move is accepted, so the prices of all kinds, at all places, pile up in the total that is compared. */
    @Property(tries = 400, seed = "7")
    void eachMovesPriceEqualsAPlainRecomputation(@ForAll long seed, @ForAll boolean sharp) {
        Instance instance = TinyShops.draw(seed, 10, 3);
        double tau = instance.scale().ticksPerUnit() * (sharp ? 1 : 6);
        Sequences sequences = TinyShops.randomSequences(instance, seed);
        Rng random = new Rng(seed);
        Paths paths = new Paths(instance);
        StageCut cut = new StageCut(paths);
        Move move = new Move(cut, 5);
        paths.load(sequences, tau);
        cut.rewind();
        for (int index = 0; index < instance.stageCount(); index++) {
            int machines = instance.stage(index).machineCount();
            cut.enter(index);
            for (int left = sequences.order(index).length; left > 0; left--) {
                int machine = cut.earliestMachine();
                move.redraw(machines, random);
                double before = cut.total();
                double rise = move.price(machine, (machine + 1) % machines, 1e200);
                if (rise < 1e200) {
                    move.apply(machine, (machine + 1) % machines);
                    assertThat(cut.total()).isCloseTo(before + rise, within(0.03 * Math.max(before, cut.total())));
                }
                readChains(cut, index, sequences);
                machine = cut.earliestMachine();
                assertThat(cut.softMakespan())
                        .isCloseTo(
                                PlainPaths.ofLastJobs(instance, sequences, tau),
                                within(PlainPaths.tolerance(instance, tau)));
                assertPriceIsWhatApplyingGives(cut, machine);
                cut.fixNext(machine);
            }
        }
        assertThat(paths.makespan()).isEqualTo(sequences.toSchedule().makespan());
    }

    /** Prices the first jobs in reverse, applies that, and puts them back. */
    private static void assertPriceIsWhatApplyingGives(StageCut cut, int machine) {
        SequenceChange original = new SequenceChange();
        original.rest = original.take(cut.successors(), cut.first(machine), 3);
        SequenceChange reversed = new SequenceChange();
        reversed.rest = original.rest;
        IntStream.range(0, original.size)
                .forEach(i -> reversed.jobs[reversed.size++] = original.jobs[original.size - 1 - i]);
        double price = cut.price(machine, reversed, Double.POSITIVE_INFINITY);
        cut.apply(machine, reversed);
        assertThat(Math.log(price)).isCloseTo(Math.log(cut.ahead(machine)), within(0.02));
        cut.apply(machine, original);
    }

    private static void readChains(StageCut cut, int index, Sequences sequences) {
        int position = 0;
        for (int machine = 0; machine < cut.stage().machineCount(); machine++) {
            for (int job = cut.successors()[cut.stage().origin(machine)];
                    job != Chains.END;
                    job = cut.successors()[job]) {
                sequences.order(index)[position++] = job;
                sequences.machines(index)[job] = machine;
            }
        }
        assertThat(position).isEqualTo(sequences.order(index).length);
    }
}
