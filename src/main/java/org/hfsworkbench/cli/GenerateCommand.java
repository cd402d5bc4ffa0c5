package org.hfsworkbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hfsworkbench.io.InstanceFiles;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.workflow.Recipe;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hfs generate}. */
@Command(
        name = "generate",
        description = "Draw a random shop. The same options give the same file in every release.",
        footer = {
            "  hfs generate --jobs 100 --stages 8 --machines 2 --out shop.json",
            "  hfs generate --preset table5 --jobs 6 --machines 1,1,1,2 --seed 7",
            "  hfs generate --jobs 50 --due 20..80 --weight 1..5 --objective tardiness",
            "  hfs generate --jobs 40 --shift 480/1440 --max-wait 0..60",
            "  hfs generate --jobs 60 --cross 0.2 --return 0.1 --unlimited 3 --assembly 0.2",
            "  hfs generate --jobs 80 --stages 1 --machines 6 --families 12 --tools 12 --setters 1",
            "  hfs generate --jobs 3000 --stages 5 --families 10 --out plant.xlsx"
        })
final class GenerateCommand implements Callable<Integer> {
    private final Console console;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description =
                    "table6 (default): processing 20..100 and skipping; table5: 50..70 and none; or sHFS1 to sHFS11, a row of Table 5.")
    private String preset = "table6";

    @Option(names = "--jobs", paramLabel = "N", description = "Default: 30, or 5 for table5.")
    private @Nullable Integer jobs;

    @Option(names = "--stages", paramLabel = "N", description = "Default: as many as --machines lists, or 4.")
    private @Nullable Integer stages;

    @Option(
            names = "--machines",
            split = ",",
            paramLabel = "N",
            description = "One count for all stages, or one for each. Default: 2.")
    private List<Integer> machines = new ArrayList<>();

    @Option(names = "--processing", paramLabel = "LOW..HIGH", description = "The range of processing times.")
    private @Nullable String processing;

    @Option(
            names = "--setup",
            paramLabel = "LOW..HIGH",
            description = "The range of setups. Default: 12..24; 0 for none.")
    private @Nullable String setup;

    @Option(names = "--lag", paramLabel = "LOW..HIGH", description = "The range of lags. Default: 12..24; 0 for none.")
    private @Nullable String lag;

    @Option(
            names = "--skip",
            paramLabel = "P",
            description = "The probability that a job skips a stage. Default: 0.1 for table6.")
    private @Nullable Double skip;

    @Option(
            names = "--families",
            paramLabel = "N",
            description = "Draw setups between N families instead of between jobs.")
    private int families;

    @Option(
            names = "--due",
            paramLabel = "LOW..HIGH",
            arity = "0..1",
            fallbackValue = "20..100",
            description =
                    "Draw due dates, in percent from a job's own earliest end to about the makespan. Alone: 20..100.")
    private @Nullable String due;

    @Option(names = "--weight", paramLabel = "LOW..HIGH", description = "The range of weights. Default: 1.")
    private @Nullable String weight;

    @Option(names = "--objective", paramLabel = "GOALS", description = "The objective to write into the file.")
    private @Nullable String objective;

    @Option(names = "--variant", paramLabel = "1..4", description = "Default: 1.")
    private int variant = 1;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1, or the number of an sHFS row.")
    private @Nullable Long seed;

    @Option(names = "--name", description = "The instance's label.")
    private @Nullable String name;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "A .json file, an .xlsx workbook or a folder. Default: JSON on standard output.")
    private @Nullable Path out;

    @Mixin
    private RuleOptions rules = new RuleOptions();

    @Mixin
    private RouteOptions routes = new RouteOptions();

    @Mixin
    private ResourceOptions resources = new ResourceOptions();

    GenerateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Instance instance = new Recipe(
                        preset,
                        jobs,
                        stages,
                        machines,
                        processing,
                        setup,
                        lag,
                        skip,
                        families,
                        due,
                        weight,
                        objective,
                        rules.plant(),
                        routes.generator(),
                        resources.generator(),
                        variant,
                        seed,
                        name)
                .draw();
        if (out == null) {
            InstanceFiles.writeJson(instance, console.out());
        } else {
            InstanceFiles.write(instance, out, console::warn);
            console.wrote(out);
        }
        return Main.OK;
    }
}
