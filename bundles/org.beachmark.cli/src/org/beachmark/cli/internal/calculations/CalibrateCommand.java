package org.beachmark.cli.internal.calculations;

import java.util.Set;
import org.beachmark.cli.internal.flags.QuickInputs;
import org.beachmark.cli.internal.flags.Specs;
import org.beachmark.core.InputException;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.Slot;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code beachmark calibrate FILE}. */
final class CalibrateCommand extends QuickCommand {
    private static final String METHOD = "crack-growth-fit";

    CalibrateCommand(Catalog catalog) {
        super("calibrate", catalog);
    }

    @Override
    CommandSpec declare(Catalog installed) {
        CommandSpec spec = Specs.command(
                name(),
                "Fits C and m, with their scatter, to measured crack growth.",
                "It needs --range and the specimens' --geometry.");
        spec.usageMessage()
                .footer("%nExample:", "  beachmark calibrate tests.csv --geometry centre --width 150 --range 80");
        Specs.operand(spec, "FILE", true, "Delimited text with columns of crack size and of cycles.");
        QuickInputs.declare(spec, installed.find(Slot.METHOD, METHOD).stream().toList(), Set.of("file"));
        QuickInputs.declareChoice(spec, "geometry", installed, Slot.GEOMETRY, "That of the specimens.");
        return spec;
    }

    @Override
    Set<String> choose(ParseResult arguments, QuickInputs inputs) {
        inputs.choose(Slot.METHOD, METHOD, "calibrate");
        inputs.choose(
                Slot.GEOMETRY,
                Specs.value(arguments, "geometry")
                        .orElseThrow(() -> new InputException(
                                "--geometry: is missing; give that of the specimens, such as centre")),
                "--geometry");
        inputs.set("file", Specs.operand(arguments).orElseThrow(), "");
        return Set.of("geometry");
    }
}
