package org.beachmark.io.internal.instruments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.streams.MarkedReader;
import org.beachmark.io.internal.text.TextFile;

/** A ground motion of the PEER databases: two lines of titles, the quantity and its unit, NPTS and DT, the values. */
public final class At2Reader extends MarkedReader {
    private static final Pattern QUANTITY = Pattern.compile("(?i)\\s*(\\w+) .*?UNITS OF +([\\w/^]+)");
    /** "NPTS= 5372, DT= .0100 SEC", or in the older files "5372 .0100 NPTS, DT". */
    private static final Pattern SIZE = Pattern.compile(
            "(?i)\\s*(?:NPTS *= *)?(\\d{1,15})[, ]+(?:DT *= *)?(\\d*\\.?\\d+(?:E[-+]?\\d+)?)(?![,.]?\\d)");

    /** For the extension registry. */
    public At2Reader() {
        super("(?i)(.*\\R){3}.*NPTS.*DT");
    }

    @Override
    public DataTable open(Path file, String name, Context context) throws IOException {
        return TextFile.read(file, name, context, text -> {
            Matcher size = SIZE.matcher(text.head().size() > 3 ? text.head().get(3) : "");
            if (!size.lookingAt()) {
                throw new InputException(Messages.LINE_MUST_BE_LIKE_NPTS_DT_SEC.text(name));
            }
            Matcher quantity = QUANTITY.matcher(text.head().get(2));
            DataTable.Column channel = quantity.lookingAt()
                    ? new DataTable.Column(
                            quantity.group(1).toLowerCase(Locale.ROOT),
                            quantity.group(2).toLowerCase(Locale.ROOT))
                    : new DataTable.Column("value", "");
            text.lines().skip(4);
            return new RunTable(
                    text, channel, Double.parseDouble(size.group(2)), Long.parseLong(size.group(1)), value -> value);
        });
    }
}
