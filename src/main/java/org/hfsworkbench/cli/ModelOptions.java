package org.hfsworkbench.cli;

import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Option;

/** Which form of the paper's MILP to solve or export. */
final class ModelOptions {
    @Option(names = "--all-machines", description = "MILP: use every machine, as the paper prints constraint (2).")
    private boolean allMachines;

    @Option(names = "--strengthen", description = "MILP: add valid rows and smaller big-M values.")
    private boolean strengthen;

    Map<String, String> given() {
        Map<String, String> options = new TreeMap<>();
        if (allMachines) {
            options.put("all-machines", "true");
        }
        if (strengthen) {
            options.put("strengthen", "true");
        }
        return options;
    }
}
