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
                name(), Messages.FITS_C_AND_M_WITH_THEIR_SCATTER.text(), Messages.IT_NEEDS_RANGE_AND_SPECIMENS.text());
        Specs.operand(spec, "FILE", true, Messages.DELIMITED_TEXT_WITH_COLUMNS.text());
        QuickInputs.declare(spec, installed.find(Slot.METHOD, METHOD).stream().toList(), Set.of("file"));
        QuickInputs.declareChoice(spec, "geometry", installed, Slot.GEOMETRY, Messages.THAT_OF_SPECIMENS.text());
        return spec;
    }

    @Override
    Set<String> choose(ParseResult arguments, QuickInputs inputs) {
        inputs.choose(Slot.METHOD, METHOD, "calibrate");
        inputs.choose(
                Slot.GEOMETRY,
                Specs.value(arguments, "geometry")
                        .orElseThrow(() -> new InputException(Messages.GEOMETRY_IS_MISSING.text())),
                "--geometry");
        inputs.set("file", Specs.operand(arguments).orElseThrow(), "");
        return Set.of("geometry");
    }
}
