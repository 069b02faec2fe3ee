package org.beachmark.cli.internal.flags;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Role;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.Slot;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The flags by which a quick command takes its loading. The flag that is given selects the kind. */
public final class LoadingFlags {
    public static final String CHOICES = Messages.RANGE_BETA_WITH_MAX_RANGE_LEVELS.text();

    private record Kind(String id, Shorthand shorthand, String help) {}

    private static final List<Kind> KINDS = List.of(
            new Kind("constant", new Shorthand("range", "MPa", "range"), Messages.CONSTANT_STRESS_RANGE.text()),
            new Kind("beta", new Shorthand("beta", "P,Q", "p", "q"), Messages.BETA_SPECTRUM_IS_MOSTLY_LOW.text()),
            new Kind("table", new Shorthand("levels", "'RANGE,COUNT; ...'", "levels"), Messages.TYPED_SPECTRUM.text()),
            new Kind("spectrum", new Shorthand("spectrum", "FILE", "file"), Messages.FILE_WITH_COLUMNS_RANGE.text()),
            new Kind(
                    "history",
                    new Shorthand("history", "FILE", "file"),
                    Messages.STRESS_OR_STRAIN_RECORD_RAINFLOW.text()),
            new Kind("psd", new Shorthand("psd", "FILE", "file"), Messages.PSD_FILE.text()),
            new Kind("psd-record", new Shorthand("psd-record", "FILE", "file"), Messages.PSD_RECORD.text()));

    private static final String METHOD = "spectral-method";

    /** Names that a plug-in's parameter cannot have as a flag, since the commands use them. */
    public static final Set<String> RESERVED = Set.of(
            "range",
            "beta",
            "levels",
            "spectrum",
            "history",
            "psd",
            "psd-record",
            METHOD,
            "law",
            "rule",
            "curve",
            "category",
            "joint-type",
            "a0-from",
            "a0-from-line",
            "a0-from-curve",
            "retardation",
            "sequence",
            "ordered-history",
            "json",
            "report",
            "save");

    private LoadingFlags() {}

    public static void declare(CommandSpec spec, Catalog catalog) {
        KINDS.forEach(kind -> kind.shorthand().declare(spec, kind.help()));
        for (Kind kind : KINDS) {
            QuickInputs.declare(
                    spec,
                    catalog.find(Slot.LOADING, kind.id()).stream().toList(),
                    Set.copyOf(kind.shorthand().parameters()));
        }
        QuickInputs.declareChoice(spec, METHOD, catalog, Slot.SPECTRAL_METHOD, Messages.DIRLIK_IS_USUAL.text());
        TrafficFlags.declare(spec, catalog);
    }

    /** Chooses the loading, and returns the flags that it has dealt with. */
    public static List<String> choose(ParseResult arguments, QuickInputs inputs) {
        List<Kind> given = KINDS.stream()
                .filter(kind -> kind.shorthand().apply(arguments, inputs))
                .toList();
        boolean traffic = TrafficFlags.areGiven(arguments);
        if (traffic && given.isEmpty()) {
            return TrafficFlags.choose(arguments, inputs, Optional.empty());
        }
        if (traffic || given.size() != 1) {
            throw new InputException(Messages.GIVE_EXACTLY_ONE_LOADING.text(CHOICES));
        }
        String flag = given.get(0).shorthand().flag();
        inputs.choose(Slot.LOADING, given.get(0).id(), "--" + flag);
        Optional<String> method = Specs.value(arguments, METHOD).filter(id -> inputs.needs(Role.SPECTRAL_METHOD));
        method.ifPresent(id -> inputs.choose(Slot.SPECTRAL_METHOD, id, "--" + METHOD));
        return method.isPresent() ? List.of(flag, METHOD) : List.of(flag);
    }
}
