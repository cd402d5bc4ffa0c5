package org.hfsworkbench.io.plant;

import java.util.Optional;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Spelling;

/** Reads a planner's holidays: the shifts that begin on such a day are left out. */
@Internal
public final class HolidaysTable {
    public static final String NAME = "holidays";
    static final String DATE = "Date";

    private HolidaysTable() {}

    /** Earlier releases ignored a sheet of this name, so one with no such header is still ignored. */
    static void read(Sheet sheet, PlantStages stages, Rosters rosters, Findings findings) {
        Optional<Sheet.Row> header = sheet.rows().stream()
                .filter(row -> row.cells().stream().anyMatch(cell -> cell.text().equalsIgnoreCase(DATE)))
                .findFirst();
        if (header.isEmpty()) {
            findings.warn(sheet.place(), "ignored: it needs a column Date, so no day is a holiday");
            return;
        }
        Table table = new Table(sheet, header.get(), findings);
        int date = table.column(DATE);
        int machine = table.column("Machine");
        for (Sheet.Row row : table.rows()) {
            Optional<?> owner = row.at(machine).isEmpty()
                    ? Optional.of(PlantStages.Target.SHOP)
                    : ClosedRow.of(table, row, stages, findings).owner();
            if (!table.name(row, date).isEmpty()) {
                stages.moments
                        .day(table, row, date)
                        .ifPresent(day -> owner.ifPresent(known -> rosters.addHoliday(known, day)));
            }
        }
        Stream.of("Name", "Holiday", "Reason", "Note").forEach(table::optionalColumn);
        table.reportUnusedColumns();
        if (!table.rows().isEmpty()) {
            findings.note(Spelling.count(table.rows().size(), "holiday"));
        }
    }
}
