package org.hfsworkbench.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ever shorter labels for each job, down to what tells it from the others: {@code WO-24101 Fan cowl}, {@code WO-24101}, {@code 24101}, {@code 01}. */
final class ShortNames {
    private static final Pattern WORD_WITH_DIGIT = Pattern.compile("\\S*\\d\\S*");
    private static final Pattern LAST_NUMBER = Pattern.compile("\\d+[^\\d\\s]{0,2}(?=\\D*$)");
    private static final int LONGEST_CUT = 12;

    private ShortNames() {}

    /** By job, longest first. No label stands for two jobs. */
    static List<List<String>> of(List<String> names) {
        List<String> own = withoutCommonWords(names);
        List<String> codes =
                own.stream().map(name -> first(WORD_WITH_DIGIT, name)).toList();
        List<String> numbers =
                codes.stream().map(code -> first(LAST_NUMBER, code)).toList();
        Stream<List<String>> cuts = Stream.of(
                shortestCut(numbers, (text, length) -> text.substring(text.length() - length)),
                shortestCut(own, (text, length) -> text.substring(0, length).strip()),
                own.stream()
                        .map(name -> name.replaceAll("(\\p{L})\\p{L}*\\h*", "$1"))
                        .toList());
        List<List<String>> ways =
                Stream.concat(Stream.of(names, own, codes, numbers), cuts).toList();
        Map<String, Set<Integer>> jobs = new HashMap<>();
        ways.forEach(way -> IntStream.range(0, names.size())
                .forEach(job -> jobs.computeIfAbsent(way.get(job), label -> new HashSet<>())
                        .add(job)));
        Predicate<String> isUnique =
                label -> !label.isEmpty() && jobs.getOrDefault(label, Set.of()).size() == 1;
        // A name that has a code of its own is not cut by its letters.
        return IntStream.range(0, names.size())
                .mapToObj(job -> ways.stream()
                        .limit(isUnique.test(codes.get(job)) ? ways.size() - 2L : ways.size())
                        .map(way -> way.get(job))
                        .filter(isUnique.or(names.get(job)::equals))
                        .distinct()
                        .sorted(Comparator.comparingInt(String::length).reversed())
                        .toList())
                .toList();
    }

    private static String first(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("");
    }

    private static List<String> withoutCommonWords(List<String> names) {
        List<List<String>> words =
                names.stream().map(name -> List.of(name.split("\\h+", -1))).toList();
        Set<String> common = new HashSet<>(names.size() > 1 ? words.get(0) : List.of());
        words.forEach(common::retainAll);
        return words.stream()
                .map(own -> own.stream().filter(word -> !common.contains(word)).collect(Collectors.joining(" ")))
                .toList();
    }

    /** All to one length, the least that keeps as many apart as the whole texts do. */
    private static List<String> shortestCut(List<String> texts, BiFunction<String, Integer, String> cut) {
        long apart = texts.stream().distinct().count();
        return IntStream.rangeClosed(2, LONGEST_CUT)
                .mapToObj(length -> texts.stream()
                        .map(text -> text.length() <= length
                                        || text.codePoints().anyMatch(Character::isSupplementaryCodePoint)
                                ? text
                                : cut.apply(text, length))
                        .toList())
                .filter(cuts -> cuts.stream().distinct().count() == apart)
                .findFirst()
                .orElse(texts);
    }
}
