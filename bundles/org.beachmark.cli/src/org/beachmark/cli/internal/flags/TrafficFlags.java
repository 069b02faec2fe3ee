package org.beachmark.cli.internal.flags;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.Slot;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The flags by which a quick command takes traffic on an influence line. */
public final class TrafficFlags {
    private static final String LOADING = "traffic";
    private static final String MODEL = "traffic";
    private static final String FILE = "vehicles";

    private TrafficFlags() {}

    public static void declare(CommandSpec spec, Catalog catalog) {
        QuickInputs.declare(spec, catalog.find(Slot.LOADING, LOADING).stream().toList(), Set.of());
        QuickInputs.declareChoice(spec, MODEL, catalog, Slot.TRAFFIC, Messages.VEHICLES_NEED_NO_MODEL.text());
    }

    /** Whether the flags give a line or vehicles. */
    static boolean areGiven(ParseResult arguments) {
        return Stream.of("spans", "influence", MODEL, FILE).anyMatch(flag -> arguments.hasMatchedOption("--" + flag));
    }

    /** Chooses the loading and its load model, or the usual one, and returns the flags that it has dealt with. */
    public static List<String> choose(ParseResult arguments, QuickInputs inputs, Optional<String> usual) {
        inputs.choose(Slot.LOADING, LOADING, "--spans");
        String model = Specs.value(arguments, MODEL)
                .or(() -> Specs.value(arguments, FILE).map(file -> FILE))
                .or(() -> usual)
                .orElseThrow(() -> new InputException(Messages.TRAFFIC_IS_MISSING.text()));
        inputs.choose(Slot.TRAFFIC, model, "--" + MODEL);
        return List.of(MODEL);
    }
}
