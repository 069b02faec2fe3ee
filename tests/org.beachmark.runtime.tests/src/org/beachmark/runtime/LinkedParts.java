package org.beachmark.runtime;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beachmark.core.extensions.Analysis;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.JointStress;
import org.beachmark.core.extensions.JointType;
import org.beachmark.core.extensions.LoadingType;
import org.beachmark.core.extensions.Proposal;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.StressCycles;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.loads.counting.Rainflow;
import org.beachmark.loads.counting.Residue;
import org.beachmark.loads.spectra.Spectra;
import org.beachmark.testing.Strangers;

/** Contributions that draw on other parts. */
public final class LinkedParts {
    static final String WARNING = "The plate is not checked for buckling.";

    private LinkedParts() {}

    /** Declares the classes here. Each has its simple name as its id. */
    static String pluginXml() {
        return "<plugin>" + extension("jointTypes", Plate.class) + extension("jointTypes", LoadedJoint.class)
                + extension("loadings", Force.class) + extension("loadings", OptionalForce.class)
                + extension("loadings", UndeclaredForce.class) + extension("analyses", LargestRange.class)
                + extension("loadings", SampledForce.class) + extension("loadings", DoubledRecord.class) + "</plugin>";
    }

    private static String extension(String point, Class<?> type) {
        return "<extension point='org.beachmark.core.%s'><contribution id='%s' name='%2$s' class='%s'/></extension>"
                .formatted(point, type.getSimpleName(), type.getName());
    }

    /** A plate 10 mm thick. It proposes a strength of 100 MPa × (100 mm/width)^¼. */
    public static class Plate implements JointType {
        private static final Parameter<Double> WIDTH =
                Parameter.of("width", "Width", NumberType.positive(Dimension.LENGTH), "");

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(WIDTH);
        }

        @Override
        public JointStress create(Context context) {
            context.warn(WARNING);
            context.step(new Step("Section of the plate", "A = t w", "", ""));
            return new Section(OptionalDouble.of(10 * context.values().get(WIDTH)));
        }

        @Override
        public Optional<Proposal> propose(Role<?> role, Values values) {
            String strength = Double.toString(100 * Math.pow(100 / values.get(WIDTH), 0.25));
            return role == Role.CURVE
                    ? Optional.of(new Proposal("custom", Map.of("strength", strength), ""))
                    : Optional.empty();
        }
    }

    private record Section(OptionalDouble area) implements JointStress {
        @Override
        public double governing(double nominalRange) {
            return nominalRange;
        }
    }

    /** A plate that needs its loading. */
    public static final class LoadedJoint extends Plate {
        @Override
        public List<Role<?>> needs() {
            return List.of(Role.LOADING);
        }
    }

    /** 100 kN on the joint's section, or on 500 mm² if it sees no joint. It declares none. */
    public static class UndeclaredForce extends Strangers.Plain implements LoadingType {
        @Override
        public StressCycles create(Context context) {
            double area = context.find(Role.JOINT_TYPE)
                    .map(joint -> joint.area().orElseThrow())
                    .orElse(500.0);
            return new StressCycles(
                    Spectra.constant(1e5 / area), OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty());
        }
    }

    /** The same force, which needs a joint. */
    public static final class Force extends UndeclaredForce {
        @Override
        public List<Role<?>> needs() {
            return List.of(Role.JOINT_TYPE);
        }
    }

    /** The same force, which uses a joint if there is one. */
    public static final class OptionalForce extends UndeclaredForce {
        @Override
        public List<Role<?>> mayUse() {
            return List.of(Role.JOINT_TYPE);
        }
    }

    /** The same force, which asks for an undeclared geometry only in samples. */
    public static final class SampledForce extends UndeclaredForce {
        @Override
        public List<Role<?>> needs() {
            return List.of(Role.JOINT_TYPE);
        }

        @Override
        public StressCycles create(Context context) {
            if (context.isSample()) {
                context.find(Role.GEOMETRY);
            }
            return super.create(context);
        }
    }

    /** A cycle of 100 MPa, doubled in the spectrum but not in the means. */
    public static final class DoubledRecord extends Strangers.Plain implements LoadingType {
        @Override
        public StressCycles create(Context context) {
            StressCycles counted =
                    Rainflow.count(new double[] {0, 100, 0}, Residue.REPEAT).loading();
            return new StressCycles(
                    Spectra.scaled(counted.spectrum(), 2), counted.blockCycles(), counted.cycleRate(), counted.means());
        }
    }

    /** An analysis that declares no joint, but asks for one. */
    public static final class LargestRange extends Strangers.Plain implements Analysis {
        private static final Output RANGE = new Output("range", "Range", "MPa");

        @Override
        public List<Role<?>> needs() {
            return List.of(Role.LOADING);
        }

        @Override
        public List<Output> outputs() {
            return List.of(RANGE);
        }

        @Override
        public Result run(AnalysisContext context) {
            return new Result.Builder()
                    .verdict(context.find(Role.JOINT_TYPE).isPresent() ? "Found." : "")
                    .value(RANGE, context.part(Role.LOADING).spectrum().maxRange())
                    .build();
        }
    }
}
