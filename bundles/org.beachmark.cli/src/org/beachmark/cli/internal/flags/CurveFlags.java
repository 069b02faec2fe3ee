package org.beachmark.cli.internal.flags;

import java.util.List;
import java.util.Optional;
import org.beachmark.core.InputException;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.Slot;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The flags by which a quick command takes its design curve, or a joint type that proposes one. */
public final class CurveFlags {
    private CurveFlags() {}

    public static void declare(CommandSpec spec, Catalog installed) {
        Specs.flag(spec, "curve", "ID:CATEGORY", Messages.CURVE_HELP.text());
        QuickInputs.declare(spec, installed.entries(Slot.CURVE), LoadingFlags.RESERVED);
    }

    public static void declareJoint(CommandSpec spec, Catalog installed) {
        QuickInputs.declareChoice(spec, "joint-type", installed, Slot.JOINT_TYPE, Messages.JOINT_TYPE_HELP.text());
    }

    /** Chooses the curve and the joint type, and returns the flags that it has dealt with. */
    public static List<String> choose(ParseResult arguments, QuickInputs inputs) {
        Optional<String> joint = Specs.value(arguments, "joint-type");
        Optional<String> curve = Specs.value(arguments, "curve");
        if (curve.isEmpty() && joint.isEmpty()) {
            throw new InputException(Messages.CURVE_IS_MISSING.text());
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

        return List.of("curve", "joint-type");
    }
}
