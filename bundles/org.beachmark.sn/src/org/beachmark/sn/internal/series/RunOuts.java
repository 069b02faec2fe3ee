package org.beachmark.sn.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.TestSeries;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.roles.Candidates;
import org.beachmark.io.internal.roles.RangeFinder;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.Missing;
import org.beachmark.io.internal.tables.Survey;

/** Finds from a table's cells which tests ran out, and tests that against their lives. */
final class RunOuts {
    static final Parameter<String> COLUMN =
            Columns.role("runout-column", Messages.RUNOUT_COLUMN_LABEL.text(), Messages.RUNOUT_COLUMN_HELP.text());
    static final Parameter<String> MARK = Parameter.of(
                    "runout-mark", Messages.RUNOUT_MARK_LABEL.text(), TextType.NAME, Messages.RUNOUT_MARK_HELP.text())
            .optional()
            .inGroup(Groups.COLUMNS);
    static final Parameter<Double> CYCLES = Parameter.of(
                    "runout-cycles",
                    Messages.RUNOUT_CYCLES_LABEL.text(),
                    NumberType.positive(Dimension.CYCLES),
                    Messages.RUNOUT_CYCLES_HELP.text())
            .optional()
            .inGroup(Groups.COLUMNS);

    /** Where laboratories stop their tests. */
    private static final List<Double> USUAL_ENDS = List.of(2e6, 3e6, 4e6, 5e6, 1e7, 2e7, 5e7, 1e8, 1e9);

    private final Survey table;
    private final Account account;
    private final Values values;
    private final List<MarkColumn> columns = new ArrayList<>();
    /** By column and cell, since a few marks come again and again. */
    private final Map<String, MarkColumn.Says> said = new HashMap<>();

    private final Set<Integer> marking = new TreeSet<>();

    /** The cells that were taken for failures without saying so: how many, and the first. */
    private int doubtful;

    private String firstDoubtful = "";

    RunOuts(Survey table, Account account) {
        this.table = table;
        this.account = account;
        values = account.values();
        if (values.find(COLUMN).isPresent() || values.find(MARK).isPresent()) {
            Candidates.best(
                            table,
                            account,
                            Messages.THE_RUN_OUT.text(),
                            COLUMN,
                            i -> isFlagged(MarkColumn.of(table, i)) ? 1 : 0)
                    .ifPresent(index -> columns.add(told(index)));
        } else {
            table.where(i -> !account.isUsed(i)).stream()
                    .map(index -> MarkColumn.of(table, index))
                    .filter(column ->
                            isFlagged(column) || !table.isNumeric(column.index()) || table.hasText(column.index()))
                    .forEach(columns::add);
        }
        if (columns.isEmpty() && values.find(MARK).isPresent()) {
            throw Candidates.lacking(table, Messages.THE_RUN_OUT.text(), COLUMN);
        }
    }

    private static boolean isFlagged(MarkColumn column) {
        return column.kind() != MarkColumn.Kind.OTHER;
    }

    private MarkColumn told(int index) {
        if (values.find(MARK).isEmpty()) {
            MarkColumn own = MarkColumn.of(table, index);
            return isFlagged(own) ? own : new MarkColumn(index, MarkColumn.Kind.RUN_OUT, Map.of());
        }
        Map<String, Boolean> marks = new HashMap<>();
        for (String mark : values.get(MARK).split("\\|")) {
            marks.put(mark.strip().toLowerCase(Locale.ROOT).replaceFirst("^empty$", ""), true);
        }
        return new MarkColumn(index, MarkColumn.Kind.TOLD, marks);
    }

    /** Whether the test on which the table stands ran out. */
    boolean read(double cycles) {
        boolean runOut = cycles >= values.find(CYCLES).orElse(Double.POSITIVE_INFINITY);
        for (MarkColumn column : columns) {
            String cell = table.text(column.index());
            MarkColumn.Says says = says(column, cell);
            if (says == MarkColumn.Says.FAULT) {
                throw MARK.fault(Messages.IN_COLUMN_DOES_NOT_SAY_WHETHER.text(
                        table.name() + ", " + table.place(), cell, account.describe(column.index())));
            }
            if (says == MarkColumn.Says.DOUBT && doubtful++ == 0) {
                firstDoubtful = "\"" + cell + "\" (" + table.name() + ", " + table.place() + ")";
            }
            if (says == MarkColumn.Says.RUN_OUT) {
                marking.add(column.index());
                runOut = true;
            }
        }
        return runOut;
    }

    private MarkColumn.Says says(MarkColumn column, String cell) {
        if (!isFlagged(column) && !Double.isNaN(table.parse(cell))) {
            return MarkColumn.Says.FAILURE;
        }
        return said.computeIfAbsent(column.index() + " " + cell, key -> column.read(cell));
    }

    /** Gives the columns their roles, and warns or refuses where the lives tell another story. */
    void check(List<TestSeries.Specimen> tests, List<String> keys, Context context) {
        checkMarks(context);
        double[] failures = lives(tests, false);
        if (values.find(MARK).isEmpty()) {
            checkOrder(failures, lives(tests, true));
        }
        if (values.find(COLUMN).isEmpty() && values.find(CYCLES).isEmpty() && failures.length > 2) {
            table.where(i -> !account.isUsed(i) && marking.isEmpty())
                    .forEach(column -> checkUnused(column, tests, keys.get(column)));
            checkEnds(failures, failures.length == tests.size());
        }
    }

    private void checkMarks(Context context) {
        for (MarkColumn column : columns) {
            if (isFlagged(column) || marking.contains(column.index())) {
                account.use(column.index(), Messages.MARKS_RUN_OUTS.text(), marks(column));
            }
        }
        if (marking.size() == 1
                && columns.stream()
                        .anyMatch(column -> marking.contains(column.index())
                                && column.kind() == MarkColumn.Kind.FAILURE
                                && column.meanings().containsKey(""))) {
            account.doubt(Messages.EMPTY_IS_RUN_OUT.text(
                    account.describe(marking.iterator().next())));
        }
        if (doubtful > 0) {
            context.warn(Messages.CELL_S_SUCH_AS_ARE_NOT_TAKEN.text(doubtful, firstDoubtful));
        }
        if (values.find(MARK).isPresent() && marking.isEmpty()) {
            account.doubt(Messages.MARK_IS_NOT_FOUND.text(
                    values.get(MARK), account.describe(columns.get(0).index())));
        }
    }

    private String marks(MarkColumn column) {
        return table.distinct(column.index()).stream()
                .filter(cell -> column.read(cell) == MarkColumn.Says.RUN_OUT)
                .limit(3)
                .collect(Collectors.joining(" | "));
    }

    private static double[] lives(List<TestSeries.Specimen> tests, boolean runOut) {
        return tests.stream()
                .filter(test -> test.runOut() == runOut)
                .mapToDouble(TestSeries.Specimen::cycles)
                .sorted()
                .toArray();
    }

    /** Some programs write 1 for a failure under "censor". Then the run-outs are the short lives. */
    private void checkOrder(double[] failures, double[] runOuts) {
        Optional<Integer> flags = marking.stream()
                .filter(column -> table.distinct(column).stream().allMatch(MarkColumn::isFlag))
                .findFirst();
        if (flags.isPresent() && failures.length == 0) {
            throw MARK.fault(Messages.ALL_ARE_MARKED.text(account.describe(flags.get()), table.name(), runOuts.length));
        }
        if (flags.isEmpty() || runOuts.length < 2) {
            return;
        }
        String column = account.describe(flags.get());
        if (runOuts[runOuts.length - 1] < failures[0] && runOuts.length > failures.length) {
            throw MARK.fault(Messages.MARKS_SEEM_INVERTED.text(column, table.name()));
        }
        if (runOuts[runOuts.length / 2] < failures[failures.length / 2]) {
            account.doubt(Messages.RUN_OUTS_ARE_SHORT.text(column));
        }
    }

    /** A column of yes and no; or one with a mark, or a gap, beside the longest lives alone. */
    private void checkUnused(int column, List<TestSeries.Specimen> tests, String key) {
        boolean known = isKnown(table.heading(column));
        Map<String, DoubleSummaryStatistics> groups = tests.stream()
                .filter(test -> !test.runOut())
                .collect(Collectors.groupingBy(
                        test -> mark(test.fields().getOrDefault(key, ""), known),
                        Collectors.summarizingDouble(TestSeries.Specimen::cycles)));
        boolean flags = groups.size() == 2
                && groups.keySet().stream().allMatch(cell -> cell.isEmpty() || MarkColumn.isFlag(cell));
        boolean apart = groups.entrySet().stream()
                .filter(group -> 3 * group.getValue().getCount() <= 2L * tests.size())
                .filter(group -> group.getKey().isEmpty() || groups.size() == 2 && !known)
                .anyMatch(group -> groups.values().stream()
                        .allMatch(other -> other == group.getValue()
                                || other.getMax() < group.getValue().getMin()));
        if (flags && !known
                || apart
                        && !RangeFinder.isStressLike(table.heading(column))
                        && !RangeFinder.isRatio(table.heading(column))) {
            account.doubt(Messages.COLUMN_MAY_MARK_RUN_OUTS.text(account.describe(column)));
        }
    }

    /** Empty for a cell that says "none", and under a known heading for a size of 0 or a name with a star. */
    private static String mark(String cell, boolean known) {
        return Missing.is(cell) || known && cell.matches("0(\\.0*)?( .*)?|.*[*†]") ? "" : cell;
    }

    /** Whether a heading says what its column is for. */
    private static boolean isKnown(Heading heading) {
        return !heading.words().namesOnly()
                || !heading.unit().isEmpty()
                || RangeFinder.isStressLike(heading)
                || heading.has(Term.CONDITION, Term.SPECIMEN, Term.SERIAL, Term.GAUGE) && !heading.has(Term.FAILURE);
    }

    /** No two specimens break at the same longest life, and hardly one at exactly 1e7 cycles. */
    private void checkEnds(double[] failures, boolean noneMarked) {
        double top = failures[failures.length - 1];
        double end = USUAL_ENDS.stream()
                .filter(usual -> top >= usual && top <= 1.01 * usual)
                .findFirst()
                .orElse(top);
        long level = Arrays.stream(failures).filter(life -> life >= end).count();
        boolean rounder = noneMarked
                && USUAL_ENDS.contains(top)
                && 3 * Arrays.stream(failures).filter(RunOuts::isRound).count() <= failures.length;
        if (level > 1 && end >= 1e5 || rounder) {
            double from = rounder
                    ? Arrays.stream(failures).filter(USUAL_ENDS::contains).min().orElse(end)
                    : end;
            account.doubt(Messages.LIVES_END_ALIKE.text(
                    Arrays.stream(failures).filter(life -> life >= from).count(), Numbers.text(from)));
        }
    }

    private static boolean isRound(double life) {
        return life % Math.pow(10, Math.floor(Math.log10(life))) == 0 && life >= USUAL_ENDS.get(0);
    }
}
