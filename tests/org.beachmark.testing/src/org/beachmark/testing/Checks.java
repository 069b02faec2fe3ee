package org.beachmark.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.beachmark.core.InputException;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.function.Executable;

/** Assertions and places that many tests share. */
public final class Checks {
    public static final Path CHECKOUT = Path.of(System.getProperty("beachmark.checkout", "../.."))
            .toAbsolutePath()
            .normalize();

    private Checks() {}

    /** Within a share of the expected value. An unlimited value is close to nothing but itself, and NaN to nothing. */
    public static void assertClose(double expected, double actual, double relative) {
        assertFalse(Double.isNaN(expected), "the expected value is NaN");
        assertEquals(expected, actual, Double.isFinite(expected) ? Math.abs(expected) * relative : 0);
    }

    public static void assertContains(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "\"" + part + "\" is not in: " + text);
        }
    }

    /** The work is refused as bad input, with one line that has all those parts. */
    public static InputException assertBadInput(Executable work, String... parts) {
        InputException refusal = assertThrows(InputException.class, work);
        assertEquals(1, refusal.getMessage().lines().count(), refusal.getMessage());
        assertContains(refusal.getMessage(), parts);
        return refusal;
    }

    /** A public data file beside the checkout, in quotes. The test is skipped, visibly, where that folder is absent. */
    public static String publicData(String name) {
        Path folder = CHECKOUT.resolveSibling("shared").resolve("data");
        assumeTrue(Files.isDirectory(folder), "no public data in ../shared/data");
        return "'" + folder.resolve(name) + "'";
    }

    /** A generator whose first numbers differ well from one small seed to the next. */
    public static Random seeded(RepetitionInfo repetition) {
        return new Random(repetition.getCurrentRepetition() * 0x9E3779B97F4A7C15L);
    }

    /** Whether the long property tests make all their draws, as they do in a full run. */
    public static boolean isThorough() {
        return Boolean.getBoolean("beachmark.thorough");
    }

    /** So many draws in a full run, and a tenth of them in a quick one. */
    public static int draws(int all) {
        return isThorough() ? all : Math.max(1, all / 10);
    }
}
