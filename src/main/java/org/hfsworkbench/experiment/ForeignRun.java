package org.hfsworkbench.experiment;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfsworkbench.io.stored.Remarks;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.problem.Fingerprint;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Status;

/** What another program's result comes to once it is checked. */
@Internal
public record ForeignRun(Result result, Remarks.Stated stated) {
    private static final int MOST_VIOLATIONS = 10;
    private static final String OPTIMAL = Status.OPTIMAL.toString();

    /**
     * {@code stored} is filled in, and {@code name} is what a complaint calls it.
     *
     * @throws InputException if it has no valid schedule
     */
    public static Result checked(String name, StoredResult stored, Instance instance) {
        return checked(name, stored, instance, elapsed(stored));
    }

    private static Result checked(String name, StoredResult stored, Instance instance, Duration elapsed) {
        if (stored.isEmpty()) {
            throw new InputException(name + " says that no schedule was found");
        }
        StoredResult.Checked checked = stored.check(instance);
        if (!checked.violations().isEmpty()) {
            throw new InputException(name + " is invalid: "
                    + Stream.concat(
                                    checked.violations().stream().limit(MOST_VIOLATIONS),
                                    stored.explain(checked).stream())
                            .collect(Collectors.joining("; ")));
        }
        return Result.of(instance, checked.schedule(), elapsed);
    }

    /** A run with no schedule is no fault. {@code permutation} says that the comparison is of permutation schedules. */
    static ForeignRun of(String name, StoredResult stored, Instance instance, Duration elapsed, boolean permutation) {
        Optional<BigDecimal> value = stored.valueAlone(instance);
        if (stored.isValueAlone() && value.isEmpty()) {
            throw new InputException(name + " states a makespan, and the objective is " + instance.objective()
                    + "; give its 'value', or the schedule");
        }
        Result result = stored.isEmpty() || value.isPresent()
                ? Result.none(instance, elapsed)
                : checked(name, stored, instance, elapsed);
        if (!isAbout(stored, instance) || stored.isRestricted(permutation)) {
            return new ForeignRun(result, new Remarks.Stated(Optional.empty(), Optional.empty(), value, List.of()));
        }
        boolean boundsValue =
                stored.claims().objective().isPresent() || instance.goals().beginsWithMakespan();
        Optional<String> status = stored.text("status")
                .map(text -> text.toLowerCase(Locale.ROOT))
                .filter(text -> text.equals(OPTIMAL) || stored.claimsInfeasible());
        return new ForeignRun(
                result,
                new Remarks.Stated(
                        status,
                        Optional.of(stored.valueBound().stripTrailingZeros())
                                .filter(bound -> boundsValue && bound.signum() > 0),
                        value,
                        boundsValue ? stored.trace() : List.of()));
    }

    /** A claim for another variant or objective says nothing here, though its schedule may be valid. */
    private static boolean isAbout(StoredResult stored, Instance instance) {
        if (stored.text("instanceHash").isPresent()) {
            return stored.isFor(instance);
        }
        return stored.claims().objective().orElse(instance.objective()).equals(instance.objective())
                && Fingerprint.of(stored.variant().map(instance::withVariant).orElse(instance))
                        .equals(Fingerprint.of(instance));
    }

    /** As the file states it. */
    static Duration elapsed(StoredResult stored) {
        return Duration.ofNanos((long) (Math.max(0, stored.seconds()) * 1e9));
    }
}
