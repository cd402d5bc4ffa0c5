package org.hfsworkbench.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.hfsworkbench.workflow.ShopFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code hfs template}. */
@Command(
        name = "template",
        description = "Write a planner's tables to start from: an example plant that uses every sheet, with help.",
        footer = "  hfs template --out shop.xlsx")
final class TemplateCommand implements Callable<Integer> {
    private final Console console;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "A new .xlsx workbook, or a new folder for CSV tables.")
    private Path out = Path.of("");

    TemplateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        ShopFile.writeTemplate(out);
        console.wrote(out);
        return Main.OK;
    }
}
