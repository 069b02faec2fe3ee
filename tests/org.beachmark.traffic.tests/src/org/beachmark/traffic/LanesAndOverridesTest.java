package org.beachmark.traffic;

import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.beachmark.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of every check, whatever its lanes and its given factors. All vehicles here are synthetic. */
class LanesAndOverridesTest extends OnBridges {
    /** FLM3 gives 1536 kNm here, which is 51.2 MPa. */
    private static final String SPAN = "code-check loading=traffic spans=20m at=10m section-modulus=30000cm3 ";

    private static final String EN = SPAN + "code=en1993-2 curve=en1993 category=80 ";
    private static final String ROAD = EN + "traffic=flm4-long vehicles-per-year=2e5 ";
    private static final String OWN = EN
            + "traffic=typed-vehicles"
            + " vehicle-rows='name,number per day,loads (kN),spacings (m)\nA,100,70 130 130,4 1.4' ";
    private static final String RAIL = EN + "traffic=rail-heavy ";
    private static final String AASHTO = SPAN + "code=aashto curve=aashto category=D adtt=3000 ";
    private static final String MBE = AASHTO + "code=mbe age=60years ";
    private static final String JAPAN = SPAN + "code=japan curve=jssc category=E traffic=japan vehicles-per-year=1e5 ";

    static List<String> checks() {
        return List.of(
                ROAD,
                ROAD + "lambda4=1 ",
                ROAD + "lambda2=0.5 ",
                ROAD + "lambda2=0.7 lambda4=1.1 ",
                OWN + "dynamic-factor=1.2 ",
                RAIL,
                AASHTO,
                MBE,
                JAPAN);
    }

    private double utilisation(String inputs) {
        return answer(inputs).value("utilisation");
    }

    @ParameterizedTest
    @MethodSource("checks")
    void aFurtherLaneNeverHelps(String check) {
        Random random = new Random(1);
        for (int i = 0; i < 25; i++) {
            double first = random.nextDouble(0.15, 1.1);
            Answer alone = answer(check + "lane-factors=" + first);
            String lanes = "lane-factors=" + first + "," + first * random.nextDouble(0.5, 1.6) + " lane-traffic=1,"
                    + Math.pow(10, random.nextDouble(-3, 0.5));
            Answer both = answer(check + lanes);
            assertTrue(both.value("utilisation") >= (1 - 1e-9) * alone.value("utilisation"), lanes);
            Stream.of("lifeYears", "remainingYears")
                    .filter(alone::has)
                    .forEach(life -> assertTrue(both.value(life) <= (1 + 1e-9) * alone.value(life), lanes));
        }
    }

    /** No step of a lane's factor raises the utilisation by more than its own ratio, or lowers it. */
    @ParameterizedTest
    @MethodSource("checks")
    void theUtilisationIsContinuousInALanesFactor(String check) {
        double step = 1.05;
        double before = utilisation(check + "lane-traffic=1,0.01 lane-factors=0.2,0.15");
        for (double factor = 0.15 * step; factor < 1.2; factor *= step) {
            double next = utilisation(check + "lane-traffic=1,0.01 lane-factors=0.2," + factor);
            assertTrue(next >= (1 - 1e-9) * before && next <= (step + 1e-9) * before, factor + ": " + next / before);
            before = next;
        }
    }

    @Test
    void aGivenLambdaKeepsTheBusyLane() {
        double lambda = 2.45 * 0.927925 * Math.pow(0.4, 0.2);
        assertClose(
                lambda * 0.95 * 51.2 / 80,
                utilisation(ROAD + "lambda4=1 lane-factors=0.95,1 lane-traffic=1,0.1"),
                1e-5);
        assertClose(
                2.45 * 0.5 * Math.pow(Math.pow(0.9, 5) + 0.01, 0.2) * 51.2 / 80,
                utilisation(ROAD + "lambda2=0.5 lane-factors=0.9,1 lane-traffic=1,0.01"),
                1e-9);
    }

    @Test
    void theUtilisationAndTheLifeMayComeFromDifferentLanes() {
        double range = 874.641 / 30 * 1.15 / KSI;
        double years = 22e8 / Math.pow(0.8 * range, 3) / (365 * 30);
        String lanes = "lane-factors=0.8,1 lane-traffic=1,0.01";
        Answer design = answer(AASHTO + lanes);
        assertClose(1.75 * 0.8 * range / 7, design.value("utilisation"), 1e-5);
        assertClose(years, design.value("lifeYears"), 1e-5);
        Answer old = answer(MBE + "presence-factor=1 " + lanes);
        assertClose(0.8 * Math.cbrt(100 * 61 / years), old.value("utilisation"), 1e-5);
        assertClose(years - 61, old.value("remainingYears"), 1e-5);
    }

    @Test
    void theImpactOfOwnLorriesIsInTheRange() {
        double lambda = 2.45 * 330 / 480 * Math.pow(36_525 / 5e5, 0.2);
        assertClose(1.2 * lambda * 51.2 / 80, utilisation(OWN + "dynamic-factor=1.2"), 1e-9);
        assertClose(1.2 * lambda * 51.2 / 80, utilisation(OWN + "dynamic-factor=1.2 mean-weight=330"), 1e-9);
        assertClose(1.2 * 0.5 * 51.2 / 80, utilisation(OWN + "dynamic-factor=1.2 lambda-max=0.5"), 1e-9);
    }

    /** Each pair of a check's inputs: one beside the other changes a result, or earns a warning of its own. */
    @ParameterizedTest
    @CsvSource({
        "own, lambda2=0.5 lambda4=1.1 mean-weight=400 dynamic-factor=1.2 region=support span-length=30m"
                + " lane-traffic=0.5 vehicles-per-year=5e4 service-life=50years gamma-Ff=1.1",
        "capped, lambda1=2.4 region=support span-length=70m dynamic-factor=1.2",
        "rail, lambda1=0.7 lambda2=0.9 lambda4=0.9 tonnage=10 dynamic-factor=1.3 span-length=30m lane-traffic=0.5",
        "aashto, span-length=30m cycles-per-truck=2 distribution-factor=0.9 fatigue-I-factor=2 service-life=50years",
        "mbe, life-level=mean resistance-factor=1.4 presence-factor=1.1 lanes=2 adtt-all-lanes=9000 span-length=30m"
                + " adtt-at-opening=500 traffic-growth=1% estimate-factor=0.95",
        "japan, span-length=30m dynamic-factor=1.3 gamma-T1=3 gamma-T2=1.1 gamma-a=0.9 gamma-n=0.05"
    })
    void noInputIsSilentlyWithoutEffect(String name, String inputs) {
        String check =
                switch (name) {
                    case "own" -> OWN;
                    case "capped" -> OWN + "lambda-max=2 ";
                    case "rail" -> RAIL;
                    case "aashto" -> AASHTO + "traffic=aashto ";
                    case "mbe" -> MBE + "age=5years ";
                    default -> JAPAN;
                };
        for (String one : inputs.split(" ")) {
            Answer without = answer(check + one);
            for (String other : inputs.replace(one, "").strip().split(" +")) {
                Answer with = answer(check + one + " " + other);
                boolean changes = Stream.of("utilisation", "fatigueI", "fatigueII", "remainingYears", "damage")
                        .filter(with::has)
                        .anyMatch(key -> Math.abs(with.value(key) / without.value(key) - 1) > 1e-9);
                String word = other.split("=")[0].replace("vehicles-per-year", "number");
                boolean warned =
                        with.warnings().lines().anyMatch(line -> line.contains("not used") && line.contains(word));
                assertTrue(changes || warned, other + " beside " + one);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"share of all vehicles (%), 8, 4", "share, 8%, 4%", "percent, 8, 4"})
    void sharesInPerCentAreTakenAsTheyStand(String heading, String first, String second) {
        String rows = "name,%s,loads (kN),spacings (m)\nA,%s,70 130 130,4 1.4\nB,%s,60 110,5\n";
        String inputs = DAMAGE + A + "category=36 service-life=100years traffic=vehicles vehicles=";
        String counts = inputs + write("counts.csv", rows.formatted("number per year", 8000, 4000)) + " ";
        String shares = inputs + write("shares.csv", rows.formatted(heading, first, second)) + " ";
        for (String more : List.of("", "where='name = A'")) {
            Answer answer = answer(shares + "vehicles-per-year=1e5 " + more);
            assertClose(answer(counts + more).value("damage"), answer.value("damage"), 1e-9);
            assertContains(answer.warnings(), "% of the vehicles a year");
        }
        assertClose(
                answer(counts + "past='30years,today,6000'").value("usedDamage"),
                answer(shares + "vehicles-per-year=1e5 past='30years,today,5e4'")
                        .value("usedDamage"),
                1e-9);
        assertRefused(shares + "duration=1years", "count no vehicles");
    }

    @Test
    void aFilterDoesNotTurnVehiclesRound() {
        String rows = "direction,w1 (kN),w2 (kN),s1 (m)\n%s,50,150,4.5\n%s,50,150,4.5\n";
        String inputs = DAMAGE + B + "curve=aashto category=E traffic=vehicles vehicles=";
        String words = inputs + write("words.csv", rows.formatted("forward", "backward"));
        String digits = inputs + write("digits.csv", rows.formatted(0, 1));
        double forward = answer(words + " where='direction = forward'").value("damage");
        double backward = answer(words + " where='direction = backward'").value("damage");
        assertTrue(Math.abs(forward / backward - 1) > 0.01);
        for (String way : List.of("worse", "forward", "backward")) {
            Answer one = answer(digits + " where='direction = 1' direction=" + way);
            assertClose(backward, one.value("damage"), 1e-9);
            assertEquals(!way.equals("worse"), one.warnings().contains("direction is not used"));
            assertClose(
                    forward,
                    answer(digits + " where='direction = 0' direction=" + way).value("damage"),
                    1e-9);
        }
        Answer lone = answer(inputs + write("lone.csv", rows.formatted(1, 1)));
        assertClose(2 * Math.max(forward, backward), lone.value("damage"), 1e-9);
        assertContains(lone.warnings(), "the first among 1 and 2");
    }

    @Test
    void theTestVehicleGivesWhatTheGaugeMeasured() {
        String inputs = DAMAGE + "spans=20m,20m at=16m section-modulus=30000cm3 hogging-modulus=15000cm3"
                + " traffic=typed-vehicles vehicle-rows='count,w1 (kN)\n1,100'"
                + " gauge-range=10MPa gauge-vehicle=100,0m gauge-at=16m ";
        assertClose(10, answer(inputs + "gauge-modulus=30000cm3").value("maxRange"), 1e-9);
        assertClose(
                20,
                answer(inputs + "gauge-modulus=60000cm3 gauge-hogging-modulus=30000cm3")
                        .value("maxRange"),
                1e-9);
        assertContains(answer(inputs + "gauge-modulus=60000cm3").warnings(), "Give gauge-hogging-modulus");
    }
}
