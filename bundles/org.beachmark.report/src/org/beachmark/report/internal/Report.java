package org.beachmark.report.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.beachmark.core.internal.Product;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Table;
import org.beachmark.runtime.internal.outcomes.InputGroup;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;

/** The calculation report. HTML and PDF have the same content, in the order in which a checker reads it. */
public final class Report {
    private static final int FEW_ROWS = 10;

    private final StudyOutcome study;
    private final Pages pages;
    private int cellsLeft;

    private Report(StudyOutcome study, Pages pages) {
        this.study = study;
        this.pages = pages;
        cellsLeft = pages.capacity().cells();
    }

    /** The report of an outcome that was run with charts: a PDF if the file's name ends so, otherwise HTML. */
    public static byte[] bytes(StudyOutcome study, String fileName) {
        Pages pages = fileName.toLowerCase(Locale.ROOT).endsWith(".pdf")
                ? new PdfPages(study.title())
                : new HtmlPages(study.title());
        new Report(study, pages).write();
        return pages.bytes();
    }

    private void write() {
        pages.text(Pages.Style.TITLE, study.title());
        pages.text(Pages.Style.QUIET, "Beachmark " + Product.VERSION + ", " + LocalDate.now());
        boolean several = study.outcomes().size() > 1;
        if (several) {
            pages.table(
                    Pages.Grid.SUMMARY,
                    study.outcomes().stream()
                            .map(outcome -> List.of(outcome.title(), verdict(outcome) + warnings(outcome)))
                            .toList());
        }
        pages.text(Pages.Style.NOTE, study.note());
        for (Outcome outcome : study.outcomes()) {
            pages.text(Pages.Style.SECTION, several || !outcome.title().equals(study.title()) ? outcome.title() : "");
            pages.text(outcome instanceof Outcome.Done ? Pages.Style.VERDICT : Pages.Style.FAILURE, verdict(outcome));
            if (outcome instanceof Outcome.Done done) {
                section(done);
            }
        }
        if (!study.checksums().isEmpty()) {
            pages.text(Pages.Style.SECTION, Messages.DATA_FILES.text());
            pages.table(
                    Pages.Grid.INPUTS,
                    study.checksums().entrySet().stream()
                            .flatMap(file -> Stream.of(List.of(file.getKey()), List.of("SHA-256", file.getValue())))
                            .toList());
        }
    }

    private static String verdict(Outcome outcome) {
        return outcome instanceof Outcome.Failed failed
                ? Messages.NO_RESULT.text(failed.problem().text())
                : ((Outcome.Done) outcome).result().verdict();
    }

    private static String warnings(Outcome outcome) {
        int count =
                outcome instanceof Outcome.Done done ? done.result().warnings().size() : 0;
        String counted = count == 1 ? Messages.WARNING.text() : Messages.WARNINGS.text(count);
        return count == 0 ? "" : " (" + counted + ")";
    }

    private void section(Outcome.Done outcome) {
        Result result = outcome.result();
        result.warnings().forEach(warning -> pages.text(Pages.Style.WARNING, Messages.WARNING_TITLE.text(warning)));
        pages.text(Pages.Style.NOTE, study.noteOf(outcome.id()));
        if (!result.values().isEmpty()) {
            pages.table(
                    Pages.Grid.VALUES,
                    result.values().stream()
                            .map(value -> List.of(value.output().label(), value.text(), value.note()))
                            .toList());
        }
        List<List<String>> inputs = new ArrayList<>();
        for (InputGroup group : outcome.inputs()) {
            String note = group.itemId().equals(outcome.id()) ? "" : study.noteOf(group.itemId());
            inputs.add(List.of(group.title() + (note.isEmpty() ? "" : ". " + note)));
            group.inputs()
                    .forEach(input -> inputs.add(List.of(input.label(), input.symbol(), input.text(), input.remark())));
        }
        if (!inputs.isEmpty()) {
            pages.text(Pages.Style.HEADING, Messages.INPUTS.text());
            pages.table(Pages.Grid.INPUTS, inputs);
        }
        if (!result.steps().isEmpty()) {
            pages.text(Pages.Style.HEADING, Messages.WORKING.text());
            pages.steps(result.steps());
        }
        pages.figures(result.figures());
        result.tables()
                .forEach(table -> table(outcome.listing()
                        .map(listing -> listing.narrowed(table))
                        .orElse(table)));
    }

    /** As many rows as there is room for; a few, even when the report is full. */
    private void table(Table table) {
        int all = table.rows().size();
        int columns = Math.max(1, table.columns().size());
        int shown = Math.min(all, Math.min(pages.capacity().rows(), Math.max(FEW_ROWS, cellsLeft / columns)));
        cellsLeft = Math.max(0, cellsLeft - shown * columns);
        List<List<String>> rows = new ArrayList<>();
        rows.add(table.columns().stream().map(Output::heading).toList());
        table.rows()
                .subList(0, shown)
                .forEach(row -> rows.add(row.stream().map(Cell::text).toList()));
        pages.text(Pages.Style.HEADING, table.title());
        pages.text(Pages.Style.QUIET, shown < all ? Messages.FIRST_OF_ROWS_ARE_SHOWN.text(shown, all) : "");
        pages.table(Pages.Grid.NUMBERS, rows);
    }
}
