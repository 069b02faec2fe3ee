package org.beachmark.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.catalog.ClassPathExtensions;
import org.beachmark.runtime.internal.catalog.Slot;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every built-in contribution makes a short form with no id on it. */
class DeclarationsTest {
    private static final int MOST_COMMON = 10;
    /** Choices whose options are what people call them: a code's categories, and units. */
    private static final Pattern DESIGNATIONS = Pattern.compile("category|.*-unit");

    private static final String DETAIL_CATALOGUE = "detail";

    static Stream<Named<CatalogEntry>> entries() {
        Catalog catalog = new Catalog(new ClassPathExtensions(DeclarationsTest.class.getClassLoader()));
        return Arrays.stream(Slot.values())
                .flatMap(slot -> catalog.entries(slot).stream().map(entry -> Named.of(slot.path(entry.id()), entry)));
    }

    private static List<String> options(Parameter<?> parameter) {
        return parameter.type() instanceof ChoiceType choice ? choice.options() : List.of();
    }

    /** No choice made, and each option of each choice in turn. */
    private static Stream<Map<String, String>> choices(CatalogEntry entry) {
        return Stream.concat(
                Stream.of(Map.of()),
                entry.parameters().stream()
                        .flatMap(choice -> options(choice).stream().map(option -> Map.of(choice.name(), option))));
    }

    @ParameterizedTest
    @MethodSource("entries")
    void everyOptionHasALabelOfItsOwn(CatalogEntry entry) {
        for (Parameter<?> parameter : entry.parameters()) {
            boolean catalogue =
                    entry.id().equals(DETAIL_CATALOGUE) && parameter.name().equals(DETAIL_CATALOGUE);
            if (catalogue || DESIGNATIONS.matcher(parameter.name()).matches()) {
                continue;
            }
            List<String> options = options(parameter);
            options.forEach(option -> assertNotEquals(option, parameter.optionLabel(option), parameter.name()));
            assertEquals(
                    options.size(),
                    options.stream().map(parameter::optionLabel).distinct().count(),
                    parameter.name());
        }
    }

    @ParameterizedTest
    @MethodSource("entries")
    void fewCommonInputsAreInUseAtOnce(CatalogEntry entry) {
        choices(entry).forEach(texts -> {
            List<String> common = entry.parameters().stream()
                    .filter(parameter -> parameter.group().isEmpty() && parameter.appliesTo(texts))
                    .map(Parameter::name)
                    .toList();
            assertTrue(common.size() <= MOST_COMMON, texts + ": " + common);
        });
    }

    @ParameterizedTest
    @MethodSource("entries")
    void aRequiredInputIsNotFoldedAwayUnlessAChoiceBesideItAsksForIt(CatalogEntry entry) {
        for (Parameter<?> parameter : entry.parameters()) {
            if (parameter.isRequired() && !parameter.group().isEmpty()) {
                assertTrue(!parameter.appliesTo(Map.of()), parameter.name());
                assertTrue(
                        entry.parameters().stream()
                                .filter(choice -> choice.group().equals(parameter.group()))
                                .anyMatch(choice -> options(choice).stream()
                                        .anyMatch(option -> parameter.appliesTo(Map.of(choice.name(), option)))),
                        parameter.name());
            }
        }
    }
}
