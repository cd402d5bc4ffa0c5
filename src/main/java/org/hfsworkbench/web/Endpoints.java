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
import org.hfsworkbench.desk.Desk;
import org.hfsworkbench.desk.Download;
import org.hfsworkbench.desk.Drawer;
import org.hfsworkbench.desk.Edits;
import org.hfsworkbench.desk.Notice;
import org.hfsworkbench.io.file.Resources;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.report.HtmlGantt;

/** Answers the requests that have passed the {@link Guard}. No part of an address is ever taken as a path on the disk. */
final class Endpoints {
    private static final Pattern OF_A_DESK = Pattern.compile("desks/(\\p{XDigit}+)/([a-z.-]+)");

    /** While a search runs, the page asks again as soon as it has an answer, which no browser slows down in a tab at the back. */
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(350);

    private record Asset(String type, String text) {}

    private final Desks desks;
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

    Endpoints(Desks desks) {
        this.desks = desks;
    }

    private static String resource(String name) {
        return Resources.text(Endpoints.class, name);
    }

    void answer(String path, Exchange exchange) throws IOException {
        Asset asset = assets.get(path);
        Matcher route = OF_A_DESK.matcher(path);
        Optional<Desk> desk = route.matches() ? desks.find(route.group(1)) : Optional.empty();
        try {
            if (asset != null && !exchange.isPost()) {
                exchange.sendText(HttpStatus.OK_200, asset.type(), asset.text());
            } else if (path.equals("desks") && exchange.isPost()) {
                Form form = exchange.form();
                String last = form.text("last");
                exchange.sendJson(
                        HttpStatus.OK_200,
                        Map.of("desk", form.flag("resumes") && desks.find(last).isPresent() ? last : desks.open(last)));
            } else if (desk.isEmpty()
                    || !(exchange.isPost()
                            ? post(desk.get(), route.group(2), exchange)
                            : get(desk.get(), route.group(2), exchange))) {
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

    private static boolean get(Desk desk, String name, Exchange exchange) throws IOException {
        Optional<Download> download = Arrays.stream(Download.values())
                .filter(known -> known.fileName().equals(name))
                .findFirst();
        if (download.isPresent()) {
            Path file = desk.drawer().handOut(download.get(), desk.view().board());
            try {
                exchange.sendFile(file, name);
            } finally {
                Files.deleteIfExists(file);
            }
        } else if (name.equals("state")) {
            desk.await(BETWEEN_LOOKS);
            exchange.sendJson(HttpStatus.OK_200, Views.of(desk.view(), exchange.query("shown")));
        } else if (name.equals("order")) {
            Instance shop = desk.requireBoard().shop();
            exchange.sendJson(HttpStatus.OK_200, Views.timesOf(shop, Edits.jobCalled(shop, exchange.query("name"))));
        } else {
            return false;
        }
        return true;
    }

    private static boolean post(Desk desk, String name, Exchange exchange) throws IOException {
        if (name.equals("file")) {
            String file = exchange.query("name");
            if (exchange.request().getLength() > Drawer.limitFor(file)) {
                throw Drawer.tooLarge(file);
            }
            desk.drawer().receive(file, exchange.body());
        } else if (!Steps.perform(name, desk, exchange.form())) {
            return false;
        }
        exchange.sendJson(HttpStatus.OK_200, Views.of(desk.view(), exchange.query("shown")));
        return true;
    }
}
