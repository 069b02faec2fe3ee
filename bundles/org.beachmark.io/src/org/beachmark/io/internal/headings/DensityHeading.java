package org.beachmark.io.internal.headings;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.units.Dimension;

/**
 * The heading of a power spectral density, with its unit taken apart.
 *
 * @param name the heading without the unit
 * @param base the unit of the quantity itself, as MPa is in MPa²/Hz; it need not be a known one
 * @param reference the density at 0 dB; 1 for the other forms
 */
public record DensityHeading(String name, String base, Form form, Band band, double reference) {
    /** What the numbers are. */
    public enum Form {
        /** The density. */
        POWER,
        /** Its square root. */
        ROOT,
        /** Ten times its logarithm. */
        DECIBEL
    }

    /** What a density is counted per. */
    public enum Band {
        HERTZ(1, "/Hz|Hz-1"),
        KILOHERTZ(1000, "/kHz|kHz-1"),
        RADIAN(1 / (2 * Math.PI), "/rad/s(?:ec)?|/rads-1|s(?:ec)?/rad|srad-1|rad-1s"),
        MINUTE(1.0 / 60, "/[rc]pm"),
        /** Times seconds, which is written both for per Hz and for per rad/s. */
        SECOND(1, "s|sec");

        private final double hertz;
        private final Pattern power;
        private final Pattern root;

        Band(double hertz, String spellings) {
            this.hertz = hertz;
            power = Pattern.compile("(?i)(.+?)(?:rms)?2(?:rms)?(?:" + spellings + ")");
            root = Pattern.compile("(?i)(.+?)(?:rms)?(?:" + spellings + ")√");
        }

        /** Its width in Hz. */
        public double hertz() {
            return hertz;
        }
    }

    private static final Pattern PER = Pattern.compile("(?i)[ _]per[ _]|_(?=k?Hz|rad|mm|s\\b)");
    private static final Pattern ROOT = Pattern.compile("(?i)/(?:√|sqrt|rt)(k?Hz|rad/s)$|/(k?Hz)(?:0\\.5|1[/⁄]2)$");

    /** As in N²/mm⁴. */
    private static final Pattern SQUARED_QUOTIENT = Pattern.compile("^(\\p{L}+)2/(\\p{L}+)4");

    private static final Pattern IGNORED = Pattern.compile("[\\s*·⋅^()\\[\\]{}]");

    /** The unit is that in brackets, or else the heading's last words, if those start with a known unit. */
    public static Optional<DensityHeading> of(DataTable.Column column) {
        Optional<DensityHeading> bracketed = of(column.name(), column.unit());
        String text = Heading.text(column);
        for (int i = 0; i < text.length() && bracketed.isEmpty(); i++) {
            if (i == 0 || " _,(".indexOf(text.charAt(i - 1)) >= 0) {
                Optional<DensityHeading> found =
                        of(text.substring(0, i).replaceFirst("( in)?[ _,/(]*$", ""), text.substring(i));
                if (found.filter(DensityHeading::isKnown).isPresent()) {
                    return found;
                }
            }
        }
        return bracketed;
    }

    /** Empty if the unit is none of a density. */
    public static Optional<DensityHeading> of(String name, String unit) {
        Optional<Decibels> level = Decibels.in(unit);
        if (level.isEmpty()) {
            return linear(name, unit);
        }
        Decibels decibels = level.get();
        boolean whole = decibels.before().isBlank()
                && decibels.reference() > 0
                && Decibels.in(decibels.after()).isEmpty();
        return linear(name, decibels.after()).filter(own -> whole).map(own -> own.inDecibels(decibels.reference()));
    }

    private static Optional<DensityHeading> linear(String name, String unit) {
        String worded =
                PER.matcher(Normalizer.normalize(unit, Normalizer.Form.NFKC)).replaceAll("/");
        String own = IGNORED.matcher(worded.replace('−', '-')).replaceAll("");
        String folded = SQUARED_QUOTIENT
                .matcher(ROOT.matcher(own).replaceFirst("/$1$2√"))
                .replaceFirst("$1/$222");
        for (Band band : Band.values()) {
            Matcher power = band.power.matcher(folded);
            Matcher found = power.matches() ? power : band.root.matcher(folded);
            // A number before the unit may or may not be squared with it.
            if (found.matches() && found.group(1).matches("(?![x×]\\d)[\\p{L}%‰].*")) {
                Form form = found == power ? Form.POWER : Form.ROOT;
                String base = found.group(1).matches("(?i)strain|ε") ? Dimension.STRAIN.unit() : found.group(1);
                return Optional.of(new DensityHeading(name, base, form, band, 1));
            }
        }
        return Optional.empty();
    }

    /** As a level above so many of this unit. */
    public DensityHeading inDecibels(double level) {
        return new DensityHeading(name, base, Form.DECIBEL, band, density(level));
    }

    /** Whether the whole of its base is a known unit. */
    public boolean isKnown() {
        return Units.isOne(base, Units.MEASURED);
    }

    /** How many of another base unit one of its own is; NaN if they measure different things. */
    public double per(String other) {
        for (Dimension kind : Units.MEASURED) {
            if (kind.factor(base).isPresent() && kind.factor(other).isPresent()) {
                return kind.factor(base).orElse(0) / kind.factor(other).orElse(0);
            }
        }
        return base.equals(other) ? 1 : Double.NaN;
    }

    /** A cell's number as a density, in the base unit squared for each band. It keeps the sign of a root. */
    public double density(double number) {
        return switch (form) {
            case POWER -> number;
            case ROOT -> number * Math.abs(number);
            case DECIBEL -> reference * Math.pow(10, number / 10);
        };
    }
}
