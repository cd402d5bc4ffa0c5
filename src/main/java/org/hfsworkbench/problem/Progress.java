package org.hfsworkbench.problem;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * How far a shop's work has come, as its order list says. The shop itself has only the work that is left: a step that is done takes no time.
 *
 * @param isStated whether the list says what is still to do, so that an earlier plan does not count as what happened
 * @param orders by job name: those of which anything is known
 * @param families by machine name: what is on it now
 * @hidden
 */
@Internal
public record Progress(boolean isStated, Map<String, Order> orders, Map<String, String> families) {
    public static final Progress NONE = new Progress(false, Map.of(), Map.of());

    /**
     * Of a step.
     *
     * @hidden
     */
    public enum State {
        OPEN,
        /** Some of it is made, and it is not on a machine now. */
        BEGUN,
        RUNNING,
        DONE,
        CANCELLED;

        public boolean isOver() {
            return this == DONE || this == CANCELLED;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * How far one order has come.
     *
     * @param steps along its route, or else by stage
     * @param lag what lies between its last finished step and its next operation, in the user's unit; empty if the list has no such step
     * @param maxLag the same for the longest wait, or infinity
     * @hidden
     */
    public record Order(List<State> steps, OptionalDouble lag, double maxLag) {
        static final Order OPEN = new Order(List.of(), OptionalDouble.empty(), Double.POSITIVE_INFINITY);

        /** Of a step from 1. */
        public State step(int number) {
            return number > 0 && number <= steps.size() ? steps.get(number - 1) : State.OPEN;
        }

        public boolean isCancelled() {
            return isOver() && steps.get(steps.size() - 1) == State.CANCELLED;
        }

        public boolean isOver() {
            return !steps.isEmpty() && steps.stream().allMatch(State::isOver);
        }
    }

    public static Progress of(Instance shop) {
        return shop.context.progress();
    }

    /** Whether a text says that the order list is the truth, and not the plan. */
    public static boolean parse(String text) {
        if (!text.matches("(?i)export|plan")) {
            throw new InputException("'" + text + "' is no source of progress; write export or plan");
        }
        return text.equalsIgnoreCase("export");
    }

    public Progress stated(boolean value) {
        return new Progress(value, orders, families);
    }

    public Order order(String job) {
        return orders.getOrDefault(job, Order.OPEN);
    }

    /** Whether it says more than which work is left. */
    public boolean binds() {
        return !families.isEmpty()
                || orders.values().stream()
                        .anyMatch(order -> order.steps().contains(State.RUNNING)
                                || order.lag().orElse(0) > 0
                                || Double.isFinite(order.maxLag()));
    }

    /** The shop at its beginning with no earlier plan: its running steps go on. */
    public static Instance atBeginning(Instance shop) {
        return of(shop).binds() ? Replanning.from(0).holdIn(shop) : shop;
    }
}
