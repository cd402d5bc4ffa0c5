package org.hfsworkbench.search.sequences;

import java.util.stream.Stream;
import org.hfsworkbench.problem.Rng;

/** Sweeps a {@link StageCut} through all the stages of a plan, and tries a few {@link Move}s at every operation. */
final class Sweep {
    static final int MOVES_PER_OPERATION = 4;

    /** The most jobs that one may jump on its machine. */
    private static final int REACH = 13;

    /** The backward, entering and fixing passes each touch every operation once. */
    private static final long PASSES = 3;

    private final Paths paths;
    private final StageCut cut;
    private final Move[] moves;

    Sweep(Paths paths) {
        this.paths = paths;
        cut = new StageCut(paths);
        moves = Stream.generate(() -> new Move(cut, REACH))
                .limit(MOVES_PER_OPERATION)
                .toArray(Move[]::new);
    }

    /** Returns the work, in operations priced. */
    long run(Acceptance acceptance, Rng random) {
        long work = 0;
        cut.rewind();
        for (int index = 0; index < paths.stages.length; index++) {
            int machines = paths.stages[index].origins.length;
            long workEach = PASSES;
            for (Move move : moves) {
                move.redraw(machines, random);
                workEach += move.work();
            }
            cut.enter(index);
            for (int machine = cut.earliestMachine(); machine != StageCut.NONE; machine = cut.earliestMachine()) {
                cut.fixNext(tryMoves(machine, machines, acceptance, random) ? cut.earliestMachine() : machine);
                work += workEach;
            }
        }
        return work;
    }

    /** Returns whether any move was kept. */
    private boolean tryMoves(int machine, int machines, Acceptance acceptance, Rng random) {
        boolean changed = false;
        for (int i = 0; i < moves.length && cut.first(machine) != Chains.END; i++) {
            int other = random.nextInt(machines - 1);
            // Steps over the machine itself, without a branch.
            other += (machine - 1 - other) >>> (Integer.SIZE - 1);
            double allowance = cut.total() * acceptance.growth(random);

            if (moves[i].price(machine, other, allowance) < allowance) {
                moves[i].apply(machine, other);
                changed = true;
            }
        }
        return changed;
    }
}
