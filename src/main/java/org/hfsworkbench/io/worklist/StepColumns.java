package org.hfsworkbench.io.worklist;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.io.plant.writing.Column;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Step;
import org.hfsworkbench.problem.StepLabel;
import org.hfsworkbench.problem.Timeline;

/** The columns of a work list that say which step of its order's route a row is. */
final class StepColumns {
    /** An order's own column of such a name would be taken for one of these. */
    static final String HEADERS = "step|sequence|step name|after";

    private final int step;
    private final int sequence;

    /** A list of an earlier release may have an order's own column Step, with anything in it. */
    StepColumns(Table table) {
        boolean hasSteps = Arrays.stream(table.columnsLike("step"))
                .anyMatch(column -> table.filledCells(column).stream().anyMatch(cell -> isNumber(cell.text())));
        step = hasSteps ? table.optionalColumn("Step") : Table.ABSENT;
        sequence = hasSteps ? table.optionalColumn("Sequence") : Table.ABSENT;
    }

    private static boolean isNumber(String text) {
        return text.matches("[1-9]\\d{0,5}");
    }

    /** Where a row does not say, its stage and its start do. */
    StepLabel of(Sheet.Row row) {
        String number = row.at(step).text();
        return new StepLabel(
                isNumber(number) ? Integer.parseInt(number) : 0,
                Optional.of(row.at(sequence).text()).filter(text -> !text.isEmpty()));
    }

    /** Those that any row would fill. */
    static List<Column<Timeline.Slot>> of(Timeline timeline) {
        Instance shop = timeline.instance();
        return Stream.<Column<Timeline.Slot>>of(
                        new Column<>(
                                "Step",
                                slot -> timeline.step(slot)
                                        .map(known -> Cell.of(shop.routes().step(slot.number())))
                                        .orElse(Cell.EMPTY)),
                        new Column<>(
                                "Sequence",
                                slot -> Cell.of(timeline.step(slot)
                                        .flatMap(Step::sequence)
                                        .orElse(""))),
                        new Column<>(
                                "Step name",
                                slot -> Cell.of(
                                        timeline.step(slot).flatMap(Step::name).orElse(""))),
                        new Column<>(
                                "After",
                                slot -> Cell.of(
                                        slot.ofJob() != Timeline.NONE
                                                ? ""
                                                : Arrays.stream(shop.after(
                                                                slot.operation().job()))
                                                        .mapToObj(shop::jobName)
                                                        .collect(Collectors.joining(", ")))))
                .filter(column -> timeline.slots().stream()
                        .anyMatch(slot -> !column.cell().apply(slot).isEmpty()))
                .toList();
    }
}
