package org.hfsworkbench.testing;

import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A plant that works through its work lists minute by minute, and exports what is left. It knows nothing of the workbench: it has its own
 * calendar, and keeps the truth about every step and every machine. Times are minutes from Monday 06:00.
 */
public final class SimulatedPlant {
    public static final int DAY = 1440;
    private static final int SHIFT = 960;
    private static final int CENTRES = 6;
    private static final int FAMILIES = 4;

    /** One row of the export. */
    public static final class Task {
        public final String order;
        public final int sequence;
        public final int centre;
        public final int family;
        public final int setup;
        public final int lag;
        public final int each;
        public final int quantity;

        /** Minutes of the standard time. */
        public double worked;

        public boolean isCancelled;
        public int end = -1;

        /** Empty until it is set up. */
        public String machine = "";

        Task(String order, int sequence, int family, int quantity, Random random) {
            this.order = order;
            this.sequence = sequence;
            this.family = family;
            this.quantity = quantity;
            centre = random.nextInt(CENTRES);
            setup = 5 * random.nextInt(4);
            lag = random.nextInt(8) == 0 ? 60 * random.nextInt(1, 40) : 0;
            each = random.nextInt(1, 5);
        }

        public boolean isLeft() {
            return end < 0 && !isCancelled;
        }

        public int minutesLeft() {
            return quantity * each - (int) worked;
        }

        public String key() {
            return order + " " + sequence;
        }
    }

    /** A row of the work lists. */
    public record Listed(String key, String machine, int setupStart, int start, int end) {}

    public final Map<String, List<Task>> orders = new LinkedHashMap<>();

    /** By machine: what it is set up for. */
    public final Map<String, Integer> families = new HashMap<>();

    private final Map<String, Integer> dueDays = new HashMap<>();
    private final Random random;

    public SimulatedPlant(long seed) {
        random = new Random(seed);
    }

    public static boolean isOpen(int minute) {
        return minute % DAY < SHIFT && minute / DAY % 7 < 5 && minute / DAY != 9;
    }

    public static int openMinutes(int from, int to) {
        return (int) IntStream.range(from, to).filter(SimulatedPlant::isOpen).count();
    }

    public static int changeover(int from, int to) {
        return from == to ? 0 : 10 + 7 * from + 3 * to;
    }

    public static LocalDateTime at(int minute) {
        return LocalDateTime.of(2027, 1, 11, 6, 0).plusMinutes(minute);
    }

    public static void writeStandingTables(PlantFolder folder) {
        StringBuilder machines = new StringBuilder("Stage,Machine");
        StringBuilder setups = new StringBuilder("Stage,From,To,Time");
        for (int centre = 0; centre < CENTRES; centre++) {
            machines.append("|W%1$d,W%1$d a|W%1$d,W%1$d b".formatted(centre));
            for (int pair = 0; pair < FAMILIES * FAMILIES; pair++) {
                setups.append("|W%d,F%d,F%d,%d"
                        .formatted(
                                centre,
                                pair / FAMILIES,
                                pair % FAMILIES,
                                changeover(pair / FAMILIES, pair % FAMILIES)));
            }
        }
        folder.write("machines", machines.toString())
                .write("setups", setups.toString())
                .write("shifts", "Machine,Days,From,To|*,Mon-Fri,06:00,22:00")
                .write("holidays", "Date|2027-01-20");
    }

    public Stream<Task> tasks() {
        return orders.values().stream().flatMap(List::stream);
    }

    /** Until so many are open. */
    public void takeOrders(int count, int today) {
        while (orders.values().stream()
                        .filter(steps -> steps.stream().anyMatch(Task::isLeft))
                        .count()
                < count) {
            String name = "WO-" + (1000 + orders.size());
            int family = random.nextInt(FAMILIES);
            int quantity = random.nextInt(5, 70);
            orders.put(
                    name,
                    IntStream.rangeClosed(1, random.nextInt(1, 6))
                            .mapToObj(step -> new Task(name, 10 * step, family, quantity, random))
                            .toList());
            dueDays.put(name, today + random.nextInt(1, 10));
        }
    }

    /** Some of those that have not begun. */
    public void cancelOrders() {
        orders.values().stream()
                .filter(steps -> steps.get(0).machine.isEmpty() && random.nextInt(30) == 0)
                .forEach(steps -> steps.forEach(task -> task.isCancelled = true));
    }

    /** Of every other order, the rows that are done leave the list. */
    public String export() {
        return tasks().filter(task -> task.end < 0 || task.order.hashCode() % 2 == 0)
                .map(task -> Stream.of(
                                task.order,
                                task.sequence,
                                "W" + task.centre,
                                "F" + task.family,
                                task.quantity,
                                task.end < 0 ? (int) task.worked / task.each : task.quantity,
                                task.setup,
                                task.each,
                                task.worked > 0 && task.isLeft() ? task.minutesLeft() : "",
                                task.lag,
                                at(DAY * dueDays.get(task.order)).toLocalDate(),
                                task.isCancelled
                                        ? "cancelled"
                                        : task.end >= 0 ? "CNF" : task.machine.isEmpty() ? "REL" : "PCNF")
                        .map(String::valueOf)
                        .collect(Collectors.joining(";")))
                .collect(Collectors.joining(
                        "|",
                        "Auftrag;Vorgang;Arbeitsplatz;Family;Menge;Gutmenge;Rüsten;te;Rest;Lag;Termin;Status|",
                        ""));
    }

    public void workToPlan(List<Listed> plan, int until) {
        Map<String, Task> byKey = tasks().collect(Collectors.toMap(Task::key, task -> task));
        for (Listed row : plan) {
            Task task = byKey.get(row.key());
            if (row.start() < until) {
                task.machine = row.machine();
                families.put(row.machine(), task.family);
                task.worked += openMinutes(row.start(), Math.min(until, row.end()));
                task.end = row.end() <= until ? row.end() : -1;
            }
        }
    }

    /** Each machine keeps to its list, faster or slower than planned, and some stand still. */
    public void workRoughly(List<Listed> plan, int from, int until) {
        Map<String, Task> byKey = tasks().collect(Collectors.toMap(Task::key, task -> task));
        Map<String, Deque<Task>> lists = new TreeMap<>();
        plan.forEach(row ->
                lists.computeIfAbsent(row.machine(), key -> new ArrayDeque<>()).add(byKey.get(row.key())));
        lists.keySet().removeIf(machine -> random.nextInt(8) == 0);
        Map<Task, Double> speeds = new HashMap<>();
        Map<Task, Integer> setUp = new HashMap<>();
        IntStream.range(from, until)
                .filter(SimulatedPlant::isOpen)
                .forEach(minute -> lists.forEach((machine, list) -> {
                    Task task = list.peek();
                    if (task == null || !isThere(task, minute)) {
                        return;
                    }
                    if (task.machine.isEmpty() && setUp.merge(task, 1, Integer::sum) <= setupOf(task, machine)) {
                        return;
                    }
                    task.machine = machine;
                    families.put(machine, task.family);
                    task.worked += speeds.computeIfAbsent(task, key -> random.nextDouble(0.5, 1.8));
                    if (task.minutesLeft() <= 0) {
                        task.end = minute + 1;
                        list.remove();
                    }
                }));
    }

    public int setupOf(Task task, String machine) {
        return task.setup + changeover(families.getOrDefault(machine, task.family), task.family);
    }

    private boolean isThere(Task task, int minute) {
        return orders.get(task.order).stream()
                .filter(other -> other.sequence < task.sequence)
                .allMatch(other -> other.end >= 0 && other.end + other.lag <= minute);
    }
}
