package org.hfsworkbench.slurm;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hfsworkbench.problem.InputException;

/**
 * One job array. A cluster caps the index of a task, so a shard's number is its index plus the offset.
 *
 * @param numbers the shards, as ranges
 * @param indices the value of {@code --array}
 * @param queued whether it waits for the arrays before it, since a throttle holds only within one array
 */
record JobArray(int offset, String numbers, String indices, boolean queued) {
    /** What Slurm's default MaxArraySize of 1,001 allows. Even scattered, this many fit the longest list that sbatch takes. */
    static final int MOST_TASKS = 1000;

    private static final Pattern LIMIT =
            Pattern.compile("(?m)^MaxArraySize\\s*=\\s*(\\d{1,9})|max_array_tasks=(\\d{1,9})");

    /** {@code shards} is ascending. */
    static List<JobArray> covering(List<Integer> shards, int mostTasks, String throttle) {
        List<JobArray> arrays = new ArrayList<>();
        shards.stream()
                .collect(Collectors.groupingBy(
                        shard -> (shard - 1) / mostTasks * mostTasks, TreeMap::new, Collectors.toList()))
                .forEach((offset, part) -> arrays.add(new JobArray(
                        offset,
                        ranges(part, 0),
                        ranges(part, offset) + throttle,
                        !throttle.isEmpty() && !arrays.isEmpty())));
        return arrays;
    }

    /** {@code 1 2 3 7 8} becomes {@code 1-3,7,8}. */
    private static String ranges(List<Integer> numbers, int offset) {
        List<String> ranges = new ArrayList<>();
        for (int first = 0; first < numbers.size(); first++) {
            int last = first;
            while (last + 1 < numbers.size() && numbers.get(last + 1) == numbers.get(last) + 1) {
                last++;
            }
            String range = Integer.toString(numbers.get(first) - offset);
            if (last > first + 1) {
                range += "-" + (numbers.get(last) - offset);
                first = last;
            }
            ranges.add(range);
        }
        return String.join(",", ranges);
    }

    /** The most tasks in an array, from what {@code scontrol show config} printed, if anything. */
    static int mostTasks(String configuration) {
        int most = LIMIT.matcher(configuration)
                .results()
                .mapToInt(limit -> limit.group(1) != null
                        ? Integer.parseInt(limit.group(1)) - 1
                        : Integer.parseInt(limit.group(2)))
                .reduce(MOST_TASKS, Math::min);
        if (most < 1) {
            throw new InputException("this cluster allows no job arrays; submit each part yourself, with --shard K/N");
        }
        return most;
    }
}
