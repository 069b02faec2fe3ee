package org.beachmark.loads;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.beachmark.core.InputException;
import org.junit.jupiter.api.function.Executable;

/** What a refusal from a public package must look like. */
final class Refusals {
    private Refusals() {}

    /** It starts with those words, and knows neither a flag nor a parameter. */
    static void assertInWords(Executable work, String start) {
        InputException refusal = assertBadInput(work);
        assertTrue(refusal.getMessage().startsWith(start), refusal.getMessage());
        assertFalse(refusal.getMessage().contains("--"), refusal.getMessage());
        assertEquals(Optional.empty(), refusal.parameter());
    }
}
