package org.beachmark.fracture.internal.stress;

/**
 * Glinka and Shen's weight function of one tip: F = ∫ Kt w dx over x = s/a, with w ∝ e^−½ + M1 + M2 e^½ + M3 e. Here e
 * is the distance from the tip over a: 1 − x at the deepest point, and x at the surface.
 */
record TipWeight(boolean deep, double m1, double m2, double m3) {

    private static final double DEEP = Math.sqrt(2) / Math.PI;
    private static final double SURFACE = 2 / Math.PI;

    /**
     * The weight that gives two known values of F. Its third condition is M2 = 3 at the deepest point, and w(1) = 0 at
     * the surface.
     *
     * @param even F under Kt = 1
     * @param rising F under Kt = x
     */
    static TipWeight matching(boolean deep, double even, double rising) {
        if (deep) {
            double force = even / DEEP - 4;
            double moment = (even - rising) / DEEP - 28.0 / 15;
            double m3 = 12 * moment - 6 * force;
            return new TipWeight(true, force - m3 / 2, 3, m3);
        }
        double force = even / SURFACE - 2;
        double moment = rising / SURFACE - 2.0 / 3;
        double m3 = 18 * force - 60 * moment - 12;
        double m2 = -3 * (force + 1) - 1.5 * m3;
        return new TipWeight(false, -1 - m2 - m3, m2, m3);
    }

    /** The antiderivative of w. */
    double plain(double x) {
        return deep ? -DEEP * force(1 - x) : SURFACE * force(x);
    }

    /** The antiderivative of x w. */
    double first(double x) {
        return deep ? DEEP * (moment(1 - x) - force(1 - x)) : SURFACE * moment(x);
    }

    private double force(double e) {
        double root = Math.sqrt(e);
        return root * (2 + root * (m1 + root * (2 * m2 / 3 + root * m3 / 2)));
    }

    private double moment(double e) {
        double root = Math.sqrt(e);
        return e * root * (2.0 / 3 + root * (m1 / 2 + root * (2 * m2 / 5 + root * m3 / 3)));
    }
}
