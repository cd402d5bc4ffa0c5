package org.hfsworkbench.problem;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What did not fit when a plan was carried over to a shop, and how it was taken. */
final class PlanDoubts {
    private static final int MOST_NAMED = 8;

    /** By what is to be said of them: the names. */
    private final Map<String, Set<String>> doubts = new LinkedHashMap<>();

    void add(String doubt, String name) {
        doubts.computeIfAbsent(doubt, key -> new LinkedHashSet<>()).add(name);
    }

    List<String> warnings() {
        return doubts.entrySet().stream()
                .map(doubt -> doubt.getKey() + ": " + Spelling.some(List.copyOf(doubt.getValue()), MOST_NAMED))
                .toList();
    }
}
