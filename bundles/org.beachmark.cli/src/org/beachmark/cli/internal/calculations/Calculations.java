package org.beachmark.cli.internal.calculations;

import java.util.List;
import java.util.stream.Stream;
import org.beachmark.cli.internal.details.DetailsCommand;
import org.beachmark.cli.internal.flags.Subcommand;
import org.beachmark.runtime.internal.catalog.Catalog;

/** The commands that calculate something from their flags, in the order of the help. */
public final class Calculations {
    private Calculations() {}

    public static List<Subcommand> of(Catalog catalog) {
        List<Subcommand> single = List.of(
                new CountCommand(catalog),
                new LifeCommand(catalog),
                new AssessCommand(catalog),
                new DamageCommand(catalog),
                new CampaignCommand(catalog),
                new CheckCommand(catalog),
                new CurvesCommand(catalog),
                new DetailsCommand(catalog),
                new BoltCommand(catalog),
                new FitCommand(catalog),
                new CalibrateCommand(catalog),
                new PlasticCommand(catalog),
                new ReliabilityCommand(catalog),
                new PlanCommand(catalog));
        return Stream.concat(single.stream(), Stream.of(new StructureCommand(catalog, single)))
                .toList();
    }
}
