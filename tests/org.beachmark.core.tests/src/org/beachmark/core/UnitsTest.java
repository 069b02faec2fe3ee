package org.beachmark.core;

import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.beachmark.core.results.Output;
import org.beachmark.core.results.Value;
import org.beachmark.core.units.Dimension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Units against published conversion factors, and numbers as text. */
class UnitsTest {
    @Test
    void unitsConvertByTheirPublishedFactors() {
        assertClose(6.894757, Dimension.STRESS.parse("1 ksi"), 1e-7);
        assertClose(9.80665, Dimension.STRESS.parse("1kgf/mm²"), 1e-15);
        assertClose(1, Dimension.STRESS_INTENSITY.parse("31.623 N/mm^1.5"), 1e-5);
        assertClose(1.0988, Dimension.STRESS_INTENSITY.parse("1 ksi*sqrt(in)"), 1e-4);
        assertClose(1e-6, Dimension.STRAIN.parse("1 um/m"), 1e-15);
        assertClose(1e-6, Dimension.STRAIN.parse("1 με"), 1e-15);
        assertClose(2, Dimension.RATE.parse("7200/h"), 1e-15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "mm", "1 000", "1,000", "1.2.3", "10²", "1e999", "0x10", "2 m m m", "1/2 in"})
    void whatIsNoLengthIsRefused(String text) {
        assertThrows(InputException.class, () -> Dimension.LENGTH.parse(text));
    }

    @ParameterizedTest
    @CsvSource({
        "5030631.32, 5.03063e6",
        "22313.5, 22313.5",
        "1234567, 1234567",
        "999999.9, 1e6",
        "4e-12, 4e-12",
        "-0.0, 0"
    })
    void numbersAreShownToSixDigitsUnlessWhole(double value, String text) {
        assertEquals(text, Numbers.text(value));
    }

    @Test
    void aResultHoldsNoNaNAndNoUnexplainedInfinity() {
        Output life = new Output("life", "Life", "cycles");
        assertThrows(ConvergenceException.class, () -> new Value(life, Double.NaN, "why"));
        assertThrows(ConvergenceException.class, () -> new Value(life, Double.POSITIVE_INFINITY, ""));
    }
}
