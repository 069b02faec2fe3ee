package org.beachmark.cli.internal.calculations;

import java.util.HashSet;
import java.util.Set;
import org.beachmark.cli.internal.flags.CurveFlags;
import org.beachmark.cli.internal.flags.Outputs;
import org.beachmark.cli.internal.flags.QuickInputs;
import org.beachmark.cli.internal.flags.Specs;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.files.DataFiles;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code beachmark campaign FILE...}. */
final class CampaignCommand extends QuickCommand {
    private static final String METHOD = "campaign";

    CampaignCommand(Catalog catalog) {
        super(METHOD, catalog);
    }

    @Override
    CommandSpec declare(Catalog installed) {
        CommandSpec spec = Specs.command(name(), Messages.CAMPAIGN_SUMMARY.text(), Messages.CAMPAIGN_DETAILS.text());
        Specs.operands(spec, "FILE", Messages.CAMPAIGN_FILES.text());
        QuickInputs.declare(spec, installed.find(Slot.METHOD, METHOD).stream().toList(), Set.of("file"));
        CurveFlags.declare(spec, installed);
        QuickInputs.declareChoice(spec, "rule", installed, Slot.RULE, Messages.DEFAULT_STANDARD.text());
        CurveFlags.declareJoint(spec, installed);
        Outputs.declareMaster(spec);
        return spec;
    }

    @Override
    Set<String> choose(ParseResult arguments, QuickInputs inputs) {
        inputs.choose(Slot.METHOD, METHOD, METHOD);
        inputs.set("file", DataFiles.join(Specs.operands(arguments)), "");
        Set<String> own = new HashSet<>(CurveFlags.choose(arguments, inputs));
        Specs.value(arguments, "rule").ifPresent(id -> inputs.choose(Slot.RULE, id, "--rule"));
        own.add("rule");
        return own;
    }
}
