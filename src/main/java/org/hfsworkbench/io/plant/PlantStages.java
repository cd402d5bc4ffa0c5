package org.hfsworkbench.io.plant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.Changeover;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.StageBuilder;

/** The stages and machines of a planner's shop: from the machines table, or from a lone jobs table's time columns. */
final class PlantStages {
    /** A stage being built, with the names of its machines. */
    record Entry(String name, List<String> machines, StageBuilder builder) {}

    /** What a {@code Machine} cell can name: one machine, a whole stage, or with no stage the whole shop. */
    record Target(Optional<Entry> stage, int machine) {
        static final Target SHOP = new Target(Optional.empty(), Changeover.ALL_MACHINES);
    }

    /** A family as one cell mentions it. */
    record Mention(String family, String place) {}

    private final Map<String, Entry> byKey = new LinkedHashMap<>();
    private final List<Mention> machineFamilies = new ArrayList<>();
    /** By machine: what the table says is on it now. */
    final Map<String, String> currentFamilies = new LinkedHashMap<>();

    /** Whether they are those of one day's export, so that the standing tables may name more. */
    boolean comeAndGo;

    private final InstanceBuilder shop;
    private final Findings findings;
    final Families families;
    final Moments moments;
    final ResourcesTable resources;

    /** By stage as the tables have them, also one that only shares other stages' machines: what is listed under it. */
    private final Map<String, List<String>> listed = new LinkedHashMap<>();

    /** By the {@link Cell#key} of a machine: its first spelling. */
    private final Map<String, String> spellings = new HashMap<>();

    /** By machine: the first stage that lists it, which is its own. */
    private final Map<String, String> owners = new HashMap<>();

    private final Set<String> shared = new HashSet<>();

    /** By the {@link Cell#key} of a stage: what its processing and its setups need. */
    private final Map<String, List<Map<String, Integer>>> needsOf = new HashMap<>();

    PlantStages(InstanceBuilder shop, Families families, Moments moments, ResourcesTable resources, Findings findings) {
        this.resources = resources;
        this.moments = moments;
        this.shop = shop;
        this.families = families;
        this.findings = findings;
    }

    void readMachines(Table table) {
        int stage = table.column("Stage");
        int machine = table.column("Machine");
        Map<String, Map<String, Sheet.Row>> rowsByStage = new LinkedHashMap<>();
        for (Sheet.Row row : table.rows()) {
            String stageName = table.name(row, stage);
            String machineName = table.name(row, machine);
            if (!stageName.isEmpty()
                    && !machineName.isEmpty()
                    && rowsByStage
                                    .computeIfAbsent(Cell.key(stageName), key -> new LinkedHashMap<>())
                                    .putIfAbsent(spelling(machineName), row)
                            != null) {
                table.error(
                        row,
                        machine,
                        "the machine '" + machineName + "' is a duplicate; give each machine in the shop its own name");
            }
        }
        Map<String, Sheet.Row> firstRows = new HashMap<>();
        rowsByStage.values().forEach(byMachine -> {
            List<Sheet.Row> rows = List.copyOf(byMachine.values());
            findings.attempt(
                    table.placeOf(rows.get(0), stage),
                    () -> add(rows.get(0).at(stage).text(), List.copyOf(byMachine.keySet()), 0)
                            .ifPresent(entry -> readStage(table, entry, byMachine)));
            byMachine.forEach((name, row) -> {
                Sheet.Row first = firstRows.putIfAbsent(name, row);
                if (first != null && !KnownMachines.isUnlimited(name)) {
                    checkSecondListing(table, first, row);
                    warnOfOtherNeeds(table, name, row);
                }
            });
        });
        if (table.rows().isEmpty()) {
            table.error(table.header(), stage, "there are no machines; add a row for each");
        }
        table.reportUnusedColumns(resources.remarkOn(table));
    }

    private String spelling(String machine) {
        return spellings.computeIfAbsent(Cell.key(machine), key -> machine);
    }

    /** With the machines that no earlier stage has, or so many without names. Empty if that leaves it none. */
    private Optional<Entry> add(String name, List<String> machines, int count) {
        boolean isUnlimited = machines.stream().anyMatch(KnownMachines::isUnlimited);
        if (isUnlimited && machines.size() > 1) {
            throw new InputException(name + " is unlimited, and has other machines too; keep either");
        }
        listed.put(name, isUnlimited ? List.of() : machines);
        List<String> own = new ArrayList<>();
        for (String machine : isUnlimited ? List.<String>of() : machines) {
            (owners.putIfAbsent(machine, name) == null ? own : shared).add(machine);
        }
        if (own.isEmpty() && !machines.isEmpty() && !isUnlimited) {
            return Optional.empty();
        }
        StageBuilder builder =
                isUnlimited ? shop.unlimitedStage(name) : shop.stage(name, machines.isEmpty() ? count : own.size());
        IntStream.range(0, own.size()).forEach(machine -> builder.machineName(machine, own.get(machine)));
        Entry entry = new Entry(name, own, builder);
        byKey.put(Cell.key(name), entry);
        return Optional.of(entry);
    }

    private void readStage(Table table, Entry stage, Map<String, Sheet.Row> byMachine) {
        List<Sheet.Row> rows = byMachine.entrySet().stream()
                .filter(machine ->
                        stage.machines().isEmpty() || stage.machines().contains(machine.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        for (int index = 0; index < rows.size(); index++) {
            readMachine(table, rows.get(index), stage.builder(), index);
            readCurrentFamily(table, rows.get(index), stage, index);
        }
        stageFlag(table, rows, "Anticipatory").ifPresent(stage.builder()::anticipatory);
        stageFlag(table, rows, "Simultaneous").ifPresent(stage.builder()::simultaneous);
        stageFlag(table, rows, "Blocking").ifPresent(stage.builder()::blocking);
        stageFlag(table, rows, "Pausable").ifPresent(stage.builder()::pausable);
        List<Map<String, Integer>> both = List.of(
                stageNeeds(table, rows, ResourcesTable.NEEDS), stageNeeds(table, rows, ResourcesTable.SETUP_NEEDS));
        both.get(0).forEach(stage.builder()::needs);
        both.get(1).forEach(stage.builder()::setupNeeds);
        needsOf.put(Cell.key(stage.name()), both);
    }

    private void warnOfOtherNeeds(Table table, String machine, Sheet.Row row) {
        List<Map<String, Integer>> none = List.of(Map.of(), Map.of());
        String owner = owners.getOrDefault(machine, "");
        if (!needsOf.getOrDefault(Cell.key(owner), none)
                .equals(needsOf.getOrDefault(
                        Cell.key(row.at(table.column("Stage")).text()), none))) {
            findings.warn(
                    table.placeOf(row, table.column("Machine")),
                    "'" + machine + "' has the needs of its first stage, " + owner
                            + ", and not those of this one; to have them follow the work, list them with the steps");
        }
    }

    private Map<String, Integer> stageNeeds(Table table, List<Sheet.Row> rows, String name) {
        int column = resources.column(table, name);
        Sheet.Row first = OperationRows.filled(rows, column);
        Map<String, Integer> needs = resources.needs(table, first, column);
        for (Sheet.Row row : rows) {
            if (row.at(column).isEmpty() && !needs.isEmpty()) {
                findings.warnOnce(
                        table.placeOf(row, column),
                        "the needs of row " + first.number()
                                + " hold for every machine of the stage, and so for this one; give a machine with other needs a stage of its own");
            } else if (!row.equals(first)
                    && !resources.needs(table, row, column).equals(needs)) {
                table.error(
                        row,
                        column,
                        "this disagrees with an earlier machine of the stage; give all its machines the same needs, or this one a stage of its own");
            }
        }
        return needs;
    }

    private void checkSecondListing(Table table, Sheet.Row first, Sheet.Row row) {
        Stream.concat(
                        Stream.of("Ready", "Family", "Anticipatory", "Simultaneous", "Blocking", "Pausable")
                                .map(table::column),
                        Stream.of(ResourcesTable.NEEDS, ResourcesTable.SETUP_NEEDS)
                                .map(name -> resources.column(table, name)))
                .filter(column -> !row.at(column).isEmpty()
                        && !Cell.key(row.at(column).text())
                                .equals(Cell.key(first.at(column).text())))
                .forEach(column -> table.error(
                        row,
                        column,
                        "this is the machine of row " + first.number()
                                + ", and differs from it; say it there, and empty this cell"));
    }

    private void readMachine(Table table, Sheet.Row row, StageBuilder builder, int index) {
        builder.machineReady(index, moments.fromNowOn(table, row, table.column("Ready")));
        String family = table.text(row, table.column("Family"));
        if (!family.isEmpty()) {
            builder.machineFamily(index, families.spelling(family));
            machineFamilies.add(new Mention(families.spelling(family), table.placeOf(row, table.column("Family"))));
        }
    }

    private void readCurrentFamily(Table table, Sheet.Row row, Entry stage, int index) {
        int column = table.column("Current family");
        if (!row.at(column).isNothing() && !stage.machines().isEmpty()) {
            String family = families.spelling(table.text(row, column));
            currentFamilies.put(stage.machines().get(index), family);
            machineFamilies.add(new Mention(family, table.placeOf(row, column)));
        }
    }

    private static Optional<Boolean> stageFlag(Table table, List<Sheet.Row> rows, String name) {
        int column = table.column(name);
        Optional<Boolean> value = Optional.empty();
        for (Sheet.Row row : rows) {
            Optional<Boolean> here = table.flag(row, column);
            if (value.isEmpty()) {
                value = here;
            } else if (here.isPresent() && !here.equals(value)) {
                table.error(
                        row,
                        column,
                        "this disagrees with an earlier machine of the stage; give all its machines the same value");
            }
        }
        return value;
    }

    void inferFromJobs(Table jobs, List<Integer> machineCounts) {
        List<String> names = StageColumns.find(jobs, machineCounts.size(), resources.toolColumn, findings);
        for (int index = 0; index < names.size(); index++) {
            add(names.get(index), List.of(), machineCounts.get(index));
        }
    }

    /** The stages that a list of operations names, with their machines. A stage that has none has one, unless there are counts. */
    void takeFromOperations(Map<String, List<String>> stages, List<Integer> machineCounts, String place) {
        boolean named = stages.values().stream().anyMatch(machines -> !machines.isEmpty());
        if (!machineCounts.isEmpty() && (named || machineCounts.size() != stages.size())) {
            findings.error(
                    place,
                    named
                            ? "the rows name the machines; leave --machines out"
                            : "--machines has " + machineCounts.size() + " counts, and the stages are "
                                    + stages.keySet() + "; give one count for each");
            return;
        }
        if (!named && machineCounts.isEmpty()) {
            findings.warn(place, "each stage has one machine; if there are more, give --machines or a machines table");
        }
        stages.forEach((name, machines) ->
                add(name, machines, machineCounts.isEmpty() ? 1 : machineCounts.get(listed.size())));
    }

    /** The stages as routes name them. */
    List<WorkCentre> centres() {
        return listed.entrySet().stream()
                .map(stage -> {
                    Entry own = byKey.get(Cell.key(stage.getKey()));
                    boolean isStage = own != null && own.machines().equals(stage.getValue());
                    return new WorkCentre(
                            stage.getKey(),
                            own != null && isStage ? own.builder().shownMachineNames() : stage.getValue(),
                            !stage.getValue().isEmpty(),
                            shared,
                            isStage);
                })
                .toList();
    }

    /** A shared machine has the setups and the hours of its own stage, so those of another do not reach it. Returns whether the stage has no others. */
    private boolean onlyBorrows(String name, String place) {
        Optional<String> doubt = shared.isEmpty()
                ? Optional.empty()
                : listed.entrySet().stream()
                        .filter(stage -> Cell.key(stage.getKey()).equals(Cell.key(name)))
                        .flatMap(stage -> stage.getValue().stream()
                                .filter(machine -> !stage.getKey().equals(owners.get(machine))))
                        .findFirst()
                        .map(machine -> "what is said of " + name + " does not hold for '" + machine
                                + "', which belongs to its first stage, " + owners.get(machine)
                                + "; name that stage or the machine");
        boolean hasOwn = byKey.containsKey(Cell.key(name));
        doubt.ifPresent(text -> {
            if (hasOwn) {
                findings.warnOnce(place, text);
            } else {
                findings.error(place, text);
            }
        });
        return doubt.isPresent() && !hasOwn;
    }

    private boolean hasNoWorkToday(String name, String place) {
        if (comeAndGo) {
            findings.warnOnce(
                    place,
                    "no order has work for '" + name
                            + "' today, so its rows are passed over; with a machines table, a misspelt name is an error");
        }
        return comeAndGo;
    }

    List<Entry> all() {
        return List.copyOf(byKey.values());
    }

    List<Mention> machineFamilies() {
        return machineFamilies;
    }

    Optional<Entry> find(String name, String place) {
        Entry entry = byKey.get(Cell.key(name));
        if (!onlyBorrows(name, place) && entry == null && !name.isEmpty() && !hasNoWorkToday(name, place)) {
            findings.error(
                    place,
                    "unknown stage '" + name + "'; "
                            + Spelling.advice(
                                    name,
                                    byKey.values().stream().map(Entry::name).toList()));
        }
        return Optional.ofNullable(entry);
    }

    /** Whether a machine or a stage has that name. */
    boolean has(String name) {
        return spellings.containsKey(Cell.key(name))
                || byKey.containsKey(Cell.key(name))
                || owners.keySet().stream().anyMatch(name::equalsIgnoreCase);
    }

    /** A machine that shares its stage's name is the machine. */
    Optional<Target> target(String name, String place) {
        if (name.equals(Changeover.ANY)) {
            return Optional.of(Target.SHOP);
        }
        Optional<Target> target = byKey.values().stream()
                .flatMap(stage -> IntStream.range(0, stage.machines().size())
                        .filter(machine ->
                                Cell.key(stage.machines().get(machine)).equals(Cell.key(name)))
                        .mapToObj(machine -> new Target(Optional.of(stage), machine)))
                .findFirst()
                .or(() -> Optional.ofNullable(byKey.get(Cell.key(name)))
                        .map(stage -> new Target(Optional.of(stage), Changeover.ALL_MACHINES)));
        if (!spellings.containsKey(Cell.key(name)) && onlyBorrows(name, place)) {
            return Optional.empty();
        } else if (target.isEmpty() && !name.isEmpty() && !hasNoWorkToday(name, place)) {
            findings.error(
                    place,
                    "there is no "
                            + (resources.names().isEmpty() ? "machine or stage '" : "machine, stage or resource '")
                            + name + "'; "
                            + Spelling.advice(
                                    name,
                                    Stream.concat(
                                                    byKey.values().stream()
                                                            .flatMap(stage -> Stream.concat(
                                                                    Stream.of(stage.name()),
                                                                    stage.machines().stream())),
                                                    resources.names().stream())
                                            .toList()));
        }
        return target;
    }
}
