package org.beachmark.fracture.internal.results;

import java.util.ArrayList;
import java.util.List;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.Service;
import org.beachmark.core.internal.spectral.GaussianStress;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;

/** What a life adds under traffic: which vehicles grow the crack, and what the traffic cannot tell. */
public final class TrafficLife {
    private TrafficLife() {}

    /** Adds it to a result that has its life, if the loading is traffic. */
    public static void add(StressCycles loading, AnalysisContext context, Result.Builder result) {
        if (loading.source() == StressCycles.Source.PLAIN) {
            return;
        }
        doubts(
                        loading,
                        result.build()
                                .value(LifeOutputs.LIFE.name())
                                .orElseThrow()
                                .number())
                .forEach(result::warning);
        Service.of(loading).ifPresent(traffic -> {
            if (!traffic.past().isEmpty()) {
                result.warning(Messages.PAST_IS_NOT_GROWN.text());
            }
            if (context.wantsWorking()) {
                traffic.describe(own -> own.spectrum().moment(3).applyAsDouble(0), context.wantsCharts(), result);
                result.step(new Step(Messages.SHARES_STEP.text(), Messages.SHARES_FORMULA.text(), "", ""));
            }
        });
    }

    /** What the traffic cannot tell of a life of so many cycles. */
    public static List<String> doubts(StressCycles loading, double life) {
        boolean finite = Double.isFinite(life);
        List<String> doubts = new ArrayList<>();
        if (!finite && loading.source().isAveraged() && loading.spectrum().maxRange() > 0) {
            doubts.add(GaussianStress.of(loading)
                    .map(GaussianStress::endlessLife)
                    .orElseGet(Messages.AVERAGED_LOAD_SHOWS_NO_LIMIT::text));
        }
        Service.of(loading).flatMap(traffic -> traffic.caveat(finite)).ifPresent(doubts::add);
        return doubts;
    }
}
