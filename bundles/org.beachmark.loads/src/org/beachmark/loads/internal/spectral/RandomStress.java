package org.beachmark.loads.internal.spectral;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.SpectralModel;
import org.beachmark.core.extensions.SpectralModel.Term;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.spectral.GaussianStress;
import org.beachmark.core.results.Result;
import org.beachmark.loads.internal.spectra.WeibullSpectrum;

/**
 * The states of a Gaussian stress under one method. Their cycles are added; their PSDs are never averaged.
 *
 * @param states whose shares sum to 1 at most; the rest of the time is calm
 * @param largest the stated largest range in MPa
 * @param recorded the record that the PSD is from
 * @param alternatives the states under other inputs
 */
public record RandomStress(
        List<State> states,
        SpectralModel model,
        OptionalDouble largest,
        Simulation simulation,
        Optional<SourceRecord> recorded,
        Alternatives alternatives)
        implements GaussianStress {
    /** Unless it is stated, the largest range is the one that this share of the worst state's cycles exceed. */
    private static final double RAREST = 1e-9;

    /** Refuses a stress without cycles, or beyond the range of numbers. */
    public RandomStress {
        states = List.copyOf(states);
        if (states.stream().noneMatch(State::isActive)) {
            throw new InputException(Messages.PSD_IS_ZERO.text());
        }
        for (State state : states) {
            if (state.isActive()
                    && !(Double.isFinite(state.psd().moment(4)) && state.psd().moment(4) > 0)) {
                throw new InputException(Messages.PSD_IS_BEYOND_NUMBERS.text());
            }
        }
    }

    /** The loading, with this as its source. */
    public StressCycles cycles() {
        if (model instanceof SpectralModel.Distribution distribution) {
            return cycles(state -> distribution.terms(state.psd()));
        }
        if (largest.isPresent()) {
            throw new SlopeSpectrum.Refusal();
        }
        StressCycles narrow = by(Distributions.NARROW_BAND).cycles();
        double rate = narrow.cycleRate().orElseThrow();
        return loading(
                new SlopeSpectrum(
                        slope -> sum(state -> powerRate(state, slope)) / rate,
                        narrow.spectrum().maxRange()),
                rate);
    }

    private StressCycles cycles(Function<State, List<Term>> termsOf) {
        List<Term> all = new ArrayList<>();
        double end = 0;
        for (State state : active()) {
            List<Term> own = termsOf.apply(state);
            own.forEach(term -> all.add(new Term(state.share() * term.rate(), term.scale(), term.shape())));
            end = largest.isPresent()
                    ? largest.getAsDouble()
                    : Math.max(end, WeibullSpectrum.rangeExceededBy(own, RAREST));
        }
        if (!(WeibullSpectrum.rate(all) > 0 && end > 0)) {
            throw new InputException(Messages.METHOD_GIVES_NO_CYCLES.text());
        }
        return loading(new WeibullSpectrum(all, end), WeibullSpectrum.rate(all));
    }

    /** Any ranges as cycles of this stress, and so at its mean. */
    StressCycles loading(Spectrum spectrum, double rate) {
        return new StressCycles(spectrum, OptionalDouble.empty(), OptionalDouble.of(rate), Optional.empty(), this);
    }

    private double powerRate(State state, double slope) {
        double power = ((SpectralModel.OneSlope) model).powerRate(state.psd(), slope);
        if (!(power > 0)) {
            throw new InputException(Messages.METHOD_GIVES_NO_CYCLES.text());
        }
        return power;
    }

    private double sum(ToDoubleFunction<State> value) {
        return active().stream()
                .mapToDouble(state -> state.share() * value.applyAsDouble(state))
                .sum();
    }

    List<State> active() {
        return states.stream().filter(State::isActive).toList();
    }

    /** The same under another method. */
    RandomStress by(SpectralModel other) {
        return new RandomStress(states, other, largest, simulation, recorded, alternatives);
    }

    /** One state by itself, for its share of the time. */
    RandomStress only(State state) {
        return with(List.of(state));
    }

    /** The same with other states. */
    RandomStress with(List<State> others) {
        return new RandomStress(others, model, largest, simulation, recorded, Alternatives.NONE);
    }

    /** The same without a stated largest range. */
    RandomStress unbounded() {
        return new RandomStress(states, model, OptionalDouble.empty(), simulation, recorded, alternatives);
    }

    @Override
    public StressCycles onSlope(double slope) {
        return cycles(state -> {
            double rate = state.psd().upcrossingRate();
            double variances = powerRate(state, slope) / rate / Corrections.rayleighPower(1, slope);
            return List.of(new Term(rate, Distributions.rayleighScale(Math.pow(variances, 2 / slope)), 2));
        });
    }

    @Override
    public void checkDistribution() {
        if (model instanceof SpectralModel.OneSlope) {
            throw new SlopeSpectrum.Refusal();
        }
    }

    @Override
    public void checkPeak() {
        if (largest.isEmpty()) {
            throw new InputException(Messages.PEAK_IS_MISSING.text(
                    Numbers.text(cycles().spectrum().maxRange(), 3)));
        }
    }

    @Override
    public String peakNote() {
        return largest.isPresent() ? "" : Messages.PEAK_NOTE.text();
    }

    @Override
    public String endlessLife() {
        return (largest.isPresent() ? Messages.LIFE_RESTS_ON_STATED_PEAK : Messages.LIFE_RESTS_ON_END).text();
    }

    @Override
    public OptionalDouble mean() {
        return recorded.map(record -> OptionalDouble.of(record.mean())).orElse(OptionalDouble.empty());
    }

    @Override
    public void checkInputs(Optional<ToDoubleFunction<StressCycles>> damage, Consumer<String> warnings) {
        new InputEffects(this, damage, warnings).warn();
    }

    @Override
    public void check(Measure measure, AnalysisContext context, Result.Builder result) {
        if (simulation.records() > 0 || recorded.isPresent()) {
            new Comparison(this, measure, context).warn(result);
        }
    }

    @Override
    public void describe(Measure measure, AnalysisContext context, Result.Builder result) {
        new Comparison(this, measure, context).addTo(result);
    }
}
