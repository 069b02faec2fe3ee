package org.beachmark.traffic.internal.contributions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.Traffic;
import org.beachmark.core.internal.Quantity;
import org.beachmark.core.internal.Service;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.traffic.internal.counts.Site;
import org.beachmark.traffic.internal.models.JapaneseLoad;
import org.beachmark.traffic.internal.models.Lorries;
import org.beachmark.traffic.internal.models.Mix;
import org.beachmark.traffic.internal.models.Rail;
import org.beachmark.traffic.internal.models.RoadModels;
import org.beachmark.traffic.internal.service.Bridge;
import org.beachmark.traffic.internal.service.Growth;
import org.beachmark.traffic.internal.vehicles.VehicleFile;

/** The age of a bridge, the traffic that it has carried, and how that grows. */
final class PastInputs {
    private static final NumberType YEARS = NumberType.of(Dimension.TIME)
            .atLeast(0)
            .atMost(1000 * Dimension.SECONDS_PER_YEAR)
            .needingUnit();
    private static final NumberType POSITIVE = NumberType.positive(Dimension.NONE);
    private static final String TODAY = "today";

    private static final Parameter<Double> AGE = Parameter.of(
                    "age", Messages.AGE_LABEL.text(), YEARS, Messages.AGE_HELP.text())
            .withSymbol("a")
            .optional()
            .inGroup(Groups.PAST_TRAFFIC);
    private static final Parameter<Double> GROWTH = Parameter.of(
                    "traffic-growth",
                    Messages.GROWTH_LABEL.text(),
                    NumberType.of(Dimension.of("share", "").with("%", 0.01, "%/year"))
                            .atLeast(0)
                            .atMost(0.2),
                    Messages.GROWTH_HELP.text())
            .withSymbol("g")
            .optional()
            .inGroup(Groups.PAST_TRAFFIC);
    private static final Parameter<Double> LIMIT = Parameter.of(
                    "growth-limit",
                    Messages.LIMIT_LABEL.text(),
                    POSITIVE.atLeast(1).atMost(1000),
                    Messages.LIMIT_HELP.text())
            .optional()
            .inGroup(Groups.PAST_TRAFFIC);
    private static final Parameter<String> PAST = Parameter.of(
                    "past", Messages.PAST_LABEL.text(), TextType.LINES, Messages.PAST_HELP.text())
            .optional()
            .inGroup(Groups.PAST_TRAFFIC);
    static final List<Parameter<?>> PARAMETERS = List.of(AGE, GROWTH, LIMIT, PAST, VehicleFile.PAST);

    private final Bridge today;
    private final Context context;
    private final Map<String, Traffic> own;
    private final Set<String> asked = new HashSet<>();

    private PastInputs(Bridge today, Context context) {
        this.today = today;
        this.context = context;
        own = context.values().find(VehicleFile.PAST).isPresent() ? VehicleFile.mixes(context) : Map.of();
    }

    /** Today's traffic with its past and its growth. */
    static Bridge over(Bridge today, Context context) {
        return PARAMETERS.stream()
                        .anyMatch(parameter -> context.values().find(parameter).isPresent())
                ? new PastInputs(today, context).bridge()
                : today;
    }

    private Bridge bridge() {
        Values values = context.values();
        if (values.find(LIMIT).isPresent() && values.find(GROWTH).isEmpty()) {
            throw GROWTH.fault(Messages.LIMIT_NEEDS_GROWTH.text());
        }
        Growth growth =
                new Growth(values.find(GROWTH).orElse(0.0), values.find(LIMIT).orElse(Double.POSITIVE_INFINITY));
        List<Service.Period> past = new ArrayList<>();
        values.find(PAST).stream()
                .flatMap(text -> Arrays.stream(text.split("[;\\r\\n]")))
                .filter(entry -> !entry.isBlank())
                .forEach(entry -> past.add(period(entry.strip())));
        if (!asked.containsAll(own.keySet())) {
            context.warn(Messages.MIX_IS_NOT_USED.text(
                    own.keySet().stream().filter(name -> !asked.contains(name)).collect(Collectors.joining(", "))));
        }
        double earlier = past.stream().mapToDouble(Service.Period::years).sum();
        double age = values.find(AGE)
                .map(seconds -> seconds / Dimension.SECONDS_PER_YEAR)
                .orElse(earlier);
        if (age < earlier * (1 - 1e-9)) {
            throw AGE.fault(Messages.AGE_IS_BELOW_PERIODS.fill(earlier, age));
        }
        double recent = age - earlier;
        if (recent > 1e-9 * age) {
            Growth before = new Growth(growth.rate(), Double.POSITIVE_INFINITY);
            past.add(new Service.Period(
                    recent,
                    new Bridge(today.site(), today.traffic(), today.counts(), before, List.of(), 0)
                            .loading(growth.before(recent))));
        }
        if (growth.rate() > 0) {
            context.step(new Step(
                    Messages.GROWTH_STEP.text(),
                    Messages.GROWTH_FORMULA.text(),
                    Numbers.fill("g = %s", growth.rate())
                            + values.find(LIMIT)
                                    .map(limit -> Messages.UP_TO_LIMIT.fill(limit))
                                    .orElse(""),
                    ""));
        }
        return new Bridge(today.site(), today.traffic(), today.counts(), growth, past, age);
    }

    private Service.Period period(String entry) {
        String[] cells = entry.split(",", -1);
        try {
            if (cells.length < 2 || cells.length > 4) {
                throw new InputException(Messages.PERIOD_HAS_FORM.text());
            }
            double years = YEARS.above(0).parse(cells[0]) / Dimension.SECONDS_PER_YEAR;
            Optional<Double> perYear = number(cells, 2, POSITIVE, Messages.VEHICLES_A_YEAR);
            Site site = today.site()
                    .scaled(number(cells, 3, POSITIVE.atMost(10), Messages.FACTOR_ON_WEIGHTS)
                            .orElse(1.0));
            Traffic traffic = traffic(cells[1].strip());
            double stated = stated(traffic).orElse(Double.NaN);
            if (Double.isNaN(stated) && (perYear.isEmpty() || traffic == today.traffic())) {
                throw new InputException(
                        (traffic == today.traffic() ? Messages.TODAY_NEEDS_COUNT : Messages.PERIOD_NEEDS_COUNT).text());
            }
            if (perYear.filter(count -> count < 365).isPresent()) {
                context.warn(Messages.PERIOD_HAS_FEW_VEHICLES.text(entry));
            }
            Bridge bridge = Bridge.of(site, Double.isNaN(stated) ? Mix.onceAYear(traffic) : traffic, context);
            return new Service.Period(
                    years,
                    bridge.loading(perYear.map(count -> Double.isNaN(stated) ? count : count / stated)
                            .orElse(1.0)));
        } catch (Quantity.Fault e) {
            throw e;
        } catch (InputException e) {
            throw PAST.fault(Messages.IN_PERIOD.text(entry, e.getMessage()));
        }
    }

    /** The vehicles a year as the user counts them, of which only a part may load the bridge. */
    private static OptionalDouble stated(Traffic traffic) {
        if (traffic instanceof Mix mix) {
            return mix.stated();
        }
        return traffic instanceof JapaneseLoad.Load load ? load.lorries() : traffic.perYear();
    }

    private static Optional<Double> number(String[] cells, int index, NumberType type, Messages what) {
        try {
            return index < cells.length && !cells[index].isBlank()
                    ? Optional.of(type.parse(cells[index]))
                    : Optional.empty();
        } catch (InputException e) {
            throw new InputException(what.text() + ": " + e.getMessage());
        }
    }

    /** A mix of the user's, today's traffic, or one of the codes' mixes. */
    private Traffic traffic(String name) {
        asked.add(name);
        Map<String, Supplier<Traffic>> known = new LinkedHashMap<>();
        known.put(TODAY, today::traffic);
        double impact = today.traffic() instanceof RoadModels.Road road ? road.factor() : 1;
        for (Lorries.Distance mix : Lorries.Distance.values()) {
            known.put(
                    "flm4-" + mix.name().toLowerCase(Locale.ROOT),
                    () -> new Mix(Mix.scaled(mix.flows(), impact), OptionalDouble.empty()));
        }
        Optional<Double> dynamic = today.traffic() instanceof Rail rail ? rail.dynamic() : Optional.empty();
        known.put("rail-standard", () -> new Rail(Rail.STANDARD, dynamic));
        known.put("rail-heavy", () -> new Rail(Rail.HEAVY, dynamic));
        known.put("rail-light", () -> new Rail(Rail.LIGHT, dynamic));
        own.forEach((mix, traffic) -> known.put(mix, () -> traffic));
        if (own.containsKey(name)) {
            context.warn(Messages.PAST_VEHICLES_ARE_STATIC.text());
        }
        if (!known.containsKey(name)) {
            throw new InputException(Messages.TRAFFIC_IS_UNKNOWN.text(String.join(", ", known.keySet())));
        }
        return Objects.requireNonNull(known.get(name)).get();
    }
}
