package org.hfsworkbench.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.DueDates;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.Timeline;
import org.hfsworkbench.problem.WallClock;

/** The interactive chart: one page that holds its style, its script and the schedule as data. */
@Internal
public final class HtmlGantt {
    private HtmlGantt() {}

    static String render(Gantt gantt) {
        try {
            return Templates.markup(
                    "gantt.html",
                    Map.of(
                            "title",
                            gantt.instance.name(),
                            "verdict",
                            gantt.verdict(),
                            "chart",
                            chart(),
                            "panels",
                            panels(),
                            "data",
                            new JsonMapper().writeValueAsString(data(gantt)),
                            "style",
                            style(),
                            "script",
                            script()));
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The markup of the chart with its tools, for any page that also has the {@link #panels}, the {@link #style} and the {@link #script}. */
    public static String chart() {
        return Templates.resource("gantt-chart.html");
    }

    public static String panels() {
        return Templates.resource("gantt-panels.html");
    }

    public static String style() {
        return Templates.resource("page.css") + Templates.resource("gantt.css");
    }

    /** It offers {@code showSchedule(data)}. */
    public static String script() {
        return Stream.of(
                        "gantt-model.js",
                        "gantt-chart.js",
                        "gantt-resources.js",
                        "gantt-panels.js",
                        "gantt-controls.js")
                .map(Templates::resource)
                .collect(Collectors.joining("\n", "\"use strict\";\n", ""));
    }

    public static Map<String, Object> data(Gantt gantt) {
        List<Timeline.Load> lanes = gantt.timeline.lanes();
        // The page numbers the slots lane by lane.
        List<Timeline.Slot> slots =
                lanes.stream().flatMap(lane -> lane.slots().stream()).toList();
        Instance instance = gantt.instance;
        Map<String, Object> data = new TreeMap<>(Map.of(
                "makespan",
                gantt.makespan,
                "bound",
                gantt.showsBound() ? gantt.search.lowerBound() : -1.0,
                "seconds",
                gantt.search.seconds(),
                "tick",
                gantt.units(1),
                "fills",
                Palette.FILLS,
                "inks",
                Palette.INKS,
                "groups",
                gantt.groups,
                "stages",
                instance.stages().stream().map(Stage::name).toList(),
                "critical",
                criticalPath(gantt.timeline, slots)));
        data.put("goal", instance.goals().text(0));

        data.put("steps", Axis.STEPS);
        data.put("clockSteps", Axis.CLOCK_STEPS);
        data.put(
                "jobs",
                IntStream.range(0, instance.jobCount())
                        .mapToObj(job -> List.of(
                                instance.jobName(job),
                                instance.family(job).orElse(""),
                                gantt.group(job),
                                gantt.labels.get(job),
                                gantt.details(job)))
                        .toList());
        addMachinesAndRules(gantt, lanes, data);
        addRoutes(gantt, slots, data);
        addResources(gantt, lanes, slots, data);
        gantt.timeline.now().ifPresent(now -> data.put("now", gantt.units(now)));
        data.put(
                "marks",
                Map.of(
                        "fixed",
                        marked(slots, gantt.timeline::isFixed),
                        "pinned",
                        marked(slots, gantt.timeline::isPinned),
                        "changed",
                        marked(slots, gantt.timeline::isChanged)));
        data.put("trace", trace(gantt));
        data.put(
                "deliveries",
                gantt.timeline.deliveries().stream()
                        .map(delivery -> delivery(gantt, delivery))
                        .toList());
        gantt.clock.ifPresent(clock -> addClock(clock, data));
        if (gantt.beginning > 0) {
            data.put("beginning", gantt.beginning);
        }
        return data;
    }

    private static List<Object> delivery(Gantt gantt, Timeline.Delivery delivery) {
        List<Object> row = new ArrayList<>(List.of(
                delivery.job(),
                gantt.units(delivery.due()),
                gantt.units(delivery.lateBy()),
                gantt.instance.weight(delivery.job())));
        DueDates.dayOf(gantt.instance, delivery.job(), gantt.clock).ifPresent(day -> row.add(day.toString()));
        return row;
    }

    private static void addClock(WallClock clock, Map<String, Object> data) {
        data.put(
                "clock",
                List.of(
                        clock.begin().toInstant(ZoneOffset.UTC).toEpochMilli(),
                        clock.unit().seconds()));
        if (!clock.changes().isEmpty()) {
            data.put(
                    "clockChanges",
                    clock.changes().stream()
                            .map(change -> List.<Number>of(
                                    (double) clock.thousandthsUntil(change.getInstant()) / 1000,
                                    change.getDuration().toSeconds()))
                            .toList());
        }
    }

    private static List<List<Double>> trace(Gantt gantt) {
        return gantt.search.trace().stream()
                .map(point -> List.of(
                        point.improvement().seconds(),
                        point.value().doubleValue(),
                        point.valueBound().doubleValue()))
                .toList();
    }

    /** By the timeline's index of a slot: its number on the page. */
    private static int[] places(Timeline timeline, List<Timeline.Slot> slots) {
        int[] place = new int[slots.size()];
        IntStream.range(0, place.length)
                .forEach(index -> place[timeline.indexOf(slots.get(index).number())] = index);
        return place;
    }

    private static List<Integer> criticalPath(Timeline timeline, List<Timeline.Slot> slots) {
        int[] place = places(timeline, slots);
        return timeline.criticalPath().stream().map(index -> place[index]).toList();
    }

    private static void addResources(
            Gantt gantt, List<Timeline.Load> lanes, List<Timeline.Slot> slots, Map<String, Object> data) {
        if (!gantt.instance.rules().resources().areNeeded()) {
            return;
        }
        ResourceRows resources = new ResourceRows(gantt);
        int[] place = places(gantt.timeline, slots);
        Function<List<ResourceRows.Part>, List<List<Number>>> parts = some -> some.stream()
                .map(part -> List.<Number>of(part.from(), part.to(), part.units(), part.job()))
                .toList();
        Function<List<Timeline.Wait>, List<List<Object>>> waits = some -> some.stream()
                .map(wait -> List.<Object>of(
                        place[wait.slot()],
                        gantt.units(wait.from()),
                        gantt.units(wait.to()),
                        gantt.units(gantt.timeline.length(wait)),
                        gantt.instance.rules().resources().get(wait.resource()).name(),
                        resources.describe(wait)))
                .toList();
        data.put(
                "resources",
                new TreeMap<>(Map.of(
                        "rows",
                        resources.rows.stream()
                                .map(row -> List.of(
                                        row.total().name(),
                                        row.total().count(),
                                        gantt.units(row.total().work()),
                                        row.total().waits(),
                                        gantt.units(row.total().waited()),
                                        parts.apply(row.uses()),
                                        parts.apply(row.away()),
                                        row.closed()))
                                .toList(),
                        "steps",
                        lanes.stream()
                                .flatMap(lane -> lane.slots().stream()
                                        .map(slot -> List.of(
                                                gantt.units(slot.setupEnd()),
                                                resources.needs(slot),
                                                resources.pauses(slot, lane.open()))))
                                .toList(),
                        "waits",
                        waits.apply(gantt.timeline.waits()),
                        "criticalWaits",
                        waits.apply(gantt.timeline.criticalWaits()))));
    }

    /** A flow shop needs none of this. */
    private static void addRoutes(Gantt gantt, List<Timeline.Slot> slots, Map<String, Object> data) {
        Instance instance = gantt.instance;
        if (slots.stream().anyMatch(slot -> gantt.timeline.step(slot).isPresent()) || !instance.isFlowShop()) {
            data.put(
                    "routes",
                    Map.of(
                            "steps",
                                    slots.stream()
                                            .map(slot ->
                                                    List.of(instance.routes().step(slot.number()), gantt.step(slot)))
                                            .toList(),
                            "after",
                                    IntStream.range(0, instance.jobCount())
                                            .mapToObj(instance::after)
                                            .toList(),
                            "unlimited",
                                    instance.stages().stream()
                                            .map(Stage::isUnlimited)
                                            .toList()));
        }
    }

    private static List<Integer> marked(List<Timeline.Slot> slots, Predicate<Timeline.Slot> holds) {
        return IntStream.range(0, slots.size())
                .filter(index -> holds.test(slots.get(index)))
                .boxed()
                .toList();
    }

    private static void addMachinesAndRules(Gantt gantt, List<Timeline.Load> loads, Map<String, Object> data) {
        Instance instance = gantt.instance;
        List<Calendar> calendars =
                loads.stream().map(Timeline.Load::open).distinct().toList();
        data.put("closed", calendars.stream().map(gantt::closedTimes).toList());
        data.put(
                "deadlines",
                IntStream.range(0, instance.jobCount())
                        .filter(instance::hasWork)
                        .boxed()
                        .flatMap(job -> gantt.timeline.deadline(job).stream()
                                .mapToObj(time -> List.<Number>of(job, gantt.units(time))))
                        .toList());
        data.put(
                "machines",
                loads.stream()
                        .map(load -> List.of(
                                load.stage(),
                                gantt.machineLabel(load),
                                load.slots().stream()
                                        .map(slot -> slot(gantt, slot))
                                        .toList(),
                                calendars.indexOf(load.open()),
                                gantt.units(load.open()
                                                .upTo(gantt.timeline.schedule().makespan())
                                        - load.open().upTo(gantt.timeline.beginning())),
                                gantt.units(load.blocked())))
                        .toList());
    }

    private static List<Number> slot(Gantt gantt, Timeline.Slot slot) {
        Operation operation = slot.operation();
        List<Number> row = List.of(
                operation.job(),
                gantt.units(slot.setupStart()),
                gantt.units(operation.start()),
                gantt.units(operation.end()),
                gantt.units(slot.lag()),
                gantt.units(slot.setup()),
                gantt.units(slot.work()),
                gantt.units(slot.leaves()));
        // Without plant rules the last three follow from the others.
        return gantt.instance.rules().any() ? row : row.subList(0, row.size() - 3);
    }
}
