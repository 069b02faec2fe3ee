package org.beachmark.core;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.Optional;
import org.beachmark.core.internal.Bindings;
import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.units.Dimension;
import org.junit.jupiter.api.Test;

/** A fault in a quantity is laid at the parameter that feeds it, and at no other. */
class BindingsTest {
    private static final Quantity SIZE = new Quantity("crack size");
    private static final Quantity WIDTH = new Quantity("plate width");
    private static final Bindings OF_SIZE = Bindings.NONE.with(SIZE, parameter("a0"));

    private static Parameter<Double> parameter(String name) {
        return Parameter.of(name, "A length", NumberType.positive(Dimension.LENGTH), "Any length.");
    }

    private static InputException guarded(Bindings bindings, InputException fault) {
        return assertBadInput(() -> bindings.guard(() -> {
            throw fault;
        }));
    }

    @Test
    void soundWorkGivesItsResult() {
        assertEquals("done", OF_SIZE.guard(() -> "done"));
    }

    @Test
    void eachFaultGoesToItsParameterWithItsReasonAlone() {
        Bindings both = OF_SIZE.with(WIDTH, parameter("width"));
        InputException refusal = guarded(both, SIZE.fault("is too large"));
        assertEquals(Optional.of("a0"), refusal.parameter());
        assertEquals("is too large", refusal.getMessage());
        assertEquals(
                Optional.of("width"), guarded(both, WIDTH.fault("is too small")).parameter());
    }

    @Test
    void otherFaultsPassUnchangedEvenThoseOfANamesake() {
        for (InputException fault :
                List.of(WIDTH.fault("no"), new Quantity(SIZE.name()).fault("no"), new InputException("no"))) {
            assertSame(fault, guarded(OF_SIZE, fault));
        }
    }

    @Test
    void aNewBindingLeavesTheOldOnesAsTheyWere() {
        assertEquals(
                Optional.of("af"),
                guarded(OF_SIZE.with(SIZE, parameter("af")), SIZE.fault("no")).parameter());
        assertEquals(Optional.of("a0"), guarded(OF_SIZE, SIZE.fault("no")).parameter());
        assertEquals(Optional.empty(), guarded(Bindings.NONE, SIZE.fault("no")).parameter());
    }
}
