package org.beachmark.core.internal;

import java.util.Map;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.Contribution;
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

    /** Answers it. */
    Result answer(RandomModel model, Context context);

    /** What a result's inputs show for those of its parameters that only the model can explain, by their names. */
    default Map<String, String> shown(RandomModel model, Values values) {
        return Map.of();
    }
}
