package org.hfsworkbench.workspace;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.jspecify.annotations.Nullable;

/** One tab's work. Safe for many threads. */
@Internal
public final class Workspace {
    /** Each tab's undo may take one in so many parts of the heap. */
    private static final int HEAP_PARTS = 16;

    private static final Duration STOPPING = Duration.ofSeconds(10);

    private final UndoHistory history = new UndoHistory(Runtime.getRuntime().maxMemory() / HEAP_PARTS);

    private final WorkspaceFiles files;

    private Notice notice = Notice.NONE;
    private @Nullable Search search;
    private int searches;

    /** Rises with every change to what is shown. */
    private long version;

    /** What the page shows. {@code earlier} is the plan before the latest step. */
    public record View(
            long version,
            Optional<WorkspaceState> state,
            Optional<Proposal> earlier,
            Notice notice,
            Optional<Search> search,
            boolean canUndo,
            boolean canRedo) {}

    /** {@code folder} is for its files alone. */
    public Workspace(Path folder, Optional<WorkspaceState> first) {
        files = new WorkspaceFiles(folder);
        first.ifPresent(history::add);
    }

    public WorkspaceFiles files() {
        return files;
    }

    public synchronized View view() {
        return new View(
                version,
                history.at(0),
                history.at(-1).flatMap(WorkspaceState::plan),
                notice,
                Optional.ofNullable(search),
                history.at(-1).isPresent(),
                history.at(1).isPresent());
    }

    public synchronized WorkspaceState requireBoard() {
        return history.at(0).orElseThrow(() -> new InputException("there is no shop yet; open one first"));
    }

    private void tell(Notice told) {
        notice = told;
        version++;
    }

    private void requireIdle() {
        if (search != null) {
            throw new InputException("a search is running; stop it first");
        }
    }

    public synchronized void open(WorkspaceState fresh) {
        requireIdle();
        history.add(fresh);
        tell(Notice.NONE);
    }

    /** Nothing changes if the edit throws. */
    public synchronized void edit(String done, UnaryOperator<WorkspaceState> edit) {
        requireIdle();
        history.add(edit.apply(requireBoard()));
        tell(Notice.done(done));
    }

    /** One step back for -1, and one forward again for 1. */
    public synchronized void step(int direction) {
        requireIdle();
        if (history.move(direction)) {
            tell(Notice.done(direction < 0 ? "Undone" : "Redone"));
        }
    }

    public synchronized void search(Search.Request request) {
        requireIdle();
        WorkspaceState before = requireBoard();
        search = new Search(before, request, (request.isFront() ? "Front " : "Plan ") + (searches + 1));
        searches++;
        tell(Notice.NONE);
        search.start(this::finish);
    }

    private synchronized void finish(Search.Outcome outcome) {
        search = null;
        if (outcome.notice().kind() != Notice.Kind.REFUSED) {
            history.add(outcome.state());
        }
        tell(outcome.notice());
    }

    /** Waits for the search to end, if there is one, but no longer than this. */
    public void await(Duration longest) {
        view().search().ifPresent(running -> running.await(longest));
    }

    /** Ends the search, and keeps its best plan. */
    public void stop() {
        view().search().ifPresent(Search::stop);
        await(STOPPING);
    }
}
