package org.beachmark.reliability;

import java.util.List;
import org.beachmark.core.extensions.Analysis;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.internal.Lives;
import org.beachmark.core.internal.inspection.Inspectable;
import org.beachmark.core.internal.inspection.ServiceCrack;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.units.Dimension;

/** The weld of {@link OnRandomWeld#CONSTANT} in closed form, which is cheap enough to sample far into the tail. */
public final class ClosedFormCrack implements Analysis, Inspectable {
    static final String PLUGIN_XML = "<plugin><extension point='org.beachmark.core.analyses'><contribution"
            + " id='closed-form' name='Closed form' class='" + ClosedFormCrack.class.getName()
            + "'/></extension></plugin>";

    /** Under Paris's law with m = 3, a^−½ falls steadily: by C times this in mm^−½ a year. */
    static final double FALL = 1e5 * 500 * Math.pow(200 / Math.sqrt(1000 * Math.PI), 3);

    /** a^−½ at the final size of 16 mm. */
    static final double END = 0.25;

    private static final Parameter<Double> A0 = Parameter.of("a0", "Flaw", NumberType.positive(Dimension.LENGTH), "")
            .withDefault("1");
    private static final Parameter<Double> C = Parameter.of("C", "Coefficient", NumberType.positive(Dimension.NONE), "")
            .withDefault("4e-12");
    private static final Parameter<Double> STRESS = Parameter.of(
                    "stress-factor", "Stress factor", NumberType.positive(Dimension.NONE), "")
            .withDefault("1");
    private static final Output YEARS = new Output(Lives.YEARS, "Life", "years");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(A0, C, STRESS);
    }

    @Override
    public List<Role<?>> needs() {
        return List.of();
    }

    @Override
    public List<Output> outputs() {
        return List.of(YEARS);
    }

    @Override
    public Result run(AnalysisContext context) {
        return new Result.Builder().value(YEARS, crack(context, 0).end(0)).build();
    }

    @Override
    public ServiceCrack crack(AnalysisContext context, double horizon) {
        return Growth.of(
                context.values().get(A0),
                context.values().get(C),
                context.values().get(STRESS));
    }

    @Override
    public boolean isRenewed(String path) {
        return !path.equals(STRESS.name());
    }

    /** a^−½ begins at {@code root}, and falls by {@code rate} a year. */
    record Growth(double root, double rate) implements ServiceCrack {
        static Growth of(double a0, double c, double stress) {
            return new Growth(1 / Math.sqrt(a0), FALL * c * stress * stress * stress);
        }

        @Override
        public double end(double start) {
            return start + Math.max(0, root - END) / rate;
        }

        @Override
        public double size(double start, double year) {
            double left = Math.max(END, root - rate * (year - start));
            return 1 / (left * left);
        }
    }
}
