package org.hfsworkbench.cli;

import org.hfsworkbench.workflow.Recipe;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The plant rules of a generated shop. */
final class RuleOptions {
    @Option(
            names = "--shift",
            paramLabel = "OPEN/PERIOD",
            description = "Open all machines for the first part of each period, such as 480/1440.")
    private @Nullable String shift;

    @Option(names = "--no-pause", description = "Processing must fit in one shift.")
    private boolean noPause;

    @Option(names = "--blocking", description = "No buffer after any stage.")
    private boolean blocking;

    @Option(
            names = "--max-wait",
            paramLabel = "LOW..HIGH",
            description = "Draw maximum lags this far above the lags; 0 is no-wait.")
    private @Nullable String maxWait;

    @Option(
            names = "--deadline",
            paramLabel = "LOW..HIGH",
            description = "Draw deadlines, in percent as for --due. Some shops then have no schedule.")
    private @Nullable String deadline;

    @Option(names = "--forbid", paramLabel = "P", description = "The probability that a changeover is forbidden.")
    private double forbid;

    @Option(names = "--machine-setups", description = "Draw setups for each machine.")
    private boolean machineSetups;

    Recipe.Plant plant() {
        return new Recipe.Plant(shift, noPause, blocking, maxWait, deadline, forbid, machineSetups);
    }
}
