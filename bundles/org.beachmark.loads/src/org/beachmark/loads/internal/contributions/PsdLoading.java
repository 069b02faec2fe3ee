package org.beachmark.loads.internal.contributions;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.LoadingType;
import org.beachmark.core.extensions.PowerSpectrum;
import org.beachmark.core.extensions.Proposal;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.internal.FileReading;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.loads.internal.densities.ModalDensity;
import org.beachmark.loads.internal.psdfiles.PsdFile;
import org.beachmark.loads.internal.psdfiles.Shares;
import org.beachmark.loads.internal.spectral.Alternatives;
import org.beachmark.loads.internal.spectral.State;

/** A power spectral density from a table: of the stress, or of a load that excites one mode. */
public abstract class PsdLoading implements LoadingType, FileReading {
    private static final Parameter<Double> NATURAL = Parameter.of(
                    "natural-frequency",
                    Messages.NATURAL_LABEL.text(),
                    PsdInputs.FREQUENCY,
                    Messages.NATURAL_HELP.text())
            .withSymbol("fn")
            .optional()
            .inGroup(Groups.MODE);
    private static final Parameter<Double> DAMPING = Parameter.of(
                    "damping",
                    Messages.DAMPING_LABEL.text(),
                    ModalDensity.DAMPING.usually(1e-5, 0.3, Messages.DAMPING_IS_A_SHARE.text()),
                    Messages.DAMPING_HELP.text())
            .withSymbol("ζ")
            .optional()
            .inGroup(Groups.MODE);

    private final Parameter<String> source;

    PsdLoading(Parameter<String> source) {
        this.source = source;
    }

    /** The table is a file. */
    public static final class InFile extends PsdLoading {
        public InFile() {
            super(Parameter.of("file", Messages.PSD_FILE_LABEL.text(), TextType.FILE, Messages.PSD_FILE_HELP.text()));
        }
    }

    /** The table is kept in the study. */
    public static final class Typed extends PsdLoading {
        public Typed() {
            super(Parameter.of("points", Messages.POINTS_LABEL.text(), TextType.TABLE, Messages.POINTS_HELP.text()));
        }
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.of(
                        List.<Parameter<?>>of(source, Shares.SHARES),
                        PsdFile.READING,
                        List.<Parameter<?>>of(NATURAL, DAMPING),
                        PsdInputs.PARAMETERS)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Role<?>> needs() {
        return List.of(Role.SPECTRAL_METHOD);
    }

    @Override
    public Optional<Proposal> propose(Role<?> role, Values values) {
        return PsdInputs.propose(role);
    }

    @Override
    public List<Parameter<?>> readingParameters() {
        return Stream.concat(Stream.of(source), PsdFile.READING.stream()).toList();
    }

    @Override
    public void readFile(Context context) {
        PsdFile.read(source, context);
    }

    @Override
    public StressCycles create(Context context) {
        Values values = context.values();
        if (values.find(NATURAL).isPresent() != values.find(DAMPING).isPresent()) {
            throw (values.find(NATURAL).isPresent() ? DAMPING : NATURAL).fault(Messages.MODE_NEEDS_BOTH.text());
        }
        List<PsdFile.Named> read = PsdFile.read(source, context);
        double[] shares = Shares.of(read.stream().map(PsdFile.Named::name).toList(), context);
        values.find(NATURAL)
                .ifPresent(natural -> describeMode(natural, read.get(0).psd().frequencies(), context));
        List<State> states = IntStream.range(0, shares.length)
                .mapToObj(
                        i -> new State(read.get(i).name(), response(read.get(i).psd(), values), shares[i]))
                .toList();
        Optional<Alternatives.Joined> joined = Optional.empty();
        if (!context.isSample()
                && read.stream().anyMatch(named -> named.logLog().isPresent())) {
            List<State> logLog = IntStream.range(0, shares.length)
                    .mapToObj(i -> read.get(i)
                            .logLog()
                            .map(psd -> new State(read.get(i).name(), response(psd, values), shares[i]))
                            .orElse(states.get(i)))
                    .toList();
            joined = Optional.of(new Alternatives.Joined(read.get(0).file(), logLog));
        }
        return PsdInputs.cycles(states, Optional.empty(), joined, context);
    }

    private static PowerSpectrum response(PowerSpectrum load, Values values) {
        return values.find(NATURAL).isPresent()
                ? new ModalDensity(load, values.get(NATURAL), values.get(DAMPING))
                : load;
    }

    private static void describeMode(double natural, double[] frequencies, Context context) {
        if (natural <= frequencies[0] || natural >= frequencies[frequencies.length - 1]) {
            context.warn(
                    Messages.MODE_IS_OUTSIDE_PSD.fill(natural, frequencies[0], frequencies[frequencies.length - 1]));
        }
        context.step(new Step(
                Groups.MODE,
                "G = G0/((1 − r²)² + (2ζ r)²); r = f/fn",
                Messages.MODE_NUMBERS.fill(natural, context.values().get(DAMPING)),
                ""));
    }
}
