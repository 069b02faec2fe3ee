package org.beachmark.reliability.internal.variables;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.numerics.internal.Hermite;
import org.beachmark.numerics.internal.Roots;

/** Variables joined by a normal copula (Nataf): x = F⁻¹(Φ(L u)), for independent standard normal u. */
public final class Nataf {

    /** The correlations between the variables. */
    public static final Quantity CORRELATIONS = new Quantity(Messages.CORRELATIONS.text());

    private static final int MAX_VARIABLES = 100;

    private final List<Variable> variables;
    private final Marginal[] marginals;
    private final RealMatrix correlation;
    /** The Cholesky factor L; no rows if the variables are independent. */
    private final double[][] factor;

    private Nataf(List<Variable> variables, RealMatrix correlation, double[][] factor) {
        this.variables = List.copyOf(variables);
        this.marginals = variables.stream().map(Variable::marginal).toArray(Marginal[]::new);
        this.correlation = correlation;
        this.factor = factor;
    }

    /**
     * The variables with those correlations.
     *
     * @throws InputException if no such distribution exists
     */
    public static Nataf of(List<Variable> variables, String correlations) {
        if (variables.size() > MAX_VARIABLES) {
            throw new InputException(Messages.THERE_ARE_VARIABLES_LIMIT.text(variables.size(), MAX_VARIABLES));
        }
        List<String> names = variables.stream().map(Variable::name).toList();
        RealMatrix given = MatrixUtils.createRealIdentityMatrix(names.size());
        RealMatrix normal = given.copy();
        Set<Set<Integer>> pairs = new HashSet<>();
        for (String line : correlations.split("[;\\r\\n]")) {
            if (line.isBlank()) {
                continue;
            }
            List<String> cells =
                    Arrays.stream(line.split(",", -1)).map(String::strip).toList();
            if (cells.size() != 3
                    || !names.containsAll(cells.subList(0, 2))
                    || cells.get(0).equals(cells.get(1))) {
                throw CORRELATIONS.fault(Messages.MUST_BE_B_RHO_WITH_TWO.text(line.strip(), String.join(", ", names)));
            }
            int i = names.indexOf(cells.get(0));
            int j = names.indexOf(cells.get(1));
            if (!pairs.add(Set.of(i, j))) {
                throw CORRELATIONS.fault(Messages.AND_ARE_CORRELATED_TWICE_KEEP.text(cells.get(0), cells.get(1)));
            }
            try {
                double rho = NumberType.of(Dimension.NONE)
                        .atLeast(-0.9999)
                        .atMost(0.9999)
                        .parse(cells.get(2));
                set(given, i, j, rho);
                set(
                        normal,
                        i,
                        j,
                        normalCorrelation(
                                variables.get(i).marginal(), variables.get(j).marginal(), rho));
            } catch (InputException e) {
                throw CORRELATIONS.fault(line.strip() + ": " + e.getMessage());
            }
        }
        cholesky(given, Messages.THEY_CONTRADICT_EACH_OTHER_THEIR.text());
        return new Nataf(
                variables,
                given,
                pairs.isEmpty() ? new double[0][] : cholesky(normal, Messages.THEIR_MATRIX_IS_POSITIVE.text()));
    }

    private static void set(RealMatrix matrix, int i, int j, double value) {
        matrix.setEntry(i, j, value);
        matrix.setEntry(j, i, value);
    }

    private static double[][] cholesky(RealMatrix matrix, String otherwise) {
        try {
            return new CholeskyDecomposition(matrix).getL().getData();
        } catch (NonPositiveDefiniteMatrixException e) {
            throw CORRELATIONS.fault(otherwise);
        }
    }

    /** The correlation of the normal variables that gives the two their own. */
    private static double normalCorrelation(Marginal a, Marginal b, double rho) {
        UnivariateFunction pearson = r -> Hermite.mean(u ->
                        (a.at(u) - a.mean()) * Hermite.mean(v -> b.at(r * u + Math.sqrt(1 - r * r) * v) - b.mean()))
                / (a.deviation() * b.deviation());
        double lowest = pearson.value(-1);
        double highest = pearson.value(1);
        if (!(rho > lowest && rho < highest)) {
            throw new InputException(
                    Messages.THESE_TWO_DISTRIBUTIONS_CAN.text(Numbers.text(lowest, 3), Numbers.text(highest, 3)));
        }
        return rho == 0 ? 0 : Roots.zeroNear(r -> pearson.value(r) - rho, -1, 1, rho, Roots.Tolerance.of(1e-12));
    }

    /** The variables. */
    public List<Variable> variables() {
        return variables;
    }

    /** Their number. */
    public int size() {
        return marginals.length;
    }

    /** Their means. */
    public double[] means() {
        return Arrays.stream(marginals).mapToDouble(Marginal::mean).toArray();
    }

    /** The correlation of two of them. */
    public double correlation(int i, int j) {
        return correlation.getEntry(i, j);
    }

    /** The unit vector along which a variable's normal score is measured in u. */
    public double[] direction(int variable) {
        if (factor.length > 0) {
            return factor[variable].clone();
        }
        double[] axis = new double[size()];
        axis[variable] = 1;
        return axis;
    }

    /** The variables' values at a point of standard normal space, written into an array that is returned. */
    public double[] values(double[] u, double[] x) {
        for (int i = 0; i < marginals.length; i++) {
            double z = factor.length == 0 ? u[i] : 0;
            for (int j = 0; factor.length > 0 && j <= i; j++) {
                z += factor[i][j] * u[j];
            }
            x[i] = marginals[i].at(z);
        }
        return x;
    }

    /** A unit direction in u as one in the correlated normals, which does not depend on the variables' order. */
    public double[] importance(double[] alpha) {
        return factor.length == 0
                ? alpha.clone()
                : new LUDecomposition(MatrixUtils.createRealMatrix(factor).transpose())
                        .getSolver()
                        .solve(new ArrayRealVector(alpha))
                        .unitVector()
                        .toArray();
    }

    /** The same for many points: one array for each variable. */
    public double[][] values(double[][] u) {
        double[][] x = new double[marginals.length][];
        for (int i = 0; i < marginals.length; i++) {
            x[i] = factor.length == 0 ? u[i].clone() : new double[u[i].length];
            for (int j = 0; factor.length > 0 && j <= i; j++) {
                for (int k = 0; k < x[i].length; k++) {
                    x[i][k] += factor[i][j] * u[j][k];
                }
            }
            marginals[i].inPlace().accept(x[i]);
        }
        return x;
    }
}
