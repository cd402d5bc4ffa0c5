package org.hfsworkbench.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.JobBuilder;
import org.hfsworkbench.problem.Machine;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Step;

/**
 * Turns the jobs of a {@link Generator}'s flow shop into routes. As there, a seed must give the same ones in every release.
 *
 * @param cross the probability that a step trades places with any step of its job
 * @param returns the probability that a step is followed by a second visit to a stage
 * @param flexible the probability that a step may run at another stage too
 * @param assembly the probability that a job is a part of one of the next few
 * @param unlimited stages, from 1
 * @param setup of each step
 */
@Internal
public record RouteGenerator(
        double cross,
        double returns,
        double flexible,
        double assembly,
        List<Integer> unlimited,
        Generator.Range setup) {
    public static final RouteGenerator NONE = new RouteGenerator(0, 0, 0, 0, List.of(), new Generator.Range(0, 0));

    /** An assembly is among so many jobs after its part, which gives some assemblies several parts. */
    private static final int NEXT_JOBS = 4;

    public RouteGenerator {
        unlimited = List.copyOf(unlimited);
        if (!DoubleStream.of(cross, returns, flexible, assembly).allMatch(chance -> chance >= 0 && chance <= 1)) {
            throw new InputException("the probabilities for routes must be from 0 to 1");
        }
    }

    boolean isUnlimited(int stage) {
        return unlimited.contains(stage + 1);
    }

    boolean changesSteps() {
        return cross > 0 || returns > 0 || flexible > 0 || setup.high() > 0;
    }

    void check(int stages) {
        unlimited.stream()
                .filter(stage -> stage < 1 || stage > stages)
                .findFirst()
                .ifPresent(stage -> {
                    throw new InputException(
                            "there is no stage " + stage + " to make unlimited; use a number from 1 to " + stages);
                });
    }

    /** {@code steps} are at their stages in the flow shop's order. */
    List<Step> redraw(List<Step> steps, Generator shop, Rng random) {
        List<Step> route = new ArrayList<>();
        for (Step step : steps) {
            route.add(step);
            if (random.nextDouble() < returns) {
                Step earlier = route.get(random.nextInt(Math.max(1, route.size() - 1)));
                route.add(earlier.runAs(
                        Step.at(earlier.stage().orElseThrow(), shop.processing().draw(random))));
            }
        }
        for (int index = 0; index < route.size(); index++) {
            if (random.nextDouble() < cross) {
                Collections.swap(route, index, random.nextInt(route.size()));
            }
        }
        route.replaceAll(step ->
                (random.nextDouble() < flexible ? widened(step, shop, random) : step).withSetup(setup.draw(random)));
        return route;
    }

    private Step widened(Step step, Generator shop, Rng random) {
        int stages = shop.machines().size();
        int own = IntStream.range(0, stages)
                .filter(stage -> step.stage().equals(Optional.of(Generator.stageName(stage))))
                .findFirst()
                .orElseThrow();
        int other = (own + 1 + random.nextInt(Math.max(1, stages - 1))) % stages;
        if (other == own || isUnlimited(own) || isUnlimited(other)) {
            return step;
        }
        Map<String, Double> times = new LinkedHashMap<>();
        for (int stage : new int[] {own, other}) {
            double time = stage == own ? step.time() : shop.processing().draw(random);
            IntStream.range(0, shop.machines().get(stage))
                    .forEach(machine -> times.put(Machine.shownName(Generator.stageName(stage), machine, false), time));
        }
        return step.runAs(Step.on(times));
    }

    void addAssemblies(List<JobBuilder> jobs, Rng random) {
        for (int part = 0; part + 1 < jobs.size(); part++) {
            if (random.nextDouble() < assembly) {
                jobs.get(part + 1 + random.nextInt(Math.min(NEXT_JOBS, jobs.size() - part - 1)))
                        .after(jobs.get(part).name());
            }
        }
    }
}
