package org.hfsworkbench.search;

import java.util.List;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.search.permutations.Permutation;
import org.hfsworkbench.search.sequences.CostedSequences;
import org.hfsworkbench.search.sequences.MoveSizes;
import org.hfsworkbench.search.steering.Tuning;
import org.hfsworkbench.search.steering.WorkerBudget;

/**
 * What a short race says about a shop. From one schedule, each of the three searches gets the same small budget, and
 * how far each comes decides its share of the rest.
 *
 * @param orderShare the part of the founding that goes to job orders
 * @param routeShare the part of the work on plans that goes to reinsertion
 * @param orders where the order search ended
 * @param best the better of the two plans
 */
record OperatorRace(double orderShare, double routeShare, List<Permutation> orders, CostedSequences best) {
    private static final double SHARE_EACH = 0.02;

    private static final double LEAST_ORDER_SHARE = 0.1;
    private static final double MOST_ORDER_SHARE = 0.45;

    /** A lead of this much of the makespan nearly triples the odds. One race is noisy, so it takes a clear one. */
    private static final double CLEAR_LEAD = 0.03;

    private static final double LEAST_ODDS_OF_SWEEPS = 0.02;

    static OperatorRace of(Phases phases, List<Permutation> start, Tuning tuning) {
        CostedSequences founder = phases.dispatch(start.get(0));
        Instance instance = phases.instance();
        WorkerBudget each = phases.searchBudget().borrow(SHARE_EACH);
        // A race in which most jobs never move shows nothing.
        boolean routesFit = MoveSizes.affords(instance, each, instance.jobCount());
        List<Permutation> orders = phases.raceOrders(start, tuning, SHARE_EACH);
        CostedSequences swept = race(phases, founder, tuning, 0);
        CostedSequences routed = routesFit ? race(phases, founder, tuning, 1) : swept;
        CostedSequences best = routed.cost() < swept.cost() ? routed : swept;
        // One tick for each, so that no gain at all is a tie.
        double orderGain =
                1 + Math.max(0, founder.cost() - phases.dispatch(orders.get(0)).cost());
        double planGain = 1 + Math.max(0, founder.cost() - best.cost());
        return new OperatorRace(
                Math.max(LEAST_ORDER_SHARE, MOST_ORDER_SHARE * orderGain / (orderGain + planGain)),
                routesFit ? routeShare(instance, (swept.cost() - routed.cost()) / best.cost()) : 0,
                orders,
                best);
    }

    private static CostedSequences race(Phases phases, CostedSequences founder, Tuning tuning, double routeShare) {
        return CostedSequences.of(phases.plans(tuning, routeShare)
                .cool(List.of(founder), 1, 1, SHARE_EACH)
                .get(0)
                .sequences());
    }

    /** At a tie the machines decide: each further one makes a route dearer to find, and gives a sweep more to trade. */
    static double routeShare(Instance instance, double leadOfRoutes) {
        double furtherMachines = instance.stages().stream()
                        .mapToInt(Stage::machineCount)
                        .average()
                        .orElseThrow()
                - 1;
        double oddsOfSweeps = (LEAST_ODDS_OF_SWEEPS + furtherMachines) * StrictMath.exp(-leadOfRoutes / CLEAR_LEAD);
        return 1 / (1 + oddsOfSweeps);
    }
}
