package org.hfsworkbench.problem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The checker's test of a permutation schedule: one order of the jobs agrees with every machine's own. */
final class Overtaking {
    private final Instance instance;

    /** By job: the operations that directly precede its own on their machines. */
    private final List<List<Operation>> before;

    Overtaking(Instance instance, Schedule schedule) {
        this.instance = instance;
        before = Stream.<List<Operation>>generate(ArrayList::new)
                .limit(instance.jobCount())
                .toList();
        List<Operation> operations = schedule.operations();
        for (int next = 1; next < operations.size(); next++) {
            Operation first = operations.get(next - 1);
            Operation second = operations.get(next);
            if (first.stage() == second.stage() && first.machine() == second.machine()) {
                before.get(second.job()).add(first);
            }
        }
    }

    /** Some jobs that follow each other in a circle, if there are any. With skipped stages no two of them need swap places. */
    Optional<String> find() {
        if (!instance.isFlowShop()) {
            return Optional.of("this is no permutation schedule: only a flow shop has those, and this shop has routes");
        }
        BitSet ordered = new BitSet();
        BitSet onPath = new BitSet();
        Deque<Operation> path = new ArrayDeque<>();
        for (int root = 0; root < before.size(); root++) {
            while (!ordered.get(root)) {
                int job = path.isEmpty() ? root : path.element().job();
                onPath.set(job);
                Optional<Operation> earlier = before.get(job).stream()
                        .filter(other -> !ordered.get(other.job()))
                        .findFirst();
                if (earlier.isEmpty()) {
                    ordered.set(job);
                    path.poll();
                } else if (onPath.get(earlier.get().job())) {
                    return Optional.of(describe(earlier.get(), List.copyOf(path)));
                } else {
                    path.push(earlier.get());
                }
            }
        }
        return Optional.empty();
    }

    private String describe(Operation closing, List<Operation> path) {
        List<Operation> circle = Stream.concat(
                        Stream.of(closing), path.stream().takeWhile(step -> step.job() != closing.job()))
                .toList();
        List<String> claims = new ArrayList<>();
        int first = 0;
        for (int last = 0; last < circle.size(); last++) {
            boolean closes = last + 1 == circle.size();
            if (closes || circle.get(last + 1).stage() != circle.get(first).stage()) {
                claims.add(instance.jobName(circle.get(first).job()) + " comes before "
                        + instance.jobName(circle.get(closes ? 0 : last + 1).job()) + " at "
                        + instance.stage(circle.get(first).stage()).name());
                first = last + 1;
            }
        }
        return "this is no permutation schedule: " + Spelling.some(claims, 10);
    }
}
