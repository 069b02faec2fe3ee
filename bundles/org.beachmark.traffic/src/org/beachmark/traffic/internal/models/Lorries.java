package org.beachmark.traffic.internal.models;

import java.util.List;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.Traffic;
import org.beachmark.core.extensions.Vehicle;

/** The vehicles of EN 1991-2, 4.6. Loads are in kN and spacings in m. */
public final class Lorries {
    /** The one vehicle of fatigue load model 3. */
    public static final Vehicle FLM3 = Vehicle.of("FLM3", new double[] {120, 120, 120, 120}, 1.2, 6, 1.2);

    private static final double[][] SPACINGS = {
        {4.5}, {4.2, 1.3}, {3.2, 5.2, 1.3, 1.3}, {3.4, 6, 1.8}, {4.8, 3.6, 4.4, 1.3}
    };
    private static final double[][] FREQUENT = {
        {90, 190}, {80, 140, 140}, {90, 180, 120, 120, 120}, {90, 190, 140, 140}, {90, 180, 120, 110, 110}
    };
    private static final double[][] EQUIVALENT = {
        {70, 130}, {70, 120, 120}, {70, 150, 90, 90, 90}, {70, 140, 90, 90}, {70, 130, 90, 80, 80}
    };

    /** The percentages of the five lorries of model 4. */
    public enum Distance {
        /** Long distance. */
        LONG(List.of(20, 5, 50, 15, 10)),
        /** Medium distance. */
        MEDIUM(List.of(40, 10, 30, 15, 5)),
        /** Local traffic. */
        LOCAL(List.of(80, 5, 5, 5, 5));

        private final List<Integer> percentages;

        Distance(List<Integer> percentages) {
            this.percentages = percentages;
        }

        /** The lorries with those shares. */
        public List<Traffic.Flow> flows() {
            return lorries(EQUIVALENT, percentages);
        }
    }

    private Lorries() {}

    /** The five of model 2. */
    static List<Traffic.Flow> frequent() {
        return lorries(FREQUENT, List.of(1, 1, 1, 1, 1));
    }

    private static List<Traffic.Flow> lorries(double[][] loads, List<Integer> shares) {
        return IntStream.range(0, loads.length)
                .mapToObj(i ->
                        new Traffic.Flow(Vehicle.of(Messages.LORRY.text(i + 1), loads[i], SPACINGS[i]), shares.get(i)))
                .toList();
    }

    /** Model 3 with its second vehicle, of 36 kN axles, whose centre is so many m behind. */
    public static Vehicle flm3Pair(double distance) {
        return Vehicle.of(
                Messages.FLM3_WITH_SECOND.text(),
                new double[] {120, 120, 120, 120, 36, 36, 36, 36},
                1.2,
                6,
                1.2,
                distance - FLM3.length(),
                1.2,
                6,
                1.2);
    }
}
