package org.hfsworkbench.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.JobBuilder;
import org.hfsworkbench.problem.StageBuilder;
import org.hfsworkbench.problem.Step;

/**
 * A tiny shop that mixes routes with every plant rule, as plain data for {@link RouteEnumeration} and as an instance. Some have no schedule.
 */
public final class TinyRoutes {
    static final int NO_LIMIT = 10_000;
    static final int FORBIDDEN = -1;
    private static final int FAMILIES = 2;

    /** {@code changeover} is by family, or else by job, with a last row for the first; null if there is none. */
    record Centre(
            int machines,
            boolean isUnlimited,
            boolean anticipatory,
            boolean simultaneous,
            boolean pausable,
            boolean blocking,
            boolean byJob,
            int[][] changeover) {}

    /** It is closed from {@code closes} up to {@code opens} in every 24. */
    record Station(int stage, int index, int ready, int closes, int opens) {}

    record Task(
            int job, int step, Map<Station, Integer> times, int setup, int family, int lagBefore, int maxLagAfter) {}

    record Order(int release, int deadline, List<Integer> after) {}

    final List<Centre> centres = new ArrayList<>();
    final List<Station> stations = new ArrayList<>();
    final List<Task> tasks = new ArrayList<>();
    final List<Order> orders = new ArrayList<>();
    final TinyResources resources;
    private final Random random;
    private final InstanceBuilder shop;
    private final int jobs;
    private final boolean rises;
    private final boolean limitsWaits;

    private TinyRoutes(long seed, int jobs, int mostSteps, boolean hasResources) {
        random = new Random(seed * 0x9E3779B97F4A7C15L + 5);
        this.jobs = jobs;
        shop = Instance.builder("routes " + seed);
        resources = new TinyResources(seed, hasResources, shop);
        rises = oneIn(4);
        limitsWaits = oneIn(3);
        IntStream.range(0, 3).forEach(this::addStage);
        IntStream.range(0, jobs).forEach(job -> addJob(job, 1 + random.nextInt(mostSteps) + (job == 0 ? 1 : 0)));
    }

    /** Small enough to enumerate. */
    public static TinyRoutes draw(long seed) {
        return seed % 2 == 0 ? new TinyRoutes(seed, 3, 2, false) : new TinyRoutes(seed, 2, 3, false);
    }

    /** Smaller still, as the times have to be enumerated too. */
    public static TinyRoutes drawWithResources(long seed) {
        return seed % 2 == 0 ? new TinyRoutes(seed, 3, 1, true) : new TinyRoutes(seed, 2, 2, true);
    }

    public static TinyRoutes drawWithResources(long seed, int jobs) {
        return new TinyRoutes(seed, jobs, 3, true);
    }

    public static TinyRoutes draw(long seed, int jobs) {
        return new TinyRoutes(seed, jobs, 4, false);
    }

    public Instance instance() {
        return shop.build();
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    private void addStage(int index) {
        boolean unlimited = index > 0 && oneIn(4);
        boolean byJob = oneIn(3);
        int classes = byJob ? jobs : FAMILIES;
        int[][] changeover = unlimited || oneIn(3)
                ? null
                : IntStream.rangeClosed(0, classes)
                        .mapToObj(from -> IntStream.range(0, classes)
                                .map(to -> from == to ? 0 : oneIn(14) ? FORBIDDEN : random.nextInt(6))
                                .toArray())
                        .toArray(int[][]::new);
        Centre centre = new Centre(
                unlimited || oneIn(2) ? 1 : 2,
                unlimited,
                !oneIn(3),
                !oneIn(4),
                !oneIn(3),
                rises && !unlimited && oneIn(2),
                byJob,
                changeover);
        centres.add(centre);
        StageBuilder stage = (unlimited ? shop.unlimitedStage("S" + index) : shop.stage("S" + index, centre.machines()))
                .anticipatory(centre.anticipatory())
                .simultaneous(centre.simultaneous())
                .pausable(centre.pausable())
                .blocking(centre.blocking());
        resources.addTo(stage);
        if (changeover != null) {
            addChangeovers(
                    stage,
                    byJob,
                    Arrays.stream(changeover)
                            .map(row -> Arrays.stream(row)
                                    .mapToDouble(time -> time == FORBIDDEN ? StageBuilder.FORBIDDEN : time)
                                    .toArray())
                            .toArray(double[][]::new));
        }
        for (int machine = 0; machine < centre.machines(); machine++) {
            int closes = oneIn(4) ? random.nextInt(16) : 0;
            Station station = new Station(
                    index,
                    machine,
                    !unlimited && oneIn(6) ? random.nextInt(8) : 0,
                    closes,
                    closes == 0 ? 0 : closes + 1 + random.nextInt(7));
            stations.add(station);
            stage.machineReady(machine, station.ready());
            if (!unlimited) {
                stage.machineName(machine, name(station));
            }
            if (closes > 0) {
                stage.machineClosed(machine, closes, station.opens(), 24);
            }
        }
    }

    private void addChangeovers(StageBuilder stage, boolean byJob, double[][] times) {
        if (byJob) {
            stage.setup(Arrays.copyOf(times, jobs)).initialSetup(times[jobs]);
        }
        for (int from = 0; !byJob && from <= FAMILIES; from++) {
            for (int to = 0; to < FAMILIES; to++) {
                stage.familySetup(from == FAMILIES ? "start" : "F" + from, "F" + to, times[from][to]);
            }
        }
    }

    private String name(Station station) {
        return "S" + station.stage() + (centres.get(station.stage()).isUnlimited() ? "" : "M" + station.index());
    }

    /** Where resources and pushes never agree, the enumeration would try every time up to its horizon. */
    private int latestEnd() {
        return resources.isUsed && (rises || limitsWaits) ? 24 + 12 * jobs : NO_LIMIT;
    }

    private void addJob(int job, int steps) {
        Order order = new Order(
                oneIn(4) ? random.nextInt(10) : 0,
                oneIn(6) ? 15 + random.nextInt(14 * jobs) : latestEnd(),
                IntStream.range(0, job).filter(other -> oneIn(jobs + 1)).boxed().toList());
        orders.add(order);
        JobBuilder added = shop.job("J" + job)
                .family("F" + job % FAMILIES)
                .release(order.release())
                .due(5 + random.nextInt(12 * jobs))
                .weight(random.nextInt(4));
        resources.addTo(added);
        order.after().forEach(other -> added.after("J" + other));
        if (order.deadline() < NO_LIMIT) {
            added.deadline(order.deadline());
        }
        int lag = 0;
        int number = 0;
        int count = rises ? Math.min(steps, centres.size()) : steps;
        for (int step = 0, lowest = 0; step < count; step++) {
            int highest = rises ? centres.size() - count + step : centres.size() - 1;
            Map<Station, Integer> times = drawMachines(lowest, highest);
            int after = oneIn(2) ? random.nextInt(4) : 0;
            // A step with no time before it only adds its lag.
            if (!limitsWaits && oneIn(8)) {
                added.step(Step.at("S0", 0).withLag(2));
                lag += 2;
                number++;
            }
            Task task = new Task(
                    job,
                    ++number,
                    times,
                    oneIn(3) ? 1 + random.nextInt(4) : 0,
                    oneIn(4) ? random.nextInt(FAMILIES) : job % FAMILIES,
                    lag,
                    limitsWaits && !oneIn(3) ? after + random.nextInt(7) : NO_LIMIT);
            tasks.add(task);
            added.step(resources.addTo(stepOf(task).withLag(after)));
            lag = after;
            lowest = rises
                    ? 1 + times.keySet().stream().mapToInt(Station::stage).max().orElseThrow()
                    : 0;
        }
    }

    private Map<Station, Integer> drawMachines(int lowest, int highest) {
        List<Station> open = stations.stream()
                .filter(each -> each.stage() >= lowest && each.stage() <= highest)
                .toList();
        Station first = open.get(random.nextInt(open.size()));
        Map<Station, Integer> times = new LinkedHashMap<>(Map.of(first, 1 + random.nextInt(8)));
        if (oneIn(3)) {
            times.put(open.get(random.nextInt(open.size())), 1 + random.nextInt(8));
        } else {
            open.stream()
                    .filter(each -> each.stage() == first.stage())
                    .forEach(each -> times.put(each, times.get(first)));
        }
        return times;
    }

    private Step stepOf(Task task) {
        int stage = task.times().keySet().iterator().next().stage();
        boolean isWholeStage = task.times()
                        .keySet()
                        .equals(stations.stream()
                                .filter(each -> each.stage() == stage)
                                .collect(Collectors.toSet()))
                && Set.copyOf(task.times().values()).size() == 1;
        Map<String, Double> named = new LinkedHashMap<>();
        task.times().forEach((station, time) -> named.put(name(station), (double) time));
        return (isWholeStage ? Step.at("S" + stage, named.values().iterator().next()) : Step.on(named))
                .withSetup(task.setup())
                .withFamily("F" + task.family())
                .withMaxLag(task.maxLagAfter() == NO_LIMIT ? Double.POSITIVE_INFINITY : task.maxLagAfter());
    }
}
