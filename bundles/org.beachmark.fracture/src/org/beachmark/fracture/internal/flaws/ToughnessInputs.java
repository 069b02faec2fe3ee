package org.beachmark.fracture.internal.flaws;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.fracture.internal.diagram.CrackedSection;
import org.beachmark.fracture.internal.diagram.Sectioned;
import org.beachmark.fracture.internal.diagram.Steel;
import org.beachmark.fracture.internal.diagram.ToughnessEstimates;
import org.beachmark.fracture.internal.lefm.LifeQuantities;

/** The toughness of an assessment, from whichever one measure is given. */
final class ToughnessInputs {
    private static final Parameter<Double> TOUGHNESS = Parameter.of(
                    "toughness",
                    Messages.TOUGHNESS_LABEL.text(),
                    LifeQuantities.TOUGHNESSES,
                    Messages.TOUGHNESS_HELP.text())
            .withSymbol("Kmat")
            .optional();
    private static final Parameter<Double> CTOD = Parameter.of(
                    "ctod", Messages.CTOD_LABEL.text(), ToughnessEstimates.OPENINGS, Messages.CTOD_HELP.text())
            .withSymbol("δ")
            .optional()
            .inGroup(Groups.TOUGHNESS);
    private static final Parameter<Double> J = Parameter.of(
                    "j-integral", Messages.J_LABEL.text(), ToughnessEstimates.J_VALUES, Messages.J_HELP.text())
            .withSymbol("J")
            .optional()
            .inGroup(Groups.TOUGHNESS);
    private static final Parameter<Double> CHARPY = Parameter.of(
                    "charpy", Messages.CHARPY_LABEL.text(), ToughnessEstimates.ENERGIES, Messages.CHARPY_HELP.text())
            .withSymbol("Cv")
            .optional()
            .inGroup(Groups.TOUGHNESS);
    private static final Parameter<Double> THICKNESS = Parameter.of(
                    "charpy-thickness",
                    Messages.THICKNESS_LABEL.text(),
                    NumberType.positive(Dimension.LENGTH),
                    Messages.THICKNESS_HELP.text())
            .withSymbol("B")
            .optional()
            .inGroup(Groups.TOUGHNESS);

    static final List<Parameter<?>> PARAMETERS = List.of(TOUGHNESS, CTOD, J, CHARPY, THICKNESS);

    /** The ceiling on a Charpy estimate is known up to this yield strength, in MPa. */
    private static final double CHARPY_YIELD = 480;

    private ToughnessInputs() {}

    /** Kmat in MPa√m. */
    static double toughness(Steel steel, GeometryFactor geometry, Context context) {
        Values values = context.values();
        List<Parameter<Double>> given = Stream.of(TOUGHNESS, CTOD, J, CHARPY)
                .filter(measure -> values.find(measure).isPresent())
                .toList();
        if (given.isEmpty()) {
            throw TOUGHNESS.fault(Messages.NO_TOUGHNESS.text());
        }
        if (given.size() > 1) {
            throw given.get(1).fault(Messages.TWO_TOUGHNESSES.text(given.get(0).name()));
        }
        Parameter<Double> measure = given.get(0);
        if (measure != CHARPY && values.find(THICKNESS).isPresent()) {
            throw THICKNESS.fault(Messages.THICKNESS_IS_FOR_CHARPY.text());
        }
        double value = values.find(measure).orElseThrow();
        if (measure == CHARPY) {
            return fromCharpy(value, steel, geometry, context);
        }
        if (measure == CTOD) {
            double toughness = ToughnessEstimates.fromOpening(value, steel);
            step(
                    "√[m σy δ E/(1 − ν²)], m = 1.517 (σy/σu)^−0.3188",
                    Messages.CTOD_NUMBERS,
                    context,
                    ToughnessEstimates.constraint(steel),
                    value,
                    toughness);
            return toughness;
        }
        if (measure == J) {
            double toughness = ToughnessEstimates.fromJ(value, steel);
            step("√[E J/(1 − ν²)]", Messages.J_NUMBERS, context, value, toughness);
            return toughness;
        }
        return value;
    }

    private static double fromCharpy(double energy, Steel steel, GeometryFactor geometry, Context context) {
        OptionalDouble own =
                Sectioned.of(geometry).map(CrackedSection::thickness).orElse(OptionalDouble.empty());
        double thickness = context.values()
                .find(THICKNESS)
                .orElseGet(() -> own.orElseThrow(() -> THICKNESS.fault(Messages.CHARPY_NEEDS_THICKNESS.text())));
        double toughness = ToughnessEstimates.fromCharpy(energy, thickness);
        context.warn(Messages.CHARPY_IS_AN_ESTIMATE.text());
        if (steel.yieldStrength() >= CHARPY_YIELD) {
            context.warn(Messages.CHARPY_IN_A_STRONG_STEEL.fill(CHARPY_YIELD));
        }
        step(
                "min[(12 √Cv − 20)(25/B)^0.25 + 20, 0.54 Cv + 55]",
                Messages.CHARPY_NUMBERS,
                context,
                energy,
                thickness,
                toughness);
        return toughness;
    }

    private static void step(String formula, Messages numbers, Context context, double... values) {
        if (context.wantsWorking()) {
            context.step(new Step(
                    Messages.TOUGHNESS_LABEL.text(),
                    "Kmat = " + formula,
                    numbers.fill(values),
                    Messages.SOURCE.text()));
        }
    }
}
