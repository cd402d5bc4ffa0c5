package org.hfsworkbench.search.plans;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Branchless;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.Effort;
import org.hfsworkbench.search.steering.LocalSearch;
import org.hfsworkbench.search.steering.Span;
import org.hfsworkbench.search.steering.Tuning;

/** Anneals every machine's own sequence, by sweeping a {@link Front} through the stages and trying moves on the way. */
@Internal
public final class SequenceAnnealer implements LocalSearch<Plan> {
    static final int MOVES_PER_OPERATION = 4;
    /** The backward, entering and fixing passes each touch every operation once. */
    private static final long PASSES = 3;

    /** Keeps every allowance finite, so that the infinite price of a barred machine is never within it. */
    private static final double STEEPEST = 60;
    /** With this many operations each sweep tries a route swap; with more, ever fewer do. */
    private static final int ALWAYS_SWAP_UP_TO = 100;

    /** At the very end the smoothing all but vanishes, which trades the last slack for a shorter longest path. */
    private static final Cooling QUENCH = new Cooling(1, 0.2);

    private static final double QUENCH_FROM = 0.95;
    private static final int QUANTILES = 256;
    private static final double[] EXPONENTIAL = IntStream.range(0, QUANTILES)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / QUANTILES))
            .toArray();

    private final Instance instance;
    private final Tuning tuning;
    private final Front front;
    private final Move[] moves;
    private final RouteSwap routeSwap;
    private final int operations;
    private final Sequences current;
    /** How much the total weight may grow, as a fraction, for each quantile of the acceptance draw. */
    private final double[] tolerance = new double[QUANTILES];

    private double toleranceRatio;
    private long work;

    public SequenceAnnealer(Instance instance, Tuning tuning) {
        this.instance = instance;
        this.tuning = tuning;
        front = new Front(instance);
        moves = Stream.generate(() -> new Move(front, tuning.reach()))
                .limit(MOVES_PER_OPERATION)
                .toArray(Move[]::new);
        routeSwap = new RouteSwap(instance);
        operations = instance.operationCount();
        current = new Sequences(instance);
    }

    @Override
    public Plan improve(Plan plan, Span span, Effort effort, Rng random) {
        load(plan.sequences());
        while (effort.remains()) {
            effort.offer(current, sweep(span.at(effort.progress()), random));
            effort.spend(work);
        }
        front.rewind(tuning.sequenceSmoothing().at(span.to()));
        return new Plan(current.copy(), front.softMakespan(1));
    }

    void load(Sequences sequences) {
        current.copyFrom(sequences);
        front.load(current);
        toleranceRatio = 0;
    }

    /** Sweeps all the stages at this point of the cooling, and returns the exact makespan that it leaves. */
    long sweep(double progress, Rng random) {
        double quench = QUENCH.at(Math.max(0, progress - QUENCH_FROM) / (1 - QUENCH_FROM));
        double tau = quench * tuning.sequenceSmoothing().at(progress);
        double temperature = quench * tuning.sequenceTemperature().at(progress);
        setTolerance(temperature / tau);
        front.rewind(tau);
        work = 0;
        if (random.nextInt(operations) < ALWAYS_SWAP_UP_TO && routeSwap.redraw(current, random)) {
            tryRouteSwap(tau, front.softMakespan(1) + temperature * random.nextExponential());
        }
        long makespan = 0;
        for (int stage = 0; stage < instance.stageCount(); stage++) {
            makespan = Math.max(makespan, sweepStage(stage, random));
        }
        return makespan;
    }

    private void tryRouteSwap(double tau, double ceiling) {
        swapRoutes(tau);
        if (front.softMakespan(1) > ceiling) {
            swapRoutes(tau);
        }
    }

    private void swapRoutes(double tau) {
        routeSwap.apply(current);
        front.load(current);
        front.rewind(tau);
        work += operations;
    }

    private long sweepStage(int stage, Rng random) {
        int[] order = current.order(stage);
        int machines = instance.stage(stage).machineCount();
        work += PASSES * order.length;
        for (Move move : moves) {
            move.redraw(machines, random);
            work += (long) move.work() * order.length;
        }
        front.enter(stage);
        long latest = 0;
        for (int position = 0; position < order.length; position++) {
            int machine = front.earliestMachine();
            if (tryMoves(machine, machines, random)) {
                machine = front.earliestMachine();
            }
            int job = front.fixNext(machine);
            order[position] = job;
            current.machines(stage)[job] = machine;
            latest = Branchless.max(latest, front.exactEnd(job));
        }
        return latest;
    }

    /** Returns whether any move was kept. */
    private boolean tryMoves(int machine, int machines, Rng random) {
        boolean changed = false;
        for (int i = 0; i < moves.length && front.first(machine) != Chains.END; i++) {
            int other = random.nextInt(machines - 1);
            // Steps over the machine itself, without a branch.
            other += (machine - 1 - other) >>> (Integer.SIZE - 1);
            changed |= moves[i].attempt(machine, other, front.total() * tolerance[random.nextInt(QUANTILES)]);
        }
        return changed;
    }

    /** Metropolis on the soft makespan, {@code tau * log(weight)}, restated as a bound on the weight's growth. */
    private void setTolerance(double temperatureOverTau) {
        if (Math.abs(temperatureOverTau - toleranceRatio) > 0.02 * temperatureOverTau) {
            toleranceRatio = temperatureOverTau;
            for (int i = 0; i < QUANTILES; i++) {
                tolerance[i] = StrictMath.expm1(Math.min(STEEPEST, temperatureOverTau * EXPONENTIAL[i]));
            }
        }
    }
}
