package org.hfsworkbench.slurm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hfsworkbench.problem.InputException;

/**
 * A user's options for sbatch. Two of them would replace the submission's own, so they are taken apart and merged.
 *
 * @param others what every job gets as it is
 * @param dependency what the first jobs wait for; may be empty
 * @param indices the shards that {@code --array} names; empty for all
 * @param throttle such as {@code %2}; may be empty
 */
record SbatchOptions(List<String> others, String dependency, String indices, String throttle) {
    /** sbatch takes any unambiguous beginning of a name, and the value in the same word or the next. */
    private static final Pattern MERGED = Pattern.compile("(?:--(dep[endcy]*|ar[ray]*)(?:=|$)|-([da]))\\s*(.*)");

    private static final String RANGE = "\\d{1,7}(?:-\\d{1,7}(?::[1-9]\\d{0,6})?)?";
    private static final Pattern ARRAY = Pattern.compile("(" + RANGE + "(?:," + RANGE + ")*+|)(%\\d+|)");

    static SbatchOptions parse(List<String> words) {
        List<String> others = new ArrayList<>();
        String dependency = "";
        String array = "";
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            Matcher option = MERGED.matcher(word);
            if (!option.matches()) {
                others.add(word);
                continue;
            }
            String value = option.group(3).isEmpty() && rest.hasNext() ? rest.next() : option.group(3);
            if (Objects.requireNonNullElse(option.group(1), option.group(2)).startsWith("d")) {
                dependency = value;
            } else {
                array = value;
            }
        }
        Matcher parts = ARRAY.matcher(array);
        if (!parts.matches()) {
            throw new InputException(
                    "--sbatch: '" + array + "' is no array; to run two shards at a time, write --sbatch=--array=%2");
        }
        return new SbatchOptions(others, dependency, parts.group(1), parts.group(2));
    }

    boolean includes(int shard) {
        return indices.isEmpty()
                || Arrays.stream(indices.split(","))
                        .map(range -> Arrays.stream(range.split("[-:]"))
                                .mapToInt(Integer::parseInt)
                                .toArray())
                        .anyMatch(range -> shard >= range[0]
                                && shard <= range[Math.min(1, range.length - 1)]
                                && (range.length < 3 || (shard - range[0]) % range[2] == 0));
    }
}
