package org.beachmark.traffic.internal.contributions;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.traffic.internal.counts.Direction;
import org.beachmark.traffic.internal.counts.Section;
import org.beachmark.traffic.internal.counts.Site;
import org.beachmark.traffic.internal.influence.InfluenceFile;
import org.beachmark.traffic.internal.influence.Ordinates;
import org.beachmark.traffic.internal.lines.Beam;
import org.beachmark.traffic.internal.lines.Line;

/** From the inputs of a detail on its bridge to its lines of stress. */
final class SiteInputs {
    private static final int MOST_SPANS = 100;
    static final NumberType MODULUS = NumberType.positive(Dimension.of(Messages.SECTION_MODULUS_NOUN.text(), "mm3")
                    .with("cm3", 1e3)
                    .with("m3", 1e9)
                    .with("in3", 25.4 * 25.4 * 25.4))
            .needingUnit();
    static final NumberType PLACE = NumberType.of(Dimension.LENGTH).atLeast(0).needingUnit();
    static final NumberType AREA = NumberType.positive(
                    Dimension.of("area", "mm2").with("cm2", 100).with("m2", 1e6).with("in2", 25.4 * 25.4))
            .needingUnit();
    private static final NumberType SPAN =
            NumberType.of(Dimension.LENGTH).atLeast(10).atMost(1e7).needingUnit();

    static final Parameter<String> SPANS = Parameter.of(
                    "spans", Messages.SPANS_LABEL.text(), TextType.NAME, Messages.SPANS_HELP.text())
            .optional();
    private static final Parameter<Double> AT = Parameter.of(
                    "at", Messages.AT_LABEL.text(), PLACE, Messages.AT_HELP.text())
            .withSymbol("x")
            .optional()
            .asPosition();
    private static final Parameter<String> EFFECT = Parameter.of(
                    "effect",
                    Messages.EFFECT_LABEL.text(),
                    ChoiceType.of("moment", "shear"),
                    Messages.EFFECT_HELP.text())
            .optional()
            .withOptionLabels(Messages.OPTION_EFFECT_MOMENT.text(), Messages.OPTION_EFFECT_SHEAR.text())
            .inGroup(Groups.SECTION);
    private static final Parameter<Double> SECTION_MODULUS = Parameter.of(
                    "section-modulus",
                    Messages.SECTION_MODULUS_LABEL.text(),
                    MODULUS,
                    Messages.SECTION_MODULUS_HELP.text())
            .withSymbol("W")
            .optional();
    private static final Parameter<Double> HOGGING = Parameter.of(
                    "hogging-modulus", Messages.HOGGING_LABEL.text(), MODULUS, Messages.HOGGING_HELP.text())
            .optional()
            .inGroup(Groups.SECTION);
    private static final Parameter<Double> SECTION_AREA = Parameter.of(
                    "section-area", Messages.AREA_LABEL.text(), AREA, Messages.AREA_HELP.text())
            .withSymbol("A")
            .optional()
            .inGroup(Groups.SECTION);
    private static final Parameter<String> TENSION = Parameter.of(
                    "tension-under",
                    Messages.TENSION_LABEL.text(),
                    ChoiceType.of("positive", "negative"),
                    Messages.TENSION_HELP.text())
            .withDefault("positive")
            .withOptionLabels(Messages.OPTION_TENSION_POSITIVE.text(), Messages.OPTION_TENSION_NEGATIVE.text())
            .inGroup(Groups.SECTION);
    static final Parameter<Double> SPAN_LENGTH = Parameter.of(
                    "span-length", Messages.SPAN_LENGTH_LABEL.text(), SPAN, Messages.SPAN_LENGTH_HELP.text())
            .withSymbol("L")
            .optional()
            .inGroup(Groups.SECTION);
    static final Parameter<String> LANE_FACTORS = Parameter.of(
                    "lane-factors",
                    Messages.LANE_FACTORS_LABEL.text(),
                    TextType.NAME,
                    Messages.LANE_FACTORS_HELP.text())
            .optional()
            .inGroup(Groups.LANES);
    static final Parameter<String> LANE_TRAFFIC = Parameter.of(
                    "lane-traffic",
                    Messages.LANE_TRAFFIC_LABEL.text(),
                    TextType.NAME,
                    Messages.LANE_TRAFFIC_HELP.text())
            .optional()
            .inGroup(Groups.LANES);
    private static final Parameter<String> DIRECTION = Parameter.of(
                    "direction",
                    Messages.DIRECTION_LABEL.text(),
                    ChoiceType.of("worse", "forward", "backward"),
                    Messages.DIRECTION_HELP.text())
            .withDefault("worse")
            .withOptionLabels(
                    Messages.OPTION_DIRECTION_WORSE.text(),
                    Messages.OPTION_DIRECTION_FORWARD.text(),
                    Messages.OPTION_DIRECTION_BACKWARD.text())
            .inGroup(Groups.LANES);

    /** Those of a beam. */
    static final List<Parameter<?>> BEAM = List.of(SPANS, AT, EFFECT);
    /** Those of any line. */
    static final List<Parameter<?>> DETAIL = List.of(
            SECTION_MODULUS, HOGGING, SECTION_AREA, TENSION, DIRECTION, LANE_FACTORS, LANE_TRAFFIC, SPAN_LENGTH);

    /** The inputs that say where on the bridge a detail or a gauge is, and what section it has. */
    record Spot(
            Parameter<Double> at,
            Parameter<String> columns,
            Parameter<Double> modulus,
            Parameter<Double> hogging,
            Parameter<Double> area) {}

    /** The line of a spot in one lane, and its section. */
    record Place(Line line, Section section) {}

    static final Spot DETAIL_SPOT = new Spot(AT, InfluenceFile.COLUMNS, SECTION_MODULUS, HOGGING, SECTION_AREA);

    private SiteInputs() {}

    static Site site(Context context) {
        Values values = context.values();
        if (values.find(SPANS).isPresent() == values.find(InfluenceFile.FILE).isPresent()) {
            throw SPANS.fault(Messages.GIVE_SPANS_OR_TABLE.text());
        }
        InfluenceFile.Lines lines = lines(DETAIL_SPOT, context);
        Optional<Beam> beam = values.find(SPANS).map(spans -> beam(AT, values));
        List<Line> lanes = lanes(lines.lanes(), values);
        List<Double> traffic = list(LANE_TRAFFIC, NumberType.of(Dimension.NONE).atLeast(0), values);
        if (!traffic.isEmpty() && (traffic.size() != lanes.size() || traffic.get(0) == 0)) {
            throw LANE_TRAFFIC.fault(Messages.GIVE_TRAFFIC_FOR_EACH_LANE.text(lanes.size(), values.get(LANE_TRAFFIC)));
        }
        if (traffic.stream().anyMatch(share -> share > 5)) {
            context.warn(Messages.LANE_TRAFFIC_IS_LARGE.text());
        }
        List<Direction> directions =
                switch (values.get(DIRECTION)) {
                    case "forward" -> List.of(Direction.FORWARD);
                    case "backward" -> List.of(Direction.BACKWARD);
                    default -> List.of(Direction.values());
                };
        OptionalDouble span = values.find(SPAN_LENGTH)
                .map(length -> OptionalDouble.of(length / 1000))
                .orElse(OptionalDouble.empty());
        Site site = new Site(lanes, traffic, section(DETAIL_SPOT, lines.kind(), values), directions, beam, span, false);
        describe(site, context);
        return site;
    }

    /** Of another spot, such as a gauge's. */
    static Place inFirstLane(Spot spot, Context context) {
        InfluenceFile.Lines lines = lines(spot, context);
        double share = laneFactors(context.values()).stream().findFirst().orElse(1.0);
        return new Place(lines.lanes().get(0).scaled(share), section(spot, lines.kind(), context.values()));
    }

    private static InfluenceFile.Lines lines(Spot spot, Context context) {
        if (context.values().find(SPANS).isEmpty()) {
            return table(spot, context);
        }
        Beam beam = beam(spot.at(), context.values());
        return new InfluenceFile.Lines(
                List.of(beam.line()),
                beam.effect() == Beam.Effect.MOMENT ? Ordinates.Kind.MOMENT : Ordinates.Kind.FORCE);
    }

    private static Beam beam(Parameter<Double> place, Values values) {
        for (Parameter<?> parameter : InfluenceFile.READING) {
            unused(parameter, values, Messages.IS_FOR_TABLE);
        }
        List<Double> spans =
                list(SPANS, SPAN, values).stream().map(span -> span / 1000).toList();
        if (spans.size() > MOST_SPANS) {
            throw SPANS.fault(Messages.TOO_MANY_SPANS.text(MOST_SPANS));
        }
        double at = values.find(place).orElseThrow(() -> place.fault(Messages.AT_IS_MISSING.text())) / 1000;
        Beam beam = new Beam(
                spans,
                at,
                values.find(EFFECT).orElse("moment").equals("shear") ? Beam.Effect.SHEAR : Beam.Effect.MOMENT);
        if (at > beam.length() + Beam.SAME_PLACE) {
            throw place.fault(Messages.AT_IS_BEYOND_BEAM.fill(beam.length(), at));
        }
        if (beam.effect() == Beam.Effect.SHEAR && beam.innerSupportWithin(0).isPresent()) {
            throw place.fault(Messages.SHEAR_JUMPS_AT_SUPPORT.fill(at - 0.001, at + 0.001));
        }
        return beam;
    }

    private static InfluenceFile.Lines table(Spot spot, Context context) {
        Values values = context.values();
        unused(EFFECT, values, Messages.EFFECT_IS_FOR_BEAM);
        if (values.find(AT).isPresent() && values.find(InfluenceFile.COLUMNS).isEmpty()) {
            context.warn(Messages.AT_DOES_NOT_MOVE_TABLE.text());
        }
        return InfluenceFile.read(
                context,
                spot.columns(),
                values.find(spot.modulus())
                        .map(modulus -> Ordinates.Kind.MOMENT)
                        .or(() -> values.find(spot.area()).map(area -> Ordinates.Kind.FORCE)));
    }

    private static List<Double> laneFactors(Values values) {
        return list(LANE_FACTORS, NumberType.of(Dimension.NONE).atLeast(-10).atMost(10), values);
    }

    private static List<Line> lanes(List<Line> lines, Values values) {
        List<Double> factors = laneFactors(values);
        if (factors.isEmpty()) {
            return lines;
        }
        if (lines.size() > 1 && lines.size() != factors.size()) {
            throw LANE_FACTORS.fault(Messages.GIVE_FACTOR_FOR_EACH_LINE.text(lines.size(), factors.size()));
        }
        if (factors.size() > 1 && factors.get(0) == 0 && factors.get(1) > 1) {
            throw LANE_FACTORS.fault(Messages.COMMA_PARTS_LANES.text(values.get(LANE_FACTORS)));
        }
        return IntStream.range(0, factors.size())
                .mapToObj(i -> lines.get(lines.size() == 1 ? 0 : i).scaled(factors.get(i)))
                .toList();
    }

    private static Section section(Spot spot, Ordinates.Kind kind, Values values) {
        double sign = values.get(TENSION).equals("positive") ? 1 : -1;
        double stress = sign * stress(spot, kind, values);
        if (kind != Ordinates.Kind.MOMENT) {
            unused(spot.hogging(), values, Messages.MODULUS_IS_FOR_MOMENT);
        }
        return new Section(
                kind.unit(),
                stress,
                values.find(spot.hogging()).map(modulus -> sign * 1e6 / modulus).orElse(stress));
    }

    /** In MPa, of 1 kNm or 1 kN: 1 kNm/mm³ is 1e6 MPa, and 1 kN/mm² is 1000 MPa. */
    private static double stress(Spot spot, Ordinates.Kind kind, Values values) {
        if (kind != Ordinates.Kind.MOMENT) {
            unused(spot.modulus(), values, Messages.MODULUS_IS_FOR_MOMENT);
        }
        if (kind != Ordinates.Kind.FORCE) {
            unused(spot.area(), values, Messages.AREA_IS_FOR_FORCE);
        }
        return switch (kind) {
            case MOMENT ->
                1e6
                        / values.find(spot.modulus())
                                .orElseThrow(() -> spot.modulus().fault(Messages.MODULUS_IS_MISSING.text()));
            case FORCE ->
                1e3 / values.find(spot.area()).orElseThrow(() -> spot.area().fault(Messages.AREA_IS_MISSING.text()));
            case STRESS -> 1;
        };
    }

    private static void describe(Site site, Context context) {
        double peak = site.lanes().stream().mapToDouble(Line::peak).max().orElseThrow();
        Section section = site.section();
        double underAxle = Math.abs(100 * peak * section.positive());
        if (underAxle < 1e-9) {
            context.warn(Messages.LINE_IS_ZERO.text());
        } else if (underAxle < 0.01 || underAxle > 300) {
            context.warn(Messages.STRESS_IS_IMPLAUSIBLE.text(Numbers.text(underAxle, 3)));
        }
        if (context.wantsWorking()) {
            context.step(new Step(
                    Messages.LINE_STEP.text(),
                    (site.beam().isPresent() ? Messages.LINE_OF_BEAM : Messages.LINE_OF_TABLE).text(),
                    Messages.LINE_NUMBERS.text(
                            Numbers.text(peak),
                            section.unit(),
                            Numbers.text(section.positive()),
                            section.negative() == section.positive()
                                    ? ""
                                    : Messages.IN_HOGGING.fill(section.negative())),
                    ""));
        }
    }

    private static void unused(Parameter<?> parameter, Values values, Messages why) {
        if (values.find(parameter).isPresent()) {
            throw parameter.fault(why.text());
        }
    }

    /** Quantities parted by commas. */
    private static List<Double> list(Parameter<String> parameter, NumberType type, Values values) {
        try {
            return values.find(parameter).stream()
                    .flatMap(text -> Arrays.stream(text.split("[,;]", -1)))
                    .map(type::parse)
                    .toList();
        } catch (InputException e) {
            throw parameter.fault(Messages.EACH_OF_LIST.text(values.get(parameter), e.getMessage()));
        }
    }
}
