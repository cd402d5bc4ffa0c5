package org.hfsworkbench.workflow;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hfsworkbench.experiment.PaperShops;
import org.hfsworkbench.generator.DueDateGenerator;
import org.hfsworkbench.generator.Generator;
import org.hfsworkbench.generator.ResourceGenerator;
import org.hfsworkbench.generator.RouteGenerator;
import org.hfsworkbench.generator.RuleGenerator;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Variant;
import org.jspecify.annotations.Nullable;

/** A random shop as a user asks for it. What is null, or empty, comes from the preset. Ranges are text such as {@code 12..24}. */
@Internal
public record Recipe(
        String preset,
        @Nullable Integer jobs,
        @Nullable Integer stages,
        List<Integer> machines,
        @Nullable String processing,
        @Nullable String setup,
        @Nullable String lag,
        @Nullable Double skip,
        int families,
        @Nullable String due,
        @Nullable String weight,
        @Nullable String objective,
        Plant plant,
        RouteGenerator routes,
        ResourceGenerator resources,
        int variant,
        @Nullable Long seed,
        @Nullable String name) {
    /** The plant rules to draw. {@code shift} is {@code OPEN/PERIOD}. */
    public record Plant(
            @Nullable String shift,
            boolean noPause,
            boolean blocking,
            @Nullable String maxWait,
            @Nullable String deadline,
            double forbid,
            boolean machineSetups) {
        RuleGenerator generator() {
            Matcher hours = Pattern.compile("([1-9]\\d{0,8})/(\\d{1,9})").matcher(shift == null ? "" : shift);
            if (shift != null && !hours.matches()) {
                throw new InputException(
                        "'" + shift + "' is no shift; write its length and its period, as in 480/1440");
            }
            Generator.Range none = new Generator.Range(0, 0);
            return new RuleGenerator(
                    shift == null ? 0 : Integer.parseInt(hours.group(1)),
                    shift == null ? 0 : Integer.parseInt(hours.group(2)),
                    !noPause,
                    blocking,
                    Optional.ofNullable(maxWait).map(text -> range(text, none)),
                    Optional.ofNullable(deadline).map(text -> range(text, none)),
                    forbid,
                    machineSetups);
        }
    }

    public Instance draw() {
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
        Generator.Range one = new Generator.Range(1, 1);
        Instance shop = new DueDateGenerator(Optional.ofNullable(due).map(text -> range(text, one)), range(weight, one))
                .addTo(generator.draw(label, chosenSeed, plant.generator(), routes, resources), chosenSeed)
                .withVariant(Variant.of(variant));
        return objective == null ? shop : shop.withObjective(objective);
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

    public static Generator.Range range(@Nullable String text, Generator.Range byDefault) {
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
