package org.hfsworkbench.io.plant;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Routes;
import org.hfsworkbench.problem.Stage;

/**
 * Every row and every number of a planner's tables either shows in the shop or is named in a message. Something shows if the shop
 * changes when it is taken out or raised.
 */
class NothingVanishesIT {
    private static final List<String> STAGES = List.of("Cut", "Paint", "Pack");

    /** By name: rows of cells. */
    private final Map<String, List<List<String>>> tables = new LinkedHashMap<>();

    private Random random = new Random(0);

    /** Empty where the tables were refused. */
    private record Reading(Optional<String> shop, String messages) {}

    @Property(tries = 250, seed = "72", maxDiscardRatio = 1)
    void everyRowAndNumberShowsOrIsNamed(@ForAll long seed) {
        draw(seed);
        Reading whole = read(tables);
        Assume.that(whole.shop().isPresent());
        tables.forEach((name, rows) -> {
            List<String> header = rows.stream()
                    .filter(row -> row.get(0).matches("Job|Product|Stage|Machine|Setting"))
                    .findFirst()
                    .orElseThrow();
            for (int index = 0; index < rows.size(); index++) {
                if (!rows.get(index).equals(header)) {
                    checkRow(whole, name, header, index);
                }
            }
        });
    }

    private void checkRow(Reading whole, String table, List<String> header, int index) {
        List<String> row = tables.get(table).get(index);
        boolean rowIsNamed =
                whole.messages().matches("(?s).*'" + table + "': ignored rows? [\\d, ]*\\b" + (index + 1) + "\\b.*");
        if (!rowIsNamed && !shows(whole, table, rows -> rows.remove(index))) {
            assertThat(whole.messages()).as("row %s of %s", row, tables).contains(row.get(0) + " at " + row.get(1));
        }
        for (int place = 0; !rowIsNamed && place < row.size(); place++) {
            int column = place;
            if (row.get(column).matches("\\d+")
                    && !shows(whole, table, rows -> rows.get(index).set(column, row.get(column) + "7"))) {
                String title = column < header.size() ? header.get(column) : "";
                assertThat(whole.messages())
                        .as("'%s' in %s of %s", title, row, tables)
                        .containsAnyOf(
                                title.isEmpty() ? "has no header" : "'" + title + "'",
                                (table.equals("products") ? "J" + row.get(0) : row.get(0)) + " at "
                                        + (header.get(1).equals("Stage") ? row.get(1) : title.split(" ", -1)[0]));
            }
        }
    }

    private boolean shows(Reading whole, String table, Consumer<List<List<String>>> change) {
        Map<String, List<List<String>>> changed = new LinkedHashMap<>(tables);
        changed.put(
                table,
                tables.get(table).stream()
                        .<List<String>>map(ArrayList::new)
                        .collect(Collectors.toCollection(ArrayList::new)));
        change.accept(changed.get(table));
        return !read(changed).shop().equals(whole.shop());
    }

    private static Reading read(Map<String, List<List<String>>> tables) {
        List<Sheet> sheets = tables.entrySet().stream()
                .map(table -> Sheet.of(
                        table.getKey(),
                        table.getValue().stream().map(Cell::texts).toList()))
                .toList();
        List<String> messages = new ArrayList<>();
        try {
            Instance shop = PlantReader.read("tables", "", sheets, TableOptions.NONE, messages::add);
            return new Reading(
                    Optional.of(effectOf(shop)),
                    String.join("\n", messages) + shop.reading().orElseThrow());
        } catch (InputException e) {
            return new Reading(Optional.empty(), e.getMessage());
        }
    }

    /** All that bears on a schedule, and nothing that is only stored, such as the lag at a skipped stage. */
    private static String effectOf(Instance shop) {
        List<Object> effect = new ArrayList<>();
        for (int index = 0; index < shop.stageCount(); index++) {
            Stage stage = shop.routes().centre(index);
            for (int machine = 0; machine < stage.machineCount(); machine++) {
                effect.add(List.of(
                        stage.machineName(machine),
                        stage.ready(machine),
                        shop.rules().closed(index, machine),
                        stage.changeovers()));
                for (int visit : stage.visitors()) {
                    int operation = shop.routes().operationAt(index, visit);
                    effect.add(List.of(
                            shop.jobName(shop.routes().job(operation)),
                            stage.processing(visit, machine),
                            stage.lagBefore(visit),
                            shop.routes().next(operation) == Routes.NONE
                                    ? ""
                                    : shop.rules().maxLagAfter(operation)));
                }
            }
        }
        IntStream.range(0, shop.jobCount())
                .forEach(job -> effect.add(List.of(
                        shop.jobName(job), shop.release(job), shop.due(job), shop.weight(job), shop.deadline(job))));
        return effect.toString();
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    private String number() {
        return Integer.toString(10 + random.nextInt(900));
    }

    private String perhaps() {
        return oneIn(3) ? number() : "";
    }

    private String time() {
        return oneIn(6) ? "0" : number();
    }

    private void add(String table, String... cells) {
        tables.computeIfAbsent(table, name -> new ArrayList<>()).add(new ArrayList<>(List.of(cells)));
    }

    private void draw(long seed) {
        random = new Random(new Rng(seed).nextLong());
        tables.clear();
        add("machines", "Stage", "Machine", "Ready");
        STAGES.forEach(stage -> IntStream.range(0, stage.equals("Pack") ? 1 : 2)
                .forEach(machine -> add("machines", stage, stage + machine, perhaps())));
        switch (random.nextInt(4)) {
            case 0 -> drawRoutes("jobs", "Job");
            case 1 -> drawProducts();
            default -> drawOperations();
        }
        if (oneIn(2)) {
            add("setups", "Stage", "From", "To", "Time");
            STAGES.forEach(stage -> add("setups", stage, "*", "*", number()));
        }
        if (oneIn(2)) {
            add("downtime", "Machine", "From", "To");
            add("downtime", "Cut0", "5", number());
        }
        List<List<String>> jobs = tables.get("jobs");
        if (oneIn(5)) {
            jobs.get(1).add(number());
        }
        // A product that no order asks for is standing data, and rightly shows nowhere.
        if (oneIn(5) && !tables.containsKey("products")) {
            Collections.swap(jobs, 0, 1);
        }
    }

    /** Two rows, so that no list of names in a message is cut short. */
    private void drawRoutes(String table, String key) {
        add(
                table,
                key,
                "Cut",
                "Cut lag",
                "Cut1",
                "Paint",
                "Paint lag",
                "Paint max lag",
                "Pack",
                key.equals("Job") ? "Due" : "Pack each",
                "Price");
        for (String name : List.of("A", "B")) {
            add(
                    table,
                    name,
                    number(),
                    perhaps(),
                    perhaps(),
                    oneIn(3) ? "" : time(),
                    perhaps(),
                    perhaps(),
                    time(),
                    number(),
                    perhaps());
        }
    }

    private void drawProducts() {
        drawRoutes("products", "Product");
        add("jobs", "Job", "Product", "Quantity", "Release", "Weight", "Deadline");
        Stream.of("A", "B")
                .forEach(product -> add("jobs", "J" + product, product, number(), perhaps(), perhaps(), perhaps()));
    }

    /** With steps of no time, machines to choose from, and now and then a return to a stage. */
    private void drawOperations() {
        add("jobs", "Job", "Stage", "Machine", "Time", "Lag", "Max lag");
        for (String stage : STAGES) {
            add("jobs", "A", stage, oneIn(2) ? "" : stage + 0, time(), perhaps(), perhaps());
            if (oneIn(5)) {
                add("jobs", "A", stage, stage + (stage.equals("Pack") ? 0 : 1), number(), "", "");
            }
        }
        if (oneIn(8)) {
            add("jobs", "A", "Cut", "Cut1", number(), "", "");
        }
        add("jobs", "B", "Pack", "", number(), "", "");
    }
}
