package org.beachmark.runtime.internal.structures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.beachmark.core.results.Result;
import org.beachmark.runtime.internal.outcomes.Problem;

/** The warnings of a structure's details, each told once with those that it concerns. The list keeps them whole. */
final class DetailWarnings {
    private static final int NAMES_SHOWN = 8;
    private static final int MOST_TOLD = 20;
    private static final Pattern NUMBER = Pattern.compile("\\d[\\d.]*(e-?\\d+)?");

    private DetailWarnings() {}

    /** Names the details that were not run. */
    static void addGaps(List<Problem> gaps, Result.Builder result) {
        gaps.stream().limit(MOST_TOLD).forEach(gap -> result.warning(Messages.WAS_NOT_RUN.text(gap.text())));
        if (gaps.size() > MOST_TOLD) {
            result.warning(Messages.MORE_WERE_NOT_RUN.text(gaps.size() - MOST_TOLD));
        }
    }

    /** Says which details have the same name. */
    static void addNamesakes(List<Finding> findings, Result.Builder result) {
        Map<String, List<String>> places = new LinkedHashMap<>();
        findings.forEach(finding -> places.computeIfAbsent(finding.name(), name -> new ArrayList<>())
                .add(finding.row().place()));
        List<String> shared = places.entrySet().stream()
                .filter(entry -> entry.getValue().size() > 1)
                .map(entry -> "\"" + entry.getKey() + "\" (" + some(entry.getValue()) + ")")
                .toList();
        if (!shared.isEmpty()) {
            result.warning(Messages.SHARE_A_NAME.text(some(shared)));
        }
    }

    /** Warnings that differ only in their numbers are told in the words of the worst detail that has one. */
    static void add(List<Finding> ranked, Result.Builder result) {
        Map<String, List<Finding>> byText = new LinkedHashMap<>();
        for (Finding finding : ranked) {
            finding.result()
                    .warnings()
                    .forEach(text -> byText.computeIfAbsent(text, key -> new ArrayList<>())
                            .add(finding));
        }
        Map<String, List<String>> alike = new LinkedHashMap<>();
        byText.forEach((text, where) -> {
            if (where.size() == ranked.size()) {
                result.warning(text);
            } else {
                alike.computeIfAbsent(NUMBER.matcher(text).replaceAll("0"), key -> new ArrayList<>())
                        .add(text);
            }
        });
        alike.values().stream().limit(MOST_TOLD).forEach(texts -> {
            List<List<String>> names = texts.stream()
                    .map(text -> byText.getOrDefault(text, List.of()).stream()
                            .map(Finding::name)
                            .toList())
                    .toList();
            List<String> others =
                    names.stream().skip(1).flatMap(List::stream).distinct().toList();
            String told = Messages.AT.text(some(names.get(0)), texts.get(0));
            result.warning(others.isEmpty() ? told : Messages.LIKEWISE_AT.text(told, some(others)));
        });
        if (alike.size() > MOST_TOLD) {
            result.warning(Messages.MORE_WARNINGS.text(alike.size() - MOST_TOLD));
        }
    }

    private static String some(List<String> names) {
        String first = String.join(", ", names.subList(0, Math.min(names.size(), NAMES_SHOWN)));
        return names.size() > NAMES_SHOWN ? Messages.AND_MORE.text(first, names.size() - NAMES_SHOWN) : first;
    }
}
