package org.beachmark.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.beachmark.core.InputException;
import org.osgi.framework.Version;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * A jar that has the form of a plug-in.
 *
 * @param checksum of its bytes, which tells two builds of one version apart
 */
record PluginJar(Path file, String id, String version, String name, long checksum) {
    /** A bundle's symbolic name. It is also safe as a file's name. */
    static final String ID = "[\\w-]+(\\.[\\w-]+)*";

    /**
     * Reads the manifest, and checks what the framework would pass over in silence.
     *
     * @throws InputException with the reason, which does not name the file
     */
    static PluginJar read(Path file) {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Manifest manifest = jar.getManifest();
            Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
            String id = id(headers);
            if (headers.getValue("Fragment-Host") != null) {
                throw new InputException(Messages.IT_IS_FRAGMENT_OF_ANOTHER_BUNDLE.text());
            }
            ZipEntry extensions = jar.getEntry("plugin.xml");
            if (extensions != null) {
                if (!headers.getValue("Bundle-SymbolicName").matches(".*;\\s*singleton\\s*:?=\\s*\"?true.*")) {
                    throw new InputException(Messages.ITS_BUNDLE_SYMBOLIC_NAME_MUST.text());
                }
                checkXml(jar.getInputStream(extensions));
            }
            CRC32 sum = new CRC32();
            sum.update(Files.readAllBytes(file));
            return new PluginJar(
                    file, id, version(headers), Objects.toString(headers.getValue("Bundle-Name"), id), sum.getValue());
        } catch (IOException e) {
            throw new InputException(Messages.IT_CANNOT_BE_READ_AS_JAR.text(e.getMessage()));
        }
    }

    static String id(Attributes headers) {
        String id = Objects.toString(headers.getValue("Bundle-SymbolicName"), "")
                .replaceFirst(";.*", "")
                .strip();
        if (!id.matches(ID)) {
            throw new InputException(Messages.ITS_MANIFEST_HAS_NO_BUNDLE.text());
        }
        return id;
    }

    private static String version(Attributes headers) {
        try {
            return Version.parseVersion(headers.getValue("Bundle-Version")).toString();
        } catch (IllegalArgumentException e) {
            throw new InputException(Messages.ITS_BUNDLE_VERSION_MUST_BE_LIKE.text(headers.getValue("Bundle-Version")));
        }
    }

    private static void checkXml(InputStream xml) throws IOException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(xml, new DefaultHandler());
        } catch (SAXParseException e) {
            throw new InputException(Messages.ITS_PLUGIN_XML_LINE.text(e.getLineNumber(), e.getMessage()));
        } catch (SAXException | ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
