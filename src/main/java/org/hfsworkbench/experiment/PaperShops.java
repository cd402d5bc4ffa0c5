package org.hfsworkbench.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.hfsworkbench.generator.Generator;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;

/** Shops of the shapes in the paper's Tables 5 and 6, drawn from fixed seeds. The paper's own were never published. */
@Internal
public final class PaperShops {
    /** A row of Table 5: its shape, and what the paper prints for its own data. */
    public record Small(
            int number, int jobs, List<Integer> machines, int printedBest, int printedMean, String printedDeviation) {
        public String name() {
            return "sHFS" + number;
        }

        /** The seed is the row's number. */
        public Instance draw() {
            return Generator.table5(jobs, machines).draw(name(), number);
        }
    }

    public static final List<Small> TABLE5 = List.of(
            new Small(1, 3, List.of(1, 2), 311, 311, "0"),
            new Small(2, 4, List.of(1, 2), 379, 379, "0"),
            new Small(3, 5, List.of(1, 2), 455, 455, "0"),
            new Small(4, 3, List.of(1, 1, 1, 2), 467, 467, "0"),
            new Small(5, 3, List.of(2, 2, 2, 2), 388, 388, "0"),
            new Small(6, 6, List.of(1, 2), 534, 534, "0"),
            new Small(7, 4, List.of(1, 1, 1, 2), 560, 560, "0"),
            new Small(8, 5, List.of(1, 1, 1, 2), 633, 638, "0.007"),
            new Small(9, 5, List.of(2, 2, 2, 2), 479, 483, "0.009"),
            new Small(10, 6, List.of(1, 1, 1, 2), 731, 733, "0.010"),
            new Small(11, 4, List.of(1, 1, 1, 1, 1, 1, 1, 2), 963, 986, "0.010"));

    public static final List<Integer> TABLE6_JOBS = List.of(30, 60, 100);
    public static final double TABLE6_SKIP = 0.1;

    private PaperShops() {}

    public static List<Subject> table5() {
        return TABLE5.stream()
                .map(row -> new Subject(row.name(), row::draw, OptionalDouble.empty()))
                .toList();
    }

    /** Table 6's scenarios. The seed spells the scenario: 100 jobs, 8 stages, 10 machines, instance 3 is 10008100003. */
    public static List<Subject> table6(List<Integer> jobCounts, int instances, double skip) {
        if (instances < 1 || instances > 1000) {
            throw new InputException("the number of instances is " + instances + "; use 1 to 1,000");
        }
        List<Subject> subjects = new ArrayList<>();
        for (int jobs : jobCounts) {
            for (int stages : List.of(2, 4, 8)) {
                for (int machines : List.of(1, 2, 10)) {
                    Generator generator = Generator.table6(jobs, Collections.nCopies(stages, machines), skip);
                    for (int number = 1; number <= instances; number++) {
                        String name = "n" + jobs + "-g" + stages + "-m" + machines + "-" + number;
                        long seed = ((jobs * 100L + stages) * 100 + machines) * 10_000 + number;
                        subjects.add(new Subject(name, () -> generator.draw(name, seed), OptionalDouble.empty()));
                    }
                }
            }
        }
        return subjects;
    }
}
