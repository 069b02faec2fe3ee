package org.beachmark.testing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.CrackGeometry;
import org.beachmark.core.extensions.DamageModel;
import org.beachmark.core.extensions.DamageRule;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.GrowthCurve;
import org.beachmark.core.extensions.GrowthLaw;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.JointType;
import org.beachmark.core.extensions.LoadModel;
import org.beachmark.core.extensions.Proposal;
import org.beachmark.core.extensions.Retardation;
import org.beachmark.core.extensions.RetardationModel;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.SnLine;
import org.beachmark.core.extensions.Traffic;
import org.beachmark.core.extensions.Vehicle;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;

/** Contributions written against the exported packages alone. */
public final class Strangers {
    private Strangers() {}

    /** F = a^exponent. */
    public static final class PowerGeometry implements CrackGeometry {
        private static final Parameter<Double> EXPONENT =
                Parameter.of("exponent", "Exponent of the size", NumberType.of(Dimension.NONE), "F = a to this power.");

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(EXPONENT);
        }

        @Override
        public GeometryFactor create(Context context) {
            double exponent = context.values().get(EXPONENT);
            context.warn("A stranger's warning.");
            return size -> Math.pow(size, exponent);
        }
    }

    /** Takes no parameters. */
    public abstract static class Plain {
        public List<Parameter<?>> parameters() {
            return List.of();
        }
    }

    /** Has a bug. */
    public static final class ThrowingGeometry extends Plain implements CrackGeometry {
        @Override
        public GeometryFactor create(Context context) {
            throw new ArithmeticException("a stranger's bug");
        }
    }

    /** Too rough for any quadrature. */
    public static final class NoisyGeometry extends Plain implements CrackGeometry {
        @Override
        public GeometryFactor create(Context context) {
            return size -> 1 + 0.5 * Math.sin(1e9 * size);
        }
    }

    /** The reference Paris law, but without the short cut through moments. */
    public static final class CubicLaw extends Plain implements GrowthLaw {
        @Override
        public GrowthCurve create(Context context) {
            return new Cubic(3);
        }
    }

    private record Cubic(double threshold) implements GrowthCurve {
        @Override
        public double rate(double deltaK) {
            return 4e-12 * deltaK * deltaK * deltaK;
        }

        @Override
        public GrowthCurve withoutThreshold() {
            return new Cubic(0);
        }
    }

    /** Corten and Dolan's rule: a flatter line through the life of the largest range. */
    public static final class CortenDolan extends Plain implements DamageRule {
        @Override
        public DamageModel create(Context context) {
            return (curve, spectrum) ->
                    SnLine.through(spectrum.maxRange(), curve.line().cyclesAt(spectrum.maxRange()), 2);
        }
    }

    /** Doubles the stress, and proposes a curve. */
    public static final class Rivet extends Plain implements JointType {
        @Override
        public JointStress create(Context context) {
            return nominal -> 2 * nominal;
        }

        @Override
        public Optional<Proposal> propose(Role<?> role, Values values) {
            return role == Role.CURVE
                    ? Optional.of(new Proposal("en1993", Map.of("category", "71"), "A guess."))
                    : Optional.empty();
        }
    }

    /** Halves the rate of every cycle below the highest peak so far. */
    public static final class Halving extends Plain implements Retardation {
        @Override
        public RetardationModel create(Context context) {
            return new RetardationModel() {
                @Override
                public double zone(double maxK) {
                    return 1e6 * maxK;
                }

                @Override
                public double rate(GrowthCurve law, double deltaK, double maxK, double ahead) {
                    return law.rate(deltaK) / 2;
                }
            };
        }
    }

    /** Two wheels of 100 kN, 2 m apart, a thousand times a year. */
    public static final class Crane extends Plain implements LoadModel, Traffic {
        @Override
        public Traffic create(Context context) {
            return this;
        }

        @Override
        public List<Flow> flows() {
            return List.of(new Flow(Vehicle.of("Crane", new double[] {100, 100}, 2), 1));
        }

        @Override
        public OptionalDouble perYear() {
            return OptionalDouble.of(1000);
        }
    }
}
