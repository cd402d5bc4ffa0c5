package org.hfsworkbench.search.graph;

import java.util.Arrays;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.search.objective.PenalisedObjective;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.WorkerBudget;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.ExpectedWaits;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The sweep through time. A cut moves through a stretch of the schedule, and before each operation is fixed a few moves are tried around it.
 * They are priced by {@link PathWeights} in a few steps each, however large the shop is. For one thread.
 */
final class TimeSweep {
    private static final double MOST_LEAN_OF_A_MACHINE = 2;
    private static final long WORK_OF_DRAWING = 2;

    /** The last part of a cooling trades the last slack for plain gains. */
    private static final double QUENCH_FROM = 0.8;

    private static final Cooling QUENCHED_SMOOTHING = new Cooling(1, 0.3);

    /** In the positions of the stretch: its operations as they were fixed. */
    final int[] order;

    final PathWeights paths;
    final ReadyPrefixes prefixes;

    private final OperationGraph graph;
    private final SweepMoves moves;
    private final SweepSetting setting;

    /** Filling gaps is greedy, which keeps a largest penalty from the idle time that its best schedules have. Nights are worth that. */
    private final boolean fillsGaps;

    /** By machine: whether moves have been tried since it last fixed an operation. */
    private final boolean[] isExamined;

    TimeSweep(Run run, OperationGraph graph, PenalisedObjective objective, @Nullable ExpectedWaits waits) {
        this.graph = graph;
        order = new int[graph.operations];
        paths = new PathWeights(run, graph, objective, waits);
        prefixes = new ReadyPrefixes(graph, paths);
        setting = SweepSetting.of(run);
        moves = new SweepMoves(graph, prefixes, setting.trading());
        fillsGaps = isForSums(run) || graph.instance.rules().uses(Rules.Rule.CLOSED_TIME);
        isExamined = new boolean[graph.machines];
    }

    static boolean isForSums(Run run) {
        return !run.valuation().parts(run.rank()).stream().allMatch(part -> part.takesLargest);
    }

    static boolean supports(OperationGraph graph) {
        return graph.instance.rules().areAll(rule -> switch (rule) {
            case DEADLINES, CLOSED_TIME, FORBIDDEN_CHANGEOVERS, SETUPS_FOR_EACH_MACHINE, REPLANNING -> true;
            // It sees their closed time, and expects the usual waits for their units.
            case RESOURCES -> true;
            case ROUTES, STEP_SETUPS, UNLIMITED_STAGES, ASSEMBLIES -> true;
            // A push would reach behind the cut.
            case MAXIMUM_LAGS, BLOCKING -> false;
        });
    }

    /** Sweeps once through the positions of a solution from {@code from} up to {@code to}, at a point of the cooling from 0 to 1. */
    void run(Solution solution, int from, int to, double progress, WorkerBudget budget, Rng random) {
        double unit = unit(solution);
        double quench = Math.max(0, progress - QUENCH_FROM) / (1 - QUENCH_FROM);
        double smoothing = unit * setting.smoothing().at(progress) * QUENCHED_SMOOTHING.at(quench);
        paths.weigh(solution.order(), solution.machine(), from, smoothing, prefixes.last);
        moves.temperaturePerWeight =
                unit * setting.temperatures().at(progress) * setting.quench().at(quench);
        moves.temperatureOfArcs = moves.temperaturePerWeight * paths.costs.setupPrice;
        drawLeans(unit, random);
        prefixes.work = 4L * order.length;
        prefixes.begin(solution.order(), from, to);
        Arrays.fill(isExamined, false);
        for (int step = from; step < to; step++) {
            order[step] = fixNext(unit, budget, random);
        }
    }

    private int fixNext(double unit, WorkerBudget budget, Rng random) {
        int machine = prefixes.earliest();
        for (; !isExamined[machine] && budget.remains(); machine = prefixes.earliest()) {
            isExamined[machine] = true;
            examine(machine, unit, random);
        }
        isExamined[machine] = false;
        budget.spend(prefixes.work + setting.moves() * WORK_OF_DRAWING);
        prefixes.work = 0;
        return prefixes.fix(machine);
    }

    private void examine(int machine, double unit, Rng random) {
        fillGap(machine, unit);
        int count =
                graph.machinesOf[prefixes.prefix[machine][0]].length > 1 ? setting.movesWithChoice() : setting.moves();
        for (int tried = 0; tried < count; tried++) {
            moves.attempt(machine, random);
        }
        fillGap(machine, unit);
    }

    /** A job that has slipped over a night upstream would hold up all behind it, which is too dear to leave to chance. */
    private void fillGap(int machine, double unit) {
        if (fillsGaps && prefixes.length[machine] > 1 && (double) paths.idle(prefixes.prefix[machine][0]) > unit) {
            moves.fillGap(machine, paths.arrival);
        }
    }

    /** Days at a subcontractor say nothing about the size of a move. */
    private double unit(Solution solution) {
        int[] last = prefixes.last;
        Arrays.setAll(last, graph::origin);
        long sum = 0;
        int count = 0;
        for (int operation : solution.order()) {
            int machine = solution.machine()[operation];
            if (!graph.isPrivate[machine]) {
                sum += 2L * graph.time(operation, machine) + graph.allowedSetup(machine, last[machine], operation);
                count++;
            }
            last[machine] = operation;
        }
        return count == 0 ? 1 : (double) sum / 2 / count;
    }

    /** A machine that leans lags behind the cut, so more is ready for it. Without that only active schedules would be reached. */
    private void drawLeans(double unit, Rng random) {
        for (int centre = 0; centre < graph.firstMachine.length - 1; centre++) {
            double shared = setting.mostLean() * random.nextDouble();
            for (int machine = graph.firstMachine[centre]; machine < graph.firstMachine[centre + 1]; machine++) {
                prefixes.lean[machine] = (long) (unit * (shared + MOST_LEAN_OF_A_MACHINE * random.nextDouble()));
            }
        }
    }
}
