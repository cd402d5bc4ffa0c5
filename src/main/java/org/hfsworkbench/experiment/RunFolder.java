package org.hfsworkbench.experiment;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.hfsworkbench.io.InstanceFiles;
import org.hfsworkbench.io.ResultFiles;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.io.file.Format;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.json.ResultJsonWriter;
import org.hfsworkbench.io.stored.Remarks;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.problem.Fingerprint;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.solver.Result;

/** A comparison's folder. Every file appears whole or not at all, so shards can share it and a kill loses nothing. */
final class RunFolder {
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private final Path folder;

    RunFolder(Path folder) {
        this.folder = folder;
    }

    Path path() {
        return folder;
    }

    Path manifestFile() {
        return folder.resolve("comparison.json");
    }

    Manifest readManifest() {
        return TextFile.read(manifestFile(), in -> {
            try {
                JsonNode tree = JSON.readTree(in);
                if (tree.path("format").asInt() > Manifest.FORMAT) {
                    throw new InputException("its format is newer than this program's; upgrade the program");
                }
                Manifest manifest = requireNonNull(JSON.treeToValue(tree, Manifest.class));
                return new Manifest(
                        manifest.format(),
                        requireNonNull(manifest.kind()),
                        manifest.variant(),
                        manifest.firstSeed(),
                        List.copyOf(manifest.instances()),
                        List.copyOf(manifest.solvers()));
            } catch (JsonProcessingException | NullPointerException | IllegalArgumentException e) {
                throw new InputException(
                        "the settings are damaged; restore the file, or choose another --out folder", e);
            }
        });
    }

    void writeManifest(Manifest manifest) {
        AtomicFile.writeText(manifestFile(), text(manifest));
    }

    /** Stores the manifest unless another shard was first; a hard link cannot replace a file, as a rename would. */
    void createManifest(Manifest manifest) {
        Path draft = folder.resolve(".comparison-" + UUID.randomUUID());
        AtomicFile.writeText(draft, text(manifest));
        try {
            Files.createLink(manifestFile(), draft);
        } catch (IOException | UnsupportedOperationException e) {
            if (!Files.exists(manifestFile())) {
                writeManifest(manifest);
            }
        } finally {
            AtomicFile.delete(draft);
        }
    }

    private static AtomicFile.Content<Writer> text(Manifest manifest) {
        return out -> out.write(JSON.writerWithDefaultPrettyPrinter().writeValueAsString(manifest) + "\n");
    }

    Path instanceFile(Manifest.Shop shop) {
        return folder.resolve("instances").resolve(shop.id() + ".json");
    }

    void keepInstance(Manifest.Shop shop, Supplier<Instance> instance) {
        AtomicFile.createFolder(folder.resolve("instances"));
        AtomicFile.createFolder(folder.resolve("runs").resolve(shop.id()));
        if (!Files.exists(instanceFile(shop))) {
            AtomicFile.writeText(instanceFile(shop), out -> InstanceFiles.writeJson(instance.get(), out));
        }
    }

    Instance readInstance(Manifest.Shop shop) {
        Instance instance = InstanceFiles.read(instanceFile(shop), Format.JSON, warning -> {});
        if (!Fingerprint.of(instance).equals(shop.hash())) {
            throw new InputException(instanceFile(shop)
                    + " has changed since the comparison began; remove it and run the comparison again");
        }
        return instance;
    }

    Path runFile(Task task) {
        return folder.resolve("runs").resolve(task.shop.id()).resolve(task.solver.id() + "-" + task.number + ".json");
    }

    /** Empty if the run has not ended, or if its file was damaged afterwards and it has to be done again. */
    Optional<StoredResult> readRun(Task task) {
        try {
            return Optional.of(ResultFiles.read(runFile(task), warning -> {}));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    void writeRun(Task task, Instance instance, Result result, RunLabel label, Remarks remarks) {
        AtomicFile.writeText(runFile(task), out -> ResultJsonWriter.write(out, instance, result, label, remarks));
    }
}
