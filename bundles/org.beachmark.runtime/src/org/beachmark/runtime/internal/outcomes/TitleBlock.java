package org.beachmark.runtime.internal.outcomes;

/**
 * Whose calculation a report holds. Each text is as it was typed, and may be empty.
 *
 * @param date empty for the day on which the report is written
 */
public record TitleBlock(String project, String author, String checker, String revision, String date) {
    /** With nothing filled in. */
    public static final TitleBlock BLANK = new TitleBlock("", "", "", "", "");
}
