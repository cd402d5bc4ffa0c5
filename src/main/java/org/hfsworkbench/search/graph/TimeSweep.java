package org.hfsworkbench.search.graph;

import java.util.Arrays;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.objective.PenalisedObjective;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.Effort;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.OperationGraph;

/**
 * The sweep through time. A cut moves through the schedule, and before each operation is fixed a few moves are tried around it. They are
 * priced by {@link PathWeights} in a few steps each, however large the shop is. For one thread.
 */
final class TimeSweep {
    /**
     * How a kind of goal is swept. Lengths are in mean operations with half their setups.
     *
     * @param moves how many are tried before an operation is fixed
     */
    private record Setting(Cooling smoothing, Cooling heat, int moves) {}

    /** The weights of a sum are only its slopes, and hold over a wide smoothing. Those of a largest penalty are exact. */
    private static final Setting FOR_SUMS = new Setting(new Cooling(2.2, 0.35), new Cooling(0.07, 0.015), 10);

    private static final Setting FOR_LARGEST = new Setting(new Cooling(0.7, 0.22), new Cooling(0.2, 0.04), 4);

    private static final double MOST_LEAN_OF_A_CENTRE = 6;
    private static final double MOST_LEAN_OF_A_MACHINE = 2;

    private static final long WORK_OF_DRAWING = 2;

    /** The last part of a cooling trades the last slack for plain gains. */
    private static final double QUENCH_FROM = 0.8;

    private static final Cooling QUENCHED_SMOOTHING = new Cooling(1, 0.25);
    private static final Cooling QUENCHED_HEAT = new Cooling(1, 0.15);

    /** The operations as they were fixed. */
    final int[] order;

    private final OperationGraph graph;
    final PathWeights paths;
    private final ReadyPrefixes prefixes;
    private final SweepMoves moves;
    private final Setting setting;
    private final long[] lean;

    /** By machine: whether moves have been tried since it last fixed an operation. */
    private final boolean[] isExamined;

    TimeSweep(Run run, OperationGraph graph, PenalisedObjective objective) {
        this.graph = graph;
        order = new int[graph.operations];
        paths = new PathWeights(run, graph, objective);
        prefixes = new ReadyPrefixes(graph, paths);
        moves = new SweepMoves(graph, prefixes);
        setting =
                run.valuation().parts(run.rank()).stream().allMatch(part -> part.takesLargest) ? FOR_LARGEST : FOR_SUMS;
        lean = new long[graph.machines];
        isExamined = new boolean[graph.machines];
    }

    /** A push would reach behind the cut. */
    static boolean supports(OperationGraph graph) {
        return !graph.pushesBack;
    }

    /** Sweeps through a solution once, at a point of the cooling from 0 to 1. */
    void run(int[] operations, int[] machines, double progress, Effort effort, Rng random) {
        double unit = unit(operations, machines);
        double quench = Math.max(0, progress - QUENCH_FROM) / (1 - QUENCH_FROM);
        paths.weigh(
                operations,
                machines,
                unit * setting.smoothing().at(progress) * QUENCHED_SMOOTHING.at(quench),
                prefixes.last);
        moves.temperaturePerWeight = unit * setting.heat().at(progress) * QUENCHED_HEAT.at(quench);
        moves.temperatureOfArcs = moves.temperaturePerWeight * paths.costs.setupPrice;
        drawLeans(unit, random);
        prefixes.work = 5L * order.length;
        prefixes.begin();
        Arrays.fill(isExamined, false);
        for (int step = 0; step < order.length; step++) {
            int machine = earliest();
            for (; !isExamined[machine] && effort.remains(); machine = earliest()) {
                isExamined[machine] = true;
                examine(machine, unit, random);
            }
            isExamined[machine] = false;

            order[step] = prefixes.fix(machine);
            effort.spend(prefixes.work + setting.moves() * WORK_OF_DRAWING + graph.machines / 8);
            prefixes.work = 0;
        }
    }

    private void examine(int machine, double unit, Rng random) {
        fillGap(machine, unit);
        for (int tried = 0; tried < setting.moves(); tried++) {
            moves.attempt(machine, random);
        }
        fillGap(machine, unit);
    }

    /** A job that has slipped over a night upstream would hold up all behind it, which is too dear to leave to chance. */
    private void fillGap(int machine, double unit) {
        if (prefixes.length[machine] > 1 && (double) paths.idle[prefixes.prefix[machine][0]] > unit) {
            moves.fillGap(machine, paths.arrival);
        }
    }

    private double unit(int[] operations, int[] machines) {
        int[] last = prefixes.last;
        Arrays.setAll(last, graph::origin);
        double sum = 0;
        for (int operation : operations) {
            int machine = machines[operation];
            int setup = graph.setup(machine, last[machine], operation);
            sum += graph.time(operation, machine)
                    + (graph.forbids(machine, last[machine], operation, setup) ? 0 : setup / 2.0);
            last[machine] = operation;
        }
        return sum / operations.length;
    }

    /** A machine that leans lags behind the cut, so more is ready for it. Without that only active schedules would be reached. */
    private void drawLeans(double unit, Rng random) {
        for (int centre = 0; centre < graph.firstMachine.length - 1; centre++) {
            double shared = MOST_LEAN_OF_A_CENTRE * random.nextDouble();
            for (int machine = graph.firstMachine[centre]; machine < graph.firstMachine[centre + 1]; machine++) {
                lean[machine] = (long) (unit * (shared + MOST_LEAN_OF_A_MACHINE * random.nextDouble()));
            }
        }
    }

    private int earliest() {
        int earliest = 0;
        long least = Long.MAX_VALUE;
        for (int machine = 0; machine < lean.length; machine++) {
            long key = prefixes.length[machine] == 0
                    ? Long.MAX_VALUE
                    : paths.end[prefixes.prefix[machine][0]] + lean[machine];
            earliest = key < least ? machine : earliest;
            least = Math.min(least, key);
        }
        return earliest;
    }
}
