package org.hfsworkbench.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.workflow.ShopFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hfs export}. */
@Command(
        name = "export",
        description = "Write the paper's MILP for any solver. Its solution comes back through verify.",
        footer = {
            "  hfs export instances/paper-example.json --out model.lp",
            "  hfs export instances/sHFS9.json --strengthen --out model.mps"
        })
final class ExportCommand implements Callable<Integer> {
    private final Console console;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = ".lp for the CPLEX LP format, .mps for free-format MPS.")
    private Path out = Path.of("");

    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private InstanceArgument input = new InstanceArgument();

    ExportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        ShopFile shop = input.shop();
        shop.checkOutput(out);
        Workbench.export(shop.read(console::warn), out, model.given());
        console.wrote(out);
        return Main.OK;
    }
}
