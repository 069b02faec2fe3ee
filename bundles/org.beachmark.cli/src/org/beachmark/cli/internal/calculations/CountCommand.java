package org.beachmark.cli.internal.calculations;

import java.util.Set;
import org.beachmark.cli.internal.flags.QuickInputs;
import org.beachmark.cli.internal.flags.Specs;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.files.DataFiles;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code beachmark count FILE}. */
final class CountCommand extends QuickCommand {
    private static final String METHOD = "rainflow-count";

    CountCommand(Catalog catalog) {
        super("count", catalog);
    }

    @Override
    CommandSpec declare(Catalog installed) {
        CommandSpec spec = Specs.command(
                name(),
                "Counts the cycles of a record by rainflow (ASTM E1049).",
                "Ranges are in the file's own unit times the scale, or in MPa with a modulus.");
        Specs.operands(spec, "FILE", "Records or saved counts, which are joined in this order.");
        QuickInputs.declare(spec, installed.find(Slot.METHOD, METHOD).stream().toList(), Set.of("file"));
        return spec;
    }

    @Override
    Set<String> choose(ParseResult arguments, QuickInputs inputs) {
        inputs.choose(Slot.METHOD, METHOD, "count");
        inputs.set("file", DataFiles.join(Specs.operands(arguments)), "");
        return Set.of();
    }
}
