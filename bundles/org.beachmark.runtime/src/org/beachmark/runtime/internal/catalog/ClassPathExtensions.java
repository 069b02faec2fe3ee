package org.beachmark.runtime.internal.catalog;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.beachmark.core.InputException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The extensions in the plugin.xml files that a class loader sees. */
public final class ClassPathExtensions implements Extension.Source {
    /** By the full id of their extension point. */
    private final Map<String, List<Extension>> extensions = new HashMap<>();

    /**
     * Reads them all now; their classes are loaded when they are asked for.
     *
     * @throws InputException if one that extends Beachmark cannot be read
     */
    public ClassPathExtensions(ClassLoader loader) {
        Set<String> seen = new HashSet<>();
        try {
            for (URL file : Collections.list(loader.getResources("plugin.xml"))) {
                if (seen.add(file.toString())) {
                    read(file, loader);
                }
            }
        } catch (IOException e) {
            throw new InputException(Messages.CLASS_PATH_CANNOT_BE_READ.text(e.getMessage()));
        }
    }

    @Override
    public List<Extension> of(String point) {
        return List.copyOf(extensions.getOrDefault(point, List.of()));
    }

    /** All of them, by the full id of their extension point. */
    Map<String, List<Extension>> all() {
        return Collections.unmodifiableMap(extensions);
    }

    /** Makes instances of a class, which is loaded for the first. */
    static Callable<Object> factory(String className, ClassLoader loader) {
        return () -> Objects.requireNonNull(
                Class.forName(className, true, loader).getConstructor().newInstance());
    }

    private void read(URL file, ClassLoader loader) throws IOException {
        byte[] bytes = bytes(file).orElseThrow(() -> new IOException(file.toString()));
        // The zeros are those of UTF-16.
        if (!new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", "").contains(Catalog.NAMESPACE)) {
            return;
        }
        Attributes manifest = manifest(file);
        String bundle = Objects.toString(manifest.getValue("Bundle-SymbolicName"), file.toString())
                .split(";")[0]
                .strip();
        Properties words = words(file, manifest);
        for (Element extension : children(parse(bytes, file))) {
            for (Element element :
                    extension.getTagName().equals("extension") ? children(extension) : List.<Element>of()) {
                String className = element.getAttribute("class").strip();
                extensions
                        .computeIfAbsent(extension.getAttribute("point").strip(), point -> new ArrayList<>())
                        .add(new Extension(
                                bundle,
                                element.getAttribute("id"),
                                translated(element.getAttribute("name"), words),
                                translated(element.getAttribute("description"), words),
                                className,
                                factory(className, loader)));
            }
        }
    }

    private static Element parse(byte[] bytes, URL file) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            // Nothing outside the file is fetched, and faults are thrown without being printed.
            builder.setEntityResolver((name, location) -> new InputSource(Reader.nullReader()));
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new ByteArrayInputStream(bytes)).getDocumentElement();
        } catch (ParserConfigurationException | SAXException e) {
            throw new InputException(Messages.IS_NOT_VALID_XML.text(file, e.getMessage()));
        }
    }

    private static List<Element> children(Element parent) {
        NodeList nodes = parent.getChildNodes();
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }

    private static Attributes manifest(URL file) throws IOException {
        byte[] bytes = bytes(new URL(file, JarFile.MANIFEST_NAME)).orElse(new byte[0]);
        return new Manifest(new ByteArrayInputStream(bytes)).getMainAttributes();
    }

    /** The plug-in's words for its %keys: those of the user's language over those of its base file. */
    private static Properties words(URL file, Attributes manifest) throws IOException {
        String base = Objects.toString(manifest.getValue("Bundle-Localization"), "OSGI-INF/l10n/bundle");
        Properties words = new Properties();
        for (String suffix : List.of("", "_" + Locale.getDefault().getLanguage(), "_" + Locale.getDefault())) {
            byte[] bytes = bytes(new URL(file, base + suffix + ".properties")).orElse(new byte[0]);
            words.load(new StringReader(new String(bytes, StandardCharsets.UTF_8)));
        }
        return words;
    }

    private static String translated(String text, Properties words) {
        return text.startsWith("%") ? words.getProperty(text.substring(1), text) : text;
    }

    /** Empty if there is no such file. */
    private static Optional<byte[]> bytes(URL file) throws IOException {
        URLConnection connection = file.openConnection();
        // A cached jar would stay open, and could not be replaced on Windows.
        connection.setUseCaches(false);
        try (InputStream in = connection.getInputStream()) {
            return Optional.of(in.readAllBytes());
        } catch (FileNotFoundException e) {
            return Optional.empty();
        }
    }
}
