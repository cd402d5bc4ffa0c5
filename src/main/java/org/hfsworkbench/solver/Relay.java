package org.hfsworkbench.solver;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hfsworkbench.timing.Sequences;
import org.jspecify.annotations.Nullable;

/** Passes a stand-in's schedules on to the real run as they come. Where that must repeat, only the last one is, as the others depend on thread timing. */
final class Relay {
    /** After passing one on, the stand-in searches at least this many times as long as that took. */
    private static final double PAUSE = 15;

    private final Run real;
    private final UnaryOperator<Sequences> translation;
    private @Nullable Run standIn;
    private double next;

    Relay(Run real, UnaryOperator<Sequences> translation) {
        this.real = real;
        this.translation = translation;
    }

    void listenTo(Run run) {
        standIn = run;
    }

    /** The stand-in announces one improvement at a time. */
    void hear() {
        double began = real.seconds();
        if (!real.mustRepeat() && began >= next) {
            forward();
            next = real.seconds() + PAUSE * (real.seconds() - began);
        }
    }

    void forward() {
        Optional.ofNullable(standIn).flatMap(Run::best).map(translation).ifPresent(real::offer);
    }
}
