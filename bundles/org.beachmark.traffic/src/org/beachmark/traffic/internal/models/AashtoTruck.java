package org.beachmark.traffic.internal.models;

import java.util.List;
import java.util.OptionalDouble;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.LoadModel;
import org.beachmark.core.extensions.Traffic;
import org.beachmark.core.extensions.Vehicle;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Step;

/** The fatigue truck of AASHTO LRFD, as the averaged load of Fatigue II. */
public final class AashtoTruck implements LoadModel {
    /** The load factor of Fatigue II since 2017. */
    public static final double FATIGUE_II = 0.8;
    /** 1 plus the dynamic load allowance. */
    public static final double IMPACT = 1.15;

    private static final double KIP = 4.4482216152605;
    private static final double FOOT = 0.3048;
    /** 8, 32 and 32 kip, at 14 and 30 ft. */
    public static final Vehicle TRUCK =
            Vehicle.of(Messages.FATIGUE_TRUCK.text(), new double[] {8 * KIP, 32 * KIP, 32 * KIP}, 14 * FOOT, 30 * FOOT);

    /** The truck with its impact and its load factor. */
    public record Load(OptionalDouble perYear, double impact) implements Traffic {
        @Override
        public List<Flow> flows() {
            return List.of(new Flow(TRUCK.scaled(FATIGUE_II * impact), 1));
        }
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ModelInputs.PER_YEAR, ModelInputs.DYNAMIC);
    }

    @Override
    public Traffic create(Context context) {
        double impact = context.values().find(ModelInputs.DYNAMIC).orElse(IMPACT);
        context.step(new Step(
                TRUCK.name(),
                Messages.TRUCK_FORMULA.text(),
                Messages.TRUCK_NUMBERS.fill(impact, FATIGUE_II),
                ModelInputs.source("AASHTO LRFD, 3.6.1.4")));
        return new Load(ModelInputs.perYear(context.values()), impact);
    }
}
