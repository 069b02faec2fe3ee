package org.beachmark.cli.internal.calculations;

import java.util.Set;
import org.beachmark.cli.internal.flags.Outputs;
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
                name(), Messages.COUNTS_CYCLES_OF_RECORD.text(), Messages.RANGES_ARE_IN_FILE_OWN_UNIT.text());
        Specs.operands(spec, "FILE", Messages.RECORDS_OR_SAVED_COUNTS.text());
        QuickInputs.declare(spec, installed.find(Slot.METHOD, METHOD).stream().toList(), Set.of("file"));
        Outputs.declareMaster(spec);
        return spec;
    }

    @Override
    Set<String> choose(ParseResult arguments, QuickInputs inputs) {
        inputs.choose(Slot.METHOD, METHOD, "count");
        inputs.set("file", DataFiles.join(Specs.operands(arguments)), "");
        return Set.of();
    }
}
