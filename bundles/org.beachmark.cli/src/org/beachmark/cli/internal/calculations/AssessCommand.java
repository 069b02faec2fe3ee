package org.beachmark.cli.internal.calculations;

import java.util.Optional;
import java.util.Set;
import org.beachmark.cli.internal.flags.QuickInputs;
import org.beachmark.cli.internal.flags.Specs;
import org.beachmark.core.InputException;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.Slot;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code beachmark assess}. */
final class AssessCommand extends QuickCommand {
    private static final String METHOD = "flaw-assessment";
    private static final String THICKNESS = "thickness";

    AssessCommand(Catalog catalog) {
        super("assess", catalog);
    }

    @Override
    CommandSpec declare(Catalog installed) {
        CommandSpec spec = Specs.command(
                name(),
                Messages.ASSESSES_A_FLAW.text(),
                Messages.ASSESS_NEEDS.text(),
                Messages.BARE_NUMBER_IS_IN_UNIT_SHOWN.text());
        QuickInputs.declare(spec, installed.find(Slot.METHOD, METHOD).stream().toList(), Set.of());
        QuickInputs.declareChoice(spec, "geometry", installed, Slot.GEOMETRY, Messages.IT_NEEDS_A_SECTION.text());
        QuickInputs.declareChoice(
                spec, "joint-type", installed, Slot.JOINT_TYPE, Messages.MOST_PROPOSE_GEOMETRY.text());
        return spec;
    }

    @Override
    Set<String> choose(ParseResult arguments, QuickInputs inputs) {
        inputs.choose(Slot.METHOD, METHOD, "assess");
        Optional<String> joint = Specs.value(arguments, "joint-type");
        Optional<String> geometry = Specs.value(arguments, "geometry");
        if (joint.isEmpty() && geometry.isEmpty()) {
            throw new InputException(Messages.ASSESS_NEEDS_GEOMETRY.text());
        }
        if (arguments.hasMatchedOption("--bending")) {
            throw new InputException(Messages.BENDING_IS_A_STRESS_HERE.text());
        }
        joint.ifPresent(id -> inputs.choose(Slot.JOINT_TYPE, id, "--joint-type"));
        geometry.ifPresent(id -> inputs.choose(Slot.GEOMETRY, id, "--geometry"));
        // A through crack takes no thickness, but a Charpy estimate does.
        Optional<String> thickness = Specs.value(arguments, THICKNESS);
        if (thickness.isPresent() && !inputs.takes(THICKNESS) && !arguments.hasMatchedOption("--charpy-thickness")) {
            inputs.set("charpy-thickness", thickness.get(), "--" + THICKNESS);
            return Set.of("geometry", "joint-type", THICKNESS);
        }
        return Set.of("geometry", "joint-type");
    }
}
