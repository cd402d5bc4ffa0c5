package org.hfsworkbench.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.file.Version;
import org.hfsworkbench.io.stored.Remarks;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Fingerprint;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Variant;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Cancellation;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.SolverException;
import org.hfsworkbench.solver.Workers;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A comparison in its folder: what is still to run, and running it. */
@Internal
public final class Experiment {
    private static final Logger LOG = LoggerFactory.getLogger(Experiment.class);

    private final RunFolder folder;
    private final Design design;
    private final Manifest manifest;

    private Experiment(RunFolder folder, Design design, Manifest manifest) {
        this.folder = folder;
        this.design = design;
        this.manifest = manifest;
    }

    /** Creates the folder, or checks that it was made with the same settings. */
    public static Experiment prepare(Path path, Design design) {
        Manifest manifest = manifestOf(design);
        RunFolder folder = new RunFolder(path);
        AtomicFile.createFolder(path);
        AtomicFile.checkWritable(folder.manifestFile());
        if (!TextFile.list(path).isEmpty() && !Files.exists(folder.manifestFile())) {
            throw new InputException(path + " holds other files and no comparison; choose a new or empty --out folder");
        }
        if (!Files.exists(folder.manifestFile())) {
            folder.createManifest(manifest);
        }
        Manifest stored = folder.readManifest();
        manifest.differenceFrom(stored).ifPresent(difference -> {
            throw new InputException(path + " holds a comparison made with other settings (" + difference
                    + "); repeat those, or choose another --out folder");
        });
        boolean hasReferences = manifest.instances().stream().anyMatch(shop -> shop.reference() != null);
        if (hasReferences && !stored.instances().equals(manifest.instances())) {
            folder.writeManifest(manifest.withSolvers(stored.solvers()));
        }
        for (int i = 0; i < manifest.instances().size(); i++) {
            Subject subject = design.subjects().get(i);
            folder.keepInstance(manifest.instances().get(i), () -> load(design, subject));
        }
        return new Experiment(folder, design, manifest);
    }

    private static Instance load(Design design, Subject subject) {
        Instance instance = subject.load().get();
        return design.variant().map(instance::withVariant).orElse(instance);
    }

    private static Manifest manifestOf(Design design) {
        List<Manifest.Shop> shops = new ArrayList<>();
        for (Subject subject : design.subjects()) {
            Instance instance = load(design, subject);
            shops.add(new Manifest.Shop(
                    Manifest.id(shops.size(), subject.name()),
                    subject.name(),
                    Fingerprint.of(instance),
                    instance.jobCount(),
                    instance.stageCount(),
                    subject.reference().isPresent() ? subject.reference().getAsDouble() : null));
        }
        List<Manifest.Entrant> solvers = new ArrayList<>();
        for (Contender contender : design.contenders()) {
            solvers.add(new Manifest.Entrant(
                    Manifest.id(solvers.size(), contender.name()),
                    contender.name(),
                    contender.label(0, design.variant()).options(),
                    contender.runs(),
                    false));
        }
        return new Manifest(
                Manifest.FORMAT,
                design.kind(),
                design.variant().map(Variant::number).orElse(null),
                design.firstSeed(),
                shops,
                solvers);
    }

    /** Lets folders of the user's own results join as solvers, by name, in place of any that joined before. */
    public void join(Map<String, Path> results, Consumer<String> warnings) {
        List<Manifest.Entrant> solvers = new ArrayList<>(manifest.solvers());
        results.forEach((name, path) -> {
            if (solvers.stream().anyMatch(solver -> solver.name().equals(name))) {
                throw new InputException(
                        "the solver name '" + name + "' is taken; give the folder another with --results NAME=FOLDER");
            }
            solvers.add(new ImportedResults(folder, manifest, warnings)
                    .copyIn(Manifest.id(solvers.size(), name), name, path));
        });
        Manifest stored = folder.readManifest();
        List<Manifest.Entrant> before = stored.solvers();
        before.stream()
                .filter(Manifest.Entrant::imported)
                .map(solver -> solver.name().replace(ImportedResults.UNCHECKED, ""))
                .filter(name -> !results.containsKey(name))
                .forEach(name -> warnings.accept("the results of " + name
                        + " are no longer part of the comparison; give --results again to keep them"));
        if (!before.equals(solvers)) {
            folder.writeManifest(stored.withSolvers(solvers));
        }
    }

    /** Warns of kept runs that may not match those still to do: another version's, or those of a program that may have changed since. */
    public void warnOfKeptRuns(Consumer<String> warnings) {
        Set<String> versions = new TreeSet<>();
        Set<String> programs = new TreeSet<>();
        for (Task task : tasks()) {
            folder.readRun(task).filter(run -> run.text("error").isEmpty()).ifPresent(run -> {
                run.text("version")
                        .filter(version -> !version.equals(Version.current()))
                        .ifPresent(versions::add);
                if (task.solver.options().containsKey(OutsideProgram.OPTION)) {
                    programs.add(task.solver.name());
                }
            });
        }
        if (!versions.isEmpty() && !missingOrFailed(Shard.WHOLE).isEmpty()) {
            warnings.accept(folder.path() + " holds runs of version " + String.join(" and ", versions)
                    + ", and this is " + Version.current()
                    + "; its tables will mix them. For one version, choose another --out folder");
        }
        programs.forEach(name -> warnings.accept("the finished runs of " + name
                + " are kept; if that program has changed, choose another --out folder"));
    }

    public Path path() {
        return folder.path();
    }

    /** The most threads that one run uses. */
    public int threadsEach() {
        return design.threadsEach();
    }

    /** The shard's runs that have no record yet. */
    public List<Task> missing(Shard shard) {
        return shard.of(tasks()).stream()
                .filter(task -> folder.readRun(task).isEmpty())
                .toList();
    }

    /** The same, with the runs that failed: their cause may have been mended since. */
    public List<Task> missingOrFailed(Shard shard) {
        return shard.of(tasks()).stream().filter(this::isOpen).toList();
    }

    /** Which of {@code count} shards have such runs, in ascending order. */
    public List<Integer> openShards(int count) {
        return Shard.deal(tasks(), count).entrySet().stream()
                .filter(entry -> isOpen(entry.getKey()))
                .map(Map.Entry::getValue)
                .distinct()
                .sorted()
                .toList();
    }

    private boolean isOpen(Task task) {
        return folder.readRun(task).filter(run -> run.text("error").isEmpty()).isEmpty();
    }

    private List<Task> tasks() {
        List<Task> tasks = new ArrayList<>();
        for (Manifest.Shop shop : manifest.instances()) {
            manifest.solvers()
                    .forEach(solver -> IntStream.rangeClosed(1, solver.runs())
                            .forEach(number -> tasks.add(new Task(shop, solver, number))));
        }
        return tasks;
    }

    /** Runs tasks side by side, at most {@code mostAtOnce} of them and with no more threads in all than cores. */
    public void run(List<Task> tasks, int mostAtOnce, Cancellation cancellation, Consumer<Task> afterEach) {
        Queue<Task> queue = new ConcurrentLinkedQueue<>(tasks);
        Workers.inParallel(
                Math.max(1, Math.min(mostAtOnce, Runtime.getRuntime().availableProcessors() / design.threadsEach())),
                worker -> {
                    for (Task task = queue.poll(); task != null && !cancellation.isCancelled(); task = queue.poll()) {
                        perform(task, cancellation);
                        afterEach.accept(task);
                    }
                });
    }

    private void perform(Task task, Cancellation cancellation) {
        Contender contender = design.contenders().get(manifest.solvers().indexOf(task.solver));
        Instance instance = folder.readInstance(task.shop);
        long seed = design.firstSeed() + task.number - 1;
        long began = System.nanoTime();
        Result result;
        Optional<String> error = Optional.empty();
        Optional<Remarks.Stated> stated = Optional.empty();
        Budget budget = contender.budget().withCancellation(cancellation);
        try {
            if (contender.solver() instanceof OutsideProgram program) {
                ForeignRun run = program.run(instance, budget, seed, manifest.permutations());
                result = run.result();
                stated = Optional.of(run.stated());
            } else {
                result = contender.solver().solve(instance, budget, seed);
            }
            result.schedule().ifPresent(schedule -> Checker.requireValid(instance, schedule));
            if (!result.objective().equals(instance.objective())) {
                throw new InputException("the result is for " + result.objective() + ", not " + instance.objective()
                        + "; make it from the instance as given");
            }
            error = result.dispute();
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
            error = Optional.of(
                    e instanceof InputException || e instanceof SolverException
                            ? String.valueOf(e.getMessage())
                            : e.toString());
            LOG.debug("{} failed", task, e);
            result = Result.none(instance, Duration.ofNanos(System.nanoTime() - began));
        }
        // A run that was cut short is not the run that the settings describe.
        if (!cancellation.isCancelled()) {
            folder.writeRun(
                    task,
                    instance,
                    result,
                    contender.label(seed, design.variant()),
                    new Remarks(error, Optional.of(Platform.description()), stated));
        }
    }
}
