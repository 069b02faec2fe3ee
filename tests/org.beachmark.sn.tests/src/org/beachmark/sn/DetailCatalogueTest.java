package org.beachmark.sn;

import static org.beachmark.testing.Checks.assertBadInput;
import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.beachmark.core.InputException;
import org.beachmark.core.extensions.Detail;
import org.beachmark.core.internal.details.DetailCurves;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Sketch;
import org.beachmark.core.units.Dimension;
import org.beachmark.runtime.internal.details.DetailListing;
import org.beachmark.runtime.internal.details.DetailSearch;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds for every installed detail, and how one is found. */
class DetailCatalogueTest extends OnRuntime {
    private static final DetailListing LISTING = new DetailListing(catalog());
    private static final DetailCurves CURVES = (DetailCurves) LISTING.entry().contribution();

    private static Answer rate(Detail detail, Map<String, String> texts) {
        return new Answer(LISTING.rate(detail.ids().get(0), texts).result());
    }

    /** Lengths that fit together, and answers to the questions that have no default. */
    private static Map<String, String> drawn(Detail detail, Random random) {
        Map<String, String> texts = new HashMap<>(Map.of("gamma-Mf", "1"));
        double plate = 5 + 70 * random.nextDouble();
        for (Parameter<?> parameter : detail.parameters()) {
            if (parameter.type() instanceof ChoiceType choice
                    && parameter.defaultText().isEmpty()) {
                texts.put(parameter.name(), choice.options().get(random.nextInt(2)));
            } else if (parameter.type() instanceof NumberType
                    && !parameter.name().equals("thickness-exponent")) {
                double value =
                        switch (parameter.name()) {
                            case "plate-thickness" -> plate;
                            case "thicker-plate" -> plate * (1 + random.nextDouble());
                            case "unfused-width" -> plate * random.nextDouble();
                            case "end-angle" -> 10 + 80 * random.nextDouble();
                            // The table ends at 80 mm, and a longer one is no longer this detail.
                            case "toe-to-toe" -> (detail.ids().contains("8.4/6") ? 80 : 400) * random.nextDouble();
                            default -> 4 * Math.pow(200, random.nextDouble());
                        };
                texts.put(parameter.name(), Double.toString(value));
            }
        }
        return texts;
    }

    @RepeatedTest(20)
    void leavingOutADimensionNeverRaisesTheStrength(RepetitionInfo repetition) {
        Random random = Checks.seeded(repetition);
        for (Detail detail : CURVES.details()) {
            Map<String, String> all = drawn(detail, random);
            double strength = rate(detail, all).value("strength");
            for (String name : all.keySet()) {
                Map<String, String> fewer = new HashMap<>(all);
                fewer.put(name, "");
                try {
                    Answer answer = rate(detail, fewer);
                    assertTrue(answer.value("strength") <= strength, detail.ids() + " " + fewer);
                    if (answer.value("strength") < strength) {
                        assertFalse(answer.warnings().isEmpty(), detail.ids() + " " + fewer);
                    }
                } catch (InputException e) {
                    assertEquals(name, e.parameter().orElseThrow());
                    assertContains(e.getMessage(), "is missing");
                }
            }
        }
    }

    @Test
    void everySketchShowsTheStressTheCrackAndEachLengthThatIsAskedFor() {
        for (Detail detail : CURVES.details()) {
            Sketch sketch = detail.sketch();
            List<String> texts = sketch.marks().stream().map(Sketch.Mark::text).toList();
            assertTrue(texts.contains("Δσ") || texts.contains("Δτ"), detail.title());
            assertTrue(sketch.marks().stream().anyMatch(mark -> mark.kind() == Sketch.Kind.CRACK), detail.title());
            for (Parameter<?> parameter : detail.parameters()) {
                if (parameter.type() instanceof NumberType number && number.dimension() == Dimension.LENGTH) {
                    assertTrue(texts.contains(parameter.symbol()), detail.ids() + " " + parameter.name());
                }
            }
        }
    }

    @Test
    void everyDetailIsFoundFirstByEachOfItsIds() {
        for (Detail detail : CURVES.details()) {
            for (String id : detail.ids()) {
                assertEquals(
                        detail, DetailSearch.of(CURVES.details(), id).found().get(0), id);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        transverse stiffeners      | 8.4/6
        the end of a cover plate   | 8.5/6
        AASHTO coverplate end      | aashto-3.5
        cope hole                  | 8.2/9
        rat hole                   | 8.2/9
        stud in shear              | 8.5/10
        rivets                     | rivet
        butt splice, ground        | 8.3/1
        gusset on a flange's edge  | 8.4/4
        orthotropic rib            | aashto-8.1
        table 8.4                  | 8.4/1
        7.1                        | aashto-7.1
        """)
    void plainWordsFindTheirDetailFirst(String words, String id) {
        DetailSearch search = DetailSearch.of(CURVES.details(), words);
        assertTrue(search.complete());
        assertEquals(id, search.found().get(0).ids().get(0));
    }

    @Test
    void aSearchSaysWhenItsWordsAreNotAllFound() {
        assertContains(LISTING.search("purple stud").result().verdict(), "No detail has all the words");
        assertContains(LISTING.search("purple").result().verdict(), "No detail has any");
        assertEquals(CURVES.details(), DetailSearch.of(CURVES.details(), "").found());
    }

    @Test
    void aDetailThatNeedsDimensionsIsDescribedWithoutThem() {
        Answer answer = new Answer(LISTING.rate("8.3/1", Map.of()).result());
        assertContains(answer.result().verdict(), "cannot be rated without plate-thickness");
        assertFalse(answer.has("strength"));
        assertBadInput(() -> LISTING.rate("8.4/1", Map.of("plate-thickness", "40")), "takes attachment-length");
    }

    @Test
    void aStrangersDetailCannotChangeAnother() {
        Parameter<Double> stress = Parameter.of("attachment-length", "L", NumberType.positive(Dimension.STRESS), "");
        List<Detail> all = new ArrayList<>(CURVES.details());
        all.addAll(List.of(stranger("8.4/9", List.of()), stranger("odd", List.of(stress))));
        DetailCurves mixed = CURVES.offering(all);
        assertBadInput(() -> mixed.detail("8.4/9"), "two catalogues claim");
        assertBadInput(() -> mixed.detail("odd"), "attachment-length", "already declared otherwise");
        assertEquals(CURVES.detail("8.4/1"), mixed.detail("8.4/1"));
    }

    /** A detail that has nothing but an id and parameters. */
    private static Detail stranger(String id, List<Parameter<?>> parameters) {
        return (Detail) Proxy.newProxyInstance(
                Detail.class.getClassLoader(),
                new Class<?>[] {Detail.class},
                (proxy, method, arguments) -> method.getName().equals("ids") ? List.of(id) : parameters);
    }
}
