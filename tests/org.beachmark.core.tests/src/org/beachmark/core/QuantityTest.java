package org.beachmark.core;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A solver's faults and doubts name the quantity in words. */
class QuantityTest {
    private static final Quantity SIZE = new Quantity("crack size");
    private static final NumberType TYPE =
            NumberType.positive(Dimension.LENGTH).atMost(100).usually(1, 10, "few cracks are");

    @ParameterizedTest
    @CsvSource({"0, 0 mm", "-2, -2 mm", "100.5, 100.5 mm", "NaN, NaN", "Infinity, Infinity"})
    void anInvalidValueIsRefusedWithWhatIsAllowed(double value, String shown) {
        InputException refusal = assertBadInput(() -> SIZE.checked(TYPE, value));
        assertEquals("crack size: must be a number above 0 mm and at most 100 mm, got " + shown, refusal.getMessage());
        assertEquals(Optional.empty(), refusal.parameter());
        List<String> warnings = new ArrayList<>();
        assertBadInput(() -> SIZE.checked(TYPE, value, warnings::add), refusal.getMessage());
        assertEquals(List.of(), warnings);
    }

    @Test
    void aValidValueComesBackWithAWarningIfItIsUnusual() {
        List<String> warnings = new ArrayList<>();
        for (double value : new double[] {0.5, 1, 10, 100}) {
            assertEquals(value, SIZE.checked(TYPE, value));
            assertEquals(value, SIZE.checked(TYPE, value, warnings::add));
        }
        assertEquals(
                List.of(
                        "The crack size 0.5 mm is below 1 mm: few cracks are.",
                        "The crack size 100 mm is above 10 mm: few cracks are."),
                warnings);
    }
}
