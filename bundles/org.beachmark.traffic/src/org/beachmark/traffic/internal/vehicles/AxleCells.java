package org.beachmark.traffic.internal.vehicles;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.beachmark.core.Numbers;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.Missing;
import org.beachmark.io.internal.tables.Omissions;
import org.beachmark.io.internal.tables.Survey;

/** Reads the axles of each row: from numbered columns, or from two cells that hold lists. */
final class AxleCells {
    private static final Pattern PARTING = Pattern.compile("\\s*[;|/+]\\s*|,\\s+|\\s+");
    private static final double[] NONE = {};
    /** Axles are not closer than this, in m. */
    private static final double CLOSEST = 0.4;

    private static final double FARTHEST = 30;
    /** In kN. */
    private static final double HEAVIEST = 500;

    private static final double LIGHTEST = 3;

    private final Survey table;
    private final Account account;
    private final int[] loads;
    private final int[] spacings;
    private final double[] loadFactors;
    private final double[] spacingFactors;
    private final boolean lists;
    private final OptionalInt axles;
    private final OptionalInt gross;
    private final double grossFactor;
    private final Omissions doubted = new Omissions();
    private double heaviest;
    private long longOnes;
    private long rising;

    AxleCells(Survey table, VehicleColumns columns, Account account) {
        this.table = table;
        this.account = account;
        axles = columns.one(Role.AXLES, Messages.AXLES_ROLE.text());
        gross = columns.one(Role.GROSS, Messages.GROSS_ROLE.text());
        loads = columns.all(Role.LOAD).stream().mapToInt(Integer::intValue).toArray();
        if (loads.length == 0) {
            throw columns.fault(Role.LOAD, Messages.NO_LOADS.text(table.name(), Columns.list(table)));
        }
        loadFactors = Arrays.stream(loads)
                .mapToDouble(column -> Measure.LOAD.factor(table, column, Messages.LOAD_ROLE.text(), account))
                .toArray();
        lists = loads.length == 1 && columns.number(loads[0]) < 0;
        List<Integer> found = columns.all(Role.SPACING);
        // Some stations give each axle its distance from the one before, which is 0 for the first.
        boolean leadingZero = !lists
                && found.size() == loads.length
                && loads.length > 1
                && Arrays.stream(table.numbers(found.get(0))).noneMatch(spacing -> spacing > 0);
        found.forEach(column -> Measure.SPACING.factor(table, column, Messages.SPACING_ROLE.text(), account));
        spacings = found.stream()
                .skip(leadingZero ? 1 : 0)
                .mapToInt(Integer::intValue)
                .toArray();
        spacingFactors = Arrays.stream(spacings)
                .mapToDouble(column -> Measure.SPACING.factor(table, column, Messages.SPACING_ROLE.text(), account))
                .toArray();
        if (spacings.length < loads.length - 1 || lists && spacings.length != 1) {
            throw columns.fault(
                    Role.SPACING, Messages.TOO_FEW_SPACINGS.text(table.name(), loads.length, spacings.length));
        }
        grossFactor = gross.stream()
                .mapToDouble(column -> Measure.LOAD
                        .dimension()
                        .factor(Measure.LOAD.written(table.columns().get(column)))
                        .orElse(loadFactors[0]))
                .sum();
    }

    /** Each axle's load in kN and its distance behind the first in m, in turn; empty if the row is left out. */
    double[] read() {
        double[] weights = lists ? list(loads[0], loadFactors[0]) : cells(loads, loadFactors, statedAxles());
        double[] gaps = lists ? list(spacings[0], spacingFactors[0]) : cells(spacings, spacingFactors, statedAxles());
        Optional<Messages> fault = fault(weights, gaps);
        if (fault.isPresent()) {
            account.leaveOut(fault.get().text(), table.place());
            return NONE;
        }
        double[] both = new double[2 * weights.length];
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            both[2 * i] = weights[i];
            both[2 * i + 1] = i == 0 ? 0 : both[2 * i - 1] + gaps[i - 1];
            sum += weights[i];
        }
        check(weights, gaps, sum);
        return both;
    }

    /** With the number of axles known, the cells beyond the next one need not be read. */
    private int statedAxles() {
        double stated = axles.isPresent() ? table.number(axles.getAsInt()) : Double.NaN;
        return stated >= 1 && stated < loads.length ? (int) stated + 1 : loads.length;
    }

    private Optional<Messages> fault(double[] weights, double[] gaps) {
        if (weights.length == 0 || !arePositive(weights, weights.length)) {
            return Optional.of(Messages.LOAD_IS_MISSING);
        }
        if (gaps.length < weights.length - 1 || !arePositive(gaps, weights.length - 1)) {
            return Optional.of(Messages.SPACING_IS_MISSING);
        }
        if (lists && gaps.length >= weights.length) {
            return Optional.of(Messages.LISTS_DO_NOT_FIT);
        }
        double stated = axles.isPresent() ? table.number(axles.getAsInt()) : Double.NaN;
        return stated > 0 && stated != weights.length ? Optional.of(Messages.AXLES_DO_NOT_FIT) : Optional.empty();
    }

    private static boolean arePositive(double[] values, int count) {
        for (int i = 0; i < count; i++) {
            if (!(values[i] > 0 && values[i] < 1e9)) {
                return false;
            }
        }
        return true;
    }

    private void check(double[] weights, double[] gaps, double sum) {
        boolean rises = true;
        boolean odd = false;
        for (int i = 0; i < weights.length; i++) {
            heaviest = Math.max(heaviest, weights[i]);
            odd |= weights[i] > HEAVIEST || i > 0 && (gaps[i - 1] < CLOSEST || gaps[i - 1] > FARTHEST);
            rises &= i < 2 || gaps[i - 1] > gaps[i - 2];
        }
        longOnes += weights.length > 2 ? 1 : 0;
        rising += weights.length > 2 && rises ? 1 : 0;
        if (odd) {
            doubted.add(Messages.AXLES_ARE_ODD.text(), table.place());
        }
        checkTotals(weights.length, gaps.length, sum);
    }

    private void checkTotals(int count, int gaps, double sum) {
        if (gaps >= count) {
            doubted.add(Messages.SPACING_IS_LEFT_OVER.text(), table.place());
        }
        double stated = gross.isPresent() ? grossFactor * table.number(gross.getAsInt()) : Double.NaN;
        // Each load may be rounded to 100 kg.
        if (Math.abs(sum - stated) > 0.02 * stated + 0.5 * count) {
            doubted.add(Messages.GROSS_DOES_NOT_FIT.text(), table.place());
        }
    }

    /** Up to the last that is not 0 or empty. */
    private double[] cells(int[] columns, double[] factors, int most) {
        double[] values = new double[Math.min(most, columns.length)];
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = factors[i] * table.number(columns[i]);
            count = values[i] != 0 && !Double.isNaN(values[i]) ? i + 1 : count;
        }
        return Arrays.copyOf(values, count);
    }

    private double[] list(int column, double factor) {
        String cell = table.text(column).strip();
        return Missing.is(cell)
                ? NONE
                : PARTING.splitAsStream(cell)
                        .mapToDouble(part -> factor * table.parse(part))
                        .toArray();
    }

    /** Warns of what the rows have shown, once they are read. */
    void finish() {
        doubted.all()
                .forEach(rows ->
                        account.doubt(Messages.VEHICLES_ARE_DOUBTED.text(rows.why(), rows.rows(), rows.first())));
        if (heaviest < 10 * LIGHTEST) {
            account.doubt(Messages.AXLES_ARE_LIGHT.text(Numbers.text(heaviest, 3)));
        }
        if (longOnes > 0 && rising == longOnes) {
            account.doubt(Messages.SPACINGS_ONLY_RISE.text());
        }
    }
}
