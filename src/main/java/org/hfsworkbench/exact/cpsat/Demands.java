package org.hfsworkbench.exact.cpsat;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.timing.OperationGraph;

/** The rules that a user could give up, in their own names. A model asks about each, and leaves out those that are waived. */
final class Demands {
    private final OperationGraph graph;
    private final Instance instance;
    private final Set<String> waived;
    private final Set<String> asked = new LinkedHashSet<>();

    Demands(OperationGraph graph, Set<String> waived) {
        this.graph = graph;
        this.waived = waived;
        instance = graph.instance;
    }

    List<String> asked() {
        return List.copyOf(asked);
    }

    private boolean holds(String demand) {
        asked.add(demand);
        return !waived.contains(demand);
    }

    private String jobOf(int operation) {
        return instance.jobName(graph.job[operation]);
    }

    private String placeOf(int operation) {
        return instance.routes().place(operation);
    }

    boolean keepsDeadline(int job) {
        return holds("the deadline of " + instance.jobName(job) + ", " + instance.moment(graph.deadline[job]));
    }

    boolean keepsMaximumLag(int operation) {
        return holds("the maximum lag of " + jobOf(operation) + " after "
                + placeOf(graph.predecessor[operation]) + ", "
                + instance.scale().format(graph.maxLag[operation]));
    }

    /** A pin or a freeze also bars the other machines, so it is waived in the shop and not here. */
    boolean keepsLatestStart(int operation) {
        return instance.rules()
                        .remainder()
                        .flatMap(remainder -> remainder.planned(operation))
                        .filter(entry -> entry.hold().isAhead())
                        .isPresent()
                || holds("the maximum lag of " + jobOf(operation) + " before "
                        + placeOf(operation) + ", which ends at "
                        + instance.moment(graph.latestStart[operation]));
    }

    /** {@code isShared} if the machine stands for all of its work centre. */
    boolean keepsBan(int machine, boolean isShared, int from, int operation) {
        Stage stage = instance.stage(graph.centreOfMachine[machine]);
        int own = graph.withinCentre(machine);
        IntFunction<String> name = stage.changeovers().isEmpty() ? this::jobOf : instance.routes()::family;
        String to = name.apply(operation);
        String place = stage.setupsVaryByMachine() ? " on " + stage.machineName(own) : " at " + stage.name();
        if (from < graph.operations) {
            return holds("the ban on changing from " + name.apply(from) + " to " + to + place);
        }
        String machines =
                isShared ? "the machines of " + stage.name() + ", which are" : stage.machineName(own) + ", which is";
        return holds(instance.rules()
                .remainder()
                .flatMap(remainder -> remainder.lastRun(graph.centreOfMachine[machine], own))
                .or(() -> stage.machines().get(own).family())
                .map(last ->
                        "the ban on changing from " + last + " to " + to + " on " + machines + " set up for " + last)
                .orElse("the ban on beginning with " + to + place));
    }
}
