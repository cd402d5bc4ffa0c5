package org.hfsworkbench.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.DueDates;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Routes;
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
        long load = IntStream.range(0, shop.stageCount())
                .mapToLong(stage -> load(shop.routes(), stage))
                .max()
                .orElseThrow();
        long[] ends = new long[shop.jobCount()];
        Arrays.stream(shop.routes().jobsInOrder())
                .forEachOrdered(job -> ends[job] = Arrays.stream(shop.after(job))
                                .mapToLong(other -> ends[other])
                                .max()
                                .orElse(0)
                        + shop.routes()
                                .ofJob(job)
                                .mapToLong(each -> (long) shop.routes().leastTime(each)
                                        + shop.routes().lagBefore(each))
                                .sum());
        List<OptionalLong> dues = new ArrayList<>();
        List<Integer> weights = new ArrayList<>();
        for (int job = 0; job < shop.jobCount(); job++) {
            long earliest = ends[job];
            dues.add(percent.map(range -> OptionalLong.of(earliest
                            + (long) ((double) load
                                    * (range.low() + random.nextDouble() * (range.high() - range.low()))
                                    / 100)))
                    .orElse(OptionalLong.empty()));
            weights.add(weight.draw(random));
        }
        return new DueDates(dues, Set.of(), weights, Optional.empty(), Optional.empty()).applyTo(shop);
    }

    private static long load(Routes routes, int index) {
        Stage stage = routes.centre(index);
        return stage.isUnlimited()
                ? 0
                : Arrays.stream(stage.visitors())
                                .mapToLong(visit -> {
                                    int operation = routes.operationAt(index, visit);
                                    return ((long) stage.leastProcessing(visit)
                                                    + stage.leastSetup(visit)
                                                    + routes.setup(operation))
                                            / routes.stages(operation).count();
                                })
                                .sum()
                        / stage.machineCount();
    }
}
