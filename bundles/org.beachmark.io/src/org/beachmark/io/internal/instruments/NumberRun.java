package org.beachmark.io.internal.instruments;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beachmark.io.internal.streams.Limits;
import org.beachmark.io.internal.text.Lines;

/** Numbers in Fortran's fixed fields, several to a line. Only a sign may follow a number without a space. */
public final class NumberRun {
    private static final Pattern FIELD =
            Pattern.compile("\\G\\s*+([-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eEdD][-+]?\\d++)?+)(?=[\\s+-]|$)");
    private final Source source;
    private String line = "";
    private Matcher fields = FIELD.matcher("");
    private int end;

    /** Gives lines, and none after the last. */
    @FunctionalInterface
    public interface Source {
        Optional<String> nextLine() throws IOException;
    }

    public NumberRun(Source source) {
        this.source = source;
    }

    static NumberRun of(Lines lines) {
        return new NumberRun(() -> lines.next() ? Optional.of(lines.text()) : Optional.empty());
    }

    /** The next number; NaN after the last. */
    public double next() throws IOException {
        while (!fields.find()) {
            if (!line.substring(end).isBlank()) {
                throw new IOException(Messages.IS_NOT_NUMBER.text(
                        Limits.quoted(line.substring(end).strip())));
            }
            Optional<String> more = source.nextLine();
            line = more.orElse("");
            fields = FIELD.matcher(line);
            end = 0;
            if (more.isEmpty()) {
                return Double.NaN;
            }
        }
        end = fields.end();
        double number = Double.parseDouble(fields.group(1).replace('D', 'E').replace('d', 'E'));
        if (!Double.isFinite(number)) {
            throw new IOException(Messages.IS_TOO_LARGE.text(Limits.quoted(fields.group(1))));
        }
        return number;
    }
}
