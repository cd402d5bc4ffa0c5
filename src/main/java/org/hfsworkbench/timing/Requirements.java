package org.hfsworkbench.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Availability;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Need;
import org.hfsworkbench.problem.Routes;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.problem.SharedResources;

/** The {@link Requirement}s of a graph's operations. A resource that is never short is left out, and costs a search nothing. */
@Internal
public final class Requirements {
    private record Key(int centre, List<Need> needs) {}

    /** Whether any operation can be held up by a resource, and whether by another operation's use of one. */
    public final boolean any;

    public final boolean compete;

    /** By operation: the resources that it may compete for. And the way back. */
    public final int[][] resourcesOf;

    public final int[][] users;

    /** From {@code settled} on, all calendars and counts repeat together with this period, or stay as they are. */
    final long settled;

    final long period;

    private final Rules rules;
    private final SharedResources resources;
    private final MachineNumbers numbers;
    private final BitSet scarce;

    /** By operation: one for each work centre at which it may run. */
    private final Requirement[][] byOperation;

    Requirements(Instance instance, MachineNumbers numbers, Function<Calendar, TabulatedCalendar> tabulated) {
        rules = instance.rules();
        resources = rules.resources();
        this.numbers = numbers;
        Routes routes = instance.routes();
        scarce = resources.areNeeded() ? scarce(routes) : new BitSet();
        Map<Key, Requirement> known = new HashMap<>();
        compete = !scarce.isEmpty();
        any = compete || rules.resourcesClose();
        byOperation = IntStream.range(0, any ? routes.count() : 0)
                .mapToObj(each -> routes.stages(each)
                        .mapToObj(centre -> known.computeIfAbsent(
                                new Key(centre, rules.needs(each, centre)), key -> requirement(each, key, tabulated)))
                        .toArray(Requirement[]::new))
                .toArray(Requirement[][]::new);
        resourcesOf = Arrays.stream(byOperation)
                .map(own -> Arrays.stream(own)
                        .flatMap(each -> Stream.of(each.crew(), each.working(), each.tools()))
                        .flatMapToInt(
                                needs -> IntStream.range(0, needs.length / 2).map(at -> needs[2 * at]))
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
        List<IntStream.Builder> using = Stream.generate(IntStream::builder)
                .limit(resources.all().size())
                .toList();
        IntStream.range(0, resourcesOf.length)
                .forEach(each -> Arrays.stream(resourcesOf[each])
                        .forEach(resource -> using.get(resource).add(each)));
        users = using.stream().map(some -> some.build().toArray()).toArray(int[][]::new);
        List<Calendar> calendars = IntStream.range(0, any ? instance.stageCount() : 0)
                .boxed()
                .flatMap(rules::openTimes)
                .toList();
        List<Availability> counts =
                scarce.stream().mapToObj(resources::availability).toList();
        settled = LongStream.concat(
                        calendars.stream().mapToLong(Calendar::settled),
                        counts.stream().mapToLong(Availability::settled))
                .max()
                .orElse(0);
        period = LongStream.concat(
                        calendars.stream().mapToLong(Calendar::period),
                        counts.stream().mapToLong(Availability::period))
                .distinct()
                .reduce(0, Calendar::commonPeriod);
    }

    /** Those of which the machines could want more at once than there is at some time. */
    private BitSet scarce(Routes routes) {
        long[] wanted = new long[resources.all().size()];
        for (int index = 0; index < routes.centres().size(); index++) {
            int centre = index;
            Map<Integer, List<Integer>> units = new HashMap<>();
            routes.at(centre)
                    .forEach(each -> Stream.concat(
                                    rules.needs(each, centre).stream(), resources.ofSetups(centre).stream())
                            .collect(Collectors.toMap(Need::resource, Need::units, Math::max))
                            .forEach((resource, most) -> units.computeIfAbsent(resource, key -> new ArrayList<>())
                                    .add(most)));
            units.forEach((resource, all) -> wanted[resource] += all.stream()
                    .sorted(Comparator.reverseOrder())
                    .limit(numbers.first[centre + 1] - numbers.first[centre])
                    .mapToLong(most -> most)
                    .sum());
        }
        BitSet found = new BitSet();
        IntStream.range(0, wanted.length)
                .filter(resource ->
                        wanted[resource] > resources.availability(resource).least())
                .forEach(found::set);
        return found;
    }

    private Requirement requirement(int operation, Key key, Function<Calendar, TabulatedCalendar> tabulated) {
        int centre = key.centre();
        List<Need> crew = resources.ofSetups(centre);
        int machines = (int) rules.calendars(centre).count();
        return new Requirement(
                centre,
                flat(crew, false),
                flat(key.needs(), false),
                flat(key.needs(), true),
                IntStream.range(0, machines)
                        .mapToObj(machine -> rules.openFor(operation, centre, machine))
                        .map(tabulated)
                        .toArray(TabulatedCalendar[]::new),
                IntStream.range(0, machines)
                        .mapToObj(machine -> rules.openForSetups(centre, machine))
                        .map(tabulated)
                        .toArray(TabulatedCalendar[]::new),
                Stream.concat(crew.stream(), key.needs().stream())
                        .anyMatch(
                                need -> !resources.get(need.resource()).closed().isEmpty()));
    }

    private int[] flat(List<Need> needs, boolean mounted) {
        return needs.stream()
                .filter(need -> scarce.get(need.resource())
                        && resources.get(need.resource()).mounted() == mounted)
                .flatMapToInt(need -> IntStream.of(need.resource(), need.units()))
                .toArray();
    }

    /** Whether it serves one user at a time, and so has an order. */
    boolean isUnary(int resource) {
        return resources.get(resource).count() == 1;
    }

    /** On a machine that may run the operation, in a graph that has {@link #any}. */
    public Requirement of(int operation, int machine) {
        Requirement[] own = byOperation[operation];
        int at = own.length - 1;
        while (at > 0 && own[at].centre() != numbers.centre[machine]) {
            at--;
        }
        return own[at];
    }
}
