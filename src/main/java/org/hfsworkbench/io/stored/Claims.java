package org.hfsworkbench.io.stored;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Schedule;
import org.jspecify.annotations.Nullable;

/** What a result file states about the goals, in the user's unit. */
@Internal
public record Claims(
        Optional<String> objective,
        List<BigDecimal> value,
        Optional<BigDecimal> valueBound,
        Map<String, BigDecimal> measures) {
    Claims under(String other) {
        return new Claims(Optional.of(other), value, valueBound, measures);
    }

    /** Each stated number that a valid schedule does not bear out. The value is compared only under the file's own objective. */
    public List<String> mistakes(Instance instance, Schedule schedule) {
        Map<String, BigDecimal> actual = Checker.measures(instance, schedule);
        List<String> mistakes = new ArrayList<>();
        actual.forEach((key, number) -> compare(key, measures.get(key), number, mistakes));
        if (objective.equals(Optional.of(instance.objective()))) {
            List<BigDecimal> ranks = instance.goals().valueOf(actual);
            for (int rank = 0; rank < Math.min(ranks.size(), value.size()); rank++) {
                compare("the value of " + instance.goals().text(rank), value.get(rank), ranks.get(rank), mistakes);
            }
        }
        return mistakes;
    }

    private static void compare(String what, @Nullable BigDecimal stated, BigDecimal actual, List<String> mistakes) {
        if (stated != null && stated.setScale(3, RoundingMode.HALF_UP).compareTo(actual) != 0) {
            mistakes.add("the file states " + stated.toPlainString() + " for " + what + ", but its operations give "
                    + actual.toPlainString());
        }
    }
}
