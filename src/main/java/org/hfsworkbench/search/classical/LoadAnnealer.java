package org.hfsworkbench.search.classical;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Branchless;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.search.sequences.CostedSequences;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.Exponential;
import org.hfsworkbench.search.steering.LocalSearch;
import org.hfsworkbench.search.steering.SoftMax;
import org.hfsworkbench.search.steering.Span;
import org.hfsworkbench.search.steering.WorkerBudget;
import org.hfsworkbench.timing.Sequences;

/**
 * Anneals a single stage whose machines each have their own setups, for the least makespan. No job waits there, so a machine's end is
 * a plain sum. A round takes out a few short strings of jobs, and puts each back where it adds least to the machines' weights.
 */
final class LoadAnnealer implements LocalSearch<CostedSequences> {
    private static final int MOST_JOBS = 10;
    private static final int LONGEST_STRING = 3;
    private static final int PERCENT_OF_BLINKS = 2;
    private static final int FASTEST_MACHINES = 7;
    private static final int ROUNDS_AT_ONE_TEMPERATURE = 200;

    /** In operations, and in operations shared among the machines. */
    private static final Cooling SMOOTHING = new Cooling(1.8, 0.17);

    private static final Cooling TEMPERATURES = new Cooling(0.6, 0.18);

    private final Stage stage;
    private final Sequences best;
    private final int[] jobs;

    /** By job: the machines that may run it, fastest first. */
    private final int[][] choices;

    /** By machine: its origin and its jobs, how many jobs those are, and its end. The same as last kept. */
    private final int[][] runs;

    private final int[] size;
    private final long[] end;
    private final int[][] keptRuns;
    private final int[] keptSize;
    private final long[] keptEnd;
    private final boolean[] touched;

    private final int[] taken;
    private int count;
    private long reference;
    private double unitsPerTick;

    static boolean suits(Instance instance) {
        return instance.stageCount() == 1
                && instance.stage(0).setupsVaryByMachine()
                && Arrays.stream(instance.releases()).allMatch(release -> release == 0);
    }

    LoadAnnealer(Instance instance) {
        stage = instance.stage(0);
        best = new Sequences(instance);
        jobs = stage.visitors();
        int machines = stage.machineCount();
        choices = IntStream.range(0, instance.jobCount())
                .mapToObj(job -> IntStream.range(0, machines)
                        .filter(machine -> stage.mayRun(job, machine))
                        .boxed()
                        .sorted(Comparator.comparingInt(machine -> stage.processing(job, machine)))
                        .mapToInt(machine -> machine)
                        .toArray())
                .toArray(int[][]::new);
        runs = new int[machines][jobs.length + 1];
        keptRuns = new int[machines][jobs.length + 1];
        size = new int[machines];
        keptSize = new int[machines];
        end = new long[machines];
        keptEnd = new long[machines];
        touched = new boolean[machines];
        taken = new int[MOST_JOBS];
    }

    @Override
    public CostedSequences improve(CostedSequences plan, Span span, WorkerBudget budget, Rng random) {
        load(plan.sequences());
        long least = Long.MAX_VALUE;
        double leastCost = Double.POSITIVE_INFINITY;
        double cost;
        do {
            double progress = span.at(budget.progress());
            double operation = (double) Arrays.stream(end).sum() / jobs.length;
            double tau = operation * SMOOTHING.at(progress);
            double temperature = operation * TEMPERATURES.at(progress) / size.length;
            unitsPerTick = SoftMax.unitsPerTick(tau);
            reference = makespan();
            double weight = weight();
            for (int round = 0; round < ROUNDS_AT_ONE_TEMPERATURE && budget.remains(); round++) {
                takeOut(random);
                budget.spend(size.length + putBack(random) / 4);
                double tried = weight();
                boolean keeps = tried <= weight * (1 + temperature / tau * Exponential.draw(random));
                settle(keeps);
                weight = keeps ? tried : weight;
                if (keeps && makespan() < least) {
                    least = makespan();
                    leastCost = (double) least + (double) Arrays.stream(end).sum() / size.length / (double) (least + 1);
                    store(best);
                    budget.offer(best, least);
                }
            }
            cost = (double) reference + tau * StrictMath.log(weight);
        } while (budget.remains());
        if (span.to() < 1 || least == Long.MAX_VALUE) {
            store(best);
            return new CostedSequences(best.copy(), cost);
        }
        return new CostedSequences(best.copy(), leastCost);
    }

    private void load(Sequences plan) {
        for (int machine = 0; machine < size.length; machine++) {
            runs[machine][0] = stage.origin(machine);
            size[machine] = 0;
            end[machine] = 0;
            touched[machine] = true;
        }
        for (int job : plan.order(0)) {
            int machine = plan.machines(0)[job];
            insert(job, machine, size[machine] + 1);
        }
        settle(true);
    }

    /** The machines' jobs take turns, so that the list is roughly in the order of time. */
    private void store(Sequences plan) {
        int filled = 0;
        for (int place = 1; filled < jobs.length; place++) {
            for (int machine = 0; machine < size.length; machine++) {
                if (place <= size[machine]) {
                    plan.order(0)[filled++] = runs[machine][place];
                    plan.machines(0)[runs[machine][place]] = machine;
                }
            }
        }
    }

    /** Each string comes from a machine that a job taken before is fast on, so that there is room for it. */
    private void takeOut(Rng random) {
        int wanted = 1 + random.nextInt(Math.min(MOST_JOBS, jobs.length));
        int machine = random.nextInt(size.length);
        count = 0;
        for (int draw = 0; draw < wanted && count < wanted; draw++) {
            int length = Math.min(Math.min(size[machine], wanted - count), 1 + random.nextInt(LONGEST_STRING));
            int place = 1 + random.nextInt(size[machine] - length + 1);
            for (int i = 0; i < length; i++) {
                taken[count++] = remove(machine, place);
            }
            int[] fast = choices[count == 0 ? jobs[random.nextInt(jobs.length)] : taken[random.nextInt(count)]];
            machine = fast[random.nextInt(1 + random.nextInt(Math.min(fast.length, FASTEST_MACHINES)))];
        }
    }

    /** Returns how many gaps it priced. */
    private long putBack(Rng random) {
        long work = 0;
        while (count > 0) {
            int pick = random.nextInt(count);
            int job = taken[pick];
            taken[pick] = taken[--count];
            double least = Double.POSITIVE_INFINITY;
            int chosen = -1;
            int chosenPlace = 0;
            for (int machine : choices[job]) {
                double before = weight(end[machine]);
                long busy = end[machine] + stage.processing(job, machine);
                // This takes it that going by way of a job never saves much setup time.
                if (chosen < 0 || (weight(busy) - before < least && random.nextInt(100) >= PERCENT_OF_BLINKS)) {
                    long gap = cheapestGap(job, machine);
                    double price = weight(busy + (gap >> Short.SIZE)) - before;
                    work += size[machine] + 1L;
                    if (price < least || chosen < 0) {
                        least = price;
                        chosen = machine;
                        chosenPlace = (short) gap;
                    }
                }
            }
            insert(job, chosen, chosenPlace);
        }
        return work;
    }

    /** The least {@link #detour}, with its place in the low bits. */
    private long cheapestGap(int job, int machine) {
        long cheapest = Long.MAX_VALUE >> 1;
        for (int place = 1; place <= size[machine] + 1; place++) {
            cheapest = Branchless.min(cheapest, (detour(job, machine, place) << Short.SIZE) | place);
        }
        return cheapest;
    }

    /** What the job adds beside its processing, if it goes before a place. A machine that stays unused ends at 0. */
    private long detour(int job, int machine, int place) {
        Stage own = stage.on(machine);
        int from = runs[machine][place - 1];
        if (place > size[machine]) {
            return own.setup(from, job) + (place == 1 ? stage.ready(machine) : 0);
        }
        return (long) own.setup(from, job)
                + own.setup(job, runs[machine][place])
                - own.setup(from, runs[machine][place]);
    }

    private void insert(int job, int machine, int place) {
        end[machine] += detour(job, machine, place) + stage.processing(job, machine);
        System.arraycopy(runs[machine], place, runs[machine], place + 1, ++size[machine] - place);
        runs[machine][place] = job;
        touched[machine] = true;
    }

    private int remove(int machine, int place) {
        int job = runs[machine][place];
        System.arraycopy(runs[machine], place + 1, runs[machine], place, size[machine]-- - place);
        end[machine] -= detour(job, machine, place) + stage.processing(job, machine);
        touched[machine] = true;
        return job;
    }

    /** Keeps the round, or undoes it. */
    private void settle(boolean keeps) {
        for (int machine = 0; machine < size.length; machine++) {
            if (touched[machine] && keeps) {
                keptSize[machine] = size[machine];
                keptEnd[machine] = end[machine];
                System.arraycopy(runs[machine], 0, keptRuns[machine], 0, size[machine] + 1);
            } else if (touched[machine]) {
                size[machine] = keptSize[machine];
                end[machine] = keptEnd[machine];
                System.arraycopy(keptRuns[machine], 0, runs[machine], 0, size[machine] + 1);
            }
            touched[machine] = false;
        }
    }

    private double weight(long time) {
        return SoftMax.weight((long) ((double) (time - reference) * unitsPerTick));
    }

    private double weight() {
        double sum = 0;
        for (int machine = 0; machine < size.length; machine++) {
            sum += weight(end[machine]);
        }
        return sum;
    }

    private long makespan() {
        long makespan = 0;
        for (long time : end) {
            makespan = Branchless.max(makespan, time);
        }
        return makespan;
    }
}
