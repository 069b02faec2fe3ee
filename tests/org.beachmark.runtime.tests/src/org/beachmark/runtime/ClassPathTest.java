package org.beachmark.runtime;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.ClassPathExtensions;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;
import org.beachmark.testing.Strangers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Finding plug-ins by the plugin.xml files that a class loader sees. */
class ClassPathTest extends OnRuntime {
    private static final String CUBIC = Strangers.CubicLaw.class.getName();
    private static final String LIFE =
            "crack-growth-life a0=2 af=16 geometry=penny loading=constant range=100 growthLaw=";

    private static String law(String id, String name, String className) {
        return "<plugin><extension point='org.beachmark.core.growthLaws'><contribution id='" + id + "' name='" + name
                + "' class='" + className + "'/></extension></plugin>";
    }

    private static Map<String, String> bundle(String name, String pluginXml) {
        return Map.of(
                "plugin.xml",
                pluginXml,
                "META-INF/MANIFEST.MF",
                "Manifest-Version: 1.0\nBundle-SymbolicName: " + name + ";singleton:=true\n",
                "OSGI-INF/l10n/bundle.properties",
                "law = Loi cubique élevée\n");
    }

    /** Writes the files into a jar if the name ends so, and otherwise into a folder. */
    private URL install(String name, Map<String, String> files) throws IOException {
        Path place = folder.resolve("my plug-ins").resolve(name);
        Files.createDirectories(place.getParent());
        if (name.endsWith(".jar")) {
            try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(place))) {
                for (Map.Entry<String, String> file : files.entrySet()) {
                    jar.putNextEntry(new ZipEntry(file.getKey()));
                    jar.write(file.getValue().getBytes(StandardCharsets.UTF_8));
                }
            }
        } else {
            files.forEach((file, text) -> write(place.resolve(file).toString(), text));
        }
        return place.toUri().toURL();
    }

    private static URLClassLoader loader(URL... places) {
        return new URLClassLoader(places, ClassPathTest.class.getClassLoader());
    }

    private static double life(ClassLoader loader, String law) {
        return new Answer(Runner.of(loader).run(calculation(LIFE + law))).value("life");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a law", "a law.jar"})
    void aPlugInIsFoundWithItsTranslatedName(String name) throws IOException {
        try (URLClassLoader loader = loader(install(name, bundle("com.example", law("mine", "%law", CUBIC))))) {
            assertClose(5030631.3, life(loader, "mine"), 1e-6);
            Catalog catalog = new Catalog(new ClassPathExtensions(loader));
            assertEquals(
                    "Loi cubique élevée", catalog.get(Slot.GROWTH_LAW, "mine").label());
            assertEquals(List.of("growth law \"mine\""), catalog.contributionsOf("com.example"));
        }
        assertRefused(LIFE + "mine", "\"mine\" is not installed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a law", "a law.jar"})
    void aPlugInNeedsNoManifestAndAnUnknownKeyStaysAsItIs(String name) throws IOException {
        try (URLClassLoader loader = loader(install(name, Map.of("plugin.xml", law("mine", "%law", CUBIC))))) {
            assertEquals(
                    "%law",
                    new Catalog(new ClassPathExtensions(loader))
                            .get(Slot.GROWTH_LAW, "mine")
                            .label());
        }
    }

    @Test
    void anIdThatTwoPlugInsClaimIsRefusedWithBothTheirNames() throws IOException {
        try (URLClassLoader loader = loader(
                install("one", bundle("com.one", law("mine", "One", CUBIC))),
                install("two.jar", bundle("com.two", law("mine", "Two", CUBIC))))) {
            assertBadInput(() -> life(loader, "mine"), "is claimed by com.one and com.two");
            assertClose(5030631.3, life(loader, "test-cubic"), 1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "com.example.Absent, com.example.Absent",
        "java.lang.Object, does not implement GrowthLaw",
        "'', gives it no class"
    })
    void aClassThatCannotBeUsedFailsOnlyItsOwnContribution(String className, String message) throws IOException {
        try (URLClassLoader loader =
                loader(install("law.jar", bundle("com.example", law("mine", "Mine", className))))) {
            assertBadInput(() -> life(loader, "mine"), "of com.example cannot be loaded", message);
            assertClose(5030631.3, life(loader, "test-cubic"), 1e-6);
        }
    }

    @Test
    void malformedXmlIsRefusedWithItsPlace() throws IOException {
        String cut = law("mine", "Mine", CUBIC).replace("</plugin>", "");
        try (URLClassLoader loader = loader(install("cut.jar", bundle("com.example", cut)))) {
            assertBadInput(() -> Runner.of(loader), "cut.jar!/plugin.xml is not valid XML");
        }
    }

    @Test
    void theMalformedFileOfAnotherProductIsPassedOver() throws IOException {
        try (URLClassLoader loader = loader(install("other.jar", Map.of("plugin.xml", "<plugin><extension")))) {
            assertClose(5030631.3, life(loader, "test-cubic"), 1e-6);
        }
    }
}
