package org.hfsworkbench.testing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.JobBuilder;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.StageBuilder;

/**
 * A shop that is built around a schedule, so that it is sure to have one however tight its rules are. The schedule is laid out
 * here, job by job, and owes nothing to a solver.
 */
public record PlantedShop(Instance shop, Schedule known) {
    /** What makes it hard to find any schedule. */
    public enum Kind {
        /** Most jobs must end within a tenth of their known ends. */
        DEADLINES,
        /** No job may wait much longer than it does, and some have deadlines. */
        MAXIMUM_LAGS,
        /** Half of the changeovers that the schedule does not use are forbidden. */
        BANS,
        /** A machine may never go back to a lighter family. */
        LIGHT_TO_DARK,
        /** Deadlines, maximum lags and bans together, each a little looser. */
        MIXED
    }

    /** Every other seed has shifts. */
    public static PlantedShop draw(Kind kind, int jobs, long seed) {
        return new Planter(kind, jobs, seed).plant();
    }

    private static final class Planter {
        private static final int DAY = 1440;
        private static final int LONGEST_WAIT = 30;

        private final Kind kind;
        private final Random random;
        private final String name;
        private final int openADay;
        private final int families;
        private final int[] machines;
        private final int[] family;

        /** By job and stage; by stage, from and to. */
        private final int[][] times;

        private final int[][][] setups;
        private final Operation[][] operations;

        /** Each a stage, from and to. */
        private final Set<List<Integer>> usedChangeovers = new HashSet<>();

        Planter(Kind kind, int jobs, long seed) {
            this.kind = kind;
            random = new Random(new Rng(seed * 31 + kind.ordinal()).nextLong() + jobs);
            name = kind.name().toLowerCase(Locale.ROOT).replace('_', '-') + "-" + jobs + "-" + seed;
            openADay = seed % 2 == 0 ? DAY : 960;
            families = 4 + random.nextInt(Math.min(12, jobs / 3));
            machines = random.ints(2 + random.nextInt(4), 1, 4).toArray();
            family = random.ints(jobs, 0, families).toArray();
            times = Stream.generate(() -> Arrays.stream(machines)
                            .map(count -> count * (8 + random.nextInt(30)))
                            .toArray())
                    .limit(jobs)
                    .toArray(int[][]::new);
            setups = Stream.generate(() -> Stream.generate(
                                    () -> random.ints(families, 5, 40).toArray())
                            .limit(families)
                            .toArray(int[][]::new))
                    .limit(machines.length)
                    .toArray(int[][][]::new);
            operations = new Operation[jobs][];
        }

        PlantedShop plant() {
            layOut();
            InstanceBuilder shop = Instance.builder(name);
            if (openADay < DAY) {
                shop.closed(openADay, DAY, DAY);
            }
            IntStream.range(0, machines.length).forEach(stage -> addStage(shop, stage));
            IntStream.range(0, family.length).forEach(job -> addJob(shop, job));
            Instance built = shop.build();
            return new PlantedShop(
                    built,
                    new Schedule(
                            built.scale(),
                            Arrays.stream(operations).flatMap(Arrays::stream).toList()));
        }

        /** Families come in runs, as in a planner's schedule, which leaves a careless order no slack. */
        private int[] jobOrder() {
            int runs = kind == Kind.LIGHT_TO_DARK ? 1 : 1 + family.length / (4 * families);
            int[] key = Arrays.stream(family)
                    .map(own -> random.nextInt(runs) * families + own)
                    .toArray();
            int[] place = IntStream.range(0, runs * families).toArray();
            if (kind != Kind.LIGHT_TO_DARK) {
                new Rng(random.nextLong()).shuffle(place);
            }
            return IntStream.range(0, family.length)
                    .boxed()
                    .sorted(Comparator.comparingInt(job -> place[key[job]]))
                    .mapToInt(job -> job)
                    .toArray();
        }

        private void layOut() {
            Operation[][] last =
                    Arrays.stream(machines).mapToObj(Operation[]::new).toArray(Operation[][]::new);
            for (int job : jobOrder()) {
                Operation[] route = route(job, 0, last);
                // Holding a job back shortens its waits, except those through a night.
                for (int round = 0; limitsWaits() && round < machines.length; round++) {
                    route = route(job, route[0].start() + Math.max(0, longestWait(route) - LONGEST_WAIT), last);
                }
                for (Operation operation : route) {
                    Operation before = last[operation.stage()][operation.machine()];
                    if (before != null) {
                        usedChangeovers.add(List.of(operation.stage(), family[before.job()], family[job]));
                    }
                    last[operation.stage()][operation.machine()] = operation;
                }
                operations[job] = route;
            }
        }

        private boolean limitsWaits() {
            return kind == Kind.MAXIMUM_LAGS || kind == Kind.MIXED;
        }

        private static LongStream waits(Operation[] route) {
            return IntStream.range(1, route.length).mapToLong(stage -> route[stage].start() - route[stage - 1].end());
        }

        private static long longestWait(Operation[] route) {
            return waits(route).max().orElse(0);
        }

        /** At each stage the job takes the machine that ends it first. */
        private Operation[] route(int job, long from, Operation[][] last) {
            Operation[] route = new Operation[machines.length];
            for (int stage = 0; stage < route.length; stage++) {
                for (int machine = 0; machine < machines[stage]; machine++) {
                    Operation before = last[stage][machine];
                    long setUp = before == null
                            ? 0
                            : openUpTo(before.end()) + setup(stage, family[before.job()], family[job]);
                    long open = Math.max(setUp, openUpTo(stage == 0 ? from : route[stage - 1].end()));
                    long end = moment(open + times[job][stage] - 1) + 1;
                    if (route[stage] == null || end < route[stage].end()) {
                        route[stage] = new Operation(job, stage, machine, moment(open), end);
                    }
                }
            }
            return route;
        }

        private long openUpTo(long moment) {
            return moment / DAY * openADay + Math.min(openADay, moment % DAY);
        }

        /** The open moment that has this much open time before it. */
        private long moment(long open) {
            return open / openADay * DAY + open % openADay;
        }

        private int setup(int stage, int from, int to) {
            return from == to ? 0 : setups[stage][from][to];
        }

        private void addStage(InstanceBuilder shop, int index) {
            StageBuilder stage = shop.stage("S" + (index + 1), machines[index]);
            int[] present = Arrays.stream(family).distinct().sorted().toArray();
            for (int from : present) {
                for (int to : present) {
                    if (from != to) {
                        stage.familySetup(
                                "F" + from,
                                "F" + to,
                                isBanned(index, from, to) ? StageBuilder.FORBIDDEN : setup(index, from, to));
                    }
                }
            }
        }

        private boolean isBanned(int stage, int from, int to) {
            return switch (kind) {
                case LIGHT_TO_DARK -> to < from;
                case BANS, MIXED ->
                    !usedChangeovers.contains(List.of(stage, from, to))
                            && random.nextInt(kind == Kind.BANS ? 2 : 4) == 0;
                default -> false;
            };
        }

        private void addJob(InstanceBuilder shop, int job) {
            Operation[] route = operations[job];
            JobBuilder added = shop.job(
                            "J" + (job + 1),
                            Arrays.stream(times[job]).asDoubleStream().toArray())
                    .family("F" + family[job]);
            if (limitsWaits()) {
                added.maxLag(waits(route)
                        .mapToDouble(wait -> wait + random.nextInt(10))
                        .toArray());
            }
            boolean tight = kind == Kind.DEADLINES;
            if (tight ? random.nextInt(5) > 0 : limitsWaits() && random.nextInt(3) == 0) {
                added.deadline(
                        Math.ceil(route[route.length - 1].end() * (1 + (tight ? 0.1 : 0.3) * random.nextDouble())));
            }
        }
    }
}
