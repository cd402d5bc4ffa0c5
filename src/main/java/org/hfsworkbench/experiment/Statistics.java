package org.hfsworkbench.experiment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.inference.TTest;
import org.apache.commons.math3.util.MathArrays;

/** Tests on a table of values by algorithm and instance, in which every algorithm has a value on every instance. */
final class Statistics {
    /** Deviations that differ by less than this are equal but for rounding. */
    static final double NOISE = 1e-9;

    /** One source of variation. */
    record Effect(double sumOfSquares, int degreesOfFreedom, double f, double p) {}

    /** Two-way analysis of variance with instances as blocks. */
    record Anova(Effect algorithms, Effect instances, Effect residual, double epsilon) {
        /** Of the algorithms, with Greenhouse and Geisser's correction for pairs whose differences vary unequally. */
        double correctedP() {
            return tail(algorithms.f(), epsilon * algorithms.degreesOfFreedom(), epsilon * residual.degreesOfFreedom());
        }
    }

    private Statistics() {}

    static Anova anova(double[][] values) {
        int algorithms = values.length;
        int instances = values[0].length;

        double[] blockMeans = IntStream.range(0, instances)
                .mapToDouble(i -> Arrays.stream(values)
                        .mapToDouble(row -> row[i])
                        .average()
                        .orElseThrow())
                .toArray();
        double between = instances
                * squares(Arrays.stream(values).mapToDouble(StatUtils::mean).toArray());
        double blocks = algorithms * squares(blockMeans);
        Effect residual = new Effect(
                residualSquares(values, blockMeans), (algorithms - 1) * (instances - 1), Double.NaN, Double.NaN);
        return new Anova(
                against(residual, between, algorithms - 1),
                against(residual, blocks, instances - 1),
                residual,
                residual.sumOfSquares() == 0 ? 1 : sphericity(values, blockMeans));
    }

    /** Summed directly, as the total less the two effects would leave their rounding errors. */
    private static double residualSquares(double[][] values, double[] blockMeans) {
        return Arrays.stream(values)
                .mapToDouble(row -> squares(MathArrays.ebeSubtract(row, blockMeans)))
                .sum();
    }

    /** Box's epsilon, from the covariances of the algorithms once each instance's mean is taken out. */
    private static double sphericity(double[][] values, double[] blockMeans) {
        double[][] centred = Arrays.stream(values)
                .map(row -> MathArrays.ebeSubtract(row, blockMeans))
                .toArray(double[][]::new);
        RealMatrix covariances =
                new Covariance(MatrixUtils.createRealMatrix(centred).transpose()).getCovarianceMatrix();
        double epsilon = Math.pow(covariances.getTrace() / covariances.getFrobeniusNorm(), 2) / (values.length - 1);
        return Double.isNaN(epsilon) ? 1 : Math.min(1, epsilon);
    }

    private static double tail(double f, double freedom, double residualFreedom) {
        return Double.isFinite(f) ? 1 - new FDistribution(freedom, residualFreedom).cumulativeProbability(f) : 0;
    }

    private static double squares(double[] values) {
        return StatUtils.max(values) - StatUtils.min(values) < NOISE
                ? 0
                : StatUtils.populationVariance(values) * values.length;
    }

    private static Effect against(Effect residual, double squares, int freedom) {
        double f = squares == 0 ? 0 : squares / freedom / (residual.sumOfSquares() / residual.degreesOfFreedom());
        return new Effect(squares, freedom, f, tail(f, freedom, residual.degreesOfFreedom()));
    }

    /** Half the width of the mean's 95% interval. */
    static double margin(double[] values) {
        return new TDistribution(values.length - 1.0).inverseCumulativeProbability(0.975)
                * Math.sqrt(StatUtils.variance(values) / values.length);
    }

    /** The two-sided paired t-test; 1 if the two never differ. */
    static double pairedP(double[] first, double[] second) {
        double[] differences = MathArrays.ebeSubtract(first, second);
        if (squares(differences) == 0) {
            return Math.abs(differences[0]) < NOISE ? 1 : 0;
        }
        return new TTest().pairedTTest(first, second);
    }

    /** Holm's step-down correction for several tests. */
    static double[] holm(double[] p) {
        double[] adjusted = new double[p.length];
        double floor = 0;
        int left = p.length;
        for (int test : IntStream.range(0, p.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> p[i]))
                .toList()) {
            floor = Math.max(floor, Math.min(1, left-- * p[test]));
            adjusted[test] = floor;
        }
        return adjusted;
    }
}
