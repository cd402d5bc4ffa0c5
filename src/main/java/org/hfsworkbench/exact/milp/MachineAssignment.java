package org.hfsworkbench.exact.milp;

import static org.hfsworkbench.exact.milp.LinearModel.Sense.AT_MOST;
import static org.hfsworkbench.exact.milp.LinearModel.Sense.EQUAL;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Stage;

/** The rows A1 to A5 of models/formulation.md, which tie each route to a machine at a stage whose machines differ. */
final class MachineAssignment {
    private final LinearModel model;
    private final ArcVariables arcs;
    private final Stage stage;

    private MachineAssignment(LinearModel model, ArcVariables arcs) {
        this.model = model;
        this.arcs = arcs;
        this.stage = arcs.stage;
    }

    static void addRows(LinearModel model, ArcVariables arcs) {
        MachineAssignment rows = new MachineAssignment(model, arcs);
        for (int job : arcs.jobs) {
            rows.oneMachineA1(job);
            rows.openSomeMachineA2(job);
            rows.runWhereOpenedA3(job);
            rows.stayOnMachineA4(job);
        }
        IntStream.range(0, arcs.stage.machineCount()).forEach(rows::openOnceA5);
    }

    private void oneMachineA1(int job) {
        Arrays.stream(arcs.machines(job)).forEach(machine -> model.plus(1, arcs.runsOn(job, machine)));
        model.close(EQUAL, 1, arcs.name("a1", job));
    }

    private void openSomeMachineA2(int job) {
        Arrays.stream(arcs.machines(job)).forEach(machine -> model.plus(1, arcs.follows(stage.origin(machine), job)));
        model.plus(-1, arcs.opens(job)).close(EQUAL, 0, arcs.name("a2", job));
    }

    private void runWhereOpenedA3(int job) {
        for (int machine : arcs.machines(job)) {
            model.plus(1, arcs.follows(stage.origin(machine), job))
                    .plus(-1, arcs.runsOn(job, machine))
                    .close(AT_MOST, 0, arcs.name("a3", stage.origin(machine), job));
        }
    }

    private void stayOnMachineA4(int job) {
        for (int from : arcs.jobs) {
            for (int machine : from == job ? new int[0] : arcs.machines(from)) {
                model.plus(1, arcs.follows(from, job))
                        .plus(1, arcs.runsOn(from, machine))
                        .plus(stage.mayRun(job, machine) ? -1 : 0, arcs.runsOn(job, machine))
                        .close(AT_MOST, 1, arcs.name("a4", from, job) + "_k" + (machine + 1));
            }
        }
    }

    private void openOnceA5(int machine) {
        int[] allowed = Arrays.stream(arcs.jobs)
                .filter(job -> stage.mayRun(job, machine))
                .toArray();
        if (allowed.length > 0) {
            Arrays.stream(allowed).forEach(job -> model.plus(1, arcs.follows(stage.origin(machine), job)));
            model.close(AT_MOST, 1, arcs.name("a5") + "_k" + (machine + 1));
        }
    }
}
