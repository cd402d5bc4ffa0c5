package org.hfsworkbench.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Spelling;

/** The rules by which a user's job order becomes a schedule. Under both, a job takes the machine that ends it first. */
@Internal
public enum OrderRule {
    /** Later stages take the jobs as they arrive, as in the paper. */
    ARRIVAL(Dispatcher.Rule.BY_ARRIVAL),

    /** Every stage takes the jobs in the given order. */
    SAME_ORDER(Dispatcher.Rule.SAME_ORDER);

    private final Dispatcher.Rule rule;

    OrderRule(Dispatcher.Rule rule) {
        this.rule = rule;
    }

    public static OrderRule named(String name) {
        List<String> names = Arrays.stream(values()).map(OrderRule::toString).toList();
        return Arrays.stream(values())
                .filter(known -> known.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(
                        () -> new InputException("there is no rule '" + name + "'; " + Spelling.advice(name, names)));
    }

    /** What keeps an order from having each job once. Those with no work may be left out. */
    public static List<String> misfits(Instance instance, int[] order) {
        if (!instance.isFlowShop()) {
            return List.of(
                    "a job order stands for a schedule only in a flow shop, and this shop has routes; give each machine's operations");
        }
        int[] counts = new int[instance.jobCount()];
        List<String> misfits = new ArrayList<>();
        for (int job : order) {
            if (job < 0 || job >= counts.length) {
                misfits.add("the instance has no job with the index " + job);
            } else if (++counts[job] == 2) {
                misfits.add(instance.jobName(job) + " appears more than once in the order");
            }
        }
        Arrays.stream(instance.jobsWithWork())
                .filter(job -> counts[job] == 0)
                .forEach(job -> misfits.add(instance.jobName(job) + " is missing from the order"));
        return misfits;
    }

    /** For an order with no misfits. The schedule may break a plant rule. */
    public Schedule dispatch(Instance instance, int[] order) {
        Dispatcher dispatcher = new Dispatcher(instance);
        dispatcher.dispatch(Arrays.stream(order).filter(instance::hasWork).toArray(), rule);
        return dispatcher.sequences().toSchedule();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
