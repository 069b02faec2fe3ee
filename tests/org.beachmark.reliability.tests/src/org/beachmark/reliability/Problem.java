package org.beachmark.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.reliability.internal.formulas.Formula;
import org.beachmark.reliability.internal.methods.LimitState;
import org.beachmark.reliability.internal.variables.Nataf;
import org.beachmark.reliability.internal.variables.Variable;

/**
 * A limit state with its true Pf, which is a closed form or SciPy's quadrature over one variable. Names that start with
 * RP are those of otbenchmark.
 */
record Problem(String name, String variables, String formula, String correlations, double pf) {
    /** Φ(−3). */
    static final Problem LINEAR = of("linear", "R=normal(175,20); S=normal(100,15)", "R-S", 1.349898e-3);

    static final Problem RP8 = of(
            "RP8",
            each(4, "x#=lognormal(120,12)", ";") + "; x5=lognormal(50,10); x6=lognormal(40,8)",
            "x1+2*x2+2*x3+x4-5*x5-5*x6",
            7.898e-4);
    static final Problem RP22 = standard("RP22", 2, "2.5-(x1+x2)/sqrt(2)+0.1*(x1-x2)^2", 4.20731e-3);
    static final Problem RP25 = standard("RP25", 2, "max(x1^2-8*x2+16, -16*x1+x2+32)", 4.14857e-5);
    /** The sum has a gamma distribution. */
    static final Problem RP54 =
            of("RP54", each(20, "x#=exponential(1)", ";"), each(20, "x#", "+") + "-8.951", 9.90603e-4);

    static final Problem RP57 =
            standard("RP57", 2, "min(max(-(x1^2)+x2^3+3, 2-x1-8*x2), (x1+3)^2+(x2+3)^2-4)", 2.82375e-2);
    static final Problem RP107 = standard("RP107", 10, "5*sqrt(10)-(" + each(10, "x#", "+") + ")", 2.8665e-7);
    static final Problem RP111 = standard("RP111", 2, "12.5-abs(x1*x2)", 8.03509e-7);
    static final Problem FOUR_BRANCHES =
            standard("four branches", 2, "min(3+0.1*(x1-x2)^2-abs(x1+x2)/sqrt(2), 7/sqrt(2)-abs(x1-x2))", 2.22280e-3);
    /** It bends towards the origin almost as a circle does, so failure is spread far along it. */
    static final Problem CONCAVE = standard("concave", 2, "4-x1-0.12*x2^2", 8.22243e-5);

    static final Problem MEDIAN_FAILS = chiSquare("the median fails", 20, "0.4*Q-1-y", 5.09144e-4);
    static final Problem NEEDLE = standard("needle", 2, "2-x1+5*x2^2", 4.37600e-3);
    /** 1 − (1 − 2Φ(−3.5))⁸. */
    static final Problem SIXTEEN_MODES =
            standard("sixteen modes", 8, "3.5-max(" + each(8, "abs(x#)", ",") + ")", 3.71601e-3);

    static Problem of(String name, String variables, String formula, double pf) {
        return new Problem(name, variables, formula, "", pf);
    }

    /** With standard normal variables x1 to xn. */
    static Problem standard(String name, int n, String formula, double pf) {
        return of(name, each(n, "x#=normal(0,1)", ";"), formula, pf);
    }

    /** A formula of a standard normal y, and of Q, the sum of the squares of n more. */
    static Problem chiSquare(String name, int n, String formula, double pf) {
        return of(
                name,
                each(n, "x#=normal(0,1)", ";") + "; y=normal(0,1)",
                formula.replace("Q", "(" + each(n, "x#*x#", "+") + ")"),
                pf);
    }

    /** A text n times, with its number in place of #. */
    static String each(int n, String text, String between) {
        return IntStream.rangeClosed(1, n)
                .mapToObj(i -> text.replace("#", Integer.toString(i)))
                .collect(Collectors.joining(between));
    }

    /** With one correlation between every two of x1 to xn. */
    Problem correlated(int n, double rho) {
        List<String> pairs = new ArrayList<>();
        for (int i = 2; i <= n; i++) {
            pairs.add(each(i - 1, "x#,x" + i + "," + rho, ";"));
        }
        return new Problem(name, variables, formula, String.join(";", pairs), pf);
    }

    /** It fails where this one is safe. */
    Problem mirrored() {
        return new Problem(name + ", mirrored", variables, "-(" + formula + ")", correlations, 1 - pf);
    }

    String line() {
        return Formulas.of(variables, formula) + (correlations.isEmpty() ? "" : Formulas.correlations(correlations));
    }

    LimitState state() {
        List<Variable> parsed = Arrays.stream(variables.split(";"))
                .map(definition -> definition.strip().split("=", 2))
                .map(parts -> Variable.parse(parts[0], parts[1], NumberType.of(Dimension.NONE)))
                .toList();
        List<String> names = parsed.stream().map(Variable::name).toList();
        return new LimitState(Nataf.of(parsed, correlations), Formula.parse(formula, names, Map.of()));
    }

    @Override
    public String toString() {
        return name;
    }
}
