package org.hfsworkbench.workspace;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.ParetoFront;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.experiment.Analysis;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.problem.Baseline;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Interruptions;
import org.hfsworkbench.problem.Progress;
import org.hfsworkbench.problem.Relabelled;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Cancellation;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Status;
import org.hfsworkbench.solver.Workers;
import org.jspecify.annotations.Nullable;

/** A solve, or the search for a front, on a thread of its own. It goes on from the state's plan, around what that holds. */
@Internal
public final class Search {
    public static final int MOST_SECONDS = 3600;

    private final WorkspaceState state;
    private final Request request;
    private final Instance held;
    private final String name;
    private final List<String> notes;
    private final Cancellation cancellation = new Cancellation();
    private final CountDownLatch ended = new CountDownLatch(1);
    private final long began = System.nanoTime();
    private final AtomicLong improvements = new AtomicLong();
    private volatile @Nullable Supplier<Result> glimpse;

    /** For a front, the objective has its two goals as ranks, and the solver is {@code pareto}. */
    public record Request(String objective, String solver, double seconds) {
        public boolean isFront() {
            return solver.equals("pareto");
        }
    }

    /** The state afterwards, with what the user should know. It is the old one if nothing was found. */
    record Outcome(WorkspaceState state, Notice notice) {}

    /** Checks everything, so that nothing but the search is left to do. */
    Search(WorkspaceState state, Request request, String name) {
        if (!(request.seconds() >= 0 && request.seconds() <= MOST_SECONDS)) {
            throw new InputException("give a time from 0 to " + MOST_SECONDS + " seconds");
        }
        this.state = state;
        this.request = request;
        this.name = name;
        // Once the day has begun here, the plan says what has happened since the order list was made.
        boolean hasPast = state.plan()
                .flatMap(plan -> plan.held().baseline())
                .filter(Baseline::hasPast)
                .isPresent();
        Progress progress = Progress.of(state.shop());
        Instance shop = Relabelled.withProgress(
                state.shop().withObjective(request.objective()), progress.stated(progress.isStated() && !hasPast));
        boolean takesStart = !Analysis.PAPER_ALGORITHMS.contains(request.solver());
        Optional<Interruptions> start = state.plan()
                .filter(plan -> takesStart
                        || plan.held().baseline().filter(Baseline::binds).isPresent())
                .map(plan -> Interruptions.of(plan.held(), plan.schedule(), shop));
        held = start.map(known -> known.plan().applyTo(shop)).orElse(shop);
        notes = start.map(Interruptions::notes).orElse(List.of());
    }

    /** {@code onEnd} is called on the search's thread, whatever happens. */
    void start(Consumer<Outcome> onEnd) {
        Workers.startDaemon(() -> {
            try {
                onEnd.accept(request.isFront() ? findFront() : solve());
            } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
                onEnd.accept(new Outcome(state, Notice.of("The search could not run", e)));
            } finally {
                ended.countDown();
            }
        });
    }

    private Budget budget() {
        return Budget.seconds(request.seconds()).withCancellation(cancellation);
    }

    private Outcome solve() {
        Result result = Workbench.solver(request.solver())
                .solve(
                        held,
                        budget().withOnlooker(onBegin -> glimpse = onBegin)
                                .withListener(improvement -> improvements.incrementAndGet()),
                        1);
        if (result.schedule().isEmpty()) {
            return nothing(result.isInfeasible(), result.reasons());
        }
        String title = result.status() == Status.OPTIMAL
                ? "This plan is optimal"
                        + (held.baseline().filter(Baseline::binds).isPresent() ? " around what is fixed or pinned" : "")
                : cancellation.isCancelled()
                        ? "Stopped; this is the best plan so far"
                        : "This is the best plan found in the time";
        List<String> lines =
                Stream.concat(notes.stream(), result.warnings().stream()).toList();
        return new Outcome(
                state.keeping(plan(name, result)),
                new Notice(lines.isEmpty() ? Notice.Kind.DONE : Notice.Kind.WARNING, title, lines));
    }

    private Outcome findFront() {
        if (held.goals().ranks().size() != 2) {
            throw new InputException("a front needs two different goals");
        }
        ParetoFront front =
                ParetoFront.of(held, held.goals().text(0), held.goals().text(1), budget(), 1);
        List<Proposal> points = IntStream.range(0, front.points().size())
                .mapToObj(index ->
                        plan(name + ", point " + (index + 1), front.points().get(index)))
                .toList();
        return points.isEmpty()
                ? nothing(front.isExact(), front.reasons())
                : new Outcome(
                        state.with(new WorkspaceState.Front(points, front.isExact()))
                                .showing(points.get(0)),
                        Notice.done("Found " + Spelling.count(points.size(), "plan")
                                + " on the front; pick one below the chart"));
    }

    private Outcome nothing(boolean proved, List<String> reasons) {
        return new Outcome(
                state,
                new Notice(
                        Notice.Kind.REFUSED,
                        proved ? "No plan can keep all the rules" : "No plan was found in time, but there may be one",
                        reasons));
    }

    private Proposal plan(String planName, Result result) {
        return new Proposal(
                planName,
                state.shop(),
                held,
                result,
                Proposal.withClockOf(
                        RunLabel.of(
                                request.solver(), 1, Optional.empty(), Map.of("objective", held.objective()), budget()),
                        held),
                state.plan().map(Proposal::freeze).orElse(0.0));
    }

    public Request request() {
        return request;
    }

    public double seconds() {
        return (double) (System.nanoTime() - began) / 1e9;
    }

    /** Rises whenever the {@link #best} plan or its bound has changed. */
    public long improvements() {
        return improvements.get();
    }

    public Optional<Proposal> best() {
        return Optional.ofNullable(glimpse)
                .map(Supplier::get)
                .filter(result -> result.schedule().isPresent())
                .map(result -> plan(name, result));
    }

    void stop() {
        cancellation.cancel();
    }

    /** Waits for its end, but no longer than this. */
    void await(Duration longest) {
        try {
            ended.await(longest.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
