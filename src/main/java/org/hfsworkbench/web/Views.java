package org.hfsworkbench.web;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hfsworkbench.Catalogue;
import org.hfsworkbench.problem.Baseline;
import org.hfsworkbench.problem.Changes;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.report.HtmlGantt;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Status;
import org.hfsworkbench.workspace.Notice;
import org.hfsworkbench.workspace.Proposal;
import org.hfsworkbench.workspace.Search;
import org.hfsworkbench.workspace.Workspace;
import org.hfsworkbench.workspace.WorkspaceState;

/** A workspace as the page's script reads it. */
final class Views {
    /** A complaint about a file: its place, what is wrong, and the cure. */
    private static final Pattern COMPLAINT = Pattern.compile(
            "(?s)(?:(.{1,400}?(?:, column [A-Z]+(?: \\(.*?\\))?|, column \\d+(?: \\(.*?\\))?|\\.[a-z]{3,4}|sheet '.*?'|^the tables)): (?!line \\d))?(.*?)(?:; ([^;]*))?");

    private Views() {}

    /** The chart is left out if the page has the one with the key {@code shown} and it is still the same. */
    static Map<String, Object> of(Workspace.View view, String shown) {
        String key = view.version()
                + view.search().map(search -> "." + search.improvements()).orElse("");
        Map<String, Object> json = new HashMap<>(
                Map.of("key", key, "notice", of(view.notice()), "canUndo", view.canUndo(), "canRedo", view.canRedo()));
        view.search()
                .ifPresent(search -> json.put(
                        "search",
                        Map.of(
                                "elapsed",
                                search.seconds(),
                                "seconds",
                                search.request().seconds(),
                                "isFront",
                                search.request().isFront())));
        view.state().ifPresent(state -> {
            json.put("shop", of(state));
            json.put("kept", state.kept().stream().map(plan -> of(plan, state)).toList());
            json.put(
                    "front",
                    Map.of(
                            "exact",
                            state.front().exact(),
                            "points",
                            state.front().points().stream()
                                    .map(plan -> of(plan, state))
                                    .toList()));
            if (!key.equals(shown)) {
                Optional<Proposal> live = view.search().flatMap(Search::best);
                live.or(state::plan)
                        .ifPresent(plan -> json.putAll(Map.of(
                                "plan",
                                of(plan, state),
                                "chart",
                                HtmlGantt.data(plan.chart()),
                                "changes",
                                changes(plan))));
                (live.isPresent() ? state.plan() : view.earlier())
                        .ifPresent(plan -> json.put("earlier", plan.result().measures()));
            }
        });
        return json;
    }

    private static Map<String, Object> of(WorkspaceState state) {
        Instance shop = state.shop();
        Map<String, Object> view = new HashMap<>(Map.of(
                "name",
                shop.name(),
                "orders",
                shop.jobCount(),
                "objective",
                shop.objective(),
                "hasDueDates",
                shop.hasDueDates(),
                "reading",
                shop.reading().orElse(""),
                "warnings",
                state.read().warnings().stream().map(Views::complaint).toList(),
                "amendments",
                state.amendments().stream().map(WorkspaceState.Amendment::text).toList(),
                "solvers",
                Catalogue.namesFor(shop),
                "hasWeights",
                shop.hasWeights(),
                "stages",
                shop.stages().stream()
                        .map(stage -> Map.of(
                                "name",
                                stage.name(),
                                "machines",
                                IntStream.range(0, stage.machineCount())
                                        .mapToObj(stage::machineName)
                                        .toList()))
                        .toList()));
        shop.clock().ifPresent(clock -> view.put("unit", clock.unit().toString()));
        return view;
    }

    private static Map<String, Object> of(Proposal plan, WorkspaceState state) {
        Result result = plan.result();
        Map<String, Object> view = new HashMap<>(Map.of(
                "name",
                plan.name(),
                "objective",
                result.objective(),
                "value",
                result.value(),
                "bound",
                result.valueBound(),
                "optimal",
                result.status() == Status.OPTIMAL,
                "measures",
                result.measures(),
                "freeze",
                plan.freeze(),
                "outdated",
                state.isOutdated(plan),
                "shown",
                state.plan().filter(plan::equals).isPresent()));
        view.put("now", plan.now());
        return view;
    }

    private static Map<String, List<String>> changes(Proposal plan) {
        return plan.held()
                .baseline()
                .filter(Baseline::isEarlier)
                .map(earlier -> Changes.of(plan.held(), plan.schedule()).byKind())
                .orElse(Map.of());
    }

    static Map<String, Object> of(Notice notice) {
        return Map.of(
                "kind",
                notice.kind().name().toLowerCase(Locale.ROOT),
                "title",
                notice.title(),
                "lines",
                notice.lines().stream().map(Views::complaint).toList());
    }

    private static Map<String, String> complaint(String line) {
        Matcher parts = COMPLAINT.matcher(line.substring(0, Math.min(line.length(), 2000)));
        IntFunction<String> part = group -> parts.matches() ? Objects.requireNonNullElse(parts.group(group), "") : "";
        return Map.of("text", line, "place", part.apply(1), "fault", part.apply(2), "cure", part.apply(3));
    }

    /** What a new order that is like this one needs a time for: each step of its route, or else each stage. */
    static List<String> placesOf(Instance shop, int job) {
        return shop.route(job).isEmpty()
                ? shop.stages().stream().map(Stage::name).toList()
                : shop.route(job).stream()
                        .map(step -> step.name()
                                .or(step::stage)
                                .orElseGet(() ->
                                        String.join(" or ", step.machines().keySet())))
                        .toList();
    }
}
