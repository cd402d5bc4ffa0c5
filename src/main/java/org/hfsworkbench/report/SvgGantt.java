package org.hfsworkbench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.Timeline;

/** Lays out the static Gantt chart; gantt.svg.mustache draws it. */
final class SvgGantt {
    private static final double FONT = 12;
    private static final double UPRIGHT_FONT = 9;
    private static final double MARGIN = 14;
    private static final double TOP = 58;
    private static final double BAR = 20;
    private static final double ROW = 33;
    private static final double LAG_LANE = 3;
    private static final int LAG_LANES = 3;
    private static final double STAGE_GAP = 6;
    private static final double ORDERS_HEADING = 26;
    private static final double WIDEST_NAME = 170;

    record Label(double x, double y, String text) {}

    record Band(double y, double height, boolean shaded, Label name) {}

    record Bar(
            double x,
            double y,
            double width,
            String fill,
            String ink,
            String label,
            boolean upright,
            double labelX,
            double labelY,
            String title,
            double outline) {}

    record Setup(double x, double y, double width) {}

    record Lag(double from, double to, double y, double top) {}

    record Key(double x, double y, String fill, String text) {}

    private final Gantt gantt;
    private final List<Timeline.Load> loads;
    private final double stageNames;
    private final double left;
    private final double plotWidth;
    private final double width;
    private final RuleMarks marks;
    private final ResourceRows resources;
    private final ResourceMarks resourceMarks;
    private final List<Band> bands = new ArrayList<>();
    private final List<Label> machines = new ArrayList<>();
    private final List<Bar> bars = new ArrayList<>();
    private final List<Setup> setups = new ArrayList<>();
    private final List<Lag> lags = new ArrayList<>();

    SvgGantt(Gantt gantt) {
        this.gantt = gantt;
        loads = gantt.timeline.lanes();
        resources = new ResourceRows(gantt);
        marks = new RuleMarks(gantt, resources, this::x);
        resourceMarks = new ResourceMarks(gantt, resources, this::x);
        stageNames = widest(gantt.instance.stages().stream().map(Stage::name)) * 1.1 + 12;
        double orderNames = widest(Stream.concat(
                resourceMarks.labels(),
                gantt.timeline.deliveries().stream().map(delivery -> gantt.instance.jobName(delivery.job()))));
        left = MARGIN + Math.max(orderNames, stageNames + widest(loads.stream().map(gantt::machineLabel))) + 10;
        int busiest = loads.stream().mapToInt(load -> load.slots().size()).max().orElse(0);
        plotWidth = Math.max(780, Math.min(1600, 40.0 * busiest));
        width = left
                + plotWidth
                + Math.max(
                        40,
                        gantt.instance.hasDueDates()
                                ? 20 + 7.0 * Gantt.plain(gantt.makespan).length()
                                : 0);
    }

    private static double widest(Stream<String> names) {
        return Math.min(
                WIDEST_NAME,
                names.mapToDouble(name -> TextWidth.pixels(name, FONT)).max().orElse(0));
    }

    String render() {
        double machinesEnd = resourceMarks.addRows(layOutRows(), left - MARGIN - 6);
        OrderRows orders = new OrderRows(gantt, machinesEnd + ORDERS_HEADING, left - MARGIN - 6, this::x);
        double bottom = machinesEnd + (orders.rows.isEmpty() ? 0 : ORDERS_HEADING + orders.height());
        List<Key> keys = colourKeys(bottom + 74);
        List<Axis.Tick> ticks = ticks();
        Map<String, Object> values = new HashMap<>(Map.of(
                "width",
                width,
                "left",
                left,
                "right",
                left + plotWidth,
                "top",
                TOP,
                "bottom",
                bottom,
                "height",
                keys.isEmpty() ? bottom + 64 : keys.get(keys.size() - 1).y() + 16,
                "bandWidth",
                width - 2 * MARGIN + 12,
                "title",
                TextWidth.fit(gantt.instance.name(), 17, width - 2 * MARGIN),
                "verdict",
                gantt.verdict(),
                "legendY",
                bottom + 48));
        values.putAll(Map.of(
                "bands",
                bands,
                "machines",
                machines,
                "bars",
                bars,
                "setups",
                setups,
                "lags",
                lags,
                "keys",
                keys,
                "ticks",
                ticks.stream()
                        .map(tick -> new Label(x(tick.value()), bottom + 18, tick.label()))
                        .toList(),
                "boundX",
                x(gantt.search.lowerBound()),
                "open",
                gantt.showsBound() && gantt.search.lowerBound() < gantt.makespan,
                "met",
                gantt.search.lowerBound() == gantt.makespan));
        values.putAll(Map.of(
                "orders",
                orders.rows,
                "hasOrders",
                !orders.rows.isEmpty(),
                "ordersY",
                machinesEnd + 18,
                "ordersNote",
                orders.note));
        values.putAll(ruleValues());
        values.putAll(resourceMarks.values());
        values.put("plotWidth", plotWidth);
        return Templates.markup("gantt.svg", values);
    }

    private List<Axis.Tick> ticks() {
        int mostTicks = (int) (plotWidth
                / Math.max(
                        gantt.clock.isPresent() ? 100 : 60,
                        10.0 * Gantt.plain(gantt.makespan).length()));
        double end = Math.max(gantt.makespan, gantt.units(1));
        return gantt.clock
                .map(clock -> Axis.clockTicks(clock, gantt.beginning, end, mostTicks))
                .orElseGet(() -> Axis.ticks(
                        gantt.beginning,
                        end,
                        Math.max(gantt.units(1), Axis.roundStep((end - gantt.beginning) / mostTicks))));
    }

    private Map<String, Object> ruleValues() {
        marks.addDeadlines();
        return Map.of(
                "closedTimes",
                marks.closed,
                "blockedTimes",
                marks.blocked,
                "deadlines",
                marks.deadlines,
                "held",
                marks.held,
                "now",
                gantt.timeline.now().stream()
                        .mapToObj(now -> Math.min(left + plotWidth, x(gantt.units(now))))
                        .toList(),
                "ruleKeys",
                marks.keys(gantt.showsBound() ? 482 : 376, resourceMarks.hasWaits()));
    }

    private double layOutRows() {
        double y = TOP;
        for (Timeline.Load load : loads) {
            Stage stage = gantt.instance.stage(load.stage());
            if (load.machine() + load.lane() == 0) {
                bands.add(new Band(
                        y,
                        (double) loads.stream()
                                                .filter(other -> other.stage() == load.stage())
                                                .count()
                                        * ROW
                                + STAGE_GAP,
                        load.stage() % 2 == 0,
                        new Label(MARGIN, y + STAGE_GAP + 14, TextWidth.fit(stage.name(), FONT, WIDEST_NAME))));
                y += STAGE_GAP;
            }
            machines.add(
                    new Label(MARGIN + stageNames, y + 14, TextWidth.fit(gantt.machineLabel(load), FONT, WIDEST_NAME)));
            double[] laneEnds = new double[LAG_LANES];
            for (Timeline.Slot slot : load.slots()) {
                layOutSlot(slot, gantt.timeline.openFor(slot.number(), slot.operation()), y, laneEnds);
                resourceMarks.addWait(slot, y + BAR / 2);
            }
            marks.addRow(load, y);
            y += ROW;
        }
        return y;
    }

    private void layOutSlot(Timeline.Slot slot, Calendar open, double y, double[] laneEnds) {
        Operation operation = slot.operation();
        TimeScale scale = gantt.timeline.schedule().scale();
        String job = gantt.instance.jobName(operation.job());
        int group = gantt.group(operation.job());
        double start = x(gantt.units(operation.start()));
        double end = x(gantt.units(operation.end()));
        double[] run = Arrays.stream(RuleMarks.longestRun(operation, open))
                .mapToDouble(time -> x(gantt.units(time)))
                .toArray();
        // A bar that is too narrow for any label may still take a short one that is turned on end.
        Optional<String> level = label(operation.job(), 11, run[1] - run[0] - 2);
        Optional<String> upright = label(operation.job(), UPRIGHT_FONT, BAR)
                .filter(text -> level.isEmpty() && run[1] - run[0] >= UPRIGHT_FONT - 1);
        bars.add(new Bar(
                start,
                y,
                end - start,
                Palette.fill(group),
                Palette.ink(group),
                level.or(() -> upright).orElse(""),
                upright.isPresent(),
                (run[0] + run[1]) / 2,
                y + (upright.isPresent() ? BAR / 2 : 14),
                job + (gantt.step(slot).isEmpty() ? "" : ", " + gantt.step(slot)) + ": "
                        + scale.format(operation.start()) + " to " + scale.format(operation.end())
                        + Stream.concat(resources.needs(slot).stream(), gantt.details(operation.job()).stream())
                                .map(detail -> "\n" + detail)
                                .collect(Collectors.joining()),
                Math.min(0.6, (end - start) / 12)));
        if (slot.setupStart() < operation.start()) {
            setups.add(new Setup(
                    x(gantt.units(slot.setupStart())),
                    y + 4,
                    x(gantt.units(gantt.setupShownUntil(slot))) - x(gantt.units(slot.setupStart()))));
        }
        if (slot.lag() > 0) {
            // A lag may outlast the next job, so overlapping lags get lanes of their own.
            int lane = IntStream.range(0, LAG_LANES)
                    .filter(other -> laneEnds[other] <= end)
                    .findFirst()
                    .orElse(LAG_LANES - 1);
            laneEnds[lane] = x(gantt.units(operation.end() + slot.lag()));
            lags.add(new Lag(end, laneEnds[lane], y + BAR + LAG_LANE * (lane + 1) + 0.5, y + BAR));
        }
    }

    private Optional<String> label(int job, double font, double room) {
        return gantt.labels.get(job).stream()
                .filter(text -> TextWidth.pixels(text, font) <= room)
                .findFirst();
    }

    /** With more groups than colours, a key would mislead. */
    private List<Key> colourKeys(double firstY) {
        List<Key> keys = new ArrayList<>();
        double x = left;
        double y = firstY;
        for (int group = 0; gantt.groups.size() <= Palette.FILLS.size() && group < gantt.groups.size(); group++) {
            String text = TextWidth.fit(gantt.groups.get(group), FONT, 2 * WIDEST_NAME);
            double needed = TextWidth.pixels(text, FONT) + 36;
            if (x + needed > width) {
                x = left;
                y += 20;
            }
            keys.add(new Key(x, y, Palette.fill(group), text));
            x += needed;
        }
        return keys;
    }

    private double x(double time) {
        return left
                + (gantt.makespan == gantt.beginning
                        ? 0
                        : plotWidth * Math.max(0, time - gantt.beginning) / (gantt.makespan - gantt.beginning));
    }
}
