package org.hfsworkbench.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.hfsworkbench.io.benchmark.BenchmarkReader;
import org.hfsworkbench.io.benchmark.NaderiReader;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.io.file.Format;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.json.InstanceJsonReader;
import org.hfsworkbench.io.json.InstanceJsonWriter;
import org.hfsworkbench.io.plant.PlantFiles;
import org.hfsworkbench.io.plant.PlantReader;
import org.hfsworkbench.io.plant.Settings;
import org.hfsworkbench.io.plant.TableOptions;
import org.hfsworkbench.io.plant.writing.PlantWriter;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Progress;
import org.hfsworkbench.problem.Relabelled;

/** Reads and writes instances in every format. */
@Internal
public final class InstanceFiles {

    private InstanceFiles() {}

    /**
     * Reads a file or folder. Only Taillard's files hold more than one instance. */
    public static List<Instance> read(Path path, Format given, TableOptions options, Consumer<String> warnings) {
        Format format = given == Format.AUTO ? Format.recognise(path) : given;
        if (format != Format.TABLES) {
            options.requireNoneForTables(path);
        }
        List<Instance> instances =
                switch (format) {
                    case JSON -> List.of(InstanceJsonReader.read(path));
                    case NADERI -> List.of(NaderiReader.read(path));
                    case TABLES -> List.of(PlantReader.read(path, options, warnings));
                    case AUTO, TAILLARD, SDST, HYBRID, CARLIER, JOBSHOP, FJSP -> BenchmarkReader.read(path, format);
                };
        instances.forEach(instance -> Doubts.about(instance).forEach(doubt -> warnings.accept(path + ": " + doubt)));
        return options.flag(Settings.PROGRESS)
                .map(Progress::parse)
                .map(isStated -> instances.stream()
                        .map(instance -> Relabelled.withProgress(
                                instance, Progress.of(instance).stated(isStated)))
                        .toList())
                .orElse(instances);
    }

    /** The first instance, with no options. */
    public static Instance read(Path path, Format given, Consumer<String> warnings) {
        return Progress.atBeginning(
                read(path, given, TableOptions.NONE, warnings).get(0));
    }

    /** The path itself, or, for a folder that is not one shop's tables, the instances directly in it. */
    public static List<Path> instancesAt(Path path) {
        if (!Files.isDirectory(path) || holdsTables(path)) {
            return List.of(path);
        }
        List<Path> found = TextFile.list(path).stream()
                .filter(entry -> Files.isDirectory(entry)
                        ? holdsTables(entry)
                        : TextFile.extension(entry).matches("json|txt|xlsx|dat|fjs"))
                .toList();
        if (found.isEmpty()) {
            throw new InputException(path
                    + " holds no instances; they are .json, .txt, .dat, .fjs or .xlsx files, or folders of tables");
        }
        return found;
    }

    private static boolean holdsTables(Path folder) {
        return PlantFiles.tableFiles(folder).stream()
                .anyMatch(file -> Cell.key(TextFile.stem(file)).matches("jobs?|orders"));
    }

    /** Writes JSON, a workbook or a folder of CSV files, by the path's extension. */
    public static void write(Instance given, Path path, Consumer<String> warnings) {
        Instance instance = given.baseline()
                .filter(plan -> Progress.of(given).binds())
                .map(plan -> plan.unplanned().withObjective(given.objective()))
                .orElse(given);
        if (Progress.of(instance).binds()) {
            warnings.accept(
                    "only the work that is left is written, and not which steps are running, the machines' current families, or the lags after finished steps");
        }
        String extension = Files.isDirectory(path) ? "" : TextFile.extension(path);
        if (!extension.isEmpty()) {
            AtomicFile.checkWritable(path);
        }
        switch (extension) {
            case "json" -> AtomicFile.writeText(path, Limits.JSON_BYTES, out -> writeJson(instance, out));
            case "xlsx" -> PlantWriter.writeWorkbook(instance, path, warnings);
            case "" -> PlantWriter.writeFolder(instance, path, warnings);
            default ->
                throw new InputException("cannot write an instance to " + path
                        + "; name a .json file, an .xlsx file or a folder with no extension");
        }
    }

    public static void writeJson(Instance instance, Writer out) throws IOException {
        InstanceJsonWriter.write(instance, out);
    }
}
