package org.hfsworkbench.io.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.hfsworkbench.problem.Changeover;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.StageBuilder;
import org.jspecify.annotations.Nullable;

/** Reads one stage of an instance. Its keys may come in any order, so its settings wait until its machines are known. */
final class StageJsonReader {
    private record Row(
            String from, String to, double time, @Nullable String machine, int number) {}

    private final JsonCursor json;
    private final List<Consumer<StageBuilder>> settings = new ArrayList<>();

    /** These may name machines, so they come last. */
    private final List<Row> rows = new ArrayList<>();

    private boolean isUnlimited;

    StageJsonReader(JsonCursor json) {
        this.json = json;
    }

    void read(InstanceBuilder shop, String defaultName) throws IOException {
        json.expectObject();
        String name = defaultName;
        Integer machines = null;
        while (json.nextKey()) {
            switch (json.key()) {
                case "name" -> name = json.text();
                case "machines" ->
                    machines = json.isList() ? readMachines() : json.isText() ? readUnlimited() : json.integer();
                case "setup" -> later(StageBuilder::setup, json.squareMatrix(true));
                case "initialSetup" -> later(StageBuilder::initialSetup, json.timesOrNulls(Limits.JOBS, "jobs"));
                case "familySetups" -> readFamilySetups();
                case "anticipatory" -> readFlag(StageBuilder::anticipatory, StageBuilder::anticipatory);
                case "simultaneous" -> readFlag(StageBuilder::simultaneous, StageBuilder::simultaneous);
                case "needs" -> later((stage, needs) -> needs.forEach(stage::needs), ResourceJson.readNeeds(json));
                case "setupNeeds" ->
                    later((stage, needs) -> needs.forEach(stage::setupNeeds), ResourceJson.readNeeds(json));
                case "blocking" -> later(StageBuilder::blocking, json.flag());
                case "pausable" -> later(StageBuilder::pausable, json.flag());
                case "closed" ->
                    later(
                            (stage, times) -> times.forEach(time -> stage.close(Changeover.ALL_MACHINES, time)),
                            ClosedJson.read(json));
                default ->
                    throw json.unknownKey(
                            "name",
                            "machines",
                            "setup",
                            "initialSetup",
                            "familySetups",
                            "anticipatory",
                            "simultaneous",
                            "blocking",
                            "pausable",
                            "closed",
                            "needs",
                            "setupNeeds");
            }
        }
        String stageName = name;
        int count = json.required(machines, "machines");
        json.located(() -> {
            StageBuilder stage = isUnlimited ? shop.unlimitedStage(stageName) : shop.stage(stageName, count);
            settings.forEach(setting -> setting.accept(stage));
            Map<String, Integer> known = new HashMap<>();
            rows.forEach(row -> add(
                    stage,
                    row,
                    row.machine() == null
                            ? row.number() - 1
                            : known.computeIfAbsent(row.machine(), stage::machineCalled),
                    count));
        });
    }

    private static void add(StageBuilder stage, Row row, int machine, int count) {
        if (machine >= count) {
            throw new InputException("a family setup is for machine " + (machine + 1) + ", and the stage has " + count
                    + "; mend its 'machine'");
        } else if (machine < 0) {
            stage.familySetup(row.from(), row.to(), row.time());
        } else {
            stage.machineFamilySetup(machine, row.from(), row.to(), row.time());
        }
    }

    private int readUnlimited() throws IOException {
        if (!json.text().equals("unlimited")) {
            throw json.complaint("expected a number, a list of machines or \"unlimited\"; write one of those");
        }
        isUnlimited = true;
        return 1;
    }

    private int readMachines() throws IOException {
        int count = 0;
        while (json.nextElement()) {
            int machine = count++;
            json.requireAtMost(count, Limits.MACHINES_PER_STAGE, "machines at a stage");
            json.expectObject();
            while (json.nextKey()) {
                switch (json.key()) {
                    case "name" -> later((stage, name) -> stage.machineName(machine, name), json.text());
                    case "ready" -> later((stage, time) -> stage.machineReady(machine, time), json.time());
                    case "family" -> later((stage, family) -> stage.machineFamily(machine, family), json.text());
                    case "setup" ->
                        later((stage, matrix) -> stage.machineSetup(machine, matrix), json.squareMatrix(true));
                    case "initialSetup" ->
                        later(
                                (stage, times) -> stage.machineInitialSetup(machine, times),
                                json.timesOrNulls(Limits.JOBS, "jobs"));
                    case "closed" ->
                        later(
                                (stage, times) -> times.forEach(time -> stage.close(machine, time)),
                                ClosedJson.read(json));
                    default -> throw json.unknownKey("name", "ready", "family", "setup", "initialSetup", "closed");
                }
            }
        }
        return count;
    }

    private void readFamilySetups() throws IOException {
        json.expectList();
        while (json.nextElement()) {
            json.requireAtMost(rows.size() + 1, Limits.FAMILY_SETUPS, "family setups at a stage");
            json.expectObject();
            String from = null;
            String to = null;
            Double time = null;
            String machine = null;
            int number = 0;
            while (json.nextKey()) {
                switch (json.key()) {
                    case "from" -> from = json.text().intern();
                    case "to" -> to = json.text().intern();
                    case "time" -> time = json.isNull() ? StageBuilder.FORBIDDEN : json.time();
                    case "machine" -> {
                        if (json.isNumber()) {
                            number = machineNumber();
                        } else {
                            machine = json.text().intern();
                        }
                    }
                    default -> throw json.unknownKey("from", "to", "time", "machine");
                }
            }
            rows.add(new Row(
                    json.required(from, "from"),
                    json.required(to, "to"),
                    json.required(time, "time"),
                    machine,
                    number));
        }
    }

    private int machineNumber() throws IOException {
        if (json.integer() < 1) {
            throw json.complaint("machines count from 1; write its number or its name");
        }
        return json.integer();
    }

    private void readFlag(BiConsumer<StageBuilder, Boolean> uniform, BiConsumer<StageBuilder, boolean[][]> byPair)
            throws IOException {
        if (!json.isList()) {
            later(uniform, json.flag());
            return;
        }
        List<boolean[]> matrix = new ArrayList<>();
        boolean[] row = new boolean[Limits.MATRIX_SIDE];
        while (json.nextElement()) {
            json.requireAtMost(matrix.size(), Limits.MATRIX_SIDE, "jobs in a matrix");
            json.expectList();
            int length = 0;
            while (json.nextElement()) {
                json.requireAtMost(length + 1, Limits.MATRIX_SIDE, "jobs in a matrix");
                row[length++] = json.flag();
            }
            matrix.add(Arrays.copyOf(row, length));
        }
        later(byPair, matrix.toArray(boolean[][]::new));
    }

    private <V> void later(BiConsumer<StageBuilder, V> setter, V value) {
        settings.add(stage -> setter.accept(stage, value));
    }
}
