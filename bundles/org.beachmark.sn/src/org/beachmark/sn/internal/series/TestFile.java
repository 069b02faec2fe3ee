package org.beachmark.sn.internal.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.extensions.TestSeries;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Step;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.roles.Asides;
import org.beachmark.io.internal.roles.CycleColumn;
import org.beachmark.io.internal.roles.RangeFinder;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.RowFilter;
import org.beachmark.io.internal.tables.Survey;
import org.beachmark.io.internal.tables.UnitColumns;

/** Reads fatigue tests from a table, one row for each specimen. Their stresses are left to the analysis. */
public final class TestFile {
    /** The filter, and what settles the roles of the columns. */
    public static final List<Parameter<?>> PARAMETERS = List.of(
            RowFilter.WHERE, CycleColumn.COLUMN, CycleColumn.FACTOR, RunOuts.COLUMN, RunOuts.MARK, RunOuts.CYCLES);

    private static final int MAX_CELLS = 1_000_000;
    private static final Pattern PLAIN = Pattern.compile("[-+.\\deE]+");
    private static final Pattern POINTED = Pattern.compile("[-+]?\\d*\\.\\d+");

    private final Parameter<String> source;
    private final Context context;
    private final RowFilter filter;
    private final Survey table;
    private final Account account;

    private TestFile(DataTable file, Parameter<String> source, Context context) {
        this.source = source;
        this.context = context;
        filter = new RowFilter(file, context);
        table = new Survey(filter, Survey.ROWS);
        account = new Account(table, context);
    }

    /** Reads the file or the rows that a parameter holds, and accounts for them. */
    public static TestSeries read(Parameter<String> source, Context context) {
        try (DataTable file = context.open(source)) {
            return new TestFile(file, source, context).read();
        }
    }

    private TestSeries read() {
        List<String> keys = keys();
        UnitColumns unitColumns = new UnitColumns(table, account);
        List<String> units = table.columns().stream().map(Columns::testUnit).toList();
        LifeColumn lives = new LifeColumn(table, account);
        RunOuts runOuts = new RunOuts(table, account);
        List<TestSeries.Specimen> kept = new ArrayList<>();
        while (table.next()) {
            if ((kept.size() + 1L) * Math.max(5, keys.size()) > MAX_CELLS) {
                throw source.fault(
                        Messages.HAS_OVER_TESTS_LIMIT_FOR_COLUMNS.text(table.name(), kept.size(), keys.size()));
            }
            unitColumns.checkRow();
            LifeColumn.Life life = lives.read();
            if (Double.isNaN(life.cycles())) {
                account.leaveOut(Messages.HAS_NO_CYCLES.text(), table.place());
                continue;
            }
            Map<String, String> fields = new HashMap<>();
            for (int i = 0; i < keys.size(); i++) {
                fields.put(keys.get(i), field(i, units.get(i)));
            }
            boolean runOut = runOuts.read(life.cycles()) || life.runOut();
            kept.add(new TestSeries.Specimen(table.name() + ", " + table.place(), life.cycles(), runOut, fields));
        }
        if (kept.isEmpty()) {
            throw source.fault(Messages.HAS_NO_TESTS.text(table.name()));
        }
        lives.column()
                .checkCounted(
                        kept.stream().mapToDouble(TestSeries.Specimen::cycles).toArray(), table.name(), account);
        runOuts.check(kept, keys, context);
        Asides.checkLabels(table, account);
        report(kept, lives.column().factor());
        return new TestSeries(keys, kept, table.columns());
    }

    /** A heading that is empty, or comes again, is told apart by its column's number. */
    private List<String> keys() {
        Set<String> keys = new LinkedHashSet<>();
        for (DataTable.Column column : table.columns()) {
            String key = Columns.key(column);
            while (key.isEmpty() || keys.contains(key)) {
                key += (key.isEmpty() ? "" : "-") + (keys.size() + 1);
            }
            keys.add(key);
        }
        return List.copyOf(keys);
    }

    /** A number in plain form with its unit; any other cell as it stands, for whoever needs a number to refuse. */
    private String field(int column, String unit) {
        String text = table.text(column);
        double number = table.parse(text);
        if (Double.isNaN(number)) {
            // With a decimal comma in force, "3.500" must not pass for a plain number later on.
            return POINTED.matcher(text).matches() ? Messages.NOT_IN_FILE_NOTATION.text(text) : text;
        }
        boolean plain = unit.isEmpty()
                && PLAIN.matcher(text).matches()
                && text.indexOf('.') == text.lastIndexOf('.')
                && Double.parseDouble(text) == number;
        return plain ? text : (Numbers.exact(number) + " " + unit).strip();
    }

    private void report(List<TestSeries.Specimen> kept, double factor) {
        for (int column : table.where(i -> !account.isUsed(i))) {
            if (RangeFinder.isStressLike(table.heading(column))) {
                account.use(
                        column,
                        Messages.FOR_THE_ANALYSIS.text(),
                        table.heading(column).unit());
            } else if (countsTests(column)) {
                context.warn(Messages.COLUMN_IS_NOT_USED_EACH_ROW.text(
                        table.name(), Columns.key(table.columns().get(column))));
            }
        }
        long runOuts = kept.stream().filter(TestSeries.Specimen::runOut).count();
        context.step(new Step(
                Messages.TESTS_STEP.text(),
                context.values().find(RowFilter.WHERE).orElse(Messages.NO_FILTER.text()),
                factor == 1
                        ? Messages.TESTS_NUMBERS.text(kept.size(), filter.seen(), table.name(), runOuts)
                        : Messages.TESTS_NUMBERS_TIMES.text(
                                kept.size(), filter.seen(), table.name(), runOuts, Numbers.exact(factor)),
                ""));
        account.reportEach(table.name(), kept.size());
    }

    /** Such as "Number of specimens", but not "Specimen number", whose values all differ. */
    private boolean countsTests(int column) {
        Heading heading = table.heading(column);
        List<String> cells = table.distinct(column);
        boolean counts = heading.has(Term.NUMBER)
                && heading.words().namesOnly(Term.NUMBER)
                && heading.words().unknown().isEmpty()
                && !heading.text().matches("(?i).*freq.*")
                && !heading.has(Term.CONDITION, Term.GAUGE, Term.SERIAL)
                && (heading.words().terms().get(0) == Term.NUMBER || !heading.has(Term.SPECIMEN));
        return (counts || heading.column().name().equalsIgnoreCase("weight"))
                && table.isNumeric(column)
                && !table.isRunningNumber(column)
                && !cells.equals(List.of("1"));
    }
}
