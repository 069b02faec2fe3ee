package org.beachmark.traffic.internal.checks;

import java.util.Optional;
import org.beachmark.core.extensions.Traffic;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.traffic.internal.models.Lm71;
import org.beachmark.traffic.internal.models.ModelInputs;
import org.beachmark.traffic.internal.models.Rail;

/** Warns of the inputs that a given factor leaves without effect. */
final class Overrides {
    private Overrides() {}

    /** Of an input that only serves to work out a factor, if that is given. */
    static void warn(Detail detail, Parameter<?> factor, Parameter<?> input, boolean isGiven) {
        if (isGiven && has(detail, factor)) {
            detail.context().warn(Messages.INPUT_IS_OVERRIDDEN.text(input.name(), factor.name()));
        }
    }

    /** The same for an optional input of the check itself. */
    static void warn(Detail detail, Parameter<?> factor, Parameter<?> input) {
        warn(detail, factor, input, has(detail, input));
    }

    /** Of a given length, where no factor is left that takes it. */
    static void ofLength(Detail detail, boolean isIdle) {
        if (isIdle && detail.site().span().isPresent()) {
            detail.context().warn(Messages.LENGTH_IS_NOT_USED.text());
        }
    }

    static void ofLambda(Detail detail) {
        Traffic traffic = detail.bridge().traffic();
        if (traffic instanceof Rail rail) {
            ofRailway(detail, rail.dynamic(), rail.isLike(Rail.STANDARD));
            if (has(detail, LambdaCheck.SECOND)) {
                detail.context().warn(Messages.TONNAGE_IS_OVERRIDDEN.text());
            } else if (detail.site().shares().stream().distinct().count() > 1) {
                detail.context().warn(Messages.BUSIEST_TRACK_HOLDS.text());
            }
        } else if (traffic instanceof Lm71.Load load) {
            ofRailway(detail, load.dynamic(), true);
            warn(
                    detail,
                    LambdaCheck.SECOND,
                    ModelInputs.PER_YEAR,
                    load.perYear().isPresent());
        } else {
            ofRoad(detail);
        }
    }

    private static void ofRailway(Detail detail, Optional<Double> dynamic, boolean isTabulated) {
        ofLength(detail, dynamic.isPresent() && (has(detail, LambdaCheck.FIRST) || !isTabulated));
    }

    private static void ofRoad(Detail detail) {
        warn(detail, LambdaCheck.SECOND, LambdaCheck.WEIGHT);
        if (has(detail, LambdaCheck.SECOND)
                && detail.bridge().traffic().perYear().isPresent()) {
            detail.context().warn(Messages.LORRIES_ARE_OVERRIDDEN.text());
        }
        if (has(detail, LambdaCheck.SECOND) && detail.site().laneTraffic().size() == 1) {
            detail.context().warn(Messages.SHARE_IS_OVERRIDDEN.text());
        }
        boolean fixed = has(detail, LambdaCheck.FIRST) && has(detail, LambdaCheck.MOST);
        if (fixed && has(detail, LambdaCheck.REGION)) {
            detail.context().warn(Messages.REGION_IS_OVERRIDDEN.text());
        }
        ofLength(detail, fixed);
    }

    private static boolean has(Detail detail, Parameter<?> parameter) {
        return detail.values().find(parameter).isPresent();
    }
}
