package org.hfsworkbench.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.testing.PlantedShop;
import org.hfsworkbench.testing.Samples;

/** Counts the shops that get a schedule, of 120 that are built around one: {@code PlantedShops [SECONDS]}. */
public final class PlantedShops {
    private static final int SEEDS = 6;

    private PlantedShops() {}

    public static void main(String[] args) {
        Budget budget = Budget.seconds(args.length > 0 ? Double.parseDouble(args[0]) : 10)
                .withThreads(2);
        for (PlantedShop.Kind kind : PlantedShop.Kind.values()) {
            for (int jobs : List.of(20, 50, 100, 200)) {
                long solved = LongStream.rangeClosed(1, SEEDS)
                        .filter(seed -> Workbench.solver("auto")
                                .solve(
                                        PlantedShop.draw(kind, jobs, seed).shop(),
                                        Samples.until(Long.MAX_VALUE, budget),
                                        1)
                                .schedule()
                                .isPresent())
                        .count();
                System.out.printf(Locale.ROOT, "%-14s %3d jobs: %d of %d%n", kind, jobs, solved, SEEDS);
            }
        }
    }
}
