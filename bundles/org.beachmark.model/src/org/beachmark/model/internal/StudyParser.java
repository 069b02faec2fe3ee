package org.beachmark.model.internal;

import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;

/** The XML parser for studies, which takes the same files on every release of Java. */
final class StudyParser {
    /**
     * Java counts each escaped character against these, and from release 24 allows only 100,000. Without a DTD no
     * entity can expand, so the size of the file is limit enough.
     */
    private static final List<String> LIFTED =
            List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");

    /** As in Java 17. Declarations of namespaces count as attributes. */
    private static final String MAX_ATTRIBUTES = "10000";

    private StudyParser() {}

    /** A parser that refuses a DOCTYPE, and with it every entity of the file's own. */
    static SAXParser create(boolean namespaces) throws ParserConfigurationException, SAXException {
        SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
        factory.setNamespaceAware(namespaces);
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        SAXParser parser = factory.newSAXParser();
        for (String limit : LIFTED) {
            parser.setProperty(limit, "0");
        }
        parser.setProperty("jdk.xml.elementAttributeLimit", MAX_ATTRIBUTES);
        return parser;
    }
}
