package org.beachmark.fracture.internal.geometries;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CrackGeometry;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TableType;
import org.beachmark.core.results.Sketch;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;

/** A user's own F(a), linear between the rows and never extrapolated. Where it falls, a crack may arrest. */
public final class TabulatedFactor implements CrackGeometry {
    private static final Parameter<List<List<Double>>> FACTORS = Parameter.of(
            "factors",
            Messages.FACTORS_LABEL.text(),
            new TableType(List.of(
                    Parameter.of(
                            "a",
                            Messages.TEXT_LABEL.text(),
                            NumberType.of(Dimension.LENGTH).atLeast(0),
                            ""),
                    Parameter.of("F", Messages.Y_LABEL.text(), NumberType.positive(Dimension.NONE), ""))),
            Messages.FACTORS_HELP.text());

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FACTORS);
    }

    @Override
    public GeometryFactor create(Context context) {
        List<List<Double>> rows = context.values().get(FACTORS);
        double[] sizes = rows.stream().mapToDouble(row -> row.get(0)).toArray();
        if (sizes.length < 2) {
            throw FACTORS.fault(Messages.HAS_ONE_ROW_GIVE_AT_LEAST_TWO.text());
        }
        for (int i = 1; i < sizes.length; i++) {
            if (sizes[i] <= sizes[i - 1]) {
                throw FACTORS.fault(Messages.ROW_SIZES_MUST_RISE_BUT_FOLLOWS.text(
                        i + 1, Dimension.LENGTH.text(sizes[i]), Dimension.LENGTH.text(sizes[i - 1])));
            }
        }
        context.step(new Step(
                Messages.GEOMETRY_TABLE_OF_F_STEP.text(),
                Messages.GEOMETRY_TABLE_OF_F_FORMULA.text(),
                "a, F = " + FACTORS.type().format(rows),
                ""));
        double[] factors = rows.stream().mapToDouble(row -> row.get(1)).toArray();
        return new Polyline(
                new org.apache.commons.math3.analysis.interpolation.LinearInterpolator().interpolate(sizes, factors),
                Arrays.stream(sizes).boxed().toList());
    }

    private record Polyline(UnivariateFunction line, List<Double> corners) implements GeometryFactor {
        @Override
        public double at(double size) {
            return line.value(size);
        }

        @Override
        public Optional<Sketch> sketch() {
            return Optional.of(CrackSketch.anyCrack());
        }

        @Override
        public double smallestSize() {
            return corners.get(0);
        }

        @Override
        public double largestSize() {
            return corners.get(corners.size() - 1);
        }
    }
}
