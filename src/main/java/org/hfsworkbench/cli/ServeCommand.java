package org.hfsworkbench.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hfsworkbench.solver.Cancellation;
import org.hfsworkbench.web.WebServer;
import org.hfsworkbench.workflow.ShopFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hfs serve}. */
@Command(
        name = "serve",
        description =
                "Plan in the browser: open a shop, solve it, move operations and replan. The page is for this computer only.",
        footer = {"  hfs serve", "  hfs serve instances/cowl-works", "  hfs serve --port 0 --no-browser"})
final class ServeCommand implements Callable<Integer> {
    private static final long PAUSE_MILLIS = 100;

    private final Console console;

    @Parameters(
            arity = "0..1",
            paramLabel = "INSTANCE",
            description = "The shop to begin with; anything that solve reads.")
    private @Nullable Path path;

    @Option(names = "--port", paramLabel = "N", description = "Default: 0, for any that is free.")
    private int port;

    @Option(names = "--no-browser", description = "Only print the page's address.")
    private boolean noBrowser;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private ClockOptions clockOptions = new ClockOptions();

    ServeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InterruptedException {
        Optional<ShopFile> shop = Optional.ofNullable(path)
                .map(file -> new ShopFile(file, reading.reading(), Optional.empty()).from(clockOptions.begin()));
        Cancellation interrupt = console.saveOnInterrupt();
        try (WebServer server = new WebServer(port, shop)) {
            console.print(server.address().toString());
            console.note((noBrowser || !server.openInBrowser() ? "Open this address in a browser. " : "")
                    + "Ctrl-C ends the page; download your plan before that.");
            while (!interrupt.isCancelled()) {
                Thread.sleep(PAUSE_MILLIS);
            }
        }
        return Main.OK;
    }
}
