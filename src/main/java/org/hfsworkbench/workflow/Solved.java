package org.hfsworkbench.workflow;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.hfsworkbench.io.json.ResultJsonWriter;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.WallClock;
import org.hfsworkbench.solver.Result;

/**
 * A result with all that its files need.
 *
 * @param clock the clock of the plan that it came from, if that had one
 */
@Internal
public record Solved(Instance instance, Result result, RunLabel label, Optional<WallClock> clock) {
    public void writeJson(Writer out) throws IOException {
        ResultJsonWriter.write(out, instance, result, label);
    }
}
