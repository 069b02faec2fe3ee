package org.beachmark.core.parameters;

/** Text that is passed on as typed. */
public enum TextType implements ValueType<String> {
    /** A name, such as a column's. */
    NAME(Messages.NAME.text()),
    /** The path of a data file, relative to the study. It brings the parameters of the file readers with it. */
    FILE(Messages.PATH_OF_DATA_FILE.text()),
    /** Delimited text with a header, kept in the study. It is opened and read as a file would be. */
    TABLE(Messages.ROWS_OF_DELIMITED_TEXT_UNDER.text()),
    /** Entries, each on a line of its own or parted by semicolons. */
    LINES(Messages.ONE_ENTRY_ON_EACH_LINE.text());

    private final String allowed;

    TextType(String allowed) {
        this.allowed = allowed;
    }

    @Override
    public String parse(String text) {
        return text.strip();
    }

    @Override
    public String format(String value) {
        return value;
    }

    @Override
    public String allowed() {
        return allowed;
    }
}
