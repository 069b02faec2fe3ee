package org.beachmark.loads.internal.campaigns;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.tables.Scaling;
import org.beachmark.loads.internal.cleaning.Gate;
import org.beachmark.loads.internal.days.Calendar;
import org.beachmark.loads.internal.days.RangeTally;
import org.beachmark.loads.internal.records.Channel;

/** What a reader of a campaign's result must know before trusting it. */
final class CampaignWarnings {
    private static final int NAMED = 5;
    private static final double WEEK = 7 * CampaignTables.DAY;

    /** Design curves are not meant for shorter lives. */
    private static final double LOW_CYCLE = 1e4;

    private CampaignWarnings() {}

    static void onFiles(Stock stock, Lineup lineup, Context context) {
        Map<String, String> leftOut = lineup.leftOut();
        leftOut.values().stream().limit(NAMED).forEach(cause -> context.warn(Messages.FILE_IS_LEFT_OUT.text(cause)));
        if (leftOut.size() > NAMED) {
            context.warn(Messages.MORE_FILES_ARE_LEFT_OUT.text(leftOut.size() - NAMED));
        }
        naming(stock.gone(), Messages.FILES_ARE_GONE, context);
        naming(stock.rebuilt(), Messages.COUNTS_WERE_DAMAGED, context);
        long zoned =
                lineup.entries().stream().filter(entry -> entry.head().zoned()).count();
        if (zoned > 0 && context.values().find(Calendar.ZONE).isEmpty()) {
            context.warn(
                    (zoned < lineup.entries().size() ? Messages.SOME_TIMES_ARE_ZONED : Messages.DAYS_ARE_UTC).text());
        }
        if (Channel.isFiltered(context.values()) && lineup.entries().size() > 1) {
            context.warn(Messages.FILES_ARE_CLEANED_APART.text());
        }
    }

    static void onGauges(Summation.Sum sum, Strength strength, Context context) {
        List<GaugeResult> gauges = sum.gauges();
        Map<Finding.Kind, Messages> kinds = new EnumMap<>(Map.of(
                Finding.Kind.GAP, Messages.GAUGES_HAVE_GAPS,
                Finding.Kind.DEAD, Messages.GAUGES_WERE_DEAD,
                Finding.Kind.QUIET, Messages.GAUGES_WERE_QUIET,
                Finding.Kind.LIVELY, Messages.GAUGES_HAVE_LIVELY_DAYS,
                Finding.Kind.DRIFT, Messages.GAUGES_DRIFT));
        kinds.forEach((kind, sentence) -> naming(
                gauges,
                gauge -> gauge.health().findings().stream().anyMatch(finding -> finding.kind() == kind),
                sentence,
                context));
        naming(gauges, gauge -> gauge.measured() == 0, Messages.GAUGES_NEVER_MEASURED, context);
        naming(
                gauges,
                gauge -> gauge.measured() > 0 && gauge.measured() < WEEK * (1 - 1e-3),
                Messages.LESS_THAN_WEEK,
                context);
        naming(gauges, gauge -> gauge.waived() > 0, Messages.NO_RANGE_EXCEEDS_LIMIT, context);
        naming(
                gauges,
                gauge -> gauge.largest() > 0
                        && strength.damage(strength.curve().line(), gauge.largest()) > 1 / LOW_CYCLE,
                Messages.RANGE_IS_BEYOND_CURVE,
                context);
        double rounded =
                gauges.stream().mapToDouble(GaugeResult::roundedBelow).max().orElse(0);
        if (rounded > 0) {
            context.warn(Messages.RANGES_ARE_ROUNDED.text(
                    Dimension.STRESS.text(rounded), Numbers.text(100 * RangeTally.ROUNDING, 1)));
        }
        GaugeResult largest = gauges.stream()
                .max(Comparator.comparingDouble(GaugeResult::largest))
                .orElseThrow();
        Scaling.checkSize(largest.largest(), largest.name(), context.values(), context);
        context.values().find(Channel.GATE).ifPresent(least -> {
            Gate all = new Gate(least, (range, mean, count, place) -> {});
            sum.gated().forEach(all::add);
            all.report(context::warn);
        });
    }

    private static void naming(
            List<GaugeResult> gauges, Predicate<GaugeResult> test, Messages sentence, Context context) {
        naming(gauges.stream().filter(test).map(GaugeResult::name).toList(), sentence, context);
    }

    private static void naming(Collection<String> names, Messages sentence, Context context) {
        if (!names.isEmpty()) {
            context.warn(sentence.text(listed(names)));
        }
    }

    static String listed(Collection<String> names) {
        String first = names.stream().limit(NAMED).collect(Collectors.joining(", "));
        return names.size() > NAMED ? Messages.AND_MORE.text(first, names.size() - NAMED) : first;
    }
}
