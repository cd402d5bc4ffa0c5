package org.hfsworkbench.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.hfsworkbench.workflow.ShopFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The one instance that a command works on. */
final class InstanceArgument {
    @Parameters(
            index = "0",
            paramLabel = "INSTANCE",
            description = "JSON, a workbook, a folder of CSV tables, a jobs table or a benchmark file.")
    private Path path = Path.of("");

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Option(names = "--index", paramLabel = "K", description = "Which instance of a file that holds several, from 1.")
    private @Nullable Integer index;

    ShopFile shop() {
        return new ShopFile(path, reading.reading(), Optional.ofNullable(index));
    }
}
