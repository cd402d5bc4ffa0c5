package org.hfsworkbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.testing.PlantFolder;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.SimulatedPlant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ten working days of a plant with 200 open orders, each planned from the morning's export and the last plan. */
class TenDaysTest {
    /** Days from the first Monday; a weekend and a holiday lie between them. */
    private static final int[] DAYS = {0, 1, 2, 3, 4, 7, 8, 10, 11, 14, 15};

    private static final Set<Integer> GO_TO_PLAN = Set.of(0, 4, 10);
    private static final String SETTINGS =
            "With,shop|Job column,Auftrag|Sequence column,Vorgang|Stage column,Arbeitsplatz|Quantity column,Menge"
                    + "|Quantity done column,Gutmenge|Setup column,Rüsten|Time each column,te|Time left column,Rest|Due column,Termin"
                    + "|Done status,CNF|Running status,PCNF|Open status,REL";

    @TempDir
    private Path root;

    private final SimulatedPlant plant = new SimulatedPlant(26);

    @Test
    void everyPlanHasTheWorkThatIsLeftAndADayThatWentToPlanChangesNothing() {
        PlantFolder folder = new PlantFolder(root);
        SimulatedPlant.writeStandingTables(folder);
        folder.beside("erp.csv", SETTINGS);
        List<SimulatedPlant.Listed> plan = List.of();
        for (int index = 0; index < DAYS.length; index++) {
            int now = SimulatedPlant.DAY * DAYS[index];
            if (index > 0 && GO_TO_PLAN.contains(DAYS[index - 1])) {
                plant.workToPlan(plan, now);
                List<SimulatedPlant.Listed> before = plan;
                plan = plan(folder, index, "changes,tardiness");
                assertThat(Samples.read(root.resolve("plan.json")))
                        .contains("\"changes\": 0", "\"moved\": []", "\"added\": []");
                assertThat(plan)
                        .extracting(
                                SimulatedPlant.Listed::key, SimulatedPlant.Listed::machine, SimulatedPlant.Listed::end)
                        .isEqualTo(before.stream()
                                .filter(row -> row.end() > now)
                                .map(row -> tuple(row.key(), row.machine(), row.end()))
                                .toList());
                checkWork(plan, now);
            } else {
                plant.workRoughly(plan, index == 0 ? 0 : SimulatedPlant.DAY * DAYS[index - 1], now);
                plant.cancelOrders();
                plant.takeOrders(200, DAYS[index]);
                plan = plan(folder, index, "tardiness");
                checkWork(plan, now);
            }
        }
        assertThat(plant.orders.values())
                .filteredOn(steps -> steps.stream().allMatch(task -> task.end >= 0))
                .hasSizeGreaterThan(100);
        assertThat(plant.tasks()).anyMatch(task -> task.isCancelled);
    }

    /** The work lists and the result take turns as the earlier plan. */
    private List<SimulatedPlant.Listed> plan(PlantFolder folder, int index, String goal) {
        Path export = folder.beside("export-" + index + ".csv", plant.export());
        Path settings = root.resolve("erp.csv");
        Path earlier = root.resolve(index % 2 == 0 ? "plan.csv" : "plan.json");
        folder.run(
                        export,
                        "--solver ga --settings {} --now {} --objective " + goal + (index == 0 ? "" : " --start {}"),
                        settings,
                        SimulatedPlant.at(SimulatedPlant.DAY * DAYS[index]),
                        earlier)
                .ok();
        assertThat(Hfs.run("verify {} {} --settings {}", export, earlier, settings)
                        .ok()
                        .err())
                .doesNotContain("before now,", "another instance");
        return folder.workLists().stream()
                .map(row -> new SimulatedPlant.Listed(
                        row.get("Job") + " " + row.get("Sequence"),
                        row.get("Machine"),
                        minute(row.get("Setup start")),
                        minute(row.get("Start")),
                        minute(row.get("End"))))
                .toList();
    }

    private static int minute(String moment) {
        return (int) Duration.between(SimulatedPlant.at(0), LocalDateTime.parse(moment.replace(' ', 'T')))
                .toMinutes();
    }

    private void checkWork(List<SimulatedPlant.Listed> plan, int now) {
        Map<String, SimulatedPlant.Task> left = plant.tasks()
                .filter(SimulatedPlant.Task::isLeft)
                .collect(Collectors.toMap(SimulatedPlant.Task::key, task -> task));
        assertThat(plan).extracting(SimulatedPlant.Listed::key).containsExactlyInAnyOrderElementsOf(left.keySet());
        Map<String, SimulatedPlant.Listed> byKey =
                plan.stream().collect(Collectors.toMap(SimulatedPlant.Listed::key, row -> row));
        SimulatedPlant.Listed last = null;
        for (SimulatedPlant.Listed row : plan) {
            SimulatedPlant.Task task = left.get(row.key());
            boolean isFirst = last == null || !last.machine().equals(row.machine());
            int setup = !task.machine.isEmpty()
                    ? 0
                    : isFirst
                            ? plant.setupOf(task, row.machine())
                            : task.setup + SimulatedPlant.changeover(left.get(last.key()).family, task.family);
            assertThat(row.machine()).as(row.key()).startsWith("W" + task.centre);
            assertThat(SimulatedPlant.openMinutes(row.start(), row.end()))
                    .as("the work of %s", row)
                    .isEqualTo(task.minutesLeft());
            assertThat(SimulatedPlant.openMinutes(row.setupStart(), row.start()))
                    .as("the setup of %s", row)
                    .isEqualTo(setup);
            assertThat(isFirst ? row.start() : row.setupStart())
                    .as("%s", row)
                    .isGreaterThanOrEqualTo(isFirst ? now : last.end());
            if (!task.machine.isEmpty()) {
                assertThat(List.of(row.machine(), row.start()))
                        .as("running %s", row)
                        .containsExactly(task.machine, now);
            }
            String before = task.order + " " + (task.sequence - 10);
            if (byKey.containsKey(before)) {
                assertThat(row.start())
                        .as("%s", row)
                        .isGreaterThanOrEqualTo(byKey.get(before).end() + left.get(before).lag);
            }
            last = row;
        }
    }
}
