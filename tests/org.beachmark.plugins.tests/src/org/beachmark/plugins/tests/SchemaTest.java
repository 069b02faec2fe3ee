package org.beachmark.plugins.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.RegistryFactory;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** What a plug-in's author reads is true of the product. */
class SchemaTest {
    @Test
    void eachPointHasASchemaThatNamesItsInterfaceAndARealExample() throws Exception {
        checkPoints(Platform.getBundle("org.beachmark.core"), 10);
        checkPoints(Platform.getBundle("org.beachmark.ui.charts"), 1);
    }

    private static void checkPoints(Bundle bundle, int atLeast) throws Exception {
        IExtensionPoint[] points = RegistryFactory.getRegistry().getExtensionPoints(bundle.getSymbolicName());
        assertTrue(points.length >= atLeast);
        String guide = Files.readString(WithOwnHome.CHECKOUT.resolve("docs/extending.md"));
        for (IExtensionPoint point : points) {
            assertEquals("schema/" + point.getSimpleIdentifier() + ".exsd", point.getSchemaReference());
            Document schema = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(bundle.getEntry(point.getSchemaReference()).openStream());
            assertEquals(
                    point.getSimpleIdentifier(),
                    ((Element) schema.getElementsByTagName("meta.schema").item(0)).getAttribute("id"));
            String based =
                    ((Element) schema.getElementsByTagName("meta.attribute").item(1)).getAttribute("basedOn");
            Class<?> type = bundle.loadClass(based.substring(1));
            for (IConfigurationElement element : point.getConfigurationElements()) {
                if (element.getContributor().getName().startsWith("org.beachmark.")) {
                    assertTrue(type.isInstance(element.createExecutableExtension("class")), based);
                }
            }
            String example = schema.getDocumentElement().getTextContent().replaceAll("(?s).*class=\"([^\"$]*).*", "$1");
            assertTrue(hasSource(example), example);
            WithOwnHome.assertHolds(guide, "`" + point.getSimpleIdentifier() + "`");
        }
    }

    private static boolean hasSource(String className) {
        return Stream.of("bundles", "extensions")
                .flatMap(top ->
                        Stream.of(WithOwnHome.CHECKOUT.resolve(top).toFile().listFiles()))
                .anyMatch(project -> new File(project, "src/" + className.replace('.', '/') + ".java").isFile());
    }

    @Test
    void everyPublicPackageHasAVersion() {
        Bundle core = Platform.getBundle("org.beachmark.core");
        List<BundleCapability> open =
                core.adapt(BundleRevision.class).getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE).stream()
                        .filter(export -> !export.getDirectives().containsKey("x-friends"))
                        .toList();
        assertFalse(open.isEmpty());
        open.forEach(export ->
                assertNotEquals("0.0.0", export.getAttributes().get("version").toString(), export.toString()));
    }
}
