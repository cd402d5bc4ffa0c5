package org.hfsworkbench.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.io.ResultFiles;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.io.file.Resources;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Relabelled;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.WallClock;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.workflow.InvalidScheduleException;
import org.hfsworkbench.workflow.Reading;
import org.hfsworkbench.workflow.ShopFile;
import org.hfsworkbench.workflow.Start;

/** A workspace's own folder: the files that were sent to it, and those that it hands out. No message shows where it is. Safe for many threads. */
@Internal
public final class WorkspaceFiles {
    /** By its folder among the resources: each example's files. */
    public static final Map<String, List<String>> EXAMPLES = examples();

    /** A dropped folder may hold many files beside its tables. */
    private static final int MOST_FILES = 2_000;

    private static final Pattern PLAIN_NAME = Pattern.compile("[^.\\s/\\\\:\\p{Cc}][^/\\\\:\\p{Cc}]{0,119}");

    private final Path folder;
    private final Path inbox;

    WorkspaceFiles(Path folder) {
        this.folder = folder;
        inbox = folder.resolve("plant");
    }

    private static Map<String, List<String>> examples() {
        Function<String, List<String>> tables = names ->
                Arrays.stream(names.split(" ", -1)).map(name -> name + ".csv").toList();
        return Map.of(
                "cowl-works",
                tables.apply("settings jobs products machines setups shifts downtime"),
                "tile-works",
                tables.apply("settings jobs machines setups shifts downtime"),
                "moulding-works",
                tables.apply("settings jobs products machines resources setups shifts"),
                "bakery",
                tables.apply("jobs machines setups"),
                "paper-example",
                List.of("paper-example.json"),
                "n500-families",
                List.of("n500-families.json"));
    }

    /** Forgets the files so far. */
    public synchronized void empty() {
        if (Files.isDirectory(inbox)) {
            TextFile.list(inbox).forEach(AtomicFile::delete);
            AtomicFile.delete(inbox);
        }
    }

    /** Takes one file, up to the limit for its kind. The name is no path. */
    public synchronized void receive(String name, InputStream content) throws IOException {
        if (!PLAIN_NAME.matcher(name).matches() || name.startsWith("~$")) {
            throw new InputException("'" + name + "' cannot be a file's name here; rename it");
        }
        Files.createDirectories(inbox);
        List<Path> earlier = TextFile.list(inbox);
        Limits.require(earlier.size() + 1L, MOST_FILES, "files");
        long room = Math.min(
                limitFor(name),
                Limits.JSON_BYTES
                        - earlier.stream()
                                .mapToLong(file -> file.toFile().length())
                                .sum());
        Path file = inbox.resolve(name);
        try (OutputStream out = Files.newOutputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
                room -= read;
                if (room < 0) {
                    throw tooLarge(name);
                }
                out.write(buffer, 0, read);
            }
        } catch (IOException | InputException e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }

    public static long limitFor(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.matches(".*\\.[ct]sv")
                ? Limits.TABLE_BYTES
                : lower.matches(".*\\.xls.?") ? Limits.WORKBOOK_UNPACKED_BYTES : Limits.JSON_BYTES;
    }

    public static InputException tooLarge(String name) {
        return new InputException(name + ": it is larger than the limit of " + (limitFor(name) >> 20)
                + " MB, alone or with the other files; split the problem into smaller ones");
    }

    public synchronized WorkspaceState openExample(String name) throws IOException {
        List<String> files = Optional.ofNullable(EXAMPLES.get(name))
                .orElseThrow(() -> new InputException("there is no example '" + name + "'"));
        empty();
        for (String file : files) {
            receive(
                    file,
                    new ByteArrayInputStream(Resources.text(
                                    WorkspaceFiles.class,
                                    "/org/hfsworkbench/examples/" + (files.size() > 1 ? name + "/" : "") + file)
                            .getBytes(UTF_8)));
        }
        WorkspaceState state = open(Reading.PLAIN);
        return WorkspaceState.of(
                Relabelled.called(state.shop(), name, state.shop().reading()),
                state.read().warnings());
    }

    /** Reads what was received as a shop: one file, or several as its tables. */
    public synchronized WorkspaceState open(Reading reading) {
        List<Path> files = received();
        return withoutPlaces(() -> {
            WorkspaceState state =
                    read(new ShopFile(files.size() == 1 ? files.get(0) : inbox, reading, Optional.empty()));
            return WorkspaceState.of(
                    Relabelled.called(
                            state.shop(),
                            state.shop().name(),
                            state.shop().reading().map(this::withoutPlace)),
                    state.read().warnings().stream().map(this::withoutPlace).toList());
        });
    }

    /** A beginning that is given beside the file becomes the shop's own. */
    public static WorkspaceState read(ShopFile file) {
        List<String> warnings = new ArrayList<>();
        Instance shop = file.read(warnings::add);
        return WorkspaceState.of(
                Relabelled.withClock(
                        shop,
                        WallClock.shown(file.reading().begin(), file.reading().unit(), Optional.empty(), shop)),
                warnings);
    }

    /** Reads what was received as a plan for the state's shop. One that no longer fits it is mended with the fewest changes. */
    public synchronized WorkspaceState openPlan(WorkspaceState state) {
        Path file = received().get(0);
        Instance shop =
                state.shop().withObjective(state.shop().goals().withoutChanges().toString());
        return withoutPlaces(() -> {
            StoredResult stored = ResultFiles.read(file, Optional.empty(), shop::clock, warning -> {});
            Instance replanned = new Start(Optional.of(file), Optional.empty(), Optional.empty())
                    .applyTo(shop, stored, Reading.PLAIN, warning -> {});
            StoredResult.Checked checked = stored.filledIn(shop, warning -> {}).checkUnderWay(shop);
            empty();
            String name = TextFile.stem(file);
            return state.keeping(
                    checked.violations().isEmpty()
                            ? outside(name, state, checked.instance(), checked.schedule())
                            : fitted(name, state, replanned));
        });
    }

    private static Proposal fitted(String name, WorkspaceState state, Instance replanned) {
        Result result = Workbench.solver("ga").solve(replanned.withObjective("changes"), Budget.seconds(1), 1);
        Schedule schedule =
                result.schedule().orElseThrow(() -> new InputException(String.join("\n  ", result.reasons())));
        return outside(name + ", fitted to the shop", state, replanned, schedule);
    }

    private static Proposal outside(String name, WorkspaceState state, Instance held, Schedule schedule) {
        return new Proposal(
                name,
                state.shop(),
                held,
                Result.of(held, schedule, Duration.ZERO),
                Proposal.labelOf("external", held),
                0);
    }

    private List<Path> received() {
        List<Path> files = Files.isDirectory(inbox) ? TextFile.list(inbox) : List.of();
        if (files.isEmpty()) {
            throw new InputException(
                    "there are no tables to read; drop their files here, or the folder that they are directly in");
        }
        return files;
    }

    /** Has a file written, and returns it to be sent and then removed. */
    public Path handOut(Download download, Optional<WorkspaceState> state) throws IOException {
        Files.createDirectories(folder);
        Path file = folder.resolve(UUID.randomUUID() + "." + download.extension());
        return withoutPlaces(() -> {
            download.write(file, state);
            return file;
        });
    }

    private <T> T withoutPlaces(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException | InvalidScheduleException e) {
            throw new InputException(withoutPlace(String.valueOf(e.getMessage())), e);
        }
    }

    private String withoutPlace(String text) {
        return text.replace(inbox + File.separator, "")
                .replace(inbox.toString(), "the tables")
                .replace(folder + File.separator, "");
    }
}
