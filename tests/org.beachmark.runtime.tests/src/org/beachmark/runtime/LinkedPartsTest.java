package org.beachmark.runtime;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.stream.DoubleStream;
import org.beachmark.core.extensions.Role;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Parts that draw on other parts, and parts that a joint type proposes. See {@link LinkedParts}. */
class LinkedPartsTest extends OnRuntime {
    private static final String DAMAGE = "damage cycles=5e5 curve=custom strength=100 ";
    private static final String PLATE = "jointType=Plate jointType.width=100 ";

    /** The variance of ln w for a CoV of 10 %. */
    private static final double VARIANCE = Math.log(1.01);

    private URLClassLoader loader;

    @BeforeEach
    void install() throws IOException {
        write("plugin.xml", LinkedParts.pluginXml());
        loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
    }

    @AfterEach
    void close() throws IOException {
        loader.close();
    }

    @Override
    protected Runner runner() {
        return Runner.of(loader);
    }

    private Answer overWidths(String line) {
        return new Answer(runner().run(Sweep.of(calculation(line)).vary("jointType.width", "50, 100, 200")));
    }

    private Answer withRandomWidth(String line, String bound) {
        return new Answer(runner().run(RandomInputs.of(calculation(line), "probability")
                .random("jointType.width", "lognormal(100, 10%)")
                .set("at-most", bound)
                .set("samples", "500")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Force", "OptionalForce"})
    void aLoadingSeesTheJointThatItDeclares(String loading) {
        assertClose(100, answer(DAMAGE + PLATE + "loading=" + loading).value("maxRange"), 1e-12);
    }

    @Test
    void aLoadingThatMayUseAJointRunsWithoutOne() {
        assertClose(200, answer(DAMAGE + "loading=OptionalForce").value("maxRange"), 1e-12);
        assertClose(
                200,
                part(Role.LOADING, "OptionalForce", warning -> {}).spectrum().maxRange(),
                1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Force", "OptionalForce"})
    void aLoadingIsRemadeWhenASweepChangesItsJoint(String loading) {
        assertArrayEquals(
                new double[] {200, 100, 50},
                overWidths(DAMAGE + PLATE + "loading=" + loading).column("cases", "maxRange"),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Force", "OptionalForce"})
    void aLoadingIsRemadeWhenItsJointIsRandom(String loading) {
        // D = ¼ (100/w)³, which is lognormal.
        assertEquals(
                (Math.log(2) - 1.5 * VARIANCE) / (3 * Math.sqrt(VARIANCE)),
                withRandomWidth(DAMAGE + PLATE + "loading=" + loading, "0.5").value("beta"),
                1e-6);
    }

    private static void assertUndeclared(String role, Executable work) {
        assertContains(
                assertThrows(IllegalStateException.class, work).getMessage(), "asks for the " + role, "mayUse()");
    }

    @Test
    void aPartThatAsksForAnUndeclaredRoleFails() {
        assertUndeclared("joint type", () -> answer(DAMAGE + PLATE + "loading=UndeclaredForce"));
        assertUndeclared("joint type", () -> answer(DAMAGE + "loading=UndeclaredForce"));
        assertUndeclared("joint type", () -> part(Role.LOADING, "UndeclaredForce", warning -> {}));
    }

    @Test
    void aPartThatAsksOnlyInASampleFailsToo() {
        assertUndeclared("crack geometry", () -> withRandomWidth(DAMAGE + PLATE + "loading=SampledForce", "0.5"));
    }

    @Test
    void anAnalysisStillFindsAnUndeclaredRoleEmpty() {
        assertEquals(
                "", answer("LargestRange " + PLATE + "loading=Force").result().verdict());
    }

    @Test
    void theRemarksOfAJointThatTwoDrawOnReachTheResultOnce() {
        String line = DAMAGE + PLATE + "loading=Force";
        for (Answer answer : List.of(answer(line), overWidths(line), withRandomWidth(line, "0.5"))) {
            assertEquals(
                    1,
                    answer.warnings()
                            .lines()
                            .filter(text -> text.contains(LinkedParts.WARNING))
                            .count(),
                    answer.warnings());
        }
        assertEquals(
                1,
                answer(line)
                        .working()
                        .lines()
                        .filter(step -> step.startsWith("Section of the plate"))
                        .count());
    }

    @Test
    void theWarningOfAJointThatOnlyTheLoadingDrawsOnReachesTheResult() {
        Answer answer = answer("LargestRange " + PLATE + "loading=Force");
        assertClose(100, answer.value("range"), 1e-12);
        assertEquals(LinkedParts.WARNING, answer.warnings());
    }

    @Test
    void aCorrectionRefusesMeansThatAreOfOtherCycles() {
        assertClose(200, answer(DAMAGE + "loading=DoubledRecord").value("maxRange"), 1e-12);
        assertRefused(DAMAGE + "mean-correction=swt loading=DoubledRecord", "200 MPa", "but 100 MPa");
    }

    @Test
    void aMissingNeedIsRefused() {
        assertRefused(DAMAGE + "loading=Force", "the kind of loading \"Force\" needs a joint with a joint type");
        assertBadInput(() -> part(Role.LOADING, "Force", warning -> {}), "needs other parts");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Force", "OptionalForce"})
    void aCircleIsRefused(String loading) {
        assertRefused(DAMAGE + PLATE + "jointType=LoadedJoint loading=" + loading, "draws on it in turn");
    }

    @Test
    void aProposedCurveFollowsASweptDimension() {
        double[] expected = DoubleStream.of(0.5, 1, 2)
                .map(ratio -> 0.25 * Math.pow(ratio, 0.75))
                .toArray();
        assertArrayEquals(
                expected,
                overWidths("damage cycles=5e5 " + PLATE + "loading=constant range=100")
                        .column("cases", "damage"),
                1e-12);
    }

    @Test
    void aProposedCurveFollowsARandomDimension() {
        String line = "damage cycles=5e5 " + PLATE + "loading=constant range=100";
        // D = ¼ (w/100)^(m/4), with the curve's slope m.
        assertEquals(
                (Math.log(1.2) + 0.375 * VARIANCE) / (0.75 * Math.sqrt(VARIANCE)),
                withRandomWidth(line, "0.3").value("beta"),
                1e-6);
        assertEquals(
                (Math.log(1.2) + 0.5 * VARIANCE) / Math.sqrt(VARIANCE),
                withRandomWidth(line + " curve.slope=4", "0.3").value("beta"),
                1e-6);
    }
}
