package org.beachmark.loads.internal.psdfiles;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.units.Dimension;

/** The share of the time of each state: as it is typed, or as the headings give it. */
public final class Shares {
    /** The typed ones. */
    public static final Parameter<String> SHARES = Parameter.of(
                    "shares", Messages.SHARES_LABEL.text(), TextType.NAME, Messages.SHARES_HELP.text())
            .optional();

    private static final NumberType SHARE = NumberType.of(
                    Dimension.of(Messages.SHARE.text(), "").with("%", 0.01))
            .atLeast(0);
    private static final Pattern PERCENT = Pattern.compile("(?<![\\d.,])(\\d+(?:[.,]\\d+)?(?:[eE]-\\d+)?) ?%");

    /** Rounded shares may miss 1 by this much. */
    private static final double ROUNDING = 0.002;

    private Shares() {}

    /** For states of those names. Time that they leave is calm. */
    public static double[] of(List<String> names, Context context) {
        double[] headed = names.stream().flatMapToDouble(Shares::headed).toArray();
        Optional<double[]> typed = context.values().find(SHARES).map(Shares::parsed);
        if (typed.isEmpty() && names.size() == 1) {
            if (headed.length == 1 && headed[0] != 1) {
                context.warn(Messages.LONE_SHARE_IS_NOT_USED.text(names.get(0)));
            }
            return new double[] {1};
        }
        double[] shares = typed.orElse(headed);
        if (shares.length != names.size()) {
            throw SHARES.fault(Messages.GIVE_A_SHARE_FOR_EACH.text(names.size(), String.join(", ", names)));
        }
        if (typed.isEmpty()) {
            context.warn(Messages.SHARES_ARE_FROM_HEADINGS.text());
        } else if (IntStream.range(0, shares.length).anyMatch(i -> isOverruled(names.get(i), shares[i]))) {
            context.warn(Messages.SHARES_OVERRULE_HEADINGS.text(String.join(", ", names)));
        }
        double sum = Arrays.stream(shares).sum();
        if (sum > 1 + ROUNDING) {
            throw SHARES.fault(Messages.SHARES_EXCEED_ONE.text(Numbers.text(100 * sum, 4)));
        }
        if (sum < 1 - ROUNDING) {
            context.warn(Messages.REST_IS_CALM.text(Numbers.text(100 * sum, 4)));
        }
        return shares;
    }

    private static DoubleStream headed(String name) {
        return PERCENT.matcher(name)
                .results()
                .limit(1)
                .mapToDouble(found -> Double.parseDouble(found.group(1).replace(',', '.')) / 100);
    }

    private static boolean isOverruled(String name, double share) {
        return headed(name).anyMatch(own -> Math.abs(own - share) > ROUNDING * own);
    }

    private static double[] parsed(String text) {
        try {
            return Stream.of(text.split("[,;]", -1)).mapToDouble(SHARE::parse).toArray();
        } catch (InputException e) {
            throw SHARES.fault(e.getMessage());
        }
    }
}
