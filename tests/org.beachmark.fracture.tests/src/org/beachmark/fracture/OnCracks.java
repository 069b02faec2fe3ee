package org.beachmark.fracture;

import java.util.List;
import java.util.stream.Collectors;
import org.beachmark.charts.internal.Pictures;
import org.beachmark.charts.internal.View;
import org.beachmark.runtime.internal.catalog.CatalogEntry;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;

/** A test of crack growth through the runtime. */
abstract class OnCracks extends OnRuntime {
    /** A life with a penny crack and Paris's law, unless a later word chooses others. */
    static final String LIFE = "crack-growth-life geometry=penny growthLaw=paris ";

    /** The answer with its charts and sketches, each of which can be drawn. */
    Answer drawn(String line) {
        Answer answer = new Answer(runner().withCharts().run(calculation(line)));
        pictures(answer);
        return answer;
    }

    /** The title of each figure, and the figure as SVG. */
    static String pictures(Answer answer) {
        return answer.result().figures().stream()
                .map(figure -> figure.title() + Pictures.svg(figure, View.WHOLE, 640, 400, "figure"))
                .collect(Collectors.joining("\n"));
    }

    static List<CatalogEntry> entries(Slot slot) {
        return catalog().entries(slot);
    }
}
