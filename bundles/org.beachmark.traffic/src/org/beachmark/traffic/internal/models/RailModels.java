package org.beachmark.traffic.internal.models;

import java.util.Arrays;
import java.util.List;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.LoadModel;
import org.beachmark.core.extensions.Traffic;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TableType;
import org.beachmark.core.units.Dimension;

/** The mixes of trains as contributions. */
public final class RailModels {
    private static final int TYPES = 12;
    private static final Parameter<Double> TONNAGE = Parameter.of(
                    "tonnage",
                    Messages.TONNAGE_LABEL.text(),
                    NumberType.positive(Dimension.of("tonnage", "Mt").with("Mt/year", 1))
                            .usually(0.1, 200, Messages.TONNAGE_USUAL.text()),
                    Messages.TONNAGE_HELP.text())
            .optional();
    private static final Parameter<List<List<Double>>> TRAINS = Parameter.of(
            "trains",
            Messages.TRAINS_LABEL.text(),
            new TableType(List.of(
                    Parameter.of(
                            "type",
                            Messages.TYPE_LABEL.text(),
                            NumberType.of(Dimension.NONE)
                                    .atLeast(1)
                                    .atMost(TYPES)
                                    .whole(),
                            ""),
                    Parameter.of("per-day", Messages.PER_DAY_LABEL.text(), NumberType.positive(Dimension.NONE), ""))),
            Messages.TRAINS_HELP.text());

    private RailModels() {}

    /** One of the code's mixes. */
    abstract static class Fixed implements LoadModel {
        private final List<Double> perDay;

        Fixed(List<Double> perDay) {
            this.perDay = perDay;
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(TONNAGE, ModelInputs.DYNAMIC);
        }

        @Override
        public Traffic create(Context context) {
            Rail mix = new Rail(perDay, context.values().find(ModelInputs.DYNAMIC));
            return context.values()
                    .find(TONNAGE)
                    .map(tonnage -> mix.times(tonnage / mix.tonnage()))
                    .orElse(mix);
        }
    }

    /** The standard mix. */
    public static final class Standard extends Fixed {
        /** For plugin.xml. */
        public Standard() {
            super(Rail.STANDARD);
        }
    }

    /** The heavy mix. */
    public static final class Heavy extends Fixed {
        /** For plugin.xml. */
        public Heavy() {
            super(Rail.HEAVY);
        }
    }

    /** The light mix. */
    public static final class Light extends Fixed {
        /** For plugin.xml. */
        public Light() {
            super(Rail.LIGHT);
        }
    }

    /** The user's mix of the twelve trains. */
    public static final class Own implements LoadModel {
        @Override
        public List<Parameter<?>> parameters() {
            return List.of(TRAINS, ModelInputs.DYNAMIC);
        }

        @Override
        public Traffic create(Context context) {
            double[] perDay = new double[TYPES];
            context.values().get(TRAINS).forEach(row -> perDay[row.get(0).intValue() - 1] += row.get(1));
            return new Rail(
                    Arrays.stream(perDay).boxed().toList(), context.values().find(ModelInputs.DYNAMIC));
        }
    }
}
