package org.beachmark.report;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.core.results.Table;
import org.beachmark.report.internal.Report;
import org.beachmark.runtime.internal.outcomes.InputGroup;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.outcomes.Problem;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;
import org.beachmark.runtime.internal.outcomes.TitleBlock;

/** Results built by hand. */
final class Samples {
    static final Output RANGE = new Output("range", "Range", "MPa");
    static final Output LIFE = new Output("life", "Life", "cycles");
    static final Table LEVELS = new Table(
            "levels",
            "Levels",
            List.of(RANGE, LIFE),
            List.of(Cell.row(1.0 / 3, Double.POSITIVE_INFINITY), Cell.row(100, 250)));

    static final Result RESULT = new Result.Builder()
            .verdict("It lasts.")
            .value(RANGE, 1.0 / 3)
            .value(LIFE, Double.POSITIVE_INFINITY, "below the limit")
            .warning("Mind the weld.")
            .step(new Step("Range of stress", "Δσ = F/A", "1/3", "Statics"))
            .table(LEVELS)
            .build();

    private Samples() {}

    /** A study with that result, and one analysis that failed. */
    static StudyOutcome study() {
        Problem problem = new Problem(Problem.Kind.BAD_INPUT, "l", "loading \"Traffic\"", "range", "is missing");
        InputGroup inputs =
                new InputGroup("j", "Joint: Weld", List.of(new InputGroup.Input("Width", "w", "20 mm", "default")));
        return new StudyOutcome(
                "Bridge",
                "",
                Map.of(),
                List.of(
                        new Outcome.Done("a", "Girder", List.of(inputs), RESULT),
                        new Outcome.Failed("b", "Deck", problem)));
    }

    /** A study with one text in every place that a user's words can reach. */
    static StudyOutcome filledWith(String text) {
        Output output = new Output(text, text, text);
        Result result = new Result.Builder()
                .verdict(text)
                .value(output, 1, text)
                .warning(text)
                .step(new Step(text, text, text, text))
                .table(new Table(text, text, List.of(output), List.of(List.of(new Cell.Words(text)))))
                .build();
        InputGroup inputs = new InputGroup("j", text, List.of(new InputGroup.Input(text, text, text, text)));
        Problem problem = new Problem(Problem.Kind.BAD_INPUT, "j", text, text, text);
        return new StudyOutcome(
                text,
                text,
                Map.of("a", text, "j", text),
                List.of(new Outcome.Done("a", text, List.of(inputs), result), new Outcome.Failed("b", text, problem)),
                Map.of(text, "00"),
                new TitleBlock(text, text, text, text, text));
    }

    /** A study of one result. */
    static StudyOutcome alone(Result result) {
        return new StudyOutcome("Bridge", "", Map.of(), List.of(new Outcome.Done("a", "Bridge", List.of(), result)));
    }

    static String html(StudyOutcome study) {
        return new String(Report.bytes(study, "r.html"), StandardCharsets.UTF_8);
    }
}
