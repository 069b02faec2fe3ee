package org.beachmark.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import java.util.Optional;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.units.Dimension;
import org.junit.jupiter.api.Test;

/** A group and the labels of options change how a parameter is shown, and not what it takes. */
class ParameterDisplayTest {
    private static final Parameter<String> PLAIN = Parameter.of("zone", "Zone", ChoiceType.of("strain", "stress"), "");
    private static final Parameter<String> LABELLED = PLAIN.withOptionLabels("Plane strain", "Plane stress");

    @Test
    void aParameterIsCommonAndShowsItsIdsUntilItSaysOtherwise() {
        assertEquals("", PLAIN.group());
        assertEquals("stress", PLAIN.optionLabel("stress"));
    }

    @Test
    void theGroupAndTheLabelsOutlastEveryOtherRefinement() {
        Parameter<String> refined = LABELLED.inGroup("Plastic zone")
                .withSymbol("z")
                .withDefault("strain")
                .optional()
                .asColumn()
                .onlyWhen(PLAIN, "strain");
        assertEquals("Plastic zone", refined.group());
        assertEquals("Plane stress", refined.optionLabel("STRESS"));
        assertEquals("Zones", PLAIN.inGroup("Zones").withOptionLabels("A", "B").group());
    }

    @Test
    void aLabelIsNoOption() {
        assertEquals(Optional.of("stress"), LABELLED.read(Map.of("zone", "stress")));
        assertThrows(InputException.class, () -> LABELLED.read(Map.of("zone", "Plane stress")));
        assertEquals("other", LABELLED.optionLabel("other"));
    }

    @Test
    void onlyAChoiceTakesLabelsAndOneForEachOption() {
        assertThrows(IllegalArgumentException.class, () -> PLAIN.withOptionLabels("Plane strain"));
        Parameter<Double> number = Parameter.of("m", "Slope", NumberType.positive(Dimension.NONE), "");
        assertThrows(IllegalArgumentException.class, () -> number.withOptionLabels("Three"));
    }
}
