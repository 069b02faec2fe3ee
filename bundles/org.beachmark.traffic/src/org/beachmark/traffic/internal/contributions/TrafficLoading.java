package org.beachmark.traffic.internal.contributions;

import java.util.List;
import java.util.stream.Stream;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.LoadingType;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.extensions.Traffic;
import org.beachmark.core.internal.Bindings;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.traffic.internal.counts.Site;
import org.beachmark.traffic.internal.influence.InfluenceFile;
import org.beachmark.traffic.internal.service.Bridge;

/** The vehicles of a load model on the influence line of a detail. */
public final class TrafficLoading implements LoadingType {
    /** Lays the faults of a site at its inputs. */
    public static final Bindings BINDINGS = Bindings.NONE
            .with(Site.LANE_TRAFFIC, SiteInputs.LANE_TRAFFIC)
            .with(Site.LANES, SiteInputs.LANE_FACTORS)
            .with(Site.SPAN, SiteInputs.SPAN_LENGTH);

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.of(
                        SiteInputs.BEAM,
                        List.<Parameter<?>>of(InfluenceFile.FILE),
                        SiteInputs.DETAIL,
                        GaugeFit.PARAMETERS,
                        PastInputs.PARAMETERS,
                        InfluenceFile.READING)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Role<?>> needs() {
        return List.of(Role.TRAFFIC);
    }

    @Override
    public StressCycles create(Context context) {
        Site calculated = SiteInputs.site(context);
        Site scaled = calculated.scaled(GaugeFit.factor(calculated, context));
        Site site = GaugeFit.isAsked(context.values()) ? scaled.asMeasured() : scaled;
        Traffic traffic = context.part(Role.TRAFFIC);
        return BINDINGS.guard(() ->
                PastInputs.over(Bridge.of(site, traffic, context), context).loading(1));
    }
}
