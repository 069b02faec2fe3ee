package org.beachmark.contract.tests;

import static org.beachmark.contract.tests.Invocation.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.management.JMException;
import javax.management.ObjectName;
import org.beachmark.engine.internal.Dependencies;
import org.beachmark.engine.internal.Registry;
import org.beachmark.model.internal.Studies;
import org.beachmark.model.internal.StudyFile;
import org.beachmark.model.internal.study.Item;
import org.beachmark.model.internal.study.Study;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Studies with many items, references or escaped characters. */
class LargeStudyTest extends InFolder {
    private static List<String> backwards(int joints) {
        return IntStream.range(0, joints).mapToObj(i -> "j" + (joints - 1 - i)).toList();
    }

    private String swept(int joints, List<String> ids) {
        return study(IntStream.range(0, joints)
                        .mapToObj(i -> "<joint id='j" + i + "'/>")
                        .collect(Collectors.joining())
                + "<analysis id='a' joint='j0'><method id='crack-growth-life'/></analysis>"
                + "<sweep id='s' analysis='a'><vary input='joint' items='" + String.join(" ", ids) + "'/></sweep>");
    }

    private Study load(String name) {
        return StudyFile.load(folder.resolve(name), name);
    }

    private static List<String> varied(Study study) {
        return study.getSweeps().get(0).getVariations().get(0).getItems().stream()
                .map(Item::getId)
                .toList();
    }

    private static long allocated() throws JMException {
        return (Long) ManagementFactory.getPlatformMBeanServer()
                .getAttribute(new ObjectName("java.lang:type=Threading"), "CurrentThreadAllocatedBytes");
    }

    /** Each walk through a study allocates, so the bytes count the work without a clock. */
    private long work(int joints) throws JMException {
        String name = swept(joints, backwards(joints));
        long before = allocated();
        Study study = load(name);
        Dependencies.checksums(study, Registry.catalog(), folder);
        StudyFile.save(study, folder.resolve("again.beachmark"));
        return allocated() - before;
    }

    @Test
    void tenTimesTheReferencesAreAboutTenTimesTheWork() throws JMException {
        work(10);
        long small = work(2000);
        long large = work(20_000);
        assertTrue(large < 20 * small, large + " bytes against " + small);
        Study study = load("again.beachmark");
        assertEquals(backwards(20_000), varied(study));
        assertEquals(20_002, Dependencies.closure(study.getSweeps().get(0)).size());
    }

    @Test
    void anItemThatIsListedTwiceTakesOneTurn() {
        assertEquals(
                List.of("j3", "j1", "j0", "j2", "j5", "j4"),
                varied(load(swept(6, List.of("j3", "j1", "j3", "j0", "j2", "j5", "j4", "j1")))));
    }

    @Test
    void aCopyIsEqualAndRefersToItsOwnItems() {
        Study study = load(swept(9, backwards(9)));
        Study copy = Studies.copy(study);
        assertTrue(EcoreUtil.equals(study, copy));
        assertSame(copy.getJoints().get(0), copy.getAnalyses().get(0).getJoint());
        assertSame(copy, copy.getJoints().get(8).eContainer());
    }

    @Test
    void idsAreFoundAsTheyAreAfterAnEditAnUndoAndADuplicate() {
        Study study = load(swept(9, backwards(9)));
        Resource resource = study.eResource();
        Item first = study.getJoints().get(0);
        first.setId("renamed");
        assertNull(resource.getEObject("j0"));
        assertSame(first, resource.getEObject("renamed"));
        first.setId("j0");
        assertNull(resource.getEObject("renamed"));
        study.getJoints().add(EcoreUtil.copy(study.getJoints().get(0)));
        study.getJoints().get(9).setId("twin");
        assertSame(first, resource.getEObject("j0"));
        assertSame(study.getJoints().get(9), resource.getEObject("twin"));
    }

    @Test
    void aWrongIdIsNotAnsweredWithThousandsOfOthers() {
        Invocation run = run("run " + swept(3000, List.of("absent")));
        assertRefused(run, "absent", "j0, j1", "…");
        assertTrue(run.err().length() < 400, run.err());
    }

    @Test
    void escapedCharactersPassTheLimitsOfJava25() {
        Map<String, String> limits = Map.of(
                "jdk.xml.maxGeneralEntitySizeLimit", "100000",
                "jdk.xml.totalEntitySizeLimit", "100000",
                "jdk.xml.entityExpansionLimit", "2500",
                "jdk.xml.entityReplacementLimit", "100000");
        limits.forEach(System::setProperty);
        try {
            Study study = load(study("<note>" + "&lt;&amp;".repeat(60_000) + "</note><joint id='j' name='"
                    + "&quot;".repeat(110_000) + "'/>"));
            Path again = folder.resolve("again.beachmark");
            StudyFile.save(study, again);
            Study saved = StudyFile.load(again, "again");
            assertEquals("<&".repeat(60_000), saved.getNote());
            assertEquals("\"".repeat(110_000), saved.getJoints().get(0).getName());
        } finally {
            limits.keySet().forEach(System::clearProperty);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"[<!ENTITY e 'text'>]", "[<!ENTITY e SYSTEM 'other.txt'>]", "SYSTEM 'other.txt'"})
    void entitiesOfItsOwnStayRefused(String declaration) {
        write("other.txt", "text");
        String content = read(study("<note>&e;</note>"));
        assertRefused(run("run " + write("s.beachmark", "<!DOCTYPE study " + declaration + ">" + content)), "DOCTYPE");
    }
}
