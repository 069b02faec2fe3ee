package org.beachmark.report.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.report.internal.pages.Grid;
import org.beachmark.report.internal.pages.Pages;
import org.beachmark.runtime.internal.outcomes.Outcome;

/** What a checker must see before signing: every verdict, and every warning once, under a number. */
final class Summary {
    /** A warning's number, and those of the chapters that it bears on. */
    private record Warning(int number, List<String> chapters) {}

    /** So many warnings of a chapter that differ only in their numbers, as a sweep's do, count as one at the front. */
    private static final int MANY = 3;

    private static final Pattern NUMBER = Pattern.compile("\\d[\\d.]*(e-?\\d+)?");

    private final List<Chapter> chapters;
    private final Map<String, Warning> warnings = new LinkedHashMap<>();

    Summary(List<Chapter> chapters) {
        this.chapters = chapters;
        for (Chapter chapter : chapters) {
            for (String text : atTheFront(chapter)) {
                warnings.computeIfAbsent(text, key -> new Warning(warnings.size() + 1, new ArrayList<>()))
                        .chapters()
                        .add(chapter.number());
            }
        }
    }

    /** A chapter's warnings, with those that differ only in their numbers together. */
    private static Collection<List<String>> kinds(Chapter chapter) {
        return chapter.warnings().stream()
                .collect(Collectors.groupingBy(
                        text -> NUMBER.matcher(text).replaceAll("0"), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static List<String> atTheFront(Chapter chapter) {
        return kinds(chapter).stream()
                .flatMap(kind -> kind.size() < MANY
                        ? kind.stream()
                        : Stream.of(Messages.MORE_LIKE_IT.text(kind.get(0), kind.size() - 1, chapter.number())))
                .toList();
    }

    /** At a chapter: the numbers of its warnings, and those that the front only counts. */
    void writeWarningsOf(Chapter chapter, Pages pages) {
        String pointer = pointer(chapter);
        pages.text(Pages.Style.WARNING, pointer.isEmpty() ? "" : Messages.WARNINGS_ARE_AT_THE_FRONT.text(pointer));
        kinds(chapter).stream()
                .filter(kind -> kind.size() >= MANY)
                .flatMap(kind -> kind.stream().skip(1))
                .forEach(text -> pages.text(Pages.Style.WARNING, Messages.WARNING_TITLE.text(text)));
    }

    void write(Pages pages) {
        if (chapters.size() == 1) {
            chapters.get(0).writeVerdict(pages);
            chapters.get(0)
                    .warnings()
                    .forEach(text -> pages.text(Pages.Style.WARNING, Messages.WARNING_TITLE.text(text)));
        } else {
            pages.text(Pages.Style.HEADING, Messages.VERDICTS.text());
            pages.table(Grid.of(chapters.stream().map(this::row).toList(), Grid.Column.NAMES, Grid.Column.WORDS));
            pages.text(Pages.Style.HEADING, warnings.isEmpty() ? "" : Messages.WARNINGS.text());
            warnings.forEach((text, warning) -> {
                String places = String.join(", ", warning.chapters());
                pages.text(
                        Pages.Style.WARNING,
                        warning.chapters().size() == 1
                                ? Messages.WARNING_OF_SECTION.text(warning.number(), places, text)
                                : Messages.WARNING_OF_SECTIONS.text(warning.number(), places, text));
            });
        }
        boolean allRan = chapters.stream().allMatch(chapter -> chapter.outcome() instanceof Outcome.Done);
        pages.text(Pages.Style.QUIET, warnings.isEmpty() && allRan ? Messages.NO_WARNINGS.text() : "");
    }

    private Grid.Row row(Chapter chapter) {
        return new Grid.Row(
                chapter.outcome().problems().isEmpty() ? Grid.Look.PLAIN : Grid.Look.FAILED,
                chapter.heading(),
                (chapter.verdict() + " " + pointer(chapter)).strip());
    }

    /** A sentence that names a chapter's warnings by their numbers; empty if it has none. */
    private String pointer(Chapter chapter) {
        List<String> own = atTheFront(chapter);
        String numbers = own.stream()
                .map(warnings::get)
                .map(Warning::number)
                .sorted()
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
        return switch (own.size()) {
            case 0 -> "";
            case 1 -> Messages.SEE_WARNING.text(numbers);
            default -> Messages.SEE_WARNINGS.text(numbers);
        };
    }
}
