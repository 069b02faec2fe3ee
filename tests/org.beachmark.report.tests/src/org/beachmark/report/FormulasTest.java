package org.beachmark.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.report.internal.Report;
import org.beachmark.testing.Typeset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas are set properly, and never change their meaning. */
class FormulasTest {
    private static final List<String> ATOMS =
            List.of("a", "x", "Δσ", "a0", "Kmat", "σy", "πa", "2", "0.37", "2e3", "4.1e-2", "3c", "Foo");
    private static final List<String> JOINTS =
            List.of(" + ", " − ", "/", "/", " / ", " ", " ", " × ", "*", "^", "^−", "/−", " = ", ", ");
    private static final List<String> PREFIXES = List.of("", "", "", "", "", "√", "log ", "Σ ", "−");

    private static Result working(List<String> formulas) {
        Result.Builder result = new Result.Builder();
        formulas.forEach(formula -> result.step(new Step("Step", formula, "", "")));
        return result.build();
    }

    private static List<String> seen(List<String> formulas) {
        return Typeset.formulasOf(Samples.html(Samples.alone(working(formulas))));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
            Δσf = ΔKth / (F(a0) √(π a0))       -> Δσ_{f} = ‹ΔK_{th}|F(a_{0}) √⟨π a_{0}⟩›
            σA = PB/(n t D) + 3 PR1/An         -> σ_{A} = ‹P_{B}|n t D› + ‹3 P_{R1}|A_{n}›
            da/dN = 4e-12 ΔK^3 m/cycle         -> ‹da|dN› = 4×10^{−12} ΔK^{3} m/cycle
            Δσeq = (Σ p Δσ³)^(1/3)             -> Δσ_{eq} = (Σ p Δσ^{3})^{1/3}
            F = √sec(πa/W)                     -> F = √⟨sec(πa/W)⟩
            β = −Φ⁻¹(Pf)                       -> β = −Φ^{−1}(P_{f})
            x^−(a + b)                         -> x^{−(a + b)}
            log 2e6, n/5e5 s, 2e6^2            -> log 2e6, n/5e5 s, 2e6^{2}
            K_open = n'/n                      -> K_{open} = ‹n′|n›
            An overload after 5 km; km = An    -> An overload after 5 km; k_{m} = A_{n}
            ΔKth を超える範囲、x^2の和           -> ΔK_{th} を超える範囲、x^{2}の和
            """)
    void whatIsClearIsSet(String plain, String expected) {
        assertEquals(List.of(expected), seen(List.of(plain)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "y = a/b c",
                "y = a/2w",
                "y = a/b/c",
                "y = a/−b/c",
                "y = 1 1/2",
                "y = 1,000/x",
                "D = Σ n/N",
                "y = log a/b",
                "y = n/N(s)",
                "y = a/N of the test",
                "f = 1433 / 1800 s",
                "a^b^c",
                "x^2y",
                "x^f(a)",
                "√πa",
                "√2π",
                "2hω",
                "8.4/1",
                "a0.csv, day_1/a0.csv and \"a0/b^2\"",
                "y = (a0/b"
            })
    void whatCouldBeReadInTwoWaysStaysAsWritten(String plain) {
        assertEquals(List.of(plain), seen(List.of(plain)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
            a/b c    -> ‹a|b c›
            a/b c    -> ‹a|b› c
            a + b/c  -> ‹a + b|c›
            Σ a/b    -> ‹Σ a|b›
            1/2e6    -> 1/2×10^{6}
            √a b     -> √⟨a b⟩
            x^2/3    -> x^{2/3}
            a0       -> a_{1}
            """)
    void theCheckSeesAChangedMeaning(String plain, String wrong) {
        assertThrows(AssertionError.class, () -> Typeset.assertSameMeaning(plain, wrong));
    }

    @Test
    void randomFormulasKeepTheirValue() {
        Random random = new Random(16);
        List<String> formulas =
                Stream.generate(() -> formula(random, 2)).limit(3000).toList();
        List<String> seen = seen(formulas);
        for (int i = 0; i < formulas.size(); i++) {
            Typeset.assertSameMeaning(formulas.get(i), seen.get(i));
        }
        for (String mark : List.of("‹", "⟨", "^{", "_{")) {
            assertTrue(seen.stream().filter(text -> text.contains(mark)).count() > 100, mark);
        }
    }

    @Test
    void anyTextCanBeSetOnPaper() {
        Random random = new Random(7);
        int[] letters = "ab0e1 ()[]/^√²−=_.\"\n\u0007'応𠮷".codePoints().toArray();
        Stream<String> jumbles = Stream.generate(() -> new String(
                random.ints(9, 0, letters.length).map(i -> letters[i]).toArray(), 0, 9));
        Stream<String> extremes = Stream.of("(".repeat(900) + ")".repeat(900), "a".repeat(1900), "a/b+".repeat(900));
        Result result = working(Stream.concat(jumbles.limit(500), extremes).toList());
        assertTrue(Report.bytes(Samples.alone(result), "r.pdf").length > 0);
    }

    private static String formula(Random random, int depth) {
        StringBuilder text = new StringBuilder(operand(random, depth));
        for (int i = random.nextInt(4); i > 0; i--) {
            text.append(pick(JOINTS, random)).append(operand(random, depth));
        }
        return text.toString();
    }

    private static String operand(Random random, int depth) {
        String core = depth > 0 && random.nextInt(4) == 0
                ? pick(List.of("(", "(", "exp("), random) + formula(random, depth - 1) + ")"
                : pick(ATOMS, random);
        return pick(PREFIXES, random) + core + (random.nextInt(8) == 0 ? "²" : "");
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
