package org.hfsworkbench.exact.milp;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import org.hfsworkbench.exact.milp.LinearModel.Row;
import org.hfsworkbench.exact.milp.LinearModel.Variable;

/** Writes free-format MPS, with the columns in the order of the LP file. */
final class MpsWriter {
    private final LinearModel model;
    private final ModelText text;
    private final Writer out;
    private final BitSet aboutTime = new BitSet();

    private MpsWriter(LinearModel model, ModelText text, Writer out) {
        this.model = model;
        this.text = text;
        this.out = out;
    }

    static void write(LinearModel model, ModelText text, Writer out) throws IOException {
        MpsWriter mps = new MpsWriter(model, text, out);
        text.writeHeader(out, "*");
        // CBC takes the file for fixed-format unless this line says FREE.
        out.write("NAME HFS FREE\n");
        mps.writeRows();
        mps.writeColumns();
        mps.writeSides();
        mps.writeBounds();
        out.write("ENDATA\n");
    }

    private void writeRows() throws IOException {
        out.write("ROWS\n N " + text.objective() + "\n");
        for (int index = 0; index < model.rows().size(); index++) {
            Row row = model.rows().get(index);
            aboutTime.set(index, model.isAboutTime(row));
            String sense =
                    switch (row.sense()) {
                        case AT_MOST -> " L ";
                        case EQUAL -> " E ";
                        case AT_LEAST -> " G ";
                    };
            out.write(sense + row.name() + "\n");
        }
    }

    private void writeColumns() throws IOException {
        // Chains the terms of each column, which the model holds row by row.
        int[] firstTerm = new int[model.variables().size()];
        int[] nextTerm = new int[model.termCount()];
        int[] rowOf = new int[model.termCount()];
        Arrays.fill(firstTerm, -1);
        for (int index = model.rows().size() - 1; index >= 0; index--) {
            for (int term = model.rows().get(index).first();
                    term < model.rows().get(index).end();
                    term++) {
                rowOf[term] = index;
                nextTerm[term] = firstTerm[model.variable(term).column()];
                firstTerm[model.variable(term).column()] = term;
            }
        }
        out.write("COLUMNS\n " + model.variables().get(0).name + " " + text.objective() + " 1\n");
        boolean integers = false;
        for (Variable variable : model.variables()) {
            if (variable.isTime == integers) {
                integers = !integers;
                out.write(marker(integers));
            }
            for (int term = firstTerm[variable.column()]; term >= 0; term = nextTerm[term]) {
                out.write(" " + variable.name + " "
                        + model.rows().get(rowOf[term]).name() + " "
                        + text.constant(model.coefficient(term), aboutTime.get(rowOf[term]) && !variable.isTime)
                        + "\n");
            }
        }
        out.write(integers ? marker(false) : "");
    }

    private static String marker(boolean opens) {
        return " MARKER 'MARKER' " + (opens ? "'INTORG'\n" : "'INTEND'\n");
    }

    private void writeSides() throws IOException {
        out.write("RHS\n");
        for (int index = 0; index < model.rows().size(); index++) {
            Row row = model.rows().get(index);
            if (row.side() != 0) {
                out.write(" RHS " + row.name() + " " + text.constant(row.side(), aboutTime.get(index)) + "\n");
            }
        }
    }

    private void writeBounds() throws IOException {
        out.write("BOUNDS\n");
        for (Variable variable : model.variables()) {
            if (variable.lower != 0) {
                out.write(" LO BND " + variable.name + " " + text.time(variable.lower) + "\n");
            }
            if (variable.upper != Variable.UNBOUNDED) {
                out.write(" UP BND " + variable.name + " " + text.constant(variable.upper, variable.isTime) + "\n");
            }
        }
    }
}
