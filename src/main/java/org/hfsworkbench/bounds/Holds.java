package org.hfsworkbench.bounds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Baseline;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Remainder;

/** The {@link InfeasibilityChecks} that a plan under way adds: starts that are held, and cannot be kept. */
record Holds(Instance instance, Remainder remainder, OpenBounds bounds) {
    /** For an operation whose job is there at {@code done} at the earliest. */
    Optional<String> ofOperation(int operation, long done) {
        long start = bounds.startAlone(operation, done, 0);
        long latest = instance.rules().latest(operation);
        Baseline.Entry entry = held(operation).findFirst().orElse(null);
        if (entry == null || latest < entry.operation().start()) {
            return Optional.of(instance.jobName(instance.routes().job(operation)) + " must start at "
                            + instance.routes().place(operation) + " by " + instance.moment(latest)
                            + " to keep its maximum lag, and cannot before " + instance.moment(start))
                    .filter(reason -> start > latest);
        }
        Operation held = entry.operation();
        long end = end(entry, start);
        if (start > latest) {
            return Optional.of(
                    describe(entry) + ", and cannot start there before " + instance.moment(start) + cure(entry));
        }
        return Optional.of(describe(entry) + " until " + instance.moment(held.end()) + ", and would end at "
                        + instance.moment(end) + cure(entry))
                .filter(reason -> entry.hold().isFixed() && end != held.end());
    }

    /** What holds the job, as an addition to a reason that may rest on it. Empty if nothing does. */
    String ofJob(int job) {
        return instance.routes()
                .ofJob(job)
                .boxed()
                .flatMap(this::held)
                .map(entry -> "; " + describe(entry))
                .collect(Collectors.joining());
    }

    /** Two that overlap on a machine. */
    Stream<String> overlaps() {
        Map<List<Integer>, Baseline.Entry> latest = new HashMap<>();
        List<String> reasons = new ArrayList<>();
        IntStream.range(0, instance.operationCount())
                .boxed()
                .flatMap(this::held)
                .filter(entry -> !instance.stage(entry.operation().stage()).isUnlimited())
                .sorted(Comparator.comparingLong(entry -> entry.operation().start()))
                .forEachOrdered(entry -> {
                    Operation held = entry.operation();
                    Baseline.Entry before = latest.put(List.of(held.stage(), held.machine()), entry);
                    if (before != null
                            && held.start() < end(before, before.operation().start())) {
                        reasons.add(describe(entry) + ", and overlaps "
                                + instance.jobName(before.operation().job()) + ", which is held there too"
                                + cure(entry));
                    }
                });
        return reasons.stream();
    }

    private Stream<Baseline.Entry> held(int operation) {
        return remainder.planned(operation).filter(entry -> entry.hold().isAhead()).stream();
    }

    private long end(Baseline.Entry entry, long start) {
        Operation held = entry.operation();
        int operation = remainder.left(entry.number());
        return instance.rules()
                .withCalendarFor(operation, held.stage(), held.machine())
                .end(instance.routes().visit(operation, held.stage()), start);
    }

    private String describe(Baseline.Entry entry) {
        Operation held = entry.operation();
        return instance.jobName(held.job()) + " is " + (entry.hold().isFixed() ? "frozen" : "pinned") + " on "
                + instance.stage(held.stage()).machineName(held.machine()) + " at " + instance.moment(held.start());
    }

    private static String cure(Baseline.Entry entry) {
        return entry.hold().isFixed() ? "; shorten the freeze" : "; remove the pin";
    }
}
