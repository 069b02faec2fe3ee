package org.beachmark.traffic.internal.contributions;

import java.util.List;
import java.util.stream.IntStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.Vehicle;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TableType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.traffic.internal.counts.Site;
import org.beachmark.traffic.internal.lines.Extremes;

/** The factor that fits a calculated line to what a gauge measured. */
final class GaugeFit {
    private static final Parameter<Double> FACTOR = Parameter.of(
                    "line-factor",
                    Messages.LINE_FACTOR_LABEL.text(),
                    NumberType.positive(Dimension.NONE).usually(0.05, 5, Messages.LINE_FACTOR_USUAL.text()),
                    Messages.LINE_FACTOR_HELP.text())
            .withDefault("1");
    private static final Parameter<Double> RANGE = Parameter.of(
                    "gauge-range",
                    Messages.GAUGE_RANGE_LABEL.text(),
                    NumberType.positive(Dimension.STRESS),
                    Messages.GAUGE_RANGE_HELP.text())
            .optional();
    private static final Parameter<List<List<Double>>> VEHICLE = Parameter.of(
                    "gauge-vehicle",
                    Messages.GAUGE_VEHICLE_LABEL.text(),
                    new TableType(List.of(
                            Parameter.of(
                                    "load", Messages.AXLE_LOAD_LABEL.text(), NumberType.positive(Dimension.FORCE), ""),
                            Parameter.of(
                                    "distance",
                                    Messages.DISTANCE_LABEL.text(),
                                    NumberType.of(Dimension.LENGTH).atLeast(0).needingUnit(),
                                    ""))),
                    Messages.GAUGE_VEHICLE_HELP.text())
            .optional();
    static final List<Parameter<?>> PARAMETERS = List.of(FACTOR, RANGE, VEHICLE);

    private GaugeFit() {}

    /** The site with its stresses fitted. */
    static Site fitted(Site site, Context context) {
        Values values = context.values();
        if (values.find(RANGE).isPresent() != values.find(VEHICLE).isPresent()) {
            throw (values.find(RANGE).isPresent() ? VEHICLE : RANGE).fault(Messages.GAUGE_NEEDS_BOTH.text());
        }
        Site factored = site.scaled(values.get(FACTOR));
        if (values.find(RANGE).isEmpty()) {
            return factored;
        }
        if (values.get(FACTOR) != 1) {
            throw FACTOR.fault(Messages.FACTOR_IS_FITTED.text());
        }
        List<Vehicle.Axle> axles = values.get(VEHICLE).stream()
                .map(row -> new Vehicle.Axle(row.get(0), row.get(1) / 1000))
                .toList();
        if (IntStream.range(1, axles.size())
                .anyMatch(i -> axles.get(i).distance() <= axles.get(i - 1).distance())) {
            throw VEHICLE.fault(Messages.DISTANCES_MUST_RISE.text());
        }
        Vehicle vehicle = new Vehicle("", axles);
        // Where the direction is not known, the smaller range gives the larger factor.
        double calculated = site.directions().stream()
                .mapToDouble(direction -> site.section()
                        .range(Extremes.of(direction.met(site.lanes().get(0)), vehicle)))
                .min()
                .orElseThrow();
        if (calculated < 1e-9) {
            throw RANGE.fault(Messages.NO_LINE_TO_FIT.text());
        }
        double factor = values.get(RANGE) / calculated;
        if (factor < 0.3 || factor > 1.5) {
            context.warn(Messages.GAUGE_IS_FAR_OFF.text(Numbers.text(factor, 3)));
        }
        context.step(new Step(
                Messages.GAUGE_STEP.text(),
                Messages.GAUGE_FORMULA.text(),
                Numbers.fill("%s / %s = %s", values.get(RANGE), calculated, factor),
                ""));
        return site.scaled(factor);
    }
}
