package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@link Checker}'s rules for shared resources: a setup has a time of its own, and no more units are in use than are there. */
final class ResourceChecker {
    private static final int MOST_NAMED = 6;

    private record Holder(Operation operation, boolean isSetup) {}

    /** Units are taken, or given back if they are negative. Those that go away have no holder. */
    private record Change(long moment, int units, @Nullable Holder holder) {}

    private final Instance instance;
    private final SharedResources resources;
    private final long refinement;
    private final Violations violations;
    private final Map<Integer, List<Change>> changes = new TreeMap<>();
    private final Map<List<Integer>, ClosedHours> hours = new HashMap<>();

    ResourceChecker(Instance instance, long refinement, Violations violations) {
        this.instance = instance;
        this.refinement = refinement;
        this.violations = violations;
        resources = instance.rules().resources();
    }

    /** The closed time of the operation's machine and of what it needs, given the machine's alone. */
    ClosedHours hours(Operation operation, List<Need> needs, ClosedHours ofMachine) {
        List<Integer> closing = needs.isEmpty()
                ? List.of()
                : needs.stream()
                        .map(Need::resource)
                        .filter(resource -> !resources.get(resource).closed().isEmpty())
                        .toList();
        if (closing.isEmpty()) {
            return ofMachine;
        }
        return hours.computeIfAbsent(
                Stream.concat(Stream.of(operation.stage(), operation.machine()), closing.stream())
                        .toList(),
                key -> new ClosedHours(
                        Stream.concat(
                                        instance.rules().closed(operation.stage(), operation.machine()).stream(),
                                        closing.stream().flatMap(resource -> resources.get(resource).closed().stream()))
                                .toList(),
                        refinement));
    }

    /** The name of a resource that is needed and closed at a moment. */
    Optional<String> closedAt(List<Need> needs, long moment) {
        return needs.stream()
                .map(need -> resources.get(need.resource()))
                .filter(resource -> new ClosedHours(resource.closed(), refinement).closing(moment) == moment)
                .map(Resource::name)
                .findFirst();
    }

    /**
     * Checks a setup's stated start, and notes what it uses. Returns its start.
     *
     * @param free when the operation before it on its machine ends
     */
    long addSetup(Operation operation, SetupCheck setup, long stated, long free) {
        if (setup.time == 0) {
            return operation.start();
        }
        // Where there is no room at all, another rule has said so.
        boolean isJudged = stated != Schedule.JUST_IN_TIME
                && !violations.isPast(operation)
                && setup.isOverInTime(setup.earliest());
        if (isJudged && stated < setup.earliest()) {
            violations.report(
                    operation,
                    "but its setup starts at " + violations.moment(stated) + ", and may not begin before "
                            + violations.moment(setup.earliest()));
        } else if (isJudged && !setup.isOverInTime(stated)) {
            violations.report(
                    operation,
                    "but its setup starts at " + violations.moment(stated) + " and takes "
                            + violations.openTime(setup.time, setup.hours));
        }
        long start =
                Math.max(0, isJudged && setup.isOverInTime(stated) ? stated : Math.min(stated, setup.latest(free)));
        long end = Math.min(operation.start(), setup.hours.after(start, setup.time, operation.start()));
        for (Need need : resources.ofSetups(operation.stage())) {
            setup.hours.forOpenParts(start, end, (from, to) -> add(need, from, to, new Holder(operation, true)));
        }
        return start;
    }

    /** Notes what an operation uses. Its processing goes on in the open hours up to {@code end}. */
    void addProcessing(Operation operation, List<Need> needs, long setupStart, long end, ClosedHours open) {
        Holder holder = new Holder(operation, false);
        for (Need need : needs) {
            if (resources.get(need.resource()).mounted()) {
                add(need, setupStart, end, holder);
            } else {
                open.forOpenParts(operation.start(), end, (from, to) -> add(need, from, to, holder));
            }
        }
    }

    private void add(Need need, long from, long to, @Nullable Holder holder) {
        if (from < to) {
            List<Change> own = changes.computeIfAbsent(need.resource(), key -> new ArrayList<>());
            own.add(new Change(from, need.units(), holder));
            own.add(new Change(to, -need.units(), holder));
        }
    }

    /** Once all operations are noted. */
    void checkCounts() {
        List.copyOf(changes.keySet()).forEach(this::checkCount);
    }

    private void checkCount(int number) {
        Resource resource = resources.get(number);
        resource.absences().stream()
                .filter(away -> away.time().every() == 0)
                .forEach(away -> add(
                        new Need(number, away.units()),
                        refinement * away.time().from(),
                        refinement * away.time().to(),
                        null));
        AbsentUnits repeating = new AbsentUnits(
                resource.absences().stream()
                        .filter(away -> away.time().every() > 0)
                        .toList(),
                refinement);
        List<Change> inTurn = changes.getOrDefault(number, List.of()).stream()
                .sorted(Comparator.comparingLong(Change::moment).thenComparingInt(Change::units))
                .toList();
        Set<Holder> holders = new LinkedHashSet<>();
        Set<Holder> reported = new HashSet<>();
        long used = 0;
        long away = 0;
        for (int index = 0; index + 1 < inTurn.size(); index++) {
            Change change = inTurn.get(index);
            if (change.holder() == null) {
                away += change.units();
            } else {
                used += change.units();
                if (!holders.remove(change.holder())) {
                    holders.add(change.holder());
                }
            }
            long until = inTurn.get(index + 1).moment();
            long clash =
                    used == 0 ? until : repeating.firstAbove(resource.count() - away - used, change.moment(), until);
            if (clash < until && reported.addAll(holders)) {
                report(resource, clash, used, Math.max(0, resource.count() - away - repeating.at(clash)), holders);
            }
        }
    }

    private void report(Resource resource, long moment, long used, long there, Set<Holder> holders) {
        List<String> names = holders.stream()
                .limit(MOST_NAMED)
                .map(holder -> (holder.isSetup() ? "the setup for " : "")
                        + instance.jobName(holder.operation().job()) + " on "
                        + instance.stage(holder.operation().stage())
                                .machineName(holder.operation().machine()))
                .toList();
        (holders.stream().allMatch(holder -> violations.isPast(holder.operation()))
                        ? violations.facts
                        : violations.ofSchedule)
                .add(resource.name() + " is short at " + violations.moment(moment) + ": " + used + " in use and "
                        + there + " there, for " + String.join(", ", names)
                        + (holders.size() > MOST_NAMED ? " and " + (holders.size() - MOST_NAMED) + " more" : ""));
    }
}
