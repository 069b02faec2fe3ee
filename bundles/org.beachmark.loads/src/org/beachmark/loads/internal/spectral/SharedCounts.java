package org.beachmark.loads.internal.spectral;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.core.InputException;
import org.beachmark.core.Progress;
import org.beachmark.core.extensions.PowerSpectrum;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.loads.internal.spectra.LevelSpectrum;

/** The simulated counts of the PSDs that were met last. Cases whose PSDs differ only in scale share them. */
final class SharedCounts {
    private static final int MOST_KEPT = 16;

    /** In the order of their use. */
    private static final Map<Key, Counts> KEPT = new LinkedHashMap<>(MOST_KEPT, 1, true);

    /** The shape is free of the scale, and in single precision, which drops the rounding that a scale brings. */
    private record Key(Simulation simulation, List<Float> shape) {}

    /** Those of states whose first has that deviation; none if they cannot be simulated. */
    private record Counts(List<StressCycles> records, double deviation) {}

    private SharedCounts() {}

    /** As {@link Simulation#counts}, to within the width of a bin. */
    static List<StressCycles> of(Simulation simulation, List<State> states, double largest, Progress progress) {
        Key key = new Key(simulation, shape(states));
        Counts counts = find(key).orElseGet(() -> keep(key, simulated(simulation, states, progress)));
        if (counts.records().isEmpty()) {
            throw new InputException(Messages.CANNOT_BE_SIMULATED.text());
        }
        double scale = states.get(0).psd().deviation() / counts.deviation();
        return counts.records().stream()
                .map(count -> new StressCycles(
                        ((LevelSpectrum) count.spectrum()).map(range -> Math.min(scale * range, largest)),
                        OptionalDouble.empty(),
                        count.cycleRate(),
                        Optional.empty()))
                .toList();
    }

    private static Counts simulated(Simulation simulation, List<State> states, Progress progress) {
        double deviation = states.get(0).psd().deviation();
        try {
            return new Counts(simulation.counts(states, Double.POSITIVE_INFINITY, progress), deviation);
        } catch (InputException tooLong) {
            return new Counts(List.of(), deviation);
        }
    }

    private static synchronized Optional<Counts> find(Key key) {
        return KEPT.containsKey(key) ? Optional.ofNullable(KEPT.get(key)) : Optional.empty();
    }

    private static synchronized Counts keep(Key key, Counts counts) {
        KEPT.put(key, counts);
        if (KEPT.size() > MOST_KEPT) {
            KEPT.remove(KEPT.keySet().iterator().next());
        }
        return counts;
    }

    /** The moments tell apart what lies between the points. */
    private static List<Float> shape(List<State> states) {
        double variance = states.get(0).psd().moment(0);
        List<Float> shape = new ArrayList<>();
        for (State state : states) {
            PowerSpectrum psd = state.psd();
            shape.add((float) state.share());
            for (int order : new int[] {0, 1, 2, 4}) {
                shape.add((float) (psd.moment(order) / variance));
            }
            for (double frequency : psd.frequencies()) {
                shape.add((float) frequency);
                shape.add((float) (psd.densityAt(frequency) / variance));
            }
        }
        return shape;
    }
}
