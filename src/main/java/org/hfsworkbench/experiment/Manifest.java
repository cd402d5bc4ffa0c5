package org.hfsworkbench.experiment;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hfsworkbench.solver.PermutationRestriction;
import org.jspecify.annotations.Nullable;

/** A comparison's settings as {@code comparison.json} stores them. With the runs, it is all that a report needs. */
record Manifest(
        int format,
        Design.Kind kind,
        @Nullable Integer variant,
        long firstSeed,
        List<Shop> instances,
        List<Entrant> solvers) {
    static final int FORMAT = 1;

    /** {@code id} names the instance's files in the folder. */
    record Shop(
            String id,
            String name,
            String hash,
            int jobs,
            int stages,
            @Nullable Double reference) {
        Shop {
            requireSafe(id);
        }

        String size() {
            return jobs + "x" + stages;
        }

        Shop withoutReference() {
            return new Shop(id, name, hash, jobs, stages, null);
        }
    }

    /** An imported solver is a folder of the user's results; it has as many runs as that has files. */
    record Entrant(String id, String name, Map<String, String> options, int runs, boolean imported) {
        Entrant {
            requireSafe(id);
        }
    }

    private static void requireSafe(String id) {
        if (!id.matches("\\w[\\w-]*")) {
            throw new IllegalArgumentException("'" + id + "' is no id");
        }
    }

    /** A name that every file system takes, unique by its number. */
    static String id(int index, String name) {
        String safe = name.replaceAll("[^\\w-]+", "_");
        return String.format(Locale.ROOT, "%03d-%s", index + 1, safe.substring(0, Math.min(60, safe.length())));
    }

    /** What keeps the stored runs from being this design's. References and imported results may change. */
    Optional<String> differenceFrom(Manifest stored) {
        if (kind != stored.kind || !Objects.equals(variant, stored.variant) || firstSeed != stored.firstSeed) {
            return Optional.of("another kind of comparison, variant or seed");
        }
        if (!instances.stream()
                .map(Shop::withoutReference)
                .toList()
                .equals(stored.instances.stream().map(Shop::withoutReference).toList())) {
            return Optional.of("other instances");
        }
        return stored.ownSolvers().equals(ownSolvers())
                ? Optional.empty()
                : Optional.of("other solvers, options or numbers of runs: "
                        + stored.ownSolvers().stream()
                                .map(solver -> solver.runs() + " of " + solver.name() + " " + solver.options())
                                .collect(Collectors.joining(", ")));
    }

    /** Whether every schedule must be a permutation. */
    boolean permutations() {
        return solvers.stream().anyMatch(solver -> solver.options().containsKey(PermutationRestriction.NAME));
    }

    List<Entrant> ownSolvers() {
        return solvers.stream().filter(solver -> !solver.imported()).toList();
    }

    Manifest withSolvers(List<Entrant> entrants) {
        return new Manifest(format, kind, variant, firstSeed, instances, entrants);
    }
}
