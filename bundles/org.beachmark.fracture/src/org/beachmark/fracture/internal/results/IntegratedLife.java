package org.beachmark.fracture.internal.results;

import java.util.OptionalDouble;
import org.beachmark.core.Numbers;
import org.beachmark.core.Progress;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.fracture.internal.lefm.CrackGrowth;
import org.beachmark.fracture.internal.lefm.CrackPath;

/**
 * One solved crack growth problem, from which the values, the working and the charts are drawn.
 *
 * @param minerGrowth the same growth with ΔKth = 0
 * @param equivalentRange in MPa, for m = 3
 */
record IntegratedLife(
        CrackPath path,
        GrowthCurve law,
        StressCycles loading,
        CrackGrowth growth,
        CrackGrowth minerGrowth,
        double life,
        double minerLife,
        double equivalentRange) {

    static IntegratedLife solve(CrackPath path, GrowthCurve law, StressCycles loading, Progress progress) {
        Spectrum spectrum = loading.spectrum();
        CrackGrowth growth = new CrackGrowth(path, law, spectrum, progress);
        CrackGrowth miner = new CrackGrowth(path, law.withoutThreshold(), spectrum, progress);
        return new IntegratedLife(
                path, law, loading, growth, miner, growth.life(), miner.life(), spectrum.equivalentRange(3));
    }

    Spectrum spectrum() {
        return loading.spectrum();
    }

    /** ΔKth / (F(a0) √(π a0)) in MPa. */
    double fatigueLimit() {
        return growth.cutOff(path.from());
    }

    /** Whether the crack grows at all. */
    boolean starts() {
        return spectrum().maxRange() > fatigueLimit();
    }

    /** Whether every cycle has the same range. */
    boolean isConstantAmplitude() {
        return spectrum().levels().length == 1;
    }

    /** Sizes from a0 to af, or to just short of an arrest. */
    double[] sizes(int points) {
        return Numbers.logGrid(path.from(), growth.lastSize(), points);
    }

    /** A number of cycles in years, if the cycle rate is known. */
    OptionalDouble years(double cycles) {
        return loading.years(cycles);
    }
}
