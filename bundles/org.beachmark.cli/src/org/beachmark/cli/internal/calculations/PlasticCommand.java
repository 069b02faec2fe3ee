package org.beachmark.cli.internal.calculations;

import java.util.Set;
import org.beachmark.cli.internal.flags.QuickInputs;
import org.beachmark.cli.internal.flags.Shorthand;
import org.beachmark.cli.internal.flags.Specs;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.Slot;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code beachmark plastic}. */
final class PlasticCommand extends QuickCommand {
    private static final String RANDOM = "plastic-fatigue";
    private static final String RECORDED = "ground-motion";
    private static final Shorthand RECORD = new Shorthand("record", "FILE", "file");

    PlasticCommand(Catalog catalog) {
        super("plastic", catalog);
    }

    @Override
    CommandSpec declare(Catalog installed) {
        CommandSpec spec = Specs.command(
                name(), Messages.GIVES_RELIABILITY_OF_ELASTO.text(), Messages.WITH_RECORD_IT_GIVES_RESPONSE.text());
        QuickInputs.declare(spec, installed.find(Slot.METHOD, RANDOM).stream().toList(), Set.of());
        RECORD.declare(spec, Messages.GROUND_ACCELERATION_AGAINST_TIME.text());
        QuickInputs.declare(spec, installed.find(Slot.METHOD, RECORDED).stream().toList(), Set.of("file"));
        return spec;
    }

    @Override
    Set<String> choose(ParseResult arguments, QuickInputs inputs) {
        inputs.choose(Slot.METHOD, RECORD.apply(arguments, inputs) ? RECORDED : RANDOM, "plastic");
        return Set.of(RECORD.flag());
    }
}
