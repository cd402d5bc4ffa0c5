package org.hfsworkbench.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.workspace.Workspace;
import org.hfsworkbench.workspace.WorkspaceState;

/** The workspaces of all tabs, and the folder of their files. Safe for many threads. */
final class Workspaces implements AutoCloseable {
    private static final int MOST = 32;

    private final Optional<WorkspaceState> first;
    private final Duration patience;
    private final Path folder;
    private final ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();

    /** By their secrets, the one that was asked for longest ago first. */
    private final Map<String, Seat> seats = new LinkedHashMap<>();

    private record Seat(Workspace workspace, long lastAsked) {}

    /** {@code patience} is how long a search goes on with nobody asking after it. */
    @SuppressWarnings("FutureReturnValueIgnored") // The watch ends with its executor.
    Workspaces(Optional<WorkspaceState> first, Duration patience) {
        this.first = first;
        this.patience = patience;
        try {
            folder = Files.createTempDirectory("hfs-serve");
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make a temporary folder: " + e.getMessage(), e);
        }
        watch.scheduleWithFixedDelay(this::stopTheForsaken, 0, patience.toMillis() / 4, TimeUnit.MILLISECONDS);
    }

    /** Returns the secret of a new workspace. A tab that was duplicated begins with what the other one shows. */
    String open(String copyOf) {
        String secret = WebServer.secret();
        Workspace workspace = new Workspace(
                folder.resolve(WebServer.secret()),
                find(copyOf).flatMap(other -> other.view().state()).or(() -> first));
        seat(secret, workspace).ifPresent(Workspaces::clear);
        return secret;
    }

    /** Returns the workspace that has to make room. One with nothing done on it goes first. */
    private synchronized Optional<Workspace> seat(String secret, Workspace workspace) {
        Optional<String> leaving = seats.size() < MOST
                ? Optional.empty()
                : Stream.concat(
                                seats.entrySet().stream()
                                        .filter(seat -> seat.getValue()
                                                        .workspace()
                                                        .view()
                                                        .version()
                                                == 0),
                                seats.entrySet().stream())
                        .map(Map.Entry::getKey)
                        .findFirst();
        seats.put(secret, new Seat(workspace, System.nanoTime()));
        return leaving.map(seats::remove).map(Seat::workspace);
    }

    synchronized Optional<Workspace> find(String secret) {
        Optional<Workspace> workspace =
                Optional.ofNullable(seats.remove(secret)).map(Seat::workspace);
        workspace.ifPresent(found -> seats.put(secret, new Seat(found, System.nanoTime())));
        return workspace;
    }

    private synchronized List<Seat> all() {
        return List.copyOf(seats.values());
    }

    private void stopTheForsaken() {
        all().stream()
                .filter(seat -> System.nanoTime() - seat.lastAsked() > patience.toNanos())
                .forEach(seat -> seat.workspace().stop());
    }

    private static void clear(Workspace workspace) {
        workspace.stop();
        workspace.files().empty();
    }

    @Override
    public void close() {
        watch.shutdownNow();
        all().forEach(seat -> seat.workspace().stop());
        try {
            AtomicFile.deleteFolder(folder);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot remove " + folder, e);
        }
    }
}
