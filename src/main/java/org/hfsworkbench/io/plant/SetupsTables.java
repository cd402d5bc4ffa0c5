package org.hfsworkbench.io.plant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.Changeover;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.StageBuilder;

/** Reads a planner's setups: rows of changeovers, and from-to matrices. */
final class SetupsTables {
    private record Given(double time, String sheet, int row) {}

    private record Pair(String from, String to, int machine) {}

    private final PlantStages stages;
    private final Families families;
    private final Findings findings;
    private final Map<PlantStages.Entry, Map<Pair, Given>> byStage = new LinkedHashMap<>();
    private final List<PlantStages.Mention> mentions = new ArrayList<>();

    SetupsTables(PlantStages stages, Families families, Findings findings) {
        this.stages = stages;
        this.families = families;
        this.findings = findings;
    }

    void readRows(Sheet sheet) {
        Table.find(sheet, findings, "Stage", "From", "To", "Time").ifPresent(table -> {
            int stage = table.column("Stage");
            int from = table.column("From");
            int to = table.column("To");
            int time = table.column("Time");
            int machine = table.column("Machine");
            for (Sheet.Row row : table.rows()) {
                Optional<PlantStages.Entry> entry = stages.find(table.name(row, stage), table.placeOf(row, stage));
                Pair pair = new Pair(
                        family(table, row, from),
                        family(table, row, to),
                        entry.map(known -> machine(known, table, row, machine)).orElse(Changeover.ALL_MACHINES));
                Given given = new Given(
                        table.name(row, time).isEmpty() ? 0 : time(table, row, time), sheet.name(), row.number());
                entry.ifPresent(known -> add(known, pair, given, table, row, time));
            }
            table.reportUnusedColumns();
        });
    }

    private static double time(Table table, Sheet.Row row, int column) {
        return row.at(column).answer().equals(Optional.of(false)) ? StageBuilder.FORBIDDEN : table.time(row, column);
    }

    private static int machine(PlantStages.Entry stage, Table table, Sheet.Row row, int column) {
        String name = table.text(row, column);
        int machine = stage.machines().stream().map(Cell::key).toList().indexOf(Cell.key(name));
        if (machine < 0 && !row.at(column).isNothing() && !name.equals(Changeover.ANY)) {
            table.error(
                    row,
                    column,
                    stage.name() + " has no machine '" + name + "'; "
                            + (stage.machines().isEmpty()
                                    ? "name its machines in a machines table"
                                    : Spelling.advice(name, stage.machines())));
        }
        return machine < 0 ? Changeover.ALL_MACHINES : machine;
    }

    /** Rows are from and columns are to. The header is the first row of two or more cells that names a family. */
    void readMatrix(String stageName, Sheet sheet) {
        Optional<PlantStages.Entry> stage = stages.find(stageName, sheet.place());
        Set<String> known = Stream.concat(families.all().stream(), Stream.of(Changeover.ANY))
                .map(Cell::key)
                .collect(Collectors.toSet());
        int labels = sheet.rows().isEmpty() ? 0 : labelColumn(sheet.rows());
        Optional<Sheet.Row> header = sheet.rows().stream()
                .filter(row ->
                        row.cells().stream().skip(labels + 1L).anyMatch(cell -> known.contains(Cell.key(cell.text()))))
                .findFirst();
        if (header.isEmpty()) {
            findings.error(
                    sheet.place(),
                    "no row names the families; put the 'to' families in a header row and the 'from' families in the first column");
            return;
        }
        Table table = new Table(sheet, header.get(), findings);
        if (Cell.key(header.get().at(labels).text()).matches("to\\b.*from.*")) {
            table.error(
                    header.get(),
                    labels,
                    "the corner says that rows are 'to'; turn the matrix so that rows are 'from'");
        }
        table.reportRowsAboveHeader();
        Set<Integer> remarks = IntStream.range(labels + 1, header.get().cells().size())
                .filter(column ->
                        !known.contains(Cell.key(header.get().at(column).text()))
                                && !table.filledCells(column).isEmpty()
                                && table.filledCells(column).stream().allMatch(Cell::isWords))
                .boxed()
                .collect(Collectors.toSet());
        remarks.forEach(column -> findings.warn(
                sheet.place(), "ignored the column '" + header.get().at(column).text() + "'"));
        Map<Integer, String> targets = new HashMap<>();
        for (Sheet.Row row : table.rows()) {
            String from = family(table, row, labels);
            for (int column = labels + 1; column < row.cells().size(); column++) {
                String to = row.at(column).isEmpty() || remarks.contains(column)
                        ? ""
                        : targets.computeIfAbsent(column, index -> family(table, header.get(), index));
                boolean dashOnDiagonal =
                        from.equals(to) && row.at(column).text().matches("[-\u2013\u2014xX]");
                if (!to.isEmpty() && !dashOnDiagonal && stage.isPresent()) {
                    add(
                            stage.get(),
                            new Pair(from, to, Changeover.ALL_MACHINES),
                            new Given(time(table, row, column), sheet.name(), row.number()),
                            table,
                            row,
                            column);
                }
            }
        }
        if (targets.isEmpty()) {
            table.error(header.get(), labels, "the matrix has no times; fill it in, or remove it");
        }
    }

    /** The first filled one, unless that repeats in the last rows, as a caption merged beside the families does. */
    private static int labelColumn(List<Sheet.Row> rows) {
        Sheet.Row row = rows.get(rows.size() - 1);
        int first = (int) row.cells().stream().takeWhile(Cell::isEmpty).count();
        boolean isCaption = rows.size() > 1
                && !row.at(first + 1).isEmpty()
                && row.at(first).equals(rows.get(rows.size() - 2).at(first));
        return isCaption ? first + 1 : first;
    }

    private String family(Table table, Sheet.Row row, int column) {
        String text = table.name(row, column);
        if (text.isEmpty() || text.equals(Changeover.ANY) || Cell.key(text).equals(Changeover.START)) {
            return Cell.key(text);
        }
        mentions.add(new PlantStages.Mention(families.spelling(text), table.placeOf(row, column)));
        return families.spelling(text);
    }

    private void add(PlantStages.Entry stage, Pair pair, Given given, Table table, Sheet.Row row, int column) {
        if (pair.to().equals(Changeover.START)) {
            table.error(row, column, "a setup cannot lead to 'start'; swap from and to");
            return;
        }
        Given earlier =
                byStage.computeIfAbsent(stage, key -> new LinkedHashMap<>()).putIfAbsent(pair, given);
        if (earlier != null && earlier.time() != given.time()) {
            table.error(
                    row,
                    column,
                    "the setup from '" + pair.from() + "' to '" + pair.to() + "' disagrees with row " + earlier.row()
                            + " of " + earlier.sheet() + "; keep one");
        }
    }

    int count() {
        return byStage.values().stream().mapToInt(Map::size).sum();
    }

    /** Checks the families and hands the setups to their stages. */
    void finish() {
        boolean allHaveJobs = families.check(stages.machineFamilies(), mentions, findings);
        if (!byStage.isEmpty()) {
            families.warnOfUndeclared(findings);
        }
        findings.stopIfAny();
        byStage.forEach((stage, setups) -> {
            if (allHaveJobs && isJobMatrix(setups)) {
                List<String> jobs = families.all();
                stage.builder()
                        .initialSetup(row(setups, Changeover.START, jobs))
                        .setup(jobs.stream()
                                .map(from -> row(setups, from, jobs))
                                .toArray(double[][]::new));
            } else {
                setups.forEach((pair, given) -> {
                    if (pair.machine() == Changeover.ALL_MACHINES) {
                        stage.builder().familySetup(pair.from(), pair.to(), given.time());
                    } else {
                        stage.builder().machineFamilySetup(pair.machine(), pair.from(), pair.to(), given.time());
                    }
                });
            }
        });
    }

    /** Whether the setups list every pair of jobs by name, as a converted JSON matrix does. */
    private boolean isJobMatrix(Map<Pair, Given> setups) {
        long jobs = families.all().size();
        return !families.anyDeclared()
                && stages.machineFamilies().isEmpty()
                && setups.keySet().stream()
                        .noneMatch(pair -> pair.from().equals(Changeover.ANY)
                                || pair.to().equals(Changeover.ANY)
                                || pair.machine() != Changeover.ALL_MACHINES)
                && setups.keySet().stream()
                                .filter(pair -> !pair.from().equals(Changeover.START)
                                        && !pair.from().equals(pair.to()))
                                .count()
                        == jobs * (jobs - 1);
    }

    private static double[] row(Map<Pair, Given> setups, String from, List<String> jobs) {
        return jobs.stream()
                .map(to -> setups.get(new Pair(from, to, Changeover.ALL_MACHINES)))
                .mapToDouble(given -> given == null ? 0 : given.time())
                .toArray();
    }
}
