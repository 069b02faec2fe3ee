package org.beachmark.traffic.internal.influence;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;

/**
 * What the ordinates of a line are.
 *
 * @param factor from a cell to kNm, kN or MPa under 1 kN
 */
public record Ordinates(Kind kind, double factor) {
    private static final double KIP = 4.4482216152605;
    private static final Dimension MOMENT = Dimension.of("moment", "kNm")
            .with("Nm", 1e-3)
            .with("Nmm", 1e-6)
            .with("kNcm", 0.01)
            .with("kNmm", 1e-3)
            .with("MNm", 1e3)
            .with("kip ft", KIP * 0.3048, "kips ft", "k ft", "ft kip", "ft kips")
            .with("kip in", KIP * 0.0254, "kips in", "k in", "in kip")
            .with("tfm", 9.80665, "tm");

    static final Parameter<String> UNIT = Parameter.of(
                    "ordinate-unit",
                    Messages.ORDINATE_UNIT_LABEL.text(),
                    TextType.NAME,
                    Messages.ORDINATE_UNIT_HELP.text())
            .optional()
            .inGroup(Groups.COLUMNS);
    static final Parameter<Double> LOAD = Parameter.of(
                    "unit-load",
                    Messages.UNIT_LOAD_LABEL.text(),
                    NumberType.of(Dimension.FORCE).needingUnit(),
                    Messages.UNIT_LOAD_HELP.text())
            .optional()
            .inGroup(Groups.COLUMNS);

    /** The effect, with its unit. */
    public enum Kind {
        /** Needs a section modulus. */
        MOMENT("kNm"),
        /** Needs an area. */
        FORCE("kN"),
        /** Needs nothing. */
        STRESS("MPa");

        private final String unit;

        Kind(String unit) {
            this.unit = unit;
        }

        /** Of the effect. */
        public String unit() {
            return unit;
        }
    }

    /** Of a unit as it is written; empty if it is none of an influence line. */
    static Optional<Ordinates> of(String written, String column, Values values) {
        String unit = written.strip().replaceAll("(?i)[ _]per[ _]", "/");
        Optional<Ordinates> relative = relative(unit);
        if (relative.isPresent()) {
            if (values.find(LOAD).isPresent()) {
                throw LOAD.fault(Messages.UNIT_LOAD_HAS_NO_USE.text(written));
            }
            return relative;
        }
        return absolute(unit).map(effect -> {
            double load = values.find(LOAD)
                    .filter(given -> given != 0)
                    .orElseThrow(() -> LOAD.fault(Messages.UNIT_LOAD_IS_MISSING.text(column, written)));
            return new Ordinates(effect.kind, effect.factor / load);
        });
    }

    /** Whether a text is a unit of an influence line. */
    static boolean isUnit(String text) {
        return relative(text).or(() -> absolute(text)).isPresent();
    }

    /** An effect for each load: a quotient, or the length that a moment over a force is. */
    private static Optional<Ordinates> relative(String unit) {
        OptionalDouble length = Dimension.LENGTH.factor(unit);
        if (length.isPresent()) {
            return Optional.of(new Ordinates(Kind.MOMENT, length.getAsDouble() / 1000));
        }
        int slash = unit.lastIndexOf('/');
        Matcher load = Pattern.compile("(\\d*)\\s*(\\p{L}+)")
                .matcher(unit.substring(slash + 1).strip());
        if (slash < 0
                || !load.matches()
                || Dimension.FORCE.factor(load.group(2)).isEmpty()) {
            return Optional.empty();
        }
        double force = Dimension.FORCE.factor(load.group(2)).getAsDouble()
                * (load.group(1).isEmpty() ? 1 : Double.parseDouble(load.group(1)));
        return absolute(unit.substring(0, slash))
                .filter(effect -> force > 0)
                .map(effect -> new Ordinates(effect.kind, effect.factor / force));
    }

    private static Optional<Ordinates> absolute(String unit) {
        return in(Kind.MOMENT, MOMENT, unit.replaceAll("[-._]", ""))
                .or(() -> in(Kind.FORCE, Dimension.FORCE, unit))
                .or(() -> in(Kind.STRESS, Dimension.STRESS, unit));
    }

    private static Optional<Ordinates> in(Kind kind, Dimension dimension, String unit) {
        return dimension.factor(unit).stream()
                .mapToObj(factor -> new Ordinates(kind, factor))
                .findFirst();
    }
}
