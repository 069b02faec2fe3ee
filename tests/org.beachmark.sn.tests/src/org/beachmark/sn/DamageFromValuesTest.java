package org.beachmark.sn;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertClose;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.beachmark.core.extensions.DamageModel;
import org.beachmark.core.extensions.DesignCurve;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.extensions.Spectrum;
import org.beachmark.sn.damage.Damage;
import org.beachmark.sn.damage.DamageRules;
import org.beachmark.sn.damage.DesignCurves;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The package sn.damage, which takes values in place of texts. */
class DamageFromValuesTest extends OnRuntime {
    private static final DesignCurve CURVE = DesignCurves.en1993(80);
    private static final Map<String, DamageModel> RULES = Map.of(
            "standard",
            DamageRules.STANDARD,
            "miner",
            DamageRules.MINER,
            "modified-miner",
            DamageRules.MODIFIED_MINER,
            "haibach",
            DamageRules.HAIBACH);

    private Spectrum spectrum(String levels) {
        return part(Role.LOADING, "table levels='" + levels + "'", warning -> {})
                .spectrum();
    }

    private static void assertAgree(Answer answer, Damage damage) {
        assertClose(answer.value("damage"), damage.sum(), 1e-12);
        assertClose(answer.value("life"), damage.life(), 1e-12);
        assertClose(answer.value("utilisation"), damage.utilisation(), 1e-12);
    }

    @Test
    void twoMillionCyclesOfTheCategoryUseUpTheLife() {
        Damage damage = Damage.of(CURVE, DamageRules.STANDARD, spectrum("80,1"), 2e6);
        assertClose(1, damage.sum(), 1e-12);
        assertClose(2e6, damage.life(), 1e-12);
        assertClose(2.5e5, damage.allowing(0.125).life(), 1e-12);
        assertClose(2, damage.allowing(0.125).utilisation(), 1e-12);
    }

    @RepeatedTest(10)
    void anySpectrumGivesTheNumbersAndWarningsOfTheAnalysis(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        int category = List.of(36, 56, 80, 125, 160).get(random.nextInt(5));
        String levels = random.doubles(3, 10, 200)
                .mapToObj(range -> range + "," + (1 + random.nextInt(1000)))
                .collect(Collectors.joining("; "));
        RULES.forEach((id, rule) -> {
            Damage damage = Damage.of(DesignCurves.en1993(category), rule, spectrum(levels), 3e6);
            Answer answer = answer("damage cycles=3e6 curve=en1993 category=" + category + " rule=" + id
                    + " loading=table levels='" + levels + "'");
            assertAgree(answer, damage);
            assertEquals(answer.result().warnings(), damage.warnings());
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        en1993 | 50,1        | No range exceeds the fatigue limit
        en1993 | 600,1       | under 1e4 cycles
        iiw    | 100,1; 50,9 | damage of 0.5
        """)
    void eachWarningIsThatOfTheAnalysis(String id, String levels, String warning) {
        List<String> warnings = new ArrayList<>();
        DesignCurve curve = part(Role.CURVE, id + " category=80", warnings::add);
        Damage damage = Damage.of(curve, DamageRules.STANDARD, spectrum(levels), 2e6);
        warnings.addAll(damage.warnings());
        Answer answer = answer("damage cycles=2e6 category=80 curve=" + id + " loading=table levels='" + levels + "'");
        assertAgree(answer, damage);
        assertEquals(answer.result().warnings(), warnings);
        assertContains(String.join("\n", damage.warnings()), warning);
    }

    @Test
    void aGivenLimitTakesAwayTheWarningOfTheUsualOne() {
        DesignCurve iiw = part(Role.CURVE, "iiw category=80", warning -> {});
        Damage damage = Damage.of(iiw, DamageRules.STANDARD, spectrum("100,1; 50,9"), 2e6)
                .allowing(0.7);
        assertAgree(
                answer("damage cycles=2e6 allowed-damage=0.7 curve=iiw category=80 loading=table"
                        + " levels='100,1; 50,9'"),
                damage);
        assertEquals(List.of(), damage.warnings());
    }

    @Test
    void aRefusalNamesItsQuantityAndNoFlag() {
        Spectrum spectrum = spectrum("100,1");
        Map<String, Executable> refused = Map.of(
                "detail category: must be one of 160", () -> DesignCurves.en1993(81),
                "cycles in service: must be", () -> Damage.of(CURVE, DamageRules.MINER, spectrum, 0),
                "got NaN", () -> Damage.of(CURVE, DamageRules.MINER, spectrum, Double.NaN),
                "allowed damage: must be",
                        () -> Damage.of(CURVE, DamageRules.MINER, spectrum, 1).allowing(-1));
        refused.forEach((message, work) ->
                assertFalse(assertBadInput(work, message).getMessage().contains("--")));
    }
}
