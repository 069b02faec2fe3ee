package org.beachmark.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beachmark.report.internal.pages.Grid;
import org.beachmark.report.internal.pages.Grid.Column;
import org.beachmark.report.internal.pages.Grid.Look;
import org.beachmark.report.internal.pages.Grid.Row;
import org.beachmark.runtime.internal.outcomes.InputGroup;
import org.beachmark.runtime.internal.outcomes.InputGroup.Input;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;

/**
 * The inputs of a study, each once, as the first result that used them had them. With what a result uses and what
 * differs there, that gives each result's inputs exactly.
 */
final class InputList {
    /** The first row of a part: which kind of contribution it is, and which one. */
    private record Selection(String kind, String name) {
        static Selection of(List<Input> part) {
            return new Selection(part.get(0).label(), part.get(0).text());
        }
    }

    private record Item(String title, Map<Selection, List<Input>> parts) {}

    private final StudyOutcome study;
    private final Map<String, Item> items = new LinkedHashMap<>();

    InputList(StudyOutcome study) {
        this.study = study;
        for (Outcome outcome : study.outcomes()) {
            for (InputGroup group : outcome instanceof Outcome.Done done ? done.inputs() : List.<InputGroup>of()) {
                Item item = items.computeIfAbsent(group.itemId(), id -> new Item(group.title(), new LinkedHashMap<>()));
                group.parts().forEach(part -> item.parts().putIfAbsent(Selection.of(part), part));
            }
        }
    }

    /** Every item with its parts. The note of one that has a result stands at that result. */
    Grid all() {
        List<String> run = study.outcomes().stream().map(Outcome::id).toList();
        List<Row> rows = new ArrayList<>();
        items.forEach((id, item) -> {
            rows.add(new Row(Look.GROUP, item.title()));
            if (!run.contains(id) && !study.noteOf(id).isEmpty()) {
                rows.add(new Row(Look.ASIDE, study.noteOf(id)));
            }
            item.parts().values().forEach(part -> rows.addAll(rows(part)));
        });
        return grid(rows);
    }

    /** The items that a result used. Of one that it used only in part, the parts follow in brackets. */
    String usedBy(Outcome.Done outcome) {
        return outcome.inputs().stream()
                .map(group -> {
                    List<Selection> used =
                            group.parts().stream().map(Selection::of).toList();
                    return used.containsAll(listed(group).keySet())
                            ? group.title()
                            : used.stream()
                                    .map(Selection::name)
                                    .collect(Collectors.joining(", ", group.title() + " (", ")"));
                })
                .collect(Collectors.joining("; "));
    }

    /** What a result had otherwise than the list, as the input that a sweep varies. */
    Grid differing(Outcome.Done outcome) {
        List<Row> rows = new ArrayList<>();
        for (InputGroup group : outcome.inputs()) {
            List<Row> own = new ArrayList<>();
            for (List<Input> part : group.parts()) {
                List<Input> first = Objects.requireNonNull(listed(group).get(Selection.of(part)));
                if (!first.equals(part)) {
                    own.addAll(difference(first, part));
                }
            }
            if (!own.isEmpty()) {
                rows.add(new Row(Look.GROUP, group.title()));
                rows.addAll(own);
            }
        }
        return grid(rows);
    }

    /** The rows that changed, if the part has the same ones as in the list; otherwise all that it has. */
    private static List<Row> difference(List<Input> first, List<Input> part) {
        if (labels(first).equals(labels(part))) {
            return rows(IntStream.range(0, part.size())
                    .filter(i -> i == 0 || !first.get(i).equals(part.get(i)))
                    .mapToObj(part::get)
                    .toList());
        }
        List<Row> rows = new ArrayList<>(rows(part));
        rows.add(new Row(Look.ASIDE, Messages.REPLACES_THE_PART.text(part.get(0).text())));
        return rows;
    }

    private Map<Selection, List<Input>> listed(InputGroup group) {
        return Objects.requireNonNull(items.get(group.itemId())).parts();
    }

    private static List<String> labels(List<Input> part) {
        return part.stream().map(Input::label).toList();
    }

    private static List<Row> rows(List<Input> part) {
        return IntStream.range(0, part.size())
                .mapToObj(i -> {
                    Input input = part.get(i);
                    Look look = i == 0 ? Look.STRONG : Look.PLAIN;
                    return new Row(look, input.label(), input.symbol(), input.text(), input.remark());
                })
                .toList();
    }

    private static Grid grid(List<Row> rows) {
        return Grid.of(rows, Column.WORDS, Column.SYMBOLS, Column.WORDS, Column.REMARKS);
    }
}
