package org.hfsworkbench.io.worklist;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.plant.writing.Column;
import org.hfsworkbench.problem.Baseline;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Progress;
import org.hfsworkbench.problem.Step;

/** The steps that the work lists leave out because they are over: as the order list says, or because they have left it. */
final class DoneSheet {
    private record Row(String job, String sequence, String stage, String machine, Progress.State state) {}

    private DoneSheet() {}

    static Sheet of(Instance shop) {
        Map<List<String>, Row> rows = new LinkedHashMap<>();
        Consumer<Row> add = row -> rows.putIfAbsent(
                List.of(row.job(), row.sequence(), row.sequence().isEmpty() ? row.stage() : ""), row);
        shop.baseline()
                .map(Baseline::done)
                .orElse(List.of())
                .forEach(named -> add.accept(new Row(
                        named.job(),
                        named.step().sequence().orElse(""),
                        named.stage(),
                        named.machine(),
                        Progress.State.DONE)));
        for (int job = 0; job < shop.jobCount(); job++) {
            String name = shop.jobName(job);
            Progress.Order order = Progress.of(shop).order(name);
            List<Step> route = shop.route(job);
            if (route.isEmpty() && order.isOver()) {
                add.accept(new Row(name, "", "", "", order.step(1)));
            }
            for (int index = 0; index < route.size(); index++) {
                Step step = route.get(index);
                if (order.step(index + 1).isOver()) {
                    add.accept(new Row(
                            name, step.sequence().orElse(""), step.stage().orElse(""), "", order.step(index + 1)));
                }
            }
        }
        return Column.sheet(
                "Done",
                List.of(
                        new Column<Row>("Job", row -> Cell.of(row.job())),
                        new Column<Row>("Sequence", row -> Cell.of(row.sequence())),
                        new Column<Row>("Stage", row -> Cell.of(row.stage())),
                        new Column<Row>("Planned on", row -> Cell.of(row.machine())),
                        new Column<Row>("Status", row -> Cell.of(row.state().toString()))),
                rows.values().stream().sorted(Comparator.comparing(Row::job)).toList());
    }
}
