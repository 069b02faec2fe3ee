package org.beachmark.sn.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.TestSeries;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.roles.RangeFinder;
import org.beachmark.sn.fitting.FatigueTest;
import org.beachmark.sn.fitting.SnFit;

/** Warns where tests that one line is fitted to are of several kinds. */
public final class Pooling {
    /** Stress ratios this close are one nominal ratio. */
    private static final double SAME_RATIO = 0.15;

    /** Small, since a table may have dozens of columns. */
    private static final double SIGNIFICANCE = 0.001;

    private static final int MOST_TOLD = 3;

    private Pooling() {}

    /** By the stress ratio, by a series, and by any other column whose groups lie off the line. */
    public static void check(TestSeries series, TestStresses stresses, SnFit fit, Context context) {
        List<String> apart = new ArrayList<>();
        for (int column = 0; column < series.columns().size(); column++) {
            String key = series.columns().get(column);
            Heading heading = stresses.table().heading(column);
            Map<String, List<FatigueTest>> groups = groups(stresses, key);
            if (groups.size() < 2) {
                continue;
            }
            if (RangeFinder.isRatio(heading)) {
                checkRatios(stresses, column, context);
            } else if (key.matches("(series?|data-?set|reihe|シリーズ)(-?id)?")) {
                context.warn(Messages.COLUMN_PARTS_TESTS_INTO_SERIES.text(key, groups.size()));
            } else if (mayPart(heading) && !stresses.account().isUsed(column) && differ(groups.values(), fit)) {
                apart.add(key);
            }
        }
        if (!apart.isEmpty()) {
            context.warn(Messages.GROUPS_DIFFER.text(
                    String.join(", ", apart.subList(0, Math.min(MOST_TOLD, apart.size())))));
        }
    }

    private static boolean mayPart(Heading heading) {
        return !heading.has(
                Term.CYCLES, Term.LIFE, Term.RUN_OUT, Term.STATUS, Term.DERIVED, Term.RANGE, Term.AMPLITUDE);
    }

    /** The tests by their cell in a column. */
    public static Map<String, List<FatigueTest>> groups(TestStresses stresses, String key) {
        Map<String, List<FatigueTest>> groups = new LinkedHashMap<>();
        for (int i = 0; i < stresses.tests().size(); i++) {
            groups.computeIfAbsent(
                            stresses.specimens().get(i).fields().getOrDefault(key, ""), name -> new ArrayList<>())
                    .add(stresses.tests().get(i));
        }
        return groups;
    }

    private static void checkRatios(TestStresses stresses, int column, Context context) {
        DoubleSummaryStatistics ratios = Arrays.stream(stresses.table().numbers(column))
                .filter(Double::isFinite)
                .summaryStatistics();
        if (ratios.getMax() - ratios.getMin() > SAME_RATIO) {
            context.warn(Messages.RATIOS_ARE_POOLED.text(
                    stresses.account().describe(column), Numbers.text(ratios.getMin()), Numbers.text(ratios.getMax())));
        }
    }

    /** One-way analysis of variance on the failures' residuals in log N: F = (SSb/(k − 1)) / (SSw/(n − k − 1)). */
    private static boolean differ(Collection<List<FatigueTest>> groups, SnFit fit) {
        SummaryStatistics all = new SummaryStatistics();
        double within = 0;
        int kinds = 0;
        for (List<FatigueTest> group : groups) {
            double[] residuals = group.stream()
                    .filter(test -> !test.runOut())
                    .mapToDouble(test -> Math.log10(test.cycles()) + fit.m() * Math.log10(test.range()))
                    .toArray();
            Arrays.stream(residuals).forEach(all::addValue);
            kinds += residuals.length > 0 ? 1 : 0;
            within += residuals.length > 1 ? StatUtils.variance(residuals) * (residuals.length - 1) : 0;
        }
        long freedom = all.getN() - kinds - 1;
        if (kinds < 2 || freedom < kinds) {
            return false;
        }
        double between = all.getSecondMoment() - within;
        double f = between / (kinds - 1) / (within / freedom);
        // A difference of under 5 % in life is none, however exact the tests.
        return between > 4e-4 * all.getN()
                && (Double.isInfinite(f)
                        || new FDistribution(null, kinds - 1, freedom, 1e-9).cumulativeProbability(f)
                                > 1 - SIGNIFICANCE);
    }
}
