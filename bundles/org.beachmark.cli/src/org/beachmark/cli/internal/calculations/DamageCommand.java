package org.beachmark.cli.internal.calculations;

import java.util.HashSet;
import java.util.Set;
import org.beachmark.cli.internal.flags.CurveFlags;
import org.beachmark.cli.internal.flags.LoadingFlags;
import org.beachmark.cli.internal.flags.QuickInputs;
import org.beachmark.cli.internal.flags.Specs;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.Slot;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code beachmark damage}. */
final class DamageCommand extends QuickCommand {
    private static final String METHOD = "damage";

    DamageCommand(Catalog catalog) {
        super("damage", catalog);
    }

    @Override
    CommandSpec declare(Catalog installed) {
        CommandSpec spec = Specs.command(
                name(),
                Messages.SUMS_DAMAGE_OF_LOADING_ON_DESIGN.text(),
                Messages.IT_NEEDS_CURVE_AND_ONE_LOADING.text(LoadingFlags.CHOICES));
        CurveFlags.declare(spec, installed);
        QuickInputs.declareChoice(spec, "rule", installed, Slot.RULE, Messages.DEFAULT_STANDARD.text());
        QuickInputs.declare(spec, installed.find(Slot.METHOD, METHOD).stream().toList(), Set.of());
        LoadingFlags.declare(spec, installed);
        CurveFlags.declareJoint(spec, installed);
        return spec;
    }

    @Override
    Set<String> choose(ParseResult arguments, QuickInputs inputs) {
        inputs.choose(Slot.METHOD, METHOD, "damage");
        Set<String> own = new HashSet<>(CurveFlags.choose(arguments, inputs));
        Specs.value(arguments, "rule").ifPresent(id -> inputs.choose(Slot.RULE, id, "--rule"));
        own.addAll(LoadingFlags.choose(arguments, inputs));
        own.add("rule");
        return own;
    }
}
