package org.hfsworkbench.search.steering;

import java.util.List;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;

/**
 * What a budget buys beyond one long annealing: a hotter start, and a population that breeds.
 *
 * @param shortfall from 0 to 1, how far the budget falls short of even a rough annealing
 */
@Internal
public record PopulationSizing(int members, int generations, double temperatureFactor, double shortfall) {
    private static final int MOST_MEMBERS = 32;
    private static final int FEWEST_GENERATIONS = 8;
    private static final int MOST_GENERATIONS = 200;
    private static final double HOTTEST = 3;
    private static final double COLDEST = 0.6;

    /** This share of one annealing is a rough one, and at a tenth of that the shortfall is 1. */
    private static final double ROUGH = 0.005;

    private static final double ORDERS_LOSE_IN_SHORTFALL = 0.85;

    private static final int RIVAL_STEPS = 30;

    public static PopulationSizing of(Instance instance, double evaluations, int threads) {
        double annealings = annealings(instance, evaluations);
        // A budget that is too short for one annealing cannot rebuild what a high temperature would undo.
        double temperatureFactor =
                Math.max(COLDEST, Math.min(HOTTEST, StrictMath.pow(annealings, annealings < 1 ? 0.1 : 0.2)));
        if (annealings < Math.max(2, threads)) {
            return new PopulationSizing(
                    1, 0, temperatureFactor, Math.max(0, Math.min(1, StrictMath.log10(ROUGH / annealings))));
        }
        int side = (int) Math.round(2 * Math.sqrt(annealings));
        return new PopulationSizing(
                Math.min(Math.min(MOST_MEMBERS, Math.max(2, instance.jobCount())), side),
                Math.max(FEWEST_GENERATIONS, Math.min(MOST_GENERATIONS, side)),
                temperatureFactor,
                0);
    }

    /** Annealing one member stops paying at about a third of an evaluation for each operation and pair of jobs. */
    public static double annealings(Instance instance, double evaluations) {
        return 3 * evaluations / ((double) instance.jobCount() * instance.jobCount() * instance.operationCount());
    }

    public PopulationSizing single() {
        return new PopulationSizing(1, 0, temperatureFactor, shortfall);
    }

    /** What a short budget lacks in temperature it gets in smoothing, which tells each move about more of the shop. */
    public Tuning adapt(Tuning measured) {
        return measured.scaled(temperatureFactor).widened(1 / Math.min(1, temperatureFactor));
    }

    /** Of the budget, given the share of the founding that orders have earned. In a shortfall, each order is too dear. */
    public double orderShare(double earned) {
        return foundingShare() * earned * (1 - ORDERS_LOSE_IN_SHORTFALL * shortfall);
    }

    /** The share of the budget that makes the first population. A founder takes about as long as five children. */
    private double foundingShare() {
        return 1 / (1 + generations / 5.0);
    }

    /** Anneals the best of the founders and breeds them, in all that is left once a share of the budget has gone to orders. */
    public <M extends Member> List<M> evolve(
            Evolution<M> evolution, List<M> founders, double orderShare, Evolution.Recombination<M> recombination) {
        return evolve(evolution, founders, orderShare, RIVAL_STEPS, recombination);
    }

    /** The same for a search whose steps are too long for rivals to meet more often than this. */
    public <M extends Member> List<M> evolve(
            Evolution<M> evolution,
            List<M> founders,
            double orderShare,
            int mostSteps,
            Evolution.Recombination<M> recombination) {
        // Selection would cost a population its variety. Without one, the threads are rivals for the one member.
        List<M> parents = evolution.cool(
                evolution.best(founders, members),
                members,
                generations > 0 ? 1 : Math.min(mostSteps, RIVAL_STEPS),
                (foundingShare() - orderShare) / (1 - orderShare));
        return evolution.breed(parents, generations, recombination);
    }
}
