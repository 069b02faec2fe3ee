package org.beachmark.ui.help.internal.pages;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The place in the manual for each part of a form, from topics.properties. */
public final class Topics {
    public static final Place DEFAULT = Place.of("workbench.md");

    private Topics() {}

    /** A topic is "KIND" or "KIND/ID". An id that has no place of its own, such as a plug-in's, gets its kind's. */
    public static Place place(String topic) {
        Properties places = new Properties();
        try (InputStream in = Topics.class.getResourceAsStream("topics.properties")) {
            places.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String address = places.getProperty(topic, places.getProperty(topic.split("/", 2)[0]));
        return address == null ? DEFAULT : Place.of(address);
    }
}
