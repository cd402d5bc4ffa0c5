package org.hfsworkbench.workflow;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hfsworkbench.Catalogue;
import org.hfsworkbench.ParetoFront;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Objective;
import org.hfsworkbench.problem.WallClock;
import org.hfsworkbench.report.FrontReport;
import org.hfsworkbench.solver.Budget;

/** A Pareto front as a user asks for it, from the shop to the folder. */
@Internal
public final class ParetoRequest {
    private final Instance instance;
    private final Path folder;
    private final Budget budget;
    private final RunLabel label;
    private final Optional<WallClock> clock;

    /** Reads and checks everything, so that nothing but the search is left to do. {@code objectives} is {@code A,B}. */
    public ParetoRequest(
            ShopFile shop,
            Optional<Start> start,
            String objectives,
            Path folder,
            Budget limits,
            long seed,
            Consumer<String> warnings) {
        List<List<Objective.Term>> ranks = Objective.parse(objectives).ranks();
        if (ranks.size() != 2
                || ranks.get(0).equals(ranks.get(1))
                || shop.reading().objective().isPresent()) {
            throw new InputException(
                    "a front needs two different goals; write --objectives makespan,tardiness, and no --objective");
        }
        Start.Opened opened = Start.open(start, shop.under(Optional.of(objectives)), warnings);
        instance = opened.instance();
        this.folder = folder;
        budget = Catalogue.withDefaults("pareto", limits);
        label = opened.source()
                .labelled(
                        RunLabel.of("pareto", seed, shop.variant(), Map.of("objectives", instance.objective()), budget),
                        instance);
        clock = WallClock.shown(shop.reading().begin(), shop.reading().unit(), opened.clock(), instance);
        AtomicFile.createFolder(folder);
        shop.checkOutput(folder.resolve("front.csv"));
        for (Path file : FrontReport.earlierPoints(folder)) {
            shop.checkOutput(file);
        }
    }

    public Optional<String> reading() {
        return instance.reading();
    }

    public Duration timeLimit() {
        return budget.timeLimit().orElseThrow();
    }

    /** Finds the front, and writes its folder. */
    public FrontReport run() {
        ParetoFront front = ParetoFront.of(
                instance, instance.goals().text(0), instance.goals().text(1), budget, label.seed());
        if (front.points().isEmpty()) {
            throw new InvalidScheduleException((front.isExact()
                            ? "the shop has no schedule"
                            : "no schedule was found in time")
                    + front.reasons().stream().map(reason -> "\n  " + reason).collect(Collectors.joining()));
        }
        FrontReport report = new FrontReport(instance, front.points(), front.isExact());
        report.write(folder, label, clock);
        return report;
    }
}
