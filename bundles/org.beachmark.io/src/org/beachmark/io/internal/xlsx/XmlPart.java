package org.beachmark.io.internal.xlsx;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.nio.charset.StandardCharsets;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.streams.Unpacking;
import org.eclipse.jdt.annotation.Nullable;

/** One XML part of a workbook, read forwards in bounded memory. It resolves no DTD and no entity. */
final class XmlPart implements Closeable {
    private static final int MAX_DEPTH = 64;
    /** The parser holds a whole tag or comment in memory. */
    private static final int MAX_TOKEN_BYTES = 2 * Limits.LINE_BYTES;

    private final Unpacking bytes;
    private final XMLStreamReader xml;
    private final String part;
    private int depth;
    private long tokenBytes;

    XmlPart(ZipFile zip, String part) throws IOException {
        this.part = part;
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw new IOException(Messages.WORKBOOK_IS_DAMAGED_IT_LACKS.text(part));
        }
        bytes = Unpacking.member(zip, entry, () -> {});
        PushbackReader text = new PushbackReader(new InputStreamReader(
                new FilterInputStream(bytes) {
                    @Override
                    public int read(byte @Nullable [] buffer, int offset, int length) throws IOException {
                        int count = super.read(buffer, offset, length);
                        tokenBytes += count;
                        if (tokenBytes > MAX_TOKEN_BYTES) {
                            throw new IOException(Messages.TAG_IS_LONGER_THAN_MB.text());
                        }
                        return count;
                    }
                },
                StandardCharsets.UTF_8));
        int first = text.read();
        if (first >= 0 && first != '\ufeff') {
            text.unread(first);
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Java 24 and later count each "&lt;" against these. Without a DTD no entity can grow.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        try {
            xml = factory.createXMLStreamReader(text);
        } catch (XMLStreamException e) {
            throw damaged(e);
        }
    }

    /** Moves to the next opening tag below a depth; false once the element at that depth has closed. */
    boolean nextBelow(int parent) throws IOException {
        while (true) {
            int event = step();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_DOCUMENT || depth < parent) {
                return false;
            }
        }
    }

    /** Moves to the next opening tag of that name; false at the end. */
    boolean find(String tag) throws IOException {
        while (nextBelow(0)) {
            if (is(tag)) {
                return true;
            }
        }
        return false;
    }

    boolean is(String tag) {
        return xml.getLocalName().equals(tag);
    }

    /** Of the element that has just opened, from 1. */
    int depth() {
        return depth;
    }

    /** Empty if the element lacks it. */
    String attribute(String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "");
    }

    /** The text within the element that has just opened, without the readings that Japanese cells carry along. */
    String text() throws IOException {
        StringBuilder text = new StringBuilder();
        int own = depth;
        boolean wanted = is("v");
        boolean reading = false;
        while (depth >= own) {
            int event = step();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                reading ^= is("rPh");
                wanted = event == XMLStreamConstants.START_ELEMENT && is("t") && !reading;
            } else if (wanted && xml.isCharacters()) {
                text.append(xml.getText());
            }
            if (text.length() > Limits.LINE_BYTES) {
                throw Limits.longLine();
            }
        }
        return text.toString();
    }

    double progress() {
        return bytes.progress();
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private int step() throws IOException {
        try {
            tokenBytes = 0;
            int event = xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            }
            if (event == XMLStreamConstants.DTD) {
                throw new IOException(Messages.HAS_DOCTYPE_WHICH_NO_WORKBOOK.text(part));
            }
            if (depth > MAX_DEPTH) {
                throw new IOException(Messages.NESTS_DEEPER_THAN_LEVELS.text(part, MAX_DEPTH));
            }
            return event;
        } catch (XMLStreamException | MissingResourceException e) {
            throw damaged(e);
        }
    }

    private IOException damaged(Exception e) {
        return e instanceof XMLStreamException stream && stream.getNestedException() instanceof IOException cause
                ? cause
                : new IOException(Messages.WORKBOOK_IS_DAMAGED_IS_NOT_WELL.text(part), e);
    }
}
