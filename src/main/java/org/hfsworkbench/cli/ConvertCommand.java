package org.hfsworkbench.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hfs convert}. */
@Command(
        name = "convert",
        description = "Write an instance in another format, or say what would be lost.",
        footer = {"  hfs convert instances/bakery --out shop.xlsx", "  hfs convert shop.xlsx --out shop.json"})
final class ConvertCommand implements Callable<Integer> {
    private final Console console;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "A .json file, an .xlsx workbook, or a folder for CSV tables.")
    private Path out = Path.of("");

    @Mixin
    private ClockOptions clockOptions = new ClockOptions();

    @Mixin
    private InstanceArgument input = new InstanceArgument();

    ConvertCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        input.shop()
                .from(clockOptions.begin())
                .convert(out, console::warn)
                .reading()
                .ifPresent(console::note);
        console.wrote(out);
        return Main.OK;
    }
}
