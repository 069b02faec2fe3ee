package org.beachmark.model.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.parsers.ParserConfigurationException;
import org.beachmark.core.InputException;
import org.beachmark.model.internal.study.StudyPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/**
 * Checks a file against the Ecore model before EMF reads it. EMF alone would drop stray text and repeated elements in
 * silence, and would follow a DTD, an href or an unknown namespace to wherever it points.
 */
final class StudyStructure extends DefaultHandler {
    private static final ExtendedMetaData XML = ExtendedMetaData.INSTANCE;
    private static final int LISTED_IDS = 20;

    /** An open element: its class, or the class that owns it if it holds only text, and what it has had so far. */
    private record Element(String tag, Optional<EClass> type, Set<String> seen) {}

    private record Link(String id, EClass type, int line) {}

    private final String name;
    private final Deque<Element> open = new ArrayDeque<>();
    private final Map<String, EClass> ids = new LinkedHashMap<>();
    private final List<Link> links = new ArrayList<>();
    private Locator locator = new LocatorImpl();

    private StudyStructure(String name) {
        this.name = name;
    }

    static void check(byte[] content, String name) {
        StudyStructure structure = new StudyStructure(name);
        try {
            StudyParser.create(true).parse(new ByteArrayInputStream(content), structure);
        } catch (SAXException | IOException e) {
            int line = e instanceof SAXParseException parse ? parse.getLineNumber() : 1;
            String reason = Studies.text(e.getMessage());
            throw structure.fault(
                    line,
                    reason.contains("DOCTYPE")
                            ? Messages.STUDY_MAY_HAVE_NO_DOCTYPE.text()
                            : Messages.NOT_WELL_FORMED_STUDY.text(reason));
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        structure.checkLinks();
    }

    @Override
    public void setDocumentLocator(@Nullable Locator documentLocator) {
        locator = Objects.requireNonNull(documentLocator);
    }

    @Override
    @NonNullByDefault({})
    public void startElement(String uri, String localName, String tag, Attributes attributes) {
        Optional<EClass> type = open.isEmpty() ? Optional.of(root(uri, localName, attributes)) : child(uri, tag);
        List<EStructuralFeature> allowed = features(type, ExtendedMetaData.ATTRIBUTE_FEATURE);
        for (int i = 0; i < attributes.getLength(); i++) {
            attribute(
                    find(allowed, attributes.getQName(i), Messages.ATTRIBUTE.text(), tag),
                    attributes.getValue(i),
                    type.orElseThrow());
        }
        for (EStructuralFeature feature : allowed) {
            if (feature.isRequired()
                    && Studies.text(attributes.getValue(XML.getName(feature))).isBlank()) {
                throw fault(Messages.NEEDS_ATTRIBUTE.text(tag, XML.getName(feature)));
            }
        }
        if (type.equals(Optional.of(StudyPackage.Literals.SETTING))
                && !open.element().seen().add("set " + attributes.getValue("name"))) {
            throw fault(Messages.IS_SET_TWICE_KEEP_ONE.text(attributes.getValue("name")));
        }
        open.push(new Element(tag, type, new HashSet<>()));
    }

    @Override
    @NonNullByDefault({})
    public void endElement(String uri, String localName, String tag) {
        Element element = open.pop();
        for (EStructuralFeature feature : features(element.type(), ExtendedMetaData.ELEMENT_FEATURE)) {
            if (feature.isRequired() && !element.seen().contains(XML.getName(feature))) {
                throw fault(Messages.NEEDS.text(tag, XML.getName(feature)));
            }
        }
    }

    @Override
    public void characters(char @Nullable [] characters, int start, int length) {
        String text = new String(characters, start, length).strip();
        Element element = open.element();
        boolean holdsText = element.type()
                .filter(type -> type != StudyPackage.Literals.SETTING)
                .isEmpty();
        if (!text.isEmpty() && !holdsText) {
            throw fault(Messages.TEXT_HAS_NO_PLACE_IN_PUT_REMARKS.text(text, element.tag()));
        }
    }

    private EClass root(String uri, String localName, Attributes attributes) {
        if (!uri.equals(StudyPackage.eNS_URI) || !localName.equals("study")) {
            throw fault(Messages.NOT_STUDY_IT_MUST_OPEN.text(StudyPackage.eNS_URI));
        }
        String version = Studies.text(attributes.getValue("formatVersion"));
        if (!version.matches("[1-9]\\d{0,8}")) {
            throw fault(Messages.FORMAT_VERSION_MUST_BE_WHOLE.text(version));
        }
        if (Integer.parseInt(version) > StudyFile.FORMAT_VERSION) {
            throw fault(Messages.STUDY_IS_IN_FORMAT_AND_THIS.text(version, StudyFile.FORMAT_VERSION));
        }
        return StudyPackage.Literals.STUDY;
    }

    private Optional<EClass> child(String uri, String tag) {
        Element parent = open.element();
        String qualified = uri.isEmpty() ? tag : "{" + uri + "}" + tag;
        EStructuralFeature feature = find(
                features(parent.type(), ExtendedMetaData.ELEMENT_FEATURE),
                qualified,
                Messages.ELEMENT.text(),
                parent.tag());
        if (!parent.seen().add(tag) && !feature.isMany()) {
            throw fault(Messages.HAS_SECOND_KEEP_ONE.text(parent.tag(), tag));
        }
        return feature instanceof EReference reference ? Optional.of(reference.getEReferenceType()) : Optional.empty();
    }

    private void attribute(EStructuralFeature feature, String value, EClass owner) {
        if (feature instanceof EReference reference) {
            for (String id : reference.isMany() ? value.strip().split(" +") : new String[] {value}) {
                links.add(new Link(id, reference.getEReferenceType(), locator.getLineNumber()));
            }
        } else if (feature == StudyPackage.Literals.ITEM__ID) {
            if (!value.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]*")) {
                throw fault(Messages.ID_MAY_HOLD_ONLY_LETTERS_DIGITS.text(value));
            }
            if (ids.containsKey(value)) {
                throw fault(Messages.ID_IS_USED_TWICE_EACH_ITEM_NEEDS.text(value));
            }
            ids.put(value, owner);
        }
    }

    private void checkLinks() {
        for (Link link : links) {
            if (!link.type().isSuperTypeOf(ids.getOrDefault(link.id(), StudyPackage.Literals.STUDY))) {
                List<String> fitting = ids.entrySet().stream()
                        .filter(entry -> link.type().isSuperTypeOf(entry.getValue()))
                        .map(Map.Entry::getKey)
                        .limit(LISTED_IDS + 1)
                        .collect(Collectors.toCollection(ArrayList::new));
                if (fitting.size() > LISTED_IDS) {
                    fitting.set(LISTED_IDS, "…");
                }
                throw fault(
                        link.line(),
                        fitting.isEmpty()
                                ? Messages.NOTHING_FITTING_HAS_ID_ADD.text(link.id())
                                : Messages.NOTHING_FITTING_HAS_ID_GIVE_ONE.text(link.id(), String.join(", ", fitting)));
            }
        }
    }

    private static List<EStructuralFeature> features(Optional<EClass> type, int kind) {
        return type.stream()
                .flatMap(eClass -> eClass.getEAllStructuralFeatures().stream())
                .filter(feature -> kindOf(feature) == kind)
                .toList();
    }

    private static int kindOf(EStructuralFeature feature) {
        int kind = XML.getFeatureKind(feature);
        if (kind != ExtendedMetaData.UNSPECIFIED_FEATURE) {
            return kind;
        }
        return feature instanceof EReference ? ExtendedMetaData.ELEMENT_FEATURE : ExtendedMetaData.ATTRIBUTE_FEATURE;
    }

    private EStructuralFeature find(List<EStructuralFeature> allowed, String wanted, String what, String tag) {
        List<String> names = allowed.stream().map(XML::getName).toList();
        if (!names.contains(wanted)) {
            throw fault(
                    names.isEmpty()
                            ? Messages.UNKNOWN_IN_IT_TAKES_NONE.text(what, wanted, tag)
                            : Messages.UNKNOWN_IN_IT_TAKES.text(what, wanted, tag, String.join(", ", names)));
        }
        return allowed.get(names.indexOf(wanted));
    }

    private InputException fault(String message) {
        return fault(locator.getLineNumber(), message);
    }

    private InputException fault(int line, String message) {
        return new InputException(Messages.LINE.text(name, line, message));
    }
}
