package org.beachmark.cli.internal.calculations;

import java.util.Set;
import org.beachmark.cli.internal.flags.QuickInputs;
import org.beachmark.cli.internal.flags.Specs;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.Slot;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code beachmark bolt}. */
final class BoltCommand extends QuickCommand {
    private static final String METHOD = "joint-stress";
    private static final String JOINT = "bolted";

    BoltCommand(Catalog catalog) {
        super("bolt", catalog);
    }

    @Override
    CommandSpec declare(Catalog installed) {
        CommandSpec spec = Specs.command(name(), Messages.GIVES_EQUIVALENT_STRESS.text());
        QuickInputs.declare(spec, installed.find(Slot.METHOD, METHOD).stream().toList(), Set.of());
        QuickInputs.declare(
                spec, installed.find(Slot.JOINT_TYPE, JOINT).stream().toList(), Set.of());
        return spec;
    }

    @Override
    Set<String> choose(ParseResult arguments, QuickInputs inputs) {
        inputs.choose(Slot.METHOD, METHOD, "bolt");
        inputs.choose(Slot.JOINT_TYPE, JOINT, "bolt");
        return Set.of();
    }
}
