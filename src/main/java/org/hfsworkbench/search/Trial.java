package org.hfsworkbench.search;

import java.util.List;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.search.orders.Order;
import org.hfsworkbench.search.plans.Plan;
import org.hfsworkbench.search.plans.Sizes;
import org.hfsworkbench.search.steering.Effort;
import org.hfsworkbench.search.steering.Tuning;

/**
 * What a short race says about a shop. From one schedule, each of the three searches gets the same small budget, and
 * how far each comes decides its share of the rest.
 *
 * @param orderShare the part of the founding that goes to job orders
 * @param routeShare the part of the work on plans that goes to reinsertion
 * @param orders where the order search ended
 * @param best the better of the two plans
 */
record Trial(double orderShare, double routeShare, List<Order> orders, Plan best) {
    private static final double SHARE_EACH = 0.02;

    private static final double LEAST_ORDER_SHARE = 0.1;
    private static final double MOST_ORDER_SHARE = 0.45;

    /** A lead of this much of the makespan nearly triples the odds. One race is noisy, so it takes a clear one. */
    private static final double CLEAR_LEAD = 0.03;

    private static final double LEAST_ODDS_OF_SWEEPS = 0.02;

    static Trial of(Phases phases, List<Order> start, Tuning tuning) {
        Plan founder = phases.dispatch(start.get(0));
        Instance instance = phases.instance();
        Effort each = phases.allowance().borrow(SHARE_EACH);
        // A race in which most jobs never move shows nothing.
        boolean routesFit = Sizes.affords(instance, each, instance.jobCount());
        List<Order> orders = phases.raceOrders(start, tuning, SHARE_EACH);
        Plan swept = race(phases, founder, tuning, 0);
        Plan routed = routesFit ? race(phases, founder, tuning, 1) : swept;
        Plan best = routed.cost() < swept.cost() ? routed : swept;
        // One tick for each, so that no gain at all is a tie.
        double orderGain =
                1 + Math.max(0, founder.cost() - phases.dispatch(orders.get(0)).cost());
        double planGain = 1 + Math.max(0, founder.cost() - best.cost());
        return new Trial(
                Math.max(LEAST_ORDER_SHARE, MOST_ORDER_SHARE * orderGain / (orderGain + planGain)),
                routesFit ? routeShare(instance, (swept.cost() - routed.cost()) / best.cost()) : 0,
                orders,
                best);
    }

    private static Plan race(Phases phases, Plan founder, Tuning tuning, double routeShare) {
        return Plan.of(phases.plans(tuning, routeShare)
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
