package org.beachmark.traffic.internal.models;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Traffic;
import org.beachmark.core.extensions.Vehicle;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;

/** The inputs that several load models share. */
public final class ModelInputs {
    /** Required. */
    static final Parameter<Double> PER_YEAR_NEEDED = Parameter.of(
                    "vehicles-per-year",
                    Messages.PER_YEAR_LABEL.text(),
                    NumberType.positive(Dimension.NONE).usually(365, 5e7, Messages.PER_YEAR_USUAL.text()),
                    Messages.PER_YEAR_HELP.text())
            .withSymbol("Nobs");
    /** Optional. */
    public static final Parameter<Double> PER_YEAR = PER_YEAR_NEEDED.optional();
    /** In place of a model's own. */
    public static final Parameter<Double> DYNAMIC = Parameter.of(
                    "dynamic-factor",
                    Messages.DYNAMIC_LABEL.text(),
                    NumberType.positive(Dimension.NONE).usually(1, 2, Messages.DYNAMIC_USUAL.text()),
                    Messages.DYNAMIC_HELP.text())
            .optional()
            .inGroup(Groups.FACTORS);

    private ModelInputs() {}

    /** The vehicles a year, if they are given. */
    public static OptionalDouble perYear(Values values) {
        return values.find(PER_YEAR).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    /** Where the figures of a code come from. */
    public static String source(String clause) {
        return Messages.FROM_SECONDARY_SOURCES.text(clause);
    }

    /** A step that lists vehicles. */
    static Step step(String title, List<Traffic.Flow> flows, String clause) {
        double total = flows.stream().mapToDouble(Traffic.Flow::share).sum();
        return new Step(
                title,
                Messages.VEHICLES_FORMULA.text(),
                flows.stream()
                        .map(flow -> flow.vehicle().name() + ": " + axles(flow.vehicle())
                                + (flows.size() > 1 ? ", " + Numbers.text(100 * flow.share() / total, 3) + " %" : ""))
                        .collect(Collectors.joining("; ")),
                source(clause));
    }

    private static String axles(Vehicle vehicle) {
        List<Vehicle.Axle> axles = vehicle.axles();
        return IntStream.range(0, axles.size())
                .mapToObj(i -> (i == 0
                                ? ""
                                : "("
                                        + Numbers.text(
                                                axles.get(i).distance()
                                                        - axles.get(i - 1).distance(),
                                                4) + ") ")
                        + Numbers.text(axles.get(i).load(), 4))
                .collect(Collectors.joining(" "));
    }
}
