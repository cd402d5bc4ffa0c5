package org.hfsworkbench.web;

import java.io.IOException;
import org.hfsworkbench.edits.Relocation;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Routes;
import org.hfsworkbench.problem.StepMatcher;
import org.hfsworkbench.workspace.Edits;
import org.hfsworkbench.workspace.Proposal;
import org.hfsworkbench.workspace.Search;
import org.hfsworkbench.workspace.Workspace;
import org.hfsworkbench.workspace.WorkspaceState;

/** What each of the page's requests asks of its workspace. */
final class Steps {
    private Steps() {}

    /** Returns whether there is such an action. */
    static boolean perform(String action, Workspace workspace, Form form) throws IOException {
        switch (action) {
            case "new-files" -> workspace.files().empty();
            case "read" -> workspace.open(workspace.files().open(form.reading()));
            case "example" -> workspace.open(workspace.files().openExample(form.text("name")));
            case "read-plan" -> workspace.edit("Opened the plan", workspace.files()::openPlan);
            case "search" ->
                workspace.search(
                        new Search.Request(form.text("objective"), form.text("solver"), form.number("seconds")));
            case "stop" -> workspace.stop();
            case "undo" -> workspace.step(-1);
            case "redo" -> workspace.step(1);
            case "move" -> workspace.edit("Moved", state -> Edits.move(state, relocation(form, shown(state))));
            case "pin" ->
                workspace.edit(
                        form.flag("pinned") ? "Pinned; the next search plans around it" : "The pin is removed",
                        state -> Edits.pin(state, operation(form, shown(state)), form.flag("pinned")));
            case "now" ->
                workspace.edit(
                        form.text("now").isEmpty() ? "Nothing is fixed any more" : "What has started is fixed",
                        state -> Edits.setNow(state, form.text("now"), form.text("freeze")));
            case "order" ->
                workspace.edit(
                        "",
                        state -> Edits.addOrder(
                                state,
                                new Edits.RushOrder(
                                        form.text("name"),
                                        form.exactly("like"),
                                        form.texts("times"),
                                        form.text("due"),
                                        form.whole("weight", 0, Limits.WEIGHT + 1),
                                        form.flag("deadline"))));
            case "cancel" -> workspace.edit("", state -> Edits.cancelOrder(state, form.exactly("name")));
            case "breakdown" -> workspace.edit("", state -> breakdown(state, form));
            case "take-back" ->
                workspace.edit(
                        "Taken back",
                        state -> Edits.takeBack(
                                state,
                                form.whole("amendment", 0, state.amendments().size())));
            case "keep" -> workspace.edit("Kept with the other plans", Edits::keep);
            case "discard" ->
                workspace.edit(
                        "Removed",
                        state -> Edits.discard(
                                state, form.whole("plan", 0, state.kept().size())));
            case "show" ->
                workspace.edit(
                        "",
                        state -> Edits.showKept(
                                state, form.whole("plan", 0, state.kept().size())));
            case "point" ->
                workspace.edit(
                        "",
                        state -> Edits.showPoint(
                                state,
                                form.whole("point", 0, state.front().points().size())));
            default -> {
                return false;
            }
        }
        return true;
    }

    /** The shop whose jobs the chart numbers. */
    private static Instance shown(WorkspaceState state) {
        return state.plan().map(Proposal::shop).orElse(state.shop());
    }

    private static Relocation relocation(Form form, Instance shop) {
        int toStage = form.whole("toStage", 0, shop.stageCount());
        int before = form.whole("before", -1, shop.jobCount());
        return new Relocation(
                operation(form, shop),
                toStage,
                form.whole("machine", 0, shop.stage(toStage).machineCount()),
                before < 0 ? Routes.NONE : operation(shop, before, toStage, step(form, "beforeStep")),
                form.flag("wholeOrder"));
    }

    private static int operation(Form form, Instance shop) {
        return operation(
                shop,
                form.whole("job", 0, shop.jobCount()),
                form.whole("stage", 0, shop.stageCount()),
                step(form, "step"));
    }

    /** 0 leaves it to the stage. */
    private static int step(Form form, String name) {
        return form.text(name).isEmpty() ? 0 : form.whole(name, 0, Limits.STEPS + 1);
    }

    private static int operation(Instance shop, int job, int stage, int step) {
        int operation = new StepMatcher(shop.routes()).take(job, stage, step);
        if (operation == Routes.NONE) {
            throw new InputException(shop.jobName(job) + " has no such operation at "
                    + shop.stage(stage).name() + "; load the page again");
        }
        return operation;
    }

    private static WorkspaceState breakdown(WorkspaceState state, Form form) {
        int stage = form.whole("stage", 0, state.shop().stageCount());
        return Edits.addBreakdown(
                state,
                stage,
                form.whole("machine", -1, state.shop().stage(stage).machineCount()),
                form.text("from"),
                form.text("to"));
    }
}
