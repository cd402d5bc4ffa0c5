package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Which jobs must have ended before others begin. */
final class Assemblies {
    private static final int MOST_NAMED = 12;

    private Assemblies() {}

    /** By job: those that it comes after. */
    static int[][] of(List<JobBuilder> jobs) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        jobs.forEach(job -> numbers.put(job.name(), numbers.size()));
        int[][] after = jobs.stream()
                .map(job -> job.components().stream()
                        .mapToInt(name -> Optional.ofNullable(numbers.get(name))
                                .orElseThrow(() -> job.complaint("it comes after '" + name
                                        + "', and there is no such job; if that has ended, take it out here too, or else "
                                        + Spelling.advice(name, numbers.keySet()))))
                        .toArray())
                .toArray(int[][]::new);
        Graphs.cycle(after).ifPresent(cycle -> {
            List<String> names = Arrays.stream(cycle)
                    .limit(MOST_NAMED)
                    .mapToObj(job -> "'" + jobs.get(job).name() + "'")
                    .toList();
            throw new InputException("jobs wait for each other in a cycle: " + String.join(" comes after ", names)
                    + (cycle.length > MOST_NAMED ? ", and so on back to " : " comes after ") + names.get(0)
                    + "; take one of them out of 'after'");
        });
        return after;
    }
}
