package org.hfsworkbench.problem;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a solve minimises, such as {@code 3*tardiness+setup-time,makespan}. Each rank is a sum of goals, and only breaks
 * the ties of those before it.
 *
 * @hidden
 */
@Internal
public record Objective(List<List<Term>> ranks) {
    public static final Objective MAKESPAN = new Objective(List.of(List.of(new Term(1, Goals.MAKESPAN))));

    private static final Pattern TERM = Pattern.compile("(?:(\\d{1,9})\\s*\\*\\s*)?(\\p{L}[\\p{L} _-]*)");

    /**
     * A goal with its factor.
     *
     * @hidden
     */
    public record Term(long factor, Goal goal) {
        @Override
        public String toString() {
            return (factor == 1 ? "" : factor + "*") + goal.label();
        }
    }

    public static Objective parse(String text) {
        String[] ranks = text.split(",", -1);
        if (ranks.length > Limits.RANKS) {
            throw new InputException("the objective has " + ranks.length + " ranks; use at most " + Limits.RANKS);
        }
        return new Objective(Arrays.stream(ranks).map(Objective::parseRank).toList());
    }

    private static List<Term> parseRank(String rank) {
        List<Term> terms = Arrays.stream(rank.split("\\+", -1))
                .map(String::strip)
                .map(Objective::parseTerm)
                .toList();
        if (terms.stream().map(Term::goal).distinct().count() < terms.size()) {
            throw new InputException(
                    "'" + rank.strip() + "' names a goal twice; name it once, with a factor such as 2*tardiness");
        }
        return terms;
    }

    private static Term parseTerm(String text) {
        Matcher term = TERM.matcher(text);
        long factor = !term.matches() ? 0 : term.group(1) == null ? 1 : Long.parseLong(term.group(1));
        if (factor == 0) {
            throw new InputException(
                    "'" + text + "' is no part of an objective; write a goal with a whole factor from 1,"
                            + " as in tardiness,setup-time or 3*tardiness+setup-time");
        }
        return new Term(factor, Goals.named(term.group(2)));
    }

    public boolean isMakespan() {
        return equals(MAKESPAN);
    }

    public boolean beginsWithMakespan() {
        return ranks.get(0).equals(MAKESPAN.ranks.get(0));
    }

    public boolean countsChanges() {
        return goals().anyMatch(Goal::countsChanges);
    }

    void refuseChangesUnless(boolean hasPlan) {
        if (countsChanges() && !hasPlan) {
            throw new InputException(
                    "the goal changes needs a plan to compare with; give one with --start, or leave the goal out");
        }
    }

    /** What can be judged without the earlier plan; the makespan if that is nothing. */
    public Objective withoutChanges() {
        List<List<Term>> left = ranks.stream()
                .map(rank -> rank.stream()
                        .filter(term -> !term.goal().countsChanges())
                        .toList())
                .filter(rank -> !rank.isEmpty())
                .toList();
        return left.isEmpty() ? MAKESPAN : new Objective(left);
    }

    Objective thenChanges() {
        return new Objective(Stream.concat(ranks.stream(), Stream.of(List.of(new Term(1, Goals.CHANGES))))
                .toList());
    }

    public Stream<Goal> goals() {
        return ranks.stream().flatMap(List::stream).map(Term::goal).distinct();
    }

    /** One rank as users write it. */
    public String text(int rank) {
        return ranks.get(rank).stream().map(Term::toString).collect(Collectors.joining("+"));
    }

    /** Each rank's value from a schedule's {@link Checker#measures}. */
    public List<BigDecimal> valueOf(Map<String, BigDecimal> measures) {
        refuseChangesUnless(measures.containsKey(Goals.CHANGES.key()));
        return ranks.stream()
                .map(rank -> Measures.plain(rank.stream()
                        .map(term -> requireNonNull(measures.get(term.goal().key()))
                                .multiply(BigDecimal.valueOf(term.factor())))
                        .reduce(BigDecimal.ZERO, BigDecimal::add)))
                .toList();
    }

    /** No schedule that starts each operation as early as it can has a higher value at this rank. */
    public long worst(Instance instance, int rank) {
        return ranks.get(rank).stream()
                .mapToLong(term -> Math.multiplyExact(term.factor(), worst(instance, term.goal())))
                .reduce(0, Math::addExact);
    }

    /** The same for one goal. */
    public static long worst(Instance instance, Goal goal) {
        long horizon = Horizon.of(instance);
        long ofJobs = goal.penalties(instance).stream()
                .mapToLong(penalty -> penalty.at(horizon))
                .reduce(0, goal.takesLargest() ? Math::max : Math::addExact);
        long changes = goal.countsChanges()
                ? instance.whole().operationCount() * instance.scale().ticksPerUnit()
                : 0;
        return Math.addExact(ofJobs + changes, goal.countsSetups() ? Horizon.ofSetups(instance.whole()) : 0);
    }

    /** Refuses a shop whose values might not fit a solver's numbers. */
    void checkRange(Instance instance) {
        String complaint = "the values of " + this + " could pass the limit of "
                + instance.scale().format(Limits.VALUE) + "; use smaller weights and factors, or a coarser unit";
        try {
            if (!isMakespan()
                    && IntStream.range(0, ranks.size()).anyMatch(rank -> worst(instance, rank) > Limits.VALUE)) {
                throw new InputException(complaint);
            }
        } catch (ArithmeticException e) {
            throw new InputException(complaint, e);
        }
    }

    @Override
    public String toString() {
        return IntStream.range(0, ranks.size()).mapToObj(this::text).collect(Collectors.joining(","));
    }
}
