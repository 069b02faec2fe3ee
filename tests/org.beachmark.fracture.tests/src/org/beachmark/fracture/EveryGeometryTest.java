package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.stream.Stream;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.testing.Answer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every crack geometry must keep to. */
class EveryGeometryTest extends OnCracks {
    private static final String PROFILE = "profile='0,2.5; 1,1.3; 4,1; 20,0.9' ";
    private static final Map<String, String> INPUTS = Map.ofEntries(
            Map.entry("penny", ""),
            Map.entry("weld-root", "thickness=20 leg=12 penetration=9.99"),
            Map.entry("constant", "Y=1.1"),
            Map.entry("centre", "width=100"),
            Map.entry("edge", "width=100 bending=0.5"),
            Map.entry("table", "factors='0,1.5; 3,1.1; 20,1.3'"),
            Map.entry("surface", "thickness=20 width=300 bending=0.3 aspect=0.4"),
            Map.entry("weld-toe", "thickness=20 width=300 toe-to-toe=30"),
            Map.entry("surface-profile", PROFILE + "thickness=20 width=300"),
            Map.entry("edge-profile", PROFILE + "thickness=20"),
            Map.entry("embedded", "thickness=30 width=300 bending=0.2 aspect=0.5"),
            Map.entry("corner", "thickness=20 width=300 bending=0.2"),
            Map.entry("hole-corner", "thickness=15 width=300 hole=24"),
            Map.entry("hole", "width=300 hole=24"));

    static Stream<String> geometries() {
        return catalog().entries(Slot.GEOMETRY).stream().map(CatalogEntry::id).filter(id -> !id.startsWith("test-"));
    }

    @ParameterizedTest
    @MethodSource("geometries")
    void everyGeometryKeepsTheContract(String id) {
        assertTrue(INPUTS.containsKey(id), "give this test the inputs of " + id);
        String crack = LIFE + "C=1e-11 af=8 geometry=" + id + " " + INPUTS.get(id);
        Answer plain = drawn(crack + " a0=1 loading=constant range=100");
        double life = plain.value("life");
        assertTrue(life > 1e4 && life < 1e7, id);
        assertEquals("final size", plain.entry("finalSize").note());
        assertClose(8, plain.value("finalSize"), 1e-9);
        assertTrue(plain.result().sketches().stream()
                .anyMatch(sketch -> (sketch.title() + sketch.caption()).matches("(?s).*(not to scale|Any crack).*")));
        assertClose(life / 8, answer(crack + " a0=1 loading=constant range=200").value("life"), 1e-7);
        assertTrue(answer(crack + " a0=2 loading=constant range=100").value("life") < life);
        assertClose(
                life,
                answer(crack + " a0=1 loading=constant range=100 growth=cycle-by-cycle")
                        .value("life"),
                2e-4);
        assertClose(
                life,
                answer(crack + " a0=1 loading=constant range=100 growthLaw=walker walker-exponent=0.5 stress-ratio=0")
                        .value("life"),
                1e-6);
        assertClose(
                1,
                answer(crack + " loading=constant range=100 a0-source=test test-range=100 test-cycles=" + life)
                        .value("a0"),
                1e-6);
        double limit =
                answer(crack + " a0=1 threshold=3 loading=constant range=100").value("fatigueLimit");
        Answer below = answer(crack + " a0=1 threshold=3 loading=constant range=" + 0.999 * limit);
        assertEquals(Double.POSITIVE_INFINITY, below.value("life"));
        assertClose(1, below.value("finalSize"), 1e-12);
        Answer above = answer(crack + " a0=1 threshold=3 loading=constant range=" + 1.001 * limit);
        assertTrue(Double.isFinite(above.value("life")) || above.has("arrestSize"));
    }
}
