package org.beachmark.loads.counting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.loads.internal.cleaning.AnomalyDetector;
import org.beachmark.loads.internal.rainflow.CycleList;
import org.beachmark.loads.internal.rainflow.RainflowCounter;
import org.beachmark.loads.internal.spectra.LevelSpectrum;

/** The unbinned rainflow count of a record (ASTM E1049). Immutable. */
public final class Rainflow {
    private static final NumberType SAMPLE =
            NumberType.of(Dimension.NONE).atLeast(-1e30).atMost(1e30);
    private static final Quantity DURATION = new Quantity(Messages.DURATION.text());

    private final CycleList cycles;
    private final LevelSpectrum spectrum;
    private final List<String> warnings;

    private Rainflow(CycleList cycles, List<String> warnings) {
        this.cycles = cycles;
        this.spectrum = cycles.map((range, mean) -> range);
        this.warnings = List.copyOf(warnings);
    }

    /**
     * Counts samples, which for a life must be in MPa.
     *
     * @throws InputException if there are none, or one is not finite
     */
    public static Rainflow count(double[] samples, Residue residue) {
        if (samples.length == 0) {
            throw new InputException(Messages.RECORD_HAS_NO_SAMPLES.text());
        }
        IntFunction<String> place = index -> Messages.SAMPLE.text(index + 1);
        for (int i = 0; i < samples.length; i++) {
            if (!SAMPLE.accepts(samples[i])) {
                new Quantity(place.apply(i)).checked(SAMPLE, samples[i]);
            }
        }
        List<String> warnings = new ArrayList<>();
        AnomalyDetector anomalies = new AnomalyDetector(1, true, true);
        anomalies.take(samples, 0, samples.length, place);
        anomalies.finish(finding -> warnings.add(Messages.IN_RECORD.text(finding)));
        CycleList cycles = new CycleList(CycleList.Kind.RECORD);
        RainflowCounter counter = new RainflowCounter(cycles);
        counter.add(samples, 0, samples.length);
        counter.finish(residue.equals(Residue.REPEAT));
        return new Rainflow(cycles, warnings);
    }

    /** The cycles, each with its range, mean and count, in the order of their peaks. */
    public StressCycles.Sequence cycles() {
        return cycles.sequence().orElseThrow();
    }

    /** The sum of the counts. */
    public double totalCycles() {
        return spectrum.totalCycles();
    }

    /** The record as a loading that repeats. It gives a life in cycles alone. */
    public StressCycles loading() {
        return loading(OptionalDouble.empty());
    }

    /** The same for a record that stands for so many seconds of service, which gives a life in years. */
    public StressCycles loading(double seconds) {
        return loading(
                OptionalDouble.of(totalCycles() / DURATION.checked(NumberType.positive(Dimension.TIME), seconds)));
    }

    private StressCycles loading(OptionalDouble rate) {
        return new StressCycles(spectrum, OptionalDouble.of(totalCycles()), rate, Optional.of(cycles));
    }

    /** What looks like a sentinel, a spike or a drift, as whole sentences. Such samples are counted as they stand. */
    public List<String> warnings() {
        return warnings;
    }
}
