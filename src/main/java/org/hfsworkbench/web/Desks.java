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
import org.hfsworkbench.desk.Board;
import org.hfsworkbench.desk.Desk;
import org.hfsworkbench.io.file.AtomicFile;

/** The desks of all tabs, and the folder of their files. Safe for many threads. */
final class Desks implements AutoCloseable {
    private static final int MOST = 32;

    private final Optional<Board> first;
    private final Duration patience;
    private final Path folder;
    private final ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();

    /** By their secrets, the one that was asked for longest ago first. */
    private final Map<String, Seat> seats = new LinkedHashMap<>();

    private record Seat(Desk desk, long lastAsked) {}

    /** {@code patience} is how long a search goes on with nobody asking after it. */
    @SuppressWarnings("FutureReturnValueIgnored") // The watch ends with its executor.
    Desks(Optional<Board> first, Duration patience) {
        this.first = first;
        this.patience = patience;
        try {
            folder = Files.createTempDirectory("hfs-serve");
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make a temporary folder: " + e.getMessage(), e);
        }
        watch.scheduleWithFixedDelay(this::stopTheForsaken, 0, patience.toMillis() / 4, TimeUnit.MILLISECONDS);
    }

    /** Returns the secret of a new desk. A tab that was duplicated begins with what the other one shows. */
    String open(String copyOf) {
        String secret = WebServer.secret();
        Desk desk = new Desk(
                folder.resolve(WebServer.secret()),
                find(copyOf).flatMap(other -> other.view().board()).or(() -> first));
        seat(secret, desk).ifPresent(Desks::clear);
        return secret;
    }

    /** Returns the desk that has to make room. One with nothing done on it goes first. */
    private synchronized Optional<Desk> seat(String secret, Desk desk) {
        Optional<String> leaving = seats.size() < MOST
                ? Optional.empty()
                : Stream.concat(
                                seats.entrySet().stream()
                                        .filter(seat ->
                                                seat.getValue().desk().view().version() == 0),
                                seats.entrySet().stream())
                        .map(Map.Entry::getKey)
                        .findFirst();
        seats.put(secret, new Seat(desk, System.nanoTime()));
        return leaving.map(seats::remove).map(Seat::desk);
    }

    synchronized Optional<Desk> find(String secret) {
        Optional<Desk> desk = Optional.ofNullable(seats.remove(secret)).map(Seat::desk);
        desk.ifPresent(found -> seats.put(secret, new Seat(found, System.nanoTime())));
        return desk;
    }

    private synchronized List<Seat> all() {
        return List.copyOf(seats.values());
    }

    private void stopTheForsaken() {
        all().stream()
                .filter(seat -> System.nanoTime() - seat.lastAsked() > patience.toNanos())
                .forEach(seat -> seat.desk().stop());
    }

    private static void clear(Desk desk) {
        desk.stop();
        desk.drawer().empty();
    }

    @Override
    public void close() {
        watch.shutdownNow();
        all().forEach(seat -> seat.desk().stop());
        try {
            AtomicFile.deleteFolder(folder);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot remove " + folder, e);
        }
    }
}
