package org.beachmark.cli.internal.calculations;

import java.util.Set;
import org.beachmark.cli.internal.flags.QuickInputs;
import org.beachmark.cli.internal.flags.Specs;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.Slot;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code beachmark fit FILE}. */
final class FitCommand extends QuickCommand {
    private static final String METHOD = "sn-fit";
    private static final String SOURCE = "file";

    FitCommand(Catalog catalog) {
        super("fit", catalog);
    }

    @Override
    CommandSpec declare(Catalog installed) {
        CommandSpec spec = Specs.command(name(), Messages.FITS_S_N_LINE_LOG_N_LOGC_M_LOG.text());
        Specs.operand(spec, "FILE", true, Messages.DELIMITED_TEXT_OR_XLSX.text());
        QuickInputs.declare(spec, installed.find(Slot.METHOD, METHOD).stream().toList(), Set.of());
        QuickInputs.declare(spec, installed.find(Slot.TESTS, SOURCE).stream().toList(), Set.of("file"));
        return spec;
    }

    @Override
    Set<String> choose(ParseResult arguments, QuickInputs inputs) {
        inputs.choose(Slot.METHOD, METHOD, "fit");
        inputs.choose(Slot.TESTS, SOURCE, "fit");
        inputs.set("file", Specs.operand(arguments).orElseThrow(), "");
        return Set.of();
    }
}
