package org.beachmark.cli.internal.details;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beachmark.cli.internal.flags.Outputs;
import org.beachmark.cli.internal.flags.QuickInputs;
import org.beachmark.cli.internal.flags.Specs;
import org.beachmark.cli.internal.flags.Subcommand;
import org.beachmark.cli.internal.flags.Terminal;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.details.DetailCurves;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.report.internal.JsonReport;
import org.beachmark.report.internal.TextReport;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.details.DetailListing;
import org.beachmark.runtime.internal.outcomes.Outcome;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code beachmark details}: searches the catalogue of details, or rates one. */
public record DetailsCommand(Catalog catalog) implements Subcommand {
    @Override
    public String name() {
        return "details";
    }

    @Override
    public CommandSpec spec() {
        CommandSpec spec = Specs.command(name(), Messages.SEARCHES_DETAILS.text(), Messages.GIVE_IT_AS_CURVE.text());
        spec.addPositional(PositionalParamSpec.builder()
                .index("0..*")
                .arity("0..*")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .paramLabel("WORD|ID")
                .description(Messages.WORDS_OR_ID.text())
                .build());
        QuickInputs.declare(spec, List.of(new DetailListing(catalog).entry()), Set.of(DetailCurves.CHOICE));
        Outputs.declare(spec);
        return spec;
    }

    @Override
    public int execute(ParseResult arguments, Terminal terminal) {
        Outputs outputs = Outputs.of(arguments, terminal, report -> {});
        Outcome.Done done = answer(arguments);
        outputs.write(done);
        terminal.out().print(outputs.json() ? JsonReport.of(done.result()) + "\n" : TextReport.inFull(done));
        return Terminal.DONE;
    }

    private Outcome.Done answer(ParseResult arguments) {
        DetailListing listing = new DetailListing(catalog);
        String words = String.join(" ", Specs.operands(arguments)).strip();
        Map<String, String> dimensions = new LinkedHashMap<>();
        for (Parameter<?> parameter : listing.entry().parameters()) {
            Specs.value(arguments, parameter.name()).ifPresent(text -> dimensions.put(parameter.name(), text));
        }
        if (listing.has(words)) {
            try {
                return listing.rate(words, dimensions);
            } catch (InputException e) {
                String flag = e.parameter()
                        .filter(name -> !name.equals(DetailCurves.CHOICE))
                        .map(name -> "--" + name + ": ")
                        .orElse("");
                throw new InputException(flag + e.getMessage());
            }
        }
        if (!dimensions.isEmpty()) {
            throw new InputException(Messages.NEEDS_ONE_DETAIL.text(
                    dimensions.keySet().iterator().next(), words));
        }
        return listing.search(words);
    }
}
