package org.beachmark.traffic.internal.contributions;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.Vehicle;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TableType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.traffic.internal.counts.Section;
import org.beachmark.traffic.internal.counts.Site;
import org.beachmark.traffic.internal.lines.Extremes;

/** The factor that fits calculated lines to what a gauge measured. The gauge has its own place and section. */
final class GaugeFit {
    private static final Parameter<Double> FACTOR = Parameter.of(
                    "line-factor",
                    Messages.LINE_FACTOR_LABEL.text(),
                    NumberType.positive(Dimension.NONE).usually(0.05, 5, Messages.LINE_FACTOR_USUAL.text()),
                    Messages.LINE_FACTOR_HELP.text())
            .withDefault("1")
            .inGroup(Groups.GAUGE);
    private static final Parameter<Double> RANGE = Parameter.of(
                    "gauge-range",
                    Messages.GAUGE_RANGE_LABEL.text(),
                    NumberType.positive(Dimension.STRESS),
                    Messages.GAUGE_RANGE_HELP.text())
            .optional()
            .inGroup(Groups.GAUGE);
    private static final Parameter<List<List<Double>>> VEHICLE = Parameter.of(
                    "gauge-vehicle",
                    Messages.GAUGE_VEHICLE_LABEL.text(),
                    new TableType(List.of(
                            Parameter.of(
                                    "load", Messages.AXLE_LOAD_LABEL.text(), NumberType.positive(Dimension.FORCE), ""),
                            Parameter.of("distance", Messages.DISTANCE_LABEL.text(), SiteInputs.PLACE, ""))),
                    Messages.GAUGE_VEHICLE_HELP.text())
            .optional()
            .inGroup(Groups.GAUGE);
    private static final SiteInputs.Spot SPOT = new SiteInputs.Spot(
            Parameter.of("gauge-at", Messages.GAUGE_AT_LABEL.text(), SiteInputs.PLACE, Messages.AT_HELP.text())
                    .optional()
                    .inGroup(Groups.GAUGE),
            Columns.role("gauge-column", Messages.GAUGE_COLUMN_LABEL.text(), Messages.GAUGE_COLUMN_HELP.text())
                    .inGroup(Groups.GAUGE),
            Parameter.of(
                            "gauge-modulus",
                            Messages.GAUGE_MODULUS_LABEL.text(),
                            SiteInputs.MODULUS,
                            Messages.FOR_LINE_OF_MOMENT.text())
                    .optional()
                    .inGroup(Groups.GAUGE),
            Parameter.of(
                            "gauge-hogging-modulus",
                            Messages.GAUGE_HOGGING_LABEL.text(),
                            SiteInputs.MODULUS,
                            Messages.GAUGE_HOGGING_HELP.text())
                    .optional()
                    .inGroup(Groups.GAUGE),
            Parameter.of(
                            "gauge-area",
                            Messages.GAUGE_AREA_LABEL.text(),
                            SiteInputs.AREA,
                            Messages.FOR_LINE_OF_FORCE.text())
                    .optional()
                    .inGroup(Groups.GAUGE));
    private static final List<Parameter<?>> OF_GAUGE =
            List.of(RANGE, VEHICLE, SPOT.at(), SPOT.columns(), SPOT.modulus(), SPOT.hogging(), SPOT.area());
    static final List<Parameter<?>> PARAMETERS =
            Stream.concat(Stream.of(FACTOR), OF_GAUGE.stream()).toList();

    private GaugeFit() {}

    /** Whether the lines are scaled to a measurement. */
    static boolean isAsked(Values values) {
        return OF_GAUGE.stream().anyMatch(parameter -> values.find(parameter).isPresent());
    }

    /** The factor on every stress at a site. */
    static double factor(Site site, Context context) {
        Values values = context.values();
        if (!isAsked(values)) {
            return values.get(FACTOR);
        }
        for (Parameter<?> needed : List.of(RANGE, VEHICLE, site.beam().isPresent() ? SPOT.at() : SPOT.columns())) {
            if (values.find(needed).isEmpty()) {
                throw needed.fault(Messages.GAUGE_NEEDS_ALL.text());
            }
        }
        Parameter<?> idle = site.beam().isPresent() ? SPOT.columns() : SPOT.at();
        if (values.find(idle).isPresent()) {
            throw idle.fault(Messages.GAUGE_PLACE_OR_COLUMN.text());
        }
        if (values.get(FACTOR) != 1) {
            throw FACTOR.fault(Messages.FACTOR_IS_FITTED.text());
        }
        if (site.lanes().size() == 1 && values.find(SiteInputs.LANE_FACTORS).isPresent()) {
            context.warn(Messages.LANE_FACTOR_IS_FITTED.text());
        }
        double calculated = calculated(site, context);
        double factor = values.get(RANGE) / calculated;
        if (factor < 0.3 || factor > 1.5) {
            context.warn(Messages.GAUGE_IS_FAR_OFF.text(Numbers.text(factor, 3)));
        }
        context.step(new Step(
                Messages.GAUGE_STEP.text(),
                Messages.GAUGE_FORMULA.text(),
                Numbers.fill("%s / %s = %s", values.get(RANGE), calculated, factor),
                ""));
        return factor;
    }

    private static double calculated(Site site, Context context) {
        List<Vehicle.Axle> axles = context.values().get(VEHICLE).stream()
                .map(row -> new Vehicle.Axle(row.get(0), row.get(1) / 1000))
                .toList();
        if (IntStream.range(1, axles.size())
                .anyMatch(i -> axles.get(i).distance() <= axles.get(i - 1).distance())) {
            throw VEHICLE.fault(Messages.DISTANCES_MUST_RISE.text());
        }
        SiteInputs.Place gauge = SiteInputs.inFirstLane(SPOT, context);
        List<Extremes> ways = site.directions().stream()
                .map(direction -> Extremes.of(direction.met(gauge.line()), new Vehicle("", axles)))
                .toList();
        boolean hogs = ways.stream().anyMatch(way -> -way.lowest() > 1e-9 * way.range());
        Section section = hogs ? inHogging(gauge, site, context) : gauge.section();
        // Where the direction is not known, the smaller range gives the larger factor.
        double calculated = ways.stream().mapToDouble(section::range).min().orElseThrow();
        if (calculated < 1e-9) {
            throw RANGE.fault(Messages.NO_LINE_TO_FIT.text());
        }
        return calculated;
    }

    /** The section of a gauge that hogs. One at the detail itself has the detail's. */
    private static Section inHogging(SiteInputs.Place gauge, Site site, Context context) {
        Values values = context.values();
        SiteInputs.Spot detail = SiteInputs.DETAIL_SPOT;
        if (values.find(SPOT.hogging()).isPresent()
                || values.find(detail.hogging()).isEmpty()
                || values.find(SPOT.modulus()).isEmpty()) {
            return gauge.section();
        }
        boolean samePlace = site.beam().isPresent()
                ? isSame(values.get(SPOT.at()), values.get(detail.at()))
                : values.find(detail.columns())
                        .map(list -> list.split(",", -1)[0].strip())
                        .filter(values.get(SPOT.columns()).strip()::equalsIgnoreCase)
                        .isPresent();
        if (samePlace && isSame(values.get(SPOT.modulus()), values.get(detail.modulus()))) {
            return site.section();
        }
        context.warn(Messages.GAUGE_HOGGING_IS_ASSUMED.text());
        return gauge.section();
    }

    private static boolean isSame(double one, double other) {
        return Math.abs(one - other) <= 1e-9 * one;
    }
}
