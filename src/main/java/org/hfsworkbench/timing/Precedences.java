package org.hfsworkbench.timing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Routes;

/** The arcs between jobs: an assembly's first operation waits for the last ones of its components. A job with no work passes on what it waits for. */
final class Precedences {
    private static final int[] NOTHING = {};

    /** By job: its release, or the later one of a job with no work that it waits for. */
    final long[] release;

    /** By job: the last operations of those that it waits for, and the first operations of those that wait for it. */
    final int[][] components;

    final int[][] assemblies;

    Precedences(Instance instance) {
        Routes routes = instance.routes();
        release = instance.releases();
        components = new int[release.length][];
        Map<Integer, IntStream.Builder> waiting = new HashMap<>();
        for (int job : routes.jobsInOrder()) {
            int[] after = routes.after(job);
            components[job] = after.length == 0
                    ? NOTHING
                    : Arrays.stream(after)
                            .flatMap(other -> instance.hasWork(other)
                                    ? IntStream.of(routes.last(other))
                                    : Arrays.stream(components[other]))
                            .distinct()
                            .toArray();
            for (int other : after) {
                release[job] = Math.max(release[job], instance.hasWork(other) ? 0 : release[other]);
            }
            for (int last : instance.hasWork(job) ? components[job] : NOTHING) {
                waiting.computeIfAbsent(routes.job(last), key -> IntStream.builder())
                        .add(routes.first(job));
            }
        }
        assemblies = new int[release.length][];
        Arrays.fill(assemblies, NOTHING);
        waiting.forEach((job, firsts) -> assemblies[job] = firsts.build().toArray());
    }
}
