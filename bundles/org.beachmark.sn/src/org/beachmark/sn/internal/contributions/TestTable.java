package org.beachmark.sn.internal.contributions;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.extensions.TestSeries;
import org.beachmark.core.extensions.TestSource;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.results.Step;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.RowFilter;

/** Fatigue tests from a table with a header, one row for each specimen. */
public abstract class TestTable implements TestSource {
    private static final String CYCLES = "(kilo|k|mega)?cycles?|nf?|life|endurance|n-f|(number-of-|no-of-|"
            + "fatigue-|n-)?(cycles|life)(-to-failure)?(-nf?|-cycles)?|(bruch)?(last|"
            + "schwing)spiel(e|zahl)|zyklen|(破断)?繰り?返し?回?数(-?nf?)?|(疲労)?寿命";
    /** Such as 10^3 or ×10^6 cycles. */
    private static final Pattern POWER = Pattern.compile("[x×*]? ?(?:10\\^|1e\\+?)(\\d) ?(?:cycles|回)?");

    private static final int MAX_CELLS = 1_000_000;

    private final Parameter<String> rows;

    TestTable(Parameter<String> rows) {
        this.rows = rows;
    }

    /** Tests in a file. */
    public static final class FromFile extends TestTable {
        /** For the extension registry. */
        public FromFile() {
            super(Parameter.of("file", Messages.FILE_LABEL.text(), TextType.FILE, Messages.FILE_HELP.text()));
        }
    }

    /** Tests typed into the study. */
    public static final class Typed extends TestTable {
        /** For the extension registry. */
        public Typed() {
            super(Parameter.of("rows", Messages.ROWS_LABEL.text(), TextType.TABLE, Messages.ROWS_HELP.text()));
        }
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(rows, RowFilter.WHERE);
    }

    @Override
    public TestSeries create(Context context) {
        try (DataTable file = context.open(rows)) {
            List<String> units = file.columns().stream().map(Columns::testUnit).toList();
            List<String> keys = file.columns().stream().map(Columns::key).toList();
            int cycles = cyclesColumn(file, keys);
            double perUnit = cyclesPerUnit(file, cycles, keys.get(cycles));
            RowFilter table = new RowFilter(file, context);
            RunOuts marks = new RunOuts();
            List<TestSeries.Specimen> kept = new ArrayList<>();
            while (table.next()) {
                if ((kept.size() + 1L) * Math.max(5, keys.size()) > MAX_CELLS) {
                    throw rows.fault(
                            Messages.HAS_OVER_TESTS_LIMIT_FOR_COLUMNS.text(table.name(), kept.size(), keys.size()));
                }
                Map<String, String> fields = new LinkedHashMap<>();
                for (int i = 0; i < keys.size(); i++) {
                    fields.merge(keys.get(i), field(table, i, units.get(i)), String::concat);
                }
                kept.add(specimen(table, cycles, perUnit, fields, marks));
            }
            if (kept.isEmpty()) {
                throw rows.fault(Messages.HAS_NO_TESTS.text(table.name()));
            }
            marks.report(context);
            keys.stream()
                    .filter(key -> key.matches("count|quantity|weight")
                            && kept.stream()
                                    .anyMatch(test ->
                                            !test.fields().getOrDefault(key, "").equals("1")))
                    .forEach(key -> context.warn(Messages.COLUMN_IS_NOT_USED_EACH_ROW.text(table.name(), key)));
            long runOuts = kept.stream().filter(TestSeries.Specimen::runOut).count();
            context.step(new Step(
                    Messages.ROWS_LABEL.text(),
                    context.values().find(RowFilter.WHERE).orElse(Messages.NO_FILTER.text()),
                    perUnit == 1
                            ? Messages.TESTS_NUMBERS.text(kept.size(), table.seen(), table.name(), runOuts)
                            : Messages.TEST_TABLE_TESTS_NUMBERS.text(
                                    kept.size(), table.seen(), table.name(), runOuts, Numbers.exact(perUnit)),
                    ""));
            return new TestSeries(keys, kept);
        }
    }

    private int cyclesColumn(DataTable table, List<String> keys) {
        int[] found = IntStream.range(0, keys.size())
                .filter(i -> keys.get(i).matches(CYCLES))
                .toArray();
        if (found.length != 1
                || keys.stream().filter(key -> !key.isEmpty()).distinct().count()
                        < keys.stream().filter(key -> !key.isEmpty()).count()) {
            throw rows.fault(Messages.NEEDS_ONE_COLUMN_NAMED_CYCLES.text(table.name(), Columns.list(table)));
        }
        return found[0];
    }

    private double cyclesPerUnit(DataTable table, int column, String key) {
        String unit = table.columns().get(column).unit();
        String word = Normalizer.normalize(unit.replaceAll("10(?=[²³⁴-⁹])", "10^"), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT);
        boolean prefixed = key.matches("(kilo|k|mega)cycles?");
        if (word.matches("|-|1|nf?|cycles?|回|lastspiele|zyklen") || word.equals(key)) {
            double prefix = key.startsWith("k") ? 1e3 : 1e6;
            return prefixed ? prefix : 1;
        }
        Matcher power = POWER.matcher(word.replaceFirst("^(k(ilo)?cycles|thousands?)$", "1e3")
                .replaceFirst("^(megacycles|millions?)$", "1e6"));
        if (prefixed || !power.matches()) {
            throw rows.fault(Messages.GIVES_ITS_LIVES_IN_GIVE_PLAIN.text(table.name(), unit));
        }
        return Math.pow(10, Integer.parseInt(power.group(1)));
    }

    /** A number in plain form with its unit; any other cell as it stands, for whoever needs a number to refuse. */
    private static String field(DataTable table, int column, String unit) {
        String text = table.text(column);
        double number = table.parse(text);
        if (Double.isNaN(number)) {
            // With a decimal comma in force, "3.500" must not pass for a plain number later on.
            return text.matches("[-+]?\\d*\\.\\d{3}") ? Messages.NOT_IN_FILE_NOTATION.text(text) : text;
        }
        boolean plain = unit.isEmpty()
                && text.matches("[-+.\\deE]+")
                && text.indexOf('.') == text.lastIndexOf('.')
                && Double.parseDouble(text) == number;
        return plain ? text : (Numbers.exact(number) + " " + unit).strip();
    }

    private static TestSeries.Specimen specimen(
            DataTable table, int column, double perUnit, Map<String, String> fields, RunOuts marks) {
        String place = table.name() + ", " + table.place();
        String text = table.text(column);
        String bare = text.replaceFirst("^(>=?|≥)\\s*|\\s*(\\+|→|->)$", "");
        boolean runOut = !bare.equals(text);
        double cycles = perUnit * (runOut ? table.parse(bare) : table.number(column));
        if (!(cycles > 0 && cycles < 1e30)) {
            throw new InputException(Messages.CYCLES_MUST_BE_NUMBER_ABOVE.text(place, text));
        }
        for (Map.Entry<String, String> field : fields.entrySet()) {
            runOut |= marks.marks(field.getKey(), field.getValue(), place)
                    || field.getValue().equals(">");
        }
        return new TestSeries.Specimen(place, cycles, runOut, fields);
    }
}
