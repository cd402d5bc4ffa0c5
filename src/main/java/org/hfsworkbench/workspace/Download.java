package org.hfsworkbench.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.plant.writing.Template;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.workflow.Outputs;
import org.hfsworkbench.workflow.Solved;

/** The files that a workspace hands out. */
@Internal
public enum Download {
    TEMPLATE_XLSX,
    PLAN_XLSX,
    PLAN_JSON,
    CHART_HTML,
    CHART_SVG,
    SHOP_XLSX,
    SHOP_JSON,
    MODEL_LP;

    /** Such as {@code plan.xlsx}. */
    public String fileName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '.');
    }

    String extension() {
        return TextFile.extension(Path.of(fileName()));
    }

    void write(Path file, Optional<WorkspaceState> workspace) {
        Supplier<WorkspaceState> state =
                () -> workspace.orElseThrow(() -> new InputException("there is no shop yet; open one first"));
        switch (this) {
            case TEMPLATE_XLSX -> Template.write(file);
            case SHOP_XLSX, SHOP_JSON -> Workbench.write(state.get().shop(), file);
            case MODEL_LP ->
                Workbench.export(
                        state.get()
                                .shop()
                                .withObjective(state.get()
                                        .plan()
                                        .map(Proposal::held)
                                        .orElse(state.get().shop())
                                        .goals()
                                        .withoutChanges()
                                        .toString()),
                        file);
            case CHART_HTML, CHART_SVG ->
                state.get().requireCurrentPlan().chart().write(file);
            case PLAN_XLSX, PLAN_JSON -> {
                Proposal plan = state.get().requireCurrentPlan();
                new Outputs(List.of(file), List.of(), Optional.empty())
                        .write(
                                new Solved(
                                        plan.held(),
                                        plan.result(),
                                        plan.label(),
                                        plan.held().clock()),
                                written -> {});
            }
        }
    }
}
