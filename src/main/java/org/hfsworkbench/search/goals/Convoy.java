package org.hfsworkbench.search.goals;

import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Router;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.search.orders.Order;

/**
 * One job order in which each job takes its whole route before the next, and a trial change to it that is then kept or undone.
 * No job overtakes another, so maximum lags and blocking never tie two jobs in a knot. Allocates nothing.
 */
final class Convoy {
    final Stage[] stages;

    /** The trial's order. */
    final int[] order;

    /** By stage and job: the trial's machine, or {@link Router#ANY} until it is timed. */
    final int[][] machine;

    /** By job. */
    final long[] ends;

    private final Router router;
    private final Sequences sequences;
    private final int[] keptOrder;
    private final int[][] keptMachine;
    private final long[] keptEnds;

    /** By stage and job: when it lets its machine go. The trial's count only from its first place on. */
    private final long[][] leaves;

    private final long[][] keptLeaves;

    /** By place: the sums before it. */
    private final long[] setups;

    private final long[] keptSetups;
    private final int[] faults;
    private final int[] keptFaults;

    private final Aim aim;

    /** By place: what the jobs from there on pay for each tick that they all end later. */
    private final double[] pressure;

    /** A trial is given up once this many jobs in a row after the change end too much later. */
    private final int patience;

    private int from;
    private int reached;

    Convoy(Instance instance, Aim aim) {
        this.aim = aim;
        patience = instance.mostMachines() + (aim.isConvexSum() ? 2 : 0);
        pressure = new double[instance.jobCount() + 1];
        stages = instance.stages().toArray(Stage[]::new);
        router = new Router(instance);
        sequences = new Sequences(instance);
        order = instance.jobsWithWork();
        keptOrder = order.clone();
        machine = new int[stages.length][instance.jobCount()];
        keptMachine = new int[stages.length][instance.jobCount()];
        ends = instance.releases();
        keptEnds = ends.clone();
        leaves = new long[stages.length][instance.jobCount()];
        keptLeaves = new long[stages.length][instance.jobCount()];
        setups = new long[order.length + 1];
        keptSetups = setups.clone();
        faults = new int[order.length + 1];
        keptFaults = faults.clone();
    }

    /** Each operation takes the machine that ends it first. */
    void load(int[] jobs) {
        System.arraycopy(jobs, 0, order, 0, order.length);
        time(0, order.length, true, Double.POSITIVE_INFINITY);
        keep();
    }

    /** A plan in which jobs overtake each other loses that. */
    void load(Sequences plan) {
        System.arraycopy(plan.jobOrder(), 0, order, 0, order.length);
        for (int index = 0; index < stages.length; index++) {
            System.arraycopy(plan.machines(index), 0, machine[index], 0, machine[index].length);
        }
        time(0, order.length, false, Double.POSITIVE_INFINITY);
        keep();
    }

    /**
     * Times a trial that changed the places from {@code first} up to {@code end}. Returns false, with the timing unfinished, if the cost
     * would most likely rise by more than the allowance.
     *
     * @param chooseAll whether every machine from the change on is chosen afresh
     */
    boolean time(int first, int end, boolean chooseAll, double allowance) {
        from = first;
        resume();
        boolean isSum = aim.isConvexSum();
        double rise = 0;
        int tooLate = 0;
        for (reached = from; reached < order.length && tooLate < patience; reached++) {
            int place = reached;
            int job = order[place];
            int[] route = router.route(job);
            for (int index : route) {
                router.machine[index] = chooseAll ? Router.ANY : machine[index][job];
            }
            ends[job] = router.pass(job);
            faults[place + 1] = faults[place] + router.faults();
            setups[place + 1] = setups[place] + router.occupy(job);
            for (int index : route) {
                machine[index][job] = router.machine[index];
                leaves[index][job] = router.leaves[index];
            }
            rise += isSum ? aim.rise(job, keptEnds[job], ends[job]) : 0;
            tooLate = place >= end && rise + pressure[place + 1] * (double) (ends[job] - keptEnds[job]) > allowance
                    ? tooLate + 1
                    : 0;
        }
        return reached == order.length;
    }

    /** Finds each machine's last job before the trial's first place. */
    private void resume() {
        router.clear();
        int unseen = router.last.length;
        for (int place = from - 1; place >= 0 && unseen > 0; place--) {
            int job = order[place];
            for (int index : router.route(job)) {
                int slot = router.slot(index, machine[index][job]);
                if (router.last[slot] >= ends.length) {
                    router.last[slot] = job;
                    router.free[slot] = keptLeaves[index][job];
                    unseen--;
                }
            }
        }
    }

    long setupTime() {
        return setups[order.length];
    }

    int faults() {
        return faults[order.length];
    }

    /** Of the last {@link #time}, in operations. */
    long work() {
        return (long) (reached - from) * stages.length + router.pushes();
    }

    /** The next call overwrites it. */
    Sequences sequences() {
        for (int index = 0; index < stages.length; index++) {
            int count = 0;
            for (int job : order) {
                if (stages[index].visits(job)) {
                    sequences.order(index)[count++] = job;
                    sequences.machines(index)[job] = machine[index][job];
                }
            }
        }
        return sequences;
    }

    void keep() {
        for (int index = 0; index < stages.length; index++) {
            System.arraycopy(machine[index], 0, keptMachine[index], 0, ends.length);
            for (int place = from; place < order.length; place++) {
                keptLeaves[index][order[place]] = leaves[index][order[place]];
            }
        }
        for (int place = order.length - 1; place >= 0; place--) {
            int job = order[place];
            pressure[place] = aim.isConvexSum()
                    ? pressure[place + 1] + aim.rise(job, ends[job], ends[job] + 1)
                    : aim.perTickOfMakespan();
        }
        System.arraycopy(order, 0, keptOrder, 0, order.length);
        System.arraycopy(ends, 0, keptEnds, 0, ends.length);
        System.arraycopy(setups, 0, keptSetups, 0, setups.length);
        System.arraycopy(faults, 0, keptFaults, 0, faults.length);
    }

    void undo() {
        for (int index = 0; index < stages.length; index++) {
            System.arraycopy(keptMachine[index], 0, machine[index], 0, ends.length);
        }
        System.arraycopy(keptOrder, 0, order, 0, order.length);
        System.arraycopy(keptEnds, 0, ends, 0, ends.length);
        System.arraycopy(keptSetups, 0, setups, 0, setups.length);
        System.arraycopy(keptFaults, 0, faults, 0, faults.length);
    }

    /** The places from {@code middle} up to {@code end} go before those from {@code first} on. */
    void rotate(int first, int middle, int end) {
        Order.rotate(keptOrder, order, first, middle, end);
    }
}
