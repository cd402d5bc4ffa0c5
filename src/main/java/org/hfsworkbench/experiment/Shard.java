package org.hfsworkbench.experiment;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;

/** Part {@code number} of {@code count} of a comparison. */
@Internal
public record Shard(int number, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    public Shard {
        if (number < 1 || number > count) {
            throw new InputException("there is no shard " + number + "/" + count + "; write K/N with K from 1 to N");
        }
    }

    public static Shard parse(String text) {
        if (!text.matches("\\d{1,6}/\\d{1,6}")) {
            throw new InputException("'" + text + "' is no shard; write K/N, such as 2/8");
        }
        int slash = text.indexOf('/');
        return new Shard(Integer.parseInt(text.substring(0, slash)), Integer.parseInt(text.substring(slash + 1)));
    }

    List<Task> of(List<Task> tasks) {
        Map<Task, Integer> shardOf = deal(tasks, count);
        return tasks.stream()
                .filter(task -> Objects.equals(shardOf.get(task), number))
                .toList();
    }

    /** Deals each solver's runs, largest shop first, to the shards and back again, so all get the same mix of costs. */
    static Map<Task, Integer> deal(List<Task> tasks, int count) {
        List<Task> sorted = tasks.stream()
                .sorted(Comparator.<Task, String>comparing(task -> task.solver.id())
                        .thenComparingLong(task -> -(long) task.shop.jobs() * task.shop.stages()))
                .toList();
        return IntStream.range(0, sorted.size())
                .boxed()
                .collect(Collectors.toMap(sorted::get, i -> i / count % 2 == 0 ? 1 + i % count : count - i % count));
    }
}
