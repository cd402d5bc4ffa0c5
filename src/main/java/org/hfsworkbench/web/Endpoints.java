package org.hfsworkbench.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpStatus;
import org.hfsworkbench.edits.Amended;
import org.hfsworkbench.io.file.Resources;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.report.HtmlGantt;
import org.hfsworkbench.workspace.Download;
import org.hfsworkbench.workspace.Edits;
import org.hfsworkbench.workspace.Notice;
import org.hfsworkbench.workspace.Workspace;
import org.hfsworkbench.workspace.WorkspaceFiles;

/** Answers the requests that have passed the {@link Guard}. No part of an address is ever taken as a path on the disk. */
final class Endpoints {
    private static final Pattern OF_A_WORKSPACE = Pattern.compile("desks/(\\p{XDigit}+)/([a-z.-]+)");

    /** While a search runs, the page asks again as soon as it has an answer, which no browser slows down in a tab at the back. */
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(350);

    private record Asset(String type, String text) {}

    private final Workspaces workspaces;
    private final Map<String, Asset> assets = Map.of(
            "",
                    new Asset(
                            "text/html",
                            resource("page.html")
                                    .replace("<!-- chart -->", HtmlGantt.chart())
                                    .replace("<!-- panels -->", HtmlGantt.panels())),
            "page.css", new Asset("text/css", HtmlGantt.style() + resource("desk.css")),
            "icon.svg", new Asset("image/svg+xml", resource("icon.svg")),
            "page.js",
                    new Asset(
                            "text/javascript",
                            HtmlGantt.script()
                                    + Stream.of(
                                                    "server.js",
                                                    "files.js",
                                                    "plans.js",
                                                    "editing.js",
                                                    "replanning.js",
                                                    "desk.js")
                                            .map(Endpoints::resource)
                                            .collect(Collectors.joining("\n"))));

    Endpoints(Workspaces workspaces) {
        this.workspaces = workspaces;
    }

    private static String resource(String name) {
        return Resources.text(Endpoints.class, name);
    }

    void answer(String path, Exchange exchange) throws IOException {
        Asset asset = assets.get(path);
        Matcher route = OF_A_WORKSPACE.matcher(path);
        Optional<Workspace> workspace = route.matches() ? workspaces.find(route.group(1)) : Optional.empty();
        try {
            if (asset != null && !exchange.isPost()) {
                exchange.sendText(HttpStatus.OK_200, asset.type(), asset.text());
            } else if (path.equals("desks") && exchange.isPost()) {
                Form form = exchange.form();
                String last = form.text("last");
                exchange.sendJson(
                        HttpStatus.OK_200,
                        Map.of(
                                "desk",
                                form.flag("resumes") && workspaces.find(last).isPresent()
                                        ? last
                                        : workspaces.open(last)));
            } else if (workspace.isEmpty()
                    || !(exchange.isPost()
                            ? post(workspace.get(), route.group(2), exchange)
                            : get(workspace.get(), route.group(2), exchange))) {
                exchange.refuse(HttpStatus.NOT_FOUND_404, "There is no such page.");
            }
        } catch (RuntimeException | VirtualMachineError e) {
            exchange.sendJson(
                    e instanceof InputException
                            ? HttpStatus.UNPROCESSABLE_ENTITY_422
                            : HttpStatus.INTERNAL_SERVER_ERROR_500,
                    Map.of("notice", Views.of(Notice.of("", e))));
        }
    }

    private static boolean get(Workspace workspace, String name, Exchange exchange) throws IOException {
        Optional<Download> download = Arrays.stream(Download.values())
                .filter(known -> known.fileName().equals(name))
                .findFirst();
        if (download.isPresent()) {
            Path file =
                    workspace.files().handOut(download.get(), workspace.view().state());
            try {
                exchange.sendFile(file, name);
            } finally {
                Files.deleteIfExists(file);
            }
        } else if (name.equals("state")) {
            workspace.await(BETWEEN_LOOKS);
            exchange.sendJson(HttpStatus.OK_200, Views.of(workspace.view(), exchange.query("shown")));
        } else if (name.equals("order")) {
            Instance shop = workspace.requireBoard().shop();
            exchange.sendJson(HttpStatus.OK_200, Amended.timesOf(shop, Edits.jobCalled(shop, exchange.query("name"))));
        } else if (name.equals("order-places")) {
            Instance shop = workspace.requireBoard().shop();
            exchange.sendJson(HttpStatus.OK_200, Views.placesOf(shop, Edits.jobCalled(shop, exchange.query("name"))));
        } else {
            return false;
        }
        return true;
    }

    private static boolean post(Workspace workspace, String name, Exchange exchange) throws IOException {
        if (name.equals("file")) {
            String file = exchange.query("name");
            if (exchange.request().getLength() > WorkspaceFiles.limitFor(file)) {
                throw WorkspaceFiles.tooLarge(file);
            }
            workspace.files().receive(file, exchange.body());
        } else if (!Steps.perform(name, workspace, exchange.form())) {
            return false;
        }
        exchange.sendJson(HttpStatus.OK_200, Views.of(workspace.view(), exchange.query("shown")));
        return true;
    }
}
