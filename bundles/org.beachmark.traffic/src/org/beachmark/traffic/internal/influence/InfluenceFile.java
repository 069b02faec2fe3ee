package org.beachmark.traffic.internal.influence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.internal.Keeping;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.WholeTable;
import org.beachmark.traffic.internal.lines.Line;

/** The lines of one detail in a table: x, then a column for each detail and lane. */
public final class InfluenceFile {
    /** The file. */
    public static final Parameter<String> FILE = Parameter.of(
                    "influence", Messages.INFLUENCE_LABEL.text(), TextType.FILE, Messages.INFLUENCE_HELP.text())
            .optional();
    /** The columns of the lanes. */
    public static final Parameter<String> COLUMNS = Columns.role(
            "influence-column", Messages.INFLUENCE_COLUMN_LABEL.text(), Messages.INFLUENCE_COLUMN_HELP.text());

    private static final Parameter<String> X =
            Columns.role("x-column", Messages.X_COLUMN_LABEL.text(), Messages.X_COLUMN_HELP.text());
    private static final Parameter<String> X_UNIT = Parameter.of(
                    "x-unit",
                    Messages.X_UNIT_LABEL.text(),
                    ChoiceType.of("m", "cm", "mm", "ft", "in"),
                    Messages.X_UNIT_HELP.text())
            .optional()
            .inGroup(Groups.COLUMNS);
    /** Those that say how the file is read. */
    public static final List<Parameter<?>> READING = List.of(COLUMNS, X, X_UNIT, Ordinates.UNIT, Ordinates.LOAD);

    private static final Pattern PLACE = Pattern.compile("(load-|axle-|last-?|荷重|載荷)?"
            + "(x|pos|position|dist|distance|station|chainage|location|abscissa|abstand|stellung|位置|距離)"
            + "(-x|-?coord\\p{L}*|座標|-of-load)?(-in)?(-(m|cm|mm|ft|in))?");
    private static final Pattern LABEL =
            Pattern.compile("(node|point|no|nr|id|index|step|case|load-case|knoten|節点)(-(no|nr|id|number))?|");
    /** No line is this long in m, and few are this short in mm. */
    private static final double LONGEST = 1000;

    /** The line of each lane, per kN. */
    public record Lines(List<Line> lanes, Ordinates.Kind kind) {}

    private final WholeTable table;
    private final Values values;
    private final Account account;
    /** The input that names the lines. */
    private final Parameter<String> named;

    private InfluenceFile(Context context, Parameter<String> named) {
        this.named = named;
        table = Keeping.read(context, FILE, WholeTable.class, own -> {
            try (DataTable rows = own.open(FILE)) {
                return new WholeTable(rows, own);
            }
        });
        values = context.values();
        account = new Account(table, context);
    }

    /** Reads them. Ordinates without a unit are taken as those of the expected kind for each kN, with a warning. */
    public static Lines read(Context context, Parameter<String> columns, Optional<Ordinates.Kind> expected) {
        return new InfluenceFile(context, columns).lines(expected);
    }

    private Lines lines(Optional<Ordinates.Kind> expected) {
        int x = xColumn();
        int[] rows = rows(x);
        double metres = metres(x, Math.abs(table.cell(rows[rows.length - 1], x) - table.cell(rows[0], x)));
        double[] places = Arrays.stream(rows)
                .mapToDouble(row -> metres * table.cell(row, x))
                .toArray();
        List<Line> lanes = new ArrayList<>();
        Set<Ordinates.Kind> kinds = EnumSet.noneOf(Ordinates.Kind.class);
        for (int column : lineColumns(x)) {
            Ordinates unit = ordinates(column, expected);
            Line line = Line.through(
                    places,
                    Arrays.stream(rows)
                            .mapToDouble(row -> unit.factor() * ordinate(row, column))
                            .toArray());
            check(line, unit.kind(), column);
            account.use(
                    column,
                    Messages.LINE_OF_LANE.text(lanes.size() + 1),
                    Account.unit(Numbers.text(unit.factor()) + " " + unit.kind().unit() + "/kN"));
            kinds.add(unit.kind());
            lanes.add(line);
        }
        if (kinds.size() > 1) {
            throw named.fault(Messages.LANES_DIFFER_IN_KIND.text());
        }
        account.report(table.name(), rows.length);
        return new Lines(lanes, kinds.iterator().next());
    }

    private int xColumn() {
        if (values.find(X).isPresent()) {
            return Columns.named(table, X, values.get(X));
        }
        List<Integer> found = Columns.where(
                table,
                column -> PLACE.matcher(Columns.key(column.name().replaceFirst("[(\\[].*", "")))
                        .matches());
        if (found.size() == 1) {
            return found.get(0);
        }
        if (found.size() > 1 || table.columns().size() > 2 && isLabel(0)) {
            throw X.fault(Messages.X_IS_NOT_CLEAR.text(table.name(), Columns.list(table)));
        }
        account.doubt(Messages.FIRST_COLUMN_IS_X.text(account.describe(0)));
        return 0;
    }

    private boolean isLabel(int column) {
        String key = Columns.key(table.columns().get(column).name());
        return !key.isEmpty() && LABEL.matcher(key).matches() || !table.isNumeric(column);
    }

    private List<Integer> lineColumns(int x) {
        if (values.find(named).isPresent()) {
            String text = values.get(named);
            List<Integer> lines = Columns.listed(table, named, text);
            if (lines.contains(x)
                    || lines.size() < text.split(",").length
                            && Columns.called(table, text).isEmpty()) {
                throw named.fault(Messages.COLUMN_IS_TAKEN.text());
            }
            return lines;
        }
        List<Integer> others = IntStream.range(0, table.columns().size())
                .filter(i -> i != x && !isLabel(i))
                .boxed()
                .toList();
        if (others.size() != 1) {
            throw named.fault(Messages.LINE_IS_NOT_CLEAR.text(table.name(), others.size(), Columns.list(table)));
        }
        return others;
    }

    /** The rows that have an x, in rising order. */
    private int[] rows(int x) {
        IntStream.range(0, table.size())
                .filter(row -> Double.isNaN(table.cell(row, x)))
                .forEach(row -> account.leaveOut(Messages.NO_PLACE.text(), table.place(row)));
        int[] rows = IntStream.range(0, table.size())
                .filter(row -> !Double.isNaN(table.cell(row, x)))
                .toArray();
        if (Arrays.stream(rows)
                        .mapToDouble(row -> table.cell(row, x))
                        .distinct()
                        .count()
                < 2) {
            throw FILE.fault(Messages.TOO_FEW_POINTS.text(table.name(), account.describe(x)));
        }
        double sense = table.cell(rows[rows.length - 1], x) < table.cell(rows[0], x) ? -1 : 1;
        for (int i = 1; i < rows.length; i++) {
            if (sense * (table.cell(rows[i], x) - table.cell(rows[i - 1], x)) < 0) {
                throw FILE.fault(Messages.X_TURNS_BACK.text(table.name(), table.place(rows[i])));
            }
        }
        return sense > 0
                ? rows
                : IntStream.range(0, rows.length)
                        .map(i -> rows[rows.length - 1 - i])
                        .toArray();
    }

    private double ordinate(int row, int column) {
        double ordinate = table.cell(row, column);
        if (!(Math.abs(ordinate) < 1e30)) {
            throw FILE.fault(
                    Messages.ORDINATE_IS_MISSING.text(table.name(), table.place(row), account.describe(column)));
        }
        return ordinate;
    }

    /** The unit in a heading: in brackets, or its last words, as in x_m or M_kNm_per_kN. */
    private String written(int column, Predicate<String> isUnit) {
        DataTable.Column heading = table.columns().get(column);
        String name = heading.name().replaceAll("(?i)[ _]per[ _]", "/");
        for (int i = 1; i < name.length() && heading.unit().isEmpty(); i++) {
            if ("_ ".indexOf(name.charAt(i - 1)) >= 0 && isUnit.test(name.substring(i))) {
                return name.substring(i);
            }
        }
        return heading.unit();
    }

    /** The unit that the user gives, or else the heading's. */
    private String unit(int column, Parameter<String> flag, String written) {
        Optional<String> given = values.find(flag);
        if (given.isPresent() && !written.isEmpty() && !given.get().equalsIgnoreCase(written)) {
            account.doubt(Messages.UNIT_IS_REPLACED.text(account.describe(column), given.get(), flag.name(), written));
        }
        return given.orElse(written);
    }

    private double metres(int x, double extent) {
        String unit =
                unit(x, X_UNIT, written(x, text -> Dimension.LENGTH.factor(text).isPresent()));
        if (unit.isEmpty() && extent < LONGEST) {
            account.doubt(Messages.X_IS_TAKEN_IN_M.text(account.describe(x)));
            unit = "m";
        }
        double metres = Dimension.LENGTH
                        .factor(unit)
                        .orElseThrow(
                                () -> X_UNIT.fault(Messages.X_UNIT_IS_MISSING.text(account.describe(x), table.name())))
                / 1000;
        if (metres * extent < 0.2 || metres * extent > 5 * LONGEST) {
            account.doubt(Messages.LINE_HAS_ODD_LENGTH.fill(metres * extent));
        }
        account.use(x, Messages.PLACE_OF_LOAD.text(), unit);
        return metres;
    }

    private Ordinates ordinates(int column, Optional<Ordinates.Kind> expected) {
        // A lone letter, as in "Flange N" or "Gusset m", is a name.
        String written = written(column, text -> text.length() > 1 && Ordinates.isUnit(text));
        String unit = unit(column, Ordinates.UNIT, written);
        if (Heading.of(new DataTable.Column(table.columns().get(column).name(), ""))
                        .multiplier()
                        .factor()
                != 1) {
            account.doubt(Messages.MULTIPLIER_IS_NOT_APPLIED.text(account.describe(column)));
        }
        boolean bare = unit.isEmpty() || unit.equals("-");
        if (bare && expected.isPresent()) {
            unit = expected.get().unit() + (values.find(Ordinates.LOAD).isPresent() ? "" : "/kN");
            account.doubt(Messages.ORDINATES_ARE_TAKEN_IN.text(account.describe(column), unit));
        }
        return Ordinates.of(unit, account.describe(column), values)
                .orElseThrow(() -> Ordinates.UNIT.fault(
                        Messages.ORDINATE_UNIT_IS_UNKNOWN.text(account.describe(column), table.name())));
    }

    private void check(Line line, Ordinates.Kind kind, int column) {
        double length = line.end() - line.start();
        if (kind == Ordinates.Kind.MOMENT && line.peak() > length || kind == Ordinates.Kind.FORCE && line.peak() > 20) {
            account.doubt(Messages.ORDINATES_ARE_TOO_LARGE.text(
                    account.describe(column), Numbers.text(line.peak(), 4), kind.unit(), Numbers.text(length)));
        }
        double end = Math.max(Math.abs(line.at(line.start())), Math.abs(line.at(line.end())));
        if (kind != Ordinates.Kind.FORCE && end > 0.05 * line.peak()) {
            account.doubt(Messages.END_IS_A_JUMP.text(account.describe(column)));
        }
    }
}
