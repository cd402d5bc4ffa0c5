package org.hfsworkbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hfsworkbench.experiment.PaperShops;
import org.hfsworkbench.io.InstanceFiles;
import org.hfsworkbench.problem.Generator;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Variant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code hfs generate}. */
@Command(
        name = "generate",
        description = "Draw a random shop. The same options give the same file in every release.",
        footer = {
            "  hfs generate --jobs 100 --stages 8 --machines 2 --out shop.json",
            "  hfs generate --preset table5 --jobs 6 --machines 1,1,1,2 --seed 7",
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

    GenerateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Optional<PaperShops.Small> row = PaperShops.TABLE5.stream()
                .filter(small -> small.name().equalsIgnoreCase(preset))
                .findFirst();
        Generator base = row.map(small -> Generator.table5(small.jobs(), small.machines()))
                .orElseGet(this::presetGenerator);
        Generator generator = new Generator(
                jobs == null ? base.jobs() : jobs,
                machineCounts(base.machines()),
                range(processing, base.processing()),
                range(setup, base.setup()),
                range(lag, base.lag()),
                skip == null ? base.skip() : skip,
                families);
        long chosenSeed =
                seed != null ? seed : row.map(PaperShops.Small::number).orElse(1);
        String label = name != null
                ? name
                : row.map(PaperShops.Small::name)
                        .orElse("n" + generator.jobs() + "-g"
                                + generator.machines().size() + "-seed" + chosenSeed);
        Instance instance = generator.draw(label, chosenSeed).withVariant(Variant.of(variant));
        if (out == null) {
            InstanceFiles.writeJson(instance, console.out());
        } else {
            InstanceFiles.write(instance, out, console::warn);
            console.note("wrote " + out);
        }
        return Main.OK;
    }

    private Generator presetGenerator() {
        return switch (preset) {
            case "table5" -> Generator.table5(5, List.of(2, 2, 2, 2));
            case "table6" -> Generator.table6(30, List.of(2, 2, 2, 2), PaperShops.TABLE6_SKIP);
            default ->
                throw new InputException("there is no preset '" + preset + "'; use table5, table6, or sHFS1 to sHFS11");
        };
    }

    private List<Integer> machineCounts(List<Integer> ofPreset) {
        if (machines.size() > 1) {
            if (stages != null && stages != machines.size()) {
                throw new InputException("--machines lists " + machines.size() + " stages and --stages says " + stages
                        + "; make them agree");
            }
            return machines;
        }
        if (stages == null && machines.isEmpty()) {
            return ofPreset;
        }
        Limits.require(stages == null ? 0 : stages, Limits.STAGES, "stages");
        return Collections.nCopies(
                stages == null ? ofPreset.size() : Math.max(0, stages), machines.isEmpty() ? 2 : machines.get(0));
    }

    private static Generator.Range range(@Nullable String text, Generator.Range byDefault) {
        if (text == null) {
            return byDefault;
        }
        Matcher range =
                Pattern.compile("(\\d{1,9})(?:(?:\\.\\.|[-,:])(\\d{1,9}))?").matcher(text);
        if (!range.matches()) {
            throw new InputException("'" + text + "' is no range; write it as 12..24");
        }
        return new Generator.Range(
                Integer.parseInt(range.group(1)), Integer.parseInt(range.group(range.group(2) == null ? 1 : 2)));
    }
}
