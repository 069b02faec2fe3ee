package org.beachmark.report.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.beachmark.core.results.Figure;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.core.results.Value;
import org.beachmark.report.internal.pages.Grid;
import org.beachmark.report.internal.pages.Grid.Column;
import org.beachmark.report.internal.pages.Grid.Look;
import org.beachmark.report.internal.pages.Grid.Row;
import org.beachmark.report.internal.pages.HtmlPages;
import org.beachmark.report.internal.pages.Pages;
import org.beachmark.report.internal.pages.Pages.Style;
import org.beachmark.report.internal.pdf.PdfPages;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;

/** The calculation report. HTML and PDF have the same content, in the order in which a checker reads it. */
public final class Report {
    /** A line of the contents, and what writes all that stands under it. */
    private record Section(String title, Runnable body) {}

    private final StudyOutcome study;
    private final Pages pages;
    private final List<Chapter> chapters;
    private final Summary summary;
    private final InputList inputs;
    private final Tables tables;
    private final References references = new References();
    private final Map<Figure, String> figureNumbers = new HashMap<>();
    private final List<Section> sections = new ArrayList<>();

    private Report(StudyOutcome study, Pages pages) {
        this.study = study;
        this.pages = pages;
        chapters = Chapter.of(study);
        summary = new Summary(chapters);
        inputs = new InputList(study);
        tables = new Tables(pages);
    }

    /** The report of an outcome that was run with charts: a PDF if the file's name ends so, otherwise HTML. */
    public static byte[] bytes(StudyOutcome study, String fileName) {
        TitleFields fields = TitleFields.of(study.titleBlock());
        // The texts name their own language, which is English wherever the user's has no translation.
        Pages.Imprint imprint =
                new Pages.Imprint(study.title(), fields.footer(study.title()), Messages.LANGUAGE_TAG.text());
        Consumer<Pages> content = pages -> new Report(study, pages).write(fields);
        return fileName.toLowerCase(Locale.ROOT).endsWith(".pdf")
                ? PdfPages.bytes(imprint, content)
                : HtmlPages.bytes(imprint, content);
    }

    private void write(TitleFields fields) {
        plan();
        pages.text(Style.TITLE, study.title());
        pages.text(Style.QUIET, Messages.CALCULATION_REPORT.text());
        pages.titleBlock(fields.facts(), fields.people(), Messages.SIGNATURE.text());
        pages.text(Style.NOTE, study.note());
        if (chapters.size() == 1) {
            Outcome only = chapters.get(0).outcome();
            pages.text(Style.HEADING, only.title().equals(study.title()) ? "" : only.title());
            pages.text(Style.NOTE, study.noteOf(only.id()));
        }
        summary.write(pages);
        if (!sections.isEmpty()) {
            pages.text(Style.HEADING, Messages.CONTENTS.text());
            pages.contents(sections.stream().map(Section::title).toList());
        }
        for (Section section : sections) {
            pages.section(section.title());
            section.body().run();
        }
    }

    private void plan() {
        if (chapters.size() == 1) {
            planAlone(chapters.get(0));
        } else {
            add(Messages.INPUTS.text(), inputs.all());
            for (Chapter chapter : chapters) {
                List<Step> steps = cited(chapter);
                sections.add(new Section(chapter.heading(), () -> chapter(chapter, steps)));
            }
        }
        List<Row> files = new ArrayList<>();
        study.checksums().forEach((name, checksum) -> {
            files.add(new Row(Look.GROUP, name));
            files.add(new Row(Look.PLAIN, "SHA-256", checksum));
        });
        add(Messages.DATA_FILES.text(), Grid.of(files, Column.WORDS, Column.REMARKS));
        Grid works = references.list();
        add(Messages.REFERENCES.text(), works.rows(), () -> {
            pages.text(Style.QUIET, Messages.ENTRIES_ARE_SECONDHAND.text());
            pages.table(works);
        });
    }

    /** The parts of a study's only result are sections of their own. */
    private void planAlone(Chapter chapter) {
        if (chapter.outcome() instanceof Outcome.Done done) {
            Result result = done.result();
            List<Step> steps = cited(chapter);
            add(Messages.RESULTS.text(), values(result));
            add(Messages.INPUTS.text(), inputs.all().rows(), () -> {
                pages.table(inputs.all());
                differences(done);
            });
            add(Messages.WORKING.text(), steps, () -> pages.steps(steps));
            add(Messages.FIGURES.text(), result.figures(), () -> figures(chapter, result));
            add(Messages.TABLES.text(), result.tables(), () -> tables.write(chapter, done));
        }
    }

    private void add(String title, Grid grid) {
        add(title, grid.rows(), () -> pages.table(grid));
    }

    /** Adds a section, unless it would hold nothing. */
    private void add(String title, List<?> content, Runnable body) {
        if (!content.isEmpty()) {
            sections.add(new Section(title, body));
        }
    }

    /** A chapter's steps, with their sources numbered. */
    private List<Step> cited(Chapter chapter) {
        List<Step> steps =
                chapter.outcome() instanceof Outcome.Done done ? done.result().steps() : List.of();
        return steps.stream()
                .map(step -> new Step(
                        step.title(),
                        step.formula(),
                        step.numbers(),
                        step.source().isEmpty() ? "" : Messages.SOURCE.text(references.cite(step.source()))))
                .toList();
    }

    private void chapter(Chapter chapter, List<Step> steps) {
        chapter.writeVerdict(pages);
        summary.writeWarningsOf(chapter, pages);
        pages.text(Style.NOTE, study.noteOf(chapter.outcome().id()));
        if (chapter.outcome() instanceof Outcome.Done done) {
            Result result = done.result();
            if (!result.values().isEmpty()) {
                pages.table(values(result));
            }
            pages.text(Style.QUIET, done.inputs().isEmpty() ? "" : Messages.INPUTS_USED.text(inputs.usedBy(done)));
            differences(done);
            if (!steps.isEmpty()) {
                pages.text(Style.HEADING, Messages.WORKING.text());
                pages.steps(steps);
            }
            figures(chapter, result);
            tables.write(chapter, done);
        }
    }

    private void differences(Outcome.Done outcome) {
        Grid differing = inputs.differing(outcome);
        if (!differing.rows().isEmpty()) {
            pages.text(Style.HEADING, Messages.INPUTS_THAT_DIFFER.text());
            pages.table(differing);
        }
    }

    private static Grid values(Result result) {
        List<Row> rows = new ArrayList<>();
        for (Value value : result.values()) {
            Look look = rows.isEmpty() ? Look.STRONG : Look.PLAIN;
            rows.add(new Row(look, value.output().label(), value.text(), value.note()));
        }
        return Grid.of(rows, Column.WORDS, Column.WORDS, Column.REMARKS);
    }

    /** A figure that an earlier result has shown is only named. */
    private void figures(Chapter chapter, Result result) {
        List<Pages.Plate> plates = new ArrayList<>();
        List<String> earlier = new ArrayList<>();
        for (Figure figure : result.figures()) {
            if (figureNumbers.containsKey(figure)) {
                earlier.add(Messages.SAME_AS_FIGURE.text(figure.title(), figureNumbers.get(figure)));
            } else {
                String number = chapter.numberOf(plates.size());
                figureNumbers.put(figure, number);
                plates.add(new Pages.Plate(Messages.FIGURE.text(number, figure.title()), figure));
            }
        }
        if (!plates.isEmpty()) {
            pages.figures(plates);
        }
        pages.text(Style.QUIET, String.join(" ", earlier));
    }
}
