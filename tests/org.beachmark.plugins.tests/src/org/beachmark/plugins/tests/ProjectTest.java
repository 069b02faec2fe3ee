package org.beachmark.plugins.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The four templates and the two examples build, install, and give the numbers of their closed forms. */
class ProjectTest extends WithOwnHome {
    /** Of category 80: the fatigue limit, and the life at 100 MPa. */
    private static final double LIMIT = 80 * Math.cbrt(0.4);

    private static final double LIFE_AT_100 = 2e6 * Math.pow(0.8, 3);

    private double tried(String kind, String value) {
        done("plugin new --kind " + kind + " p");
        install("p");
        return run("run p/example.beachmark --json").value(value);
    }

    private void installExample(String name) throws IOException {
        Path source = CHECKOUT.resolve("extensions").resolve(name);
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve("p").resolve(source.relativize(file)));
            }
        }
        install("p");
    }

    /** The damage of 1e5 cycles of 100 MPa and 1e7 of 40 MPa, times a factor that keeps the lower on slope 5. */
    private static double damage(double category, double factor) {
        return 1e5 / (2e6 * Math.pow(category / (100 * factor), 3))
                + 1e7 / (5e6 * Math.pow(category * Math.cbrt(0.4) / (40 * factor), 5));
    }

    /** The cycles from 1 to 16 mm for a rate in m/cycle at a size in m, by the midpoint rule. */
    private static double life(DoubleUnaryOperator rate) {
        int steps = 200_000;
        double step = 0.015 / steps;
        return IntStream.range(0, steps)
                .mapToDouble(i -> step / rate.applyAsDouble(0.001 + (i + 0.5) * step))
                .sum();
    }

    @Test
    void damageRule() {
        assertEquals(damage(80, 1), tried("damage-rule", "damage"), 1e-9);
        assertHolds(done("damage --help-all"), "--slope-increase");
    }

    @Test
    void theExampleOfTheHelpRuns() {
        List<String> commands = Pattern.compile("(?m)^  beachmark (.*)$")
                .matcher(done("plugin --help"))
                .results()
                .map(line -> line.group(1))
                .toList();
        assertEquals(5, commands.size());
        commands.forEach(this::done);
    }

    @Test
    void jointType() {
        assertEquals(damage(80, 1.15), tried("joint-type", "damage"), 1e-9);
    }

    @Test
    void crackGeometry() {
        double expected =
                life(a -> 4e-12 * Math.pow(1.12 * (1 + Math.exp(-a / 0.0015)) * 100 * Math.sqrt(Math.PI * a), 3));
        assertEquals(expected, tried("crack-geometry", "life"), 1e-6 * expected);
    }

    @Test
    void growthLaw() {
        double expected = life(a -> 4e-12 * (Math.pow(100 * Math.sqrt(Math.PI * a), 3) - 27));
        assertEquals(expected, tried("growth-law", "life"), 1e-6 * expected);
    }

    @Test
    void cortenDolanFollowsItsFormulaOnRandomSpectra() throws IOException {
        installExample("corten-dolan");
        assertEquals(
                (1e5 + 1e7 * Math.pow(0.4, 2.55)) / LIFE_AT_100,
                run("run p/example.beachmark --json").value("damage"),
                1e-9);
        Random random = new Random(6);
        for (int i = 0; i < 10; i++) {
            double high = 30 + 100 * random.nextDouble();
            double low = high * random.nextDouble();
            double ratio = 0.7 + 0.3 * random.nextDouble();
            double expected =
                    high <= LIMIT ? 0 : (1e4 + 1e6 * Math.pow(low / high, 3 * ratio)) / (2e6 * Math.pow(80 / high, 3));
            Run run = run("damage --json --curve en1993:80 --rule corten-dolan --exponent-ratio " + ratio + " --levels "
                    + high + ",1e4;" + low + ",1e6");
            assertEquals(expected, run.value("damage"), 1e-9 * expected);
        }
    }

    @Test
    void aRivetedJointIsCheckedOnItsNetSection() throws IOException {
        installExample("riveted-joint");
        Run run = run("run p/example.beachmark --json");
        assertEquals(damage(71, 300.0 / 240), run.value("damage"), 1e-9);
        assertHolds(run.out(), "not checked against a standard");
        String joint = "damage --range 50 --joint-type riveted --thickness 12 --hole 20 --first-row 3 ";
        refused(joint + "--width 60 --rivets 6", "--width: must be above the first row's holes");
        assertHolds(done(joint + "--width 300 --rivets 3"), "bearing stress is 4 times");
    }

    @Test
    void anOwnersDetailIsFoundAndTakenAsACurve() throws IOException {
        installExample("owner-details");
        assertEquals(damage(71, 1), run("run p/example.beachmark --json").value("damage"), 1e-9);
        assertHolds(done("details stray weld"), "owner-tack");
        String damage = "damage --curve detail:owner-tack --range 112 --json";
        assertEquals(2e6 / 8, run(damage + " --tack-length 3in").value("life"), 1e-3);
        refused(damage, "--tack-length: is missing");
    }

    @Test
    void badRequestsLoseNothing() throws IOException {
        refused("plugin new p", "--kind: is missing");
        refused("plugin new --kind rivet p", "must be damage-rule|joint-type");
        refused("plugin new --kind joint-type --id com.example.class p", "Java package name");
        refused("plugin build p", "has no META-INF/MANIFEST.MF");
        assertFalse(Files.exists(folder.resolve("p")));
        done("plugin new --kind joint-type p");
        edit("p/src/com/example/p/MisalignedJoint.java", "return nominal", "retrun nominal");
        refused("plugin new --kind joint-type p", "exists already");
        refused("plugin build p", "retrun nominal");
        assertFalse(Files.exists(folder.resolve("p/com.example.p.jar")));
    }
}
