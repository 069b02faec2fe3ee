package org.beachmark.reliability;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.GumbelDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.units.Dimension;
import org.beachmark.reliability.internal.variables.Marginal;
import org.beachmark.reliability.internal.variables.Variable;
import org.beachmark.runtime.RandomInputs;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Distributions that are given by named parameters. */
class NativeParametersTest extends OnRandomWeld {
    private static final NumberType LENGTH = NumberType.of(Dimension.LENGTH);

    /** @param ends what follows the moments where they have no names */
    private record Twin(String text, RealDistribution peer, String ends) {
        Twin(String text, RealDistribution peer) {
            this(text, peer, "");
        }
    }

    /** The moments and the probabilities are those of Commons Math, which takes the native parameters. */
    @RepeatedTest(5)
    void theNativeAndTheMomentFormGiveOneAnswer(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        double a = 0.5 + 6 * random.nextDouble();
        double b = 0.5 + 3 * random.nextDouble();
        double sigma = 0.05 + random.nextDouble();
        for (Twin twin : List.of(
                new Twin("normal(mu=" + a + ", sigma=" + b + ")", new NormalDistribution(a, b)),
                new Twin("lognormal(mu=" + -a + ", sigma=" + sigma + ")", new LogNormalDistribution(-a, sigma)),
                new Twin(
                        "lognormal(sigma=" + sigma + ", median=" + a + ")",
                        new LogNormalDistribution(Math.log(a), sigma)),
                new Twin("gumbel(location=" + a + ", scale=" + b + ")", new GumbelDistribution(a, b)),
                new Twin("weibull(shape=" + a + ", scale=" + b + ")", new WeibullDistribution(a, b)),
                new Twin("gamma(shape=" + a + ", scale=" + b + ")", new GammaDistribution(a, b)),
                new Twin("gamma(shape=" + a + ", rate=" + b + ")", new GammaDistribution(a, 1 / b)),
                new Twin("exponential(rate=" + b + ")", new ExponentialDistribution(1 / b)),
                new Twin("uniform(low=" + a + ", high=" + (a + b) + ")", new UniformRealDistribution(a, a + b)),
                new Twin("beta(alpha=" + a + ", beta=" + b + ")", new BetaDistribution(a, b), ", low=0, high=1"))) {
            RealDistribution peer = twin.peer();
            // Commons Math 3 has Euler's constant wrong in Gumbel's mean.
            double mean = peer instanceof GumbelDistribution ? a + 0.5772156649015329 * b : peer.getNumericalMean();
            double deviation = Math.sqrt(peer.getNumericalVariance());
            String start = twin.text().substring(0, twin.text().indexOf('(')) + "(mean=" + mean;
            double limit = peer.inverseCumulativeProbability(0.9 + 0.09 * random.nextDouble());
            for (String text : List.of(
                    twin.text(),
                    start + ", sd=" + deviation + twin.ends() + ")",
                    start + ", cov=" + deviation / mean + twin.ends() + ")")) {
                Answer answer = answer(Formulas.of("X=" + text, limit + "-X") + " samples=100");
                assertEquals(1 - peer.cumulativeProbability(limit), answer.value("pf"), 1e-7, text);
                assertClose(mean, answer.column("variables", "mean")[0], 1e-10);
                assertClose(deviation, answer.column("variables", "sd")[0], 1e-10);
            }
        }
    }

    /** The JCSS model code's initial depth has a mean of 0.15 mm and a CoV of 66 %. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        lognormal(mu=-2.078 mm, sigma=0.601)              | lognormal(0.15, 66%)
        lognormal(μ=-8.9858 m, σ=0.601)                   | lognormal(0.15, 66%)
        LogNormal( ζ = 0.601 , λ = −2.078 )               | lognormal(0.15, 66%)
        lognormal(µ=0 in, SIGMA=0.001)                    | lognormal(25.4, 0.1%)
        lognormal(median=1 cm, cov=75%)                   | lognormal(12.5, 0.75e2%)
        normal(μ=2 in, σ=10%)                             | normal(50.8, 5.08)
        weibull(k=1, λ=2 cm)                              | exponential(20)
        exponential(rate=0.5 /cm)                         | exponential(20)
        exponential(λ=50 1/m, loc=1 cm)                   | exponential(30, 20)
        gamma(k=1, θ=20)                                  | exponential(mean=20)
        beta(α=1, β=1, min=1 cm, max=3 cm)                | uniform(10, 30)
        truncated(normal(mean=1, sd=2), low=0)            | truncated(normal(1, 2), 0, inf)
        truncated(normal(1, 2), high=3, low=0)            | truncated(normal(1, 2), 0, 3)
        truncated(gumbel(loc=1 cm, scale=1 cm), 0 cm, inf) | truncated(gumbel(15.7722, 12.8255), 0, inf)
        """)
    void twoSpellingsAreOneDistribution(String named, String usual) {
        Marginal one = Variable.parse("x", named, LENGTH).marginal();
        Marginal other = Variable.parse("x", usual, LENGTH).marginal();
        for (double u : new double[] {-2, 0, 2}) {
            assertClose(other.at(u), one.at(u), 1e-3);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        lognormal(300, sigma=0.1)               | "300" has no name
        lognormal(mean=300, sigma=0.1)          | (mean, sd), (mean, cov), (mu, sigma), (median, sigma)
        lognormal(mu=1, μ=2, sigma=0.1)         | gives mu twice
        lognormal(mean=1, sd=1, cov=1)          | do not go together
        lognormal(mu=1)                         | too few
        lognormal(mu=300, sigma=0.1)            | natural logarithm
        lognormal(median=300, sigma=30)         | natural logarithm
        lognormal(mu=1, sigma=10%)              | plain number
        lognormal(mu=1 MPa, sigma=0.1)          | MPa
        lognormal(median=0, sigma=0.1)          | median must be above 0
        weibull(beta=2, scale=1)                | no parameter "beta"
        weibull(shape=-2, scale=1)              | shape must be above 0
        weibull(shape=1e-4, scale=1)            | too large or too small
        gumbel(location=1 cm, scale=1)          | give a unit to each
        exponential(rate=2 mm)                  | such as 0.5 /mm
        gamma(1, 0.01%)                         | needs a shape from
        beta(alpha=2, beta=3)                   | needs low and high
        truncated(normal(1, 1), low=0, min=1)   | is not a distribution
        truncated(normal(1, 1), low=0, top=1)   | is not a distribution
        """)
    void badNamesAndValuesAreRefusedWithTheReason(String text, String reason) {
        assertBadInput(() -> Variable.parse("x", text, LENGTH), reason);
    }

    @Test
    void aCoefficientOfVariationThatLacksItsSignIsWarnedOf() {
        RandomInputs asked = question(CONSTANT, "probability", "at-least=2e6", "method=mean-value");
        assertContains(answer(asked.random("a0", "lognormal(mean=1, cov=20)")).warnings(), "2000 %");
        assertFalse(answer(asked.random("a0", "lognormal(mean=1, cov=0.2)"))
                .warnings()
                .contains("per cent"));
    }

    @Test
    void aBareMuOfAQuantitySaysHowItWasRead() {
        String question = "at-least=2e6";
        Answer bare = answer(question(CONSTANT, "probability", question, "samples=200")
                .random("a0", "lognormal(mu=-2.078, sigma=0.601)"));
        assertContains(bare.warnings(), "logarithm of the value in mm", "mean of 0.15 mm");
        Answer inMetres = answer(question(CONSTANT, "probability", question, "samples=200")
                .random("a0", "lognormal(mu=-8.985755 m, sigma=0.601)"));
        assertFalse(inMetres.warnings().contains("logarithm"), inMetres.warnings());
        assertEquals(bare.value("beta"), inMetres.value("beta"), 1e-5);
    }
}
