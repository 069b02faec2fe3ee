package org.beachmark.fracture.internal.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.results.Series;
import org.beachmark.fracture.internal.laws.Paris;
import org.beachmark.fracture.internal.lefm.CrackGrowth;
import org.beachmark.fracture.internal.lefm.CrackPath;

/**
 * Paris's law fitted to specimens, all under one constant stress range.
 *
 * @param pooled the least squares of log da/dN on log ΔK over all rates
 * @param s the scatter of log10 da/dN about that line
 */
record Calibration(Paris pooled, double s, List<Fit> fits) {

    /**
     * One specimen. Each C is the one that gives the specimen's measured life, which a line through its log rates does
     * not.
     *
     * @param rates ΔK and da/dN
     * @param c with the pooled m
     * @param ownC with the specimen's own m
     */
    record Fit(Specimen specimen, List<Series.Point> rates, double c, double ownM, double ownC) {}

    /** A lognormal variable, by the mean and the standard deviation of its logarithm. */
    record Lognormal(double mu, double sigma) {
        static Lognormal of(double[] values) {
            DescriptiveStatistics logs = new DescriptiveStatistics(
                    Arrays.stream(values).map(Math::log).toArray());
            return new Lognormal(logs.getMean(), logs.getStandardDeviation());
        }

        double mean() {
            return Math.exp(mu + sigma * sigma / 2);
        }

        double cov() {
            return Math.sqrt(Math.expm1(sigma * sigma));
        }

        double at(double z) {
            return Math.exp(mu + sigma * z);
        }

        /** As a random input is typed. */
        String text() {
            return "lognormal(" + Numbers.text(mean(), 8) + ", " + Numbers.text(100 * cov(), 8) + "%)";
        }
    }

    static Calibration of(
            List<Specimen> specimens,
            Function<Specimen, List<Specimen.Rate>> method,
            GeometryFactor geometry,
            double range) {
        List<List<Series.Point>> rates = specimens.stream()
                .map(specimen -> {
                    CrackPath path = CrackPath.of(geometry, specimen.first(), specimen.last());
                    return method.apply(specimen).stream()
                            .map(rate -> new Series.Point(
                                    range * path.k(Math.max(path.from(), Math.min(path.to(), rate.size()))),
                                    rate.rate()))
                            .toList();
                })
                .toList();
        SimpleRegression line = line(rates.stream().flatMap(List::stream).toList());
        double m = line.getSlope();
        if (!(m > 0 && m <= 20)) {
            throw Readings.FILE.fault(Messages.RATES_GIVE_M_THEY_MUST_RISE.text(Numbers.text(m, 3)));
        }
        List<Fit> fits = new ArrayList<>();
        for (int i = 0; i < specimens.size(); i++) {
            Specimen specimen = specimens.get(i);
            double ownM = line(rates.get(i)).getSlope();
            double measured = specimen.cyclesBetween(specimen.first(), specimen.last());
            DoubleUnaryOperator matching = slope ->
                    life(new Paris(1, slope, 0), geometry, range, specimen.first(), specimen.last()) / measured;
            fits.add(new Fit(specimen, rates.get(i), matching.applyAsDouble(m), ownM, matching.applyAsDouble(ownM)));
        }
        return new Calibration(
                new Paris(Math.pow(10, line.getIntercept()), m, 0), Math.sqrt(line.getMeanSquareError()), fits);
    }

    private static SimpleRegression line(List<Series.Point> rates) {
        SimpleRegression line = new SimpleRegression();
        for (Series.Point point : rates) {
            if (!(point.y() > 0)) {
                throw Readings.FILE.fault(Messages.PARABOLA_THROUGH_READINGS_FALLS.text(Numbers.text(point.x(), 3)));
            }
            line.addData(Math.log10(point.x()), Math.log10(point.y()));
        }
        return line;
    }

    static double life(Paris law, GeometryFactor geometry, double range, double from, double to) {
        return CrackGrowth.constant(CrackPath.of(geometry, from, to), law, range, () -> {})
                .life();
    }

    /** A value of each specimen. */
    double[] each(ToDoubleFunction<Fit> value) {
        return fits.stream().mapToDouble(value).toArray();
    }

    /** The scatter of C between specimens, at the pooled m. */
    Lognormal scatter() {
        return Lognormal.of(each(Fit::c));
    }

    /** Pearson's correlation of a lognormal C with a normal m: that of ln C with m, times σ/CoV. */
    double correlation() {
        SimpleRegression line = new SimpleRegression();
        fits.forEach(fit -> line.addData(fit.ownM(), Math.log(fit.ownC())));
        Lognormal c = Lognormal.of(each(Fit::ownC));
        return line.getR() * c.sigma() / c.cov();
    }
}
