package org.beachmark.traffic.passages;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.extensions.Traffic;
import org.beachmark.core.internal.Quantity;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.traffic.internal.counts.Alone;
import org.beachmark.traffic.internal.counts.Direction;
import org.beachmark.traffic.internal.counts.Section;
import org.beachmark.traffic.internal.counts.Site;
import org.beachmark.traffic.internal.lines.Beam;
import org.beachmark.traffic.internal.lines.Line;
import org.beachmark.traffic.internal.models.Mix;
import org.beachmark.traffic.internal.service.Bridge;
import org.beachmark.traffic.internal.service.Growth;

/** The stress at a detail under a load of 1 kN, against the place of that load in m. Immutable. */
public final class InfluenceLine {
    private static final Quantity SPAN = new Quantity(Messages.SPAN.text());
    private static final Quantity PLACE = new Quantity(Messages.PLACE.text());
    private static final Quantity MODULUS = new Quantity(Messages.SECTION_MODULUS.text());
    private static final Quantity POINTS = new Quantity(Messages.POINTS.text());
    private static final NumberType NUMBER =
            NumberType.of(Dimension.NONE).atLeast(-1e30).atMost(1e30);

    private final Line line;

    private InfluenceLine(Line line) {
        this.line = line;
    }

    /**
     * Of M/W in a simple or continuous beam of uniform stiffness.
     *
     * @param spans in m
     * @param at the section's distance from the first support, in m
     * @param sectionModulus W in mm³
     * @throws org.beachmark.core.InputException if a span or W is not above 0, or the section is off the beam
     */
    public static InfluenceLine ofBeam(double[] spans, double at, double sectionModulus) {
        SPAN.checked(NUMBER.above(0), Arrays.stream(spans).min().orElse(0));
        Beam beam = new Beam(Arrays.stream(spans).boxed().toList(), at, Beam.Effect.MOMENT);
        PLACE.checked(NUMBER.atLeast(0).atMost(SPAN.checked(NUMBER, beam.length())), at);
        return new InfluenceLine(beam.line().scaled(1e6 / MODULUS.checked(NUMBER.above(0), sectionModulus)));
    }

    /**
     * Straight between points in m and MPa/kN, and 0 beyond them. A repeated x is a jump.
     *
     * @throws org.beachmark.core.InputException if x falls, or fewer than two places differ
     */
    public static InfluenceLine through(double[] x, double[] stresses) {
        DoubleStream.concat(Arrays.stream(x), Arrays.stream(stresses)).forEach(value -> POINTS.checked(NUMBER, value));
        if (x.length != stresses.length
                || x.length < 2
                || x[0] == x[x.length - 1]
                || IntStream.range(1, x.length).anyMatch(i -> x[i] < x[i - 1])) {
            throw POINTS.fault(Messages.POINTS_MUST_RISE.text());
        }
        return new InfluenceLine(Line.through(x, stresses));
    }

    /** The stress in MPa under 1 kN at a place. */
    public double at(double x) {
        return line.at(x);
    }

    /** The line as vehicles from the far end meet it. */
    public InfluenceLine reversed() {
        return new InfluenceLine(line.reversed());
    }

    /** The cycles of vehicles that cross alone towards larger x, with the rate of so many vehicles a year. */
    public StressCycles loading(List<Traffic.Flow> flows, double perYear) {
        Site site = new Site(
                List.of(line),
                List.of(),
                new Section("MPa", 1, 1),
                List.of(Direction.FORWARD),
                Optional.empty(),
                OptionalDouble.empty(),
                false);
        Mix mix = new Mix(
                flows,
                OptionalDouble.of(new Quantity(Messages.VEHICLES_A_YEAR.text()).checked(NUMBER.above(0), perYear)));
        return new Bridge(site, mix, Alone.count(flows, mix.perYear(), site), Growth.NONE, List.of(), 0).loading(1);
    }
}
