package org.beachmark.runtime.internal.cases;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.internal.details.ProposedCurve;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.runtime.internal.catalog.Slot;

/** Says where a joint's own crack geometry or design curve stands in place of another that its joint type proposes. */
final class Overrides {
    /** Two curves are compared at these lives, which lie on each side of every standard's bends. */
    private static final double[] LIVES = {1e4, 2e6, 7e6, 3e7, 1e10};

    private static final double SAME = 1e-9;

    private Overrides() {}

    /** What there is to say of the choice in a slot, once a run has used it. */
    static List<String> warnings(Case inputs, Slot slot, CaseRunner runner) {
        Stream<String> thickness = slot == Slot.CURVE ? otherThickness(inputs).stream() : Stream.empty();
        return Stream.concat(warning(inputs, slot, runner).stream(), thickness).toList();
    }

    /** A plate that is made thicker does not take the curve's own thickness along. */
    private static Optional<String> otherThickness(Case inputs) {
        return length(inputs, Slot.CURVE, ProposedCurve.THICKNESS)
                .flatMap(curve -> length(inputs, Slot.JOINT_TYPE, ProposedCurve.JOINT_THICKNESS)
                        .filter(plate -> !isSame(curve, plate))
                        .map(plate -> Messages.THICKNESSES_DIFFER.fill(curve, plate)));
    }

    private static Optional<Double> length(Case inputs, Slot slot, String name) {
        return Stream.ofNullable(inputs.configurations().get(slot))
                .flatMap(part -> part
                        .entry()
                        .parameter(name)
                        .filter(parameter -> parameter.appliesTo(part.texts()))
                        .flatMap(parameter -> parameter.read(part.texts()))
                        .stream())
                .filter(Double.class::isInstance)
                .map(Double.class::cast)
                .findFirst();
    }

    /** A warning that names both, unless they come to the same thing. */
    private static Optional<String> warning(Case inputs, Slot slot, CaseRunner runner) {
        if (slot != Slot.GEOMETRY && slot != Slot.CURVE || !inputs.isOwn(slot)) {
            return Optional.empty();
        }
        Configuration own = inputs.configuration(slot);
        return inputs.proposalOfJoint(slot)
                .filter(proposed -> !isSame(own, proposed, runner))
                .map(proposed -> (slot == Slot.CURVE
                                ? Messages.CURVE_REPLACES_PROPOSAL
                                : Messages.GEOMETRY_REPLACES_PROPOSAL)
                        .text(
                                named(own, proposed),
                                inputs.configuration(Slot.JOINT_TYPE).entry().label(),
                                named(proposed, own)));
    }

    private static boolean isSame(Configuration own, Configuration proposed, CaseRunner runner) {
        boolean curve = own.slot() == Slot.CURVE;
        // What a proposed curve leaves open, such as a factor, is the user's to add.
        if (own.entry() == proposed.entry()
                && own.entry().parameters().stream()
                        .filter(parameter -> !curve || proposed.texts().containsKey(parameter.name()))
                        .noneMatch(parameter -> differs(parameter, own, proposed))) {
            return true;
        }
        if (!curve || !own.wanted().isEmpty() || !proposed.wanted().isEmpty()) {
            return false;
        }
        String factor = own.texts().getOrDefault(ProposedCurve.FACTOR, "");
        boolean factored = proposed.entry().parameter(ProposedCurve.FACTOR).isPresent();
        return isSame(
                curveOf(own, runner),
                curveOf(factored ? proposed.with(ProposedCurve.FACTOR, factor) : proposed, runner));
    }

    private static DesignCurve curveOf(Configuration curve, CaseRunner runner) {
        return (DesignCurve) runner.make(Recipe.alone(curve)).part();
    }

    private static boolean isSame(DesignCurve one, DesignCurve other) {
        return one.allowedDamage() == other.allowedDamage()
                && one.safeBelowLimit() == other.safeBelowLimit()
                && isSame(one.fatigueLimit(), other.fatigueLimit())
                && Arrays.stream(LIVES)
                        .allMatch(life ->
                                isSame(one.line().rangeAt(life), other.line().rangeAt(life)));
    }

    private static boolean isSame(double one, double other) {
        return Math.abs(one - other) <= SAME * Math.abs(other);
    }

    private static boolean differs(Parameter<?> parameter, Configuration one, Configuration other) {
        return !one.valueOf(parameter).equals(other.valueOf(parameter));
    }

    /** A contribution with the values that tell it from another. */
    private static String named(Configuration part, Configuration other) {
        String values = part.entry().parameters().stream()
                .filter(parameter -> !parameter.name().equals(ProposedCurve.FACTOR))
                .filter(parameter -> part.entry() == other.entry()
                        ? differs(parameter, part, other)
                        : part.givenValueOf(parameter).isPresent())
                .flatMap(parameter -> part.valueOf(parameter).map(text -> parameter.label() + " = " + text).stream())
                .collect(Collectors.joining(", "));
        String label = part.entry().label();
        return values.isEmpty() ? Messages.QUOTED.text(label) : Messages.QUOTED_WITH.text(label, values);
    }
}
