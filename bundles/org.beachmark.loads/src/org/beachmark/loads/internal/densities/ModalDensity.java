package org.beachmark.loads.internal.densities;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.beachmark.core.extensions.PowerSpectrum;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.numerics.internal.Quadrature;

/** A quasi-static PSD times |H|² = 1/[(1 − r²)² + (2ζr)²] of one mode, with r = f/fn. */
public final class ModalDensity extends PiecewiseDensity {
    /** The damping ratios that are allowed. */
    public static final NumberType DAMPING = NumberType.of(
                    Dimension.of(Messages.SHARE.text(), "").with("%", 0.01))
            .atLeast(1e-5)
            .atMost(1);

    private static final String SUBJECT = Messages.MOMENT_OF_RESPONSE.text();

    private final PowerSpectrum load;
    private final double natural;
    private final double damping;

    /** The natural frequency is in Hz, and the damping a share of the critical one. */
    public ModalDensity(PowerSpectrum load, double natural, double damping) {
        super(knots(load.frequencies(), natural, damping));
        this.load = load;
        this.natural = natural;
        this.damping = damping;
    }

    /** The load's own, and more that close in on the resonance, so that no quadrature can step over it. */
    private static double[] knots(double[] own, double natural, double damping) {
        DoubleStream near = DoubleStream.iterate(damping / 2, distance -> distance < 16, distance -> 2 * distance)
                .flatMap(distance -> DoubleStream.of(natural / (1 + distance), natural, natural * (1 + distance)))
                .filter(frequency -> frequency > own[0] && frequency < own[own.length - 1]);
        return DoubleStream.concat(Arrays.stream(own), near).sorted().distinct().toArray();
    }

    @Override
    double within(int piece, double frequency) {
        double r = frequency / natural;
        double stiffness = (1 - r) * (1 + r);
        return load.densityAt(frequency) / (stiffness * stiffness + 4 * damping * damping * r * r);
    }

    @Override
    double integral(int piece, double order, double from, double to) {
        return Quadrature.integrate(frequency -> Math.pow(frequency, order) * within(piece, frequency), from, to)
                .checked(SUBJECT);
    }
}
