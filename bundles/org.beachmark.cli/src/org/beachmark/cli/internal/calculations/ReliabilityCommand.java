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
        CommandSpec spec =
                Specs.command(name(), "Gives the probability that a formula of random variables is below 0.");
        spec.usageMessage()
                .footer(
                        "%nExample:",
                        "  beachmark reliability --var 'R=lognormal(300,30)' --var 'S=gumbel(150,20%%)'"
                                + " --limit-state 'R - S'");
        Specs.repeated(
                spec,
                "var",
                "'NAME=DISTRIBUTION'",
                "Once for each variable: normal, lognormal, gumbel or weibull(MEAN,SD), uniform(LO,HI),"
                        + " exponential(MEAN), beta(MEAN,SD,LO,HI), or truncated(DISTRIBUTION,LO,HI). An SD in"
                        + " % is a CoV.");
        Specs.repeated(spec, "correlation", "A,B,RHO", "Once for each correlated pair.");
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
