package org.beachmark.sn.internal.results;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.internal.Lives;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.sn.internal.damage.Timeline;

/** The used and the remaining life of a structure that has a past. */
public final class PastWorking {
    /** The damage up to today. */
    public static final Output USED = new Output("usedDamage", Messages.USED_DAMAGE.text(), "");
    /** From today. */
    public static final Output REMAINING = new Output(Lives.REMAINING_YEARS, Messages.REMAINING_YEARS.text(), "years");

    private PastWorking() {}

    /** Adds both with their step, given the life in years from the opening, and returns them in words. */
    public static String add(Timeline timeline, SnLine line, double life, Result.Builder result) {
        double[] periods = timeline.periods();
        double[] damages = timeline.used(line);
        double used = Arrays.stream(damages).sum();
        double left = Math.max(0, life - timeline.age());
        String age = Numbers.text(timeline.age(), 3);
        result.value(USED, used)
                .value(REMAINING, left, Double.isFinite(left) ? "" : Messages.TODAY_DOES_NO_DAMAGE.text())
                .step(new Step(
                        Messages.USED_DAMAGE.text(),
                        Messages.PAST_FORMULA.text(),
                        IntStream.range(0, periods.length)
                                .mapToObj(i -> Messages.PERIOD_NUMBERS.fill(periods[i], damages[i]))
                                .collect(Collectors.joining("; ")),
                        ""));
        if (left == 0) {
            return Messages.LIFE_IS_USED_UP.text(Numbers.text(timeline.age() - life, 3), age, Numbers.text(used, 3));
        }
        return (Double.isFinite(left) ? Messages.YEARS_ARE_LEFT : Messages.LIFE_LEFT_IS_UNLIMITED)
                .text(Numbers.text(left, 3), age, Numbers.text(used, 3));
    }
}
