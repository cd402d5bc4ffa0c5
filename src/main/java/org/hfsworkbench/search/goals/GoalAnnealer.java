package org.hfsworkbench.search.goals;

import java.util.function.Supplier;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.OpenTime;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.problem.Timing;
import org.hfsworkbench.search.plans.AimedSweep;
import org.hfsworkbench.search.plans.Plan;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.Effort;
import org.hfsworkbench.search.steering.Exponential;
import org.hfsworkbench.search.steering.LocalSearch;
import org.hfsworkbench.search.steering.Span;
import org.hfsworkbench.solver.Run;
import org.jspecify.annotations.Nullable;

/** Anneals every machine's own sequence under any objective. {@link Moves} that are timed in full take turns with {@link AimedSweep}s. */
@Internal
public final class GoalAnnealer implements LocalSearch<Plan> {
    private static final int MOVES_AT_ONE_TEMPERATURE = 200;

    /** A stage's list drifts away from the order of its times, and is sorted again after this many moves for each job. */
    private static final int MOVES_BETWEEN_SORTS = 30;

    /** Timing an operation takes about this many times less than pricing one does in the other searches. */
    private static final int SPEED = 4;

    /** Work in sweeps for each unit in moves. Sweeps price a largest penalty exactly, and a sum only roughly. */
    private static final double SWEEPS_FOR_SUMS = 2;

    private static final double SWEEPS_FOR_LARGEST = 9;

    /** Of sweeps, in work for each operation. */
    private static final long SHORTEST_TURN = 500;

    /** In operations. */
    private static final Cooling SMOOTHING = new Cooling(0.8, 0.25);

    private static final double SWEEP_TEMPERATURE = 0.6;
    private static final double LAST_SWEEP_UNDER_CLOSED_TIME = 0.9;

    /** Under maximum lags or blocking, a plan that has not settled after this many passes most likely never will. */
    private static final int MOST_PASSES = 10;

    private final Timetable table;

    /** Null where the table's own times hold. */
    private final @Nullable Timing timing;

    private int[] jobOrder = {};
    private final Moves moves;

    /** Null unless a plan is under way. */
    private final @Nullable ReplanMoves replanMoves;

    private final Aim aim;
    private final OwnBest own;
    private final Supplier<Sequences> trial;
    private final Sequences best;
    private final AimedSweep sweeps;
    private final Sequences swept;
    private final double[] slopes;

    /** Sweeps know no closed time. Where there is some, their ends are read in the last stage's open time, each with its job's delay. */
    private final boolean closed;

    private final OpenTime open;
    private final long[] delay;
    private final double operation;
    private final long shortestTurn;
    private final double sweepsPerMove;

    /** The work that sweeps are owed. */
    private double credit;

    private long movesSinceSort;

    public GoalAnnealer(Run run, Scales scales, Cooling heat) {
        this(run, scales, heat, false);
    }

    /** With {@code insertsOnly}, a plan under way stays as it is around its new and overdue operations. */
    public GoalAnnealer(Run run, Scales scales, Cooling heat, boolean insertsOnly) {
        Instance instance = run.instance();
        table = new Timetable(instance, run.valuation());
        moves = new Moves(table);
        replanMoves = instance.rules().uses(Rules.Rule.REPLANNING)
                ? new ReplanMoves(instance, table, moves, insertsOnly)
                : null;
        timing = instance.rules().pushBack() ? new Timing(instance) : null;
        aim = new Aim(run, scales, heat);
        own = new OwnBest(run, aim);
        trial = table::sequences;
        best = new Sequences(instance);
        sweeps = new AimedSweep(instance);
        swept = new Sequences(instance);
        slopes = new double[instance.jobCount()];
        operation = scales.operation();
        shortestTurn = SHORTEST_TURN * instance.operationCount();
        // Sweeps pack parallel machines between stages. They know no price on setups, no deadline, no push and no plan
        // under way.
        boolean pays = instance.stageCount() > 1
                && instance.mostMachines() > 1
                && replanMoves == null
                && !aim.countsSetups()
                && !instance.rules().pushBack()
                && !instance.rules().uses(Rules.Rule.DEADLINES);
        closed = instance.rules().uses(Rules.Rule.CLOSED_TIME);
        open = instance.rules().station(instance.stageCount() - 1, 0).open();
        delay = new long[instance.jobCount()];
        boolean largest = run.valuation().parts(run.rank()).stream().allMatch(part -> part.takesLargest);
        sweepsPerMove = !pays ? 0 : largest ? SWEEPS_FOR_LARGEST : SWEEPS_FOR_SUMS;
    }

    @Override
    public Plan improve(Plan plan, Span span, Effort effort, Rng random) {
        load(plan.sequences());
        own.forget();
        while (effort.remains()) {
            double progress = span.at(effort.progress());
            double temperature = aim.cool(progress);
            if (credit > (double) shortestTurn && (!closed || progress < LAST_SWEEP_UNDER_CLOSED_TIME)) {
                sweep(operation * SMOOTHING.at(progress), SWEEP_TEMPERATURE * temperature, effort, random);
            } else {
                move(temperature, effort, random);
            }
            own.offer(() -> best, effort);
        }
        aim.leave(span);
        if (span.to() >= 1 && own.exists()) {
            load(best);
        }
        return new Plan(table.sequences().copy(), cost());
    }

    private void load(Sequences plan) {
        table.load(plan);
        jobOrder = timing == null ? jobOrder : table.sequences().jobOrder();
        movesSinceSort = 0;
    }

    private void move(double temperature, Effort effort, Rng random) {
        if (movesSinceSort > (long) MOVES_BETWEEN_SORTS * table.size) {
            load(table.sequences());
        }
        if (replanMoves != null) {
            replanMoves.refresh();
        }
        long began = effort.spent();
        double cost = cost();
        note();
        for (int tried = 0; tried < MOVES_AT_ONE_TEMPERATURE && effort.remains(); tried++, movesSinceSort++) {
            if (replanMoves == null) {
                moves.draw(random);
            } else {
                replanMoves.draw(random);
            }
            table.time();
            double candidate = cost();
            effort.spend(1 + (table.work() + table.size) / SPEED + (timing == null ? 0 : timing.work() / 2));
            if (candidate <= cost + temperature * Exponential.draw(random)) {
                cost = candidate;
                table.keep();
                note();
            } else {
                table.undo();
            }
        }
        credit += sweepsPerMove * (double) (effort.spent() - began);
    }

    private void sweep(double tau, double temperature, Effort effort, Rng random) {
        sweeps.load(table.sequences(), tau);
        if (closed) {
            long[] plain = sweeps.ends();
            for (int job = 0; job < delay.length; job++) {
                delay[job] = open.upTo(table.ends()[job]) - plain[job];
            }
        }
        while (credit > 0 && effort.remains()) {
            long[] ends = sweeps.ends();
            for (int job = 0; closed && job < ends.length; job++) {
                ends[job] = Math.min(Limits.HORIZON, open.reach(ends[job] + delay[job]));
            }
            aim.cost(ends, 0, 0);
            if (!closed && own.isBeaten()) {
                takeSwept();
            }
            aim.slopes(ends, tau, slopes);
            long work = sweeps.run(slopes, temperature, random);
            credit -= (double) work;
            effort.spend(work);
        }
        takeSwept();
    }

    private void takeSwept() {
        sweeps.store(swept);
        load(swept);
        cost();
        note();
    }

    private double cost() {
        if (timing == null) {
            return aim.cost(table.ends(), table.setupTime(), table.changes(), table.faults());
        }
        timing.time(table.sequences(), jobOrder, MOST_PASSES);
        return aim.cost(timing.completions(), table.setupTime(), table.changes(), timing.faults());
    }

    private void note() {
        if (own.note(trial)) {
            best.copyFrom(table.sequences());
        }
    }
}
