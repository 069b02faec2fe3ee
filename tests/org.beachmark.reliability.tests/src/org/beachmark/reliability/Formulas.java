package org.beachmark.reliability;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Limit states as lines for {@link org.beachmark.testing.OnRuntime}. */
final class Formulas {
    /** Problem RP8 of otbenchmark. */
    static final String RP8 = of(
            each("x1 x2 x3 x4", "lognormal(120,12)") + "x5=lognormal(50,10); x6=lognormal(40,8)",
            "x1+2*x2+2*x3+x4-5*x5-5*x6");

    /** Pystra's example, with correlated variables. */
    static final String PYSTRA = of(
                    "a=lognormal(500,100); b=normal(2000,400); c=uniform(4.1339746,5.8660254)",
                    "1.7-b/(1000*c)-(a/(200*c))^2")
            + correlations("a,b,0.3", "a,c,0.2", "b,c,0.2");

    /** Problem RP22 of otbenchmark, with Pf = 4.20731e-3. */
    static final String PARABOLA = standard("a b", "2.5 - (a + b)/sqrt(2) + 0.1*(a - b)^2");

    private Formulas() {}

    static String of(String variables, String formula) {
        return "limit-state variables='" + variables + "' limit-state='" + formula + "'";
    }

    /** With standard normal variables of those names. */
    static String standard(String names, String formula) {
        return of(each(names, "normal(0,1)"), formula);
    }

    static String each(String names, String distribution) {
        return Arrays.stream(names.split(" "))
                .map(name -> name + "=" + distribution + "; ")
                .collect(Collectors.joining());
    }

    static String correlations(String... pairs) {
        return " correlations='" + String.join("\n", pairs) + "'";
    }
}
