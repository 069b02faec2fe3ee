package org.beachmark.cli.internal.calculations;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.beachmark.cli.internal.flags.LoadingFlags;
import org.beachmark.cli.internal.flags.QuickInputs;
import org.beachmark.cli.internal.flags.Specs;
import org.beachmark.core.InputException;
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
        spec.usageMessage()
                .footer(
                        "%nExample:",
                        "  beachmark damage --curve en1993:80 --gamma-Mf 1.15 --levels '100,1e5; 50,2e6'");
        Specs.flag(spec, "curve", "ID:CATEGORY", Messages.CURVE_THAT_BEACHMARK_CURVES.text());
        QuickInputs.declare(spec, installed.entries(Slot.CURVE), LoadingFlags.RESERVED);
        QuickInputs.declareChoice(spec, "rule", installed, Slot.RULE, Messages.DEFAULT_STANDARD.text());
        QuickInputs.declare(spec, installed.find(Slot.METHOD, METHOD).stream().toList(), Set.of());
        LoadingFlags.declare(spec, installed);
        QuickInputs.declareChoice(
                spec, "joint-type", installed, Slot.JOINT_TYPE, Messages.IT_TURNS_LOADING_INTO_GOVERNING.text());
        return spec;
    }

    @Override
    Set<String> choose(ParseResult arguments, QuickInputs inputs) {
        inputs.choose(Slot.METHOD, METHOD, "damage");
        Optional<String> joint = Specs.value(arguments, "joint-type");
        Optional<String> curve = Specs.value(arguments, "curve");
        if (curve.isEmpty() && joint.isEmpty()) {
            throw new InputException(Messages.CURVE_IS_MISSING_GIVE_ONE_SUCH.text());
        }
        joint.ifPresent(id -> inputs.choose(Slot.JOINT_TYPE, id, "--joint-type"));
        curve.map(text -> text.split(":", 2)).ifPresent(parts -> {
            inputs.choose(Slot.CURVE, parts[0], "--curve");
            inputs.alias("category", "--curve");
            if (parts.length > 1) {
                inputs.set("category", parts[1], "--curve");
            }
        });
        if (curve.isEmpty()) {
            inputs.refineProposedCurve(arguments);
        }
        Specs.value(arguments, "rule").ifPresent(id -> inputs.choose(Slot.RULE, id, "--rule"));
        Set<String> own = new HashSet<>(LoadingFlags.choose(arguments, inputs));
        own.addAll(List.of("curve", "rule", "joint-type"));
        return own;
    }
}
