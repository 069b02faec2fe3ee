package org.beachmark.loads.internal.contributions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.Proposal;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.FileReading;
import org.beachmark.core.internal.Seed;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.loads.internal.densities.CutDensity;
import org.beachmark.loads.internal.spectral.Alternatives;
import org.beachmark.loads.internal.spectral.PsdWorking;
import org.beachmark.loads.internal.spectral.RandomStress;
import org.beachmark.loads.internal.spectral.Simulation;
import org.beachmark.loads.internal.spectral.SourceRecord;
import org.beachmark.loads.internal.spectral.State;
import org.beachmark.loads.internal.spectral.TwoBands;

/** What every loading by a PSD takes, and the way from its states to its cycles. */
final class PsdInputs {
    static final NumberType FREQUENCY = NumberType.positive(
            Dimension.of(Messages.FREQUENCY.text(), "Hz").with("kHz", 1000).with("rad/s", 1 / (2 * Math.PI)));

    static final Parameter<Double> UPPER = Parameter.of(
                    "upper-frequency", Messages.UPPER_LABEL.text(), FREQUENCY, Messages.UPPER_HELP.text())
            .optional();
    private static final Parameter<Double> LARGEST = Parameter.of(
                    "max-range",
                    Messages.MAX_RANGE_LABEL.text(),
                    NumberType.positive(Dimension.STRESS),
                    Messages.PSD_MAX_RANGE_HELP.text())
            .withSymbol("Δσmax")
            .optional();
    private static final Parameter<Double> RECORDS = Parameter.of(
                    "simulated-records",
                    Messages.RECORDS_LABEL.text(),
                    NumberType.of(Dimension.NONE).atLeast(0).atMost(1000).whole(),
                    Messages.RECORDS_HELP.text())
            .withDefault("8")
            .inGroup(Groups.SAMPLING);

    /** It has a name of its own, since a question of reliability has a seed too. */
    private static final Parameter<Double> SEED = Parameter.of(
                    "simulation-seed", Messages.SIMULATION_SEED_LABEL.text(), Seed.SEED.type(), Seed.SEED.help())
            .withDefault("1")
            .inGroup(Groups.SAMPLING);

    static final List<Parameter<?>> PARAMETERS = List.of(UPPER, LARGEST, RECORDS, SEED);

    private PsdInputs() {}

    static Optional<Proposal> propose(Role<?> role) {
        return role == Role.SPECTRAL_METHOD ? Optional.of(new Proposal("dirlik", Map.of(), "")) : Optional.empty();
    }

    static OptionalDouble given(Parameter<Double> parameter, Context context) {
        return context.values().find(parameter).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    static StressCycles cycles(
            List<State> whole, Optional<SourceRecord> recorded, Optional<Alternatives.Joined> logLog, Context context) {
        Values values = context.values();
        if (values.get(RECORDS) == 1) {
            throw RECORDS.fault(Messages.ONE_RECORD_HAS_NO_ERROR.text());
        }
        List<State> states = cut(whole, context);
        RandomStress stress = new RandomStress(
                states,
                context.part(Role.SPECTRAL_METHOD),
                given(LARGEST, context),
                new Simulation(values.get(RECORDS).intValue(), values.get(SEED).longValue()),
                recorded,
                new Alternatives(
                        states.equals(whole) ? Optional.empty() : Optional.of(whole),
                        logLog.map(joined -> new Alternatives.Joined(joined.file(), cut(joined.states(), context)))));
        StressCycles cycles = stress.cycles();
        checkSplit(stress, context);
        if (context.wantsWorking()) {
            PsdWorking.steps(stress, cycles).forEach(context::step);
        }
        if (context instanceof FileReading.Plot plot && plot.wantsCharts()) {
            plot.plot(PsdWorking.chart(states));
        }
        return cycles;
    }

    private static void checkSplit(RandomStress stress, Context context) {
        if (stress.model() instanceof TwoBands bands
                && !context.isSample()
                && stress.states().stream().anyMatch(state -> state.share() > 0 && bands.cutsBand(state.psd()))) {
            context.warn(
                    Messages.SPLIT_CUTS_BAND.text(Numbers.text(bands.split().orElseThrow())));
        }
    }

    private static List<State> cut(List<State> states, Context context) {
        return states.stream().map(state -> cut(state, context)).toList();
    }

    private static State cut(State state, Context context) {
        double upper = context.values().find(UPPER).orElse(Double.POSITIVE_INFINITY);
        double[] frequencies = state.psd().frequencies();
        if (upper >= frequencies[frequencies.length - 1]) {
            return state;
        }
        if (upper <= frequencies[0]) {
            throw UPPER.fault(Messages.UPPER_IS_BELOW_PSD.text(FREQUENCY.format(frequencies[0])));
        }
        return new State(state.name(), new CutDensity(state.psd(), upper), state.share());
    }
}
