package org.hfsworkbench.exact.milp;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.hfsworkbench.exact.cpsat.SatSearch;
import org.hfsworkbench.timing.Sequences;

/** The paper's rows on CP-SAT, which takes them as exact integers. */
final class SatRows implements SatSearch.Formulation {
    private final PaperModel paper;
    private final CpModel model = new CpModel();
    private final IntVar[] columns;

    SatRows(PaperModel paper, Optional<Sequences> start) {
        this.paper = paper;
        LinearModel rows = paper.rows();
        columns = rows.variables().stream()
                .map(variable -> model.newIntVar(
                        variable.lower,
                        variable.upper == LinearModel.Variable.UNBOUNDED ? paper.horizon() : variable.upper,
                        ""))
                .toArray(IntVar[]::new);
        for (LinearModel.Row row : rows.rows()) {
            LinearExprBuilder sum = LinearExpr.newBuilder();
            for (int term = row.first(); term < row.end(); term++) {
                sum.addTerm(columns[rows.variable(term).column()], rows.coefficient(term));
            }
            model.addLinearConstraint(
                    sum,
                    row.sense() == LinearModel.Sense.AT_MOST ? Long.MIN_VALUE : row.side(),
                    row.sense() == LinearModel.Sense.AT_LEAST ? Long.MAX_VALUE : row.side());
        }
        model.minimize(columns[0]);
        start.map(paper::valuesOf)
                .ifPresent(values -> IntStream.range(0, values.length)
                        .forEach(column -> model.addHint(columns[column], values[column])));
    }

    @Override
    public CpModel model() {
        return model;
    }

    @Override
    public Sequences sequences(ToLongFunction<IntVar> value) {
        return paper.sequencesOf(variable -> value.applyAsLong(columns[variable.column()]) == 1);
    }
}
