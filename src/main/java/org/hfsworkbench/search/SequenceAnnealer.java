package org.hfsworkbench.search;

import org.hfsworkbench.problem.Branchless;
import org.hfsworkbench.problem.Instance;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Sequences;
/** Anneals every machine's own sequence, by sweeping a {@link Front} through the stages and trying moves on the way. */
final class SequenceAnnealer implements LocalSearch<Plan> {
    private static final int MOVES_PER_OPERATION = Integer.getInteger("mpo", 6);
    private static final int QUANTILES = 256;
    private static final double[] EXPONENTIAL = IntStream.range(0, QUANTILES).mapToDouble(i -> -StrictMath.log((i + 0.5) / QUANTILES)).toArray();

    private final Instance instance;
    private final Tuning tuning;
    private final Front front;
    private final Moves moves;
    private final Sequences current;
    private final int operations;
    /** How much the total weight may grow, as a fraction, for each quantile of the acceptance draw. */
    private final double[] tolerance = new double[QUANTILES];
    private double toleranceRatio;

    SequenceAnnealer(Instance instance, Tuning tuning) {
        this.instance = instance;
        this.tuning = tuning;
        front = new Front(instance);
        moves = new Moves(front);
        current = new Sequences(instance);
        operations = instance.operationCount();
    }

    @Override
    public Plan improve(Plan plan, Span span, Effort effort, Rng random) {
        current.copyFrom(plan.sequences());
        front.load(current);
        while (effort.remains()) {
            double progress = span.at(effort.progress());
            double tau = tuning.smoothing().at(progress);
            setTolerance(tuning.sequenceTemperature().at(progress) / tau);
            effort.offer(current, sweep(tau, random));
            effort.spend(moves.drainWork() + 3L * operations);
        }
        front.rewind(tuning.smoothing().at(span.to()));
        return new Plan(current.copy(), front.softMakespan(1));
    }

    /** Returns the exact makespan of the sequences that the sweep leaves in {@code current}. */
    private long sweep(double tau, Rng random) {
        front.rewind(tau);
        long makespan = 0;
        for (int stage = 0; stage < instance.stageCount(); stage++) {
            front.enter(stage);
            int[] order = current.order(stage);
            int[] machineOf = current.machines(stage);
            for (int position = 0; position < order.length; position++) {
                int machine = front.earliestMachine();
                for (int tried = 0; tried < MOVES_PER_OPERATION && front.first(machine) != Chains.END; tried++) {
                    long bits = random.nextLong();
                    moves.attempt(machine, bits, front.total() * tolerance[(int) bits & (QUANTILES - 1)]);
                }
                machine = front.earliestMachine();
                int job = front.fixNext(machine);
                order[position] = job;
                machineOf[job] = machine;
                makespan = Branchless.max(makespan, front.exactEnd(job));
            }
        }
        return makespan;
    }

    /** Metropolis on the soft makespan, {@code tau * log(weight)}, restated as a bound on the weight's growth. */
    private void setTolerance(double temperatureOverTau) {
        if (Math.abs(temperatureOverTau - toleranceRatio) > 0.02 * temperatureOverTau) {
            toleranceRatio = temperatureOverTau;
            for (int i = 0; i < QUANTILES; i++) {
                tolerance[i] = StrictMath.expm1(temperatureOverTau * EXPONENTIAL[i]);
            }
        }
    }
}
