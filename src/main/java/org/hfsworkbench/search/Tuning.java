package org.hfsworkbench.search;

import java.util.Arrays;
import org.hfsworkbench.problem.Instance;
/** The search's temperatures, in ticks. */
record Tuning(Cooling orderTemperature, Cooling insertionTemperature, Cooling smoothing, Cooling sequenceTemperature) {
    static double p(String k, double d) {
        return Double.parseDouble(System.getProperty(k, "" + d));
    }

    static Tuning of(Instance instance) {
        double mean = instance.stages().stream().flatMapToInt(stage -> Arrays.stream(stage.visitors()).map(stage::leastProcessing)).average().orElse(1);
        return new Tuning(new Cooling(p("o0", 0.08), p("o1", 0.0064)).times(mean), new Cooling(p("i0", 0.1), p("i1", 0.02)).times(mean),
                new Cooling(p("tau0", 0.3), p("tau1", 0.075)).times(mean), new Cooling(p("t0", 0.022), p("t1", 0.0011)).times(mean));
    }
}
