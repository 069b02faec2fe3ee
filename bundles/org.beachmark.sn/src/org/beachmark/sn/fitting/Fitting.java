package org.beachmark.sn.fitting;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.FitInputs;

/**
 * A way to fit: by least squares on the failures (ASTM E739) or by likelihood on all tests; the slope free or fixed.
 */
public final class Fitting {
    private final boolean likelihood;
    private final OptionalDouble slope;

    private Fitting(boolean likelihood, OptionalDouble slope) {
        this.likelihood = likelihood;
        this.slope = slope;
    }

    /** By least squares of log N on log Δσ. Run-outs are left out, with a warning. */
    public static Fitting leastSquares() {
        return new Fitting(false, OptionalDouble.empty());
    }

    /** By maximum likelihood, with run-outs as lives that are known only to be longer. */
    public static Fitting likelihood() {
        return new Fitting(true, OptionalDouble.empty());
    }

    /** The same with the slope fixed, such as at 3 for welds. */
    public Fitting withSlope(double m) {
        return new Fitting(likelihood, OptionalDouble.of(FitInputs.FIXED_SLOPE.checked(FitInputs.SLOPES, m)));
    }

    /**
     * Fits the tests.
     *
     * @param warnings takes each warning, as a whole sentence
     * @throws InputException if they cannot settle a line
     */
    public SnFit fit(List<FatigueTest> tests, Consumer<String> warnings) {
        List<FatigueTest> failures =
                tests.stream().filter(test -> !test.runOut()).toList();
        int needed = slope.isPresent() ? 2 : 3;
        if (failures.isEmpty()) {
            throw new InputException(Messages.ALL_TESTS_ARE_RUN_OUTS_FIT_NEEDS.text(tests.size(), needed));
        }
        boolean oneLevel = failures.stream()
                .allMatch(test -> Math.abs(test.x() - failures.get(0).x()) < 1e-9);
        if (slope.isEmpty() && oneLevel) {
            throw FitInputs.FIXED_SLOPE.fault(Messages.IS_MISSING_FAILURES_LIE_AT_ONE.text());
        }
        if (failures.size() < needed) {
            throw new InputException(Messages.TOO_FEW_FAILURES_FIT_NEEDS.text(failures.size()));
        }
        SnFit squares = bySquares(failures, tests.size() - failures.size(), oneLevel);
        SnFit fit = likelihood ? CensoredFit.of(tests, squares) : squares;
        if (!likelihood && squares.runOuts() > 0) {
            warnings.accept(Messages.RUN_OUT_S_ARE_DRAWN_BUT_NOT.text(squares.runOuts()));
        }
        if (!fit.hasStrength()) {
            warnings.accept(Messages.LIFE_DOES_NOT_FALL_WITH_STRESS.text());
        }
        return fit;
    }

    private SnFit bySquares(List<FatigueTest> failures, int runOuts, boolean oneLevel) {
        SimpleRegression line = new SimpleRegression();
        failures.forEach(test -> line.addData(test.x(), test.y()));
        double m = slope.orElseGet(() -> -line.getSlope());
        double logC = failures.stream()
                .mapToDouble(test -> test.y() + m * test.x())
                .average()
                .orElseThrow();
        double squares = failures.stream()
                .mapToDouble(test -> Math.pow(test.y() + m * test.x() - logC, 2))
                .sum();
        SnFit.Design design = new SnFit.Design(
                failures.size(),
                failures.stream().mapToDouble(FatigueTest::x).average().orElseThrow(),
                slope.isPresent() ? Double.POSITIVE_INFINITY : line.getXSumSquares());
        OptionalDouble r =
                oneLevel || Double.isNaN(line.getR()) ? OptionalDouble.empty() : OptionalDouble.of(line.getR());
        return new SnFit(m, logC, Math.sqrt(squares / design.freedom()), r, runOuts, design, true);
    }
}
