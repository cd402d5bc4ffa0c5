package org.hfsworkbench.web;

import java.io.IOException;
import org.hfsworkbench.desk.Board;
import org.hfsworkbench.desk.Desk;
import org.hfsworkbench.desk.Edits;
import org.hfsworkbench.desk.Proposal;
import org.hfsworkbench.desk.Search;
import org.hfsworkbench.edits.Relocation;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Limits;

/** What each of the page's requests asks of its desk. */
final class Steps {
    private Steps() {}

    /** Returns whether there is such an action. */
    static boolean perform(String action, Desk desk, Form form) throws IOException {
        switch (action) {
            case "new-files" -> desk.drawer().empty();
            case "read" -> desk.open(desk.drawer().open(form.reading()));
            case "example" -> desk.open(desk.drawer().openExample(form.text("name")));
            case "read-plan" -> desk.edit("Opened the plan", desk.drawer()::openPlan);
            case "search" ->
                desk.search(new Search.Request(form.text("objective"), form.text("solver"), form.number("seconds")));
            case "stop" -> desk.stop();
            case "undo" -> desk.step(-1);
            case "redo" -> desk.step(1);
            case "move" -> desk.edit("Moved", board -> Edits.move(board, relocation(form, shown(board))));
            case "pin" ->
                desk.edit(
                        form.flag("pinned") ? "Pinned; the next search plans around it" : "The pin is removed",
                        board -> Edits.pin(
                                board,
                                form.whole("job", 0, shown(board).jobCount()),
                                form.whole("stage", 0, shown(board).stageCount()),
                                form.flag("pinned")));
            case "now" ->
                desk.edit(
                        form.text("now").isEmpty() ? "Nothing is fixed any more" : "What has started is fixed",
                        board -> Edits.setNow(board, form.text("now"), form.text("freeze")));
            case "order" ->
                desk.edit(
                        "",
                        board -> Edits.addOrder(
                                board,
                                new Edits.RushOrder(
                                        form.text("name"),
                                        form.exactly("like"),
                                        form.texts("times"),
                                        form.text("due"),
                                        form.whole("weight", 0, Limits.WEIGHT + 1),
                                        form.flag("deadline"))));
            case "cancel" -> desk.edit("", board -> Edits.cancelOrder(board, form.exactly("name")));
            case "breakdown" -> desk.edit("", board -> breakdown(board, form));
            case "take-back" ->
                desk.edit(
                        "Taken back",
                        board -> Edits.takeBack(
                                board,
                                form.whole("amendment", 0, board.amendments().size())));
            case "keep" -> desk.edit("Kept with the other plans", Edits::keep);
            case "discard" ->
                desk.edit(
                        "Removed",
                        board -> Edits.discard(
                                board, form.whole("plan", 0, board.kept().size())));
            case "show" ->
                desk.edit(
                        "",
                        board -> Edits.showKept(
                                board, form.whole("plan", 0, board.kept().size())));
            case "point" ->
                desk.edit(
                        "",
                        board -> Edits.showPoint(
                                board,
                                form.whole("point", 0, board.front().points().size())));
            default -> {
                return false;
            }
        }
        return true;
    }

    /** The shop whose jobs the chart numbers. */
    private static Instance shown(Board board) {
        return board.plan().map(Proposal::shop).orElse(board.shop());
    }

    private static Relocation relocation(Form form, Instance shop) {
        int toStage = form.whole("toStage", 0, shop.stageCount());
        return new Relocation(
                form.whole("job", 0, shop.jobCount()),
                form.whole("stage", 0, shop.stageCount()),
                toStage,
                form.whole("machine", 0, shop.stage(toStage).machineCount()),
                form.whole("before", -1, shop.jobCount()),
                form.flag("wholeOrder"));
    }

    private static Board breakdown(Board board, Form form) {
        int stage = form.whole("stage", 0, board.shop().stageCount());
        return Edits.addBreakdown(
                board,
                stage,
                form.whole("machine", -1, board.shop().stage(stage).machineCount()),
                form.text("from"),
                form.text("to"));
    }
}
