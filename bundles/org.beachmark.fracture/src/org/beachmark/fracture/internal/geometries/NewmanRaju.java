package org.beachmark.fracture.internal.geometries;

import java.util.stream.IntStream;
import org.beachmark.numerics.internal.Powers;

/**
 * Newman and Raju's fits for elliptical cracks, at the two ends of the axes. Each is F in K = F σ √(πa), with r = a/c,
 * q = c/a and x = a/t. "Deep" is the end of the a-axis, φ = 90°; otherwise φ = 0°.
 */
final class NewmanRaju {
    /** sin²φ at the middles of equal steps over a quarter turn. */
    private static final double[] SINES = IntStream.range(0, 8)
            .mapToDouble(i -> Math.pow(Math.sin((i + 0.5) * Math.PI / 16), 2))
            .toArray();

    private NewmanRaju() {}

    /** fφ/√Q: the ellipse in an infinite body. */
    static double ellipse(double r, boolean deep) {
        double angle = deep ? Math.min(1, 1 / r) : Math.min(1, r);
        return Math.sqrt(angle / (1 + 1.464 * Math.pow(Math.min(r, 1 / r), 1.65)));
    }

    /** fw, for the share c/b of the width. */
    static double width(double share, double x) {
        return CentreCrack.secant(share * Math.sqrt(x));
    }

    /** M g fφ/√Q of a surface crack in tension. */
    static double surface(double r, double x, boolean deep) {
        double q = 1 / r;
        double x2 = x * x;
        double m = r <= 1
                ? 1.13
                        - 0.09 * r
                        + (-0.54 + 0.89 / (0.2 + r)) * x2
                        + (0.5 - 1 / (0.65 + r) + 14 * Powers.of((1 - r) * (1 - r), 12)) * x2 * x2
                : Math.sqrt(q) * (1 + 0.04 * q) + Powers.of(q, 4) * (0.2 * x2 - 0.11 * x2 * x2);
        return m * (deep ? 1 : 1.1 + 0.35 * Math.min(1, q) * x2) * ellipse(r, deep);
    }

    /** H: bending over tension for a surface crack. */
    static double surfaceBending(double r, double x, boolean deep) {
        double s = Math.min(r, 1 / r);
        double power = Math.sqrt(s * Math.sqrt(s));
        if (r <= 1) {
            return deep
                    ? 1 + (-1.22 - 0.12 * s) * x + (0.55 - 1.05 * power + 0.47 * power * power) * x * x
                    : 1 - 0.34 * x - 0.11 * s * x;
        }
        return deep
                ? 1 + (-2.11 + 0.77 * s) * x + (0.55 - 0.72 * power + 0.14 * power * power) * x * x
                : 1 - (0.04 + 0.41 * s) * x + (0.55 - 1.93 * power + 1.38 * power * power) * x * x;
    }

    /** M g fφ/√Q of an embedded crack in tension; here x is a over half the thickness. */
    static double embedded(double r, double x, boolean deep) {
        double power = r * Math.sqrt(r);
        double x4 = Powers.of(x, 4);
        double m = (r <= 1 ? 1 : Math.sqrt(1 / r)) + 0.05 / (0.11 + power) * x * x + 0.29 / (0.23 + power) * x4;
        return m * (deep ? 1 : 1 - x4 * Math.sqrt(2.6 - 2 * x) / (1 + 4 * r)) * ellipse(r, deep);
    }

    /**
     * Bending over tension for an embedded crack, as in an infinite body: x times the mean of sin²φ along the ellipse's
     * arc. That is 2x/3 for a circle and x/2 for a long crack, and 0 on the neutral axis.
     */
    static double embeddedBending(double r, double x, boolean deep) {
        if (!deep) {
            return 0;
        }
        double arc = 0;
        double weighted = 0;
        for (double sine : SINES) {
            double element = Math.sqrt(sine + r * r * (1 - sine));
            arc += element;
            weighted += sine * element;
        }
        return x * arc / (3 * weighted);
    }

    /** A corner crack in tension, with the share c/W of the width. */
    static double corner(double r, double x, double share, boolean deep) {
        double q = 1 / r;
        double x2 = x * x;
        double m = r <= 1
                ? 1.08
                        - 0.03 * r
                        + (-0.44 + 1.06 / (0.3 + r)) * x2
                        + (-0.5 + 0.25 * r + 14.8 * Powers.of(1 - r, 15)) * x2 * x2
                : Math.sqrt(q) * (1.08 - 0.03 * q) + q * q * (0.375 * x2 - 0.25 * x2 * x2);
        double y = x * Math.min(1, q);
        double l = share * Math.sqrt(x);
        return m
                * (1.08 + (deep ? 0.15 : 0.4) * y * y)
                * ellipse(r, deep)
                * (1 + l * (-0.2 + l * (9.4 + l * (-19.4 + l * 27.1))));
    }

    /** H of a corner crack: that of a surface crack, but for 0.64 in place of 0.55 at the deep end. */
    static double cornerBending(double r, double x, boolean deep) {
        return surfaceBending(r, x, deep) + (deep ? 0.09 * x * x : 0);
    }

    /** Two corner cracks at a hole in a wide plate, with u = c/ρ. */
    static double atHole(double r, double x, double u, boolean deep) {
        double l = 1 / (1 + u * (deep ? Math.cos(0.85 * Math.PI / 2) : 1));
        double g2 = (1 + l * (0.358 + l * (1.425 + l * (-1.578 + l * 2.156)))) / (1 + 0.13 * l * l);
        double g3 =
                (r <= 1 ? 1 + 0.04 * r : 1.13 - 0.09 / r) * (deep ? 1.1 : 1) * (0.85 + 0.15 * Math.sqrt(Math.sqrt(x)));
        double g4 = r <= 1 ? 1 - 0.7 * (1 - x) * (r - 0.2) * (1 - r) : 1;
        return surface(r, x, deep) * g2 * g3 * g4;
    }
}
