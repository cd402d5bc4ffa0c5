package org.hfsworkbench.exact.milp;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.hfsworkbench.exact.milp.LinearModel.Row;
import org.hfsworkbench.exact.milp.LinearModel.Variable;

/** Writes the CPLEX LP format. OR-Tools' own exporter rounds to six digits and writes bounds that GLPK rejects. */
final class LpWriter {
    private static final int WRAP_AFTER = 90;

    private final Writer out;
    private int column;

    private LpWriter(Writer out) {
        this.out = out;
    }

    static void write(LinearModel model, ModelText text, Writer out) throws IOException {
        LpWriter lp = new LpWriter(out);
        text.writeHeader(out, "\\");
        out.write("Minimize\n " + text.objective() + ": " + model.variables().get(0).name + "\nSubject To\n");
        for (Row row : model.rows()) {
            lp.writeRow(model, text, row);
        }
        List<Variable> bounded = model.variables().stream()
                .filter(variable -> variable.isTime && variable.upper != Variable.UNBOUNDED)
                .toList();
        out.write(bounded.isEmpty() ? "" : "Bounds\n");
        for (Variable variable : bounded) {
            out.write(" " + text.time(variable.lower) + " <= " + variable.name + " <= " + text.time(variable.upper)
                    + "\n");
        }
        out.write("Binaries\n");
        for (Variable variable : model.variables()) {
            if (!variable.isTime) {
                lp.word(variable.name);
            }
        }
        out.write("\nEnd\n");
    }

    private void writeRow(LinearModel model, ModelText text, Row row) throws IOException {
        boolean aboutTime = model.isAboutTime(row);
        word(row.name() + ":");
        for (int term = row.first(); term < row.end(); term++) {
            Variable variable = model.variable(term);
            String size = text.constant(Math.abs(model.coefficient(term)), aboutTime && !variable.isTime);
            String sign = model.coefficient(term) < 0 ? "- " : term == row.first() ? "" : "+ ";
            word(sign + (size.equals("1") ? "" : size + " ") + variable.name);
        }
        String sense =
                switch (row.sense()) {
                    case AT_MOST -> "<= ";
                    case EQUAL -> "= ";
                    case AT_LEAST -> ">= ";
                };
        out.write(" " + sense + text.constant(row.side(), aboutTime) + "\n");
        column = 0;
    }

    private void word(String word) throws IOException {
        if (column > WRAP_AFTER) {
            out.write("\n ");
            column = 1;
        }
        out.write(' ');
        out.write(word);
        column += word.length() + 1;
    }
}
