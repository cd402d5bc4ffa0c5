package org.hfsworkbench.io.plant;

import java.util.Optional;
import java.util.OptionalInt;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.Closed;
import org.hfsworkbench.problem.InstanceBuilder;

/** What a row of the shifts or the downtime is about: machines, or some units of a resource. Neither after an error. */
record ClosedRow(Optional<PlantStages.Target> machines, Optional<ResourcesTable.Entry> resource, OptionalInt count) {

    static ClosedRow of(Table table, Sheet.Row row, PlantStages stages, Findings findings) {
        int machine = table.column("Machine");
        int count = stages.resources.all().isEmpty() ? Table.ABSENT : table.column("Count");
        String name = table.name(row, machine);
        ResourcesTable.Entry resource = stages.resources.find(name).orElse(null);
        if (resource == null) {
            if (!row.at(count).isNothing()) {
                findings.warnOnce(
                        table.placeOf(row, count),
                        "a count is only for a resource, and this row holds for every machine that it names");
            }
            return new ClosedRow(
                    stages.target(name, table.placeOf(row, machine)), Optional.empty(), OptionalInt.empty());
        }
        OptionalInt units = ResourcesTable.count(table, row, count);
        if (stages.has(name)) {
            table.error(row, machine, "'" + name + "' is both a resource and a machine or stage; rename one of them");
        } else if (units.orElse(0) > resource.count()) {
            table.error(
                    row,
                    count,
                    "there " + (resource.count() == 1 ? "is" : "are") + " only " + resource.count() + " of "
                            + resource.name() + "; raise its Count in the table of resources");
        }
        return new ClosedRow(Optional.empty(), Optional.of(resource), units);
    }

    Optional<?> owner() {
        return machines.isPresent() ? machines : resource;
    }

    void close(InstanceBuilder shop, Closed time) {
        machines.ifPresent(target -> target.stage()
                .ifPresentOrElse(stage -> stage.builder().close(target.machine(), time), () -> shop.close(time)));
        resource.ifPresent(entry -> count.ifPresentOrElse(
                units -> entry.builder().away(units, time),
                () -> entry.builder().close(time)));
    }
}
