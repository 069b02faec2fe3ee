package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.Collectors;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Growth in the loading's order, against the closed form and the integral over the spectrum. */
class CycleGrowthTest extends OnCracks {
    private String record(Random random, int samples) {
        return write(
                "record.csv",
                random.doubles(samples)
                        .mapToObj(x -> Double.toString(60 + 25 * random.nextGaussian()))
                        .collect(Collectors.joining("\n")));
    }

    @Test
    void constantCyclesAddUpToTheClosedForm() {
        assertEquals(
                818_645,
                answer(LIFE
                                + "geometry=constant Y=1 a0=1 af=10 C=9.486833e-12"
                                + " loading=constant range=100 growth=cycle-by-cycle")
                        .value("life"),
                2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "C=1e-11 threshold=3",
                "C=1e-11 threshold=3 geometry=weld-toe thickness=20 width=400 toe-to-toe=30",
                "growthLaw=nasgro C=2e-11 Kc=80 threshold=3 residual-stress=50 geometry=edge width=80"
            })
    void aWellMixedRecordGivesTheLifeOfItsSpectrum(String inputs) {
        String life = LIFE + "a0=2 af=2.5 " + inputs;
        String file = record(new Random(7), 1500);
        double mixed = answer(life + " loading=history file=" + file).value("life");
        assertClose(
                mixed,
                answer(life + " growth=cycle-by-cycle loading=history file=" + file)
                        .value("life"),
                1e-3);
        assertClose(
                mixed,
                answer(life + " growth=cycle-by-cycle loading=ordered-history file=" + file)
                        .value("life"),
                1e-3);
    }

    @Test
    void theSeaRecordCycleByCycle() {
        assertClose(
                5.6611138e7,
                answer(WELD + "column=2 scale=40 growth=cycle-by-cycle loading=ordered-history file="
                                + Checks.publicData("history_wafo_sea.dat"))
                        .value("life"),
                1e-4);
    }
}
