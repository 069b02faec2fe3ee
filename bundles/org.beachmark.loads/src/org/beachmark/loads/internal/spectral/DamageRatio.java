package org.beachmark.loads.internal.spectral;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.SpectralModel;
import org.beachmark.core.extensions.StressCycles;

/** The damage of some states over that of others, on one slope. A loading knows no curve, so it tries the usual two. */
public record DamageRatio(double ratio, int slope) {
    /** On the slopes 3 and 5, by that method, or by Dirlik's where that one does not fit both. */
    public static List<DamageRatio> of(List<State> states, List<State> others, SpectralModel model) {
        try {
            return by(states, others, model);
        } catch (InputException unfit) {
            return by(states, others, Distributions.DIRLIK);
        }
    }

    private static List<DamageRatio> by(List<State> states, List<State> others, SpectralModel model) {
        StressCycles own = cycles(states, model);
        StressCycles other = cycles(others, model);
        return IntStream.of(3, 5)
                .mapToObj(slope -> new DamageRatio(powerRate(own, slope) / powerRate(other, slope), slope))
                .toList();
    }

    private static StressCycles cycles(List<State> states, SpectralModel model) {
        return new RandomStress(states, model, OptionalDouble.empty(), Simulation.NONE, Optional.empty()).cycles();
    }

    private static double powerRate(StressCycles cycles, int slope) {
        return cycles.cycleRate().orElseThrow()
                * cycles.spectrum().moment(slope).applyAsDouble(0);
    }
}
