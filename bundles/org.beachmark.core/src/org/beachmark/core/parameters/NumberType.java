package org.beachmark.core.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.units.Dimension;

/** A quantity with a valid range, outside which it is refused, and a usual range, outside which it is doubted. */
public final class NumberType implements ValueType<Double> {
    private record Limits(double low, boolean lowIncluded, double high, boolean whole) {
        static final Limits NONE = new Limits(Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY, false);

        boolean contain(double value) {
            return (lowIncluded ? value >= low : value > low) && value <= high && (!whole || value == Math.rint(value));
        }
    }

    private final Dimension dimension;
    private final Limits valid;
    private final Limits usual;
    private final String usualReason;
    private final boolean needsUnit;

    private NumberType(Dimension dimension, Limits valid, Limits usual, String usualReason, boolean needsUnit) {
        this.dimension = dimension;
        this.valid = valid;
        this.usual = usual;
        this.usualReason = usualReason;
        this.needsUnit = needsUnit;
    }

    /** Any finite value of that dimension. */
    public static NumberType of(Dimension dimension) {
        return new NumberType(dimension, Limits.NONE, Limits.NONE, "", false);
    }

    /** Any value above zero. */
    public static NumberType positive(Dimension dimension) {
        return of(dimension).above(0);
    }

    /** Valid only above the bound. */
    public NumberType above(double bound) {
        return validWithin(new Limits(bound, false, valid.high(), valid.whole()));
    }

    /** Valid only from the bound up. */
    public NumberType atLeast(double bound) {
        return validWithin(new Limits(bound, true, valid.high(), valid.whole()));
    }

    /** Valid only up to the bound. */
    public NumberType atMost(double bound) {
        return validWithin(new Limits(valid.low(), valid.lowIncluded(), bound, valid.whole()));
    }

    /** Valid only if it is a whole number. */
    public NumberType whole() {
        return validWithin(new Limits(valid.low(), valid.lowIncluded(), valid.high(), true));
    }

    /** Values outside these ends earn a warning that closes with the reason. */
    public NumberType usually(double low, double high, String reason) {
        return new NumberType(dimension, valid, new Limits(low, true, high, false), reason, needsUnit);
    }

    /** Refuses a bare number, where users are unlikely to mean the base unit. */
    public NumberType needingUnit() {
        return new NumberType(dimension, valid, usual, usualReason, true);
    }

    /** The dimension, whose base unit the value is in. */
    public Dimension dimension() {
        return dimension;
    }

    /** Whether a value is finite and within the valid range. */
    public boolean accepts(double value) {
        return Double.isFinite(value) && valid.contain(value);
    }

    /** Whether only whole numbers are valid. */
    public boolean isWhole() {
        return valid.whole();
    }

    /** Whether a bare number is refused. */
    public boolean needsUnit() {
        return needsUnit;
    }

    @Override
    public Double parse(String text) {
        double value = dimension.parse(text);
        if (needsUnit && !Dimension.hasUnit(text)) {
            throw new InputException(Messages.NEEDS_UNIT.text(text, String.join(", ", dimension.units())));
        }
        if (!valid.contain(value)) {
            throw new InputException(Messages.MUST_BE_GOT.text(describe(valid), text.strip()));
        }
        return value;
    }

    @Override
    public String format(Double value) {
        return (Numbers.exact(value) + " " + dimension.unit()).strip();
    }

    @Override
    public String allowed() {
        String number =
                valid.equals(Limits.NONE) ? Messages.NUMBER.text() : Messages.NUMBER_WITHIN.text(describe(valid));
        return needsUnit ? Messages.WITH_ITS_UNIT.text(number) : number;
    }

    @Override
    public Optional<String> doubt(Double value) {
        if (usual.contain(value)) {
            return Optional.empty();
        }
        String side = value < usual.low()
                ? Messages.BELOW.text(format(usual.low()))
                : Messages.ABOVE.text(format(usual.high()));
        return Optional.of(Messages.IS.text(dimension.text(value), side, usualReason));
    }

    private NumberType validWithin(Limits limits) {
        return new NumberType(dimension, limits, usual, usualReason, needsUnit);
    }

    private String describe(Limits limits) {
        List<String> parts = new ArrayList<>(limits.whole() ? List.of(Messages.WHOLE.text()) : List.of());
        if (Double.isFinite(limits.low())) {
            parts.add(
                    limits.lowIncluded()
                            ? Messages.AT_LEAST.text(format(limits.low()))
                            : Messages.ABOVE.text(format(limits.low())));
        }
        if (Double.isFinite(limits.high())) {
            parts.add(Messages.AT_MOST.text(format(limits.high())));
        }
        return String.join(Messages.AND.text(), parts);
    }
}
