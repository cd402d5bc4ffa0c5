package org.hfsworkbench.experiment;

import java.util.List;
import java.util.Optional;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Variant;

/** What a comparison is to do: each contender on each subject, with seeds from {@code firstSeed} on. */
@Internal
public record Design(
        Kind kind, Optional<Variant> variant, long firstSeed, List<Subject> subjects, List<Contender> contenders) {
    /** Which tables the comparison gets. */
    public enum Kind {
        TABLE5,
        TABLE7,
        FILES
    }

    public Design {
        if (subjects.isEmpty() || contenders.isEmpty()) {
            throw new InputException("a comparison needs at least one instance and one solver");
        }
        if (contenders.stream().map(Contender::name).distinct().count() < contenders.size()) {
            throw new InputException("a solver is named twice; name each once");
        }
    }

    /** The most threads that one run uses. */
    int threadsEach() {
        return contenders.stream()
                .mapToInt(contender -> contender.budget().threads())
                .max()
                .orElseThrow();
    }
}
