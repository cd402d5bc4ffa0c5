package org.hfsworkbench.cli;

import java.util.ArrayList;
import java.util.List;
import org.hfsworkbench.generator.RouteGenerator;
import org.hfsworkbench.workflow.Recipe;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The routes of a generated shop. */
final class RouteOptions {
    @Option(
            names = "--cross",
            paramLabel = "P",
            description = "The probability that a step trades places with another of its job. 1 gives a job shop.")
    private double cross;

    @Option(
            names = "--return",
            paramLabel = "P",
            description = "The probability that a step is followed by a second visit to a stage.")
    private double returns;

    @Option(
            names = "--flexible",
            paramLabel = "P",
            description = "The probability that a step may run at another stage too.")
    private double flexible;

    @Option(names = "--assembly", paramLabel = "P", description = "The probability that a later job waits for a job.")
    private double assembly;

    @Option(
            names = "--unlimited",
            split = ",",
            paramLabel = "STAGE",
            description = "The stages, from 1, that take any number of jobs at once.")
    private List<Integer> unlimited = new ArrayList<>();

    @Option(
            names = "--step-setup",
            paramLabel = "LOW..HIGH",
            description = "The range of the setups that steps have on top of any changeover.")
    private @Nullable String setup;

    RouteGenerator generator() {
        return new RouteGenerator(
                cross, returns, flexible, assembly, unlimited, Recipe.range(setup, RouteGenerator.NONE.setup()));
    }
}
