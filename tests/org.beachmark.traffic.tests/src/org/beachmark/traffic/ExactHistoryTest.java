package org.beachmark.traffic;

import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.extensions.Vehicle;
import org.beachmark.loads.counting.Rainflow;
import org.beachmark.loads.counting.Residue;
import org.beachmark.sn.damage.Damage;
import org.beachmark.sn.damage.DamageRules;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.traffic.internal.counts.Gauge;
import org.beachmark.traffic.internal.counts.Section;
import org.beachmark.traffic.internal.counts.Tally;
import org.beachmark.traffic.internal.lines.Adverse;
import org.beachmark.traffic.internal.lines.Beam;
import org.beachmark.traffic.internal.lines.Line;
import org.beachmark.traffic.internal.models.Lm71;
import org.beachmark.traffic.internal.models.Lorries;
import org.beachmark.traffic.passages.InfluenceLine;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

/** The lines and the histories, against a second method: a flexibility solution, and fine steps in time. */
class ExactHistoryTest extends OnBridges {
    private static double between(Random random, double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private static Beam drawnBeam(Random random) {
        List<Double> spans =
                random.doubles(1 + random.nextInt(4), 6, 45).boxed().toList();
        return new Beam(
                spans,
                between(random, 0.02, 0.98)
                        * spans.stream().mapToDouble(span -> span).sum(),
                Beam.Effect.values()[random.nextInt(2)]);
    }

    /** The deflection at x of one long simple span under a unit load at a, with EI = 1. */
    private static double deflection(double length, double a, double x) {
        double near = Math.min(a, x);
        double far = length - Math.max(a, x);
        return near * far * (length * length - near * near - far * far) / (6 * length);
    }

    /** The inner reactions are those that bring the long span back to its supports. */
    private static double byFlexibility(Beam beam, double load) {
        double length = beam.length();
        int inner = beam.spans().size() - 1;
        DoubleUnaryOperator simple = a -> beam.effect() == Beam.Effect.MOMENT
                ? Math.min(a, beam.at()) * (length - Math.max(a, beam.at())) / length
                : Math.max(0, Math.signum(a - beam.at())) - a / length;
        if (inner == 0) {
            return simple.applyAsDouble(load);
        }
        double[][] flexibility = new double[inner][inner];
        double[] sags = new double[inner];
        for (int i = 0; i < inner; i++) {
            double x = beam.support(i + 1);
            sags[i] = deflection(length, load, x);
            Arrays.setAll(flexibility[i], j -> deflection(length, beam.support(j + 1), x));
        }
        RealVector reactions = new LUDecomposition(MatrixUtils.createRealMatrix(flexibility))
                .getSolver()
                .solve(new ArrayRealVector(sags));
        return simple.applyAsDouble(load)
                - IntStream.range(0, inner)
                        .mapToDouble(i -> reactions.getEntry(i) * simple.applyAsDouble(beam.support(i + 1)))
                        .sum();
    }

    @RepeatedTest(40)
    void aBeamsLineIsThatOfTheFlexibilityMethod(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        Beam beam = drawnBeam(random);
        Line line = beam.line();
        for (double x : random.doubles(50, 0, beam.length()).toArray()) {
            assertEquals(byFlexibility(beam, x), line.at(x), 1e-9 * line.peak());
            assertEquals(line.at(x), line.reversed().at(beam.length() - x), 1e-9 * line.peak());
        }
        int steps = 20_000;
        double above = IntStream.range(0, steps)
                        .mapToDouble(i -> Math.max(0, line.at((i + 0.5) * beam.length() / steps)))
                        .average()
                        .orElseThrow()
                * beam.length();
        assertEquals(above, new Adverse(line, 1).area(), 1e-4 * line.peak() * beam.length());
    }

    @RepeatedTest(12)
    void vehiclesThatMeetGiveWhatFineStepsInTimeGive(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        Beam beam = drawnBeam(random);
        Line line = beam.line();
        double[] factors = {1, between(random, -0.5, 0.8)};
        double[] history = new double[240_000];
        double step = 2.5e-4;
        StringBuilder rows = new StringBuilder(
                "time (s),direction,speed (m/s),load 1 (kN),load 2 (kN),load 3 (kN),spacing 1 (m),spacing 2 (m)\n");
        for (int i = 0; i < 12; i++) {
            double time = 2 * i + between(random, 0, 1.9);
            int direction = i % 2;
            double speed = between(random, 10, 25);
            double[] loads = random.doubles(3, 40, 150).toArray();
            double[] gaps = {between(random, 3, 6), between(random, 1, 3)};
            rows.append(time + "," + direction + "," + speed + "," + loads[0] + "," + loads[1] + "," + loads[2] + ","
                    + gaps[0] + "," + gaps[1] + "\n");
            Vehicle vehicle = Vehicle.of("", loads, gaps);
            for (int k = 0; k < history.length; k++) {
                for (Vehicle.Axle axle : vehicle.axles()) {
                    double travelled = speed * (k * step - time) - axle.distance();
                    history[k] += factors[direction]
                            * axle.load()
                            * line.at(direction == 0 ? travelled : beam.length() - travelled)
                            / 10;
                }
            }
        }
        Rainflow stepped = Rainflow.count(history, Residue.REPEAT);
        String spans = beam.spans().stream().map(span -> span + "m").collect(Collectors.joining(","));
        Answer exact = answer(DAMAGE + "spans=" + spans + " at=" + beam.at() + "m lane-factors=1," + factors[1]
                + " traffic=vehicles vehicles=" + write("wim.csv", rows.toString())
                + (beam.effect() == Beam.Effect.MOMENT
                        ? " section-modulus=10000cm3"
                        : " effect=shear section-area=1e4mm2"));
        Spectrum spectrum = stepped.loading().spectrum();
        assertClose(spectrum.maxRange(), exact.value("maxRange"), 2e-3);
        assertClose(
                stepped.totalCycles() * spectrum.moment(3).applyAsDouble(0),
                exact.value("totalCycles") * Math.pow(exact.value("equivalentRange"), 3),
                6e-3);
    }

    @RepeatedTest(10)
    void lm71IsAtItsWorstPlace(RepetitionInfo repetition) {
        Line line = drawnBeam(Checks.seeded(repetition)).line();
        double step = 0.004;
        int count = (int) ((line.end() + 14) / step);
        double[] ordinates = IntStream.range(0, count)
                .mapToDouble(i -> Math.max(0, line.at(i * step - 7)))
                .toArray();
        double[] areas = ordinates.clone();
        Arrays.parallelPrefix(areas, Double::sum);
        double most = IntStream.range(1400, count - 200)
                .mapToDouble(i -> 250 * (ordinates[i] + ordinates[i - 400] + ordinates[i - 800] + ordinates[i - 1200])
                        + 80 * step * (areas[count - 1] - areas[i + 200] + areas[i - 1400]))
                .max()
                .orElseThrow();
        assertEquals(most, Lm71.extremes(line).highest(), 2e-3 * 1000 * line.peak());
    }

    @Test
    void anAxleThatLeavesAsAnotherEntersMakesNoSpike() {
        // A level line of 0.1 + 0.2 m, which is not 0.3 in binary, under axles 0.3 m apart.
        Line level = Line.through(new double[] {0, 0.1 + 0.2}, new double[] {1, 1});
        Tally cycles =
                Gauge.passage(level, new Section("MPa", 1, 1), Vehicle.of("", new double[] {10, 10, 10}, 0.3, 0.3));
        assertEquals(1, cycles.count());
        assertEquals(10, cycles.largest());
    }

    @Test
    void twoLorriesAbreastDoFourTimesTheirSeparateDamage() {
        String inputs = A + "curve=aashto category=E traffic=vehicles vehicles="
                + write(
                        "pair.csv",
                        "t (s),lane,v (km/h),w1 (kN),w2 (kN),s1 (m)\n0,1,80,70,130,4.5\n0,2,80,70,130,4.5\n");
        assertClose(4 * damage(inputs + " together=no"), damage(inputs), 1e-9);
    }

    @Test
    void classesOfCyclesKeepTheSumsAndTheLargest() {
        Random random = new Random(1);
        Tally tally = new Tally();
        double[] ranges =
                random.doubles(10 * Tally.MOST_EXACT).map(u -> -8 * Math.log(u)).toArray();
        Arrays.stream(ranges).forEach(range -> tally.add(range, range / 2, 1));
        Spectrum spectrum = tally.loading().spectrum();
        assertTrue(spectrum.levels().length < 2 * Tally.MOST_EXACT);
        assertEquals(Arrays.stream(ranges).max().orElseThrow(), spectrum.maxRange());
        assertClose(
                Arrays.stream(ranges).map(range -> Math.pow(range, 3)).average().orElseThrow(),
                spectrum.moment(3).applyAsDouble(0),
                1e-10);
        assertClose(
                Arrays.stream(ranges)
                                .filter(range -> range > 24)
                                .map(range -> Math.pow(range, 5))
                                .sum()
                        / ranges.length,
                spectrum.moment(5).applyAsDouble(24),
                3e-4);
    }

    @Test
    void aScriptGetsTheSameLoadingFromValues() {
        StressCycles loading =
                InfluenceLine.ofBeam(new double[] {20}, 10, 4e7).loading(Lorries.Distance.LONG.flows(), 5e5);
        DesignCurve curve = part(Role.CURVE, "en1993 category=80 gamma-Mf=1.35", warning -> {});
        assertClose(
                3.74162,
                Damage.of(
                                curve,
                                DamageRules.STANDARD,
                                loading,
                                loading.cyclesIn(100).orElseThrow())
                        .sum(),
                1e-5);
        assertClose(
                0.0625,
                InfluenceLine.through(new double[] {0, 5, 20}, new double[] {0, 0.125, 0})
                        .reversed()
                        .at(7.5),
                1e-12);
        Checks.assertBadInput(() -> InfluenceLine.ofBeam(new double[] {20}, 21, 4e7), "place of the section");
    }
}
