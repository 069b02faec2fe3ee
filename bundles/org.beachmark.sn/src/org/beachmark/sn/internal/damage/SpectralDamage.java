package org.beachmark.sn.internal.damage;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beachmark.core.extensions.DamageModel;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.extensions.SpectralModel;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.spectral.GaussianStress;

/** What a sum of damage does differently under a loading by a PSD. */
public final class SpectralDamage {
    private SpectralDamage() {}

    /** Whether a loading's method gives the damage on one slope, and no ranges. */
    public static boolean isOfOneSlope(StressCycles loading) {
        return GaussianStress.of(loading)
                .filter(stress -> stress.model() instanceof SpectralModel.OneSlope)
                .isPresent();
    }

    /** The damage of one cycle. A method of one slope refuses any line or ranges that need more than that. */
    public static double perCycle(DesignCurve curve, DamageModel rule, Spectrum ranges) {
        return rule.line(curve, ranges).damageAbove(ranges).applyAsDouble(0);
    }

    /** A loading with ranges: itself, or those that stand for a method of one slope on this curve. */
    public static StressCycles withRanges(
            StressCycles loading, Function<StressCycles, Spectrum> ranges, DesignCurve curve, DamageModel rule) {
        if (!isOfOneSlope(loading)) {
            return loading;
        }
        Spectrum governing = ranges.apply(loading);
        perCycle(curve, rule, governing);
        List<SnLine.Piece> pieces = rule.line(curve, governing).pieces();
        return GaussianStress.of(loading)
                .orElseThrow()
                .onSlope((pieces.isEmpty() ? curve.line().last() : pieces.get(0)).slope());
    }

    /** Warns of a slope that the method was not made for, and of a life that seems unlimited. */
    public static void check(StressCycles loading, SnLine line, double damage, Consumer<String> warnings) {
        GaussianStress.of(loading).ifPresent(stress -> {
            line.pieces().forEach(piece -> stress.model().doubt(piece.slope()).ifPresent(warnings));
            if (damage == 0) {
                warnings.accept(stress.endlessLife());
            }
        });
    }
}
