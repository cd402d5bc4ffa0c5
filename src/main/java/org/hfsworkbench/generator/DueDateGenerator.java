package org.hfsworkbench.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.hfsworkbench.problem.DueDates;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Stage;

/**
 * Draws due dates and weights for a shop. As with {@link Generator}, a seed must give the same ones in every release.
 *
 * @param percent where a due date lies, from the job's own earliest end (0) to about the shop's makespan (100)
 *
 * @hidden
 */
@Internal
public record DueDateGenerator(Optional<Generator.Range> percent, Generator.Range weight) {
    private static final int MOST_PERCENT = 1000;

    public DueDateGenerator {
        if (percent.map(Generator.Range::high).orElse(0) > MOST_PERCENT || weight.high() > Limits.WEIGHT) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "use due dates of at most %,d percent, and weights of at most %,d",
                    MOST_PERCENT,
                    Limits.WEIGHT));
        }
    }

    public Instance addTo(Instance shop, long seed) {
        // Not the shop's own stream, which would tie each due date to a processing time.
        Rng random = new Rng(new Rng(seed).nextLong());
        long load =
                shop.stages().stream().mapToLong(DueDateGenerator::load).max().orElseThrow();
        List<OptionalLong> dues = new ArrayList<>();
        List<Integer> weights = new ArrayList<>();
        for (int job = 0; job < shop.jobCount(); job++) {
            long earliest = route(shop, job);
            dues.add(percent.map(range -> OptionalLong.of(earliest
                            + (long) ((double) load
                                    * (range.low() + random.nextDouble() * (range.high() - range.low()))
                                    / 100)))
                    .orElse(OptionalLong.empty()));
            weights.add(weight.draw(random));
        }
        return new DueDates(dues, weights, Optional.empty(), Optional.empty()).applyTo(shop);
    }

    private static long load(Stage stage) {
        return Arrays.stream(stage.visitors())
                        .mapToLong(job -> (long) stage.leastProcessing(job) + stage.leastSetup(job))
                        .sum()
                / stage.machineCount();
    }

    private static long route(Instance shop, int job) {
        return shop.stages().stream()
                .filter(stage -> stage.visits(job))
                .mapToLong(stage -> (long) stage.leastProcessing(job) + stage.lagBefore(job))
                .sum();
    }
}
