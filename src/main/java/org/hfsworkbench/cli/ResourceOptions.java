package org.hfsworkbench.cli;

import org.hfsworkbench.generator.ResourceGenerator;
import picocli.CommandLine.Option;

/** The shared resources of a generated shop. */
final class ResourceOptions {
    @Option(names = "--operators", paramLabel = "N", description = "Every operation needs one of N operators.")
    private int operators;

    @Option(names = "--setters", paramLabel = "N", description = "Every setup needs one of N setters.")
    private int setters;

    @Option(
            names = "--tools",
            paramLabel = "N",
            description = "Every job needs one of N mounted tools. The jobs of a family need the same.")
    private int tools;

    ResourceGenerator generator() {
        return new ResourceGenerator(operators, setters, tools);
    }
}
