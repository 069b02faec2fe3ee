package org.beachmark.reliability.internal.methods;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.internal.Quantity;
import org.beachmark.reliability.internal.formulas.Term;
import org.beachmark.reliability.internal.variables.Nataf;

/**
 * A function g of random variables; below 0 is failure. It may be infinite, and is NaN where it is not defined.
 *
 * @param margin g, of the variables' own values
 */
public record LimitState(Nataf space, ToDoubleFunction<double[]> margin) implements Surface {
    /** The function g. */
    public static final Quantity MARGIN = new Quantity(Messages.LIMIT_STATE.text());

    @Override
    public int size() {
        return space.size();
    }

    /** The variables' values at a point of standard normal space. */
    public double[] values(double[] u) {
        return space.values(u, new double[u.length]);
    }

    @Override
    public double at(double[] u) {
        return atValues(values(u));
    }

    /** g at many points of standard normal space, given as one array for each variable. */
    double[] atAll(double[][] u) {
        double[][] x = space.values(u);
        if (margin instanceof Term formula) {
            return formula.columns(x);
        }
        double[] g = new double[x[0].length];
        Arrays.setAll(g, k -> atValues(point(x, k)));
        return g;
    }

    /** One point out of such arrays. */
    static double[] point(double[][] columns, int index) {
        double[] point = new double[columns.length];
        for (int i = 0; i < point.length; i++) {
            point[i] = columns[i][index];
        }
        return point;
    }

    double atValues(double[] x) {
        try {
            return margin.applyAsDouble(x);
        } catch (InputException | ConvergenceException e) {
            return Double.NaN;
        }
    }

    /** The limit state that fails where this one is safe. */
    LimitState mirrored() {
        return new LimitState(space, x -> {
            double g = atValues(x);
            return Double.isNaN(g) ? Double.POSITIVE_INFINITY : Math.nextDown(-g);
        });
    }

    /** Where and why g is not defined, in words. */
    public String whyUndefined(double[] u) {
        double[] x = values(u);
        String place = IntStream.range(0, size())
                .mapToObj(i -> space.variables().get(i).label() + " = " + Numbers.text(x[i], 4))
                .collect(Collectors.joining(", "));
        try {
            margin.applyAsDouble(x);
            return place;
        } catch (InputException e) {
            return place + " (" + (e.parameter().orElse("") + " " + e.getMessage()).strip() + ")";
        } catch (ConvergenceException e) {
            return place + " (" + e.getMessage() + ")";
        }
    }

    /** This limit state, if it has a value at the variables' means. What it throws there is passed on. */
    public LimitState checkedAtMeans() {
        if (Double.isNaN(margin.applyAsDouble(space.means()))) {
            throw MARGIN.fault(Messages.IS_NOT_DEFINED_AT_VARIABLES.text());
        }
        return this;
    }
}
