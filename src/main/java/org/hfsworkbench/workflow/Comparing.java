package org.hfsworkbench.workflow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.hfsworkbench.experiment.Experiment;
import org.hfsworkbench.experiment.Shard;
import org.hfsworkbench.experiment.Task;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.slurm.Submission;
import org.hfsworkbench.solver.Cancellation;

/** One part of a comparison, or all of it, in its folder. */
@Internal
public final class Comparing {
    private final Experiment experiment;
    private final Shard shard;
    private final List<Task> open;

    /**
     * Creates or resumes the folder.
     *
     * @param results folders of the user's own results, each as {@code [NAME=]FOLDER}
     * @param part {@code K/N}, or nothing for the whole
     */
    public Comparing(
            Path folder, ComparisonSpec spec, List<String> results, Optional<String> part, Consumer<String> warnings) {
        shard = part.map(Shard::parse).orElse(Shard.WHOLE);
        Map<String, Path> imports = imports(results);
        experiment = Experiment.prepare(folder, spec.design(warnings));
        experiment.join(imports, warnings);
        experiment.warnOfKeptRuns(warnings);
        open = experiment.missingOrFailed(shard);
    }

    private static Map<String, Path> imports(List<String> results) {
        Map<String, Path> imports = new LinkedHashMap<>();
        for (String given : results) {
            int equals = Files.exists(Path.of(given)) ? -1 : given.indexOf('=');
            Path folder = Path.of(given.substring(equals + 1));
            if (!Files.exists(folder)
                    || imports.put(equals > 0 ? given.substring(0, equals) : TextFile.stem(folder), folder) != null) {
                throw new InputException("--results " + given
                        + ": give a folder of result files or a CSV file of runs, under a name of its own");
            }
        }
        return imports;
    }

    /** How many runs {@link #run} has to do. */
    public int toDo() {
        return open.size();
    }

    /** {@code afterEach} hears the instance's name and a description of the run. */
    public void run(int mostAtOnce, Cancellation cancellation, BiConsumer<String, String> afterEach) {
        experiment.run(open, mostAtOnce, cancellation, task -> afterEach.accept(task.instanceName(), task.toString()));
    }

    /** How many runs of all parts have no record yet. */
    public int missing() {
        return experiment.missing(Shard.WHOLE).size();
    }

    /** Whether every run of this part has ended without a failure. */
    public boolean succeeded() {
        return experiment.missingOrFailed(shard).isEmpty();
    }

    public String script(Submission submission) {
        return submission.script(experiment);
    }

    public String submit(Submission submission) {
        return submission.submit(experiment);
    }
}
