package org.beachmark.core.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.Contribution;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Result;

/** Something to ask of an analysis with random inputs. */
public interface Question extends Contribution {
    /** The output that a question is about. A form offers the analysis's outputs for it. */
    Parameter<String> OUTPUT = Parameter.of(
                    "output", Messages.OUTPUT_LABEL.text(), TextType.NAME, Messages.OUTPUT_HELP.text())
            .optional();

    /** A distribution, by its moments and x = F⁻¹(Φ(u)). */
    record Law(double mean, double deviation, DoubleUnaryOperator fromNormal) {}

    /**
     * The distribution that a text stands for, so that a form can draw it; empty if this question cannot tell.
     *
     * @throws org.beachmark.core.InputException if the text is none
     */
    default Optional<Law> law(String text, NumberType type) {
        return Optional.empty();
    }

    /** The parameters that are bounds on the output, and so take its unit. */
    default List<Parameter<String>> bounds() {
        return List.of();
    }

    /** The parameter that correlates the random inputs, with a line "A, B, ρ" for each pair. */
    default Optional<Parameter<String>> correlations() {
        return Optional.empty();
    }

    /** The parameter that holds an inspection log, with a line "YEAR, EVENT, VALUE, METHOD, DETAIL" for each entry. */
    default Optional<LogEntries> log() {
        return Optional.empty();
    }

    /**
     * What a form needs to edit a log.
     *
     * @param event the events, as a choice with their labels
     * @param method the methods of inspection likewise
     * @param valued the events that have a value
     */
    record LogEntries(Parameter<String> log, Parameter<String> event, Parameter<String> method, Set<String> valued) {}

    /**
     * The parameter that says what like details share, with a line "INPUT, ρ" for each input. Only a question that has
     * one can be asked of a structure.
     */
    default Optional<Parameter<String>> shared() {
        return Optional.empty();
    }

    /** Answers it. */
    Result answer(RandomModel model, Context context);

    /** What a result's inputs show for those of its parameters that only the model can explain, by their names. */
    default Map<String, String> shown(RandomModel model, Values values) {
        return Map.of();
    }
}
