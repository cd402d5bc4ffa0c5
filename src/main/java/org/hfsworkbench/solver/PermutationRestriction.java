package org.hfsworkbench.solver;

import java.util.Optional;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.timing.Sequences;

/**
 * Keeps an algorithm to permutation schedules, in which one order of the jobs holds at every stage.
 *
 * @hidden
 */
@Internal
public record PermutationRestriction(Algorithm algorithm) implements Algorithm {
    /** Of the option, and of the restriction in a result. */
    public static final String NAME = "permutation";

    /** Refuses a shop in which a permutation is not the whole plan. */
    public static void require(Instance instance) {
        if (!instance.isFlowShop()) {
            throw new InputException(
                    "--permutation is for flow shops, and " + instance.name() + " has routes; leave it out");
        }
        instance.stages().stream()
                .filter(stage -> stage.machineCount() > 1)
                .findFirst()
                .ifPresent(stage -> {
                    throw new InputException("--permutation is for shops with one machine a stage, and " + stage.name()
                            + " of " + instance.name() + " has " + stage.machineCount() + "; leave it out");
                });
    }

    @Override
    public void improve(Run run) {
        Instance instance = run.instance();
        require(instance);
        if (instance.rules().remainder().isPresent()) {
            throw new InputException(
                    "--permutation can neither keep fixed or pinned operations nor count changes; leave it out");
        }
        Optional<Sequences> start = run.bestOrNearest();
        if (start.filter(plan -> !plan.isPermutation()).isPresent()) {
            run.warn("jobs overtake each other in the starting schedule, so only one order of its jobs is kept");
        }
        run.restrict(NAME);
        run.offer(Sequences.inOrder(instance, start.map(Sequences::jobOrder).orElseGet(instance::jobsWithWork)));
        algorithm.improve(run);
    }
}
