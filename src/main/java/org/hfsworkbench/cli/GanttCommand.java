package org.hfsworkbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.hfsworkbench.workflow.GivenSchedule;
import org.hfsworkbench.workflow.Outputs;
import org.hfsworkbench.workflow.ShopFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hfs gantt}. */
@Command(
        name = "gantt",
        description = "Draw a schedule.",
        footer = "  hfs gantt instances/paper-example.json result.json --out chart.svg")
final class GanttCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(index = "1", paramLabel = "RESULT", description = "Anything that verify reads.")
    private Path file = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "FILE", description = ".html to explore, .svg to print.")
    private Path out = Path.of("");

    @Mixin
    private ClockOptions clockOptions = new ClockOptions();

    @Mixin
    private InstanceArgument input = new InstanceArgument();

    GanttCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        ShopFile shop = input.shop().from(clockOptions.begin());
        Outputs outputs = new Outputs(List.of(), List.of(out), clockOptions.begin());
        outputs.check(shop);
        GivenSchedule.read(shop, file, console::warn).draw(out, outputs.begin());
        console.wrote(out);
        return Main.OK;
    }
}
