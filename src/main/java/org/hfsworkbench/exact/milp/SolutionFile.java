package org.hfsworkbench.exact.milp;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hfsworkbench.exact.NoScheduleException;
import org.hfsworkbench.problem.InputException;

/** The column values in a solution file of CBC, CPLEX, GLPK, HiGHS, SCIP or Gurobi. A column that is not listed is 0. */
final class SolutionFile {
    private static final Pattern OUR_COLUMN = Pattern.compile("z|v\\d?|[xcwf]_t\\d+_\\w+|[gtu]_[a-z]\\w+");
    private static final Pattern NO_SOLUTION = Pattern.compile(
            "(?i)^(integer )?infeasible.*|^unbounded.*|.*no integer solution.*|no solution available|none|status: +(integer (empty|undefined)|undefined|infeasible).*|s mip \\d+ \\d+ [nu] .*");

    /** GLPK puts INTEGER before the status of a MIP. */
    private static final Pattern RELAXATION = Pattern.compile("Status: +(OPTIMAL|FEASIBLE|UNBOUNDED).*|s (bas|ipt) .*");

    /** The layouts, each known by how its file begins. */
    enum Dialect {
        CPLEX("(?s)(?=<).*<CPLEXSolution"),
        CBC("[^\\n]*objective value +-?\\d"),
        GLPK_REPORT("Problem:"),
        GLPK_PLAIN("(c [^\\n]*\\n|c\\r?\\n){0,20}s (mip|bas|ipt) "),
        HIGHS_RAW("Model status"),
        HIGHS_PRETTY("Columns\\s+Index"),
        SCIP("solution status:|objective value:|no solution available"),
        GUROBI("#|([zv]|[xc]_t\\w+) +-?\\d");

        private final Pattern beginning;

        Dialect(String beginning) {
            this.beginning = Pattern.compile(beginning);
        }

        /** How far a printed number may be off, as a share of it: these two round to six digits, the others to eight or more. */
        double precision() {
            return this == GLPK_REPORT || this == HIGHS_PRETTY ? 5e-6 : 5e-8;
        }

        static Optional<Dialect> of(String beginning) {
            // Gurobi's "# Objective value = 22" and SCIP's "objective value: 22" do not match CBC's line.
            return Arrays.stream(values())
                    .filter(dialect -> dialect.beginning.matcher(beginning).lookingAt())
                    .findFirst();
        }
    }

    private final Dialect dialect;
    private final List<LinearModel.Variable> columns;
    private final Set<String> known;
    private final Map<String, Double> values = new HashMap<>();
    /** GLPK's report breaks the line after a long name. */
    private String carried = "";

    private SolutionFile(Dialect dialect, LinearModel model) {
        this.dialect = dialect;
        columns = model.variables();
        known = columns.stream().map(variable -> variable.name).collect(Collectors.toSet());
    }

    static Map<String, Double> read(Dialect dialect, BufferedReader in, LinearModel model) throws IOException {
        SolutionFile file = new SolutionFile(dialect, model);
        if (dialect == Dialect.CPLEX) {
            CplexXml.read(in, (name, value) -> file.put(name, List.of(value), 0));
            return file.values;
        }
        int number = 1;
        for (String line = in.readLine(); line != null && !line.startsWith("# Rows"); line = in.readLine()) {
            try {
                file.readLine(line.strip());
            } catch (InputException e) {
                throw e.at("line " + number);
            }
            number++;
        }
        return file.values;
    }

    private void readLine(String line) {
        if (NO_SOLUTION.matcher(line).matches()) {
            throw new NoScheduleException(
                    "the file holds no integer solution; the solver reports: " + line.replaceAll("\\s+", " "));
        }
        if (RELAXATION.matcher(line).matches()) {
            throw new NoScheduleException(
                    "the file holds no integer solution, only the LP relaxation's; solve it as a MIP (glpsol without --nomip)");
        }
        List<String> words = Arrays.stream((carried + " " + line).split("\\s+"))
                .filter(word -> !word.matches("\\**"))
                .toList();
        carried = "";
        if (words.size() < 2) {
            return;
        }
        switch (dialect) {
            case CBC -> put(words.get(1), words, 2);
            case GLPK_REPORT -> {
                if (words.size() == 2 && OUR_COLUMN.matcher(words.get(1)).matches()) {
                    carried = line;
                } else if (words.get(0).matches("\\d+")) {
                    put(words.get(1), words, 2);
                }
            }
            case GLPK_PLAIN -> readNumbered(words);
            case HIGHS_PRETTY -> readAligned(words);
            default -> put(words.get(0), words, 1);
        }
    }

    /** HiGHS leaves the column Primal blank when it has no solution, so only the two bounds remain. */
    private void readAligned(List<String> words) {
        String name = words.get(words.size() - 1);
        List<String> numbers = words.stream()
                .skip(1)
                .filter(word -> word.matches("[-+\\d.].*|inf"))
                .toList();
        if (numbers.size() == 2 && values.isEmpty() && known.contains(name)) {
            throw new NoScheduleException(
                    "the file holds no integer solution: HiGHS lists its variables without values");
        }
        put(name, numbers, 2);
    }

    private void readNumbered(List<String> words) {
        if (words.get(0).equals("s") && number(words, 3) != columns.size()) {
            throw new InputException("this is no MIP solution with the " + columns.size()
                    + " columns of this instance's model; give the instance and --objective that were exported");
        }
        if (words.get(0).equals("j")) {
            double column = number(words, 1);
            if (column < 1 || column > columns.size()) {
                throw new InputException("the model has no column " + words.get(1)
                        + "; give the instance and --objective that were exported");
            }
            put(columns.get((int) column - 1).name, words, 2);
        }
    }

    private void put(String name, List<String> words, int position) {
        if (!OUR_COLUMN.matcher(name).matches()) {
            return;
        }
        if (!known.contains(name)) {
            throw new InputException("this instance's model has no variable " + name
                    + "; give the instance and --objective that were exported");
        }
        if (values.put(name, number(words, position)) != null) {
            throw new InputException("the variable " + name + " is listed twice; keep one solution in the file");
        }
    }

    private static double number(List<String> words, int position) {
        if (position >= words.size()
                || !words.get(position).matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?")) {
            throw new InputException("a number is missing or damaged; have the solver write the file again");
        }
        return Double.parseDouble(words.get(position));
    }
}
