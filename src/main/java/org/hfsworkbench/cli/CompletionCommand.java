package org.hfsworkbench.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code hfs completion}. */
@Command(
        name = "completion",
        description = "Print the completion script for bash and zsh.",
        footer = "  source <(hfs completion)")
final class CompletionCommand implements Callable<Integer> {
    private final Console console;

    CompletionCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        console.out().println(AutoComplete.bash("hfs", Main.commandLine(console)));
        return Main.OK;
    }
}
