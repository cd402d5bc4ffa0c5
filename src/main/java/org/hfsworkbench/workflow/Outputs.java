package org.hfsworkbench.workflow;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hfsworkbench.io.cells.WorkbookWriter;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.worklist.WorkListWriter;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.WallClock;
import org.hfsworkbench.report.Gantt;

/**
 * The files that a result goes to.
 *
 * @param begin the moment of time 0; without one, a plan that came with clock times keeps them
 * @param withDone whether work lists get a sheet of what is done
 */
@Internal
public record Outputs(List<Path> results, List<Path> charts, Optional<LocalDateTime> begin, boolean withDone) {
    public Outputs(List<Path> results, List<Path> charts, Optional<LocalDateTime> begin) {
        this(results, charts, begin, false);
    }

    /** Fails before the work, not after it. */
    public void check(ShopFile shop) {
        if (begin.isEmpty() && shop.reading().unit().isPresent() && !shop.isTables()) {
            throw new InputException("--unit needs --begin; add it, such as --begin 2027-01-04T06:00");
        }
        for (Path file : results) {
            shop.checkOutput(file);
            if (!TextFile.extension(file).matches("json|xlsx|csv") && !AtomicFile.isDevice(file)) {
                throw new InputException("cannot write a result to " + file + "; name a .json, .xlsx or .csv file");
            }
        }
        charts.forEach(Gantt::checkName);
        charts.forEach(shop::checkOutput);
    }

    /** The same for what depends on the shop's size. */
    public void check(Instance instance) {
        results.stream()
                .filter(file -> TextFile.extension(file).equals("xlsx"))
                .forEach(file -> WorkbookWriter.checkRows(file, instance.operationCount() + 1L));
    }

    public Optional<WallClock> clock(Solved solved) {
        return WallClock.shown(begin, solved.label().unit(), solved.clock(), solved.instance());
    }

    /** Writes every file that the result has the content for, and reports each. */
    public void write(Solved solved, Consumer<Path> written) {
        Optional<WallClock> shown = clock(solved);
        boolean hasSchedule = solved.result().schedule().isPresent();
        for (Path file : results) {
            if (!TextFile.extension(file).matches("xlsx|csv")) {
                AtomicFile.writeText(file, solved::writeJson);
                written.accept(file);
            } else if (hasSchedule) {
                WorkListWriter.write(file, solved.instance(), solved.result(), solved.label(), shown, withDone)
                        .forEach(written);
            }
        }
        for (Path file : hasSchedule ? charts : List.<Path>of()) {
            Gantt.of(solved.instance(), solved.result(), shown).write(file);
            written.accept(file);
        }
    }
}
