package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.testing.Answer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every growth law must keep to. */
class EveryLawTest extends OnCracks {
    private static final String CRACK = LIFE + "geometry=constant Y=1 a0=1 af=10 ";

    private static final Map<String, String> INPUTS = Map.of(
            "paris",
            "C=1e-11 threshold=3 threshold-rule=power threshold-exponent=0.7",
            "steel",
            "preset=bs7910-air",
            "bs7910",
            "ratio-class=each-cycle",
            "two-stage",
            "CA=1e-13 mA=5.5 C=1e-11 threshold=2",
            "jssc",
            "C=1.5e-11 m=2.75 threshold=2.9",
            "walker",
            "C=1e-11 walker-exponent=0.6 threshold=2",
            "forman",
            "C=5e-10 Kc=90 threshold=2",
            "nasgro",
            "C=2e-11 Kc=90 threshold=3",
            "table",
            "rates='0,3,1e-10; 0,6,2e-9; 0,60,2e-6; 0.6,2,1e-10; 0.6,5,3e-9; 0.6,40,2e-6'");

    static Stream<String> laws() {
        return catalog().entries(Slot.GROWTH_LAW).stream().map(CatalogEntry::id).filter(id -> !id.startsWith("test-"));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void everyLawKeepsTheContract(String id) {
        assertTrue(INPUTS.containsKey(id), "give this test the inputs of " + id);
        String law = "growthLaw=" + id + " " + INPUTS.get(id) + " stress-ratio=";
        Answer plain = drawn(CRACK + law + "0.2 loading=constant range=100");
        double life = plain.value("life");
        assertTrue(life > 1e5 && life < 1e7 && plain.value("minerLife") <= life * (1 + 1e-8), id);
        assertTrue(life(law + "0.2 loading=constant range=110") < life);
        assertTrue(life(law + "0.6 loading=constant range=100") <= life);
        assertTrue(life(law + "-1 loading=constant range=100") >= life);
        assertEquals(
                Double.POSITIVE_INFINITY,
                life(law + "0.2 loading=constant range=" + 0.999 * plain.value("fatigueLimit")));
        assertTrue(Double.isFinite(life(law + "0.2 loading=constant range=" + 1.001 * plain.value("fatigueLimit"))));
        String constant = law + "0.2 af=1.3 loading=constant range=100";
        assertClose(life(constant), life(constant + " growth=cycle-by-cycle"), 1e-4);
        String blocks = law + "0.2 a0=2.8 af=3.4 loading=sequence blocks='120,0,1; 60,0,5; 30,0,30'";
        assertClose(life(blocks), life(blocks + " growth=cycle-by-cycle"), 1e-3);
        // A continuous spectrum gives what its histogram gives.
        String levels = IntStream.range(0, 400)
                .mapToDouble(i -> (i + 0.5) / 400)
                .mapToObj(x -> 150 * x + "," + x * Math.pow(1 - x, 2))
                .collect(Collectors.joining(";"));
        assertClose(
                life(law + "0.2 af=1.5 loading=beta p=2 q=3 max-range=150"),
                life(law + "0.2 af=1.5 loading=table levels=" + levels),
                1e-3);
    }

    private double life(String inputs) {
        return answer(CRACK + inputs).value("life");
    }
}
