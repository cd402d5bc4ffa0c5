package org.hfsworkbench.exact.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.hfsworkbench.problem.Calendar;

/** Turns moments of a CP-SAT model into open time, which is piecewise linear in them. */
final class SatOpenTime {
    private final CpModel model;
    private final long horizon;
    private final Map<List<Object>, LinearArgument> known = new HashMap<>();

    SatOpenTime(CpModel model, long horizon) {
        this.model = model;
        this.horizon = horizon;
    }

    /** How much open time there is up to a moment, plus a delay. */
    LinearArgument upTo(Calendar open, LinearArgument moment, long delay) {
        LinearExpr time = LinearExpr.newBuilder().add(moment).add(delay).build();
        if (open.isAlways()) {
            return time;
        }
        if (time.numElements() == 0) {
            return LinearExpr.constant(open.upTo(time.getOffset()));
        }
        return known.computeIfAbsent(
                List.of(open, time.getVariableIndex(0), time.getOffset()),
                key -> piecewise(open, time, horizon + delay));
    }

    private IntVar piecewise(Calendar open, LinearExpr time, long until) {
        IntVar total = model.newIntVar(0, open.upTo(until), "");
        List<Literal> pieces = new ArrayList<>();
        long closed = 0;
        for (long[] stretch : open.stretches(until).toList()) {
            pieces.add(piece(time, closed, stretch[0] - 1, total, LinearExpr.constant(open.upTo(closed))));
            closed = Math.min(stretch[1], until + 1);
            pieces.add(piece(
                    time,
                    stretch[0],
                    closed - 1,
                    total,
                    LinearExpr.affine(time, 1, open.upTo(stretch[0]) - stretch[0])));
        }
        pieces.add(piece(time, closed, until, total, LinearExpr.constant(open.upTo(closed))));
        model.addExactlyOne(pieces);
        return total;
    }

    private Literal piece(LinearExpr time, long from, long to, IntVar total, LinearExpr value) {
        if (from > to) {
            return model.falseLiteral();
        }
        BoolVar within = model.newBoolVar("");
        model.addLinearConstraint(time, from, to).onlyEnforceIf(within);
        model.addEquality(total, value).onlyEnforceIf(within);
        return within;
    }

    /** The moments of each open stretch, without so much at its beginning and its end. */
    Domain inside(Calendar open, long afterOpening, long beforeClosing) {
        return Domain.fromFlatIntervals(open.stretches(horizon)
                .filter(stretch -> stretch[0] + afterOpening <= stretch[1] - beforeClosing)
                .flatMapToLong(stretch -> LongStream.of(stretch[0] + afterOpening, stretch[1] - beforeClosing))
                .toArray());
    }
}
