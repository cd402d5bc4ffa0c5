package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Matches a plan with a shop that may have changed since, and makes a {@link Baseline} of it. */
final class PlanMatching {
    private static final int MOST_NAMED = 8;

    private final Replanning plan;
    private final Instance shop;
    private final Names names;
    private final List<Baseline.Entry> entries = new ArrayList<>();
    private final Set<String> dropped = new LinkedHashSet<>();
    private final Set<String> misfits = new LinkedHashSet<>();

    /** By what is to be said of them: the operations' names. */
    private final Map<String, Set<String>> doubts = new LinkedHashMap<>();

    /** By stage and machine: the job of the latest operation so far. */
    private final Map<List<Integer>, Integer> latest = new HashMap<>();

    private final Map<List<Integer>, Boolean> lastPastIsDropped = new LinkedHashMap<>();
    private final Set<List<Integer>> seen = new HashSet<>();

    PlanMatching(Replanning plan, Instance given) {
        this.plan = plan;
        List<NamedOperation> held = plan.operations.stream()
                .filter(operation -> plan.holdOf(operation) != Baseline.Hold.FREE)
                .toList();
        shop = Rescaled.refinedTo(given, Names.scaleFor(held, given.scale().refinedFor(plan.now.orElse(0))));
        names = new Names(shop);
        LongStream.concat(plan.now.stream(), held.stream().mapToLong(NamedOperation::end))
                .forEach(shop.scale()::toTicks);
    }

    Instance match(boolean isEarlier, Function<List<String>, RuntimeException> refusal) {
        plan.operations.stream()
                .sorted(Comparator.comparingLong(NamedOperation::start))
                .map(isEarlier && namesAgree() ? this::byMachineName : named -> named)
                .forEachOrdered(this::take);
        warnOfLostSetups();
        misfits.addAll(names.unknown());
        if (entries.isEmpty() && misfits.isEmpty() && (dropped.isEmpty() || plan.now.isEmpty())) {
            misfits.add(
                    dropped.isEmpty()
                            ? "it has no operations"
                            : "the shop has none of its orders, such as '"
                                    + dropped.iterator().next() + "'");
        } else if (misfits.isEmpty()) {
            Arrays.stream(shop.jobsWithWork()).forEach(this::checkRoute);
        }
        if (!misfits.isEmpty()) {
            throw refusal.apply(List.copyOf(misfits));
        }
        Instance replanned = shop.with(new Baseline(
                shop,
                isEarlier,
                plan.now.stream().map(shop.scale()::fromThousandths).findFirst(),
                entries,
                List.copyOf(dropped),
                doubts.entrySet().stream()
                        .map(doubt -> doubt.getKey() + ": " + Spelling.some(List.copyOf(doubt.getValue()), MOST_NAMED))
                        .toList()));
        List<String> misplaced = Checker.misplacements(replanned, KeptPlan.of(replanned));
        if (!misplaced.isEmpty()) {
            throw refusal.apply(misplaced);
        }
        return replanned;
    }

    /** Whether machines' numbers and names go together throughout. If not, someone has edited the numbers. */
    private boolean namesAgree() {
        long pairs = count(named -> List.of(named.stage(), named.machine(), named.numbered()));
        return count(named -> List.of(named.stage(), named.machine())) == pairs
                && count(named -> List.of(named.stage(), named.numbered())) == pairs;
    }

    private long count(Function<NamedOperation, List<?>> key) {
        return plan.operations.stream()
                .filter(named -> !named.numbered().orElse("").isEmpty())
                .map(key)
                .distinct()
                .count();
    }

    /** A machine that was added since has shifted the numbers. */
    private NamedOperation byMachineName(NamedOperation named) {
        String name = named.numbered().orElse("");
        if (!name.isEmpty() && !names.hasMachine(named.stage(), name)) {
            doubt("no longer in the shop, so the machine with its number stands in", name);
        }
        return names.hasMachine(named.stage(), name) ? named.on(name) : named;
    }

    private void warnOfLostSetups() {
        lastPastIsDropped.forEach((machine, isDropped) -> {
            if (isDropped && shop.stage(machine.get(0)).hasSetups()) {
                doubt(
                        "last ran an order that is dropped, so the changeover from it is not counted; keep an order in the list until its machines have moved on",
                        shop.stage(machine.get(0)).machineName(machine.get(1)));
            }
        });
    }

    private void take(NamedOperation named) {
        Baseline.Hold hold = plan.holdOf(named);
        boolean known = names.hasJob(named.job());
        Operation operation = (known ? names.find(named, shop.scale()) : names.place(named, shop.scale())).orElse(null);
        if (operation == null) {
            return;
        }
        Stage stage = shop.stage(operation.stage());
        String name = named.job() + " at " + stage.name();
        boolean stays = known && stage.visits(operation.job());
        Integer before =
                latest.put(List.of(operation.stage(), operation.machine()), stays ? operation.job() : Baseline.GONE);
        if (hold == Baseline.Hold.PAST && operation.machine() >= 0 && operation.machine() < stage.machineCount()) {
            lastPastIsDropped.put(List.of(operation.stage(), operation.machine()), !stays);
        }
        if (!known || !shop.hasWork(operation.job())) {
            dropped.add(named.job());
            if (hold == Baseline.Hold.PAST && named.end() > plan.now.orElse(0)) {
                doubt("dropped while running, so the machine counts as free from now", name);
            }
        } else if (!stays) {
            tolerate(
                    named.job() + " skips " + stage.name() + " but has an operation there",
                    "dropped, as the order skips the stage",
                    name);
        } else if (isSound(named, operation, hold)) {
            // An end that is rounded up is late exactly when the true one is.
            long end = -Math.floorDiv(-named.end(), new TimeScale(3).ticksPer(shop.scale()));
            entries.add(new Baseline.Entry(
                    new Operation(operation.job(), operation.stage(), operation.machine(), operation.start(), end),
                    before == null ? Baseline.FIRST : before,
                    hold,
                    named.is(NamedOperation.Mark.PINNED)));
        }
    }

    private boolean isSound(NamedOperation named, Operation operation, Baseline.Hold hold) {
        Stage stage = shop.stage(operation.stage());
        String name = named.job() + " at " + stage.name();
        if (!seen.add(List.of(operation.stage(), operation.job()))) {
            misfits.add(named.job() + " appears more than once at " + stage.name());
        } else if (operation.machine() < 0 || operation.machine() >= stage.machineCount()) {
            misfits.add(named.job() + " is on machine " + (operation.machine() + 1) + " of " + stage.name()
                    + ", which has " + stage.machineCount());
        } else if (hold != Baseline.Hold.FREE
                && (named.start() < 0 || (hold.isFixed() && named.end() <= named.start()))) {
            misfits.add(
                    name + (named.start() < 0 ? " starts before the plan begins" : " does not end after its start"));
        } else if (hold != Baseline.Hold.PAST && !stage.mayRun(operation.job(), operation.machine())) {
            String barred = named.job() + " may not run on " + stage.machineName(operation.machine());
            if (hold == Baseline.Hold.FREE) {
                tolerate(barred, "moved off a machine that it may not use", name);
            } else {
                misfits.add(barred + ", where it is " + (hold.isFixed() ? "frozen" : "pinned"));
            }
        }
        return misfits.isEmpty();
    }

    private void checkRoute(int job) {
        int[] route = IntStream.range(0, shop.stageCount())
                .filter(index -> shop.stage(index).visits(job))
                .toArray();
        int[] missing = Arrays.stream(route)
                .filter(index -> !seen.contains(List.of(index, job)))
                .toArray();
        for (int i = 0; missing.length < route.length && i < missing.length; i++) {
            String stage = shop.stage(missing[i]).name();
            tolerate(
                    shop.jobName(job) + " is missing at " + stage
                            + Spelling.nearest(shop.jobName(job), dropped)
                                    .map(other -> "; for '" + other + "', did you mean '" + shop.jobName(job) + "'?")
                                    .orElse(""),
                    "inserted, as the plan has the order but not this operation",
                    shop.jobName(job) + " at " + stage);
        }
    }

    /** While work is under way the shop is expected to change. Otherwise a plan that does not fit it is most likely damaged. */
    private void tolerate(String misfit, String doubt, String name) {
        if (plan.now.isPresent()) {
            doubt(doubt, name);
        } else {
            misfits.add(misfit);
        }
    }

    private void doubt(String doubt, String name) {
        doubts.computeIfAbsent(doubt, key -> new LinkedHashSet<>()).add(name);
    }
}
