package org.beachmark.joints;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.fracture.growth.Geometries;
import org.beachmark.fracture.growth.GrowingCrack;
import org.beachmark.fracture.growth.GrowthLaws;
import org.beachmark.fracture.growth.Life;
import org.beachmark.joints.bolted.BoltedSplice;
import org.beachmark.joints.bolted.BoltedSplice.Bolts;
import org.beachmark.joints.bolted.BoltedSplice.Plate;
import org.beachmark.loads.spectra.Loadings;
import org.beachmark.loads.spectra.Spectra;
import org.beachmark.sn.damage.Damage;
import org.beachmark.sn.damage.DamageRules;
import org.beachmark.sn.damage.DesignCurves;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/** The public bolted splice, against closed forms and the analysis. */
class BoltedSpliceTest extends OnRuntime {
    private static final Plate PLATE = new Plate(200, 19, 24.5);
    private static final Bolts BOLTS = new Bolts(4, 2, 22, 100);

    @ParameterizedTest
    @CsvSource({"205, 656, 313.69815", "100, 320, 340.63183", "50, 160, 394.49919", "0, 0, 448.36655"})
    void theReferenceSpliceHasItsStresses(double pretension, double slipLoad, double stress) {
        BoltedSplice splice = BoltedSplice.of(PLATE, new Bolts(4, 2, 22, pretension), 0.4);
        assertClose(stress, splice.equivalentStress(400), 1e-6);
        assertClose(slipLoad, splice.slipLoad(), 1e-12);
        assertEquals(List.of(), splice.warnings());
    }

    @RepeatedTest(30)
    void aDrawnSpliceFollowsTheClosedFormAndTheAnalysis(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        int firstRow = random.nextInt(1, 4);
        double diameter = random.nextDouble(16, 30);
        Bolts bolts = new Bolts(firstRow * random.nextInt(1, 7), firstRow, diameter, random.nextDouble(250));
        Plate plate = new Plate(firstRow * random.nextDouble(60, 120), random.nextDouble(9, 30), diameter + 2);
        double slip = random.nextDouble(0.1, 0.7);
        BoltedSplice splice = BoltedSplice.of(plate, bolts, slip);

        // Mitsugi and Yamada's σA = PB/(n t D) + 3 PR1/An has one slope up to the slip load, and another beyond.
        double slipLoad = 2 * bolts.count() * slip * bolts.pretension();
        double share = (double) firstRow / bolts.count();
        double onNet = 3000 / ((plate.width() - firstRow * plate.hole()) * plate.thickness());
        double gripping = (1 - share / 2) * onNet;
        double bearing = (1 - share) * onNet + 1000 / (bolts.count() * plate.thickness() * diameter);
        assertClose(slipLoad, splice.slipLoad(), 1e-12);
        assertClose(gripping * slipLoad / 2, splice.equivalentStress(slipLoad / 2), 1e-12);
        assertClose(gripping * slipLoad + bearing * 100, splice.equivalentStress(slipLoad + 100), 1e-12);

        double load = random.nextDouble(20, 400);
        double stress = splice.equivalentStress(load);
        assertClose(
                stress,
                splice.asJoint(warning -> {}).governing(1000 * load / (plate.width() * plate.thickness())),
                1e-12);
        Answer answer = answer("joint-stress jointType=bolted load=%s slip=%s bolts=%s first-row=%s diameter=%s"
                        .formatted(load, slip, bolts.count(), firstRow, diameter)
                + " pretension=%s width=%s thickness=%s hole=%s"
                        .formatted(bolts.pretension(), plate.width(), plate.thickness(), plate.hole()));
        assertClose(answer.value("equivalentStress"), stress, 1e-12);
        assertEquals(answer.result().warnings(), splice.warnings());
        assertEquals(bolts.count() > 4 * firstRow, !splice.warnings().isEmpty());
    }

    @Test
    void asAJointItGrowsACrackUnderTheEquivalentStress() {
        JointStress joint = BoltedSplice.of(PLATE, BOLTS, 0.4).asJoint(warning -> {});
        assertFalse(joint.isProportional());
        assertFalse(joint.suitsStandardCurves());
        Life life = GrowingCrack.of(Geometries.penny(), 2, 16)
                .inJoint(joint)
                .life(GrowthLaws.paris(4e-12, 3, 3), Loadings.of(Spectra.constant(400e3 / (200 * 19))));
        assertClose(5.0306313e6 * Math.pow(100 / 340.63183, 3), life.cycles(), 1e-6);
    }

    @Test
    void unusualValuesEarnWarnings() {
        BoltedSplice splice = BoltedSplice.of(PLATE, new Bolts(9, 2, 22, 205_000), 0.9);
        assertContains(
                String.join("\n", splice.warnings()),
                "The pretension",
                "The slip coefficient",
                "5 bolts in the direction");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        49  | 19  | 24.5 | 4 | 2 | 22 | 100      | 0.4 | 400 | width: must exceed the first row's holes
        NaN | 19  | 24.5 | 4 | 2 | 22 | 100      | 0.4 | 400 | width: must be
        200 | 0   | 24.5 | 4 | 2 | 22 | 100      | 0.4 | 400 | thickness: must be
        200 | 19  | 20   | 4 | 2 | 22 | 100      | 0.4 | 400 | hole diameter: must be at least the bolt's
        200 | 19  | NaN  | 4 | 2 | 22 | 100      | 0.4 | 400 | hole diameter: must be
        200 | 19  | 24.5 | 0 | 2 | 22 | 100      | 0.4 | 400 | number of bolts: must be
        200 | 19  | 24.5 | 4 | 0 | 22 | 100      | 0.4 | 400 | bolts in the first row: must be
        200 | 19  | 24.5 | 4 | 5 | 22 | 100      | 0.4 | 400 | bolts in the first row: cannot be more than the 4
        200 | 19  | 24.5 | 4 | 2 | -1 | 100      | 0.4 | 400 | bolt diameter: must be
        200 | 19  | 24.5 | 4 | 2 | 22 | -1       | 0.4 | 400 | pretension: must be
        200 | 19  | 24.5 | 4 | 2 | 22 | Infinity | 0.4 | 400 | pretension: must be
        200 | 19  | 24.5 | 4 | 2 | 22 | 100      | 2   | 400 | slip coefficient: must be
        200 | 19  | 24.5 | 4 | 2 | 22 | 100      | 0.4 | 0   | load range: must be
        """)
    void anImpossibleSpliceIsRefusedByItsQuantity(ArgumentsAccessor row) {
        Plate plate = new Plate(row.getDouble(0), row.getDouble(1), row.getDouble(2));
        Bolts bolts = new Bolts(row.getInteger(3), row.getInteger(4), row.getDouble(5), row.getDouble(6));
        InputException refusal = assertBadInput(
                () -> BoltedSplice.of(plate, bolts, row.getDouble(7)).equivalentStress(row.getDouble(8)));
        assertTrue(refusal.getMessage().startsWith(row.getString(9)), refusal.getMessage());
        assertFalse(refusal.getMessage().matches(".*(--|first-row).*"), refusal.getMessage());
        assertTrue(refusal.parameter().isEmpty());
    }

    @Test
    void aDamageInTheSpliceHasTheWarningsOfTheAnalysis() {
        List<String> warnings = new ArrayList<>();
        JointStress joint = BoltedSplice.of(
                        new BoltedSplice.Plate(200, 19, 24.5), new BoltedSplice.Bolts(6, 1, 22, 205), 0.4)
                .asJoint(warnings::add);
        Damage damage = Damage.of(DesignCurves.en1993(80), DamageRules.STANDARD, Spectra.constant(100), 1e5)
                .inJoint(joint);
        warnings.addAll(damage.warnings());
        Answer answer = answer("damage cycles=1e5 curve=en1993 category=80 loading=constant range=100 jointType=bolted"
                + " width=200 thickness=19 hole=24.5 bolts=6 first-row=1 diameter=22 pretension=205 slip=0.4");
        assertEquals(answer.value("damage"), damage.sum());
        assertContains(answer.warnings(), "at most four", "nominal stress");
        assertTrue(answer.result().warnings().containsAll(warnings) && warnings.size() == 2, warnings.toString());
    }
}
