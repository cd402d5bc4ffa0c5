package org.hfsworkbench.workflow;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hfsworkbench.Catalogue;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.experiment.Analysis;
import org.hfsworkbench.experiment.Contender;
import org.hfsworkbench.experiment.Design;
import org.hfsworkbench.experiment.OutsideProgram;
import org.hfsworkbench.experiment.PaperShops;
import org.hfsworkbench.experiment.Subject;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Objective;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.PermutationRestriction;
import org.hfsworkbench.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * What a user asks to compare: the instances, the solvers and their budgets. What is null, or empty, has its default.
 *
 * @param what table5, table7, or instances and folders of them
 * @param programs each as {@code NAME=COMMAND}
 */
@Internal
public record ComparisonSpec(
        List<String> what,
        Reading reading,
        @Nullable Path reference,
        Table7 table7,
        List<String> solvers,
        List<String> programs,
        Map<String, String> solverOptions,
        @Nullable Integer runs,
        Budget eachRun,
        long seed) {
    private static final String CLASS_PREFIX = "class:";
    private static final Pattern PROGRAM = Pattern.compile("(?s)([^\\s=]+)=(.+)");
    private static final int TABLE5_RUNS = 14;
    /** About a fifth of a second; counted in evaluations so that the table repeats. */
    private static final long TABLE5_EVALUATIONS = 250_000;

    private static final double TABLE7_SECONDS = 1;

    /** Which of Table 7's shops to draw. */
    public record Table7(
            List<Integer> jobs,
            @Nullable Integer instances,
            @Nullable Double skip) {
        static final Table7 AS_PRINTED = new Table7(List.of(), null, null);

        List<Subject> subjects() {
            return PaperShops.table6(
                    jobs.isEmpty() ? PaperShops.TABLE6_JOBS : jobs,
                    instances == null ? 10 : instances,
                    skip == null ? PaperShops.TABLE6_SKIP : skip);
        }
    }

    Design design(Consumer<String> warnings) {
        if (what.isEmpty()) {
            throw new InputException("nothing to compare; give table5, table7, or some instances");
        }
        Design.Kind kind = what.equals(List.of("table5"))
                ? Design.Kind.TABLE5
                : what.equals(List.of("table7")) ? Design.Kind.TABLE7 : Design.Kind.FILES;
        if (kind != Design.Kind.TABLE7 && !table7.equals(Table7.AS_PRINTED)) {
            throw new InputException("--instances, --jobs and --skip are only for table7; leave them out");
        }
        if (kind != Design.Kind.FILES && reference != null) {
            throw new InputException("--reference is only for your own instances; leave it out");
        }
        if (kind != Design.Kind.FILES
                && !reading.objective()
                        .map(Objective::parse)
                        .orElse(Objective.MAKESPAN)
                        .isMakespan()) {
            throw new InputException(
                    "the paper's tables are for the makespan; leave --objective out, or compare your own instances");
        }
        List<Contender> contenders = contenders(kind);
        List<Subject> subjects =
                switch (kind) {
                    case TABLE5 -> PaperShops.table5();
                    case TABLE7 -> table7.subjects();
                    case FILES ->
                        new InstanceSet(reading, Optional.ofNullable(reference), warnings)
                                .of(what.stream().map(Path::of).toList());
                };
        if (solverOptions.containsKey(PermutationRestriction.NAME)) {
            subjects.forEach(
                    subject -> PermutationRestriction.require(subject.load().get()));
        }
        return new Design(kind, reading.variant(), seed, subjects, contenders);
    }

    private List<Contender> contenders(Design.Kind kind) {
        List<String> names = !solvers.isEmpty()
                ? solvers
                : switch (kind) {
                    case TABLE5 -> List.of("cpsat", "milp", "rkgaf", "ga");
                    case TABLE7 ->
                        Stream.concat(Analysis.PAPER_ALGORITHMS.stream(), Stream.of("ga"))
                                .toList();
                    case FILES -> List.of("auto", "ga");
                };
        List<Contender> contenders = Stream.concat(
                        names.stream().map(name -> contender(name, kind)),
                        programs.stream().map(line -> program(line, kind)))
                .toList();
        solverOptions.keySet().stream()
                .filter(option -> contenders.stream()
                        .noneMatch(contender -> contender.options().containsKey(option)))
                .findFirst()
                .ifPresent(option -> {
                    throw new InputException("none of the solvers has the option --" + option + "; leave it out");
                });
        return contenders;
    }

    private int repeats(Design.Kind kind) {
        return runs != null ? runs : kind == Design.Kind.TABLE5 ? TABLE5_RUNS : 1;
    }

    private Contender program(String line, Design.Kind kind) {
        Matcher named = PROGRAM.matcher(line);
        if (!named.matches()) {
            throw new InputException(
                    "--program '" + line + "' has no name; write it as mine=\"python3 ga.py {instance} {output}\"");
        }
        return new Contender(
                named.group(1),
                OutsideProgram.parse(named.group(2)),
                labelled(Map.of(OutsideProgram.OPTION, named.group(2))),
                OutsideProgram.withDefaults(eachRun),
                repeats(kind));
    }

    private Contender contender(String name, Design.Kind kind) {
        Budget budget = eachRun;
        int repeats = repeats(kind);
        if (name.startsWith(CLASS_PREFIX)) {
            return new Contender(
                    name.substring(Math.max(CLASS_PREFIX.length(), name.lastIndexOf('.') + 1)),
                    load(name.substring(CLASS_PREFIX.length())),
                    labelled(Map.of()),
                    budget,
                    repeats);
        }
        Map<String, String> options = new TreeMap<>(solverOptions);
        if (kind == Design.Kind.TABLE5) {
            // The cross-check is worth something only if each exact solver does its own proof.
            options.putAll(Map.of("own-proof", "true", "strengthen", "true"));
        }
        options.keySet().retainAll(Catalogue.optionsOf(name));
        if (solverOptions.containsKey(PermutationRestriction.NAME)
                && !options.containsKey(PermutationRestriction.NAME)) {
            throw new InputException(
                    name + " lets jobs overtake, so it cannot join --permutation; use auto, ga or cpsat");
        }
        if (name.equals("ga")
                && budget.timeLimit().isEmpty()
                && budget.maxEvaluations().isEmpty()
                && kind != Design.Kind.FILES) {
            budget = kind == Design.Kind.TABLE5
                    ? budget.withMaxEvaluations(TABLE5_EVALUATIONS)
                    : budget.withSeconds(TABLE7_SECONDS);
        }
        return new Contender(
                options.containsKey("all-machines") ? name + " all-machines" : name,
                Workbench.solver(name, options),
                labelled(options),
                Catalogue.withDefaults(name, budget),
                Catalogue.needsOneRun(name) ? 1 : repeats);
    }

    /** A run's file then says how the tables were read, and whether its schedule has to be a permutation. */
    private Map<String, String> labelled(Map<String, String> options) {
        Map<String, String> all = new TreeMap<>(options);
        reading.unit().ifPresent(unit -> all.put(RunLabel.UNIT, unit.toString()));
        if (solverOptions.containsKey(PermutationRestriction.NAME)) {
            all.put(PermutationRestriction.NAME, "true");
        }
        return all;
    }

    private static Solver load(String className) {
        try {
            return Class.forName(className)
                    .asSubclass(Solver.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | ClassCastException e) {
            throw new InputException(
                    "cannot use " + className + " (" + e
                            + "); it must be on HFS_CLASSPATH, implement Solver and have a public constructor with no parameters",
                    e);
        }
    }
}
