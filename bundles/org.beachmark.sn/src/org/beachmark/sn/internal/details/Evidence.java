package org.beachmark.sn.internal.details;

/** How well a row is confirmed. None was checked against its standard. */
enum Evidence {
    /** Two public secondary sources agree. */
    TWO(Messages.TWO_SOURCES),
    /** One public secondary source has it. */
    ONE(Messages.ONE_SOURCE),
    /** No source was found. */
    MEMORY(Messages.MEMORY);

    private final Messages words;

    Evidence(Messages words) {
        this.words = words;
    }

    String text() {
        return words.text();
    }
}
