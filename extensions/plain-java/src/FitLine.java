import java.util.List;
import java.util.Locale;
import org.beachmark.sn.fitting.FatigueTest;
import org.beachmark.sn.fitting.Fitting;
import org.beachmark.sn.fitting.SnFit;

/** An S-N line through synthetic tests, which lie a factor of 2 to either side of N = 2e6 (100/Δσ)³. */
public final class FitLine {
    private FitLine() {}

    public static void main(String[] arguments) {
        List<FatigueTest> tests = List.of(
                new FatigueTest(100, 1e6, false),
                new FatigueTest(100, 4e6, false),
                new FatigueTest(200, 1.25e5, false),
                new FatigueTest(200, 5e5, false));

        SnFit fit = Fitting.leastSquares().fit(tests, System.err::println);

        System.out.printf(
                Locale.ROOT, "m = %.3f, s = %.4f, %.1f MPa at 2e6 cycles%n", fit.m(), fit.s(), fit.strength(0));
    }
}
