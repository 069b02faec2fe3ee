package org.beachmark.fracture.internal.welds;

/**
 * Mk of a semi-elliptical crack at a sharp 45° toe, fitted to three-dimensional models (Bowness and Lee, as in
 * BS 7910). Here x = a/t, r = a/c and l = L/t. The fits hold for 0.005 ≤ x ≤ 0.9, 0.1 ≤ r ≤ 1 and 0.5 ≤ l ≤ 2.75.
 */
final class BownessLee {
    static final double SHALLOWEST = 0.005;
    static final double FLATTEST = 0.1;
    static final double SHORTEST = 0.5;

    private static final double DEEPEST = 0.9;
    private static final double LONGEST = 2.75;
    /** Near a sharp 45° toe Mk goes with this power of the depth (Maddox and Andrews). */
    private static final double SINGULARITY = -0.31;

    private BownessLee() {}

    /** Mk, at least 1. Outside the fits each ratio is held at its bound, but Mk rises on towards the surface. */
    static double at(double depth, double aspect, double length, boolean deep, boolean bending) {
        double x = Math.max(SHALLOWEST, Math.min(DEEPEST, depth));
        double r = Math.max(FLATTEST, Math.min(1, aspect));
        double l = Math.max(SHORTEST, Math.min(LONGEST, length));
        double fit;
        if (deep) {
            fit = bending ? deepBending(x, r, l) : deepTension(x, r, l);
        } else {
            fit = bending ? surfaceBending(x, r, l) : surfaceTension(x, r, l);
        }
        return Math.max(1, depth < x ? fit * Math.pow(depth / x, SINGULARITY) : fit);
    }

    private static double deepTension(double x, double r, double l) {
        double power = poly(r, -1.0343, -0.15657, 1.3409)
                + Math.pow(1.3218 * Math.pow(r, -0.61153) * x, poly(r, -0.87238, 1.2788));
        return 0.43358 * Math.pow(x, power)
                + 0.93163 * Math.exp(Math.pow(x, -0.050966))
                + poly(r, -0.46190, 0.67090, -0.37571, 4.6511)
                - 0.21521 * Math.pow(1 - x, 176.4199)
                + 2.8141 * Math.pow(x, -0.10740 * x)
                + 0.33994 * Math.pow(x, poly(l, -0.015647, 0.090889, -0.17180, -0.24587))
                + 1.9493 * Math.pow(x, 0.23003)
                + poly(
                        x,
                        poly(l, -0.20136, 0.93311, -0.41496),
                        poly(l, 0.20188, -0.97857, 0.068225),
                        poly(l, -0.027338, 0.12551, -11.218));
    }

    /** Beyond half the thickness the fit is not used, and Mk is 1. */
    private static double deepBending(double x, double r, double l) {
        if (x > 0.5) {
            return 1;
        }
        double power = poly(r, -0.014992, -0.021401, -0.23851)
                + Math.pow(0.61775 * Math.pow(r, -1.0278) * x, poly(r, 0.00013242, -1.4744));
        return 0.065916 * Math.pow(x, power)
                + 0.52086 * Math.exp(Math.pow(x, -0.10364))
                + poly(r, -0.28783, 0.58706, -0.37198, -0.89887)
                - 0.021950 * Math.pow(1 - x, 2.8086)
                + 0.021403 * Math.pow(x, poly(x, -17.195, 12.468, -0.51662))
                + 0.23344 * Math.pow(x, poly(l, -0.059798, 0.38091, -0.802202, 0.31906))
                - 0.14827 * Math.pow(x, -0.20077)
                + poly(
                        x,
                        poly(l, -0.35848, 1.3975, -1.7535),
                        poly(l, 0.31288, -1.3599, 1.6611),
                        poly(l, -0.001470, -0.0025074, -0.0089846));
    }

    private static double surfaceTension(double x, double r, double l) {
        double q = 1 / r;
        double near = poly(
                q,
                poly(l, -0.000054546, 0.00013651, -0.00047844),
                poly(l, 0.00049192, -0.0013595, 0.011400),
                poly(l, 0.0071654, -0.033399, -0.25064));
        double far = poly(
                q,
                poly(l, -0.0016713, 0.0090620, -0.016479),
                poly(l, -0.0031615, -0.010944, 0.13967),
                poly(l, -0.045206, 0.32380, -0.68935, 1.4954));
        double f1 = poly(q, 0.0078157, -0.070664, 1.8508) * Math.pow(x, near)
                + poly(q, -0.018640, 0.24311, -1.7644) * Math.pow(1 - x, far);
        double f2 = poly(r, -0.28639, 0.35411, 1.6430) * Math.pow(x, poly(r, -0.25473, 0.40928, 0.0021892))
                + 0.27449 * Math.pow(1 - x, poly(r, 37.423, -15.741, 64.903));
        double f3 = poly(l, -0.10553, 0.59894, -1.0942, -1.2650) * Math.pow(x, 0.75429)
                + poly(l, 0.043891, -0.24898, 0.44732, 0.60136)
                        * Math.exp(Math.pow(x, poly(r, -0.011411, 0.004369, 0.51732)));
        return f1 * f2 * f3;
    }

    private static double surfaceBending(double x, double r, double l) {
        double q = 1 / r;
        double near = poly(
                q,
                poly(l, -0.000044010, 0.00014425, -0.00086706),
                poly(l, 0.00039951, -0.0013715, 0.014251),
                poly(l, 0.0046169, -0.017917, -0.16335));
        double far = poly(
                q,
                poly(l, -0.00037981, 0.0025078, 0.00014693),
                poly(l, -0.0038508, 0.0023212, -0.026862),
                poly(l, -0.011911, 0.082625, -0.16086, 1.2302));
        double f1 = poly(q, 0.0023232, -0.00037156, 4.5985) * Math.pow(x, near)
                + poly(q, -0.018524, 0.27810, -5.4253) * Math.pow(1 - x, far)
                + poly(x, 0.27798, -1.2144, -2.4680, 0.099981);
        double f2 = poly(r, -0.35006, 0.40768, 1.7053) * Math.pow(x, poly(r, -0.25922, 0.39566, 0.011759))
                + 0.24988 * Math.pow(1 - x, poly(r, 6.5964, 55.787, 37.053));
        double f3 = poly(l, -0.14895, 0.815, -1.4795, -0.89808) * Math.pow(x, 0.94761)
                + poly(l, 0.055459, -0.30180, 0.54154, 0.53433)
                        * Math.exp(Math.pow(x, poly(r, -0.01343, 0.0066702, 0.75939)));
        return f1 * f2 * f3;
    }

    /** A polynomial, highest power first. */
    private static double poly(double x, double... coefficients) {
        double sum = 0;
        for (double coefficient : coefficients) {
            sum = sum * x + coefficient;
        }
        return sum;
    }
}
