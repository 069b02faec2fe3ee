package org.beachmark.traffic.internal.vehicles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.extensions.Traffic;
import org.beachmark.core.extensions.Vehicle;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;
import org.beachmark.io.internal.tables.Account;
import org.beachmark.io.internal.tables.RowFilter;
import org.beachmark.io.internal.tables.Stamps;
import org.beachmark.io.internal.tables.Survey;
import org.beachmark.traffic.internal.models.Mix;

/** A table of vehicles: either kinds, each with its count, or single vehicles as they were weighed. */
public final class VehicleFile {
    /** The vehicles of earlier periods. */
    public static final Parameter<String> PAST = Parameter.of(
                    "past-vehicles",
                    Messages.PAST_VEHICLES_LABEL.text(),
                    TextType.FILE,
                    Messages.PAST_VEHICLES_HELP.text())
            .optional()
            .inGroup(Groups.PAST_TRAFFIC);

    private static final int SURVEYED = 200;
    private static final int MOST_KINDS = 1000;
    private static final int MOST_LABELS = 40;
    private static final Pattern PER_CENT = Pattern.compile("(?iu)[%％]|per ?cent|prozent|(?<!\\p{L})pct");
    /** Shares that are rounded may miss the whole by this much. */
    private static final double ROUNDED = 0.0101;

    private final Survey table;
    private final Account account;
    private final VehicleColumns columns;
    private final AxleCells axles;
    private final OptionalInt name;
    private final OptionalInt mix;
    private final OptionalInt lane;
    private final OptionalInt direction;
    private final OptionalInt speed;
    private final double speedFactor;
    private final Optional<ArrivalTimes> times;
    private final OptionalInt count;
    private final List<SpareColumn> spare;

    /** Single vehicles, in the order of the file. */
    private final List<Weighed> weighed = new ArrayList<>();
    /** Kinds of vehicle, by the name of their mix. */
    private final Map<String, List<Traffic.Flow>> kinds = new LinkedHashMap<>();

    private final Map<String, Map<String, Weighed.Lane>> lanes = new HashMap<>();
    private final Map<String, String> names = new HashMap<>();

    /** The labels of the directions, with those that a filter took away if it left only one. */
    private final Set<String> directions = new HashSet<>();

    private boolean perCent;

    private VehicleFile(Survey table, Account account) {
        this.table = table;
        this.account = account;
        columns = new VehicleColumns(table, account);
        axles = new AxleCells(table, columns, account);
        name = columns.one(Role.NAME, Messages.NAME_ROLE.text());
        mix = columns.one(Role.MIX, Messages.MIX_ROLE.text());
        lane = columns.one(Role.LANE, Messages.LANE_ROLE.text());
        OptionalInt named = columns.one(Role.DIRECTION, Messages.DIRECTION_ROLE.text());
        speed = columns.one(Role.SPEED, Messages.SPEED_ROLE.text());
        OptionalInt time = columns.one(Role.TIME, "");
        OptionalInt date = columns.one(Role.DATE, Messages.DATE_ROLE.text());
        // A date column may hold whole stamps.
        OptionalInt stamps =
                time.isEmpty() && date.isPresent() && Stamps.isStamp(table.first(date.getAsInt())) ? date : time;
        times = stamps.stream()
                .mapToObj(column -> new ArrivalTimes(
                        table, column, time.isPresent() ? date : OptionalInt.empty(), columns.subseconds(), account))
                .findFirst();
        speedFactor = speed.isPresent() && times.isPresent()
                ? Measure.SPEED.factor(table, speed.getAsInt(), Messages.SPEED_ROLE.text(), account)
                : Double.NaN;
        if (times.isEmpty()) {
            IntStream.concat(speed.stream(), date.stream()).forEach(account::dismiss);
        }
        count = columns.count();
        direction = named.isPresent() || count.isPresent() ? named : columns.compass();
        count.ifPresent(this::takeCount);
        // Only kinds of vehicle come in mixes.
        OptionalInt idle = count.isEmpty() ? mix : OptionalInt.empty();
        idle.ifPresent(account::dismiss);
        spare = columns.doubtTheRest(times.isPresent(), idle);
    }

    private void takeCount(int column) {
        if (times.isPresent() || lane.isPresent() || direction.isPresent()) {
            throw new InputException(
                    "count-column", Messages.COUNT_BESIDE_TIME.text(account.describe(column), table.name()));
        }
        Heading heading = table.heading(column);
        perCent = PER_CENT.matcher(heading.text() + heading.unit()).find();
        account.use(column, Messages.COUNT_ROLE.text(), heading.per().text());
        if (!heading.per().text().isEmpty() && heading.per().seconds().isEmpty()
                || !heading.multiplier().certain()) {
            account.doubt(Messages.COUNT_IS_ONLY_A_SHARE.text(account.describe(column)));
        }
    }

    /** Reads a file or typed rows. */
    static VehicleFile read(Context context, Parameter<String> source) {
        try (DataTable rows = context.open(source)) {
            Survey table = new Survey(new RowFilter(rows, context), SURVEYED);
            VehicleFile file = new VehicleFile(table, new Account(table, context));
            file.readRows(source, context);
            file.readDirections(source, context);
            return file;
        }
    }

    /** The mixes of the earlier periods, by name. */
    public static Map<String, Traffic> mixes(Context context) {
        VehicleFile file = read(context, PAST);
        if (file.mix.isEmpty() || file.count.isEmpty()) {
            throw PAST.fault(Messages.PAST_NEEDS_MIX.text(file.table.name()));
        }
        Map<String, Traffic> mixes = new LinkedHashMap<>();
        file.kinds.forEach(
                (label, flows) -> mixes.put(label, new Mix(flows, file.perYear(flows), file.part(flows, context), 1)));
        return mixes;
    }

    private void readRows(Parameter<String> source, Context context) {
        long rows = 0;
        long used = 0;
        long most = Runtime.getRuntime().maxMemory() / 200;
        while (table.next()) {
            if (++rows % 4096 == 0) {
                context.checkCancelled();
                context.progress(table.progress());
            }
            if (rows > (count.isPresent() ? MOST_KINDS : most)) {
                throw source.fault((count.isPresent() ? Messages.TOO_MANY_KINDS : Messages.TOO_MANY_VEHICLES)
                        .text(table.name(), rows - 1));
            }
            used += readRow(rows) ? 1 : 0;
        }
        account.report(table.name(), used);
        if (2 * used <= rows) {
            throw source.fault(Messages.MOST_ROWS_ARE_NO_VEHICLES.text(table.name(), used, rows));
        }
        axles.finish();
        spare.stream().filter(SpareColumn::mayMatter).forEach(column -> VehicleColumns.doubt(account, column.index()));
    }

    private void readDirections(Parameter<String> source, Context context) {
        if (direction.isPresent()) {
            directions.addAll(
                    lanes.size() == 1 ? labels(direction.getAsInt(), lanes.keySet(), source, context) : lanes.keySet());
            return;
        }
        if (lane.isEmpty() || VehicleColumns.settlesDirections(context.values())) {
            return;
        }
        Set<String> kept = lanes.getOrDefault("", Map.of()).keySet();
        Map<String, String> whole = LaneNames.ways(labels(lane.getAsInt(), kept, source, context));
        Map<String, String> ways = whole.isEmpty() ? LaneNames.ways(kept) : whole;
        if (!ways.isEmpty()) {
            Map<String, Weighed.Lane> directed = new HashMap<>();
            ways.forEach((label, way) -> directed.put(label, new Weighed.Lane(way, label, label)));
            weighed.replaceAll(vehicle -> vehicle.in(
                    Objects.requireNonNull(directed.get(vehicle.lane().number()))));
            directions.addAll(ways.values());
            context.step(new Step(
                    Messages.WAYS_STEP.text(),
                    Messages.WAYS_FORMULA.text(),
                    kept.stream()
                            .sorted()
                            .map(label -> label + ": " + ways.get(label))
                            .collect(Collectors.joining(", ")),
                    ""));
        }
    }

    /** What a label means depends on the others of its column, so a filter must not hide them. */
    private static Set<String> labels(int column, Set<String> kept, Parameter<String> source, Context context) {
        Set<String> all = new HashSet<>(kept);
        if (context.values().find(RowFilter.WHERE).isPresent()) {
            try (DataTable rows = context.open(source)) {
                while (all.size() < MOST_LABELS && rows.next()) {
                    context.checkCancelled();
                    all.add(rows.text(column).strip());
                }
            }
        }
        all.remove("");
        return all;
    }

    /** The times of the vehicles that pass the conditions on some columns, in the order of the file. */
    static double[] arrivals(Context context, Parameter<String> source, IntPredicate filtered) {
        try (DataTable rows = context.open(source)) {
            Survey table = new Survey(new RowFilter(rows, context, filtered), SURVEYED);
            VehicleFile file = new VehicleFile(table, new Account(table, context, doubt -> {}));
            DoubleStream.Builder times = DoubleStream.builder();
            while (table.next()) {
                file.readRow(0);
                file.weighed.forEach(vehicle -> times.add(vehicle.time()));
                file.weighed.clear();
            }
            return times.build().filter(Double::isFinite).toArray();
        }
    }

    /** The columns that the filter tests, by what they tell. */
    Period.Filter filter() {
        List<Integer> tested = table.where(table::isFilteredBy);
        List<Integer> clocks = tested.stream()
                .filter(column -> times.filter(own -> own.reads(column)).isPresent())
                .toList();
        List<Integer> unclear = tested.stream()
                .filter(column -> !clocks.contains(column) && !columns.describesVehicles(column))
                .toList();
        return new Period.Filter(
                tested, clocks, unclear, unclear.stream().map(account::describe).collect(Collectors.joining(", ")));
    }

    private boolean readRow(long row) {
        spare.forEach(SpareColumn::read);
        double[] both = axles.read();
        if (both.length == 0) {
            return false;
        }
        Optional<Messages> fault = count.isPresent() ? addKind(both, row) : addSingle(both);
        fault.ifPresent(why -> account.leaveOut(why.text(), table.place()));
        return fault.isEmpty();
    }

    private Optional<Messages> addKind(double[] both, long row) {
        int column = count.getAsInt();
        double share = table.heading(column).multiplier().factor()
                * table.parse(table.text(column).replace("%", "").strip());
        if (!(share >= 0 && share < Double.POSITIVE_INFINITY)) {
            return Optional.of(Messages.COUNT_IS_MISSING);
        }
        perCent |= table.text(column).contains("%");
        String label = text(name).isEmpty() ? Messages.VEHICLE.text(row) : text(name);
        List<Vehicle.Axle> own = IntStream.range(0, both.length / 2)
                .mapToObj(i -> new Vehicle.Axle(both[2 * i], both[2 * i + 1]))
                .toList();
        kinds.computeIfAbsent(text(mix), key -> new ArrayList<>())
                .add(new Traffic.Flow(new Vehicle(label, own), share));
        return Optional.empty();
    }

    private Optional<Messages> addSingle(double[] both) {
        double time = times.isPresent() ? times.get().read() : Double.NaN;
        double metresPerSecond = Double.isNaN(speedFactor) ? Double.NaN : speedFactor * table.number(speed.getAsInt());
        if (times.isPresent() && !Double.isFinite(time)) {
            return Optional.of(Messages.TIME_IS_MISSING);
        }
        if (!Double.isNaN(speedFactor) && !(metresPerSecond >= 0.1 && metresPerSecond <= 150)) {
            return Optional.of(Messages.SPEED_IS_MISSING);
        }
        String way = text(direction);
        String number = text(lane);
        if (direction.isPresent() && way.isEmpty() || lane.isPresent() && number.isEmpty()) {
            return Optional.of(Messages.LANE_IS_MISSING);
        }
        float[] packed = new float[both.length];
        for (int i = 0; i < packed.length; i++) {
            packed[i] = (float) both[i];
        }
        Weighed.Lane own = lanes.computeIfAbsent(way, key -> new HashMap<>())
                .computeIfAbsent(number, key -> new Weighed.Lane(way, number, (way + " " + number).strip()));
        String label =
                name.isEmpty() || names.size() > Fleet.MOST_NAMES ? "" : names.computeIfAbsent(text(name), key -> key);
        weighed.add(new Weighed(time, (float) metresPerSecond, own, label, packed));
        return Optional.empty();
    }

    private String text(OptionalInt column) {
        return column.isPresent() ? table.text(column.getAsInt()).strip() : "";
    }

    String name() {
        return table.name();
    }

    boolean hasColumnOfDirections() {
        return direction.isPresent();
    }

    Set<String> directions() {
        return directions;
    }

    /** Whether the kinds have shares in per cent, which say nothing of their number. */
    boolean isPerCent() {
        return perCent;
    }

    /** The part of the stated vehicles that some kinds make up. Only shares in per cent can leave a rest. */
    double part(List<Traffic.Flow> flows, Context context) {
        Heading heading = table.heading(count.getAsInt());
        double sum = flows.stream().mapToDouble(Traffic.Flow::share).sum()
                / heading.multiplier().factor();
        if (sum == 0 || Math.abs(sum / 100 - 1) < ROUNDED) {
            return 1;
        }
        // Fractions under a heading in per cent are what a spreadsheet keeps of cells that it shows in per cent.
        if (Math.abs(sum - 1) < ROUNDED) {
            if (perCent) {
                context.warn(Messages.SHARES_ARE_FRACTIONS.text(name()));
            }
            return 1;
        }
        if (perCent) {
            context.warn(Messages.SHARES_ARE_A_PART.text(name(), Numbers.text(sum, 4)));
            return sum / 100;
        }
        if (heading.has(Term.SHARE) && perYear(flows).isEmpty()) {
            context.warn(Messages.SHARES_ARE_SCALED.text(name(), Numbers.text(sum, 4)));
        }
        return 1;
    }

    /** The single vehicles; none if the table is one of kinds. */
    List<Weighed> weighed() {
        return weighed;
    }

    /** Whether the single vehicles have few names, by which they can be grouped. */
    boolean hasFewNames() {
        return !names.isEmpty() && names.size() <= Fleet.MOST_NAMES;
    }

    /** The kinds of vehicle, by their mixes; none if the table is one of single vehicles. */
    Map<String, List<Traffic.Flow>> kinds() {
        return kinds;
    }

    /** The vehicles of some kinds in a year, if the heading of their counts names a period. */
    OptionalDouble perYear(List<Traffic.Flow> flows) {
        double sum = flows.stream().mapToDouble(Traffic.Flow::share).sum();
        return table.heading(count.getAsInt()).per().seconds().stream()
                .filter(seconds -> !perCent)
                .map(seconds -> sum * Dimension.SECONDS_PER_YEAR / seconds)
                .findFirst();
    }
}
