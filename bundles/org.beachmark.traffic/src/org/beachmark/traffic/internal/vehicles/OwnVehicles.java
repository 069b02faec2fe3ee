package org.beachmark.traffic.internal.vehicles;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.LoadModel;
import org.beachmark.core.extensions.Traffic;
import org.beachmark.core.internal.FileReading;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.io.internal.tables.RowFilter;
import org.beachmark.traffic.internal.models.Mix;
import org.beachmark.traffic.internal.models.ModelInputs;

/** The user's own vehicles as a load model. */
public abstract class OwnVehicles implements LoadModel, FileReading {
    private static final Parameter<String> TOGETHER = Parameter.of(
                    "together",
                    Messages.TOGETHER_LABEL.text(),
                    ChoiceType.of("yes", "no"),
                    Messages.TOGETHER_HELP.text())
            .optional()
            .withOptionLabels(Messages.OPTION_TOGETHER_YES.text(), Messages.OPTION_TOGETHER_NO.text());
    private static final Parameter<Double> DURATION = Parameter.of(
                    "duration",
                    Messages.DURATION_LABEL.text(),
                    NumberType.positive(Dimension.TIME).needingUnit(),
                    Messages.DURATION_HELP.text())
            .optional();
    /** In kN: 3.5 tonnes. */
    private static final double CAR = 35;

    private final Parameter<String> source;

    OwnVehicles(Parameter<String> source) {
        this.source = source;
    }

    /** In a file. */
    public static final class InFile extends OwnVehicles {
        /** For plugin.xml. */
        public InFile() {
            super(Parameter.of(
                    "vehicles", Messages.VEHICLES_LABEL.text(), TextType.FILE, Messages.VEHICLES_HELP.text()));
        }
    }

    /** Typed into the study. */
    public static final class Typed extends OwnVehicles {
        /** For plugin.xml. */
        public Typed() {
            super(Parameter.of(
                    "vehicle-rows",
                    Messages.VEHICLE_ROWS_LABEL.text(),
                    TextType.TABLE,
                    Messages.VEHICLE_ROWS_HELP.text()));
        }
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(
                        Stream.of(
                                source, TOGETHER, LanePlan.ORDER, ModelInputs.PER_YEAR, DURATION, ModelInputs.DYNAMIC),
                        readingParameters().stream().skip(1))
                .toList();
    }

    @Override
    public List<Parameter<?>> readingParameters() {
        return Stream.<Parameter<?>>concat(Stream.of(source, RowFilter.WHERE), VehicleColumns.PARAMETERS.stream())
                .toList();
    }

    @Override
    public void readFile(Context context) {
        VehicleFile.read(context, source);
    }

    @Override
    public Traffic create(Context context) {
        Values values = context.values();
        if (values.find(DURATION).isPresent()
                && values.find(ModelInputs.PER_YEAR).isPresent()) {
            throw DURATION.fault(Messages.DURATION_OR_COUNT.text());
        }
        VehicleFile file = VehicleFile.read(context, source);
        double factor = values.find(ModelInputs.DYNAMIC).orElse(1.0);
        Traffic traffic = file.weighed().isEmpty() ? kinds(file, factor, context) : fleet(file, factor, context);
        context.step(new Step(
                Messages.OWN_STEP.text(),
                Messages.OWN_FORMULA.text(),
                Messages.OWN_NUMBERS.fill(traffic.flows().size(), factor),
                ""));
        return traffic;
    }

    private Traffic kinds(VehicleFile file, double factor, Context context) {
        Values values = context.values();
        if (values.find(TOGETHER).filter("yes"::equals).isPresent()) {
            throw TOGETHER.fault(Messages.TOGETHER_NEEDS_TIMES.text(file.name()));
        }
        if (values.find(LanePlan.ORDER).isPresent()) {
            throw LanePlan.ORDER.fault(Messages.KINDS_HAVE_NO_LANES.text());
        }
        if (file.kinds().size() > 1) {
            throw source.fault(Messages.SEVERAL_MIXES.text(
                    file.name(),
                    String.join(", ", file.kinds().keySet()),
                    file.kinds().keySet().iterator().next()));
        }
        if (file.isPerCent() && values.find(DURATION).isPresent()) {
            throw DURATION.fault(Messages.SHARES_HAVE_NO_DURATION.text(file.name()));
        }
        List<Traffic.Flow> flows = file.kinds().values().iterator().next();
        double sum = flows.stream().mapToDouble(Traffic.Flow::share).sum();
        OptionalDouble given = values.find(DURATION)
                .map(seconds -> OptionalDouble.of(sum * Dimension.SECONDS_PER_YEAR / seconds))
                .orElse(ModelInputs.perYear(values));
        OptionalDouble own = file.perYear(flows);
        if (given.isPresent() && own.isPresent() && Math.abs(given.getAsDouble() / own.getAsDouble() - 1) > 0.01) {
            context.warn(Messages.COUNTS_ARE_REPLACED.text(
                    file.name(), Numbers.text(own.getAsDouble()), Numbers.text(given.getAsDouble())));
        }
        return new Mix(Mix.scaled(flows, factor), given.isPresent() ? given : own, file.part(flows, context), factor);
    }

    private Traffic fleet(VehicleFile file, double factor, Context context) {
        List<Weighed> vehicles = file.weighed();
        boolean timed = !Double.isNaN(vehicles.get(0).time());
        boolean canMeet = !Float.isNaN(vehicles.get(0).speed());
        Optional<String> asked = context.values().find(TOGETHER);
        boolean together = asked.map("yes"::equals).orElse(canMeet);
        if (together && !canMeet) {
            throw TOGETHER.fault(Messages.TOGETHER_NEEDS_TIMES.text(file.name()));
        }
        if (asked.isEmpty() && timed && !canMeet) {
            context.warn(Messages.NO_SPEEDS.text(file.name()));
        }
        OptionalDouble passes = passes(file, context);
        if (timed) {
            vehicles.sort(Comparator.comparingDouble(Weighed::time));
        }
        if (together) {
            Coverage.checkOverlaps(vehicles, file.name(), context);
        }
        context.step(new Step(
                Messages.MEETING_STEP.text(),
                (together ? Messages.THEY_MEET : Messages.THEY_CROSS_ALONE).text(),
                "",
                ""));
        return new Fleet(
                vehicles,
                context.values().find(LanePlan.ORDER),
                file,
                new Fleet.Options(
                        together,
                        VehicleColumns.settlesDirections(context.values()),
                        file.hasFewNames(),
                        factor,
                        passes));
    }

    /** How often the file's vehicles come in a year. */
    private OptionalDouble passes(VehicleFile file, Context context) {
        Values values = context.values();
        List<Weighed> vehicles = file.weighed();
        if (values.find(DURATION).isPresent()) {
            if (!file.filter().clocks().isEmpty()) {
                context.warn(Messages.DURATION_IS_OF_KEPT_ROWS.text());
            }
            return OptionalDouble.of(Dimension.SECONDS_PER_YEAR / values.get(DURATION));
        }
        if (values.find(ModelInputs.PER_YEAR).isPresent()) {
            long cars =
                    vehicles.stream().filter(vehicle -> vehicle.weight() < CAR).count();
            if (cars > 0.05 * vehicles.size()) {
                context.warn(
                        Messages.CARS_COUNT_TOO.text(file.name(), Numbers.text(100.0 * cars / vehicles.size(), 2)));
            }
            return OptionalDouble.of(values.get(ModelInputs.PER_YEAR) / vehicles.size());
        }
        double[] times = Period.arrivals(file, source, context);
        boolean shuffled = Coverage.isShuffled(times);
        if (shuffled) {
            context.warn(Messages.FILE_IS_SHUFFLED.text(file.name()));
        }
        return Period.span(times) > 0 && !shuffled
                ? OptionalDouble.of(
                        Dimension.SECONDS_PER_YEAR / Coverage.seconds(times, vehicles.size(), file.name(), context))
                : OptionalDouble.empty();
    }
}
