package org.hfsworkbench.exact.milp;

import static java.util.Objects.requireNonNull;
import static org.hfsworkbench.exact.milp.LinearModel.Sense.AT_LEAST;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hfsworkbench.exact.milp.LinearModel.Variable;
import org.hfsworkbench.problem.Goal;
import org.hfsworkbench.problem.Horizon;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Objective;
import org.hfsworkbench.problem.Penalty;
import org.hfsworkbench.solver.Run;
import org.jspecify.annotations.Nullable;

/**
 * The rows G1 to G5 of models/formulation.md, which put an objective in place of the paper's makespan. Each row gives a least
 * value to the variable that it names first. An instance serves one model.
 */
final class GoalRows {
    /** Past this, one tick of the last rank drowns in a solver's tolerances. */
    private static final long LARGEST_MERGED = 1_000_000_000_000L;

    final Variable objective;
    private final Instance instance;

    /** By rank: its factor in the objective, and the most that it may be. */
    private final long[] factors;

    private final long[] ceilings;
    private final Map<Goal, Variable> measures = new HashMap<>();
    private int firstRow;

    private GoalRows(Instance instance, long[] factors, long[] ceilings) {
        this.instance = instance;
        this.factors = factors;
        this.ceilings = ceilings;
        objective = Variable.time(
                "v",
                0,
                IntStream.range(0, factors.length)
                        .mapToLong(rank -> factors[rank] * ceilings[rank])
                        .sum());
    }

    static GoalRows forRank(Run run) {
        Instance instance = run.instance();
        int ranks = instance.goals().ranks().size();
        return new GoalRows(
                instance,
                IntStream.range(0, ranks)
                        .mapToLong(rank -> rank == run.rank() ? 1 : 0)
                        .toArray(),
                IntStream.range(0, ranks)
                        .mapToLong(rank ->
                                Math.min(run.ceiling(rank), instance.goals().worst(instance, rank)))
                        .toArray());
    }

    /** A file has one objective, so each rank is weighted to outweigh all the later ones. Null for the paper's own. */
    static @Nullable GoalRows forFile(Instance instance) {
        if (instance.goals().isMakespan()) {
            return null;
        }
        long[] worst = IntStream.range(0, instance.goals().ranks().size())
                .mapToLong(rank -> instance.goals().worst(instance, rank))
                .toArray();
        if (worst.length > 1
                && Arrays.stream(worst).mapToDouble(value -> (double) value + 1).reduce(1, (a, b) -> a * b)
                        > (double) LARGEST_MERGED) {
            throw new InputException(
                    "the ranks of " + instance.objective() + " are too large to weigh into the one objective of a file;"
                            + " export the first rank alone, or add the goals with factors");
        }
        long[] factors = new long[worst.length];
        for (int rank = worst.length - 1; rank >= 0; rank--) {
            factors[rank] = rank == worst.length - 1 ? 1 : factors[rank + 1] * (worst[rank + 1] + 1);
        }
        return new GoalRows(instance, factors, worst);
    }

    /** {@code ends} are the jobs' completions at the last stage. */
    void addRows(LinearModel model, List<ArcVariables> stages, Variable[] ends) {
        firstRow = model.rows().size();
        instance.goals().goals().forEach(goal -> measures.put(goal, measure(model, goal, stages, ends)));
        Variable[] ranks = new Variable[factors.length];
        for (int rank = 0; rank < ranks.length; rank++) {
            ranks[rank] = Variable.time("v" + (rank + 1), 0, ceilings[rank]);
            model.plus(1, ranks[rank]);
            instance.goals()
                    .ranks()
                    .get(rank)
                    .forEach(term -> model.plus(-term.factor(), requireNonNull(measures.get(term.goal()))));
            model.close(AT_LEAST, 0, "goal4_" + (rank + 1));
        }
        model.plus(1, objective);
        IntStream.range(0, ranks.length).forEach(rank -> model.plus(-factors[rank], ranks[rank]));
        model.close(AT_LEAST, 0, "goal5");
    }

    private Variable measure(LinearModel model, Goal goal, List<ArcVariables> stages, Variable[] ends) {
        Variable measure = Variable.time("g_" + goal.key(), 0, Objective.worst(instance, goal));
        long horizon = Horizon.of(instance);
        List<Penalty> penalties = goal.penalties(instance);
        Map<Variable, Long> terms = new LinkedHashMap<>();
        for (int job = 0; job < ends.length; job++) {
            Penalty penalty = penalties.get(job);
            String name = "_" + goal.key() + "_j" + (job + 1);
            long most = horizon - penalty.after();
            if (penalty.perTick() > 0 && most > 0) {
                Variable past = goal.takesLargest() ? measure : Variable.time("t" + name, 0, most);
                model.plus(1, past).plus(-1, ends[job]).close(AT_LEAST, -penalty.after(), "goal1" + name);
                terms.put(past, penalty.perTick());
            }
            if (penalty.once() > 0 && most > 0) {
                Variable late = Variable.binary("u" + name);
                model.plus(most, late).plus(-1, ends[job]).close(AT_LEAST, -penalty.after(), "goal2" + name);
                terms.put(late, penalty.once());
            }
        }
        if (!goal.takesLargest()) {
            model.plus(1, measure);
            terms.forEach((variable, coefficient) -> model.plus(-coefficient, variable));
            stages.stream().filter(arcs -> goal.countsSetups()).forEach(arcs -> subtractSetups(model, arcs));
            model.close(AT_LEAST, 0, "goal3_" + goal.key());
        }
        return measure;
    }

    private static void subtractSetups(LinearModel model, ArcVariables arcs) {
        for (int job : arcs.jobs) {
            for (int from : arcs.predecessors(job)) {
                model.plus(-arcs.stage.setup(from, job), arcs.follows(from, job));
            }
        }
    }

    /** Fills in the least values of these rows' variables, given those of the paper's. */
    void complete(LinearModel model, long[] values) {
        for (LinearModel.Row row : model.rows().subList(firstRow, model.rows().size())) {
            long needed = row.side();
            for (int term = row.first() + 1; term < row.end(); term++) {
                needed -= model.coefficient(term) * values[model.variable(term).column()];
            }
            int column = model.variable(row.first()).column();
            values[column] = Math.max(values[column], -Math.floorDiv(-needed, model.coefficient(row.first())));
        }
    }
}
