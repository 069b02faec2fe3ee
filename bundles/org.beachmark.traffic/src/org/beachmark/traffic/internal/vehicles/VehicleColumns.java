package org.beachmark.traffic.internal.vehicles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.Columns;
import org.beachmark.io.internal.tables.Survey;
import org.beachmark.io.internal.tables.Trend;

/** Which column of a table of vehicles has which role. */
final class VehicleColumns {
    private static final Map<Role, Parameter<String>> FLAGS = flags();
    private static final Parameter<String> COUNT =
            Columns.role("count-column", Messages.COUNT_COLUMN_LABEL.text(), Messages.COUNT_COLUMN_HELP.text());
    /** The inputs that settle the roles and the units. */
    static final List<Parameter<?>> PARAMETERS = Stream.<Parameter<?>>concat(
                    FLAGS.values().stream(),
                    Stream.of(COUNT, Measure.LOAD.unit(), Measure.SPACING.unit(), Measure.SPEED.unit()))
            .toList();

    private static final Pattern NUMBER = Pattern.compile("\\d+");
    /** Words of a column that has no role, and yet may be meant to change the answer. */
    private static final Pattern TELLING =
            Pattern.compile(".*(axle|achs|load|weight|wheel|spac|lane|dir|speed|time|hour|minute|second|軸|車線).*");
    /** Headings of what only describes a vehicle. */
    private static final Pattern OF_VEHICLE = Pattern.compile("((vehicle|veh|fhwa|overall|total|licen[cs]e|number)-)?"
            + "(name|class|category|description|plate|registration|length|width|height)|kennzeichen|länge|車長");

    private static final Pattern OF_WEATHER = Pattern.compile("((air|road|pavement)-)?temp(erature?)?|温度");

    private final Survey table;
    private final Account account;
    private final List<String> keys;

    VehicleColumns(Survey table, Account account) {
        this.table = table;
        this.account = account;
        keys = table.columns().stream().map(VehicleColumns::key).toList();
    }

    private static Map<Role, Parameter<String>> flags() {
        String one = Messages.ONE_COLUMN_HELP.text();
        String several = Messages.SEVERAL_COLUMNS_HELP.text();
        Map<Role, Parameter<String>> flags = new EnumMap<>(Role.class);
        flags.put(Role.TIME, Columns.role("time-column", Messages.TIME_COLUMN_LABEL.text(), one));
        flags.put(Role.LANE, Columns.role("lane-column", Messages.LANE_COLUMN_LABEL.text(), one));
        flags.put(Role.DIRECTION, Columns.role("direction-column", Messages.DIRECTION_COLUMN_LABEL.text(), one));
        flags.put(Role.SPEED, Columns.role("speed-column", Messages.SPEED_COLUMN_LABEL.text(), one));
        flags.put(Role.LOAD, Columns.role("load-columns", Messages.LOAD_COLUMNS_LABEL.text(), several));
        flags.put(Role.SPACING, Columns.role("spacing-columns", Messages.SPACING_COLUMNS_LABEL.text(), several));
        return Collections.unmodifiableMap(flags);
    }

    private static String key(DataTable.Column column) {
        int end = Stream.of(
                        Measure.SPEED.dimension(),
                        Measure.LOAD.dimension(),
                        Measure.SPACING.dimension(),
                        Dimension.TIME)
                .mapToInt(dimension -> Measure.unitStart(column, dimension))
                .filter(at -> at > 0)
                .min()
                .orElse(column.name().length());
        return Columns.key(column.name()
                .substring(0, end)
                .replaceFirst("[(\\[].*", "")
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "));
    }

    private Optional<String> given(Role role) {
        return Optional.ofNullable(FLAGS.get(role)).flatMap(account.values()::find);
    }

    /** Whether the user has named the column of directions, or has said that there is none. */
    static boolean settlesDirections(Values values) {
        return values.find(Objects.requireNonNull(FLAGS.get(Role.DIRECTION))).isPresent();
    }

    /** Whether a column is known to tell vehicles apart, and not times. A name that never repeats may number them. */
    boolean describesVehicles(int column) {
        String key = keys.get(column);
        if (Role.NAME.isNamed(key) || OF_VEHICLE.matcher(key).matches()) {
            return !(table.isNumeric(column)
                    && table.size() > 2
                    && Trend.of(table.numbers(column)).rises()
                    && table.distinct(column).size() == table.size());
        }
        return account.isUsed(column) && !Role.MIX.isNamed(key);
    }

    /** The fault of a role, at its input if it has one. */
    InputException fault(Role role, String message) {
        return FLAGS.containsKey(role)
                ? Objects.requireNonNull(FLAGS.get(role)).fault(message)
                : new InputException(message);
    }

    /** The columns of a role, in the order of their axles. */
    List<Integer> all(Role role) {
        Optional<String> given = given(role);
        if (given.isPresent()) {
            return Columns.isNone(table, given.get())
                    ? List.of()
                    : Columns.listed(table, Objects.requireNonNull(FLAGS.get(role)), given.get());
        }
        List<Integer> found = table.where(i -> role.isNamed(keys.get(i)) && !account.isUsed(i));
        if (role != Role.LOAD && role != Role.SPACING) {
            return found;
        }
        List<Integer> numbered = found.stream()
                .filter(i -> number(i) >= 0)
                .sorted(Comparator.comparingInt(this::number))
                .toList();
        for (int i = 1; i < numbered.size(); i++) {
            // Spacings may be called 12, 23, 34 after their axles.
            int gap = number(numbered.get(i)) - number(numbered.get(i - 1));
            if (gap != 1 && (role == Role.LOAD || gap != 11)) {
                throw fault(role, Messages.NUMBERS_ARE_NOT_IN_TURN.text(Columns.list(table, numbered), table.name()));
            }
        }
        return numbered.isEmpty() ? one(role, found).stream().boxed().toList() : numbered;
    }

    /** The axle's number in a heading; −1 if there is none. */
    int number(int column) {
        Matcher number = NUMBER.matcher(keys.get(column));
        return number.find() && number.group().length() < 5 ? Integer.parseInt(number.group()) : -1;
    }

    /** The column of a role that has one at most. It is given that role's name. */
    OptionalInt one(Role role, String name) {
        List<Integer> found = all(role);
        OptionalInt column =
                one(role, role == Role.NAME ? found.stream().limit(1).toList() : found);
        column.ifPresent(index -> account.use(index, name, ""));
        return column;
    }

    private OptionalInt one(Role role, List<Integer> found) {
        if (found.size() > 1) {
            throw fault(role, Messages.SEVERAL_COLUMNS_FIT.text(table.name(), Columns.list(table, found)));
        }
        return found.stream().mapToInt(Integer::intValue).findFirst();
    }

    /** The column that says how often each row's vehicle comes. Ask for it when the others have their roles. */
    OptionalInt count() {
        Optional<String> given = account.values().find(COUNT);
        if (given.isPresent()) {
            return Columns.isNone(table, given.get())
                    ? OptionalInt.empty()
                    : OptionalInt.of(Columns.named(table, COUNT, given.get()));
        }
        List<Integer> found = table.where(i -> !account.isUsed(i) && table.isNumeric(i) && counts(i));
        if (found.size() > 1) {
            throw COUNT.fault(Messages.SEVERAL_COLUMNS_FIT.text(table.name(), Columns.list(table, found)));
        }
        found.forEach(column ->
                account.checkWords(column, Messages.COUNT_ROLE.text(), COUNT, Term.CUMULATIVE, Term.LOG, Term.LN));
        return found.stream().mapToInt(Integer::intValue).findFirst();
    }

    private boolean counts(int column) {
        Heading heading = table.heading(column);
        boolean numbersRows = heading.has(Term.SERIAL) || keys.get(column).matches("(.+-)?(number|num)");
        return (heading.has(Term.NUMBER, Term.SHARE, Term.PASSAGES, Term.CYCLES)
                        || heading.unit().equals("%")
                        || !heading.per().text().isEmpty())
                && !TELLING.matcher(keys.get(column)).matches()
                && !(numbersRows
                        && heading.per().text().isEmpty()
                        && table.size() > 1
                        && Trend.of(table.numbers(column)).rises()
                        && table.distinct(column).size() == table.size());
    }

    /** The column whose labels, or else whose heading "bound", show it to hold directions. Ask if none is named so. */
    OptionalInt compass() {
        List<Integer> found = table.where(i -> !account.isUsed(i) && isCompass(i));
        if (given(Role.DIRECTION).isPresent() || found.size() != 1) {
            return OptionalInt.empty();
        }
        account.use(found.get(0), Messages.DIRECTION_ROLE.text(), "");
        return OptionalInt.of(found.get(0));
    }

    private boolean isCompass(int column) {
        return keys.get(column).equals("bound") && table.distinct(column).size() <= 2
                || Compass.areWays(table.distinct(column));
    }

    /** The one column that has parts of a second, if there is one. */
    Optional<Subseconds> subseconds() {
        List<Subseconds> found = table.where(i -> !account.isUsed(i)).stream()
                .flatMap(i -> Subseconds.of(table, i, keys.get(i)).stream())
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /**
     * Warns of each column that has no role and might have been meant to.
     *
     * @param idle a column that was given a role for which this table has no use
     * @return those of which only all the rows can show that they do not matter
     */
    List<SpareColumn> doubtTheRest(boolean timed, OptionalInt idle) {
        List<SpareColumn> spare = new ArrayList<>();
        for (int column : table.where(i -> (!account.isUsed(i) || i == idle.orElse(-1)) && !isSettled(i))) {
            if (isTelling(column, timed)) {
                doubt(account, column);
            } else if (!isHarmless(column)) {
                spare.add(new SpareColumn(table, column));
            }
        }
        return spare;
    }

    static void doubt(Account account, int column) {
        account.doubt(Messages.COLUMN_IS_NOT_USED.text(account.describe(column)));
    }

    /** Whether the user has filtered by a column, or has said what is to have the role that it seems to have. */
    private boolean isSettled(int column) {
        return table.isFilteredBy(column)
                || given(Role.DIRECTION).isPresent() && isCompass(column)
                || Arrays.stream(Role.values())
                        .anyMatch(role ->
                                role.isNamed(keys.get(column)) && given(role).isPresent());
    }

    /** Such a column can matter even if it is constant, as a factor or a count does. */
    private boolean isTelling(int column, boolean timed) {
        Heading heading = table.heading(column);
        return heading.has(Term.VALIDITY, Term.STATUS, Term.FACTOR)
                || TELLING.matcher(keys.get(column)).matches()
                || !timed
                        && table.isNumeric(column)
                        && !heading.has(Term.SERIAL, Term.SIZE, Term.PROPERTY)
                        && !isHarmless(column)
                        && !table.isRunningNumber(column);
    }

    /** A serial number that repeats, as that of a sensor or a carriageway, parts the vehicles into groups. */
    private boolean isHarmless(int column) {
        String key = keys.get(column);
        boolean serial = table.heading(column).has(Term.SERIAL) || key.matches("(.+-)?(number|num|seq|sequence)");
        return Role.NAME.isNamed(key)
                || OF_VEHICLE.matcher(key).matches()
                || OF_WEATHER.matcher(key).matches()
                || serial && table.distinct(column).size() == table.size();
    }
}
