package org.beachmark.cli.internal.calculations;

import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.beachmark.cli.internal.flags.CurveFlags;
import org.beachmark.cli.internal.flags.QuickInputs;
import org.beachmark.cli.internal.flags.Specs;
import org.beachmark.cli.internal.flags.TrafficFlags;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.units.Dimension;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.Slot;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code beachmark check}. */
final class CheckCommand extends QuickCommand {
    private static final String METHOD = "code-check";
    private static final double DAYS = 365;

    CheckCommand(Catalog catalog) {
        super("check", catalog);
    }

    @Override
    CommandSpec declare(Catalog installed) {
        CommandSpec spec = Specs.command(name(), Messages.CHECKS_DETAIL_BY_CODE.text(), Messages.CHECK_NEEDS.text());
        QuickInputs.declare(spec, installed.find(Slot.METHOD, METHOD).stream().toList(), Set.of());
        CurveFlags.declare(spec, installed);
        TrafficFlags.declare(spec, installed);
        CurveFlags.declareJoint(spec, installed);
        return spec;
    }

    @Override
    Set<String> choose(ParseResult arguments, QuickInputs inputs) {
        inputs.choose(Slot.METHOD, METHOD, "check");
        Set<String> own = new HashSet<>(CurveFlags.choose(arguments, inputs));
        String code = Specs.value(arguments, "code").orElse("").strip().toLowerCase(Locale.ROOT);
        Optional<String> usual = Optional.ofNullable(
                Map.of("aashto", "aashto", "mbe", "aashto", "japan", "japan").get(code));
        own.addAll(TrafficFlags.choose(arguments, inputs, usual));
        Optional<String> daily = Specs.value(arguments, "adtt");
        // The Japanese load depends on the lorries, so it takes them itself.
        if (code.equals("japan") && daily.isPresent() && !arguments.hasMatchedOption("--vehicles-per-year")) {
            try {
                inputs.set("vehicles-per-year", Numbers.exact(DAYS * Dimension.NONE.parse(daily.get())), "--adtt");
            } catch (InputException e) {
                throw new InputException("--adtt: " + e.getMessage());
            }
            own.add("adtt");
        }
        return own;
    }
}
