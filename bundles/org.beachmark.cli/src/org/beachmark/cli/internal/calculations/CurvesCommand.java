package org.beachmark.cli.internal.calculations;

import org.beachmark.cli.internal.flags.Outputs;
import org.beachmark.cli.internal.flags.Specs;
import org.beachmark.cli.internal.flags.Subcommand;
import org.beachmark.cli.internal.flags.Terminal;
import org.beachmark.report.internal.JsonReport;
import org.beachmark.report.internal.TextReport;
import org.beachmark.runtime.internal.CurveListing;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.outcomes.Outcome;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code beachmark curves}: every category of every installed standard. */
record CurvesCommand(Catalog catalog) implements Subcommand {

    @Override
    public String name() {
        return "curves";
    }

    @Override
    public CommandSpec spec() {
        CommandSpec spec = Specs.command(name(), Messages.LISTS_DESIGN_CURVES_THAT_DAMAGE.text());
        Outputs.declare(spec);
        return spec;
    }

    @Override
    public int execute(ParseResult arguments, Terminal terminal) {
        Outputs outputs = Outputs.of(arguments, terminal, report -> {});
        Outcome.Done done = CurveListing.of(catalog);
        outputs.write(done);
        terminal.out().print(outputs.json() ? JsonReport.of(done.result()) + "\n" : TextReport.of(done));
        return Terminal.DONE;
    }
}
