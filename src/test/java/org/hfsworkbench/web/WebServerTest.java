package org.hfsworkbench.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Program;
import org.hfsworkbench.workflow.Reading;
import org.hfsworkbench.workflow.ShopFile;
import org.hfsworkbench.workspace.Workspace;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The server's guards, with requests that no browser would send. Each goes to the server that the test has started. */
class WebServerTest {
    private final WebServer server = new WebServer(
            0,
            Optional.of(new ShopFile(Path.of("instances/n100-g8-m2.json"), Reading.PLAIN, Optional.empty())),
            Duration.ofMillis(600));
    private final String host = "Host: " + server.address().getAuthority();
    private final String root = server.address().getPath();

    @AfterEach
    void close() {
        server.close();
    }

    private Exit send(String line, String body, String... headers) {
        try (Socket socket =
                new Socket(server.address().getHost(), server.address().getPort())) {
            boolean sized = Arrays.stream(headers).anyMatch(header -> header.startsWith("Content-Length"));
            socket.getOutputStream()
                    .write((line + " HTTP/1.0\r\n" + String.join("\r\n", headers)
                                    + (sized ? "" : "\r\nContent-Length: " + body.length()) + "\r\n\r\n" + body)
                            .getBytes(UTF_8));
            socket.shutdownOutput();
            String[] answer = new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
            return new Exit(Integer.parseInt(answer[0].substring(9, 12)), answer[1], answer[0]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String workspace() {
        return root + "desks/"
                + send("POST " + root + "desks", "{}", host)
                        .expect(200)
                        .json()
                        .get("desk")
                        .asText() + "/";
    }

    @Test
    void onlyTheRightHostOriginAndTokenPass() {
        assertThat(server.address().toString()).matches("http://127\\.0\\.0\\.1:\\d+/\\p{XDigit}{36}/");
        assertThat(send(
                                "GET " + root,
                                "",
                                host,
                                "Origin: http://" + server.address().getAuthority())
                        .expect(200)
                        .err())
                .contains("default-src 'none'; script-src 'self';", "nosniff");
        send("GET " + root, "", "Host: planner.example:" + server.address().getPort())
                .expect(403);
        send("GET " + root, "", "Host: 127.0.0.1").expect(403);
        assertThat(send("GET " + root, "", "Host: localhost:8080").expect(403).out())
                .contains("ssh -L " + server.address().getPort() + ":127.0.0.1:");
        Stream.of("http://planner.example", "null", "http://127.0.0.1:1")
                .forEach(origin -> send("POST " + root + "desks", "{}", host, "Origin: " + origin)
                        .expect(403));
        Stream.of("/", "/page.js", "/" + "0".repeat(36) + "/", root.substring(0, 30) + "/page.js")
                .forEach(path -> send("GET " + path, "", host).expect(403));
    }

    @Test
    void noRequestNamesAPath() {
        String workspace = workspace();
        Stream.of(
                        root + "../pom.xml",
                        root + "page.html",
                        root + "%2e%2e/pom.xml",
                        workspace + "pom.xml",
                        root + "desks/00/state")
                .forEach(
                        path -> assertThat(send("GET " + path, "", host).code()).isIn(400, 404));
        Stream.of("../jobs.csv", "%2Ftmp%2Fjobs.csv", "a%5Cb.csv", "C:jobs.csv", ".hidden", "")
                .forEach(name -> assertThat(send("POST " + workspace + "file?name=" + name, "Job", host)
                                .expect(422)
                                .out())
                        .contains("cannot be a file's name"));
        assertThat(send("POST " + workspace + "example", "{\"name\": \"../io/file/version.txt\"}", host)
                        .expect(422)
                        .out())
                .contains("no example");
        send("POST " + workspace + "file?name=shop.json", "{\"jobz\": 1}", host).expect(200);
        assertThat(send("POST " + workspace + "read", "{}", host)
                        .expect(422)
                        .json()
                        .at("/notice/lines/0/text")
                        .asText())
                .startsWith("shop.json: line 1");
    }

    @Test
    void uploadsAndRequestsKeepTheirLimits(@TempDir Path folder) {
        String workspace = workspace();
        assertThat(send(
                                "POST " + workspace + "file?name=jobs.csv",
                                "",
                                host,
                                "Content-Length: " + (Limits.TABLE_BYTES + 1))
                        .expect(422)
                        .out())
                .contains("limit of 32 MB");
        assertThatThrownBy(() -> new Workspace(folder, Optional.empty())
                        .files()
                        .receive("jobs.csv", new ByteArrayInputStream(new byte[(int) Limits.TABLE_BYTES + 1])))
                .hasMessageContaining("limit of 32 MB");
        assertThat(folder.resolve("plant")).isEmptyDirectory();
        Map.of(
                        "search",
                        "{\"objective\": \"makespan\", \"seconds\": 1e9}",
                        "move",
                        "{\"toStage\": 99}",
                        "pin",
                        "[",
                        "now",
                        " ".repeat(70_000),
                        "show",
                        "{\"plan\": 0}")
                .forEach((action, body) ->
                        send("POST " + workspace + action, body, host).expect(422));
    }

    @Test
    void aSearchThatNobodyAsksAfterEndsAndKeepsItsPlan() {
        String workspace = workspace();
        send(
                        "POST " + workspace + "search",
                        "{\"objective\": \"makespan\", \"solver\": \"ga\", \"seconds\": 3000}",
                        host)
                .expect(200);
        Program.waitUntil("the search has ended", () -> {
            LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
            return !send("GET " + workspace + "state", "", host).json().has("search");
        });
        assertThat(send("GET " + workspace + "state", "", host)
                        .json()
                        .at("/kept/0/name")
                        .asText())
                .isEqualTo("Plan 1");
        assertThat(send("GET " + workspace() + "state", "", host).json().get("kept"))
                .isEmpty();
    }

    @Test
    void aPortThatIsTakenOrAShopThatIsFaultyIsBadInput() {
        assertThat(Hfs.run("serve --no-browser --port {}", server.address().getPort())
                        .expect(2)
                        .err())
                .contains("choose another --port");
        assertThat(Hfs.run("serve nowhere.json --no-browser").expect(2).out()).isEmpty();
    }
}
