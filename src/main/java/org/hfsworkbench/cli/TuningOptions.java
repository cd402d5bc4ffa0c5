package org.hfsworkbench.cli;

import java.util.Map;
import org.hfsworkbench.exact.milp.Backend;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of single solvers, gathered by name for the catalogue to judge. */
final class TuningOptions {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Option(names = "--backend", paramLabel = "NAME", description = "milp: ${COMPLETION-CANDIDATES}. Default: sat.")
    private @Nullable Backend backend;

    @Option(names = "--own-proof", description = "cpsat, milp: search on even if the workbench's lower bound is met.")
    private @Nullable Boolean ownProof;

    @Option(
            names = "--permutation",
            description = "auto, ga, cpsat: with one machine a stage, keep one order of the jobs at every stage.")
    private boolean permutation;

    @Option(names = "--population", paramLabel = "N", description = "rkgaf, rkgak. Default: 100.")
    private @Nullable Integer population;

    @Option(
            names = "--generations",
            paramLabel = "N",
            description = "rkgaf, rkgak. Default: 500, or no limit with --stall.")
    private @Nullable Integer generations;

    @Option(
            names = "--stall",
            paramLabel = "N",
            description = "rkgaf, rkgak: stop after N generations with no improvement.")
    private @Nullable Integer stall;

    @Option(names = "--copy", paramLabel = "RATE", description = "rkgaf: the share that is copied. Default: 0.15.")
    private @Nullable Double copy;

    @Option(
            names = "--mutation",
            paramLabel = "RATE",
            description = "rkgaf: the share that is mutated; crossover makes the rest. Default: 0.05.")
    private @Nullable Double mutation;

    @Option(names = "--elite", paramLabel = "RATE", description = "rkgak: the share that is copied. Default: 0.2.")
    private @Nullable Double elite;

    @Option(
            names = "--immigrants",
            paramLabel = "RATE",
            description = "rkgak: the share drawn afresh; crossover makes the rest. Default: 0.01.")
    private @Nullable Double immigrants;

    @Option(
            names = "--bias",
            paramLabel = "RATE",
            description = "rkgak: the first parent's share of the genes. Default: 0.7.")
    private @Nullable Double bias;

    Map<String, String> given() {
        Map<String, String> options = model.given();
        put(options, "backend", backend);
        put(options, "own-proof", ownProof);
        // A comparison takes the key itself for the restriction.
        put(options, "permutation", permutation ? "true" : null);
        put(options, "population", population);
        put(options, "generations", generations);
        put(options, "stall", stall);
        put(options, "copy", copy);
        put(options, "mutation", mutation);
        put(options, "elite", elite);
        put(options, "immigrants", immigrants);
        put(options, "bias", bias);
        return options;
    }

    private static void put(Map<String, String> options, String name, @Nullable Object value) {
        if (value != null) {
            options.put(name, value.toString());
        }
    }
}
