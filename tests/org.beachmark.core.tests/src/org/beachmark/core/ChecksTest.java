package org.beachmark.core;

import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The assertion on which most numbers in the tests rest must be able to fail. */
class ChecksTest {
    @ParameterizedTest
    @CsvSource({"Infinity, 42", "42, Infinity", "Infinity, -Infinity", "NaN, NaN", "1, NaN", "1, 1.002", "0, 1e-300"})
    void valuesThatDifferAreNotClose(double expected, double actual) {
        assertThrows(AssertionError.class, () -> assertClose(expected, actual, 1e-3));
    }

    @ParameterizedTest
    @CsvSource({"Infinity, Infinity", "1, 1.0009", "-1, -0.9991", "0, 0"})
    void valuesWithinTheShareAreClose(double expected, double actual) {
        assertDoesNotThrow(() -> assertClose(expected, actual, 1e-3));
    }
}
