package org.beachmark.fracture.internal.calibration;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.beachmark.core.Numbers;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.roles.Candidates;
import org.beachmark.io.internal.roles.RangeFinder;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Survey;

/** The columns in which a file of readings says how its specimens were loaded. A fit takes them all to be alike. */
final class OwnLoads {
    /** Loads within this share of each other are the same. */
    private static final double TOLERANCE = 0.02;

    private final Survey table;
    private final Account account;

    /** For each column, the values of each specimen. */
    private final Map<Integer, Map<String, DoubleSummaryStatistics>> columns = new TreeMap<>();

    OwnLoads(Survey table, Account account) {
        this.table = table;
        this.account = account;
        for (int column : table.where(i -> !account.isUsed(i) && table.isNumeric(i))) {
            if (RangeFinder.isStressLike(table.heading(column)) || RangeFinder.isRatio(table.heading(column))) {
                columns.put(column, new HashMap<>());
                account.use(
                        column, Messages.ROLE_LOAD.text(), table.heading(column).unit());
            } else if (Candidates.isUnexplained(table, column)
                    && table.distinct(column).size() > 1) {
                account.doubt(Messages.COLUMN_IS_NOT_USED.text(account.describe(column)));
            }
        }
    }

    /** Takes the row that the table stands on. */
    void take(String specimen) {
        columns.forEach((column, specimens) -> {
            double value = table.parse(table.text(column));
            if (!Double.isNaN(value)) {
                specimens
                        .computeIfAbsent(specimen, key -> new DoubleSummaryStatistics())
                        .accept(value);
            }
        });
    }

    /** Warns where those specimens differ in their load, or had another range than the one that is given, in MPa. */
    void check(List<Specimen> used, double range) {
        columns.forEach((column, specimens) -> {
            DoubleSummaryStatistics all = new DoubleSummaryStatistics();
            used.forEach(
                    specimen -> all.combine(specimens.getOrDefault(specimen.name(), new DoubleSummaryStatistics())));
            Heading heading = table.heading(column);
            double size = RangeFinder.isRatio(heading) ? 1 : Math.max(Math.abs(all.getMax()), Math.abs(all.getMin()));
            boolean stress = heading.isIn(Dimension.STRESS) || heading.unit().isEmpty() && heading.has(Term.STRESS);
            double own =
                    all.getMax() * Dimension.STRESS.factor(heading.unit()).orElse(1) * (heading.isAmplitude() ? 2 : 1);
            if (all.getMax() - all.getMin() > TOLERANCE * size) {
                account.doubt(Messages.LOADS_DIFFER.text(
                        account.describe(column),
                        Numbers.text(all.getMin()),
                        Numbers.text(all.getMax()),
                        Dimension.STRESS.text(range)));
            } else if (stress
                    && all.getCount() > 0
                    && !heading.has(Term.MAXIMUM, Term.MINIMUM, Term.MEAN, Term.RATIO)
                    && Math.abs(own - range) > TOLERANCE * range) {
                account.doubt(Messages.RANGE_DIFFERS.text(
                        account.describe(column), Dimension.STRESS.text(own), Dimension.STRESS.text(range)));
            }
        });
    }
}
