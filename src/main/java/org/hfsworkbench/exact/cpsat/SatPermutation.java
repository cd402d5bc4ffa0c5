package org.hfsworkbench.exact.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.Sequences;

/** Keeps a model of a shop with one machine a stage to one order of the jobs. */
final class SatPermutation {
    private SatPermutation() {}

    static void addIfAsked(SatModel shop, Run run) {
        if (!run.isForPermutations()) {
            return;
        }
        Instance instance = shop.instance;
        int[] jobs = run.best().map(Sequences::jobOrder).orElseGet(instance::jobsWithWork);
        // Where jobs skip stages, pairs that agree at every stage could still form a circle.
        boolean skips = instance.operationCount() < jobs.length * instance.stageCount();
        IntVar[] places = IntStream.range(0, skips ? jobs.length : 0)
                .mapToObj(place -> shop.hinted(0, jobs.length - 1, place))
                .toArray(IntVar[]::new);
        for (int second = 0; second < jobs.length; second++) {
            for (int first = 0; first < second; first++) {
                BoolVar stays = shop.hinted(true);
                precede(shop, jobs[first], jobs[second], stays);
                precede(shop, jobs[second], jobs[first], stays.not());
                if (skips) {
                    shop.model().addLessThan(places[first], places[second]).onlyEnforceIf(stays);
                    shop.model().addLessThan(places[second], places[first]).onlyEnforceIf(stays.not());
                }
            }
        }
    }

    private static void precede(SatModel shop, int earlier, int later, Literal condition) {
        for (int index = 0; index < shop.instance.stageCount(); index++) {
            Stage stage = shop.instance.stage(index);
            if (stage.visits(earlier) && stage.visits(later)) {
                long distance = (long) stage.processing(earlier, 0) + stage.leastSetup(later);
                shop.model()
                        .addGreaterOrEqual(
                                shop.start(index, later), LinearExpr.affine(shop.start(index, earlier), 1, distance))
                        .onlyEnforceIf(condition);
            }
        }
    }
}
