package org.beachmark.reliability;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading a limit state and its variables. */
class FormulaTest extends OnRuntime {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        -2^2 + 7 - a                  | 3
        2^3^2/256 - a                 | 2
        8/2/2 - 1 - -1 - a            | 2
        max(1, 2**-1, 1.5e0) - a      | 1.5
        ln(exp(2)) + log10(10) - a    | 3
        """)
    void formulasFollowTheRulesOfArithmetic(String formula, double beta) {
        assertEquals(beta, answer(Formulas.standard("a", formula)).value("beta"), 1e-6);
    }

    @Test
    void unusedVariablesAndEarlierRunsChangeNothing() {
        String line = Formulas.of(
                "R=normal(300,20); S=normal(200,15); " + Formulas.each("a b c d e f", "gumbel(5,1)"), "R-S");
        for (String method : List.of("", "", " method=mean-value")) {
            Answer answer = answer(line + method);
            assertEquals(4, answer.value("beta"), 1e-6);
            assertContains(answer.warnings(), "does not use a, b, c, d, e, f");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a=normal(0,1)      | System.exit(1) | at character 1 stands "System"
        a=normal(0,1)      | 2a             | at character 2
        a=normal(0,1)      | (3-a           | a closing bracket
        a=normal(0,1)      | sqrt(a-1)      | not defined at the variables' means
        a=normal(1,1)      | sqrt(a)-0.5    | not defined for 1
        a=normal(0,-1)     | 3-a            | , variables: a: the standard deviation
        a=lognormal(-2,1)  | 3-a            | not of its logarithm
        a=cauchy(0,1)      | 3-a            | is not a distribution
        a=uniform(2,1)     | 3-a            | upper bound
        a=normal(0,1); a=2 | 3-a            | a new name
        ''                 | 3-a            | , variables: is missing
        """)
    void badInputIsRefused(String variables, String formula, String message) {
        assertRefused(Formulas.of(variables, formula), message);
    }
}
