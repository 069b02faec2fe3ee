package org.beachmark.sn;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.Role;
import org.beachmark.runtime.RandomInputs;
import org.beachmark.runtime.Sweep;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The details' categories, against the rows of their tables and factors worked by hand. */
class DetailTest extends OnRuntime {
    private static final String DAMAGE = "damage loading=constant range=200 curve=detail category=";

    private DesignCurve curve(String line) {
        return part(Role.CURVE, line, warning -> {});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        en1993 category=160 | 8.1/1 8.1/2 8.1/3
        en1993 category=140 | 8.1/4
        en1993 category=125 | 8.1/5 8.2/1 8.2/2
        en1993 category=112 | 8.1/8 8.2/3
        en1993 category=100 | 8.2/5 8.2/6
        en1993 category=90  | 8.1/9 8.1/10 8.1/11
        en1993 category=80  | 8.1/12 8.2/8 8.4/9
        en1993 category=71  | 8.2/9 8.8/4 8.8/7 rivet
        en1993 category=63  | 8.3/12
        en1993 category=56  | 8.5/7
        en1993 category=50  | 8.1/13 8.8/8
        en1993 category=45  | 8.5/5
        en1993 category=40  | 8.3/18 8.4/5
        en1993 category=36  | 8.5/3 8.8/3
        en1993-shear category=100 | 8.1/15
        en1993-shear category=80  | 8.5/3-shear 8.5/8 8.5/9
        aashto category=A  | aashto-1.1 aashto-8.7
        aashto category=B  | aashto-1.2 aashto-2.1 aashto-2.2 aashto-3.1 aashto-3.4 aashto-3.6 aashto-4.2 aashto-5.2
        aashto category=B  | aashto-8.3
        aashto category=B' | aashto-3.2
        aashto category=C  | aashto-1.3 aashto-1.4 aashto-5.3 aashto-8.1 aashto-8.5 aashto-8.6 aashto-8.9 aashto-9.1
        aashto category=C' | aashto-4.1
        aashto category=D  | aashto-1.5 aashto-2.3 aashto-3.3 aashto-8.2 aashto-8.4 aashto-rivet
        aashto category=E  | aashto-2.4
        aashto category=E' | aashto-3.7 aashto-7.2
        jssc category=B | jssc-plate
        jssc category=D | jssc-web jssc-butt jssc-stiffener-finished
        jssc category=E | jssc-stiffener jssc-cruciform jssc-stud
        jssc category=F | jssc-butt-backed jssc-cruciform-toe
        jssc category=G | jssc-scallop
        jssc category=H | jssc-cruciform-root jssc-edge-gusset
        """)
    void aDetailHasTheVeryCurveOfItsCategory(String category, String ids) {
        for (String id : ids.split(" ")) {
            assertEquals(curve(category + " gamma-Mf=1.35"), curve("detail gamma-Mf=1.35 category=" + id), id);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        112 | 8.3/1 8.3/4
        90  | 8.3/5 8.3/7 8.3/8
        80  | 8.3/9 8.3/11
        71  | 8.3/14 8.3/15
        50  | 8.3/16
        """)
    void aButtWeldTakesTheSizeEffectOnceAndCannotDoWithoutItsThickness(String category, String ids) {
        for (String id : ids.split(" ")) {
            for (String size : List.of("=12", "=25", "=60", "=60 thickness-exponent=0.1")) {
                assertEquals(
                        curve("en1993 category=" + category + " plate-thickness" + size),
                        curve("detail category=" + id + " plate-thickness" + size));
            }
            assertRefused(DAMAGE + id, "plate-thickness", "is missing");
        }
    }

    /** Each case gives values of the last dimension, on both sides of each row's end, and their categories. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        8.3/13 plate-thickness=20 root-tested | yes no | 71 36
        8.4/1 attachment-length | 50 51 80 81 100 101 | 80 71 71 63 63 56
        8.4/2 end-angle=44 attachment-length | 50 100 101 | 80 63 71
        8.4/2 attachment-length=200 end-angle | 44 45 | 71 56
        8.4/3 attachment-length=400 transition-radius | 150 151 | 56 80
        8.4/4 flange-width=300 transition-radius | 49 50 99 100 | 50 71 71 90
        8.4/4 flange-width=1200 transition-radius | 150 151 | 50 90
        8.4/7 toe-to-toe | 50 51 80 81 101 | 80 71 71 63 56
        8.5/1 plate-thickness=60 toe-to-toe | 49 50 80 100 120 200 300 301 | 80 71 71 63 56 50 45 40
        8.5/4 toe-to-toe=400 plate-thickness | 20 21 30 50 51 | 56 50 50 45 40
        8.5/2 toe-to-toe=150 plate-thickness | 20 40 | 56 50
        8.5/6 attachment-thickness=10 plate-thickness | 10 20 30 50 51 | 50 56* 50 45 40
        8.5/6 attachment-thickness=60 plate-thickness | 20 30 50 60 61 | 50 45 40 36 40
        8.8/2 attachment-thickness | 12 13 | 80 71
        aashto-3.5 plate-thickness | 0.8in 20.32 20.4 | E E E'
        aashto-4.3 attachment-thickness | 25 1in | E E'
        aashto-4.3 transition-radius | 24in 6in | B C
        aashto-5.1 steel-yield | 89ksi 90ksi 100ksi | B B' B'
        aashto-6.1 transition-radius | 609.6 609 6in 152 2in 50 | B C C D D E
        aashto-6.2 weld-ground=yes transition-radius | 24in 6in 2in 1in | B C D E
        aashto-6.2 weld-ground=no transition-radius | 24in 6in 2in 1in | C C D E
        aashto-6.3 weld-ground=yes transition-radius | 24in 2in 1in | D D E
        aashto-6.3 transition-radius=24in weld-ground | no | E
        aashto-7.1 attachment-thickness=0.5in attachment-length | 50 2in 4in 102 | C D D E
        aashto-7.1 attachment-thickness=0.3in attachment-length | 3.6in 3.7in | D E
        aashto-7.1 attachment-length=10in attachment-thickness | 0.9in 1in | E E'
        jssc-gusset attachment-length | 100 101 | F G
        jssc-cover-plate attachment-length | 300 301 | F G
        """)
    void theDimensionsPickTheRow(String detail, String values, String categories) {
        assertEquals(
                List.of(categories.split(" ")),
                List.of(values.split(" ")).stream()
                        .map(value -> answer(DAMAGE + detail + "=" + value)
                                .texts("detail", "category")
                                .get(0))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        8.1/14 bolt-diameter=24 | 50
        8.1/14 bolt-diameter=48 | 44.45699
        8.3/17 plate-thickness=20 thicker-plate=20 eccentricity=2 | 54.61538
        8.3/17 plate-thickness=40 thicker-plate=160 eccentricity=6 | 58.75467
        aashto-5.4 plate-thickness=1in weld-leg=0.5in | 34.9723
        aashto-5.4 plate-thickness=1in weld-leg=0.5in root-formula=aisc | 37.6625
        aashto-5.4 plate-thickness=2in weld-leg=0.5in unfused-width=1in root-formula=aisc | 42.731
        aashto-5.4 plate-thickness=0.5in weld-leg=0.5in unfused-width=0 | 89.6726
        8.3/1 plate-thickness=800 own-category=90 | 45
        rivet-double-lap | 80
        rivet-double-lap high-bearing=no | 90
        rivet-flange-angle | 85
        rivet-single-lap | 71
        rivet-shear | 140
        """)
    void theStrengthIsAsWorkedByHand(String detail, double strength) {
        assertClose(strength, curve("detail category=" + detail).line().rangeAt(2e6), 1e-4);
    }

    @Test
    void aStarredCategoryIsRaisedOnlyWhenAskedAndThenHasALowerLimit() {
        assertContains(answer(DAMAGE + "8.5/3").warnings(), "36* is taken as plain 36", "throat");
        DesignCurve raised = curve("detail category=8.5/3 starred=raised");
        assertClose(40, raised.line().rangeAt(2e6), 1e-12);
        assertClose(23.392, raised.fatigueLimit(), 1e-4);
        assertClose(14.759, raised.line().last().end(), 1e-4);
        assertContains(
                answer(DAMAGE + "8.5/6 plate-thickness=30 attachment-thickness=10 starred=raised")
                        .warnings(),
                "\"Starred category\" is given, but");
    }

    @Test
    void studsAndSoundRivetsHaveCurvesOfTheirOwn() {
        assertClose(2e6 * 6561, curve("detail category=8.5/10").line().cyclesAt(30), 1e-12);
        assertContains(answer(DAMAGE + "8.5/10").warnings(), "from memory", "slope 8", "shear stress");
        double ksi = 6.894757;
        DesignCurve stud = curve("detail category=aashto-9.2");
        assertClose(1.04e6, stud.line().cyclesAt(10 * ksi), 1e-5);
        assertClose(7 * ksi, stud.fatigueLimit(), 1e-6);
        DesignCurve rivet = curve("detail category=aashto-rivet-sound");
        assertClose(4.4e6, rivet.line().cyclesAt(10 * ksi), 1e-5);
        assertClose(7 * ksi, rivet.fatigueLimit(), 1e-6);
        assertClose(64e6, curve("detail category=rivet-shear").line().cyclesAt(70), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        8.4/1 | (attachment-length) is not given, so the lowest category that it could lead to is taken: 56
        8.4/6 | (toe-to-toe) is not given, so the lowest category that it could lead to is taken: 71
        8.4/6 toe-to-toe=90 | The table ends at 80 mm
        8.5/1 toe-to-toe=40 plate-thickness=60 | "Plate thickness" is given, but
        8.1/9 | Detail 8.1/9 is from memory
        8.1/9 own-category=80 | Your own category 80 is taken in place of the catalogue's 90
        """)
    void whatIsAssumedIsSaid(String detail, String warning) {
        assertContains(answer(DAMAGE + detail).warnings(), warning);
    }

    @Test
    void theResultNamesTheTableAndTheEvidenceAndHasTheSketch() {
        Answer answer = answer(DAMAGE + "8.4/1 attachment-length=120");
        assertEquals("", answer.warnings());
        assertEquals(List.of("EN 1993-1-9:2005, table 8.4, no. 1"), answer.texts("detail", "reference"));
        assertContains(answer.working(), "L = 120 mm: 56", "two secondary sources; not checked against the standard");
        assertFalse(answer.result().sketches().isEmpty());
    }

    @Test
    void dimensionsThatDoNotFitAreRefused() {
        assertRefused(DAMAGE + "8.3/17 plate-thickness=30 thicker-plate=20 eccentricity=5", "thicker-plate", "30 mm");
        assertRefused(DAMAGE + "aashto-5.4 plate-thickness=20 weld-leg=8 unfused-width=21", "unfused-width", "20 mm");
        assertRefused(DAMAGE + "aashto-1.1 own-category=80", "own-category", "one of A, B");
        assertRefused(DAMAGE + "8.4/1 plate-thickness=40", "plate-thickness");
    }

    @Test
    void aDimensionOrTheDetailItselfIsSwept() {
        Sweep lengths = Sweep.of(calculation(DAMAGE + "8.4/1")).vary("curve.attachment-length", "40, 120");
        assertArrayEquals(new double[] {128000, 43904}, lives(lengths), 1e-6);
        Sweep details =
                Sweep.of(calculation(DAMAGE + "8.4/1 attachment-length=120")).vary("curve.category", "8.4/1, 8.4/9");
        assertArrayEquals(new double[] {43904, 128000}, lives(details), 1e-6);
        assertContains(new Answer(runner().run(details)).warnings(), "the chosen detail does not use it");
    }

    private double[] lives(Sweep sweep) {
        Answer answer = new Answer(runner().run(sweep));
        return answer.column(answer.result().tables().get(0).name(), "life");
    }

    @Test
    void aDimensionIsMadeRandom() {
        // The life 2e6 (112/200)³ (25/t)^0.6 is 231,726 cycles at t = 50, two deviations above the mean.
        RandomInputs inputs = RandomInputs.of(calculation(DAMAGE + "8.3/1 plate-thickness=40"), "probability")
                .set("output", "life")
                .set("at-least", "231726")
                .random("curve.plate-thickness", "normal(40,5)");
        assertEquals(2, new Answer(runner().run(inputs)).value("beta"), 1e-3);
    }
}
