package org.beachmark.traffic;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables of influence lines, however they are worded. */
class InfluenceFileTest extends OnBridges {
    private static final String MOMENT = DAMAGE + FLM4 + "section-modulus=40000cm3 ";

    private String table(String text) {
        return "influence=" + write("line.csv", text.replace('|', '\n')) + " ";
    }

    @RepeatedTest(60)
    void anyWordingGivesTheSameDamageWithoutAWarning(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        String[] x = List.of(
                        "x (m);1",
                        "X [mm];1000",
                        "position_m;1",
                        "Distance (ft);" + 1 / 0.3048,
                        "Load position [cm];100",
                        "位置 (m);1")
                .get(random.nextInt(6))
                .split(";");
        String[] y = List.of(
                        "M (kNm/kN);1;",
                        "M12 [m];1;",
                        "eta [mm];1000;",
                        "My_kNm_per_kN;1;",
                        "M (kN·m);100;unit-load=100kN",
                        "M [kNm/100kN];100;",
                        "M (Nmm);-1e6;unit-load=-1kN",
                        "S11 (MPa/kN);0.025;section-modulus=",
                        "σ [N/mm2];0.05;section-modulus= unit-load=2kN",
                        "M (kip-ft/kip);" + 1 / 0.3048 + ";")
                .get(random.nextInt(10))
                .split(";", -1);
        double origin = random.nextBoolean() ? 0 : random.nextInt(200) - 50;
        List<Double> places = new ArrayList<>(List.of(0.0, 10.0, 20.0));
        random.doubles(random.nextInt(9), 0, 20).forEach(places::add);
        places.sort(random.nextBoolean() ? Comparator.naturalOrder() : Comparator.reverseOrder());
        int layout = random.nextInt(3);
        BiFunction<String, String, String> row = (place, ordinate) ->
                List.of(place + "," + ordinate, ordinate + "," + place, place + "," + ordinate)
                                .get(layout) + "|";
        StringBuilder text = new StringBuilder((layout == 2 ? "Node," : "") + row.apply(x[0], y[0]));
        places.forEach(place -> text.append(layout == 2 ? text.length() + "," : "")
                .append(row.apply(
                        Double.toString((origin + place) * Double.parseDouble(x[1])),
                        Double.toString(Math.min(place, 20 - place) / 2 * Double.parseDouble(y[1])))));
        Answer answer = answer(MOMENT + table(text.toString()) + y[2]);
        assertClose(3.74162, answer.value("damage"), 1e-5);
        assertEquals("", answer.warnings(), text.toString());
    }

    @Test
    void aRepeatedPlaceIsAJumpAndColumnsAreLanes() {
        assertClose(
                0.706998,
                damage(FLM4 + "direction=forward section-area=8000mm2 "
                        + table("x (m),V (kN/kN)|0,0|10,-0.5|10,0.5|20,0")),
                1e-5);
        String lanes = table("x (m),D1 slow (m),D1 fast (m),D2 (m)|0,0,0,0|10,5,4,1|20,0,0,0");
        assertClose(
                damage(A + FLM4 + "lane-factors=1,0.8 lane-traffic=1,0.1"),
                answer(MOMENT + lanes + "influence-column='D1 slow,D1 fast' lane-traffic=1,0.1")
                        .value("damage"),
                1e-9);
        assertRefused(MOMENT + lanes, "influence-column: is missing", "3 columns");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "x (m),M (kNm)|0,0|10,5|20,0; unit-load: is missing", "x,M (m)|0,0|10000,5|20000,0; x-unit: is missing",
                        "x (m),M (m)|0,0|10,5|5,2|20,0; x turns back",
                "x (m),M (m)|0,0|10,|15,2|20,0; has no number", "x (m),M (mV/V)|0,0|10,5|20,0; ordinate-unit",
                        "x (m),S (MPa/kN)|0,0|10,5|20,0; section-modulus: has no use",
                "x (m),M (m)|5,0|5,1; two or more different"
            })
    void whatIsAmbiguousIsRefused(String text, String part) {
        assertRefused(MOMENT + table(text), part);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "x,M (m)|0,0|10,5|20,0; is taken in m", "x (m),M|0,0|10,5|20,0; is taken in kNm/kN",
                        "s (m),M (m)|0,0|10,5|20,0; taken as the place",
                "x (m),M (m)|0,0|10,500|20,0; more than a load can do", "x (m),M (m)|0,0|10,5; does not end at 0",
                        "x (m),M x1000 (m)|0,0|10,5|20,0; multiplier"
            })
    void whatIsDoubtfulIsWarnedOf(String text, String part) {
        assertContains(answer(MOMENT + table(text)).warnings(), part);
    }

    @Test
    void aPublicLineGivesTheRangeOfItsOrdinatesUnderOneAxle() {
        String axle = write("axle.csv", "load 1 (kN)\n100\n");
        Answer answer = answer(DAMAGE + "traffic=vehicles vehicles=" + axle
                + " ordinate-unit=MPa unit-load=100kN influence=" + Checks.publicData("traffic/influence_millau.csv"));
        assertEquals(53.8 + 50.1, answer.value("maxRange"), 0.1);
    }
}
