package org.beachmark.traffic.internal.models;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.LoadModel;
import org.beachmark.core.extensions.Traffic;
import org.beachmark.core.extensions.Vehicle;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Step;
import org.beachmark.traffic.internal.counts.Alone;
import org.beachmark.traffic.internal.counts.Count;
import org.beachmark.traffic.internal.counts.Counting;
import org.beachmark.traffic.internal.counts.Site;
import org.beachmark.traffic.internal.lines.Adverse;
import org.beachmark.traffic.internal.lines.Extremes;
import org.beachmark.traffic.internal.lines.Line;

/** Load model 71 of EN 1991-2, times Φ2: four axles of 250 kN at 1.6 m, and 80 kN/m from 0.8 m beyond them. */
public final class Lm71 implements LoadModel {
    private static final Vehicle AXLES = Vehicle.of("LM71", new double[] {250, 250, 250, 250}, 1.6, 1.6, 1.6);
    private static final double DISTRIBUTED = 80;
    private static final double CLEARANCE = 0.8;

    /** One cycle between the extremes for each train. */
    public record Load(OptionalDouble perYear, Optional<Double> dynamic) implements Counting {
        @Override
        public List<Flow> flows() {
            return List.of(new Flow(AXLES, 1));
        }

        @Override
        public List<Count> count(Site site, Context context) {
            site.checkNoShares();
            Site moving = site.scaled(dynamicFactor(dynamic, site, context));
            return Alone.envelope(AXLES.name(), onTracks(site), perYear, moving);
        }
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ModelInputs.PER_YEAR, ModelInputs.DYNAMIC);
    }

    @Override
    public Traffic create(Context context) {
        return new Load(ModelInputs.perYear(context.values()), context.values().find(ModelInputs.DYNAMIC));
    }

    /** The static extremes on one track. Only adverse lengths are loaded. */
    public static Extremes extremes(Line line) {
        return new Extremes(
                -new Adverse(line, -1).largest(AXLES, DISTRIBUTED, CLEARANCE),
                new Adverse(line, 1).largest(AXLES, DISTRIBUTED, CLEARANCE));
    }

    /** The same with every track loaded, of which there may be two. */
    public static Extremes onTracks(Site site) {
        if (site.lanes().size() > 2) {
            throw Site.LANES.fault(Messages.AT_MOST_TWO_TRACKS.text(site.lanes().size()));
        }
        return site.lanes().stream().map(Lm71::extremes).reduce(Extremes.NONE, Extremes::and);
    }

    /** Φ2 for a carefully maintained track, unless a factor is given. */
    public static double dynamicFactor(Optional<Double> given, Site site, Context context) {
        if (given.isPresent()) {
            return given.get();
        }
        double length = Rail.determinantLength(site, context);
        double formula = 1.44 / Math.max(1e-9, Math.sqrt(length) - 0.2) + 0.82;
        double factor = Math.max(1, Math.min(1.67, formula));
        if (factor != formula) {
            context.warn(Messages.PHI_BOUNDS_ARE_UNCHECKED.text());
        }
        context.step(new Step(
                Messages.PHI_STEP.text(),
                "Φ2 = 1.44/(√L − 0.2) + 0.82",
                Numbers.fill("L = %s m, Φ2 = %s", length, factor),
                ModelInputs.source("EN 1991-2, 6.4.5.2")));
        return factor;
    }
}
