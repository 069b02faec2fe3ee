package org.beachmark.model.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import org.beachmark.model.internal.study.Extreme;
import org.beachmark.model.internal.study.StudyPackage;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.impl.XMLHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLLoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.xml.sax.SAXException;

/** EMF's reader and writer of XML, made to load in a time that is linear in the items and references. */
@NonNullByDefault({})
final class StudyResource extends XMLResourceImpl {
    StudyResource() {
        super(URI.createURI("study" + StudyFile.EXTENSION));
    }

    /** The map of ids lasts only for the load, so no edit can leave it stale. */
    @Override
    public void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        setIntrinsicIDToEObjectMap(new HashMap<>());
        try {
            super.doLoad(in, options);
        } finally {
            setIntrinsicIDToEObjectMap(null);
        }
    }

    @Override
    protected XMLLoad createXMLLoad() {
        return new XMLLoadImpl(createXMLHelper()) {
            @Override
            protected SAXParser makeParser() throws ParserConfigurationException, SAXException {
                return StudyParser.create(false);
            }
        };
    }

    @Override
    protected XMLHelper createXMLHelper() {
        return new XMLHelperImpl(this) {
            /** Format 1 took any word for what a search finds, in any letter case, and left it to the run to refuse. */
            @Override
            protected Object createFromString(EFactory factory, EDataType type, String text) {
                if (type != StudyPackage.Literals.EXTREME) {
                    return super.createFromString(factory, type, text);
                }
                Extreme named = Extreme.get(text.strip().toLowerCase(Locale.ROOT));
                if (named == null) {
                    return text.isBlank() ? Extreme.LOWEST : Extreme.UNCLEAR;
                }
                return named;
            }

            /** EMF would search the list for each item that it adds. One attribute holds the whole list, in order. */
            @Override
            @SuppressWarnings("unchecked") // a reference to many is a list
            public List<XMIException> setManyReference(ManyReference reference, String location) {
                ((InternalEList<Object>) reference.getObject().eGet(reference.getFeature()))
                        .addAllUnique(
                                Arrays.stream(reference.getValues()).distinct().toList());
                return List.of();
            }
        };
    }
}
