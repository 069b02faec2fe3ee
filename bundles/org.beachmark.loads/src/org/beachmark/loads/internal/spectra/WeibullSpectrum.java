package org.beachmark.loads.internal.spectra;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.beachmark.core.extensions.SpectralModel.Term;
import org.beachmark.numerics.internal.Quadrature;
import org.beachmark.numerics.internal.Roots;

/** Ranges in a sum of Weibull distributions. Those beyond the largest range count as that range. */
public final class WeibullSpectrum implements ContinuousSpectrum {
    private static final String SUBJECT = Messages.MEAN_OVER_PSD_RANGES.text();
    private static final int PANELS = 32;
    private static final int MOST_HALVINGS = 40;

    /** Beyond this exponent, exp(−x) is lost. */
    private static final double FAR = 700;

    /** Their rates are shares. */
    private final List<Term> terms;

    private final double maxRange;
    private final double clipped;

    /** The terms must have some cycles. */
    public WeibullSpectrum(List<Term> terms, double maxRange) {
        double rate = rate(terms);
        this.terms = terms.stream()
                .filter(term -> term.rate() > 0)
                .map(term -> new Term(term.rate() / rate, term.scale(), term.shape()))
                .toList();
        this.maxRange = maxRange;
        this.clipped = exceeding(this.terms, maxRange);
    }

    /** All the cycles of some terms in a second. */
    public static double rate(List<Term> terms) {
        return exceeding(terms, 0);
    }

    /** The range that a share of the cycles exceed. */
    public static double rangeExceededBy(List<Term> terms, double share) {
        double beyond = terms.stream()
                .mapToDouble(term -> term.scale() * Math.pow(-Math.log(share), 1 / term.shape()))
                .max()
                .orElse(0);
        double rate = share * rate(terms);
        return new Roots.Bracket(beyond, 0)
                .halved(range -> exceeding(terms, range) <= rate, 50)
                .holds();
    }

    private static double exceeding(List<Term> terms, double range) {
        double sum = 0;
        for (Term term : terms) {
            sum += term.rate() * Math.exp(-reduced(term, range));
        }
        return sum;
    }

    private static double reduced(Term term, double range) {
        return range <= 0 ? 0 : Math.pow(range / term.scale(), term.shape());
    }

    @Override
    public double maxRange() {
        return maxRange;
    }

    @Override
    public double[] levels() {
        return new double[0];
    }

    /** Each term gives p s^m Γ(z) Q(z, (Δσ/s)^h), with z = 1 + m/h and Q the upper incomplete gamma function. */
    @Override
    public DoubleUnaryOperator moment(double m) {
        double[] whole = terms.stream()
                .mapToDouble(term ->
                        term.rate() * Math.pow(term.scale(), m) * Math.exp(Gamma.logGamma(1 + m / term.shape())))
                .toArray();
        double beyond = above(whole, m, maxRange);
        double atEnd = clipped * Math.pow(maxRange, m);
        return cutOff -> cutOff >= maxRange ? 0 : Math.max(0, above(whole, m, cutOff) - beyond) + atEnd;
    }

    private double above(double[] whole, double m, double range) {
        double sum = 0;
        for (int i = 0; i < whole.length; i++) {
            double x = reduced(terms.get(i), range);
            sum += x > FAR
                    ? 0
                    : whole[i] * Gamma.regularizedGammaQ(1 + m / terms.get(i).shape(), x);
        }
        return sum;
    }

    @Override
    public double mean(DoubleUnaryOperator f, double cutOff) {
        if (cutOff >= maxRange) {
            return 0;
        }
        double[] edges = edges(2);
        Quadrature.Estimate sum = atEnd(f);
        for (int i = edges.length - 1; i > 0 && edges[i] > cutOff; i--) {
            sum = sum.plus(between(f, Math.max(cutOff, edges[i - 1]), edges[i]));
        }
        return sum.checked(SUBJECT);
    }

    @Override
    public DoubleUnaryOperator tail(DoubleUnaryOperator f) {
        double[] edges = edges(PANELS);
        Quadrature.Estimate[] above = new Quadrature.Estimate[edges.length];
        above[edges.length - 1] = atEnd(f);
        for (int i = edges.length - 2; i >= 0; i--) {
            above[i] = above[i + 1].plus(between(f, edges[i], edges[i + 1]));
        }
        return cutOff -> {
            if (cutOff >= maxRange) {
                return 0;
            }
            double from = Math.max(0, cutOff);
            int found = Arrays.binarySearch(edges, from);
            int next = found >= 0 ? found : -found - 1;
            return above[next].plus(between(f, from, edges[next])).checked(SUBJECT);
        };
    }

    /** Even panels, of which the first is halved until it resolves the narrowest term. */
    private double[] edges(int panels) {
        double narrowest = terms.stream().mapToDouble(Term::scale).min().orElseThrow();
        DoubleStream halved = DoubleStream.iterate(maxRange / panels / 2, edge -> edge > narrowest, edge -> edge / 2)
                .limit(MOST_HALVINGS);
        DoubleStream even = IntStream.rangeClosed(0, panels).mapToDouble(i -> maxRange * i / panels);
        return DoubleStream.concat(halved, even).sorted().toArray();
    }

    private Quadrature.Estimate atEnd(DoubleUnaryOperator f) {
        return new Quadrature.Estimate(clipped * f.applyAsDouble(maxRange), 0);
    }

    private Quadrature.Estimate between(DoubleUnaryOperator f, double from, double to) {
        return to > from
                ? Quadrature.integrate(range -> f.applyAsDouble(range) * density(range), from, to)
                : Quadrature.Estimate.ZERO;
    }

    private double density(double range) {
        double sum = 0;
        for (Term term : terms) {
            double x = reduced(term, range);
            sum += x > FAR ? 0 : term.rate() * term.shape() * x * Math.exp(-x) / range;
        }
        return sum;
    }
}
