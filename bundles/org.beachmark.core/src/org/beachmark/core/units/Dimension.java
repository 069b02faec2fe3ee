package org.beachmark.core.units;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;

/**
 * A kind of quantity with the units it may be typed in. Solvers only ever see its base unit, which is also what a
 * bare number means.
 */
public final class Dimension {
    /** Seconds in a year of 365.25 days. */
    public static final double SECONDS_PER_YEAR = 365.25 * 86_400;

    // Exact by definition: 1 lbf = 4.4482216152605 N, 1 in = 25.4 mm, 1 kgf = 9.80665 N.
    private static final double KSI = 4448.2216152605 / (25.4 * 25.4);
    private static final double KGF = 9.80665;

    private static final Pattern IGNORED = Pattern.compile("[\\s*·()^]");

    /** A pure number. */
    public static final Dimension NONE = of("number", "");

    /** A number of cycles. */
    public static final Dimension CYCLES = of(Messages.CYCLE_COUNT.text(), "cycles");

    /** Base unit mm. */
    public static final Dimension LENGTH = of("length", "mm")
            .with("µm", 1e-3)
            .with("cm", 10)
            .with("m", 1000)
            .with("in", 25.4, "inch")
            .with("mil", 0.0254, "mils")
            .with("ft", 304.8);

    /** Base unit MPa. */
    public static final Dimension STRESS = of("stress", "MPa")
            .with("N/mm2", 1, "MN/m2", "N mm-2")
            .with("Pa", 1e-6, "N/m2")
            .with("kPa", 1e-3, "kN/m2")
            .with("GPa", 1e3, "kN/mm2")
            .with("N/cm2", 0.01)
            .with("daN/mm2", 10)
            .with("kN/cm2", 10)
            .with("ksi", KSI)
            .with("ksf", KSI / 144)
            .with("psi", KSI / 1000)
            .with("kgf/mm2", KGF, "kg/mm2", "kp/mm2")
            .with("kgf/cm2", KGF / 100, "kg/cm2", "kp/cm2");

    /** Base unit kN. */
    public static final Dimension FORCE = of("force", "kN")
            .with("N", 1e-3)
            .with("MN", 1e3)
            .with("kip", 4.4482216152605, "kips")
            .with("lbf", 4.4482216152605e-3)
            .with("tf", KGF, "tonf")
            .with("kgf", KGF / 1000);

    /** Base unit m/m. */
    public static final Dimension STRAIN = of("strain", "m/m")
            .with("µm/m", 1e-6, "µε", "ue", "µstrain", "microstrain", "µin/in", "µST", "x10-6", "×10-6")
            .with("mm/m", 1e-3, "‰", "mε", "millistrain")
            .with("%", 1e-2)
            .with("mm/mm", 1, "in/in");

    /** Base unit MPa√m. */
    public static final Dimension STRESS_INTENSITY = of(Messages.STRESS_INTENSITY.text(), "MPa√m")
            .with("MPa m^0.5", 1, "MPa m^1/2", "MN/m^1.5")
            .with("N/mm^1.5", Math.sqrt(1e-3), "N/mm^3/2", "MPa√mm", "MPa mm^0.5")
            .with("ksi√in", KSI * Math.sqrt(0.0254), "ksi in^0.5")
            .with("kgf/mm^1.5", KGF * Math.sqrt(1e-3), "kgf/mm^3/2");

    /** Base unit s. */
    public static final Dimension TIME = of("time", "s")
            .with("ms", 1e-3, "msec", "milliseconds")
            .with("µs", 1e-6, "µsec")
            .with("sec", 1, "seconds", "second", "secs", "Sekunden", "秒")
            .with("min", 60, "minutes", "minute", "Minuten", "分")
            .with("h", 3600, "hour", "hours", "hr", "hrs", "Stunden", "Std", "Std.")
            .with("days", 86_400, "day", "d")
            .with("weeks", 7 * 86_400, "week")
            .with("years", SECONDS_PER_YEAR, "year", "yr");

    /** Base unit m/s². */
    public static final Dimension ACCELERATION = of("acceleration", "m/s2")
            .with("g", KGF, "g's")
            .with("gal", 0.01, "cm/s2", "cm/s/s", "cm/sec2", "cm/sec/sec")
            .with("mm/s2", 1e-3)
            .with("in/s2", 0.0254)
            .with("ft/s2", 0.3048);

    /** Cycles per time; base unit Hz. */
    public static final Dimension RATE = of("rate", "Hz")
            .with("/s", 1, "1/s", "cycles/s")
            .with("/min", 1.0 / 60, "1/min", "cycles/min")
            .with("/h", 1.0 / 3600, "/hour", "1/h", "cycles/h", "cycles/hour")
            .with("/day", 1.0 / 86_400, "/d", "1/day", "cycles/day")
            .with("/week", 1.0 / (7 * 86_400), "cycles/week")
            .with("/year", 1 / SECONDS_PER_YEAR, "/yr", "1/year", "cycles/year");

    private static final Pattern QUANTITY =
            Pattern.compile("((?>[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?))\\h*+([^.,]\\V*)?");

    private final String name;
    private final List<String> units;
    private final Map<String, Double> factors;

    private Dimension(String name, List<String> units, Map<String, Double> factors) {
        this.name = name;
        this.units = List.copyOf(units);
        this.factors = Map.copyOf(factors);
    }

    /** A dimension with its base unit alone. */
    public static Dimension of(String name, String baseUnit) {
        return new Dimension(name, List.of(baseUnit), Map.of(key(baseUnit), 1.0));
    }

    /** This dimension with one more unit, worth {@code factor} base units, and other spellings of it. */
    public Dimension with(String unit, double factor, String... spellings) {
        List<String> moreUnits = new ArrayList<>(units);
        moreUnits.add(unit);
        Map<String, Double> moreFactors = new HashMap<>(factors);
        moreFactors.put(key(unit), factor);
        for (String spelling : spellings) {
            moreFactors.put(key(spelling), factor);
        }
        return new Dimension(name, moreUnits, moreFactors);
    }

    /** The base unit; empty for a pure number. */
    public String unit() {
        return units.get(0);
    }

    /** The units on offer, base unit first. */
    public List<String> units() {
        return units;
    }

    /** How many base units one of that unit is, if it belongs to this dimension. Letter case is ignored. */
    public OptionalDouble factor(String unit) {
        // Most units are typed as they are kept, and folding is slow.
        String key = factors.containsKey(unit) ? unit : key(unit);
        return factors.containsKey(key) ? OptionalDouble.of(factors.getOrDefault(key, 0.0)) : OptionalDouble.empty();
    }

    /**
     * Reads a number with an optional unit, such as {@code 0.08 in}, into the base unit.
     *
     * @throws InputException if the text is no finite number or the unit is unknown
     */
    public double parse(String text) {
        Matcher quantity = match(text);
        String unit = quantity.group(2);
        double factor = unit == null ? 1 : factor(unit).orElseThrow(() -> unknownUnit(text, unit));
        double value = Double.parseDouble(quantity.group(1)) * factor;
        if (!Double.isFinite(value)) {
            throw new InputException(Messages.IS_TOO_LARGE_NUMBERS_GO_UP.text(text));
        }
        return value;
    }

    /** Whether a quantity is typed with a unit. */
    public static boolean hasUnit(String text) {
        return match(text).group(2) != null;
    }

    /** A computed value with the base unit. */
    public String text(double value) {
        return (Numbers.text(value) + " " + unit()).strip();
    }

    private static Matcher match(String text) {
        Matcher quantity = QUANTITY.matcher(text.strip().replace('−', '-'));
        if (!quantity.matches()) {
            throw new InputException(Messages.IS_NOT_NUMBER_WRITE_IT_LIKE_OR_E.text(text));
        }
        return quantity;
    }

    private InputException unknownUnit(String text, String unit) {
        String allowed = unit().isEmpty()
                ? Messages.THIS_IS_PLAIN_NUMBER.text()
                : Messages.TAKES.text(name, String.join(", ", units));
        return new InputException(Messages.UNKNOWN_UNIT.text(unit, text, allowed));
    }

    /** Folds the spellings of a unit: µ and u, ² and ^2, √m and sqrt(m), spaces and product signs. */
    private static String key(String unit) {
        return Normalizer.normalize(unit, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('μ', 'u')
                .replace('−', '-')
                .replace("sqrt", "√")
                .transform(folded -> IGNORED.matcher(folded).replaceAll(""));
    }
}
