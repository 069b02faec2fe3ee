package org.beachmark.io.internal.headings;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beachmark.core.extensions.DataTable;

/** What a column of frequencies, or of periods, is in. */
public enum FrequencyUnit {
    HERTZ("Hz", 1, "(?i)hz|hertz|cps|c(?:ycles)?/s(?:ec)?"),
    KILOHERTZ("kHz", 1000, "(?i)khz"),
    MILLIHERTZ("mHz", 1e-3, "mHz"),
    RADIANS("rad/s", 1 / (2 * Math.PI), "(?i)rad[/_]s(?:ec)?|rads-1"),
    PER_MINUTE("rpm", 1.0 / 60, "(?i)[rc]pm|(?:1|u|rev)?/min|min-1"),
    /** A period. */
    SECONDS("s", 1, "(?i)s|sec|seconds?|秒");

    private static final Pattern ANGULAR = Pattern.compile("(?iu).*(omega|ω|angular|circular|kreisfreq|角振動数|角周波数).*|w");
    private static final Pattern PLAIN = Pattern.compile("(?iu).*(freq|fréq|周波数|振動数).*|f(-in)?");
    private static final Pattern PERIOD = Pattern.compile("(?iu).*(period|周期).*");

    private final String symbol;
    private final double hertz;
    private final Pattern spellings;

    FrequencyUnit(String symbol, double hertz, String spellings) {
        this.symbol = symbol;
        this.hertz = hertz;
        this.spellings = Pattern.compile(spellings);
    }

    /** The one that a text spells. */
    public static Optional<FrequencyUnit> spelled(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replaceAll("[\\s*·^()]", "");
        return Stream.of(values())
                .filter(unit -> unit.spellings.matcher(plain).matches())
                .findFirst();
    }

    /** The one that a heading states, in brackets or as its last word. Seconds need a word for a period. */
    public static Optional<FrequencyUnit> stated(DataTable.Column column) {
        String last = column.name().replaceFirst("^.*?[ _/,]+(?=(rad[/_]|1/)?[^ _/,]+$)", "");
        String text = column.unit().isEmpty() ? last : column.unit();
        if (text.matches("1/s|s\\^?(-1|⁻¹)")) {
            return suggested(column).filter(unit -> unit != SECONDS);
        }
        boolean period =
                PERIOD.matcher(column.name()).matches() || column.name().matches("T([ _].*)?");
        return spelled(text).filter(unit -> unit != SECONDS || period);
    }

    /** The one that is usual for a heading's words. */
    public static Optional<FrequencyUnit> suggested(DataTable.Column column) {
        if (ANGULAR.matcher(column.name()).matches()) {
            return Optional.of(RADIANS);
        }
        if (PLAIN.matcher(column.name()).matches()) {
            return Optional.of(HERTZ);
        }
        return Optional.of(SECONDS).filter(unit -> PERIOD.matcher(column.name()).matches());
    }

    /** As it is written. */
    public String symbol() {
        return symbol;
    }

    /** A cell's number in Hz. */
    public double inHertz(double number) {
        return this == SECONDS ? 1 / number : hertz * number;
    }
}
