package org.beachmark.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.report.internal.pages.Grid;
import org.beachmark.report.internal.resources.Resources;

/** Numbers the works that sources name, as they are first cited. A source that names no known work stays as it is. */
final class References {
    /** What joins two names: "and" in some language, a comma or a dash, but no bracket or end of a clause. */
    private static final String JOINT = " ?[^\\sA-Z;.:()；。：（）]{1,3} ?";

    /** With a further author or with a year, the name is that of another work. */
    private static final String ALONE = "(?<![A-Za-z])(?<![A-Z][a-z]{2,12}" + JOINT + ")%s(?![A-Za-z]|" + JOINT
            + "[A-Z][a-z]{2}| et al|,? ?[(（]?\\d{4})";

    /** A longer number, or another year, is another standard. */
    private static final String WHOLE = "(?<![A-Za-z])(?>%s)(?![-:]?\\d)";

    private record Work(Pattern pattern, List<String> entries) {}

    private final List<Work> works = new ArrayList<>();
    private final List<String> cited = new ArrayList<>();

    References() {
        for (String line : Resources.lines(References.class, "works.txt")) {
            String[] parts = line.split(" ", 2);
            switch (parts[0]) {
                case "names" -> works.add(new Work(names(parts[1]), new ArrayList<>()));
                case "code" -> works.add(new Work(Pattern.compile(WHOLE.formatted(parts[1])), new ArrayList<>()));
                default -> works.get(works.size() - 1).entries().add(line.strip());
            }
        }
        works.add(new Work(names("Yamada"), List.of(Messages.PAPER_OF_YAMADA.text())));
        works.add(new Work(names("Mitsugi+Yamada"), List.of(Messages.PAPER_OF_MITSUGI.text())));
        works.add(new Work(names("Koike+Kameda"), List.of(Messages.PAPER_OF_KOIKE.text())));
    }

    private static Pattern names(String names) {
        return Pattern.compile(ALONE.formatted(names.replace("+", JOINT)) + "('s)?");
    }

    /** A source with the number of each known work after its name. */
    String cite(String source) {
        Map<Integer, Work> byEnd = new TreeMap<>();
        works.forEach(work -> work.pattern().matcher(source).results().forEach(name -> byEnd.put(name.end(), work)));
        StringBuilder marked = new StringBuilder(source);
        byEnd.forEach((end, work) -> marked.insert(
                end + marked.length() - source.length(),
                work.entries().stream().map(this::numberOf).collect(Collectors.joining(", ", " [", "]"))));
        return marked.toString();
    }

    private String numberOf(String entry) {
        if (!cited.contains(entry)) {
            cited.add(entry);
        }
        return String.valueOf(cited.indexOf(entry) + 1);
    }

    /** The works cited so far. */
    Grid list() {
        return Grid.of(
                IntStream.range(0, cited.size())
                        .mapToObj(i -> new Grid.Row(Grid.Look.PLAIN, "[" + (i + 1) + "]", cited.get(i)))
                        .toList(),
                Grid.Column.WORDS,
                Grid.Column.WORDS);
    }
}
