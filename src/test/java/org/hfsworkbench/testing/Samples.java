package org.hfsworkbench.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Cancellation;
import org.hfsworkbench.solver.Result;
import org.junit.jupiter.params.provider.Arguments;

/** The instances that many tests use, and small helpers around them. */
public final class Samples {
    public static final Path EXAMPLE = Path.of("instances/paper-example.json");
    public static final Path BAKERY = Path.of("instances/bakery");
    public static final Path RESOURCES = Path.of("src/test/resources");
    public static final Path GOAL_CASES = RESOURCES.resolve("cases/goals");
    public static final Path TABLE_FAULTS = RESOURCES.resolve("faults/tables");
    /** Names that would do harm, or be changed, if a writer took them for anything but text. */
    public static final List<String> AWKWARD_NAMES =
            List.of("</script>", "a & \"b\"", "面包", "=1+1", "0042", "@x'; rm", "-5", "{{title}}");

    private Samples() {}

    public static Instance example() {
        return Workbench.read(EXAMPLE);
    }

    /** Each small case's file with its optimum from exhaustive enumeration. */
    public static Stream<Arguments> cases() throws IOException {
        Path folder = RESOURCES.resolve("cases");
        return Files.readAllLines(folder.resolve("optima.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .map(fields -> Arguments.of(folder.resolve(fields[0]), Long.parseLong(fields[1])));
    }

    /** A folder of published benchmark files. They are other people's, so the test is skipped where they are absent. */
    public static Path published(String name) {
        Path folder = Path.of(System.getProperty("hfs.benchmarks", "../shared/bench"), name);
        assumeTrue(Files.isDirectory(folder), "the published benchmark files are not here");
        return folder;
    }

    public static Instance awkwardShop() {
        InstanceBuilder shop = Instance.builder("<b>shop</b> & 'co'");
        shop.stage("<i>cut", 1).machineName(0, "+saw").familySetup("*", "*", 2);
        shop.stage("烤\"", 2).machineName(0, "=A1").machineName(1, "<img src=x>");
        AWKWARD_NAMES.forEach(name -> shop.job(name, 20.5, 30).lag(4).family("<" + name.length() % 3 + ">"));
        return shop.build();
    }

    /** One thread, a fixed number of evaluations, and a time limit that is never reached. */
    public static Budget evaluations(long count) {
        return Budget.seconds(600).withThreads(1).withMaxEvaluations(count);
    }

    /** The same budget, which ends as soon as the makespan is this short. */
    public static Budget until(long makespan, Budget budget) {
        Cancellation found = new Cancellation();
        return budget.withCancellation(found).withListener(step -> {
            if (step.makespan() <= makespan) {
                found.cancel();
            }
        });
    }

    public static long makespan(Result result) {
        return result.schedule().orElseThrow().makespan();
    }

    public static Path write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path copy(Path source, Path target) throws IOException {
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.toList()) {
                Files.copy(
                        file, target.resolve(source.relativize(file).toString()), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        return target;
    }

    public static List<Double> value(Result result) {
        return result.value().stream().map(BigDecimal::doubleValue).toList();
    }

    /** Against {@code instance} or {@code result} in the folder of models. */
    public static List<?> schemaErrors(String schema, String json) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(read(Path.of("models", schema + ".schema.json")))
                .validate(json, InputFormat.JSON);
    }

    /** The schedule with one operation moved in time. */
    public static Schedule shifted(Schedule schedule, Operation moved, int ticks) {
        return new Schedule(
                schedule.scale(),
                schedule.operations().stream()
                        .map(each -> each.equals(moved)
                                ? new Operation(
                                        each.job(),
                                        each.stage(),
                                        each.machine(),
                                        each.start() + ticks,
                                        each.end() + ticks)
                                : each)
                        .toList());
    }
}
