package org.beachmark.cli.internal.calculations;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beachmark.cli.internal.flags.QuickInputs;
import org.beachmark.cli.internal.flags.Specs;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.Slot;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code beachmark reliability}. */
final class ReliabilityCommand extends QuickCommand {
    private static final String METHOD = "limit-state";
    private static final Map<String, String> REPEATED = Map.of("var", "variables", "correlation", "correlations");

    ReliabilityCommand(Catalog catalog) {
        super("reliability", catalog);
    }

    @Override
    CommandSpec declare(Catalog installed) {
        CommandSpec spec = Specs.command(name(), Messages.GIVES_PROBABILITY_THAT_FORMULA.text());
        Specs.repeated(spec, "var", "'NAME=DISTRIBUTION'", Messages.ONCE_FOR_EACH_VARIABLE_NORMAL.text());
        Specs.repeated(spec, "correlation", "A,B,RHO", Messages.ONCE_FOR_EACH_CORRELATED_PAIR.text());
        QuickInputs.declare(spec, installed.find(Slot.METHOD, METHOD).stream().toList(), Set.copyOf(REPEATED.values()));
        return spec;
    }

    @Override
    Set<String> choose(ParseResult arguments, QuickInputs inputs) {
        inputs.choose(Slot.METHOD, METHOD, "reliability");
        REPEATED.forEach((flag, parameter) -> inputs.set(
                parameter,
                String.join("\n", arguments.<List<String>>matchedOptionValue("--" + flag, List.of())),
                "--" + flag));
        return REPEATED.keySet();
    }
}
