package org.hfsworkbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hfsworkbench.generator.DueDateGenerator;
import org.hfsworkbench.generator.Generator;
import org.hfsworkbench.generator.ResourceGenerator;
import org.hfsworkbench.generator.RouteGenerator;
import org.hfsworkbench.generator.RuleGenerator;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Replanning;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.testing.PlantedShop;
import org.hfsworkbench.testing.Recorded;
import org.hfsworkbench.timing.Sequences;
import org.junit.jupiter.api.Test;

/** Under an evaluation limit, {@code ga} is on average no worse than when it was last recorded, on shops of every goal and rule. */
class QualityIT {
    private static final Recorded RECORDED = new Recorded("quality");

    /** For each run, in operations. */
    private static final long WORK = 20_000_000;

    private static final int SEEDS = 3;

    /** In percent. Other seeds, which {@code -Dhfs.seed} chooses, move the means by less. */
    private static final double TOLERANCE_FOR_LENGTHS = 0.3;

    private static final double TOLERANCE_FOR_SUMS = 3;

    /** One job that slips over a night makes a single shop jump, so none counts for more than so many tolerances. */
    private static final double MOST_TOLERANCES = 8;

    private static final Optional<Generator.Range> NONE = Optional.empty();
    private static final RuleGenerator PLAIN = RuleGenerator.NONE;
    private static final RuleGenerator SHIFTS = new RuleGenerator(960, 1440, true, false, NONE, NONE, 0, false);
    private static final RuleGenerator UNBROKEN = new RuleGenerator(480, 1440, false, false, NONE, NONE, 0, false);
    private static final RuleGenerator BLOCKING = new RuleGenerator(0, 0, true, true, NONE, NONE, 0, false);
    private static final RuleGenerator NO_WAIT = new RuleGenerator(0, 0, true, false, range(0, 0), NONE, 0, false);
    private static final RuleGenerator MAX_LAGS = new RuleGenerator(0, 0, true, false, range(10, 60), NONE, 0, false);
    private static final RuleGenerator DEADLINES = new RuleGenerator(0, 0, true, false, NONE, range(60, 160), 0, false);
    private static final RuleGenerator BANS = new RuleGenerator(0, 0, true, false, NONE, NONE, 0.15, false);
    private static final RuleGenerator OWN_SETUPS = new RuleGenerator(0, 0, true, false, NONE, NONE, 0, true);
    private static final RuleGenerator MANY =
            new RuleGenerator(960, 1440, true, false, range(100, 600), NONE, 0.05, true);

    private static final Generator.Range NO_SETUP = RouteGenerator.NONE.setup();
    private static final RouteGenerator JOB_SHOP = new RouteGenerator(1, 0, 0, 0, List.of(), NO_SETUP);
    private static final RouteGenerator FLEXIBLE = new RouteGenerator(1, 0.2, 0.6, 0, List.of(), NO_SETUP);
    private static final RouteGenerator WORKS =
            new RouteGenerator(0.15, 0.15, 0.1, 0.3, List.of(3), new Generator.Range(0, 15));

    private static Optional<Generator.Range> range(int low, int high) {
        return Optional.of(new Generator.Range(low, high));
    }

    /** With 0 families, the setups are between jobs. */
    private static Instance shop(
            String name, String objective, RuleGenerator rules, int jobs, int families, Integer... machines) {
        boolean plainLine = rules.equals(NO_WAIT);
        Instance shop = new Generator(
                        jobs,
                        List.of(machines),
                        new Generator.Range(20, 100),
                        new Generator.Range(5, 45),
                        new Generator.Range(0, plainLine ? 0 : 15),
                        plainLine ? 0 : 0.1,
                        families)
                .draw(name + " " + objective.replace(",", " then "), name.hashCode(), rules);
        int stretch = rules.open() > 0 ? 100 * rules.period() / rules.open() : 100;
        return new DueDateGenerator(range(0, 4 * stretch / 5), new Generator.Range(1, 5))
                .addTo(shop, jobs)
                .withObjective(objective);
    }

    /** With no families it has no setups and no lags, as the published job shops have none. */
    private static Instance routed(
            String name, String objective, RouteGenerator routes, int jobs, int families, List<Integer> machines) {
        Generator.Range setups = new Generator.Range(0, families > 0 ? 40 : 0);
        Instance shop = new Generator(jobs, machines, new Generator.Range(5, 100), setups, setups, 0, families)
                .draw(name + " " + objective, name.hashCode(), PLAIN, routes);
        return new DueDateGenerator(range(0, 80), new Generator.Range(1, 5))
                .addTo(shop, jobs)
                .withObjective(objective);
    }

    /** With no families it is a job shop with no setups. */
    private static Instance sharing(
            String name,
            String objective,
            ResourceGenerator resources,
            int jobs,
            int families,
            List<Integer> machines) {
        Generator.Range setups = new Generator.Range(families > 0 ? 15 : 0, families > 0 ? 45 : 0);
        Instance shop = new Generator(jobs, machines, new Generator.Range(5, 100), setups, NO_SETUP, 0, families)
                .draw(
                        name + " " + objective,
                        name.hashCode(),
                        PLAIN,
                        families > 0 ? RouteGenerator.NONE : JOB_SHOP,
                        resources);
        return new DueDateGenerator(range(0, 80), new Generator.Range(1, 5))
                .addTo(shop, jobs)
                .withObjective(objective);
    }

    private static Instance planted(PlantedShop.Kind kind, int jobs, String objective) {
        return PlantedShop.draw(kind, jobs, 1).shop().withObjective(objective);
    }

    /** A quarter into a plan that takes the jobs as they come, which owes nothing to the search. */
    private static Instance underWay(Instance shop) {
        Sequences plan = Sequences.inOrder(shop, shop.jobsWithWork());
        for (int stage = 0; stage < shop.stageCount(); stage++) {
            int machines = shop.stage(stage).machineCount();
            Arrays.setAll(plan.machines(stage), job -> job % machines);
        }
        Schedule schedule = plan.toSchedule();
        return Replanning.of(shop, schedule)
                .withNow((double) (schedule.makespan() / 4))
                .withFreeze(60)
                .applyTo(shop);
    }

    /** Makespans and flow times differ by tenths of a percent, where the other goals differ by whole ones. */
    private static List<Instance> lengths() {
        return List.of(
                shop("shifts", "makespan", SHIFTS, 100, 8, 2, 3, 2),
                shop("unbroken", "makespan", UNBROKEN, 60, 0, 3, 3, 3),
                shop("blocking", "makespan", BLOCKING, 50, 0, 2, 2, 2, 2),
                shop("blocking line", "makespan", BLOCKING, 30, 0, 1, 1, 1, 1, 1),
                shop("no wait", "makespan", NO_WAIT, 50, 0, 1, 1, 1, 1),
                shop("maximum lags", "makespan", MAX_LAGS, 80, 10, 3, 2, 3),
                shop("deadlines", "makespan", DEADLINES, 50, 6, 2, 2, 2),
                shop("bans", "makespan", BANS, 120, 12, 3, 3, 3),
                shop("own setups", "makespan,setup-time", OWN_SETUPS, 40, 0, 2, 3, 2),
                shop("many rules", "makespan", MANY, 200, 10, 4, 3, 4),
                shop("hybrid", "flow-time", PLAIN, 60, 0, 2, 3, 2),
                shop("line", "flow-time", PLAIN, 30, 0, 1, 1, 1, 1, 1),
                shop("blocking", "flow-time", BLOCKING, 40, 5, 2, 2, 2),
                routed("job shop", "makespan", JOB_SHOP, 18, 0, Collections.nCopies(14, 1)),
                routed("flexible", "makespan", FLEXIBLE, 16, 0, Collections.nCopies(10, 1)),
                sharing("operators", "makespan", new ResourceGenerator(7, 0, 0), 12, 0, Collections.nCopies(12, 1)),
                underWay(shop("replanned", "makespan", PLAIN, 80, 8, 2, 3, 2)));
    }

    private static List<Instance> sums() {
        return List.of(
                shop("hybrid", "tardiness", PLAIN, 100, 0, 3, 3, 3),
                shop("one machine", "tardiness", PLAIN, 60, 0, 1),
                shop("one stage", "tardiness", PLAIN, 80, 8, 4),
                shop("line", "tardiness", PLAIN, 20, 0, 1, 1, 1, 1),
                shop("hybrid", "late-jobs", PLAIN, 120, 0, 2, 3, 2, 2),
                shop("hybrid", "max-tardiness", PLAIN, 50, 0, 2, 2, 2, 2),
                shop("hybrid", "setup-time", PLAIN, 70, 0, 2, 3, 2),
                shop("families", "3*tardiness+setup-time", PLAIN, 150, 10, 3, 4, 3, 3),
                shop("shifts", "tardiness,setup-time", SHIFTS, 200, 12, 3, 2, 4, 3),
                shop("small shifts", "tardiness", SHIFTS, 40, 5, 2, 2, 2),
                shop("unbroken", "tardiness", UNBROKEN, 60, 6, 2, 3, 2),
                shop("blocking", "tardiness", BLOCKING, 50, 0, 2, 2, 2),
                shop("maximum lags", "tardiness", MAX_LAGS, 60, 8, 2, 3, 2),
                shop("deadlines", "tardiness", DEADLINES, 80, 0, 3, 3),
                shop("bans", "late-jobs", BANS, 100, 10, 2, 2, 2),
                shop("many rules", "tardiness", MANY, 100, 8, 3, 3, 3),
                planted(PlantedShop.Kind.MIXED, 20, "setup-time"),
                routed("works", "tardiness", WORKS, 60, 6, List.of(2, 3, 1, 2, 2)),
                sharing("moulds", "tardiness", new ResourceGenerator(0, 1, 12), 60, 12, List.of(5)),
                underWay(shop("replanned", "tardiness+20*changes", SHIFTS, 100, 8, 2, 3, 2)));
    }

    /** The mean over the seeds. Every run must find a schedule. */
    private static double value(Instance shop, long work, long firstSeed) {
        Budget budget = Budget.defaults().withThreads(2).withMaxEvaluations(work / shop.operationCount());
        return LongStream.range(firstSeed, firstSeed + SEEDS)
                .mapToObj(seed -> Workbench.solver("ga").solve(shop, budget, seed))
                .mapToDouble(result -> {
                    assertThat(result.value())
                            .as("%s: %s", shop.name(), result.reasons())
                            .isNotEmpty();
                    return result.value().get(0).doubleValue();
                })
                .average()
                .orElseThrow();
    }

    /** By shop: how far it is above its record, in percent of the larger of the two, so that no one shop decides. */
    private static Map<String, Double> deviations(List<Instance> shops, long work) {
        Map<String, String> recorded = RECORDED.read();
        Map<String, Double> deviations = new LinkedHashMap<>();
        for (Instance shop : shops) {
            double former = Double.parseDouble(recorded.get(shop.name()));
            double value = value(shop, work, Long.getLong("hfs.seed", 1));
            deviations.put(shop.name(), 100 * (value - former) / Math.max(1, Math.max(value, former)));
        }
        return deviations;
    }

    private static double mean(Map<String, Double> deviations, double tolerance) {
        double most = MOST_TOLERANCES * tolerance;
        double mean = deviations.values().stream()
                .mapToDouble(each -> Math.max(-most, Math.min(most, each)))
                .average()
                .orElseThrow();
        System.out.printf(Locale.ROOT, "%+.2f%% against the record over %d shops%n", mean, deviations.size());
        return mean;
    }

    @Test
    void makespansAndFlowTimesAreNoWorse() {
        Map<String, Double> deviations = deviations(lengths(), WORK);
        assertThat(mean(deviations, TOLERANCE_FOR_LENGTHS))
                .as("%s", deviations)
                .isLessThanOrEqualTo(TOLERANCE_FOR_LENGTHS);
    }

    @Test
    void latenessAndSetupsAreNoWorse() {
        Map<String, Double> deviations = deviations(sums(), WORK);
        assertThat(mean(deviations, TOLERANCE_FOR_SUMS)).as("%s", deviations).isLessThanOrEqualTo(TOLERANCE_FOR_SUMS);
    }

    @Test
    void aSearchWithAQuarterOfTheWorkWouldFail() {
        assertThat(mean(deviations(lengths(), WORK / 4), TOLERANCE_FOR_LENGTHS)).isGreaterThan(TOLERANCE_FOR_LENGTHS);
        assertThat(mean(deviations(sums(), WORK / 4), TOLERANCE_FOR_SUMS)).isGreaterThan(TOLERANCE_FOR_SUMS);
    }

    /** Records the values anew, after the search has become better. */
    public static void main(String[] args) {
        Map<String, String> values = new LinkedHashMap<>();
        Stream.concat(lengths().stream(), sums().stream())
                .forEach(shop -> values.put(shop.name(), String.format(Locale.ROOT, "%.1f", value(shop, WORK, 1))));
        RECORDED.write(values);
    }
}
