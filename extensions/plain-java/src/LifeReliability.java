import java.util.List;
import java.util.Locale;
import org.beachmark.fracture.growth.Geometries;
import org.beachmark.fracture.growth.GrowingCrack;
import org.beachmark.fracture.growth.GrowthLaws;
import org.beachmark.fracture.growth.Life;
import org.beachmark.loads.spectra.Loadings;
import org.beachmark.loads.spectra.Spectra;
import org.beachmark.reliability.probability.FailureProbability;
import org.beachmark.reliability.probability.RandomVariable;
import org.beachmark.reliability.probability.ReliabilityProblem;

/** FORM on a life: how likely is a crack to last under a million cycles, if C and the stress range are uncertain? */
public final class LifeReliability {
    private static final GrowingCrack CRACK = GrowingCrack.of(Geometries.penny(), 2, 16);
    private static final double REQUIRED = 1e6;

    private LifeReliability() {}

    private static Life life(double c, double range) {
        return CRACK.life(GrowthLaws.paris(c, 3, 0), Loadings.of(Spectra.constant(range)));
    }

    public static void main(String[] arguments) {
        List<RandomVariable> variables =
                List.of(RandomVariable.lognormal("C", 4e-12, 1.6e-12), RandomVariable.lognormal("range", 100, 10));

        FailureProbability found = ReliabilityProblem.of(
                        variables, x -> Math.log(life(x[0], x[1]).cycles() / REQUIRED))
                .form();

        List<Double> design = found.designPoint();
        life(design.get(0), design.get(1)).warnings().forEach(System.err::println);
        found.warnings().forEach(System.err::println);
        System.out.printf(Locale.ROOT, "beta = %.4f%n", found.beta());
    }
}
