package org.hfsworkbench.exact.milp;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;

/** What the LP and MPS writers share: exact numbers in the user's unit, and the comment header. */
final class ModelText {
    private static final int LONGEST_NAME = 70;

    private final Instance instance;
    private final String description;

    ModelText(Instance instance, String description) {
        this.instance = instance;
        this.description = description;
    }

    /** The name of the objective's row. */
    String objective() {
        return instance.goals().isMakespan() ? "makespan" : "objective";
    }

    String time(long ticks) {
        return instance.scale().format(ticks);
    }

    /** A row about times is divided by the ticks in a unit; its time variables are in units already. */
    String constant(long value, boolean rowIsAboutTime) {
        return rowIsAboutTime ? time(value) : Long.toString(value);
    }

    void writeHeader(Writer out, String commentMark) throws IOException {
        List<String> lines = new ArrayList<>();
        lines.add("Hybrid flow shop " + quoted(instance.name()));
        lines.add(description);
        lines.add("z is the makespan; c_t_j the completion of job j at stage t;");
        lines.add(
                "x_t_i_j is 1 if j directly follows i. Jobs 0 and " + (instance.jobCount() + 1) + " are the dummies.");
        if (!instance.goals().isMakespan()) {
            lines.add("v is the objective " + instance.objective() + ";");
            lines.add("v1, v2 and so on are its ranks, which the row goal5 weighs.");
        }
        for (int index = 0; index < instance.stageCount(); index++) {
            Stage stage = instance.stage(index);
            lines.add("stage t" + (index + 1) + " = " + quoted(stage.name()));
            for (int machine = 0; machine < stage.machineCount() && !stage.identicalMachines(); machine++) {
                lines.add("  machine k" + (machine + 1) + " = " + quoted(stage.machineName(machine)));
            }
        }
        IntStream.range(0, instance.jobCount())
                .forEach(job -> lines.add("job " + (job + 1) + " = " + quoted(instance.jobName(job))));
        for (String line : lines) {
            out.write(commentMark + " " + line + "\n");
        }
    }

    /** Printable ASCII on one short line, which every reader takes for a comment. */
    private static String quoted(String name) {
        String escaped = name.chars()
                .mapToObj(c -> c >= ' ' && c <= '~' && c != '"' && c != '\\'
                        ? Character.toString(c)
                        : String.format(Locale.ROOT, "\\u%04x", c))
                .collect(Collectors.joining());
        return '"' + (escaped.length() > LONGEST_NAME ? escaped.substring(0, LONGEST_NAME) + "..." : escaped) + '"';
    }
}
