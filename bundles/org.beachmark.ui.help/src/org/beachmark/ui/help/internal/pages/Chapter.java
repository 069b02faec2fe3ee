package org.beachmark.ui.help.internal.pages;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A group of pages in the contents. */
public record Chapter(String title, List<Page> pages) {
    private static final List<String> USE = names(
            "",
            "tutorial,workbench,command-line,reports,studies,data-files,tables,traffic,checks,details,structures",
            "limits,installing,validation,performance,references,glossary");
    private static final List<String> THEORY = names(
            "theory/",
            "rainflow,damage,sn-fitting,joints,crack-growth,crack-geometries,crack-stress,growth-laws,welds",
            "load-order,flaw-assessment,reliability,inspection,plastic-fatigue");
    private static final List<String> PROGRAMMING = names("", "extending,scripting,development");

    /** Every page of the manual. One that has no place in the order above comes last in its chapter. */
    public static List<Chapter> of(Manual manual) {
        List<String> top = manual.names("");
        return Stream.of(
                        of(
                                manual,
                                Messages.USING_BEACHMARK,
                                top.stream().filter(name -> !PROGRAMMING.contains(name)),
                                USE),
                        of(manual, Messages.THEORY, manual.names("theory").stream(), THEORY),
                        of(manual, Messages.PROGRAMMING, top.stream().filter(PROGRAMMING::contains), PROGRAMMING))
                .filter(chapter -> !chapter.pages.isEmpty())
                .toList();
    }

    private static Chapter of(Manual manual, Messages title, Stream<String> names, List<String> order) {
        Comparator<String> inOrder =
                Comparator.comparingInt(name -> order.contains(name) ? order.indexOf(name) : order.size());
        return new Chapter(title.text(), names.sorted(inOrder).map(manual::page).toList());
    }

    private static List<String> names(String folder, String... lists) {
        return Stream.of(lists)
                .flatMap(list -> Stream.of(list.split(",")))
                .map(name -> folder + name + ".md")
                .toList();
    }
}
