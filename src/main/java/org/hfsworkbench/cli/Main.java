package org.hfsworkbench.cli;

import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.hfsworkbench.io.file.Version;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.solver.SolverException;
import org.hfsworkbench.workflow.InvalidScheduleException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The command line. Only this package prints or exits. */
@Internal
@Command(
        name = "hfs",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.VersionLine.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        description = "Hybrid flow shop scheduling with sequence-dependent setups, time lags and skipped stages.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  hfs solve instances/paper-example.json --gantt chart.html",
            "  hfs compare table5 --out table5",
            "  hfs solve --help",
            "",
            "Exit codes: 0 done; 1 an invalid schedule, a failed check or no schedule; 2 bad usage or input;",
            "3 an internal or environment failure; 130 or 143 interrupted."
        })
public final class Main {
    static final int OK = 0;
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int FAILURE = 3;

    private final Console console;

    private Main(Console console) {
        this.console = console;
    }

    @Option(
            names = {"-v", "--verbose"},
            scope = ScopeType.INHERIT,
            order = 100,
            description = "Log each improvement, and show stack traces.")
    void verbose(boolean on) {
        console.verbose(on);
    }

    @Option(
            names = {"-q", "--quiet"},
            scope = ScopeType.INHERIT,
            order = 101,
            description = "Show no warnings and no progress.")
    void quiet(boolean on) {
        console.quiet(on);
    }

    /** Runs one command and exits with its code. */
    public static void main(String[] args) {
        System.setProperty("logback.configurationFile", "org/hfsworkbench/cli/logback.xml");
        Console console = Console.ofProcess();
        CountDownLatch finished = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> console.interruptAndAwait(finished)));
        int code = run(console, args);
        finished.countDown();
        // After a signal the JVM is exiting already, with 130 or 143; a second exit must not overtake it.
        if (!console.cancellation().isCancelled()) {
            System.exit(code);
        }
    }

    static int run(Console console, String... args) {
        try {
            int code = commandLine(console, args).execute(args);
            if (console.out().checkError()) {
                console.error("cannot write to standard output");
                return FAILURE;
            }
            return code;
        } catch (VirtualMachineError | LinkageError | AssertionError e) {
            return report(console, e);
        }
    }

    /** Describing a command to picocli takes time, so only the one that was asked for is described. */
    static CommandLine commandLine(Console console, String... args) {
        Map<String, Supplier<Callable<Integer>>> commands = new LinkedHashMap<>();
        commands.put("solve", () -> new SolveCommand(console));
        commands.put("serve", () -> new ServeCommand(console));
        commands.put("pareto", () -> new ParetoCommand(console));
        commands.put("verify", () -> new VerifyCommand(console));
        commands.put("gantt", () -> new GanttCommand(console));
        commands.put("export", () -> new ExportCommand(console));
        commands.put("convert", () -> new ConvertCommand(console));
        commands.put("template", () -> new TemplateCommand(console));
        commands.put("generate", () -> new GenerateCommand(console));
        commands.put("compare", () -> new CompareCommand(console));
        commands.put("completion", () -> new CompletionCommand(console));
        CommandLine line = new CommandLine(new Main(console));
        boolean named = args.length > 0 && commands.containsKey(args[0]);
        commands.forEach((name, command) -> {
            if (!named || name.equals(args[0])) {
                line.addSubcommand(name, command.get());
            }
        });
        return line.setOut(console.out())
                .setErr(console.err())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, given) -> reportUsage(console, e))
                .setExecutionExceptionHandler((e, command, parsed) -> report(console, e));
    }

    private static int reportUsage(Console console, ParameterException e) {
        console.error(String.valueOf(e.getMessage()));
        if (e.getCommandLine().getParent() == null
                && e.getCommandLine().getUnmatchedArguments().isEmpty()) {
            e.getCommandLine().usage(console.err());
        } else {
            CommandLine.UnmatchedArgumentException.printSuggestions(e, console.err());
            console.err().println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        }
        return BAD_INPUT;
    }

    private static int report(Console console, Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            console.error(
                    "out of memory; allow more with JAVA_OPTS=-Xmx4g, or use families in place of full setup matrices");
        } else if (failure instanceof InputException
                || failure instanceof InvalidScheduleException
                || failure instanceof SolverException
                || failure instanceof UncheckedIOException) {
            console.error(String.valueOf(failure.getMessage()));
        } else {
            console.error("internal error: " + failure + "; run again with -v for the details");
        }
        console.trace(failure);
        if (failure instanceof InvalidScheduleException) {
            return CHECK_FAILED;
        }
        return failure instanceof InputException ? BAD_INPUT : FAILURE;
    }

    static final class VersionLine implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"hfs " + Version.current()};
        }
    }
}
