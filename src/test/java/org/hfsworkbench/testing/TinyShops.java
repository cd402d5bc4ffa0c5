package org.hfsworkbench.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.generator.DueDateGenerator;
import org.hfsworkbench.generator.Generator;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.JobBuilder;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StageBuilder;
import org.hfsworkbench.timing.Sequences;

/** Tiny awkward shops: skips, spare machines, flags for each pair, releases, families, unequal machines and decimals. */
public final class TinyShops {
    private final Random random;
    private final int jobs;
    private final double unit;
    private final int stretch;
    private final boolean ragged;
    private final boolean families;
    private final InstanceBuilder shop;
    private final List<JobBuilder> added = new ArrayList<>();
    private final List<List<String>> unequalMachines = new ArrayList<>();

    private TinyShops(long seed, int mostJobs, int stretch, boolean ragged) {
        this.stretch = stretch;
        this.ragged = ragged;
        random = new Random(seed * 0x9E3779B97F4A7C15L + 1);
        jobs = Math.max(1 + random.nextInt(mostJobs), 1 + random.nextInt(mostJobs));
        unit = random.nextInt(4) == 0 && stretch == 1 ? 0.25 : 1;
        families = random.nextInt(3) == 0;
        shop = Instance.builder("tiny " + seed)
                .anticipatory(random.nextBoolean())
                .simultaneous(random.nextBoolean());
    }

    /** Small enough to enumerate. */
    public static Instance draw(long seed) {
        return draw(seed, 4, 3);
    }

    public static Instance draw(long seed, int mostJobs, int mostMachines) {
        return draw(new TinyShops(seed, mostJobs, 1, false), mostMachines);
    }

    /**
     * A shop whose times are multiples of {@code stretch}, at most five of them. Ragged ones are off by a tick or two, so that
     * they share no factor and many schedules lie within a few ticks of the best.
     */
    public static Instance stretched(long seed, int mostJobs, int stretch, boolean ragged) {
        return draw(new TinyShops(seed, mostJobs, stretch, ragged), 3);
    }

    /** With weights, and due dates that may be missing, negative or out of reach. The first job has one. */
    public static Instance withDueDates(long seed, int mostJobs) {
        return withDueDates(seed, mostJobs, 3);
    }

    private static Instance withDueDates(long seed, int mostJobs, int mostMachines) {
        TinyShops tiny = new TinyShops(seed, mostJobs, 1, false);
        draw(tiny, mostMachines);
        for (JobBuilder job : tiny.added) {
            if (job.equals(tiny.added.get(0)) || tiny.random.nextInt(5) > 0) {
                job.due(tiny.time(20 + 8 * tiny.jobs) - 3);
            }
            job.weight(tiny.random.nextInt(5));
        }
        return tiny.shop.build();
    }

    /** One goal, a sum of two, or two or three ranks of those. */
    public static String objective(long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L + 2);
        List<String> goals = new ArrayList<>(
                List.of("makespan", "tardiness", "late-jobs", "max-tardiness", "flow-time", "setup-time"));
        Collections.shuffle(goals, random);
        return IntStream.range(0, 1 + random.nextInt(1 + random.nextInt(3)))
                .mapToObj(rank -> goals.get(rank)
                        + (random.nextInt(4) == 0 ? "+" + (1 + random.nextInt(5)) + "*" + goals.get(rank + 3) : ""))
                .collect(Collectors.joining(","));
    }

    private static Instance draw(TinyShops tiny, int mostMachines) {
        int stages = 1 + tiny.random.nextInt(3);
        for (int stage = 0; stage < stages; stage++) {
            tiny.addStage("S" + stage, 1 + tiny.random.nextInt(mostMachines));
        }
        for (int job = 0; job < tiny.jobs; job++) {
            tiny.addJob(job, stages);
        }
        return tiny.shop.build();
    }

    private void addStage(String name, int machines) {
        StageBuilder stage = shop.stage(name, machines);
        boolean unequal = random.nextInt(3) == 0;
        List<String> names = IntStream.range(0, unequal ? machines : 0)
                .mapToObj(machine -> name + "M" + machine)
                .toList();
        unequalMachines.add(names);
        for (int machine = 0; machine < names.size(); machine++) {
            stage.machineName(machine, names.get(machine)).machineReady(machine, random.nextBoolean() ? time(15) : 0);
            if (families && random.nextBoolean()) {
                stage.machineFamily(machine, "F0");
            }
        }
        int longest = List.of(0, 4, 12, 40).get(random.nextInt(4));
        if (longest > 0 && families) {
            stage.familySetup("*", "*", time(longest))
                    .familySetup("F0", "*", time(longest))
                    .familySetup("start", "*", time(longest));
            stage.familySetup("F0", "F0", random.nextBoolean() ? time(longest) : 0);
        } else if (longest > 0) {
            stage.initialSetup(times(jobs, longest))
                    .setup(Stream.generate(() -> times(jobs, longest))
                            .limit(jobs)
                            .toArray(double[][]::new));
        }
        if (random.nextInt(4) == 0) {
            stage.anticipatory(flags()).simultaneous(flags());
        }
    }

    private void addJob(int job, int stages) {
        double[] processing = DoubleStream.generate(
                        () -> random.nextInt(5) == 0 ? 0 : (ragged ? 1 : unit * stretch) + time(9))
                .limit(stages)
                .toArray();
        JobBuilder built = shop.job("J" + job, processing)
                .lag(times(stages, random.nextBoolean() ? 10 : 0))
                .release(random.nextInt(3) == 0 ? time(20) : 0);
        added.add(built);
        if (families) {
            built.family("F" + (job == 0 ? 0 : random.nextInt(3)));
        }
        for (int stage = 0; stage < stages; stage++) {
            List<String> names = processing[stage] == 0 ? List.of() : unequalMachines.get(stage);
            int kept = random.nextInt(Math.max(1, names.size()));
            for (int machine = 0; machine < names.size(); machine++) {
                if (machine != kept && random.nextInt(4) == 0) {
                    built.notOn(names.get(machine));
                } else if (random.nextBoolean()) {
                    built.timeOn(names.get(machine), (ragged ? 1 : unit * stretch) + time(12));
                }
            }
        }
    }

    private boolean[][] flags() {
        boolean[][] flags = new boolean[jobs + 1][jobs];
        for (boolean[] row : flags) {
            for (int job = 0; job < jobs; job++) {
                row[job] = random.nextBoolean();
            }
        }
        return flags;
    }

    private double time(int most) {
        if (stretch == 1 || most == 0) {
            return unit * random.nextInt(most + 1);
        }
        double time = (double) stretch * (random.nextBoolean() ? 2 * random.nextInt(3) : random.nextInt(5));
        return ragged ? Math.abs(time - random.nextInt(3)) : time;
    }

    private double[] times(int count, int most) {
        return DoubleStream.generate(() -> time(most)).limit(count).toArray();
    }

    /** Any complete set of decisions, usually a poor one. */
    public static Sequences randomSequences(Instance instance, long seed) {
        Rng random = new Rng(seed);
        Sequences sequences = new Sequences(instance);
        for (int index = 0; index < instance.stageCount(); index++) {
            Stage stage = instance.stage(index);
            random.shuffle(sequences.order(index));
            for (int job : stage.visitors()) {
                do {
                    sequences.machines(index)[job] = random.nextInt(stage.machineCount());
                } while (!stage.mayRun(job, sequences.machines(index)[job]));
            }
        }
        return sequences;
    }

    /** The same with one machine a stage. Every other one has no setups or skips. */
    public static Instance line(long seed, int mostJobs) {
        if (seed % 2 == 0) {
            Generator.Range none = new Generator.Range(0, 0);
            return new DueDateGenerator(Optional.of(new Generator.Range(0, 90)), new Generator.Range(1, 4))
                    .addTo(
                            new Generator(
                                            mostJobs,
                                            List.of(1, 1, 1),
                                            new Generator.Range(1, 20),
                                            none,
                                            new Generator.Range(0, 5),
                                            0,
                                            0)
                                    .draw("line", seed),
                            seed);
        }
        return withDueDates(seed, mostJobs, 1);
    }
}
