package org.hfsworkbench.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.JobBuilder;
import org.hfsworkbench.problem.StageBuilder;

/** Tiny shops that mix every plant rule with skips, families, unequal machines and the variants. Some have no schedule. */
public final class TinyPlants {
    private final Random random;
    private final int jobs;
    private final boolean families;
    private final InstanceBuilder shop;

    private TinyPlants(long seed, int jobs) {
        random = new Random(seed * 0x9E3779B97F4A7C15L + 3);
        this.jobs = jobs;
        families = oneIn(3);
        shop = Instance.builder("plant " + seed).anticipatory(!oneIn(3)).simultaneous(!oneIn(4));
    }

    /** Small enough to enumerate. */
    public static Instance draw(long seed) {
        return draw(
                seed,
                seed % 7 == 0 ? 2 : 3,
                (int) Math.floorMod(seed, 4L) == 0 ? List.of(1, 2, 1) : seed % 3 == 0 ? List.of(1, 1) : List.of(2, 2));
    }

    public static Instance draw(long seed, int jobs, List<Integer> machines) {
        TinyPlants plant = new TinyPlants(seed, jobs);
        if (plant.oneIn(4)) {
            plant.shop.closed(12 + plant.random.nextInt(8), 24, 24);
        }
        IntStream.range(0, machines.size()).forEach(index -> plant.addStage("S" + index, machines.get(index)));
        int waits = plant.random.nextInt(3);
        IntStream.range(0, jobs).forEach(job -> plant.addJob(job, machines, waits));
        return plant.shop.build();
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    private double setup() {
        return oneIn(9) ? StageBuilder.FORBIDDEN : random.nextInt(6);
    }

    private double[] setups() {
        return DoubleStream.generate(this::setup).limit(jobs).toArray();
    }

    private double[][] matrix() {
        return Stream.generate(this::setups).limit(jobs).toArray(double[][]::new);
    }

    private void addStage(String name, int machines) {
        StageBuilder stage = shop.stage(name, machines).blocking(oneIn(4)).pausable(!oneIn(3));
        if (oneIn(3)) {
            int from = random.nextInt(14);
            stage.closed(from, from + 1 + random.nextInt(5), oneIn(2) ? 12 : 24);
        }
        if (families) {
            stage.familySetup("*", "*", random.nextInt(6))
                    .familySetup("F0", "*", setup())
                    .familySetup("start", "*", random.nextInt(4));
        } else if (!oneIn(4)) {
            stage.setup(matrix()).initialSetup(setups());
        }
        for (int machine = 0; machine < machines; machine++) {
            stage.machineName(machine, name + "M" + machine).machineReady(machine, oneIn(6) ? random.nextInt(9) : 0);
            if (oneIn(5)) {
                int from = random.nextInt(25);
                stage.machineClosed(machine, from, from + 1 + random.nextInt(12));
            }
            if (oneIn(4)) {
                addOwnSetups(stage, machine);
            }
        }
    }

    private void addOwnSetups(StageBuilder stage, int machine) {
        if (families) {
            stage.machineFamilySetup(machine, "*", "F0", setup());
        } else if (oneIn(3)) {
            stage.machineInitialSetup(machine, setups());
        } else {
            stage.machineSetup(machine, matrix());
        }
    }

    /** With {@code waits} of 0 there are no maximum lags. */
    private void addJob(int job, List<Integer> machines, int waits) {
        double[] times = IntStream.range(0, machines.size())
                .mapToDouble(index -> index > 0 && oneIn(6) ? 0 : 1 + random.nextInt(9))
                .toArray();
        double[] lags = DoubleStream.generate(() -> oneIn(2) ? random.nextInt(4) : 0)
                .limit(times.length)
                .toArray();
        JobBuilder added = shop.job("J" + job, times)
                .lag(lags)
                .release(oneIn(4) ? random.nextInt(10) : 0)
                .due(5 + random.nextInt(12 * jobs))
                .weight(random.nextInt(4))
                .maxLag(Arrays.stream(lags)
                        .map(lag -> waits == 0 || oneIn(3)
                                ? Double.POSITIVE_INFINITY
                                : lag + random.nextInt(waits == 1 ? 2 : 9))
                        .toArray());
        if (oneIn(5)) {
            added.deadline(12 + random.nextInt(12 * jobs));
        }
        if (families) {
            added.family("F" + job % 2);
        }
        for (int index = 0; index < times.length; index++) {
            if (times[index] > 0 && machines.get(index) > 1 && oneIn(3)) {
                if (oneIn(3)) {
                    added.notOn("S" + index + "M1");
                } else {
                    added.timeOn("S" + index + "M1", 1 + random.nextInt(9));
                }
            }
        }
    }
}
