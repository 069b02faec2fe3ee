package org.beachmark.numerics.internal;

import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.Numbers;

/**
 * Globally adaptive Gauss-Kronrod quadrature of a positive function. The worst panel is halved until the estimated
 * error is below 1e-10 of the integral. Commons Math's integrators refine everywhere at once, which cannot follow the
 * steep start of a crack just above its threshold. The ends of a panel are never evaluated.
 */
public final class Quadrature {
    private static final double GOAL = 1e-10;
    private static final double ACCEPTED = 1e-7;
    private static final int MAX_PANELS = 400;

    /** The positive nodes of Kronrod's 21-point rule on (−1, 1). Those of even index are Gauss's 10-point rule. */
    private static final double[] NODES = {
        0.14887433898163122,
        0.2943928627014602,
        0.4333953941292472,
        0.5627571346686047,
        0.6794095682990244,
        0.7808177265864169,
        0.8650633666889845,
        0.9301574913557082,
        0.9739065285171717,
        0.9956571630258081
    };

    private static final double[] KRONROD = {
        0.14773910490133849,
        0.14277593857706009,
        0.13470921731147334,
        0.12349197626206584,
        0.10938715880229764,
        0.0931254545836976,
        0.07503967481091996,
        0.054755896574351995,
        0.032558162307964725,
        0.011694638867371874
    };
    private static final double KRONROD_CENTRE = 0.1494455540029169;
    private static final double[] GAUSS = {
        0.29552422471475287, 0.26926671930999635, 0.21908636251598204, 0.1494513491505806, 0.06667134430868814
    };

    /** Kronrod's 7-point rule likewise, whose middle node and centre are Gauss's 3-point rule. */
    private static final double[] FEW_NODES = {0.43424374934680254, 0.7745966692414834, 0.9604912687080203};

    private static final double[] FEW_KRONROD = {0.40139741477596225, 0.26848808986833345, 0.10465622602646726};
    private static final double FEW_KRONROD_CENTRE = 0.45091653865847414;

    /** An integral with a cautious estimate of its absolute error. */
    public record Estimate(double value, double error) {
        /** The integral over nothing. */
        public static final Estimate ZERO = new Estimate(0, 0);

        /** The integral over both ranges. */
        public Estimate plus(Estimate other) {
            return new Estimate(value + other.value, error + other.error);
        }

        /**
         * The value, if it is good to 1e-7.
         *
         * @throws ConvergenceException otherwise, naming the quantity
         */
        public double checked(String quantity) {
            if (!Double.isFinite(value)) {
                throw new ConvergenceException(Messages.IS_BEYOND_RANGE_OF_NUMBERS_CHECK.text(quantity));
            }
            if (!(error <= ACCEPTED * value)) {
                throw new ConvergenceException(Messages.DID_NOT_CONVERGE_ITS_RELATIVE.text(
                        quantity, Numbers.text(error / value, 2), MAX_PANELS));
            }
            return value;
        }
    }

    private record Panel(double from, double to, Estimate estimate) {
        static Panel of(DoubleUnaryOperator f, double from, double to) {
            double half = (to - from) / 2;
            double kronrod = KRONROD_CENTRE * f.applyAsDouble(from + half);
            double gauss = 0;
            for (int i = 0; i < NODES.length; i++) {
                double pair =
                        f.applyAsDouble(from + half * (1 - NODES[i])) + f.applyAsDouble(from + half * (1 + NODES[i]));
                kronrod += KRONROD[i] * pair;
                gauss += i % 2 == 0 ? GAUSS[i / 2] * pair : 0;
            }
            return new Panel(from, to, new Estimate(half * kronrod, Math.abs(half * (kronrod - gauss))));
        }
    }

    private Quadrature() {}

    /** The same as {@link #integrate}, but quicker over a range so short that seven points are likely to do. */
    public static Estimate integrateShort(DoubleUnaryOperator f, double from, double to) {
        double half = (to - from) / 2;
        double centre = f.applyAsDouble(from + half);
        double kronrod = FEW_KRONROD_CENTRE * centre;
        double gauss = 8 * centre / 9;
        for (int i = 0; i < FEW_NODES.length; i++) {
            double pair = f.applyAsDouble(from + half * (1 - FEW_NODES[i]))
                    + f.applyAsDouble(from + half * (1 + FEW_NODES[i]));
            kronrod += FEW_KRONROD[i] * pair;
            gauss += i == 1 ? 5 * pair / 9 : 0;
        }
        double error = Math.abs(kronrod - gauss);
        return error <= GOAL * kronrod ? new Estimate(half * kronrod, half * error) : integrate(f, from, to);
    }

    /** The integral of f between two finite bounds. */
    public static Estimate integrate(DoubleUnaryOperator f, double from, double to) {
        Panel first = Panel.of(f, from, to);
        Estimate sum = first.estimate();
        if (!(sum.error() > GOAL * sum.value())) {
            return sum;
        }
        PriorityQueue<Panel> panels = new PriorityQueue<>(
                (a, b) -> Double.compare(b.estimate().error(), a.estimate().error()));
        panels.add(first);
        while (sum.error() > GOAL * sum.value() && panels.size() < MAX_PANELS) {
            Panel worst = panels.remove();
            double middle = (worst.from() + worst.to()) / 2;
            panels.add(Panel.of(f, worst.from(), middle));
            panels.add(Panel.of(f, middle, worst.to()));
            sum = Estimate.ZERO;
            for (Panel panel : panels) {
                sum = sum.plus(panel.estimate());
            }
        }
        return sum;
    }
}
