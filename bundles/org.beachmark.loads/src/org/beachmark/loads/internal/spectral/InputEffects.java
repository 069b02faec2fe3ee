package org.beachmark.loads.internal.spectral;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beachmark.core.ConvergenceException;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.StressCycles;

/** Warns where the largest range, the upper frequency or the joining of the points changes the damage. */
final class InputEffects {
    /** An upper frequency or a largest range may take this share of the damage away without a warning. */
    private static final double SLIGHT = 0.02;

    /** The two ways to join the points may differ by this share of the damage without a warning. */
    private static final double JOINED = 0.05;

    private final RandomStress stress;
    private final Optional<ToDoubleFunction<StressCycles>> damage;
    private final Consumer<String> warnings;

    /** The damage of one stress over that of another, and a sentence if it stands in for the analysis's own. */
    private record Change(double ratio, String note) {}

    /** The damage is that of one cycle. Without it, plain slopes stand in. */
    InputEffects(RandomStress stress, Optional<ToDoubleFunction<StressCycles>> damage, Consumer<String> warnings) {
        this.stress = stress;
        this.damage = damage;
        this.warnings = warnings;
    }

    void warn() {
        stress.alternatives().uncut().ifPresent(uncut -> warnOfLoss(stress.with(uncut), Messages.UPPER_FREQUENCY_CUTS));
        if (stress.largest().isPresent()) {
            warnOfLoss(stress.unbounded(), Messages.LARGEST_RANGE_CLIPS);
        }
        stress.alternatives().logLog().ifPresent(this::warnOfJoining);
    }

    private void warnOfLoss(RandomStress whole, Messages message) {
        Change kept = change(stress, whole, ratio -> 1 - ratio);
        if (kept.ratio() < 1 - SLIGHT) {
            tell(message.text(Numbers.text(100 * (1 - kept.ratio()), 3)), kept);
        }
    }

    private void warnOfJoining(Alternatives.Joined logLog) {
        Change change = change(stress.with(logLog.states()), stress, ratio -> Math.abs(ratio - 1));
        if (Math.abs(change.ratio() - 1) > JOINED) {
            tell(Messages.POINTS_ARE_JOINED_LINEARLY.text(logLog.file(), Numbers.text(change.ratio(), 3)), change);
        }
    }

    private void tell(String warning, Change change) {
        warnings.accept((warning + " " + change.note()).strip());
    }

    private Change change(RandomStress own, RandomStress other, DoubleFunction<Double> size) {
        return damage.flatMap(measure -> measured(own, other, measure)).orElseGet(() -> onSlopes(own, other, size));
    }

    /** Empty if the analysis refuses either stress, or gives no ratio. */
    private static Optional<Change> measured(
            RandomStress own, RandomStress other, ToDoubleFunction<StressCycles> measure) {
        try {
            double ownRate = rate(own, measure);
            double otherRate = rate(other, measure);
            double ratio = ownRate == 0 && otherRate == 0 ? 1 : ownRate / otherRate;
            return Double.isFinite(ratio) && Double.isFinite(otherRate)
                    ? Optional.of(new Change(ratio, ""))
                    : Optional.empty();
        } catch (InputException | ConvergenceException refused) {
            return Optional.empty();
        }
    }

    /** On a slope of 3 or 5, whichever gives the change of greater size. */
    private static Change onSlopes(RandomStress own, RandomStress other, DoubleFunction<Double> size) {
        return IntStream.of(3, 5)
                .mapToObj(slope -> new Change(onSlope(own, other, slope), Messages.JUDGED_ON_SLOPE.text(slope)))
                .max(Comparator.comparing(change -> size.apply(change.ratio())))
                .orElseThrow();
    }

    /** By Dirlik's method where the chosen one does not fit both. */
    private static double onSlope(RandomStress own, RandomStress other, int slope) {
        ToDoubleFunction<StressCycles> power =
                cycles -> cycles.spectrum().moment(slope).applyAsDouble(0);
        try {
            return rate(own, power) / rate(other, power);
        } catch (InputException unfit) {
            return rate(own.by(Distributions.DIRLIK), power) / rate(other.by(Distributions.DIRLIK), power);
        }
    }

    /** The damage in a second. */
    private static double rate(RandomStress stress, ToDoubleFunction<StressCycles> measure) {
        StressCycles cycles = stress.cycles();
        return measure.applyAsDouble(cycles) * cycles.cycleRate().orElseThrow();
    }
}
