package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An earlier plan's operations, by start, each with its place and its operation in today's shop, as far as it still has them. */
final class PlannedSteps {
    /**
     * @param place empty if the shop lacks its stage or its machine. Its job is -1 if the shop lacks that
     * @param number {@link Routes#NONE} if the shop has no such work
     * @param step its number in today's route, or 0 or less if that lacks it
     */
    record Planned(NamedOperation named, Optional<Operation> place, int job, int number, int step) {}

    final List<Planned> all;
    private final Names names;
    private final Map<Integer, Planned> byNumber = new HashMap<>();
    private final Map<String, List<Planned>> byJob;

    /** {@code mayHaveLeft} says which steps can have left the list. */
    PlannedSteps(Replanning plan, Instance shop, Predicate<NamedOperation> mayHaveLeft, PlanDoubts doubts) {
        names = new Names(shop);
        StepMatcher matcher = new StepMatcher(shop.routes());
        EarlierSteps steps = new EarlierSteps(shop, plan.operations, mayHaveLeft);
        boolean byName = namesAgree(plan);
        List<Planned> found = new ArrayList<>();
        for (NamedOperation given : plan.operations.stream()
                .sorted(Comparator.comparingLong(NamedOperation::start))
                .toList()) {
            NamedOperation named = byName ? byMachineName(given, doubts) : given;
            int job = names.hasJob(named.job()) ? names.job(named.job()).orElseThrow() : -1;
            Optional<Integer> stage = names.stage(named.stage());
            int step = job < 0 || stage.isEmpty() ? StepLabel.GONE : steps.of(named, job);
            int number = step < 0 ? Routes.NONE : matcher.take(job, stage.orElseThrow(), step);
            Optional<Operation> place = names.has(named) ? names.findOrPlace(named, shop.scale()) : Optional.empty();
            Planned planned = new Planned(
                    place.filter(names::exists)
                            .map(known -> named.on(shop.stage(known.stage()).machineName(known.machine())))
                            .orElse(named),
                    place,
                    job,
                    number,
                    number != Routes.NONE
                            ? shop.routes().step(number)
                            : step == 0 ? stepAt(shop, job, stage.orElseThrow()) : step);
            found.add(planned);
            byNumber.putIfAbsent(number, planned);
        }
        all = found;
        byJob = all.stream()
                .collect(Collectors.groupingBy(
                        planned -> planned.named().job(), LinkedHashMap::new, Collectors.toList()));
    }

    /** For a plan that does not number its steps: the job's first at a stage, or 0. */
    private int stepAt(Instance shop, int job, int stage) {
        List<Step> route = shop.route(job);
        String name = shop.stage(stage).name();
        return route.isEmpty()
                ? stage + 1
                : IntStream.rangeClosed(1, route.size())
                        .filter(number -> route.get(number - 1).stage().equals(Optional.of(name))
                                || route.get(number - 1).machines().keySet().stream()
                                        .anyMatch(machine -> names.hasMachine(name, machine)))
                        .findFirst()
                        .orElse(0);
    }

    /** Whether machines' numbers and names go together throughout. If not, someone has edited the numbers. */
    private static boolean namesAgree(Replanning plan) {
        ToLongFunction<Function<NamedOperation, List<?>>> count = key -> plan.operations.stream()
                .filter(named -> !named.numbered().orElse("").isEmpty())
                .map(key)
                .distinct()
                .count();
        long pairs = count.applyAsLong(named -> List.of(named.stage(), named.machine(), named.numbered()));
        return count.applyAsLong(named -> List.of(named.stage(), named.machine())) == pairs
                && count.applyAsLong(named -> List.of(named.stage(), named.numbered())) == pairs;
    }

    /** A machine that was added since has shifted the numbers. Where the list names the machines, one leaves with its last row. */
    private NamedOperation byMachineName(NamedOperation named, PlanDoubts doubts) {
        String name = named.numbered().orElse("");
        if (name.isEmpty() || names.stage(named.stage()).isEmpty()) {
            return named;
        } else if (names.hasMachine(named.stage(), name) || names.comeAndGo()) {
            return named.on(name);
        }
        doubts.add("no longer in the shop, so the machine with its number stands in", name);
        return named;
    }

    Optional<Planned> of(int number) {
        return Optional.ofNullable(byNumber.get(number));
    }

    /** Each order's operations. */
    Collection<List<Planned>> orders() {
        return byJob.values();
    }

    List<Planned> orderOf(Planned planned) {
        return byJob.getOrDefault(planned.named().job(), List.of());
    }
}
