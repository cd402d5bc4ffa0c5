package org.hfsworkbench.exact.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.solver.Valuation;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.Sequences;

/** The ranks of the objective in the CP-SAT model: the run's own is minimised, and the others keep their ceilings. */
final class SatGoals {
    private final SatGraph shop;
    private final CpModel model;
    private final long[] hintedEnds;

    private SatGoals(SatGraph shop, Optional<Sequences> warmStart) {
        this.shop = shop;
        model = shop.model();
        hintedEnds = warmStart.map(Sequences::completions).orElseGet(shop.instance::releases);
    }

    static void add(SatGraph shop, Run run, Optional<Sequences> warmStart, long lowerBound) {
        SatGoals goals = new SatGoals(shop, warmStart);
        Valuation valuation = run.valuation();
        for (int rank = 0; rank < valuation.rankCount(); rank++) {
            if (rank == run.rank()) {
                long hint = warmStart.isPresent()
                        ? valuation.of(warmStart.get())[rank]
                        : shop.instance.goals().worst(shop.instance, rank);
                IntVar value = shop.hinted(Math.min(lowerBound, hint), hint, hint);
                goals.model.addEquality(value, goals.sum(valuation.parts(rank)));
                goals.model.minimize(value);
            } else if (run.ceiling(rank) != Run.UNLIMITED) {
                goals.model.addLessOrEqual(goals.sum(valuation.parts(rank)), run.ceiling(rank));
            }
        }
    }

    private LinearExprBuilder sum(List<Valuation.Part> parts) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        for (Valuation.Part part : parts) {
            sum.addTerm(part.isMakespan ? shop.makespan : part.takesLargest ? largest(part) : total(part), part.factor);
            if (part.countsSetups) {
                sum.addTerm(shop.setupTime, part.factor);
            }
            sum.add(part.factor * part.constant);
            if (part.countsChanges) {
                sum.addTerm(changes(), part.factor * shop.instance.scale().ticksPerUnit());
            }
        }
        return sum;
    }

    private LinearArgument changes() {

        long planned = Arrays.stream(shop.graph.formerMachine)
                .filter(machine -> machine != OperationGraph.NONE)
                .count();
        return LinearExpr.newBuilder().add(planned).addTerm(shop.unchanged, -1);
    }

    private LinearArgument largest(Valuation.Part part) {
        int[] jobs = IntStream.range(0, hintedEnds.length)
                .filter(job -> part.perTick[job] > 0)
                .toArray();
        return pastTheirTimes(part, jobs);
    }

    private LinearArgument total(Valuation.Part part) {
        LinearExprBuilder total = LinearExpr.newBuilder();
        for (int job = 0; job < hintedEnds.length; job++) {
            if (part.perTick[job] > 0) {
                total.addTerm(pastTheirTimes(part, job), part.perTick[job]);
            }
            if (part.once[job] > 0) {
                BoolVar late = shop.hinted(hintedEnds[job] > part.after[job]);
                model.addLessOrEqual(shop.completion(job), part.after[job]).onlyEnforceIf(late.not());
                total.addTerm(late, part.once[job]);
            }
        }
        return total;
    }

    /** At least 0, and at least as much as any of these jobs ends after its penalty begins. */
    private IntVar pastTheirTimes(Valuation.Part part, int... jobs) {

        IntVar past = shop.hinted(
                0,
                Arrays.stream(jobs)
                        .mapToLong(job -> shop.horizon - part.after[job])
                        .reduce(0, Math::max),
                Arrays.stream(jobs)
                        .mapToLong(job -> hintedEnds[job] - part.after[job])
                        .reduce(0, Math::max));
        Arrays.stream(jobs)
                .forEach(job ->
                        model.addGreaterOrEqual(LinearExpr.affine(past, 1, part.after[job]), shop.completion(job)));
        return past;
    }
}
