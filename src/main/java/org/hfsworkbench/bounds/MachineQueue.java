package org.hfsworkbench.bounds;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.MachineWithCalendar;
import org.hfsworkbench.problem.Penalty;
import org.hfsworkbench.problem.Routes;

/**
 * A {@link MachineSet} or a resource as a queue, for bounding what waiting there costs. Its machines are there in their open time from the earliest head on, and a
 * job holds one for its least setup and processing.
 */
final class MachineQueue {
    private static final int STEPS = 300;

    /** Sums are taken in floating point, and this share of their size covers any rounding. */
    private static final double ROUNDING = 1e-10;

    /**
     * A job that costs something, with all its operations here as one. Only the first has a setup, as a later one's may run beside the job's own work.
     *
     * @param due the latest end at this stage that costs it nothing
     * @param head its earliest start at this stage, after a setup of at least {@code setup}
     * @param alone the latest end at this stage that lets it end as early as it could alone; a later machine may hold it up anyway
     * @param units the most that it takes at once
     */
    private record Customer(long length, long due, long head, long setup, long alone, int units, Penalty penalty) {}

    private final CapacityProfile capacity;

    /** By due date. */
    private final List<Customer> customers;

    /** {@code endsAlone} has each job's earliest end if no other were there. */
    MachineQueue(Routes routes, MachineSet set, HeadsAndTails paths, long[] endsAlone, IntFunction<Penalty> penalties) {
        customers = customers(
                routes,
                Arrays.stream(set.operations())
                        .mapToObj(each ->
                                new Workload(each, paths.work(each), paths.leastSetup(each), paths.tail(each), 1))
                        .toList(),
                paths,
                endsAlone,
                penalties);
        capacity = new CapacityProfile(
                set.machines().stream()
                        .collect(Collectors.groupingBy(MachineWithCalendar::open, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .map(shared -> new CapacityProfile.Group(
                                shared.getKey(), shared.getValue(), firstSetup(shared.getKey()), Optional.empty()))
                        .toList(),
                customers.stream().mapToLong(Customer::length).sum());
    }

    MachineQueue(
            Routes routes, ResourceLoad load, HeadsAndTails paths, long[] endsAlone, IntFunction<Penalty> penalties) {
        customers = customers(routes, load.workloads, paths, endsAlone, penalties);
        capacity = new CapacityProfile(
                List.of(load.units),
                customers.stream().mapToLong(Customer::length).sum());
    }

    private static List<Customer> customers(
            Routes routes,
            List<Workload> workloads,
            HeadsAndTails paths,
            long[] endsAlone,
            IntFunction<Penalty> penalties) {
        Map<Integer, Customer> byJob = new LinkedHashMap<>();
        for (Workload load : workloads) {
            int each = load.operation();
            int job = routes.job(each);
            Penalty penalty = penalties.apply(job);
            if (load.work() > 0 && (penalty.perTick() > 0 || penalty.once() > 0)) {
                byJob.merge(
                        job,
                        new Customer(
                                load.work(),
                                penalty.after() - load.tail(),
                                paths.head(each),
                                load.ofSetup(),
                                endsAlone[job] - load.tail(),
                                load.units(),
                                penalty),
                        (first, later) -> new Customer(
                                first.length() + later.length() - later.setup(),
                                later.due(),
                                first.head(),
                                first.setup(),
                                later.alone(),
                                Math.max(first.units(), later.units()),
                                penalty));
            }
        }
        return byJob.values().stream()
                .sorted(Comparator.comparingLong(Customer::due))
                .toList();
    }

    /** A setup can always wait until just before its job, but closed time may lie between the two. */
    private long firstSetup(Calendar open) {
        long before = customers.stream()
                .mapToLong(customer -> open.upTo(customer.head()) - customer.setup())
                .min()
                .orElse(0);
        return before <= 0 ? 0 : open.reach(before);
    }

    /** The first moment by which all the work can be done. */
    long endOfWork() {
        return customers.isEmpty()
                ? 0
                : capacity.reach(customers.stream().mapToLong(Customer::length).sum());
    }

    /** Of the jobs that are due by some time, one ends no sooner than their work is done. */
    long largestPenalty() {
        long work = 0;
        long largest = 0;
        for (Customer customer : customers) {
            work += customer.length();
            largest = Math.max(largest, capacity.reach(work) - customer.due());
        }
        return largest;
    }

    /**
     * What the jobs that could be on time alone must still pay once. Where the work due by some time does not fit, the
     * cheapest work is dropped, and parts of a job may be.
     */
    long addedOnce() {
        List<Customer> open = customers.stream()
                .filter(customer -> customer.penalty().once() > 0 && customer.alone() <= customer.due())
                .toList();
        long[] left = open.stream().mapToLong(Customer::length).toArray();
        double[] price = open.stream()
                .mapToDouble(customer -> (double) customer.penalty().once() / (double) customer.length())
                .toArray();
        Queue<Integer> cheapest = new PriorityQueue<>(Comparator.comparingDouble(i -> price[i]));
        long work = 0;
        double dropped = 0;
        for (int next = 0; next < left.length; next++) {
            cheapest.add(next);
            work += left[next];
            long room = capacity.workUpTo(open.get(next).due());
            while (work > room) {
                int victim = cheapest.element();
                long part = Math.min(left[victim], work - room);
                dropped += price[victim] * (double) part;
                work -= part;
                left[victim] -= part;
                if (left[victim] == 0) {
                    cheapest.remove();
                }
            }
        }
        // Any set of jobs costs a multiple of this.
        long unit = open.stream()
                .map(customer -> BigInteger.valueOf(customer.penalty().once()))
                .reduce(BigInteger::gcd)
                .map(BigInteger::longValue)
                .orElse(1L);
        return unit * (long) Math.ceil(dropped * (1 - ROUNDING) / (double) unit);
    }

    /**
     * What the jobs must pay by the tick, beyond their earliest ends. A penalty lies above every line through its corner that
     * is no steeper than itself, and for lines Smith's rule solves the queue. Steps along the subgradient seek the best slopes.
     */
    long addedPerTick(BooleanSupplier hurry) {
        List<Customer> paying = customers.stream()
                .filter(customer -> customer.penalty().perTick() > 0)
                .toList();
        double[] slope = paying.stream()
                .mapToDouble(customer -> (double) customer.penalty().perTick())
                .toArray();
        double[] excess = new double[slope.length];
        Integer[] byRatio = IntStream.range(0, slope.length).boxed().toArray(Integer[]::new);
        double[] ratio = new double[slope.length];
        double best = 0;
        for (int step = 0; step < STEPS && (step == 0 || !hurry.getAsBoolean()); step++) {
            Arrays.setAll(ratio, i -> slope[i] / (double) paying.get(i).length());
            // The last step's order is nearly right, which the sort makes use of.
            Arrays.sort(byRatio, (one, other) -> Double.compare(ratio[other], ratio[one]));
            best = Math.max(best, queue(paying, byRatio, slope, excess));
            double scale = Arrays.stream(excess).map(Math::abs).average().orElse(0) + 1;
            double stride = 0.5 * StrictMath.pow(0.98, step);
            for (int i = 0; i < slope.length; i++) {
                double change = stride * Math.max(-2, Math.min(2, excess[i] / scale));
                double grown = change > 0 ? slope[i] * (1 + change) : slope[i] / (1 - change);
                slope[i] = Math.min((double) paying.get(i).penalty().perTick(), grown);
            }
        }
        return (long) Math.ceil(best);
    }

    /**
     * The bound of Eastman, Even and Isaacs (1964) on the weighted ends, less the corners. A job ends at least half its length after the mean moment
     * of its work, whatever is closed. Writes each job's end past its corner.
     */
    private double queue(List<Customer> paying, Integer[] byRatio, double[] slope, double[] excess) {
        long work = 0;
        double sum = 0;
        double size = 0;
        for (int i : byRatio) {
            Customer customer = paying.get(i);
            double end =
                    capacity.meanMoment(work, customer.length()) + (double) customer.length() / customer.units() / 2;
            double corner = (double) Math.max(customer.due(), customer.alone());
            work += customer.length();
            excess[i] = end - corner;
            sum += slope[i] * excess[i];
            size += slope[i] * (end + corner);
        }
        return sum - ROUNDING * size;
    }
}
