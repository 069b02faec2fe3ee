package org.beachmark.io.internal.roles;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.Scaling;
import org.beachmark.io.internal.tables.Survey;

/** Finds the columns from which a table's ranges follow, by the headings, the values and what the user says. */
public final class RangeFinder {
    /** The column of the ranges, the amplitudes or the maxima; or the two of a bin's edges. */
    public static final Parameter<String> COLUMN =
            Columns.role("stress-column", Messages.STRESS_COLUMN_LABEL.text(), Messages.STRESS_COLUMN_HELP.text());

    private static final Parameter<String> KIND = Parameter.of(
                    "stresses-are",
                    Messages.STRESSES_ARE_LABEL.text(),
                    ChoiceType.of("auto", "ranges", "amplitudes", "maxima"),
                    Messages.STRESSES_ARE_HELP.text())
            .withDefault("auto")
            .withOptionLabels(
                    Messages.OPTION_ARE_AUTO.text(),
                    Messages.OPTION_ARE_RANGES.text(),
                    Messages.OPTION_ARE_AMPLITUDES.text(),
                    Messages.OPTION_ARE_MAXIMA.text())
            .inGroup(Groups.COLUMNS);
    private static final Parameter<String> MINIMUM =
            Columns.role("min-column", Messages.MIN_COLUMN_LABEL.text(), Messages.MIN_COLUMN_HELP.text());
    private static final Parameter<String> RATIO =
            Columns.role("ratio-column", Messages.RATIO_COLUMN_LABEL.text(), Messages.RATIO_COLUMN_HELP.text());
    private static final Parameter<Double> ALL_RATIO = Parameter.of(
                    "ratio-of-maxima",
                    Messages.RATIO_OF_MAXIMA_LABEL.text(),
                    NumberType.of(Dimension.NONE),
                    Messages.RATIO_OF_MAXIMA_HELP.text())
            .withSymbol("R")
            .optional()
            .inGroup(Groups.COLUMNS);

    /** All that it reads. */
    public static final List<Parameter<?>> PARAMETERS = List.of(COLUMN, KIND, MINIMUM, RATIO, ALL_RATIO, Bin.VALUE);

    private final Survey table;
    private final Account account;
    private final Values values;
    private final String role = Messages.THE_STRESS_RANGE.text();

    /** For a table whose other columns may have their roles already. */
    public RangeFinder(Survey table, Account account) {
        this.table = table;
        this.account = account;
        values = account.values();
    }

    /** Whether a heading is that of a range, an amplitude, a level or an edge, of stress or of what stands for it. */
    public static boolean isStressLike(Heading heading) {
        boolean bare = heading.words().namesOnly()
                && heading.unit().isEmpty()
                && heading.has(
                        Term.RANGE,
                        Term.AMPLITUDE,
                        Term.MAXIMUM,
                        Term.MINIMUM,
                        Term.FROM,
                        Term.TO,
                        Term.MIDDLE,
                        Term.BIN)
                && !heading.has(Term.SERIAL, Term.LIFE, Term.ALLOWABLE, Term.FAILURE, Term.RUN_OUT);
        return heading.isLoad() || bare;
    }

    /** Whether a heading is that of the mean of each cycle, and not of a mean range. */
    public static boolean isMean(Heading heading) {
        return heading.has(Term.MEAN)
                && !heading.has(Term.RANGE, Term.AMPLITUDE, Term.LIFE)
                && (heading.isLoad()
                        || heading.words().namesOnly() && heading.unit().isEmpty());
    }

    /** Whether a heading is that of the stress ratio. */
    public static boolean isRatio(Heading heading) {
        return heading.has(Term.RATIO)
                && heading.words().namesOnly(Term.RATIO, Term.STRESS, Term.STRAIN, Term.FORCE)
                && heading.words().unknown().isEmpty()
                && heading.unit().isEmpty();
    }

    /** Refuses a table that leaves it open. */
    public RangeColumns find() {
        Optional<RangeColumns> edges = values.find(COLUMN).isPresent() ? namedEdges() : foundEdges();
        if (edges.isPresent()) {
            Bin.doubt(Columns.list(table, edges.get().stresses()), account);
            return edges.get();
        }
        OptionalInt best = Candidates.best(table, account, role, COLUMN, this::rank);
        int column = best.isPresent()
                ? best.getAsInt()
                : Candidates.onlyOneLeft(table, account).orElseThrow(() -> Candidates.lacking(table, role, COLUMN));
        return fromColumn(column);
    }

    private RangeColumns fromColumn(int column) {
        Heading heading = table.heading(column);
        account.checkWords(column, role, COLUMN, Term.STATISTIC, Term.CUMULATIVE, Term.SUM, Term.OTHER_LIFE, Term.NOT);
        if (heading.has(Term.UNSIGNED) && !heading.isRange()) {
            account.doubt(Messages.HAS_NO_SIGN.text(account.describe(column)));
        }
        String kind = values.get(KIND);
        boolean told = Stream.of(MINIMUM, RATIO, ALL_RATIO)
                .anyMatch(given -> values.find(given).isPresent());
        if (contradicts(kind, told, heading)) {
            account.doubt(Messages.KIND_REPLACES_HEADING.text(account.describe(column), told ? "maxima" : kind));
        }
        if (told && kind.matches("ranges|amplitudes")) {
            throw KIND.fault(Messages.ONLY_MAXIMA_NEED.text(kind));
        }
        boolean level = !heading.has(Term.RANGE, Term.AMPLITUDE) && heading.has(Term.MAXIMUM, Term.TO);
        if (told || kind.equals("maxima") || kind.equals("auto") && level) {
            return fromMaxima(column);
        }
        if (kind.equals("auto")) {
            checkIsRange(column);
        }
        return new RangeColumns(RangeColumns.Form.SINGLE, column, column, 0, isDoubled(heading));
    }

    private static boolean contradicts(String kind, boolean maxima, Heading heading) {
        if (maxima || kind.equals("maxima")) {
            return heading.has(Term.RANGE, Term.AMPLITUDE);
        }
        return kind.equals("amplitudes") ? heading.isRange() : kind.equals("ranges") && heading.isAmplitude();
    }

    /** Of a table without a header, whose first column holds the ranges. */
    public RangeColumns first() {
        return values.get(KIND).equals("maxima") || values.find(ALL_RATIO).isPresent()
                ? fromMaxima(0)
                : new RangeColumns(RangeColumns.Form.SINGLE, 0, 0, 0, isDoubled(table.heading(0)));
    }

    /** Whether the user, or else a heading, says that the stresses are amplitudes. */
    public boolean isDoubled(Heading heading) {
        return values.get(KIND).equals("auto")
                ? heading.isAmplitude()
                : values.get(KIND).equals("amplitudes");
    }

    /** Stress before strain before force; and of each, a range before whatever gives one. */
    private int rank(int column) {
        Heading heading = table.heading(column);
        if (!isStressLike(heading) || isMean(heading) || !table.isNumeric(column) && table.size() > 0) {
            return 0;
        }
        int form = form(column, heading);
        boolean force = heading.isIn(Dimension.FORCE)
                || heading.has(Term.FORCE) && heading.unit().isEmpty();
        // Without a unit, "Load" and "S-N index" may be mere labels.
        if (form == 0 || form < 3 && heading.unit().isEmpty() && heading.has(Term.SERIAL, Term.FORCE)) {
            return 0;
        }
        int quantity = heading.isStrain() ? 1 : 2;
        return (isAsTold(heading) ? 100 : 0) + 10 * (force ? 0 : quantity) + form;
    }

    /** What the user says that the stresses are picks the column whose heading says the same. */
    private boolean isAsTold(Heading heading) {
        boolean maxima = values.get(KIND).equals("maxima")
                || Stream.of(MINIMUM, RATIO, ALL_RATIO)
                        .anyMatch(given -> values.find(given).isPresent());
        return maxima
                ? heading.has(Term.MAXIMUM) && !heading.has(Term.RANGE, Term.AMPLITUDE)
                : values.get(KIND).equals("amplitudes") && heading.isAmplitude();
    }

    private int form(int column, Heading heading) {
        if (heading.has(Term.RANGE, Term.AMPLITUDE)) {
            int edge = heading.has(Term.FROM, Term.TO, Term.MINIMUM, Term.MAXIMUM) ? 0 : 1;
            return (heading.isRange() ? 7 : 4) + edge + (heading.has(Term.MIDDLE) ? 1 : 0);
        }
        if (heading.has(Term.MINIMUM, Term.FROM)
                || table.isRunningNumber(column) && heading.unit().isEmpty()) {
            return 0;
        }
        if (heading.has(Term.MAXIMUM, Term.TO)) {
            return 3;
        }
        return heading.isLoad() || heading.has(Term.MIDDLE) ? 2 : 1;
    }

    private void checkIsRange(int column) {
        Heading heading = table.heading(column);
        if (heading.has(Term.FROM, Term.MINIMUM)) {
            account.doubt(Messages.IS_LOWER_EDGE.text(account.describe(column)));
        } else if (isMean(heading)) {
            account.doubt(Messages.IS_MEAN.text(account.describe(column)));
        }
    }

    private Optional<RangeColumns> namedEdges() {
        List<Integer> named = Columns.listed(table, COLUMN, values.get(COLUMN));
        if (named.size() > 2) {
            throw COLUMN.fault(Messages.NAMES_TOO_MANY.text(named.size()));
        }
        return named.size() == 1 ? Optional.empty() : Optional.of(edges(named.get(0), named.get(1)));
    }

    private RangeColumns edges(int one, int other) {
        double[] first = table.numbers(one);
        double[] second = table.numbers(other);
        boolean swapped = IntStream.range(0, first.length).anyMatch(i -> first[i] > second[i]);
        int lower = swapped ? other : one;
        int upper = swapped ? one : other;
        boolean doubled = isDoubled(table.heading(lower)) || isDoubled(table.heading(upper));
        boolean unitAbove = Scaling.unitOf(table.heading(lower)).isEmpty()
                && !Scaling.unitOf(table.heading(upper)).isEmpty();
        if (unitAbove) {
            table.setUnit(lower, Scaling.unitOf(table.heading(upper)));
        }
        return new RangeColumns(RangeColumns.Form.EDGES, lower, upper, 0, doubled);
    }

    /** Two columns are a bin's edges if their headings say so, or if they could, and their values adjoin. */
    private Optional<RangeColumns> foundEdges() {
        List<Integer> top = Candidates.top(table, account, this::rank);
        if (top.isEmpty() || top.size() > 2 || values.find(MINIMUM).isPresent()) {
            return Optional.empty();
        }
        int best = top.get(top.size() - 1);
        for (int other : table.where(i -> i != best && !account.isUsed(i) && table.isNumeric(i))) {
            if (areEdges(other, best) || areEdges(best, other)) {
                return Optional.of(edges(other, best));
            }
        }
        return Optional.empty();
    }

    private boolean areEdges(int lower, int upper) {
        Heading low = table.heading(lower);
        Heading high = table.heading(upper);
        double[] lows = table.numbers(lower);
        double[] highs = table.numbers(upper);
        if (isMean(low) || isMean(high) || low.has(Term.MIDDLE) || high.has(Term.MIDDLE)) {
            return false;
        }
        if (sayEdges(low, high)) {
            boolean binned = Stream.of(low, high).anyMatch(edge -> edge.has(Term.RANGE, Term.AMPLITUDE, Term.BIN));
            boolean apart = high.has(Term.TO) && Bin.areApart(lows, highs);
            return binned && (low.has(Term.FROM, Term.MINIMUM) || apart) || apart || Bin.adjoin(lows, highs);
        }
        boolean merged =
                high.isBlank() || low.words().equals(high.words()) && low.unit().equals(high.unit());
        return upper == lower + 1 && merged && Bin.areApart(lows, highs);
    }

    private static boolean sayEdges(Heading low, Heading high) {
        boolean lower =
                low.has(Term.FROM, Term.MINIMUM) || low.has(Term.RANGE, Term.AMPLITUDE, Term.BIN) && high.has(Term.TO);
        return lower && high.has(Term.TO, Term.MAXIMUM) && isStressLike(low) && isStressLike(high);
    }

    private RangeColumns fromMaxima(int column) {
        Heading heading = table.heading(column);
        account.use(column, role, "");
        boolean byRatio =
                values.find(RATIO).isPresent() || values.find(ALL_RATIO).isPresent();
        if (Stream.of(MINIMUM, RATIO, ALL_RATIO)
                        .filter(given -> values.find(given).isPresent())
                        .count()
                > 1) {
            throw RATIO.fault(Messages.GIVE_ONE_OF_THREE.text());
        }
        OptionalInt least = byRatio
                ? OptionalInt.empty()
                : Candidates.best(table, account, Messages.THE_MINIMUM.text(), MINIMUM, i -> minimumRank(i, heading));
        if (least.isPresent()) {
            account.checkWords(least.getAsInt(), Messages.THE_MINIMUM.text(), MINIMUM, Term.STATISTIC);
            boolean unitBelow = Scaling.unitOf(heading).isEmpty();
            int first = unitBelow ? least.getAsInt() : column;
            return new RangeColumns(RangeColumns.Form.ENDS, first, unitBelow ? column : least.getAsInt(), 0, false);
        }
        OptionalInt ratios = values.find(ALL_RATIO).isPresent()
                ? OptionalInt.empty()
                : Candidates.best(
                        table, account, Messages.THE_RATIO.text(), RATIO, i -> isRatio(table.heading(i)) ? 1 : 0);
        double ratio =
                values.find(ALL_RATIO).orElse(table.parse(heading.legend().getOrDefault("R", "")));
        if (ratios.isPresent() || !Double.isNaN(ratio)) {
            return new RangeColumns(RangeColumns.Form.MAXIMUM, column, ratios.orElse(column), ratio, false);
        }
        if (values.get(KIND).equals("maxima") || values.find(COLUMN).isEmpty() && heading.has(Term.MAXIMUM)) {
            throw ALL_RATIO.fault(Messages.MAXIMA_NEED_RATIO.text(account.describe(column), table.name()));
        }
        account.doubt(Messages.MAXIMA_AS_RANGES.text(account.describe(column)));
        return new RangeColumns(RangeColumns.Form.SINGLE, column, column, 0, false);
    }

    private int minimumRank(int column, Heading maximum) {
        Heading heading = table.heading(column);
        boolean least = isStressLike(heading) && heading.has(Term.MINIMUM, Term.FROM) && !heading.has(Term.RANGE);
        boolean alike = heading.unit().isEmpty()
                ? heading.words().namesOnly() || heading.has(Term.FORCE) == maximum.has(Term.FORCE)
                : maximum.unit().isEmpty() || heading.isIn(Dimension.STRESS) == maximum.isIn(Dimension.STRESS);
        return least && alike ? 1 : 0;
    }

    /** Warns that a column such as "Stress" may hold amplitudes or maxima, unless the user has said what it holds. */
    public void doubtBareStress(RangeColumns found) {
        Heading heading = table.heading(found.first());
        boolean bare = found.form() == RangeColumns.Form.SINGLE
                && !heading.has(Term.RANGE, Term.AMPLITUDE, Term.MAXIMUM, Term.TO);
        if (bare && values.get(KIND).equals("auto")) {
            account.doubt(Messages.DOES_NOT_SAY_RANGE.text(account.describe(found.first())));
        }
    }

    /** Whether a column of minima, means or ratios is there, so that a bare stress may be no range. */
    public boolean hasLevels() {
        return !table.where(i -> isRatio(table.heading(i))
                        || table.heading(i).legend().containsKey("R")
                        || isMean(table.heading(i))
                        || isStressLike(table.heading(i)) && table.heading(i).has(Term.MINIMUM))
                .isEmpty();
    }

    /** Whether the user has said what the column holds. */
    public boolean isTold() {
        return !values.get(KIND).equals("auto");
    }

    /** The same of any inputs, which need not have that parameter. */
    static boolean isTold(Values values) {
        return !values.find(KIND).orElse("auto").equals("auto")
                || values.find(ALL_RATIO).isPresent();
    }
}
