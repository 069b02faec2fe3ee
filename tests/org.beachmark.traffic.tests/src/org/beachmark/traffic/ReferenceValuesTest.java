package org.beachmark.traffic;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.traffic.internal.lines.Beam;
import org.beachmark.traffic.internal.lines.Extremes;
import org.beachmark.traffic.internal.lines.Line;
import org.beachmark.traffic.internal.models.Lorries;
import org.beachmark.traffic.internal.models.Rail;
import org.beachmark.traffic.internal.models.Trains;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values of a separate implementation, whose lines have points every 0.1 m, and whose vehicles drive forward. */
class ReferenceValuesTest extends OnBridges {
    private static final String FORWARD = "direction=forward ";

    private static void assertAll(double[] expected, double[] actual, double factor, double tolerance) {
        assertEquals(expected.length, actual.length, Arrays.toString(actual));
        for (int i = 0; i < expected.length; i++) {
            assertClose(expected[i], factor * actual[i], tolerance);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "A, 1536, 1536",
        "B, 2745.72, 2745.72",
        "C, 1294.38 678.523 95.04, 1438.81",
        "S, 168 168, 168",
        "V, 278.4 144 28.8 28.8, 278.4"
    })
    void flm3MakesItsCyclesAndItsSecondVehicleCountsOnlyIfItRaisesThem(String name, String cycles, double withSecond) {
        String inputs = DAMAGE + line(name) + FORWARD + "traffic=flm3 vehicles-per-year=1000 service-life=1years ";
        assertAll(numbers(cycles), ranges(answer(inputs), 1000, 0.1), effectPerMpa(name), 5e-4);
        assertClose(
                withSecond,
                effectPerMpa(name) * answer(inputs + "second-vehicle=40m").value("maxRange"),
                1e-4);
        assertContains(answer(inputs).warnings(), "meant for the λ method");
    }

    @ParameterizedTest
    @CsvSource({"'short,long'", "'long,short'"})
    void eachLaneHasTheSecondVehicleIfItRaisesItsOwnRange(String lanes) {
        // On the long line both vehicles stand on the level part; the short one holds only one at a time.
        String file = write(
                "lines.csv", "x (m),short (kNm/kN),long (kNm/kN)\n0,0,0\n1,1,1\n19,1,1\n20,0,1\n99,0,1\n100,0,0\n");
        Answer answer = answer(DAMAGE + "influence=" + file + " influence-column=" + lanes
                + " section-modulus=10000cm3 lane-traffic=1,1 traffic=flm3 second-vehicle=40m"
                + " vehicles-per-year=1000 service-life=1years");
        assertAll(new double[] {4 * (120 + 36), 4 * 120}, ranges(answer, 1000, 0.1), 10, 1e-6);
    }

    @Test
    void theSecondVehicleAloneWouldLowerTheRangeOnLineB() {
        Line line = new Beam(List.of(30.0, 30.0), 12, Beam.Effect.MOMENT).line();
        assertClose(2612.95, Extremes.of(line, Lorries.flm3Pair(40)).range(), 1e-4);
    }

    @ParameterizedTest
    @CsvSource({
        "A, 842.5 1325 1590.5 1210 1318, 3.74162, 874.641",
        "B, 1328.18 2057.82 2792.39 2115.80 2372.63, 7.32930, 1596.14",
        "C, 564.444 875.946 1308.05 1027.40 1150.89, 6.00095, 805.829",
        "S, 130 162 153 140 130, 6.61979, 142.343",
        "V, 155 224.75 232.4 181.2 185.1, 0.706998, 144.327"
    })
    void flm4AndTheAashtoTruckGiveTheirRangesAndDamage(String name, String ranges, double damage, double truck) {
        Answer answer = answer(DAMAGE + line(name) + FORWARD + FLM4);
        assertClose(damage, answer.value("damage"), 1e-4);
        List<String> lorries = answer.texts("vehicles", "vehicle");
        double[] largest = answer.column("vehicles", "maxRange");
        assertAll(
                numbers(ranges),
                IntStream.rangeClosed(1, 5)
                        .mapToDouble(i -> largest[lorries.indexOf("Lorry " + i)])
                        .toArray(),
                effectPerMpa(name),
                1e-4);
        assertClose(100, Arrays.stream(answer.column("vehicles", "damageShare")).sum(), 1e-12);
        assertEquals("", answer.warnings());
        assertClose(
                truck * 0.8 * 1.15,
                effectPerMpa(name)
                        * answer(DAMAGE + line(name) + FORWARD + "traffic=aashto")
                                .value("maxRange"),
                1e-4);
    }

    @Test
    void theWorseDirectionGovernsUnlessOneIsGiven() {
        assertClose(6.79274, damage(B + FLM4 + "direction=backward"), 1e-4);
        assertClose(7.32930, damage(B + FLM4), 1e-4);
        assertClose(7.32930, damage(B + FLM4 + "at=48m"), 1e-4);
        assertContains(answer(DAMAGE + B + FLM4 + "at=48m").working(), "towards smaller x, which is the worse way");
    }

    @Test
    void anAveragedLoadIsNeverWaivedButAFrequentOneIs() {
        Answer averaged = answer(DAMAGE + A + FLM4);
        assertTrue(averaged.value("maxRange") < averaged.value("fatigueLimit"));
        assertClose(3.74162, averaged.value("damage"), 1e-5);
        assertClose(
                0.618127,
                damage(A
                        + "curve=aashto category=E gamma-Mf=1 traffic=aashto"
                        + " vehicles-per-year=365000 service-life=75years"),
                1e-5);
        assertClose(2070 / 40.0, answer(DAMAGE + A + "traffic=flm2").value("maxRange"), 1e-9);
        assertClose(3610.01 / 60, answer(DAMAGE + B + FORWARD + "traffic=flm2").value("maxRange"), 1e-4);
        assertContains(answer(DAMAGE + A + "traffic=flm2").warnings(), "only tests for an unlimited life");
        assertEquals(
                Double.POSITIVE_INFINITY,
                answer(DAMAGE + A + "traffic=flm2 section-modulus=50000cm3").value("life"));
    }

    @Test
    void oneAveragedRangeIsNoConstantAmplitude() {
        // FAT 80 has its knee at 46.78 MPa and 1e7 cycles. A spectrum goes on at slope 5, and ends at a sum of 0.5.
        double range = 874.641 * 0.92 / 40;
        assertClose(
                0.5e7 * Math.pow(80 * Math.cbrt(0.2) / range, 5),
                answer(DAMAGE + A + "curve=iiw gamma-Mf=1 traffic=aashto").value("life"),
                1e-4);
    }

    @Test
    void flm1LoadsTheAdverseLengthsOfEachLane() {
        // On 20 m: a tandem gives 5 + 4.4 for each kN of an axle, and 1 kN/m gives L²/8.
        assertClose(
                (210 * 9.4 + 8.1 * 50) / 40, answer(DAMAGE + A + "traffic=flm1").value("maxRange"), 1e-9);
        assertClose(
                (210 * 9.4 + 8.1 * 50 + 0.5 * (140 * 9.4 + 2.25 * 50) + 0.2 * (210 * 9.4 + 8.1 * 50)) / 40,
                answer(DAMAGE + A + "traffic=flm1 lane-factors=0.5,1,-0.2").value("maxRange"),
                1e-9);
    }

    @Test
    void trainsTakeTheirDynamicFactorUnasked() {
        String track = A + "section-modulus=80000cm3 ";
        assertClose(0.965827, damage(track + "traffic=rail-standard service-life=100years"), 1e-5);
        assertClose(0.541543, damage(track + "traffic=rail-standard service-life=100years dynamic-factor=1"), 1e-5);
        assertClose(
                6075.2 * 1.15707 / 80, answer(DAMAGE + track + "traffic=lm71").value("maxRange"), 1e-5);
        String first = DAMAGE + track + FORWARD + "traffic=rail-mix trains=1,1 service-life=1years ";
        assertAll(
                numbers("3344.25 " + "869 ".repeat(11) + "308 146.25 13.25"),
                ranges(answer(first + "dynamic-factor=1"), 365, 0),
                80,
                1e-9);
        assertClose(3344.25 * 1.26273 / 80, answer(first).value("maxRange"), 1e-5);
    }

    /** The lengths are over the buffers, so the two overhangs are given too. */
    @ParameterizedTest
    @CsvSource({
        "1, 6630, 262.1, 3.2",
        "2, 5300, 281.1, 3.9",
        "3, 9400, 385.52, 9.4",
        "4, 5100, 237.6, 7",
        "5, 21600, 270.3, 4",
        "6, 14310, 333.1, 3.8",
        "7, 10350, 196.5, 3",
        "8, 10350, 212.5, 3.5",
        "9, 2960, 134.8, 4.3",
        "10, 3600, 129.6, 3.5",
        "11, 11350, 198.5, 2.9",
        "12, 11350, 212.5, 3.5"
    })
    void eachTrainHasItsWeightAndLength(int type, double weight, double length, double overhangs) {
        assertClose(weight, Trains.of(type).weight(), 1e-12);
        assertClose(length, Trains.of(type).length() + overhangs, 1e-12);
    }

    @Test
    void theMixesHaveTheirTonnage() {
        assertClose(24.95, new Rail(Rail.STANDARD, Optional.empty()).tonnage(), 3e-4);
        assertClose(24.78, new Rail(Rail.HEAVY, Optional.empty()).tonnage(), 3e-4);
        assertClose(25.49, new Rail(Rail.LIGHT, Optional.empty()).tonnage(), 3e-4);
        String light = A + "traffic=rail-light service-life=50years ";
        assertClose(damage(light) * 10 / 25.49, damage(light + "tonnage=10"), 3e-4);
    }

    @ParameterizedTest
    @CsvSource({
        "A, no, 1543.48, 3.97061e10, 4.14856e-7, 1.72079e-6",
        "A, yes, 1543.48, 3.98717e10, 4.14856e-7, 1.72797e-6",
        "B, no, 2967.55, 2.45048e11, 1.34177e-6, 3.14665e-6",
        "B, yes, 2967.55, 2.31848e11, 1.24219e-6, 2.97714e-6"
    })
    void weighedVehiclesCrossAloneOrMeetByTheirTimes(
            String name, String together, double largest, double cubes, double eurocode, double aashto) {
        String inputs = line(name) + "traffic=vehicles together=" + together + " vehicles="
                + Checks.publicData("traffic/wim_mon_1000_consecutive.txt");
        Answer answer = answer(DAMAGE + inputs);
        assertClose(largest, effectPerMpa(name) * answer.value("maxRange"), 1e-5);
        assertClose(
                cubes,
                answer.value("totalCycles") * Math.pow(effectPerMpa(name) * answer.value("equivalentRange"), 3),
                1e-4);
        assertClose(eurocode, answer.value("damage"), 1e-4);
        assertClose(aashto, damage(inputs + " curve=aashto category=E gamma-Mf=1"), 1e-4);
        assertContains(answer.warnings(), "under a week");
        int overTen = name.equals("A") ? 88 : Map.of("no", 95, "yes", 90).get(together);
        double[] tops = answer.column("ranges", "range");
        double[] cycles = answer.column("ranges", "cycles");
        assertClose(
                overTen,
                IntStream.range(0, tops.length)
                        .filter(i -> tops[i] > 10)
                        .mapToDouble(i -> cycles[i])
                        .sum(),
                1e-9);
    }

    @Test
    void aShuffledSampleGivesNoFlow() {
        String inputs =
                DAMAGE + A + "traffic=vehicles vehicles=" + Checks.publicData("traffic/wim_mon_5000_trucks.txt");
        assertContains(answer(inputs).warnings(), "may be a sample");
        assertFalse(answer(inputs).has("lifeYears"));
        assertContains(answer(inputs).warnings(), "line 1350 is left out", "29 vehicles stand within the one ahead");
        assertClose(
                5e5 / 4999 * answer(inputs).value("damage"),
                answer(inputs + " vehicles-per-year=5e5 service-life=1years").value("damage"),
                1e-9);
    }
}
