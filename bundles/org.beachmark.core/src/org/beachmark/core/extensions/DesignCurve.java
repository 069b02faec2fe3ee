package org.beachmark.core.extensions;

/**
 * One design curve, with its thickness correction and partial factor applied.
 *
 * @param line for variable amplitude, with the standard's own bends and cut-off
 * @param fatigueLimit the constant-amplitude limit in MPa; 0 if there is none
 * @param safeBelowLimit whether the standard gives an unlimited life if no range exceeds that limit
 * @param allowedDamage the damage sum at which a life under variable amplitude ends
 * @param fromStandard false for a user's own curve
 * @param constantLine for constant amplitude, where the standard has a line of its own for that; otherwise {@code line}
 */
public record DesignCurve(
        String name,
        SnLine line,
        double fatigueLimit,
        boolean safeBelowLimit,
        double allowedDamage,
        boolean fromStandard,
        SnLine constantLine) {
    /** Refuses a limit or an allowed damage that no curve can have. */
    public DesignCurve {
        Bounds.atLeastZero(Messages.FATIGUE_LIMIT, fatigueLimit);
        Bounds.aboveZero(Messages.ALLOWED_DAMAGE, allowedDamage);
    }

    /** A curve with one line for constant and variable amplitude. */
    public DesignCurve(
            String name,
            SnLine line,
            double fatigueLimit,
            boolean safeBelowLimit,
            double allowedDamage,
            boolean fromStandard) {
        this(name, line, fatigueLimit, safeBelowLimit, allowedDamage, fromStandard, line);
    }

    /** The line for constant amplitude: down to the fatigue limit. */
    public SnLine aboveLimit() {
        return line.endingAt(fatigueLimit);
    }

    /** This curve with every range multiplied. */
    public DesignCurve scaled(double factor) {
        return new DesignCurve(
                name,
                line.scaled(factor),
                factor * fatigueLimit,
                safeBelowLimit,
                allowedDamage,
                fromStandard,
                constantLine.scaled(factor));
    }
}
