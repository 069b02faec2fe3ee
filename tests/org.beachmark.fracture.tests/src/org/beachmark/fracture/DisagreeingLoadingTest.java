package org.beachmark.fracture;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertClose;

import java.util.Optional;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.RetardationModel;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.fracture.growth.Geometries;
import org.beachmark.fracture.growth.GrowingCrack;
import org.beachmark.fracture.growth.GrowthLaws;
import org.beachmark.loads.counting.Rainflow;
import org.beachmark.loads.counting.Residue;
import org.beachmark.loads.spectra.Spectra;
import org.junit.jupiter.api.Test;

/** A script's loading whose spectrum is not that of its own cycles. */
class DisagreeingLoadingTest {
    private static final StressCycles COUNTED =
            Rainflow.count(new double[] {0, 100, 0, 50, 0}, Residue.REPEAT).loading();
    private static final GrowthCurve LAW = GrowthLaws.paris(1e-11, 3, 0);
    private static final GrowingCrack MIXED = GrowingCrack.of(Geometries.constant(1), 1, 4);
    private static final GrowingCrack BY_CYCLE = MIXED.withRetardation(new RetardationModel() {
        @Override
        public double zone(double maxK) {
            return 0;
        }

        @Override
        public double rate(GrowthCurve law, double deltaK, double maxK, double ahead) {
            throw new AssertionError("no cycle lies within a zone");
        }
    });

    /** Paris's law in closed form, for one cycle of 100 MPa and one of 50. */
    private static final double LIFE =
            2 * (1 / Math.sqrt(1e-3) - 1 / Math.sqrt(4e-3)) / (1e-11 * Math.pow(Math.PI, 1.5) * (1e6 + 125e3) / 2);

    private static StressCycles with(Spectrum spectrum, StressCycles.Means means) {
        return new StressCycles(spectrum, COUNTED.blockCycles(), COUNTED.cycleRate(), Optional.of(means));
    }

    private static StressCycles with(Spectrum spectrum) {
        return with(spectrum, COUNTED.means().orElseThrow());
    }

    @Test
    void aScaledSpectrumWithTheOldSequenceIsRefused() {
        StressCycles doubled = with(Spectra.scaled(COUNTED.spectrum(), 2));
        assertBadInput(() -> BY_CYCLE.life(LAW, doubled), "largest range is 200 MPa", "but 100 MPa");
    }

    @Test
    void aSpectrumThatSharesOnlyTheLargestRangeIsRefused() {
        assertBadInput(() -> BY_CYCLE.life(LAW, with(Spectra.constant(100))), "equivalent range is 100 MPa", "82.5");
    }

    @Test
    void meansWithoutAnOrderAreComparedToo() {
        StressCycles halved =
                with(Spectra.scaled(COUNTED.spectrum(), 0.5), COUNTED.means().orElseThrow()::map);
        assertBadInput(() -> MIXED.withToughness(10).life(LAW, halved), "largest range is 50 MPa");
    }

    @Test
    void theSameCyclesPassThoughRounded() {
        Spectrum rounded = Spectra.of(new double[] {50.01, 99.99}, new double[] {7, 7});
        assertClose(LIFE, BY_CYCLE.life(LAW, with(rounded)).cycles(), 1e-4);
    }

    @Test
    void aLifeThatReadsOnlyTheSpectrumFollowsIt() {
        assertClose(
                LIFE / 8,
                MIXED.life(LAW, with(Spectra.scaled(COUNTED.spectrum(), 2))).cycles(),
                1e-6);
    }
}
