package org.hfsworkbench.io.plant;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.HeaderUnits;
import org.hfsworkbench.io.file.Resources;

/** The words that exports use, in several languages. They are kept in vocabulary.tsv: a kind, our word, and theirs. */
final class Vocabulary {
    private static final int CONTAINED = 1000;
    private static final Map<List<String>, List<String>> WORDS = Resources.text(Vocabulary.class, "vocabulary.tsv")
            .lines()
            .map(line -> line.split("\t", -1))
            .collect(Collectors.groupingBy(
                    fields -> List.of(fields[0], fields[1]),
                    LinkedHashMap::new,
                    Collectors.flatMapping(fields -> Arrays.stream(fields[2].split(", ", -1)), Collectors.toList())));

    private static final Map<List<String>, List<String>> PLAIN = new ConcurrentHashMap<>();
    private static final Pattern ASIDES = Pattern.compile("\\p{M}|[(\\[\uff08].*?[)\\]\uff09]|[\u00ba\u00b0]");
    private static final Pattern MARKS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern NUMBERED =
            Pattern.compile("^(no|nr|n|num) (?=.)|(?<=.) (no|nr|num|number|nummer|id|code)$");

    private Vocabulary() {}

    /** As headers are compared: without accents, marks, a unit in brackets or a word for "number". */
    static String plain(String text) {
        String decomposed = Normalizer.normalize(Cell.key(HeaderUnits.inWords(text)), Normalizer.Form.NFD);
        String letters = MARKS.matcher(ASIDES.matcher(decomposed).replaceAll(""))
                .replaceAll(" ")
                .strip();
        return NUMBERED.matcher(letters).replaceFirst("");
    }

    /** How well a text fits one of our words: 0 is best. A text that only contains one of theirs comes after all that are one. */
    static OptionalInt rank(String kind, String ours, String text, boolean mayContain) {
        List<String> words = PLAIN.computeIfAbsent(
                List.of(kind, ours),
                key -> words(kind, ours).stream().map(Vocabulary::plain).toList());
        String plain = plain(text);
        return IntStream.concat(
                        IntStream.range(0, words.size())
                                .filter(index ->
                                        words.get(index).replace(" ", "").equals(plain.replace(" ", ""))),
                        words.stream()
                                .filter(word -> mayContain
                                        && word.length() > 2
                                        && (" " + plain + " ").contains(" " + word + " "))
                                .mapToInt(word -> CONTAINED - word.length())
                                .sorted())
                .findFirst();
    }

    /** The likeliest first. */
    static List<String> words(String kind, String ours) {
        return WORDS.getOrDefault(List.of(kind, ours), List.of());
    }
}
