package org.hfsworkbench.randomkey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.Sequences;

/** The generational loop that the paper's two GAs share. One decoded chromosome is one evaluation. */
final class Population {
    /** Keys and the makespan that they decode to. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
    record Chromosome(int[] keys, long makespan) {}

    /** Turns keys into a schedule. */
    interface Decoder {
        long makespan(int[] keys);

        /** The decisions of the last {@link #makespan}. */
        Sequences sequences();
    }

    private final Run run;
    private final Generations generations;
    private final Decoder decoder;
    private List<Chromosome> members = List.of();
    private List<Chromosome> next = new ArrayList<>();
    private long evaluations;
    private long best = Run.NO_SCHEDULE;

    Population(Run run, Generations generations, Decoder decoder) {
        this.run = run;
        this.generations = generations;
        this.decoder = decoder;
    }

    /** Fills the first generation with {@code found}, and each later one with {@code breed}. */
    void evolve(Runnable found, Runnable breed) {
        found.run();
        int stalled = 0;
        for (int generation = 0;
                generation < generations.limit() && stalled < generations.stall() && !mustStop();
                generation++) {
            next.sort(Comparator.comparingLong(Chromosome::makespan));
            members = next;
            next = new ArrayList<>();
            long before = best;
            breed.run();
            stalled = best < before ? 0 : stalled + 1;
        }
    }

    /** The current generation, best first. */
    List<Chromosome> members() {
        return members;
    }

    /** Whether the next generation should grow on towards this size. */
    boolean wants(int size) {
        return next.size() < size && !mustStop();
    }

    void keep(Chromosome member) {
        next.add(member);
    }

    void add(int[] keys) {
        if (!wants(generations.population())) {
            return;
        }
        evaluations++;
        long makespan = decoder.makespan(keys);
        if (makespan < best) {
            best = makespan;
            run.offer(decoder.sequences(), makespan, 0);
        }
        next.add(new Chromosome(keys, makespan));
    }

    private boolean mustStop() {
        return evaluations > 0 && (evaluations >= run.maxEvaluations() || run.shouldStop());
    }
}
