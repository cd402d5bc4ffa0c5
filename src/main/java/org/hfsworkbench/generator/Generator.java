package org.hfsworkbench.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Changeover;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.JobBuilder;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.StageBuilder;
import org.hfsworkbench.problem.Step;
import org.hfsworkbench.problem.TimeList;

/**
 * Draws random shops. The order of the draws is part of the format: a seed must give the same shop in every release.
 *
 * @param machines how many machines each stage has
 * @param families 0 for setups between jobs
 * @param skip the probability that a job skips a stage
 * @hidden
 */
@Internal
public record Generator(
        int jobs, List<Integer> machines, Range processing, Range setup, Range lag, double skip, int families) {
    public static final Range PAPER_SETUPS_AND_LAGS = new Range(12, 24);

    /**
     * Whole numbers from {@code low} to {@code high}, both included, all equally likely.
     *
     * @hidden
     */
    public record Range(int low, int high) {
        public Range {
            if (low < 0 || high < low || high > Limits.TIME) {
                throw new InputException(
                        "the range " + low + ".." + high + " must rise, from 0 or more to at most " + Limits.TIME);
            }
        }

        int draw(Rng random) {
            return low + random.nextInt(high - low + 1);
        }
    }

    public Generator {
        machines = List.copyOf(machines);
        if (jobs < 1 || machines.isEmpty() || families < 0) {
            throw new InputException("a shop needs at least one job and one stage, and 0 or more families");
        }
        if (processing.low() < 1 || !(skip >= 0 && skip < 1)) {
            throw new InputException("processing times must be at least 1, and the skip probability from 0 to below 1");
        }
        Limits.require(jobs, Limits.JOBS, "jobs");
        Limits.require(machines.size(), Limits.STAGES, "stages");
        if (setup.high() > 0) {
            Limits.require(families > 0 ? families : jobs, Limits.MATRIX_SIDE, "jobs or families in a setup matrix");
        }
    }

    /** The distributions of the paper's Table 5. */
    public static Generator table5(int jobs, List<Integer> machines) {
        return new Generator(jobs, machines, new Range(50, 70), PAPER_SETUPS_AND_LAGS, PAPER_SETUPS_AND_LAGS, 0, 0);
    }

    /** The distributions of the paper's Table 6. */
    public static Generator table6(int jobs, List<Integer> machines, double skip) {
        return new Generator(jobs, machines, new Range(20, 100), PAPER_SETUPS_AND_LAGS, PAPER_SETUPS_AND_LAGS, skip, 0);
    }

    public Instance draw(String name, long seed) {
        return draw(name, seed, RuleGenerator.NONE);
    }

    public Instance draw(String name, long seed, RuleGenerator rules) {
        return draw(name, seed, rules, RouteGenerator.NONE);
    }

    static String stageName(int stage) {
        return "S" + (stage + 1);
    }

    public Instance draw(String name, long seed, RuleGenerator rules, RouteGenerator routes) {
        return draw(name, seed, rules, routes, ResourceGenerator.NONE);
    }

    /** The rules and the routes have streams of their own, so that the rest of the shop stays as it is without them. */
    public Instance draw(
            String name, long seed, RuleGenerator rules, RouteGenerator routes, ResourceGenerator resources) {
        routes.check(machines.size());
        Rng random = new Rng(seed);
        Rng ofRules = new Rng(~new Rng(seed).nextLong());
        Rng ofRoutes = new Rng(~new Rng(~seed).nextLong());
        List<JobBuilder> all = new ArrayList<>();
        InstanceBuilder shop = Instance.builder(name);
        rules.addTo(shop);
        resources.addTo(shop);
        int usedFamilies = Math.min(families, jobs);
        double load = jobs
                * (1 - skip)
                * ((double) processing.low() + processing.high() + setup.low() + setup.high())
                / 2
                / Math.max(1, Collections.min(machines));
        for (int job = 0; job < jobs; job++) {
            double[] route = drawRoute(random);
            double[] lags = draw(lag, machines.size() - 1, random);
            Optional<double[]> maxLags = rules.drawMaxLags(lags, ofRules);
            JobBuilder added = shop.job("J" + (job + 1), routes.changesSteps() ? new double[0] : route);
            double length = Arrays.stream(route).sum() + Arrays.stream(lags).sum();
            if (routes.changesSteps()) {
                List<Step> steps = routes.redraw(steps(route, lags, maxLags), this, ofRoutes);
                steps.forEach(added::step);
                length = steps.stream()
                        .mapToDouble(step -> step.lag()
                                + step.machines().values().stream().findFirst().orElse(step.time()))
                        .sum();
            } else {
                added.lag(lags);
                maxLags.ifPresent(added::maxLag);
            }
            rules.addDeadline(added, length, load, ofRules);
            all.add(added);
            int kind = families == 0 || job < usedFamilies ? job : random.nextInt(usedFamilies);
            if (families > 0) {
                added.family("F" + (1 + kind));
            }
            resources.addTo(added, kind);
        }
        routes.addAssemblies(all, ofRoutes);
        addStages(shop, rules, routes, random, ofRules).forEach(resources::addTo);
        return shop.build();
    }

    private static List<Step> steps(double[] times, double[] lags, Optional<double[]> maxLags) {
        return IntStream.range(0, times.length)
                .filter(stage -> times[stage] > 0)
                .mapToObj(stage -> stage == lags.length
                        ? Step.at(stageName(stage), times[stage])
                        : Step.at(stageName(stage), times[stage])
                                .withLag(lags[stage])
                                .withMaxLag(maxLags.map(all -> all[stage]).orElse(Double.POSITIVE_INFINITY)))
                .toList();
    }

    /** Returns those that have machines. */
    private List<StageBuilder> addStages(
            InstanceBuilder shop, RuleGenerator rules, RouteGenerator routes, Rng random, Rng ofRules) {
        List<StageBuilder> limited = new ArrayList<>();
        int usedFamilies = Math.min(families, jobs);
        for (int index = 0; index < machines.size(); index++) {
            if (routes.isUnlimited(index)) {
                shop.unlimitedStage(stageName(index)).pausable(rules.pausable());
                continue;
            }
            StageBuilder stage = shop.stage(stageName(index), machines.get(index))
                    .blocking(rules.blocking())
                    .pausable(rules.pausable());
            limited.add(stage);
            if (rules.machineSetups()) {
                Limits.require(
                        (long) machines.get(index)
                                * (families > 0 ? usedFamilies : jobs)
                                * (families > 0 ? usedFamilies : jobs),
                        families > 0 ? Limits.FAMILY_SETUPS : Limits.MACHINE_SETUPS,
                        "setups of single machines at a stage");
            }
            for (int machine = 0;
                    setup.high() > 0 && machine < (rules.machineSetups() ? machines.get(index) : 1);
                    machine++) {
                DoubleUnaryOperator allowed = time -> rules.orForbidden(time, ofRules);
                if (families > 0) {
                    drawFamilySetups(stage, machine, machine == 0 ? random : ofRules, allowed);
                } else {
                    drawJobSetups(stage, machine, machine == 0 ? random : ofRules, allowed);
                }
            }
        }
        return limited;
    }

    /** The first machine's are the stage's. */
    private void drawJobSetups(StageBuilder stage, int machine, Rng random, DoubleUnaryOperator allowed) {
        TimeList matrix = new TimeList();
        for (int i = 0; i < jobs * jobs; i++) {
            matrix.addSetup(allowed.applyAsDouble(setup.draw(random)));
        }
        if (machine == 0) {
            stage.setup(matrix).initialSetup(draw(setup, jobs, random));
        } else {
            stage.machineSetup(machine, matrix).machineInitialSetup(machine, draw(setup, jobs, random));
        }
    }

    /** A job that would skip every stage keeps one, chosen at random. */
    private double[] drawRoute(Rng random) {
        double[] times = draw(processing, machines.size(), random);
        double[] route = Arrays.stream(times)
                .map(time -> random.nextDouble() < skip ? 0 : time)
                .toArray();
        if (Arrays.stream(route).sum() == 0) {
            int kept = random.nextInt(route.length);
            route[kept] = times[kept];
        }
        return route;
    }

    private void drawFamilySetups(StageBuilder stage, int machine, Rng random, DoubleUnaryOperator allowed) {
        int count = Math.min(families, jobs);
        for (int from = 0; from <= count; from++) {
            for (int to = 1; to <= count; to++) {
                if (from != to) {
                    String source = from == 0 ? Changeover.START : "F" + from;
                    double time = from == 0 ? setup.draw(random) : allowed.applyAsDouble(setup.draw(random));
                    if (machine == 0) {
                        stage.familySetup(source, "F" + to, time);
                    } else {
                        stage.machineFamilySetup(machine, source, "F" + to, time);
                    }
                }
            }
        }
    }

    private static double[] draw(Range range, int count, Rng random) {
        return IntStream.range(0, count).mapToDouble(i -> range.draw(random)).toArray();
    }
}
